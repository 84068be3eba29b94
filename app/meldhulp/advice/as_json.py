"""The JSON of the command line. It is a contract: it may gain keys, and never loses one."""

from meldhulp.advice.model import Advice, Priority, Ruling
from meldhulp.advice.priority import decide
from meldhulp.advice.wording import ORIGINS, why_wanted
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Origin
from meldhulp.region.locator import Place
from meldhulp.region.model import Address

Json = dict[str, object]


def advice_json(advice: Advice) -> Json:
    return {
        "text": advice.text,
        "candidates": [{**_names(candidate.entry), "why": candidate.why} for candidate in advice.candidates],
        "sure": advice.sure,
        "priority": _priority(advice.priority) if advice.priority else None,
        "characteristics": [{"name": one.value.name, "value": one.value.value} for one in advice.settings],
        "unknown_terms": [doubt.text for doubt in advice.unknown_terms],
        "procedure": [step.text for step in advice.steps],
        "need": advice.need.counts,
        "need_reasons": {one.type: why_wanted(one) for one in advice.need.units},
        "need_notes": [note for note in (advice.need.warning, *advice.need.notes) if note],
        "remark": advice.entry.remark if advice.entry else "",
        "consult": advice.need.consult,
        "location": _place(advice.place) if advice.place else None,
        "line": advice.line,
    }


def address_json(address: Address) -> Json:
    names = ("street", "number", "postcode", "town", "municipality", "object", "uses", "bag_id")
    return {name: getattr(address, name) for name in names}


def entry_json(catalogue: Catalogue, entry: Entry) -> Json:
    return {
        **_names(entry),
        "description": entry.description,
        "description_source": entry.description_file or ORIGINS[Origin.STARTER],
        "priority": _priority(decide(catalogue, entry, ())),
    }


def _place(place: Place) -> Json:
    return {
        "text": place.text,
        "address": address_json(place.address) if place.address else None,
        "objects": [one.name for one in place.objects],
        "areas": [area.name for area in place.areas],
        "appointments": [one.text for one in place.appointments],
        "doubt": place.doubt,
    }


def _names(entry: Entry) -> Json:
    return {"code": entry.code, "path": list(entry.path), "term": entry.term}


def _priority(priority: Priority) -> Json:
    leading = priority.fire or priority.police
    return {
        "fire": _value(priority.fire),
        "fire_gms": priority.fire_gms,
        "police": _value(priority.police),
        "reason": leading.reason if leading else "geen bron geeft een prioriteit",
    }


def _value(ruling: Ruling | None) -> str | None:
    return ruling.figure.value if ruling else None
