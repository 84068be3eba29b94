"""The workbook's sheets Karakteristieken (one row a value) and Hints-tabblad."""

from typing import Literal

from msgspec.structs import replace

from meldhulp.catalogue.importers.common import CHANGE, QUEUE_PRIORITIES, live_rows, term_in, text_in
from meldhulp.catalogue.model import Characteristic, Kind, Option
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row
from meldhulp.text import squash

LAYOUT = Layout(
    {"name": ["NAAM"], "kind": ["TYPE"], "value": ["WAARDE"]},
    {"term": ["Primaire parser"], "pager": ["Pagertekst BRW"], "priority": ["Basis prio inzet brw*"], **CHANGE},
)
_HINTS_LAYOUT = Layout({"name": ["VRAAG_KAR_NAAM"], "tab": ["TAB_NAAM"]}, CHANGE)
_KINDS = {
    "Getal": Kind.NUMBER,
    "Ja/Nee": Kind.YES_NO,
    "Enkelvoudige opsom": Kind.ONE_OF,
    "Meervoudige opsom": Kind.SEVERAL_OF,
    "Vrije tekst": Kind.TEXT,
}
_RAISING: dict[str, Literal["", "1", "2"]] = {"": "", "1": "1", "2": "2", "3": "", "4": "", "5": ""}


def read(source: Source) -> tuple[Characteristic, ...]:
    table = source.table(LAYOUT)
    found: dict[str, Characteristic] = {}
    for row in live_rows(table) if table else ():
        if not row["name"]:
            raise row.refuse("de naam van de karakteristiek ontbreekt")
        kind = _KINDS.get(row.choice("kind", list(_KINDS), "type karakteristiek"))
        if not kind:
            raise row.refuse(f"het type van {row['name']} ontbreekt")
        item = found.setdefault(squash(row["name"]), Characteristic(name=row["name"], kind=kind, file=source.name))
        if item.kind is not kind:
            raise row.refuse(f"{item.name} staat er eerder in met een ander type")
        if kind in (Kind.NUMBER, Kind.TEXT):
            item = replace(item, term=term_in(row["term"]))
        elif row["value"] and not row["value"].startswith("<"):  # <regionaal invullen>
            item = _with_option(item, row)
        found[squash(item.name)] = item
    return tuple(found.values())


def read_hints(source: Source) -> dict[str, str]:
    table = source.table(_HINTS_LAYOUT)
    return {row["name"]: row["tab"] for row in live_rows(table) if row["name"]} if table else {}


def _with_option(item: Characteristic, row: Row) -> Characteristic:
    priority = _RAISING[row.choice("priority", QUEUE_PRIORITIES, "prioriteit")]
    option = Option(value=row["value"], term=term_in(row["term"]), pager=text_in(row["pager"]), priority=priority)
    for earlier in item.options:
        if squash(earlier.value) == squash(option.value):
            if earlier.priority != option.priority:
                raise row.refuse(f"{item.name}: {option.value} staat er eerder in met een andere prioriteit")
            return item
    return replace(item, options=(*item.options, option))
