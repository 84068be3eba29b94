"""Puts scored classes in order, and judges whether the first one clearly leads."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Value
from meldhulp.search.rules import Score

MAX_CANDIDATES = 8
LEAST = 1.9
"""Fewer points than this is no result."""
SURE = 6.0

_LEAD = 1.0
_LEAD_OVER_MORE_URGENT = 1.6
_CLOSE = 2.0
_NAMED = 4.8
"""From here on, an incident is named rather than hinted at."""
_ANCESTOR_YIELDS = 2.5
_IN_SIGHT = 3
"""The places that a hurried centralist, and the compact window, will see."""


class Candidate(NamedTuple):
    entry: Entry
    why: str
    points: float = 0
    values: tuple[Value, ...] = ()
    """What it takes, beside the class, to say what a retired class said."""
    positions: frozenset[int] = frozenset()


class Verdict(NamedTuple):
    candidates: Sequence[Candidate]
    sure: bool = False
    rivals: tuple[Entry, ...] = ()
    """The candidates too close to the first to dismiss."""


class Ranker:
    def __init__(self, catalogue: Catalogue) -> None:
        self.targets = {key: target for key in catalogue.entries if (target := catalogue.resolve(key))}
        self._urgency: dict[str, list[int]] = {}
        self._prior: dict[str, float] = {}
        for entry in catalogue.live:
            figures = (catalogue.figure(entry, "fire"), catalogue.figure(entry, "police"))
            levels = self._urgency[entry.key] = [int(f.value) if f and f.value.isdigit() else 3 for f in figures]
            # Hundredths of a point: call frequency and urgency break ties, and do no more.
            self._prior[entry.key] = 0.03 * math.log10(1 + entry.calls) + 0.02 * sum(5 - level for level in levels)

    def order(self, scores: Mapping[str, Score], as_typed: Mapping[int, str]) -> list[Candidate]:
        ranked = sorted(
            (-score.points - self._prior[target.entry.key], key)
            for key, score in scores.items()
            if score.points >= LEAST and (target := self.targets.get(key))
        )
        found: dict[str, Candidate] = {}
        for negative_points, key in ranked[: 2 * MAX_CANDIDATES]:
            (entry, values), positions = self.targets[key], scores[key].positions
            if entry.key not in found:
                found[entry.key] = Candidate(entry, _why(positions, as_typed), -negative_points, values, positions)
        return list(found.values())

    def judge(self, ranked: list[Candidate]) -> Verdict:
        if not ranked:
            return Verdict(())
        first, *rest = ranked
        # An ancestor says the same, less precisely. It is no rival, and it makes way for those who are.
        rest.sort(key=lambda other: _ANCESTOR_YIELDS * first.entry.falls_under(other.entry) - other.points)
        others = [other for other in rest if not first.entry.falls_under(other.entry)]
        rivals = [other for other in others if first.points - other.points < _CLOSE]
        sure = first.points >= SURE and not any(
            first.points - other.points < (_LEAD_OVER_MORE_URGENT if self._only_is(1, other, first) else _LEAD)
            for other in rivals
        )
        if second := next((other for other in others if self._is_second_emergency(other, first)), None):
            rest.insert(min(rest.index(second), _IN_SIGHT - 2), rest.pop(rest.index(second)))
            sure, rivals = False, [second, *(other for other in rivals if other is not second)]
        return Verdict([first, *rest], sure, () if sure else tuple(other.entry for other in rivals))

    def judge_terms(self, typed: list[Candidate], ranked: list[Candidate]) -> Verdict:
        """A term wins, but not with confidence when the rest of the line names a more urgent kind of the same."""
        first = typed[0]
        rest = [other for other in ranked if all(other.entry is not term.entry for term in typed)]
        doubts = [
            other
            for other in rest[:1]
            if other.points >= SURE and other.entry.falls_under(first.entry) and self._only_is(1, other, first)
        ]
        rivals = tuple(other.entry for other in (*typed[1:], *doubts))
        return Verdict([*typed, *rest], not rivals, rivals)

    def _is_second_emergency(self, other: Candidate, first: Candidate) -> bool:
        """Words that the first leaves unexplained name something more urgent: "ruzie, en er is brand"."""
        return (
            other.points >= _NAMED
            and other.entry.path[0] != first.entry.path[0]
            and other.positions.isdisjoint(first.positions)
            and (self._only_is(1, other, first) or self._only_is(2, other, first))
        )

    def _only_is(self, level: int, one: Candidate, other: Candidate) -> bool:
        """Whether `one` has this priority for a discipline for which `other` is less urgent."""
        pairs = zip(self._urgency[one.entry.key], self._urgency[other.entry.key], strict=True)
        return any(mine == level < theirs for mine, theirs in pairs)


def _why(positions: Iterable[int], as_typed: Mapping[int, str]) -> str:
    """The words that found a class, neighbours kept together."""
    runs: list[str] = []
    previous = -2
    for position in sorted(as_typed.keys() & positions):
        if position == previous + 1:
            runs[-1] += " " + as_typed[position]
        else:
            runs.append(as_typed[position])
        previous = position
    return ", ".join(dict.fromkeys(runs)) or "parserterm"
