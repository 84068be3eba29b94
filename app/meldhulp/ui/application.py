"""Starts Qt and the window."""

import gc
import os
import signal
import sys
from pathlib import Path

from PySide6.QtCore import (
    QLibraryInfo,
    QLoggingCategory,
    QMessageLogContext,
    Qt,
    QtMsgType,
    qInstallMessageHandler,
)
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from meldhulp.errors import UserError
from meldhulp.logs import log_to
from meldhulp.paths import shipped
from meldhulp.ui.display import why_qt_failed
from meldhulp.ui.memory import Memory
from meldhulp.ui.single_instance import SingleInstance
from meldhulp.ui.translation import speak_dutch
from meldhulp.ui.window import IntakeWindow
from meldhulp.workplace import Workplace


def run(text: str | None, screenshot: Path | None) -> int:
    application = _start_qt()
    if screenshot:
        _save_screenshot(Workplace(), text or "", screenshot)
        return 0
    try:
        workplace = Workplace()
        log_to(workplace.home)
        instance = SingleInstance(workplace.home)
        if not instance.claim(text):
            return 0
        window = IntakeWindow(workplace, Memory(workplace.home))
    except UserError as error:
        if not sys.stderr:  # Started by a double click on Windows: there is no console to say it in.
            message = QMessageBox(QMessageBox.Icon.Critical, "meldhulp", str(error))
            message.setTextFormat(Qt.TextFormat.PlainText)
            message.exec()
        raise
    instance.started_again.connect(window.come_forward)
    sys.excepthook = window.report_bug
    window.come_forward(text or "")
    gc.freeze()
    gc.enable()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return application.exec()


def _save_screenshot(workplace: Workplace, text: str, path: Path) -> None:
    QLoggingCategory.setFilterRules("default.warning=false")  # The offscreen platform lists what it cannot do.
    window = IntakeWindow(workplace, Memory(workplace.home, read_only=True))
    window.intake.type(text)
    window.page.catch_up()
    window.show()
    QApplication.processEvents()
    if not window.grab().save(str(path), "PNG"):
        raise UserError(f"Kan de afbeelding niet opslaan als {path}; bestaat de map, en is die schrijfbaar?")


def _start_qt() -> QApplication:
    previous = qInstallMessageHandler(_leave_instead_of_aborting)
    application = QApplication(["meldhulp"])
    qInstallMessageHandler(previous)
    application.setWindowIcon(QIcon(str(shipped("resources") / "icon.svg")))
    speak_dutch(application)
    return application


def _leave_instead_of_aborting(kind: QtMsgType, _context: QMessageLogContext, _message: str) -> None:
    if kind == QtMsgType.QtFatalMsg:
        plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
        print(why_qt_failed(plugins), file=sys.stderr, flush=True)
        os._exit(1)  # Qt aborts as soon as this handler returns.
