"""A trainee's scores over time."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from meldhulp.training.results import Result
from meldhulp.ui.theme import Look

_SHOWN = 40


class ProgressChart(QWidget):
    """A run with a critical error is a red cross instead of a dot."""

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self._results: Sequence[Result] = ()

    def show_results(self, results: Sequence[Result]) -> None:
        self._results = results[-_SHOWN:]
        self.setAccessibleName("Scores, oudste eerst: " + ", ".join(str(one.score) for one in self._results))
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(200, self._look.pixels(150))

    def paintEvent(self, event: QPaintEvent) -> None:
        look, painter = self._look, QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(look.font("small"))
        area = QRectF(self.rect()).adjusted(look.pixels(40), 12, -16, -12)
        for score in range(0, 101, 25):
            y = area.bottom() - area.height() * score / 100
            painter.setPen(look.colour("line"))
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
            painter.setPen(look.colour("muted"))
            painter.drawText(
                QRectF(0, y - 15, area.left() - 10, 30),
                Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
                str(score),
            )
        step = area.width() / max(1, len(self._results))
        points = [
            QPointF(area.left() + step * (n + 0.5), area.bottom() - area.height() * one.score / 100)
            for n, one in enumerate(self._results)
        ]
        painter.setPen(QPen(look.colour("text"), 2))
        painter.setBrush(look.colour("text"))
        painter.drawPolyline(points)
        for point, result in zip(points, self._results, strict=True):
            painter.setPen(QPen(look.colour("urgent" if result.critical else "text"), 3))
            if result.critical:
                painter.drawLine(point - QPointF(6, 6), point + QPointF(6, 6))
                painter.drawLine(point - QPointF(6, -6), point + QPointF(6, -6))
            else:
                painter.drawEllipse(point, 3, 3)
