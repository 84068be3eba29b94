"""The region's records."""

from enum import StrEnum

from msgspec import field

from meldhulp.catalogue.model import Origin, Record
from meldhulp.text import words

Point = tuple[int, int]
"""Metres in the national grid (RD)."""


class Address(Record, frozen=True, kw_only=True):
    """An address, a street or a risk object. It is stored whole with a call, so it outlives the file it came from."""

    street: str = ""
    number: str = ""
    postcode: str = ""
    town: str = ""
    municipality: str = ""
    point: Point | None = None
    uses: tuple[str, ...] = ()
    """The BAG's gebruiksdoelen."""
    bag_id: str = ""
    object: str = ""

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.object, f"{self.street} {self.number}".strip(), self.town)))


class Post(Record, frozen=True, kw_only=True):
    name: str
    point: Point | None = None


class Unit(Record, frozen=True, kw_only=True):
    id: str
    """The roepnummer as a pager shows it: 170131."""
    kind: str = ""
    roles: tuple[str, ...] = ()
    post: str = ""
    description: str = ""


def unit_id(roepnummer: str) -> str:
    return "".join(words(roepnummer)).upper()


class Site(Record, frozen=True, kw_only=True):
    """What a risk object and an area have in common."""

    name: str
    town: str = ""
    risks: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    """The keys of the classes for which its priority and steps hold. Without any, the steps hold for every call."""
    priority: str = ""
    steps: tuple[str, ...] = ()


class RiskObject(Site, frozen=True, kw_only=True):
    kind: str = ""
    street: str = ""
    number: str = ""
    postcode: str = ""
    point: Point | None = None


class Area(Site, frozen=True, kw_only=True):
    """A locatieverzameling: its postcodes and streets, or else its whole town."""

    postcodes: tuple[str, ...] = ()
    streets: tuple[str, ...] = ()
    stations: tuple[str, ...] = ()
    """The kazernevolgorde."""


class Appointment(Record, frozen=True, kw_only=True):
    """An afspraak op locatie. The dates are ISO, both inclusive, and open when empty."""

    site: str
    text: str
    start: str = ""
    end: str = ""


class RuleKind(StrEnum):
    PLAIN = ""
    MINIMUM = "minimum"
    """Asks for a total, to which what other rules ask counts."""
    TAILORED = "op maat"
    """Holds only in a region with uitruk op maat."""


class NeedRule(Record, frozen=True, kw_only=True):
    """A row of a matrix, as written. Its names are looked up anew in each catalogue, which may know more of them."""

    row: int = 0
    path: tuple[str, ...] = ()
    conditions: tuple[str, ...] = ()
    area: str = ""
    risk: str = ""
    object_type: str = ""
    object: str = ""
    units: dict[str, int] = field(default_factory=dict)
    consult: bool = False
    kind: RuleKind = RuleKind.PLAIN
    note: str = ""
    origin: Origin = Origin.REGION


class Policy(Record, frozen=True, kw_only=True):
    name: str = ""
    tailored: bool = False
    """Uitruk op maat."""
    consultant: str = ""
    """Who the overlegfunctionaris is."""


class Parts(Record, frozen=True, kw_only=True):
    """What a file holds, or all files together. A part that is None is not there; an import replaces a part whole."""

    rules: tuple[NeedRule, ...] | None = None
    posts: tuple[Post, ...] | None = None
    units: tuple[Unit, ...] | None = None
    objects: tuple[RiskObject, ...] | None = None
    areas: tuple[Area, ...] | None = None
    appointments: tuple[Appointment, ...] | None = None
    policy: Policy | None = None
