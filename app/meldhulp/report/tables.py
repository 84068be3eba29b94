"""The circular's code tables, and the incident types that its rules name."""

from functools import cache

from msgspec import field

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Record
from meldhulp.catalogue.seeds import profile_folder, read_toml

COUNTRY = "be"
Codes = dict[str, str]


class TypeRules(Record, frozen=True, kw_only=True):
    """Each is a list of codes, which stand for everything under them too."""

    building: tuple[str, ...] = field(name="gebouwtype_verplicht")
    vehicle: tuple[str, ...] = field(name="voertuigtype_verplicht")
    weather: tuple[str, ...] = field(name="weer_verplicht")
    fire: tuple[str, ...] = field(name="brand")
    no_fire: tuple[str, ...] = field(name="zonder_brandoorzaak")
    by_sex: tuple[str, ...] = field(name="per_geslacht")
    logistics: tuple[str, ...] = field(name="logistiek")
    only_established: tuple[str, ...] = field(name="alleen_vastgesteld")
    turned_back: tuple[str, ...] = field(name="afgebroken")
    in_vain: tuple[str, ...] = field(name="onverrichter_zake")
    lift: tuple[str, ...]
    door: tuple[str, ...] = field(name="deur")


class Tables(Record, frozen=True, kw_only=True):
    rules: TypeRules = field(name="regels")
    roles: Codes = field(name="inzetrollen")
    buildings: Codes = field(name="gebouwen")
    actions: Codes = field(name="acties")
    vehicles: Codes = field(name="voertuigen")
    causes: Codes = field(name="brandoorzaken")
    aggression: Codes = field(name="agressie")
    vehicle_types: Codes = field(name="voertuigtypes")
    weather: Codes = field(name="weer")
    centres: Codes = field(name="noodcentrales")
    zones: Codes


@cache
def tables() -> Tables:
    return read_toml(profile_folder(COUNTRY) / "verslag.toml", Tables)


def incident_types(catalogue: Catalogue) -> Codes:
    """Table 1: only full codes can stand in a report."""
    return {entry.code: entry.name for entry in catalogue.walk() if len(entry.path) == 3}


def among(code: str, codes: tuple[str, ...]) -> bool:
    return any(f"{code}.".startswith(f"{one}.") for one in codes)
