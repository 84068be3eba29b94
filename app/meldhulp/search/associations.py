"""Guesses for a text that meets no rule in full: the classes whose rules and descriptions share its rarer words."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from meldhulp.catalogue.model import Entry
from meldhulp.search.lexicon import Hit
from meldhulp.search.rules import Rule, Score
from meldhulp.search.tokens import Grammar, Token
from meldhulp.text import words

_STEM = 6
"""Words that agree in this many letters count as one."""
_CONCEPT_WEIGHT = 0.7
_DESCRIPTION_WEIGHT = 0.42
_MOST_POINTS = 4.5
"""Well short of sure."""
_COMMON = 80
"""What points to this many classes says nothing about any."""


class Associations:
    def __init__(
        self, rules: Iterable[Rule], entries: Iterable[Entry], implied: Mapping[str, frozenset[str]], grammar: Grammar
    ) -> None:
        self._implied = implied
        by_concept: dict[str, dict[str, float]] = defaultdict(dict)
        for rule in rules:
            share = max(rule.strength, 3) / 8 / math.sqrt(len(rule.slots))
            for concept in frozenset().union(*rule.slots):
                by_concept[concept][rule.key] = max(share, by_concept[concept].get(rule.key, 0))
        by_stem: dict[str, dict[str, float]] = defaultdict(dict)
        for entry in entries:
            for word in words(f"{entry.name} {entry.description}"):
                if len(word) > 3 and word not in grammar.function_words:
                    by_stem[word[:_STEM]][entry.key] = 1
        self._by_concept = _by_rarity(by_concept, _CONCEPT_WEIGHT)
        self._by_stem = _by_rarity(by_stem, _DESCRIPTION_WEIGHT)

    def scores(self, hits: Iterable[Hit], tokens: Sequence[Token]) -> dict[str, Score]:
        found: dict[str, dict[int, float]] = defaultdict(dict)

        def add(weights: Mapping[str, float], position: int, quality: float) -> None:
            for key, weight in weights.items():
                if weight * quality > found[key].get(position, 0):
                    found[key][position] = weight * quality

        denied: set[int] = set()
        for hit in hits:
            if hit.denied:
                denied.update(hit.indexes)
            else:
                for name in self._implied[hit.concept]:
                    add(self._by_concept.get(name, {}), tokens[hit.indexes[0]].position, hit.quality)
        for index, token in enumerate(tokens):
            if not token.name and index not in denied:
                add(self._by_stem.get(token.folded[:_STEM], {}), token.position, 1)
        return {
            key: Score(_MOST_POINTS * math.tanh(sum(by_word.values()) / _MOST_POINTS), frozenset(by_word))
            for key, by_word in found.items()
        }


def _by_rarity(index: dict[str, dict[str, float]], factor: float) -> dict[str, dict[str, float]]:
    return {
        name: {key: weight * factor * math.log(_COMMON / len(weights)) for key, weight in weights.items()}
        for name, weights in index.items()
        if len(weights) < _COMMON
    }
