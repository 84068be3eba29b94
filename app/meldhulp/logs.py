"""The log of unexpected errors. It says where one happened and never what it said, for that can quote a caller."""

import logging
import traceback
from contextlib import suppress
from pathlib import Path
from typing import Any

_LARGEST = 1 << 20


class _Formatter(logging.Formatter):
    def formatException(self, ei: Any) -> str:
        lines: list[str] = []
        error = ei[1]
        while error and len(lines) < 200:
            lines += [*traceback.format_tb(error.__traceback__), f"{type(error).__name__}\n"]
            error = error.__cause__ or error.__context__
        return "".join(lines)

    def format(self, record: logging.LogRecord) -> str:
        """Nor a message's arguments: a library may pass anything."""
        trace = self.formatException(record.exc_info) if record.exc_info else ""
        message = record.msg if record.name.startswith("meldhulp") else ""
        return f"{self.formatTime(record)} {record.name} {message}\n{trace}"


class _PrivateFile(logging.Handler):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path

    def emit(self, record: logging.LogRecord) -> None:
        with suppress(OSError):  # A log that cannot be written must not become the next error.
            self._path.touch(mode=0o600)
            with self._path.open("w" if self._path.stat().st_size > _LARGEST else "a", encoding="utf-8") as file:
                file.write(self.format(record))


def log_to(home: Path) -> Path:
    path = home / "fouten.log"
    handler = _PrivateFile(path)
    handler.setFormatter(_Formatter())
    logging.basicConfig(handlers=[handler], force=True)
    return path
