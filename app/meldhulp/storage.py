"""Files and SQLite databases on disk: writing them whole, and telling a damaged one from one out of reach."""

import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from meldhulp.errors import StorageError, explain

if TYPE_CHECKING:
    from sqlite_utils import Database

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
def explained(path: Path) -> Iterator[None]:
    """Turns SQLite's errors into ours."""
    try:
        yield
    except (sqlite3.Error, UnicodeDecodeError) as error:
        cause = _OUT_OF_REACH.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)
        if cause:
            raise StorageError(f"Kan {path} niet gebruiken: {cause}.") from error
        raise DamagedError(path) from error


def connect(path: Path, patience_s: float = 10) -> sqlite3.Connection:
    """Open a database, or create one that only its user can read. SQLite gives its side files the same rights."""
    # Never opened once it exists: closing any handle on a file drops all of this process's POSIX locks on it.
    with suppress(OSError):  # SQLite names the cause.
        path.touch(mode=0o600, exist_ok=False)
    connection = sqlite3.connect(path, timeout=patience_s, isolation_level=None)
    try:
        connection.execute("PRAGMA synchronous = FULL")
    except sqlite3.Error:
        connection.close()
        raise
    return connection


@contextmanager
def database(path: Path) -> Iterator[sqlite3.Connection]:
    """Open a database for one job. Connections are short-lived, since Windows cannot move an open file."""
    with explained(path), closing(connect(path)) as connection:
        yield connection


@contextmanager
def transaction(connection: sqlite3.Connection, lock: bool = True) -> Iterator[None]:
    """Takes the write lock first, so that a second process waits instead of failing halfway."""
    connection.execute("BEGIN IMMEDIATE" if lock else "BEGIN")
    with connection:
        yield


@contextmanager
def writing(connection: sqlite3.Connection) -> Iterator["Database"]:
    """A transaction through sqlite-utils. That takes 80 ms to import, which a start that only reads is spared."""
    from sqlite_utils import Database

    db = Database(connection, execute_plugins=False)
    with transaction(connection), db.atomic():
        yield db


def migrate(connection: sqlite3.Connection, steps: Sequence[Callable[["Database"], None]], path: Path) -> None:
    """Bring a database up to date. Its format's version is the number of steps taken."""
    version = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > len(steps):
        raise StorageError(f"{path} is van een nieuwere versie van meldhulp; werk meldhulp bij.")
    if version < len(steps):
        from sqlite_utils import Migrations

        migrations = Migrations("meldhulp")
        for number, step in enumerate(steps, 1):
            migrations(name=str(number))(step)
        with writing(connection) as db:
            migrations.apply(db)
            db.execute(f"PRAGMA user_version = {len(steps)}")


def describe_database(path: Path) -> str:
    """Checks a database through. Raises `DamagedError` unless it is sound."""
    with database(path) as db:
        if db.execute("PRAGMA integrity_check").fetchone()[0] != "ok":
            raise DamagedError(path)
        return f"intact, indeling {db.execute('PRAGMA user_version').fetchone()[0]}"


def write_whole(path: Path, data: bytes, durable: bool = False) -> None:
    """Replace a small file so that a kill leaves the old content or the new, readable by its user alone.

    `durable` makes that hold for a power cut too, at the price of a wait for the disk.
    """
    temporary = path.with_name(f"{path.name}.{os.getpid()}.tmp")
    try:
        with open(temporary, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        with suppress(OSError):
            temporary.unlink()
        raise StorageError(f"Kan {path} niet opslaan: {explain(error)}.") from error


def remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise StorageError(f"Kan {path} niet verwijderen: {explain(error)}.") from error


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
