"""Ties a matrix's rules to a catalogue, and says which of them hold for a call."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.merge_entries import EntryMerger
from meldhulp.catalogue.model import Characteristic, Kind, Value
from meldhulp.region.locator import Place, area_name
from meldhulp.region.model import NeedRule, RuleKind
from meldhulp.text import squash

_RANGE = re.compile(r"\(? ?([0-9]{1,6})(?: ?(-) ?([0-9]{1,6})?)? ?\)?")
_ANY_NUMBER = range(1, 10**6)
_PLACE_KINDS = ("area", "risk", "object_type", "object")
"""From wide to narrow."""


class Condition(NamedTuple):
    name: str
    wanted: str | range
    """An empty text stands for any value."""

    def met_by(self, values: Collection[Value]) -> bool:
        given = [value.value for value in values if value.name == self.name and value.value]
        if isinstance(self.wanted, range):
            return any(one.isdecimal() and int(one) in self.wanted for one in given)
        return any(self.wanted in ("", one) for one in given)

    def implies(self, other: "Condition") -> bool:
        if isinstance(self.wanted, range) and isinstance(other.wanted, range):
            return self.name == other.name and self.wanted[0] in other.wanted and self.wanted[-1] in other.wanted
        return self.name == other.name and other.wanted in ("", self.wanted)


class Situation(NamedTuple):
    scope: frozenset[str]
    values: Collection[Value]
    places: frozenset[tuple[str, str]]
    tailored: bool


def places_of(place: Place | None) -> frozenset[tuple[str, str]]:
    if not place:
        return frozenset()
    return frozenset(
        [
            *(("area", area_name(area.name)) for area in place.areas),
            *(("risk", squash(risk)) for site in place.sites for risk in site.risks),
            *(("object_type", squash(one.kind)) for one in place.objects),
            *(("object", squash(one.name)) for one in place.objects),
        ]
    )


def places_named(rule: NeedRule) -> frozenset[tuple[str, str]]:
    names = (area_name(rule.area), squash(rule.risk), squash(rule.object_type), squash(rule.object))
    return frozenset((kind, name) for kind, name in zip(_PLACE_KINDS, names, strict=True) if name)


@dataclass(frozen=True, eq=False)
class BoundRule:
    written: NeedRule
    key: str = ""
    conditions: frozenset[Condition] = frozenset()
    places: frozenset[tuple[str, str]] = frozenset()

    @property
    def title(self) -> str:
        return title_of(self.written)

    def holds(self, situation: Situation) -> bool:
        return (
            (not self.key or self.key in situation.scope)
            and self.places <= situation.places
            and (situation.tailored or self.written.kind is not RuleKind.TAILORED)
            and all(condition.met_by(situation.values) for condition in self.conditions)
        )

    def outranks(self, other: "BoundRule") -> bool:
        """Whether this is the more specific of two rules that both hold. Often neither is."""
        return self._at_least(other) and not other._at_least(self)

    def _at_least(self, other: "BoundRule") -> bool:
        if not all(any(mine.implies(theirs) for mine in self.conditions) for theirs in other.conditions):
            return False
        if self._narrowness != other._narrowness:
            return self._narrowness > other._narrowness
        return self.places >= other.places and self._depth >= other._depth

    @property
    def _narrowness(self) -> int:
        return max((_PLACE_KINDS.index(kind) for kind, _ in self.places), default=-1)

    @property
    def _depth(self) -> tuple[int, bool]:
        return len(self.written.path), self.written.kind is RuleKind.TAILORED


def title_of(rule: NeedRule) -> str:
    tailored = "uitruk op maat" * (rule.kind is RuleKind.TAILORED)
    named = (
        " › ".join(rule.path[-2:]),
        *rule.conditions,
        rule.area,
        rule.risk,
        rule.object_type,
        rule.object,
        tailored,
    )
    return " + ".join(filter(None, named)) or "elke melding"


def units_text(units: dict[str, int], separator: str = ", ") -> str:
    return separator.join(f"{count} {name}" for name, count in units.items())


class Matrix:
    def __init__(self, rules: Iterable[NeedRule], catalogue: Catalogue) -> None:
        self.rules: list[BoundRule] = []
        self.problems: list[str] = []
        """Rules that can never hold, or that disagree. None of them is dropped from the store."""
        self._catalogue = catalogue
        self._classes = EntryMerger(catalogue.content.entries, catalogue.content.versions)
        self._characteristics = {squash(name): item for name, item in catalogue.characteristics.items()}
        earlier: dict[object, NeedRule] = {}
        for rule in rules:
            try:
                bound = self._bind(rule)
            except LookupError as unknown:
                self._report(rule, f"{unknown}; de regel geldt pas als de catalogus dat kent")
                continue
            first = earlier.setdefault((bound.key, bound.conditions, bound.places, rule.kind), rule)
            if first.units != rule.units:
                self._report(
                    rule, f"strijdig met rij {first.row} ({units_text(first.units)}); het hoogste aantal geldt"
                )
            elif first is not rule:
                continue  # GMS repeats a combination for each of its members.
            elif not (rule.units or rule.consult or rule.note):
                self._report(rule, "vraagt geen enkele eenheid")
            self.rules.append(bound)

    def holding(self, situation: Situation) -> list[BoundRule]:
        return [rule for rule in self.rules if rule.holds(situation)]

    def _report(self, rule: NeedRule, problem: str) -> None:
        self.problems.append(f"Inzetregel in rij {rule.row} ({title_of(rule)}): {problem}.")

    def _bind(self, rule: NeedRule) -> BoundRule:
        entry = self._classes.find(rule.path) if rule.path else None
        if rule.path and (
            not entry or (entry.retired and entry.key not in self._catalogue.content.versions.successors)
        ):
            raise LookupError(f"de classificatie {' > '.join(rule.path)} is onbekend")
        conditions = frozenset(map(self._condition, rule.conditions))
        return BoundRule(rule, entry.key if entry else "", conditions, places_named(rule))

    def _condition(self, written: str) -> Condition:
        """GMS writes name and value with only a space between them, so the longest known name counts."""
        text = squash(written)
        for end in [len(text), *reversed([match.start() for match in re.finditer("[ :(]", text)])]:
            if item := self._characteristics.get(text[:end]):
                return Condition(item.name, self._wanted(item, text[end:].lstrip(": ")))
        raise LookupError(f"de karakteristiek '{written}' is onbekend")

    def _wanted(self, item: Characteristic, text: str) -> str | range:
        if item.kind is Kind.NUMBER:
            if not text:
                return _ANY_NUMBER
            if match := _RANGE.fullmatch(text):
                numbers = range(int(match[1]), int(match[3] or (_ANY_NUMBER[-1] if match[2] else match[1])) + 1)
                if numbers:
                    return numbers
        elif not text and item.kind is not Kind.YES_NO:
            return ""
        elif value := self._catalogue.find_value(item.name, text or "ja"):
            return value.value
        raise LookupError(f"{item.name} heeft geen waarde '{text}'")
