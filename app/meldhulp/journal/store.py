"""The journal on disk: events are only ever added, and a purge only ever takes their details away."""

import secrets
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Self

import msgspec

from meldhulp.errors import StorageError
from meldhulp.journal.events import Event, HandedBack, Purged, decode_event
from meldhulp.storage import DamagedError, connect, explained, migrate, transaction

if TYPE_CHECKING:
    from sqlite_utils import Database

REAL = ""
"""The realm of real incidents. An exercise has a name."""
DIGEST_MODULUS = 1_000_000_007
_GUARDS = (
    "CREATE TRIGGER never_deleted BEFORE DELETE ON events BEGIN SELECT raise(ABORT, 'append-only'); END",
    "CREATE TRIGGER never_changed BEFORE UPDATE OF id, incident, clock, record ON events "
    "BEGIN SELECT raise(ABORT, 'append-only'); END",
)


def _create_events(db: "Database") -> None:
    columns = {"position": int, "id": str, "incident": str, "clock": int, "record": bytes, "details": bytes}
    db.table("events").create(columns, pk="position", not_null=set(columns) - {"details"})
    db.table("events").create_index(["id"], unique=True)
    db.execute("CREATE INDEX with_details ON events (incident) WHERE details IS NOT NULL")
    db.table("purges").create({"incident": str, "clock": int}, pk="incident")
    db.table("about").create({"name": str, "value": str}, pk="name")
    for guard in _GUARDS:
        db.execute(guard)


class Stored(NamedTuple):
    """An event as it is kept and passed on. `record` is never rewritten, so a newer release's fields survive."""

    record: bytes
    details: bytes | None


class Journal:
    """One connection, for one thread. Any number of them may share a file."""

    def __init__(self, path: Path, realm: str | None = REAL, patience_s: float = 2) -> None:
        """Without a `realm`, the file's own is accepted."""
        self.path = path
        with explained(path):
            self.db = connect(path, max(patience_s, 5))  # Two that start together wait for each other.
        try:
            with explained(path):
                self._prepare(realm)
                self.db.execute(f"PRAGMA busy_timeout = {round(patience_s * 1000)}")
        except BaseException:
            self.db.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.db.close()

    @contextmanager
    def writing(self) -> Iterator[None]:
        """When this ends without an error, the events are on disk."""
        with explained(self.path), transaction(self.db):
            yield

    def add(self, arrivals: Iterable[Stored]) -> int:
        """Within `writing`. Returns how many were new: a repeated event does nothing."""
        added = 0
        for record, details in arrivals:
            event = decode_event(record)
            purge = self.db.execute("SELECT clock FROM purges WHERE incident = ?", (event.incident,)).fetchone()
            row = (event.id, event.incident, event.clock, record, None if purge and event.clock < purge[0] else details)
            if self.db.execute("INSERT OR IGNORE INTO events VALUES (NULL, ?, ?, ?, ?, ?)", row).rowcount:
                added += 1
                if isinstance(event.fact, Purged):
                    self._strip(event)
        return added

    def after(self, position: int, most: int = -1) -> list[tuple[int, Event, Stored]]:
        rows, decoded = self.read(position, most)
        return [
            (at, event, Stored(record, details)) for (at, record, details), event in zip(rows, decoded, strict=True)
        ]

    def read(self, position: int, most: int) -> tuple[list[tuple[int, bytes, bytes | None]], list[Event]]:
        """SQLite has one writer at a time, so positions commit in order and none is ever skipped."""
        query = "SELECT position, record, details FROM events WHERE position > ? ORDER BY position LIMIT ?"
        with explained(self.path):
            rows = self.db.execute(query, (position, most)).fetchall()
            try:
                return rows, [decode_event(row[1]) for row in rows]
            except (msgspec.DecodeError, TypeError) as error:
                raise DamagedError(self.path) from error

    def end(self) -> int:
        """The last position."""
        return self._number("SELECT coalesce(max(position), 0) FROM events")

    def count_after(self, position: int) -> int:
        return self._number("SELECT count(*) FROM events WHERE position > ?", position)

    def digest(self, position: int) -> tuple[int, int]:
        """Of the events up to a position. Two journals that hold the same have the same."""
        query = f"SELECT count(*), coalesce(sum(clock % {DIGEST_MODULUS}), 0) FROM events WHERE position <= ?"
        with explained(self.path):
            count, total = self.db.execute(query, (position,)).fetchone()
        return count, total

    def may_need_purging(self, handed_back_by: datetime) -> bool:
        """Whether any incident that still has details was ticked off by then, without reading the events in."""
        query = """
            SELECT EXISTS (
                SELECT 1 FROM (SELECT incident, CAST(record AS TEXT) AS event FROM events)
                WHERE incident IN (SELECT incident FROM events WHERE details IS NOT NULL)
                AND json_extract(event, '$.fact.is') = ? AND julianday(json_extract(event, '$.time')) <= julianday(?)
            )"""
        return bool(self._number(query, HandedBack.__struct_config__.tag, handed_back_by.isoformat()))

    def positions(self) -> dict[str, int]:
        with explained(self.path):
            return dict(self.db.execute("SELECT id, position FROM events"))

    def _number(self, query: str, *parameters: object) -> int:
        with explained(self.path):
            return int(self.db.execute(query, parameters).fetchone()[0])

    def get(self, name: str) -> str:
        with explained(self.path):
            row = self.db.execute("SELECT value FROM about WHERE name = ?", (name,)).fetchone()
        return str(row[0]) if row else ""

    def put(self, name: str, value: object) -> None:
        with explained(self.path):
            self.db.execute("INSERT OR REPLACE INTO about VALUES (?, ?)", (name, str(value)))

    def verify(self) -> None:
        with explained(self.path):
            if self.db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise DamagedError(self.path)

    def _prepare(self, realm: str | None) -> None:
        migrate(self.db, [_create_events], self.path)
        if not str(self.path).startswith(("\\\\", "//")):  # WAL does not work on a network share.
            _use_wal(self.db)
        self.db.execute("PRAGMA secure_delete = ON")
        if not self.get("journal"):
            with transaction(self.db):
                rows = [("journal", secrets.token_hex(4)), ("realm", realm or REAL)]
                self.db.executemany("INSERT OR IGNORE INTO about VALUES (?, ?)", rows)
        self.id, self.realm = self.get("journal"), self.get("realm")
        if realm is not None and self.realm != realm:
            raise StorageError(
                f"{self.path} hoort bij {'een oefening' if self.realm else 'echte incidenten'}, en niet hier."
            )

    def _strip(self, purge: Event) -> None:
        both = (purge.incident, purge.clock)
        self.db.execute(
            "INSERT INTO purges VALUES (?, ?) ON CONFLICT DO UPDATE SET clock = max(clock, excluded.clock)", both
        )
        self.db.execute(
            "UPDATE events SET details = NULL WHERE incident = ? AND clock < ? AND details IS NOT NULL", both
        )
        self.put("scrub", purge.id)  # Until `upkeep.scrub` has removed the traces, also after a kill.


def _use_wal(db: sqlite3.Connection) -> None:
    try:
        db.execute("PRAGMA journal_mode = WAL")
    except sqlite3.OperationalError as error:
        # The switch does not wait for a lock. Whoever holds it is switching too, and either mode is safe.
        if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY:
            raise
