"""From a typed location to the addresses and objects that it may be, and from one of those to what lies there."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property, lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from meldhulp.catalogue.model import Record
from meldhulp.errors import StorageError
from meldhulp.region.address_book import NO_SUCH_NUMBER, AddressBook, Match
from meldhulp.region.address_query import Query, readings
from meldhulp.region.model import Address, Appointment, Area, Parts, RiskObject
from meldhulp.region.name_index import Named, NameIndex, Speller, write_index
from meldhulp.text import squash, words

MOST_OPTIONS = 20
_EXACT = 0.09
"""Up to this cost nothing was guessed: at most a particle was left out or shortened."""
_AS_GOOD = 0.05
_FAR_BEHIND = 1.2
_HOUSE = re.compile(r"[0-9]*")


class Options(NamedTuple):
    matches: tuple[Match, ...] = ()
    tied: int = 0
    """How many share the first place."""
    problem: str = ""

    @property
    def exact(self) -> Address | None:
        """The one place that the text names in full. Anything less is for the centralist to pick."""
        return self.matches[0].address if self.tied == 1 and self.matches[0].cost <= _EXACT else None


class Place(Record, frozen=True, kw_only=True):
    """Where a call is. Without an address it is a free location, which is always accepted."""

    text: str
    address: Address | None = None
    objects: tuple[RiskObject, ...] = ()
    areas: tuple[Area, ...] = ()
    """The narrowest first."""
    appointments: tuple[Appointment, ...] = ()
    doubt: str = ""

    @property
    def sites(self) -> tuple[RiskObject | Area, ...]:
        return *self.objects, *self.areas


def area_name(name: str) -> str:
    """The part of "Binnenstad - 2 TS, 1 RV" by which rules and afspraken may name it too."""
    return squash(re.split(r" ?- ?(?=[0-9])", squash(name))[0])


class Locator:
    def __init__(self, parts: Parts, addresses: AddressBook, speller: Speller) -> None:
        self._objects = parts.objects or ()
        self._areas = sorted(parts.areas or (), key=lambda area: (not area.streets, not area.postcodes))
        self._appointments = parts.appointments or ()
        self.addresses = addresses
        self._speller = speller
        self._object_index = NameIndex(speller)
        self._plain = lru_cache(maxsize=4096)(lambda name: " ".join(speller.words(name)))
        self.find = lru_cache(maxsize=64)(self._find)
        self.place = lru_cache(maxsize=16)(self._place)

    def _find(self, text: str) -> Options:
        if not words(text):
            return Options()
        queries = readings(text, self._speller)
        try:
            found = self._matches(queries, mistyped=False) or self._matches(queries, mistyped=True)
        except StorageError as error:
            return Options(problem=str(error))  # The call goes on, with a free location.
        best: dict[Address, Match] = {}
        for match in sorted(found, key=lambda one: one.cost):
            best.setdefault(match.address, match)
        if not best:
            return Options()
        lowest = next(iter(best.values())).cost
        matches = [match for match in best.values() if match.cost <= lowest + _FAR_BEHIND]
        # A park and the street of its name are one place, not a choice.
        named = {_spot(match.address) for match in matches if match.address.object and match.cost <= lowest + _AS_GOOD}
        matches = [match for match in matches if match.address.object or _spot(match.address) not in named]
        tied = sum(match.cost <= lowest + _AS_GOOD for match in matches)
        return Options(tuple(_towns_first(matches)[:MOST_OPTIONS]), tied)

    def areas_at(self, address: Address | None, text: str) -> tuple[Area, ...]:
        return tuple(area for area in self._areas if self._covers(area, address, text))

    def _matches(self, queries: Sequence[Query], mistyped: bool) -> list[Match]:
        return [*self._found_objects(queries, mistyped), *self.addresses.find(queries, mistyped)]

    def _place(self, text: str, picked: Address | None, today: date) -> Place:
        options = Options() if picked else self.find(text)
        address = picked or options.exact
        objects = self.objects_at(address) if address else ()
        if address and address.object:
            address = self._with_details(address)
        areas = self.areas_at(address, text)
        names = {name for site in (*objects, *areas) for name in (squash(site.name), area_name(site.name))}
        appointments = tuple(
            one
            for one in self._appointments
            if squash(one.site) in names and one.start <= today.isoformat() <= (one.end or "9")
        )
        return Place(
            text=address.label if address else text,
            address=address,
            objects=objects,
            areas=areas,
            appointments=appointments,
            doubt="" if address else _doubt(options),
        )

    def _with_details(self, address: Address) -> Address:
        """An object takes its use and its coordinates from its address."""
        known = self.find(f"{address.street} {address.number} {address.town}").exact if address.street else None
        return replace(known, object=address.object, point=address.point or known.point) if known else address

    def _found_objects(self, queries: Sequence[Query], mistyped: bool) -> Iterator[Match]:
        for query in queries if self._objects else ():
            for cost, index in self._object_index.find(self._object_names, query.words, mistyped):
                one = self._objects[index]
                address = Address(
                    object=one.name,
                    street=one.street,
                    number=one.number,
                    postcode=one.postcode,
                    town=one.town,
                    point=one.point,
                )
                elsewhere = query.number is not None and _house(one.number) != str(query.number)
                yield Match(cost + 2 * NO_SUCH_NUMBER * elsewhere, address)

    @cached_property
    def _object_names(self) -> sqlite3.Connection:
        db = sqlite3.connect(":memory:", check_same_thread=False)
        named = (Named(n, one.name, f"{one.street} {one.town}") for n, one in enumerate(self._objects))
        write_index(db, self._speller, named)
        return db

    @cached_property
    def _objects_by_street(self) -> dict[tuple[str, str], list[RiskObject]]:
        found = defaultdict(list)
        for one in self._objects:
            found[self._plain(one.street), squash(one.town)].append(one)
        return found

    def objects_at(self, address: Address) -> tuple[RiskObject, ...]:
        """An object at number 12 holds 12A too. One without a number is only found by its name."""
        numbers = (words(address.number), [_house(address.number)])
        in_street = self._objects_by_street.get((self._plain(address.street), squash(address.town)), ())
        return tuple(
            one for one in in_street if one.name == address.object or (one.number and words(one.number) in numbers)
        )

    def _covers(self, area: Area, address: Address | None, text: str) -> bool:
        if not address:
            # A free location is in an area if it names its town, and one of its roads.
            said = f" {self._plain(text)} "
            in_town = not area.town or f" {self._plain(area.town)} " in said
            return in_town and (any(f" {self._plain(one)} " in said for one in area.streets) or _is_town(area))
        if area.postcodes and address.postcode.startswith(area.postcodes):
            return True
        in_town = squash(area.town) in ("", squash(address.town))
        return in_town and (_is_town(area) or self._plain(address.street) in map(self._plain, area.streets))


def _is_town(area: Area) -> bool:
    return not (area.streets or area.postcodes)


def _house(number: str) -> str:
    match = _HOUSE.match(number)
    return match[0] if match else ""


def _spot(address: Address) -> tuple[str, str, str]:
    return address.street, address.number, address.town


def _towns_first(matches: list[Match]) -> list[Match]:
    """Among equals, every street and town gets a place before any gets its second."""
    seen: dict[tuple[str, str, str], int] = defaultdict(int)

    def turn(match: Match) -> tuple[float, int]:
        key = match.address.street, match.address.town, match.address.municipality
        seen[key] += 1
        return match.cost, seen[key]

    return sorted(matches, key=turn)


def _doubt(options: Options) -> str:
    if not options.matches:
        return options.problem
    first = options.matches[0]
    towns = list(dict.fromkeys(match.address.town for match in options.matches[: options.tied]))
    if len(towns) > 1:
        return f"Dit past in meer plaatsen: {', '.join(towns[:4])}{', …' * (len(towns) > 4)}."
    if first.missing_number:
        return f"{first.address.label} heeft geen nummer {first.missing_number}."
    return f"Bedoel je {first.address.label}?" if options.tied == 1 else "Dit past op meer adressen."
