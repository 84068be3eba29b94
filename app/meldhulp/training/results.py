"""What trainees have done, in a database of its own, and in files that carry it between workstations."""

import secrets
from collections.abc import Iterable
from datetime import datetime
from enum import IntEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import msgspec
from msgspec import Meta, Struct, field

from meldhulp.errors import FileRefusedError, explain
from meldhulp.storage import DamagedError, database, migrate, transaction

if TYPE_CHECKING:
    from sqlite_utils import Database

EXTENSION = ".uitslagen"
_LARGEST = 100 << 20


class Grade(IntEnum):
    """How much harm an error could do. Its value is what it costs, of a call's 100 points."""

    LIGHT = 4
    MODERATE = 10
    SERIOUS = 25
    CRITICAL = 60


GRADE_NAMES = {Grade.LIGHT: "licht", Grade.MODERATE: "matig", Grade.SERIOUS: "ernstig", Grade.CRITICAL: "kritiek"}


class Moment(Struct, frozen=True, kw_only=True):
    at: int
    who: str
    text: str

    @property
    def clock(self) -> str:
        return f"{self.at // 60}:{self.at % 60:02}"


class Finding(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """One thing that was checked. Without a grade it went well."""

    call: str
    aspect: str
    text: str
    grade: Grade | None = None
    rule: str = ""
    confused: tuple[str, str] | None = None
    """The class that was meant, and the one chosen."""


class Result(Struct, frozen=True, kw_only=True):
    id: str = field(default_factory=lambda: secrets.token_hex(10))
    time: Annotated[datetime, Meta(tz=True)]
    trainee: str
    exercise: str
    title: str
    goal: str = ""
    seed: int = 0
    exam: bool = False
    score: int
    findings: tuple[Finding, ...]
    timeline: tuple[Moment, ...] = ()

    @property
    def errors(self) -> list[Finding]:
        """The worst first."""
        return sorted((one for one in self.findings if one.grade), key=lambda one: -(one.grade or 0))

    @property
    def critical(self) -> int:
        return sum(one.grade is Grade.CRITICAL for one in self.findings)


class _File(Struct, frozen=True, kw_only=True):
    format: Literal[1]
    mark: Literal["OEFENING"]
    results: list[Result]


def _create_results(db: "Database") -> None:
    db.table("results").create({"id": str, "record": bytes}, pk="id", not_null={"id", "record"})


class ResultStore:
    def __init__(self, home: Path) -> None:
        self._path = home / "oefeningen.db"

    def all(self) -> list[Result]:
        """The oldest first."""
        with database(self._path) as db:
            migrate(db, [_create_results], self._path)
            rows = db.execute("SELECT record FROM results").fetchall()
        try:
            return sorted(
                (msgspec.json.decode(record, type=Result) for (record,) in rows), key=lambda one: (one.time, one.id)
            )
        except msgspec.DecodeError as error:
            raise DamagedError(self._path) from error

    def add(self, results: Iterable[Result]) -> None:
        """One that is there already is left alone, so files can be merged in any order, any number of times."""
        with database(self._path) as db:
            migrate(db, [_create_results], self._path)
            with transaction(db):
                db.executemany(
                    "INSERT OR IGNORE INTO results VALUES (?, ?)",
                    ((one.id, msgspec.json.encode(one)) for one in results),
                )


def as_file(results: list[Result]) -> bytes:
    return msgspec.json.format(msgspec.json.encode(_File(format=1, mark="OEFENING", results=results)))


def read_file(path: Path) -> list[Result]:
    try:
        if path.stat().st_size > _LARGEST:
            raise FileRefusedError(f"{path.name}: dit is te groot voor een bestand met uitslagen.")
        return msgspec.json.decode(path.read_bytes().removeprefix(b"\xef\xbb\xbf"), type=_File).results
    except OSError as error:
        raise FileRefusedError(f"Kan {path} niet lezen: {explain(error)}.") from error
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise FileRefusedError(f"{path.name}: de uitslagen zijn beschadigd, of van een nieuwere versie.") from error
