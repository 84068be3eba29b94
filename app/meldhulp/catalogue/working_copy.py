"""The catalogue's SQLite copy: a table for each kind of record, and a checksum over them all.

It saves reading and merging the seeds at every start. Nothing in it is the user's, so a copy of another format or from
other sources is simply replaced.
"""

import hashlib
from pathlib import Path

import msgspec

from meldhulp.catalogue.model import Content
from meldhulp.storage import DamagedError, database, writing

_FORMAT = 1
_TABLES = ("entries", "characteristics", "terms", "questions", "priority_rules", "concepts", "search_rules")


def read_copy(path: Path, source: str) -> Content | None:
    """None when there is no copy yet, or it was made from another `source`."""
    with database(path) as db:
        db.execute("BEGIN")
        if not db.execute("SELECT 1 FROM sqlite_master").fetchone():
            return None
        about = dict(db.execute("SELECT name, value FROM about").fetchall())
        if about.get("source") != f"{_FORMAT}:{source}":
            return None
        tables = {
            name: [str(row[0]) for row in db.execute(f"SELECT record FROM {name} ORDER BY id")] for name in _TABLES
        }
    document = _document(tables, str(about.get("rest")))
    if _checksum(document) != about.get("checksum"):
        raise DamagedError(path)
    try:
        return msgspec.json.decode(document, type=Content)
    except msgspec.ValidationError:
        return None  # Intact, but written by other code.


def write_copy(path: Path, source: str, content: Content) -> None:
    fields = msgspec.to_builtins(content)
    tables = {name: [msgspec.json.encode(record).decode() for record in fields.pop(name)] for name in _TABLES}
    rest = msgspec.json.encode(fields).decode()
    about = {"source": f"{_FORMAT}:{source}", "rest": rest, "checksum": _checksum(_document(tables, rest))}
    with database(path) as connection, writing(connection) as db:
        for name, records in tables.items():
            db.table(name).create({"id": int, "record": str}, pk="id", replace=True)
            connection.executemany(f"INSERT INTO {name} (record) VALUES (?)", zip(records))
        db.execute(f"PRAGMA user_version = {_FORMAT}")
        db.table("about").create({"name": str, "value": str}, pk="name", replace=True)
        db.table("about").insert_all({"name": name, "value": value} for name, value in about.items())


def _document(tables: dict[str, list[str]], rest: str) -> bytes:
    """The stored pieces as one JSON object, which decodes several times faster than record by record."""
    lists = "".join(f'"{name}":[{",".join(records)}],' for name, records in tables.items())
    return ("{" + lists + rest[1:]).encode()


def _checksum(document: bytes) -> str:
    return hashlib.sha256(document).hexdigest()
