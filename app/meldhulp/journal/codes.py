"""The national statuses and afsluitcodes, and the time limits of the fallback."""

from functools import cache

from msgspec import field

from meldhulp.catalogue.model import Record
from meldhulp.catalogue.seeds import read_toml
from meldhulp.errors import UserError
from meldhulp.paths import shipped
from meldhulp.text import squash

ASSIGNED, ARRIVED, AT_STATION = "ov", "tp", "kz"
MERGED, TURNED_OUT, NO_TURNOUT_CODE = "SI", "IZ", "OAMK"


class Status(Record, frozen=True, kw_only=True):
    abbreviation: str = field(name="afkorting")
    name: str = field(name="naam")
    key: str = field(default="", name="toets")
    c2000: str = ""
    available: bool = field(default=False, name="beschikbaar")
    speech: bool = field(default=False, name="spraak")
    urgent: bool = False


class Codes(Record, frozen=True, kw_only=True):
    statuses: tuple[Status, ...] = field(name="statussen")
    closing: dict[str, str] = field(name="afsluitcodes")
    assess_within_s: int = field(name="beoordeel_binnen")
    dispatch_within_s: int = field(name="koppel_binnen")
    duplicate_within_s: int = field(name="dubbel_binnen")
    duplicate_within_m: int = field(name="dubbel_meters")

    def status(self, typed: str) -> Status:
        for status in self.statuses:
            if typed and squash(typed) in map(squash, (status.abbreviation, status.name, status.key, status.c2000)):
                return status
        known = ", ".join(f"{one.abbreviation} ({one.key})" if one.key else one.abbreviation for one in self.statuses)
        raise UserError(f"'{typed[:20]}' is geen status; kies uit {known}.")

    def closing_code(self, typed: str) -> str:
        if typed.upper() not in self.closing:
            raise UserError(f"'{typed[:20]}' is geen afsluitcode; kies uit {', '.join(self.closing)}.")
        return typed.upper()


@cache
def codes() -> Codes:
    return read_toml(shipped("seeds") / "storing.toml", Codes)
