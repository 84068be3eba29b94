"""Files and SQLite databases on disk: writing them whole, and telling a damaged one from one out of reach."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlite_utils import Database, Migrations

from meldhulp.errors import StorageError, explain

_OUT_OF_REACH = {
    sqlite3.SQLITE_BUSY: "een ander programma houdt het bestand bezet",
    sqlite3.SQLITE_LOCKED: "een ander programma houdt het bestand bezet",
    sqlite3.SQLITE_FULL: "de schijf is vol",
    sqlite3.SQLITE_READONLY: "het bestand is alleen-lezen",
    sqlite3.SQLITE_PERM: "geen toegang",
    sqlite3.SQLITE_CANTOPEN: "het bestand is niet te openen",
    sqlite3.SQLITE_IOERR: "de schijf geeft een lees- of schrijffout",
}


class DamagedError(StorageError):
    """A database no longer holds what was written to it."""

    def __init__(self, path: Path) -> None:
        super().__init__(f"Het bestand {path} is beschadigd.")


@contextmanager
def database(path: Path) -> Iterator[Database]:
    """Open a database for one job. Connections are short-lived, since Windows cannot move an open file."""
    try:
        with closing(sqlite3.connect(path, timeout=10)) as connection:
            connection.execute("PRAGMA synchronous = FULL")
            yield Database(connection, execute_plugins=False)
    except (sqlite3.Error, UnicodeDecodeError) as error:
        cause = _OUT_OF_REACH.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
        if cause:
            raise StorageError(f"Kan {path} niet gebruiken: {cause}.") from error
        raise DamagedError(path) from error


@contextmanager
def writing(db: Database) -> Iterator[None]:
    """A transaction that takes the write lock first, so that a second process waits instead of failing halfway."""
    db.conn.execute("BEGIN IMMEDIATE")
    with db.conn, db.atomic():
        yield


def migrate(db: Database, migrations: Migrations, path: Path) -> None:
    """Bring a database up to date. Migrations are named 1, 2, 3; the last one's name is the format's version."""
    version = db.execute("PRAGMA user_version").fetchone()[0]
    if migrations.pending(db):
        with writing(db):
            migrations.apply(db)
            db.execute(f"PRAGMA user_version = {len(migrations.applied(db))}")
    elif version > len(migrations.pending(Database(memory=True, execute_plugins=False))):
        raise StorageError(f"{path} is van een nieuwere versie van meldhulp; werk meldhulp bij.")


def describe_database(path: Path) -> str:
    """Checks a database through. Raises `DamagedError` unless it is sound."""
    with database(path) as db:
        if db.execute("PRAGMA integrity_check").fetchone()[0] != "ok":
            raise DamagedError(path)
        return f"intact, indeling {db.execute('PRAGMA user_version').fetchone()[0]}"


def write_whole(path: Path, data: bytes) -> None:
    """Replace a small file so that a kill leaves the old content or the new, readable by its user alone."""
    temporary = path.with_name(f"{path.name}.{os.getpid()}.tmp")
    try:
        with open(temporary, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(data)
        temporary.replace(path)
    except OSError as error:
        raise StorageError(f"Kan {path} niet opslaan: {explain(error)}.") from error


def set_aside(path: Path) -> Path:
    """Move a damaged database out of the way, without destroying it."""
    target = path.with_name(f"{path.name}.beschadigd-{datetime.now(UTC):%Y%m%d-%H%M%S-%f}")
    try:
        for suffix in ("", "-journal", "-wal", "-shm"):
            part = Path(f"{path}{suffix}")
            if part.exists():
                part.rename(f"{target}{suffix}")
    except OSError as error:
        raise StorageError(f"Kan het beschadigde bestand {path} niet opzij zetten: {explain(error)}.") from error
    return target
