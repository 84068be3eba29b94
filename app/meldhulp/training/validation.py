"""What is wrong with a scenario, in words for its author."""

import re
from collections.abc import Iterator

from meldhulp.advice.adviser import Adviser
from meldhulp.training.scenario import Incoming, Scenario

PLACEHOLDERS = ("adres", "straat", "nummer", "plaats")
_BRACES = re.compile(r"\{([^{}]*)\}")
_STATUSES = ("ut", "tp", "ir", "bs", "kz", "bd")


def problems(scenario: Scenario, adviser: Adviser) -> list[str]:
    """These keep it from being played. `adviser` is of the scenario's country."""
    found = ["De titel ontbreekt."] * (not scenario.title.strip()) + ["Er is geen melding."] * (not scenario.calls)
    for index, call in enumerate(scenario.calls):
        found += [f"Melding {call.id}: {problem}." for problem in _in_call(scenario, index, adviser)]
    for report in scenario.reports:
        if report.call not in {call.id for call in scenario.calls} or report.status not in _STATUSES:
            found.append(f"Status na {report.at} s: noem een bestaande melding, en een van {', '.join(_STATUSES)}.")
    return found


def outdated(scenario: Scenario, adviser: Adviser) -> list[str]:
    """Retired codes. The scenario still plays, with their successors."""
    catalogue = adviser.catalogue
    return [
        f"Melding {call.id}: de code {key} is vervallen; {target.entry.title} geldt ervoor."
        for call in scenario.calls
        for key in call.classes
        if (target := catalogue.resolve(key)) and target.entry.key != key
    ]


def _in_call(scenario: Scenario, index: int, adviser: Adviser) -> Iterator[str]:
    call, earlier = scenario.calls[index], scenario.calls[:index]
    if call.id in {one.id for one in earlier}:
        yield "die naam is al gebruikt"
    if earlier and call.at < earlier[-1].at:
        yield "ze komt eerder dan de melding ervoor"
    if not call.openings or not all(map(str.strip, call.openings)):
        yield "de melder zegt niets"
    for name in filter(None, (call.follows, call.duplicate_of)):
        if name not in {one.id for one in earlier}:
            yield f"er is geen eerdere melding {name}"
    if not call.classes and not call.duplicate_of:
        yield "er is geen goede classificatie ingevuld"
    yield from (f"de code {key} bestaat niet" for key in call.classes if not adviser.catalogue.resolve(key))
    for name, value in call.values.items():
        if not adviser.catalogue.find_value(name, value):
            yield f"de karakteristiek {name}: {value} bestaat niet"
    yield from (
        f"de kernvraag '{topic}' heeft geen antwoord" for topic in call.key_questions if topic not in call.answers
    )
    yield from _in_location(call, scenario.first_of(call), adviser)


def _in_location(call: Incoming, first: Incoming, adviser: Adviser) -> Iterator[str]:
    if call.address and not adviser.region.locator.find(call.address).exact:
        yield f"'{call.address}' is niet precies één adres of object"
    for name in _BRACES.findall(" ".join((*call.openings, *call.answers.values()))):
        if name not in PLACEHOLDERS:
            yield f"{{{name}}} bestaat niet; kies uit {', '.join(PLACEHOLDERS)}"
        elif not (call.address or first.address):
            yield f"{{{name}}} vraagt een adres"
