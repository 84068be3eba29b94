"""A journal file that someone carried over from another desk."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

import msgspec

from meldhulp.errors import FileRefusedError
from meldhulp.journal.events import Event, decode_event
from meldhulp.journal.store import Stored


def is_journal_file(path: Path) -> bool:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(15) == b"SQLite format 3"
    return False


def read_carried(path: Path, realm: str) -> list[tuple[Event, Stored]]:
    """The file is only read, so it may be on a stick that is write-protected."""
    mode = "mode=ro" if Path(f"{path}-wal").exists() else "immutable=1"
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?{mode}", uri=True)) as db:
            if db.execute("SELECT value FROM about WHERE name = 'realm'").fetchone() not in (None, (realm,)):
                raise FileRefusedError(f"{path.name}: een oefening en echte incidenten gaan nooit samen.")
            rows = db.execute("SELECT record, CAST(details AS BLOB) FROM events ORDER BY position")
            return [(decode_event(record), Stored(record, details)) for record, details in rows]
    except (sqlite3.Error, msgspec.DecodeError, UnicodeDecodeError, TypeError) as error:
        raise FileRefusedError(f"{path.name}: dit is geen journaal van meldhulp, of het is beschadigd.") from error
