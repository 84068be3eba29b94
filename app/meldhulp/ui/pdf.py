"""Lays a document out on A4, for a PDF file or a printer."""

import os
import sys

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QFont,
    QGuiApplication,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from meldhulp.documents import Document
from meldhulp.ui.theme import load_fonts

_DPI = 96
_FOOTER = 22


def as_pdf(document: Document) -> bytes:
    """Works without a window or a display."""
    if not QGuiApplication.instance():
        if sys.platform == "linux":
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
        _application.append(QGuiApplication(["meldhulp"]))
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(document.title)
    writer.setCreator("meldhulp")
    writer.setResolution(_DPI)
    paint(document, writer)
    return bytes(buffer.data().data())


def paint(document: Document, device: QPagedPaintDevice) -> None:
    """Page by page, since Qt's own printing has no footer, and an exercise must say so on every page."""
    load_fonts()
    device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    device.setPageMargins(QMarginsF(15, 14, 15, 10), QPageLayout.Unit.Millimeter)
    scale = device.logicalDpiX() / _DPI
    width, height = device.width() / scale, device.height() / scale - _FOOTER
    ruler = QPdfWriter(QBuffer())  # So that the layout is the same on any printer, and for any screen.
    ruler.setResolution(_DPI)
    text = QTextDocument()
    text.documentLayout().setPaintDevice(ruler)
    font = QFont("Inter", 9)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    text.setDefaultFont(font)
    text.setHtml(document.html)
    text.setPageSize(QSizeF(width, height))
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette = QPalette(Qt.GlobalColor.white)  # Not the dark theme's.
    font.setPixelSize(10)
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        for page in range(text.pageCount()):
            if page:
                device.newPage()
            context.clip = QRectF(0, page * height, width, height)
            painter.save()
            painter.translate(0, -page * height)
            painter.setClipRect(context.clip)
            text.documentLayout().draw(painter, context)
            painter.restore()
            painter.setFont(font)
            foot = QRectF(0, height, width, _FOOTER)
            painter.drawText(foot, Qt.AlignmentFlag.AlignBottom, document.footer)
            painter.drawText(
                foot, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight, f"{page + 1} van {text.pageCount()}"
            )


_application: list[QGuiApplication] = []
"""Keeps the one made here alive."""
