"""Gathers a call's karakteristieken from terms, answers and free text."""

from collections import defaultdict
from collections.abc import Iterable

from meldhulp.advice.model import SetBy, Setting
from meldhulp.advice.priority import decide, rank
from meldhulp.advice.questions import Outcome
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Kind, Value
from meldhulp.search.engine import Result


def gather(
    catalogue: Catalogue, result: Result, outcome: Outcome | None, dismissed: Iterable[Value]
) -> tuple[Setting, ...]:
    """Where only one value fits, a term goes before an answer, and an answer before the text."""
    found: dict[Value | str, Setting] = {}

    def slot(value: Value) -> Value | str:
        characteristic = catalogue.characteristics.get(value.name)
        return value if not characteristic or characteristic.kind is Kind.SEVERAL_OF else value.name

    for typed in result.line.terms:
        for value in typed.values:
            if value.value or slot(value) not in found:
                found[slot(value)] = Setting(value=value, set_by=SetBy.TERM, words=typed.text)
    away = set(dismissed)
    if outcome:
        stated = [
            (Value(*pair), SetBy.ANSWER) for one in reversed(outcome.answered) for pair in one.answer.values.items()
        ]
        stated += [(value, SetBy.CLASS) for value in outcome.values]
        if not any(typed.term.key == outcome.entry.key for typed in result.line.terms):
            # GMS will set these too, when it gets the class's term.
            stated += [(value, SetBy.CLASS) for value in catalogue.implied_by(outcome.entry)]
        for value, set_by in stated:
            if value not in away:
                found.setdefault(slot(value), Setting(value=value, set_by=set_by))

    scope = catalogue.scope(outcome.entry, [one.value for one in found.values()]) if outcome else frozenset()
    read: dict[Value | str, list[Setting]] = defaultdict(list)
    for value, words, where in result.readings:
        taken = found.get(slot(value))
        if value not in away and where.holds_in(scope) and not (taken and taken.value.value):
            read[slot(value)].append(Setting(value=value, set_by=SetBy.TEXT, words=words))
    found |= {key: options[-1] for key, options in read.items()}
    for key, options in read.items():
        if outcome and len({option.value for option in options}) > 1:
            others = [setting.value for other, setting in found.items() if other != key]
            found[key] = _most_urgent(catalogue, outcome.entry, others, options)
    return tuple(found.values())


def _most_urgent(catalogue: Catalogue, entry: Entry, others: list[Value], options: list[Setting]) -> Setting:
    """A text can say both ("één niet bekneld, één bekneld"). Then the worse holds, or else the later."""

    def urgency(setting: Setting) -> int:
        fire = decide(catalogue, entry, [*others, setting.value]).fire
        option = catalogue.option(setting.value)
        return 2 * (rank(fire.figure.value) if fire else 10) - bool(option and option.priority)

    return min(reversed(options), key=urgency)
