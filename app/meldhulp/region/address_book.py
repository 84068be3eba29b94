"""Looks addresses up in an address file."""

import sqlite3
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from msgspec.structs import replace

from meldhulp.errors import StorageError, explain
from meldhulp.region.address_query import Query
from meldhulp.region.model import Address
from meldhulp.region.name_index import TYPO, NameIndex, Speller
from meldhulp.storage import database
from meldhulp.text import words

_OTHER_SUFFIX = 0.1
_NO_SUCH_SUFFIX = 0.4
NO_SUCH_NUMBER = 0.8
_MOST_STREETS = 40
_MOST_AT_ONE = 40
_TRIES = 60
_COLUMNS = "SELECT number, suffix, postcode, x, y, uses, bag_id FROM addresses WHERE street = ?"


class Match(NamedTuple):
    cost: float
    address: Address
    missing_number: str = ""
    """The house number that was typed, and that this street does not have."""

    @property
    def is_likely(self) -> bool:
        """Whether a hurried Enter may take it."""
        return not self.missing_number and self.cost < 2 * TYPO

    @property
    def as_typed(self) -> Address:
        """A number that the file lacks may be a new house, so it is kept."""
        return replace(self.address, number=self.missing_number) if self.missing_number else self.address


class AddressBook:
    def __init__(self, locate: Callable[[], Path], speller: Speller) -> None:
        """`locate` gives the file to use. It is opened for each look-up, so an import can always replace it."""
        self._locate = locate
        self._speller = speller
        self._index = NameIndex(speller)
        self._version: object = None

    def find(self, queries: Sequence[Query], mistyped: bool) -> list[Match]:
        path = self._locate()
        try:
            version = path.stat().st_mtime_ns
        except OSError as error:
            raise StorageError(f"Kan de adressen niet lezen: {explain(error)}.") from error
        if version != self._version:
            self._index, self._version = NameIndex(self._speller), version
        with database(path) as db:
            return [match for query in queries for match in self._matches(db, query, mistyped)]

    def sample(self, chance: Random, like: Address) -> Address | None:
        """Any address, of the same use if a few tries find one."""
        found = None
        with database(self._locate()) as db:
            last = db.execute("SELECT max(id) FROM streets").fetchone()[0]
            for street in () if last is None else (chance.randint(0, last) for _ in range(_TRIES)):
                _, municipality, town, name = db.execute("SELECT * FROM streets WHERE id = ?", (street,)).fetchone()
                number = chance.choice(db.execute(_COLUMNS, (street,)).fetchall())[0]
                whole = Address(street=name, town=town, municipality=municipality)
                found = next(_in_street(db, street, whole, Query((), number))).address
                if not found.uses or set(found.uses) & set(like.uses):
                    break
        return found

    def _matches(self, db: sqlite3.Connection, query: Query, mistyped: bool) -> Iterator[Match]:
        streets = self._index.find(db, query.words, mistyped)
        if query.number is not None and len(streets) > _MOST_STREETS:
            has_number = f"{_COLUMNS} AND number = ?"
            streets.sort(
                key=lambda one: (
                    one.cost + NO_SUCH_NUMBER * (not db.execute(has_number, (one.id, query.number)).fetchone())
                )
            )
        for cost, street in streets[:_MOST_STREETS]:
            municipality, town, name = db.execute("SELECT * FROM streets WHERE id = ?", (street,)).fetchone()[1:]
            whole = Address(street=name, town=town, municipality=municipality)
            for match in _in_street(db, street, whole, query):
                yield match._replace(cost=round(cost + match.cost, 3))


def _in_street(db: sqlite3.Connection, street: int, whole: Address, query: Query) -> Iterator[Match]:
    rows = []
    if query.number is not None:
        rows = db.execute(f"{_COLUMNS} AND number = ?", (street, query.number)).fetchall()
    elif query.postcode:
        rows = db.execute(f"{_COLUMNS} AND postcode = ?", (street, query.postcode)).fetchall()
    matches = []
    for number, suffix, postcode, x, y, uses, bag_id in rows:
        if query.postcode in ("", postcode):
            address = replace(
                whole,
                number=f"{number}{suffix}",
                postcode=postcode,
                point=None if x is None else (x, y),
                uses=tuple(filter(None, map(str.strip, uses.split(",")))),
                bag_id=bag_id,
            )
            matches.append(
                Match(0 if query.number is None else _suffix_cost(query.suffix, "".join(words(suffix))), address)
            )
    yield from sorted(matches, key=lambda match: match.cost)[:_MOST_AT_ONE]
    if not matches:
        x, y, first, last = db.execute(
            "SELECT avg(x), avg(y), min(postcode), max(postcode) FROM addresses WHERE street = ? AND postcode > ''",
            (street,),
        ).fetchone()
        # The street's postcode as far as all its addresses share it.
        shared = next((first[:length] for length in (6, 4) if first and first[:length] == last[:length]), "")
        address = replace(whole, postcode=query.postcode or shared, point=None if x is None else (round(x), round(y)))
        missing = "" if query.number is None else f"{query.number}{query.suffix}"
        yield Match(NO_SUCH_NUMBER if missing else 0, address, missing)


def _suffix_cost(typed: str, suffix: str) -> float:
    if typed == suffix:
        return 0
    return _OTHER_SUFFIX if suffix.startswith(typed) or (suffix and typed.startswith(suffix)) else _NO_SUCH_SUFFIX
