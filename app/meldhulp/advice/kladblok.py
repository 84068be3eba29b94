"""The line that goes to the GMS kladblok.

GMS has no term for a priority or a unit. A choice that the terms alone would not give travels as a remark in brackets,
which GMS keeps as text and meldhulp reads back.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from meldhulp.advice.model import NO_TURNOUT, Given, Need, Priority, Ruling, Setting
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry
from meldhulp.text import one_line

_REMARK = re.compile(
    r"\[(?:prio (?P<fire>[1-3])|prio politie (?P<police>[1-5])|(?P<none>geen uitruk)"
    r"|(?P<sign>extra|zonder) (?P<count>[0-9]{1,2}) (?P<unit>[^\[\]]+)"
    r"|(?P<explanation>(?:reden|uitvraag): [^\[\]]*))\]",
    re.IGNORECASE,
)
_NO_BRACKETS = str.maketrans("[]", "()")


class Remarks(NamedTuple):
    text: str
    """The line with the remarks blanked out."""
    fire: str
    police: str
    unit_changes: dict[str, int]
    explanations: list[str]


def read_remarks(text: str) -> Remarks:
    fire = police = ""
    changes: dict[str, int] = {}
    said = []
    for match in _REMARK.finditer(text):
        if match["unit"]:
            changes[match["unit"].strip()] = int(match["count"]) * (1 if match["sign"].lower() == "extra" else -1)
        if match["explanation"]:
            said.append(one_line(match["explanation"]))
        fire = match["fire"] or (NO_TURNOUT if match["none"] else fire)
        police = match["police"] or police
    return Remarks(_REMARK.sub(lambda match: ",".ljust(len(match[0])), text), fire, police, changes, said)


def without_priorities(text: str) -> str:
    return _REMARK.sub(lambda match: "" if match["fire"] or match["police"] or match["none"] else match[0], text)


def terms_for(catalogue: Catalogue, entry: Entry | None, settings: Iterable[Setting]) -> list[str]:
    terms = [entry.term] if entry else []
    implied = catalogue.implied_by(entry) if entry else ()
    for setting in settings:
        if setting.value in implied:
            continue
        option = catalogue.option(setting.value)
        characteristic = catalogue.characteristics.get(setting.value.name)
        if option and option.term:
            terms.append(option.term)
        elif characteristic and characteristic.term and not characteristic.options:
            terms.append(f"{characteristic.term} {setting.value.value}".strip())
        elif setting.words.startswith("-"):
            terms.append(setting.words)
    return list(dict.fromkeys(terms))


def remarks_for(actual: Priority, from_terms: Priority) -> list[str]:
    remarks = []
    if (fire := _value(actual.fire)) != _value(from_terms.fire):
        remarks.append("[geen uitruk]" if fire == NO_TURNOUT else f"[prio {fire}]")
    if (police := _value(actual.police)) != _value(from_terms.police):
        remarks.append(f"[prio politie {police}]")
    return remarks


def unit_remarks(need: Need) -> list[str]:
    changed = (one for one in need.units if one.change)
    return [_remark(f"{'extra' if one.change > 0 else 'zonder'} {abs(one.change)} {one.type}") for one in changed]


def explanations(typed: Remarks, answered: Iterable[Given], reason: str) -> list[str]:
    """For whoever reads the kladblok: the answers that no term carries, and why the centralist chose otherwise."""
    said = [
        f"uitvraag: {one.question.text} {one.answer.text}"
        for one in answered
        if not (one.answer.key or one.answer.values)
    ]
    reasons = [f"reden: {reason.strip()}"] if reason.strip() else []
    return list(dict.fromkeys(_remark(text) for text in (*typed.explanations, *said, *reasons)))


def _remark(text: str) -> str:
    return f"[{text.translate(_NO_BRACKETS)}]"


def _value(ruling: Ruling | None) -> str:
    return ruling.figure.value if ruling else ""
