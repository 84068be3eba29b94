"""Scores classes by the concepts that a text names.

A rule such as `8: brand + woning|meubel + !oefening` has a strength and slots. `|` separates concepts that may fill a
slot, `!` marks a slot that must stay empty, and `geen:` before a concept asks for its denial.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, auto
from itertools import chain
from typing import NamedTuple

from meldhulp.errors import ContentError
from meldhulp.search.lexicon import Hit
from meldhulp.search.tokens import Token

DENIED = "geen:"
_BRACKETED = 0.7
"""On a pager the class stands outside the brackets."""
_BLOCKING = 0.58
_DOUBTED = 0.6
_MOST_WHEN_DOUBTED = 5.5
"""Enough to be seen and to unsettle a less urgent class, and too little to be sure."""
_PER_SUPPORTING_WORD = 0.45
_MOST_SUPPORT = 1.5
_PER_LATER_WORD = 0.004
"""All else being equal, a caller names the main thing first."""


class Rule(NamedTuple):
    key: str
    strength: float
    slots: tuple[frozenset[str], ...]
    absent: frozenset[str]


class Score(NamedTuple):
    points: float
    positions: frozenset[int]
    """The typed words that earned them."""


class _Role(IntEnum):
    """The part played by a concept that a rule wants absent."""

    BYSTANDER = auto()  # man ademt niet, hond blaft
    UNCLEAR = auto()  # reanimatie, let op de hond
    SUBJECT = auto()  # hond ademt niet


@dataclass(slots=True)
class _Evidence:
    """All that a text says for one concept."""

    quality: float = 0
    positions: frozenset[int] = frozenset()
    """The words of its best hit."""
    clause: int = 0
    mentions: dict[int, float] = field(default_factory=dict)
    """The first word of every hit, with its quality."""


def parse_rule(key: str, expression: str) -> Rule:
    strength, _, body = expression.partition(":")
    slots: list[frozenset[str]] = []
    absent: set[str] = set()
    for slot in body.replace(" ", "").split("+"):
        names = slot.removeprefix("!").split("|")
        if slot.startswith("!"):
            absent.update(names)
        else:
            slots.append(frozenset(names))
    if not strength.replace(".", "", 1).strip().isdecimal() or not slots or any("" in slot for slot in slots):
        raise ContentError(f"De zoekregel '{expression}' bij {key} heeft niet de vorm '8: begrip + begrip'.")
    return Rule(key, float(strength), tuple(slots), frozenset(absent))


class RuleScorer:
    def __init__(
        self, rules: Iterable[Rule], implied: Mapping[str, frozenset[str]], bystanders: Mapping[str, str]
    ) -> None:
        self._implied = implied
        self._bystanders = bystanders
        self._rules = list(rules)
        self._by_concept: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(self._rules):
            for concept in rule.slots[0]:
                self._by_concept[concept].append(number)

    def scores(self, hits: Iterable[Hit], tokens: Sequence[Token]) -> dict[str, Score]:
        """A class gets the points of its best rule, and a little for every other word that speaks for it."""
        evidence = self._evidence(hits, tokens)
        present = frozenset(evidence)
        blocking = {name for name, found in evidence.items() if found.quality >= _BLOCKING}
        best: dict[str, Score] = {}
        doubted: list[tuple[str, Score]] = []
        support: dict[str, dict[int, float]] = defaultdict(dict)
        for number in sorted({number for name in present for number in self._by_concept.get(name, ())}):
            rule = self._rules[number]
            if any(map(present.isdisjoint, rule.slots)):
                continue
            blockers = blocking & rule.absent
            if not blockers <= self._bystanders.keys():
                continue
            options = [[evidence[name] for name in slot & present] for slot in rule.slots]
            filled = [max(found, key=_rank) if len(found) > 1 else found[0] for found in options]
            score = _score(rule, filled)
            role = max((self._role(name, filled, evidence) for name in blockers), default=_Role.BYSTANDER)
            if role is _Role.BYSTANDER:
                for option in chain.from_iterable(options):
                    support[rule.key].update(option.mentions)
                if rule.key not in best or score.points > best[rule.key].points:
                    best[rule.key] = score
            elif role is _Role.UNCLEAR:
                doubted.append((rule.key, Score(min(_DOUBTED * score.points, _MOST_WHEN_DOUBTED), score.positions)))

        scores = {}
        for key, (points, positions) in best.items():
            if points:
                extra = {at: quality for at, quality in support[key].items() if at not in positions}
                points += min(_MOST_SUPPORT, _PER_SUPPORTING_WORD * sum(extra.values()))
                scores[key] = Score(points - _PER_LATER_WORD * min(sum(positions), 30), positions.union(extra))
        for key, score in doubted:
            if key not in scores or score.points > scores[key].points:
                scores[key] = score
        return scores

    def _role(self, name: str, event: Iterable[_Evidence], evidence: Mapping[str, _Evidence]) -> _Role:
        clauses = {found.clause for found in event}
        other = evidence.get(self._bystanders[name])
        if evidence[name].clause in clauses:
            return _Role.UNCLEAR if other else _Role.SUBJECT
        return _Role.BYSTANDER if other and other.clause in clauses else _Role.UNCLEAR

    def _evidence(self, hits: Iterable[Hit], tokens: Sequence[Token]) -> dict[str, _Evidence]:
        evidence: dict[str, _Evidence] = defaultdict(_Evidence)
        for hit in sorted(hits, key=lambda hit: (-hit.quality, -len(hit.indexes), hit.indexes)):
            first = tokens[hit.indexes[0]]
            quality = hit.quality * (_BRACKETED if first.bracketed else 1)
            positions = frozenset(tokens[index].position for index in hit.indexes)
            for name in self._implied[hit.concept]:
                found = evidence[DENIED + name if hit.denied else name]
                if not found.positions:
                    found.quality, found.positions, found.clause = quality, positions, first.clause
                elif found.positions.isdisjoint(positions) and first.position not in found.mentions:
                    # Two hints say more than one, but never as much as a plain word.
                    found.quality = max(found.quality, quality, min(0.85, 1 - (1 - found.quality) * (1 - quality / 2)))
                else:
                    continue
                found.mentions[first.position] = quality
        return evidence


def _score(rule: Rule, filled: Sequence[_Evidence]) -> Score:
    qualities = [found.quality for found in filled]
    points = rule.strength * (min(qualities) + sum(qualities) / len(qualities)) / 2
    return Score(points, frozenset().union(*(found.positions for found in filled)))


def _rank(evidence: _Evidence) -> tuple[float, int, int]:
    return evidence.quality, len(evidence.positions), -min(evidence.positions)
