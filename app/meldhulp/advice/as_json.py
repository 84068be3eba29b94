"""The JSON of the command line. It is a contract: it may gain keys, and never loses one."""

from meldhulp.advice.model import Advice, Priority, Ruling
from meldhulp.advice.priority import decide
from meldhulp.advice.wording import ORIGINS
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Origin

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
        "line": advice.line,
    }


def entry_json(catalogue: Catalogue, entry: Entry) -> Json:
    return {
        **_names(entry),
        "description": entry.description,
        "description_source": entry.description_file or ORIGINS[Origin.STARTER],
        "priority": _priority(decide(catalogue, entry, ())),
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
