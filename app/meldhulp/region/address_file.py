"""The addresses on disk. A file is built whole beside the one in use, and never changed afterwards."""

import sqlite3
import zlib
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from meldhulp.errors import StorageError
from meldhulp.region.name_index import Named, Speller, write_index
from meldhulp.storage import database, transaction

FORMAT = 1
_SCHEMA = """
CREATE TABLE municipalities (name TEXT PRIMARY KEY, addresses INTEGER NOT NULL, digest INTEGER NOT NULL);
CREATE TABLE streets (id INTEGER PRIMARY KEY, municipality TEXT NOT NULL, town TEXT NOT NULL, name TEXT NOT NULL);
CREATE TABLE addresses (
    street INTEGER, number INTEGER, suffix TEXT, postcode TEXT, x INTEGER, y INTEGER, uses TEXT, bag_id TEXT,
    PRIMARY KEY (street, number, suffix)
) WITHOUT ROWID;
"""
_ROWS = """
SELECT municipality, town, name, number, suffix, postcode, x, y, uses, bag_id
FROM streets JOIN addresses ON street = id WHERE municipality = ?
"""
_NAMES = """
SELECT id, name, town || ' ' || (
    SELECT group_concat(DISTINCT substr(postcode, 1, 4)) || ' ' || group_concat(DISTINCT postcode)
    FROM addresses WHERE street = id
) FROM streets
"""
_KEEP_USES = """
UPDATE addresses SET uses = coalesce((
    SELECT was.uses FROM streets AS s
    JOIN temp.old_streets AS o USING (municipality, town, name)
    JOIN old.addresses AS was ON (was.street, was.number, was.suffix) = (o.id, addresses.number, addresses.suffix)
    WHERE s.id = addresses.street
), '') WHERE uses = ''
"""


class AddressRow(NamedTuple):
    municipality: str
    town: str
    street: str
    number: int
    suffix: str
    postcode: str
    x: int | None
    y: int | None
    uses: str
    bag_id: str


class Holding(NamedTuple):
    """What a file holds of one municipality."""

    addresses: int
    digest: int


def holdings(path: Path) -> dict[str, Holding]:
    if not path.exists():
        return {}
    with database(path) as db:
        if db.execute("PRAGMA user_version").fetchone()[0] > FORMAT:
            raise StorageError(f"{path} is van een nieuwere versie van meldhulp; werk meldhulp bij.")
        return {name: Holding(*rest) for name, *rest in db.execute("SELECT * FROM municipalities ORDER BY name")}


def build(path: Path, rows: Iterable[AddressRow], speller: Speller, old: Path | None = None) -> None:
    """What `rows` says nothing of is taken over from `old`: other municipalities, and building uses."""
    kept = holdings(old) if old else {}
    streets: dict[tuple[str, str, str], int] = {}
    digests: dict[str, int] = {}

    def numbered(rows: Iterable[AddressRow]) -> Iterator[tuple[object, ...]]:
        for row in rows:
            digests[row.municipality] = digests.get(row.municipality, 0) + zlib.crc32(repr(row[1:]).encode())
            yield streets.setdefault(row[:3], len(streets)), *row[3:]

    with database(path) as db:
        # A half-built file is thrown away, so it needs no rollback journal.
        db.executescript(f"PRAGMA journal_mode = OFF; PRAGMA cache_size = -40000; {_SCHEMA}")
        if kept:
            db.execute("ATTACH ? AS old", (str(old),))
        with transaction(db, lock=False):
            insert = "INSERT OR IGNORE INTO addresses VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
            db.executemany(insert, numbered(rows))
            others = {name: holding.digest for name, holding in kept.items() if name not in digests}
            if old and others:
                db.executemany(insert, numbered(_stored(old, others)))
            db.executemany("INSERT INTO streets VALUES (?, ?, ?, ?)", ((n, *key) for key, n in streets.items()))
            if len(others) < len(kept):
                _keep_uses(db)
            _write_holdings(db, digests | others)
            write_index(db, speller, _names(db))
            db.execute(f"PRAGMA user_version = {FORMAT}")


def _stored(path: Path, municipalities: Collection[str]) -> Iterator[AddressRow]:
    with database(path) as db:
        for name in municipalities:
            yield from map(AddressRow._make, db.execute(_ROWS, (name,)))


def _names(db: sqlite3.Connection) -> Iterator[Named]:
    """A generator, so that the query starts after the index is created: a new table aborts a running one."""
    yield from map(Named._make, db.execute(_NAMES))


def _keep_uses(db: sqlite3.Connection) -> None:
    db.execute("CREATE TEMP TABLE old_streets AS SELECT * FROM old.streets")
    db.execute("CREATE INDEX temp.by_name ON old_streets (municipality, town, name)")
    db.execute(_KEEP_USES)


def _write_holdings(db: sqlite3.Connection, digests: dict[str, int]) -> None:
    counts = db.execute(
        "SELECT municipality, count(*) FROM addresses JOIN streets ON street = id GROUP BY 1"
    ).fetchall()
    db.executemany("INSERT INTO municipalities VALUES (?, ?, ?)", ((name, n, digests[name]) for name, n in counts))
