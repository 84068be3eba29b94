"""Risk objects, areas and their afspraken op locatie."""

import re
from contextlib import suppress
from datetime import date

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.references import class_in
from meldhulp.region.importers.common import COORDINATES, point_in, records
from meldhulp.region.model import Appointment, Area, RiskObject
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row
from meldhulp.text import squash

_SITE = {"risks": ["risicofactoren"], "classes": ["classificaties"], "priority": ["prioriteit"], "steps": ["procedure"]}
OBJECTS = Layout(
    {
        "name": ["objectnaam"],
        "kind": ["objecttype"],
        "street": ["straat"],
        "number": ["huisnummer"],
        "town": ["plaats"],
    },
    {"postcode": ["postcode"], **COORDINATES, **_SITE},
)
AREAS = Layout(
    {"name": ["gebied"], "town": ["plaats"]},
    {"postcodes": ["postcodes"], "streets": ["straten"], "stations": ["kazernevolgorde"], **_SITE},
)
APPOINTMENTS = Layout({"site": ["locatie"], "text": ["afspraak"]}, {"start": ["van"], "end": ["tot en met", "tot"]})

_POSTCODE = re.compile(r"[0-9]{4}[A-Z]{0,2}")
_DUTCH_DATE = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})")


def read_objects(source: Source, catalogue: Catalogue | None) -> tuple[RiskObject, ...] | None:
    def read(row: Row) -> RiskObject:
        return RiskObject(
            name=row.required("name", "de naam van het object"),
            kind=row["kind"],
            street=row["street"],
            number=row["number"],
            postcode=_postcode(row, row["postcode"]) if row["postcode"] else "",
            town=row.required("town", "de plaats"),
            point=point_in(row),
            risks=row.listed("risks"),
            classes=_classes(row, catalogue),
            priority=_priority(row),
            steps=row.listed("steps"),
        )

    return records(source, OBJECTS, read, lambda one: squash(f"{one.name}|{one.street}|{one.number}|{one.town}"))


def read_areas(source: Source, catalogue: Catalogue | None) -> tuple[Area, ...] | None:
    def read(row: Row) -> Area:
        if not (row["town"] or row["postcodes"] or row["streets"]):
            raise row.refuse("het gebied heeft geen plaats, postcodes of straten")
        return Area(
            name=row.required("name", "de naam van het gebied"),
            town=row["town"],
            postcodes=tuple(_postcode(row, cell) for cell in row.listed("postcodes", "[|,]")),
            streets=row.listed("streets"),
            stations=row.listed("stations"),
            risks=row.listed("risks"),
            classes=_classes(row, catalogue),
            priority=_priority(row),
            steps=row.listed("steps"),
        )

    return records(source, AREAS, read, lambda area: (squash(area.name), squash(area.town)))


def read_appointments(source: Source) -> tuple[Appointment, ...] | None:
    def read(row: Row) -> Appointment:
        start, end = _date(row, "start"), _date(row, "end")
        if start and end and end < start:
            raise row.refuse("de afspraak eindigt voordat ze begint")
        site, text = row.required("site", "de locatie"), row.required("text", "de afspraak")
        return Appointment(site=site, text=text, start=start, end=end)

    return records(source, APPOINTMENTS, read, lambda appointment: appointment, may_be_empty=True)


def _classes(row: Row, catalogue: Catalogue | None) -> tuple[str, ...]:
    """Without a catalogue they stay as written, and so hold for no call."""
    return tuple(class_in(catalogue, row, name).key if catalogue else name for name in row.listed("classes"))


def _priority(row: Row) -> str:
    if row["priority"] and not row["classes"]:
        raise row.refuse("vul bij een prioriteit ook de classificaties in waarvoor ze geldt")
    return row.choice("priority", ("1", "2"), "prioriteit")


def _postcode(row: Row, cell: str) -> str:
    if not _POSTCODE.fullmatch(postcode := cell.replace(" ", "").upper()):
        raise row.refuse(f"'{cell[:20]}' is geen postcode")
    return postcode


def _date(row: Row, column: str) -> str:
    if not (cell := row[column]):
        return ""
    with suppress(ValueError):
        dutch = _DUTCH_DATE.fullmatch(cell)
        return (date(*map(int, reversed(dutch.groups()))) if dutch else date.fromisoformat(cell)).isoformat()
    raise row.refuse(f"'{cell[:20]}' is geen datum; schrijf dag-maand-jaar, zoals 31-12-2027")
