"""Backups of a journal, going back to one, and removing the traces of a purge."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path

import msgspec

from meldhulp.errors import StorageError, explain
from meldhulp.journal.events import Opened, decode_event
from meldhulp.journal.store import Journal, Stored
from meldhulp.storage import DamagedError, connect, explained, set_aside
from meldhulp.times import local_text, now

_KEPT = 3
_NUMBERS_SKIPPED = 100


class JournalDamagedError(StorageError):
    def __init__(self, path: Path) -> None:
        latest = next(iter(backups(path)), None)
        self.offer = (
            f"de reservekopie van {local_text(_made(latest), date=True)}" if latest else "wat er nog te lezen is"
        )
        super().__init__(
            f"Het journaal {path} is beschadigd, en blijft bewaard. "
            f"'meldhulp restore journal' gaat verder met {self.offer}."
        )


def open_journal(path: Path, realm: str, patience_s: float) -> Journal:
    """A damaged file is left exactly as it is."""
    try:
        if path.exists() and not path.stat().st_size and backups(path):
            raise DamagedError(path)
        journal = Journal(path, realm, patience_s)
        try:
            journal.verify()
        except BaseException:
            journal.close()
            raise
    except DamagedError as error:
        raise JournalDamagedError(path) from error
    return journal


def backups(path: Path) -> list[Path]:
    """The newest first."""
    return sorted((path.parent / "reservekopie").glob(f"{path.stem}-2*.db"), reverse=True)


def copy_to(journal: Journal, target: Path) -> None:
    """With the backup API, since a copy of the file would miss what is in the WAL."""
    staged = target.with_name(f"{target.name}.{os.getpid()}.tmp")
    try:
        with explained(staged), closing(connect(staged)) as copy:
            journal.db.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
        staged.replace(target)
    except OSError as error:
        raise StorageError(f"Kan {target} niet opslaan: {explain(error)}.") from error
    finally:
        with suppress(OSError):
            staged.unlink(missing_ok=True)


def back_up(journal: Journal, kept: int = _KEPT) -> None:
    """A damaged journal makes none, so it can never push the good ones out."""
    journal.verify()
    folder = journal.path.parent / "reservekopie"
    target = folder / f"{journal.path.stem}-{now():%Y%m%d-%H%M%S-%f}.db"
    try:
        folder.mkdir(mode=0o700, exist_ok=True)
        copy_to(journal, target)
        left_by_a_kill = list(folder.glob(f"{journal.path.stem}-2*.tmp*")) if kept == 1 else []
        for old in [*[path for path in backups(journal.path) if path != target][kept - 1 :], *left_by_a_kill]:
            old.unlink(missing_ok=True)
    except OSError as error:
        raise StorageError(f"Kan geen reservekopie maken in {folder}: {explain(error)}.") from error


def scrub(journal: Journal) -> None:
    """After a purge, rewrite the file, empty the WAL and replace every backup."""
    if not (purge := journal.get("scrub")):
        return
    with explained(journal.path):
        journal.db.execute("VACUUM")
        if journal.db.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
            raise StorageError(
                "Het wissen is nog niet af: een ander programma leest het journaal. Het gaat later door."
            )
        back_up(journal, kept=1)
        journal.db.execute("DELETE FROM about WHERE name = 'scrub' AND value = ?", (purge,))


def restore(path: Path, realm: str) -> str:
    """Set a damaged journal aside, and start a new one with all that it and the backups can still give."""
    with suppress(JournalDamagedError, DamagedError), open_journal(path, realm, 2) as sound:
        sound.after(0)
        raise StorageError("Het journaal is niet beschadigd; er is niets veranderd.")
    aside = set_aside(path)
    with Journal(path, realm) as journal:
        with journal.writing():
            saved = sum(journal.add(_readable(source)) for source in (*backups(path), aside))
            # What was lost may have had a number that someone wrote down.
            numbers = [event.fact.number for _, event, _ in journal.after(0) if isinstance(event.fact, Opened)]
            journal.put("first number", max(numbers, default=0) + _NUMBERS_SKIPPED)
        scrub(journal)
    return (
        f"Het journaal is hersteld met {saved} gebeurtenissen; controleer of de laatste meldingen erin staan. "
        f"Het beschadigde staat in {aside.name}."
    )


def _readable(path: Path) -> Iterator[Stored]:
    """From both ends, as far as the damage."""
    for direction in ("ASC", "DESC"):
        with (
            suppress(sqlite3.Error, UnicodeDecodeError),
            closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as db,
        ):
            for record, details in db.execute(f"SELECT record, details FROM events ORDER BY position {direction}"):
                with suppress(msgspec.DecodeError, UnicodeDecodeError, TypeError):
                    decode_event(record)
                    yield Stored(record, details)


def _made(backup: Path) -> datetime:
    return datetime.fromtimestamp(backup.stat().st_mtime, UTC)
