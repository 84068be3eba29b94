"""Turns the advice on screen into what the journal keeps of it."""

from msgspec.structs import replace

from meldhulp.advice.model import Advice, Call
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Kind, Value
from meldhulp.journal.events import Assessment, Details


def assess(catalogue: Catalogue, country: str, call: Call, advice: Advice) -> tuple[Assessment, Details]:
    def is_free_text(value: Value) -> bool:
        item = catalogue.characteristics.get(value.name)
        return not item or item.kind is Kind.TEXT

    values = [setting.value for setting in advice.settings]
    entry, priority, place = advice.entry, advice.priority, advice.place
    assessment = Assessment(country=country, values=tuple(value for value in values if not is_free_text(value)))
    if entry and priority:
        assessment = replace(
            assessment,
            key=entry.key,
            code=entry.code,
            path=entry.path,
            sure=advice.sure,
            fire=priority.fire.figure.value if priority.fire else "",
            fire_gms=priority.fire_gms or "",
            police=priority.police.figure.value if priority.police else "",
            need=advice.need.counts,
            consult=advice.need.consult,
            pager=pager_text(catalogue, entry, values),
        )
    return assessment, Details(
        call=replace(call, incident="", seen=()),
        line=advice.line,
        location=place.text if place else "",
        address=place.address if place else None,
        values=tuple(filter(is_free_text, values)),
    )


def pager_text(catalogue: Catalogue, entry: Entry, values: list[Value]) -> str:
    """`(Middel BR) BR woning (dak)`: an opschaling before the class, other karakteristieken after it."""
    before, after = [], []
    for value in values:
        if (option := catalogue.option(value)) and option.pager:
            if catalogue.characteristics[value.name].pager_first:
                before.append(option.pager)
            else:
                after.append(option.pager.lower() if option.pager[2:].islower() else option.pager)
    own = entry.name if catalogue.content.profile.leaves_only else " ".join(entry.path[-2:])
    return " ".join(dict.fromkeys([*before, entry.pager or own, *after]))
