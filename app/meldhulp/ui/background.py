"""Runs slow work off the window's thread, so that a call can be taken meanwhile."""

import threading
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from meldhulp.errors import UserError

T = TypeVar("T")


class Background(QObject):
    """One job at a time. Its result or its error arrives on the window's thread."""

    progressed = Signal(str)
    failed = Signal(str)
    _finished = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread: threading.Thread | None = None
        self._finished.connect(self._finish, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._thread is not None

    def run(self, work: Callable[[], T], then: Callable[[T], None]) -> None:
        def job() -> None:
            try:
                deliver = partial(then, work())
            except Exception as error:
                deliver = partial(self._fail, error)
            with suppress(RuntimeError):  # The window was closed meanwhile.
                self._finished.emit(deliver)

        # Not a QThread, which aborts the process if its owner goes first: a hub that hangs must not hold up closing.
        self._thread = threading.Thread(target=job, daemon=True)
        self._thread.start()

    def wait(self) -> None:
        if self._thread:
            self._thread.join()

    def _finish(self, deliver: Callable[[], None]) -> None:
        self._thread = None
        deliver()

    def _fail(self, error: Exception) -> None:
        self.failed.emit(str(error) if isinstance(error, UserError) else "Er ging onverwacht iets mis.")
        if not isinstance(error, UserError):
            raise error
