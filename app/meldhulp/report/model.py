"""A report as it was typed. Everything is text, so that a draft can hold what is not right yet."""

import secrets
from typing import Literal

from msgspec import Struct, field

RANKS = {
    "officers": "Officieren",
    "ncos": "Onderofficieren",
    "crew": "Korporaals en brandweerlieden",
    "reserve": "Reserve",
}
EMPLOYMENTS = {"career": "Beroepslieden", "volunteer": "Vrijwilligers"}
OUTCOMES = {"treated": "Ter plaatse behandeld", "hospital": "Naar het ziekenhuis", "dead": "Ter plaatse overleden"}
VICTIM_GROUPS = {"young": "Burgers < 15 jaar", "adult": "15-60 jaar", "old": "> 60 jaar", "firefighter": "Brandweer"}
RESCUES = {
    "exit": "Uitgang of nooduitgang",
    "aerial": "Autoladder of hoogtewerker",
    "ladder": "Ladder",
    "other": "Andere",
}
SOURCES = {"112": "Via NC 112", "zone": "Rechtstreeks bij de zone", "1722": "Via 1722"}
AID_KINDS = {
    "received-sah": "Ontvangen, voor SAH",
    "received": "Ontvangen, als versterking",
    "given-sah": "Geboden, voor SAH",
    "given": "Geboden, als versterking",
}
FLAGS = {
    "medical": "Dringende medische hulp aanwezig",
    "radioactivity": "Radioactiviteit aanwezig",
    "hazardous": "Gevaarlijke stoffen aanwezig",
    "solar": "Zonnepanelen betrokken",
    "psychosocial": "Mogelijke psychosociale impact",
    "evaluated": "Brandevaluatie gemaakt",
}
VEHICLE_TIMES = {"left": "Vertrek", "arrived": "Aankomst", "left_scene": "Vertrek plaats", "returned": "Terugkeer post"}


class Vehicle(Struct, frozen=True, kw_only=True):
    code: str = ""
    post: str = ""
    left: str = ""
    arrived: str = ""
    left_scene: str = ""
    returned: str = ""


class Counted(Struct, frozen=True, kw_only=True):
    code: str = ""
    count: str = ""


class Aid(Struct, frozen=True, kw_only=True):
    kind: str = ""
    zone: str = ""
    vehicle: str = ""
    count: str = ""


class Report(Struct, frozen=True, kw_only=True):
    format: Literal[1] = 1
    id: str = field(default_factory=lambda: secrets.token_hex(10))
    incident: str = ""
    """The journal's, if it was made from one."""
    final: bool = False
    # A
    zone: str = ""
    competent: bool = True
    number: str = ""
    source: str = ""
    centre: str = ""
    reported_date: str = ""
    reported_time: str = ""
    alarm_time: str = ""
    street: str = ""
    house_number: str = ""
    postcode: str = ""
    municipality: str = ""
    # B
    no_turnout: bool = False
    vehicles: tuple[Vehicle, ...] = ()
    # C
    reported_type: str = ""
    main_type: str = ""
    main_count: str = ""
    other_types: tuple[Counted, ...] = ()
    medical: bool = False
    radioactivity: bool = False
    hazardous: bool = False
    substances: str = ""
    solar: bool = False
    psychosocial: bool = False
    evaluated: bool = False
    cause: str = ""
    aggression: str = "1"
    """None, as the circular's default."""
    buildings: tuple[Counted, ...] = ()
    vehicle_type: str = ""
    weather: str = ""
    actions: tuple[Counted, ...] = ()
    # D, E and F: counts by "row.column"
    personnel: dict[str, str] = field(default_factory=dict)
    victims: dict[str, str] = field(default_factory=dict)
    victim_total: str = ""
    male: str = ""
    female: str = ""
    rescued: dict[str, str] = field(default_factory=dict)
    evacuated: str = ""
    # G
    joint: bool = False
    aid: tuple[Aid, ...] = ()
    special_team: str = ""
    # H
    summary: str = ""
    signed_at: str = ""
    leader: str = ""

    @property
    def established(self) -> list[str]:
        return [code for code in (self.main_type, *(one.code for one in self.other_types)) if code]


def count(text: str) -> int:
    """0 for what is no count; the checks name that."""
    return int(text) if is_count(text) and text.strip() else 0


def is_count(text: str) -> bool:
    return not text.strip() or (text.strip().isascii() and text.strip().isdecimal() and len(text.strip()) <= 6)
