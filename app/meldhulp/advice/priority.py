"""The priority of a call: the class's own, then answers, then karakteristieken, and last the centralist's choice."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from meldhulp.advice.model import NO_TURNOUT, UNDECIDED, Given, Priority, Ruling
from meldhulp.advice.wording import ORIGINS, base_reason, label
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Figure, Origin, PriorityRule, Value

_ANY = "*"
_LOWEST_QUEUE = "3"


def rank(priority: str) -> int:
    """Lower is more urgent. NTBP is no number, but anything with urgency outranks it."""
    return int(priority) if priority.isdigit() else 8 if priority == UNDECIDED else 9


def decide(
    catalogue: Catalogue,
    entry: Entry,
    values: Collection[Value],
    answers: Sequence[Given] = (),
    fire_override: str = "",
    police_override: str = "",
    local: Iterable[Ruling] = (),
) -> Priority:
    """`local` is what the risk objects and areas at the call's place give."""
    base = catalogue.figure(entry, "fire")
    # A place raises the base. An answer knows more than the base does, so "zeker geen brand" still holds there.
    bases = filter(None, (_plain(base), *local))
    fire = _answered(answers) or min(bases, key=lambda ruling: rank(ruling.figure.value), default=None)
    for raised in _raises(catalogue, catalogue.scope(entry, values), values):
        # "Geen uitruk" is a decision. Only danger to life overrules it.
        declined = fire and fire.figure.value == NO_TURNOUT and fire.figure is not base and raised.figure.value != "1"
        if not declined and (not fire or rank(raised.figure.value) < rank(fire.figure.value)):
            fire = raised
    fire = _overridden(fire, base, fire_override)
    police = catalogue.figure(entry, "police")

    queue = catalogue.figure(entry, "fire_gms")
    fire_gms = queue.value if queue else None
    if fire and fire.base:
        fire_gms = fire.figure.value if fire.figure.value.isdigit() else max(fire_gms or "", _LOWEST_QUEUE)
    return Priority(
        fire=fire,
        fire_gms=fire_gms,
        police=_overridden(_plain(police), police, police_override),
        to_ask=catalogue.to_ask(entry) if fire and fire.figure.value == UNDECIDED else "",
    )


def _plain(figure: Figure | None) -> Ruling | None:
    return Ruling(figure=figure, reason=base_reason(figure)) if figure else None


def _overridden(advised: Ruling | None, base: Figure | None, override: str) -> Ruling | None:
    if override:
        figure = Figure(value=override, origin=Origin.CENTRALIST)
        return Ruling(
            figure=figure,
            reason="eigen keuze van de centralist",
            base=base,
            advised=advised.figure if advised else None,
        )
    if advised and base and advised.figure is not base:
        if advised.figure.value == base.value:
            return _plain(base)
        return Ruling(figure=advised.figure, reason=advised.reason, base=base)
    return advised


def _answered(answers: Sequence[Given]) -> Ruling | None:
    """The most urgent that any answer gives, so that the order of the questions does not matter."""
    rulings = []
    turnout = any(given.answer.turnout for given in answers)
    for given in answers:
        if value := given.answer.priority or (NO_TURNOUT if given.answer.turnout is False and not turnout else ""):
            origin = given.question.origin
            reason = f"uitvraag: {given.question.text} {given.answer.text} ({ORIGINS[origin]})"
            rulings.append(Ruling(figure=Figure(value=value, origin=origin), reason=reason))
    return min(rulings, key=lambda ruling: rank(ruling.figure.value), default=None)


def _raises(catalogue: Catalogue, scope: frozenset[str], values: Collection[Value]) -> Iterator[Ruling]:
    if not values:
        return
    rules = [rule for rule in catalogue.content.priority_rules if rule.holds_in(scope) and _met(rule, values)]
    ceiling = max((rule for rule in rules if rule.ceiling), key=lambda rule: rule.priority, default=None)
    found: list[tuple[str, Origin, str]] = []
    for value in values:
        if (option := catalogue.option(value)) and option.priority:
            origin = Origin.IMPORTED if catalogue.characteristics[value.name].file else Origin.LMC
            found.append((option.priority, origin, f"verhoogd door {label(value)}"))
    found += [(rule.priority, rule.origin, rule.reason) for rule in rules if not rule.ceiling]
    for priority, origin, reason in found:
        if ceiling and priority < ceiling.priority:
            priority, origin, reason = ceiling.priority, ceiling.origin, f"{reason}; {ceiling.reason}"
        yield Ruling(figure=Figure(value=priority, origin=origin), reason=f"{reason} ({ORIGINS[origin]})")


def _met(rule: PriorityRule, values: Collection[Value]) -> bool:
    def tests(conditions: Mapping[str, tuple[str, ...]]) -> Iterator[bool]:
        for name, wanted in conditions.items():
            yield any(
                value.value in wanted or (_ANY in wanted and value.value not in ("", "0"))
                for value in values
                if value.name == name
            )

    return all(tests(rule.all_of)) and (not rule.any_of or any(tests(rule.any_of))) and not any(tests(rule.unless))
