"""Runs slow work off the window's thread, so that a call can be taken meanwhile."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QObject, QThread, Signal

from meldhulp.errors import UserError

T = TypeVar("T")


class Background(QObject):
    """One job at a time. Its result or its error arrives on the window's thread."""

    progressed = Signal(str)
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._job: _Job | None = None

    @property
    def busy(self) -> bool:
        return self._job is not None

    def run(self, work: Callable[[], T], then: Callable[[T], None]) -> None:
        self._job = _Job(work, then, self)
        self._job.finished.connect(self._finish)
        self._job.start()

    def wait(self) -> None:
        if self._job:
            self._job.wait()

    def _finish(self) -> None:
        job, self._job = self._job, None
        assert job
        job.deleteLater()
        if job.error is None:
            job.deliver()
        elif isinstance(job.error, UserError):
            self.failed.emit(str(job.error))
        else:
            self.failed.emit("Er ging onverwacht iets mis.")
            raise job.error


class _Job(QThread):
    def __init__(self, work: Callable[[], T], then: Callable[[T], None], parent: QObject) -> None:
        super().__init__(parent)
        results: list[T] = []
        self._work: Callable[[], None] = lambda: results.append(work())
        self.deliver: Callable[[], None] = lambda: then(results.pop())
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self._work()
        except Exception as error:
            self.error = error
