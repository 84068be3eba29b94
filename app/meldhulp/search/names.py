"""Scores classes by their own names and pager texts, for a text that is nothing but a name."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from meldhulp.catalogue.model import Entry
from meldhulp.search.rules import Score
from meldhulp.search.spelling import Dictionary, Forms, Speller
from meldhulp.search.tokens import Grammar, Token
from meldhulp.text import words

_WHOLE_PATH = 14.0
_WITH_ANCESTOR = 10.5
_ALONE = 5.2
"""Too little to be sure by: "Kantoor" and "Persoon" are names of classes, but no incidents."""
_BEFORE_BRACKETS = 0.3
"""In "Ongeval wegvervoer (letsel)" the name is only the start."""
_MOST_WORDS = 16


class _Name(NamedTuple):
    key: str
    leaves: tuple[frozenset[str], ...]
    """The ways to name the class itself: Woning/Woongebouw has three."""
    above: frozenset[str]
    path: tuple[str, ...]


class NameScorer:
    def __init__(self, entries: Iterable[Entry], grammar: Grammar, ordinary: Dictionary) -> None:
        self._grammar = grammar
        self._by_word: dict[str, list[_Name]] = defaultdict(list)
        known: set[str] = set()
        for entry in entries:
            leaf = entry.name.lstrip("0123456789 ")
            wordings = [entry.name, leaf, entry.pager, *(leaf.split("/") if " " not in leaf else ())]
            leaves = tuple(dict.fromkeys(filter(None, map(self._substance, wordings))))
            above = self._substance(" ".join(entry.path[:-1]))
            name = _Name(entry.key, leaves, above, tuple(words(" ".join(entry.path))))
            for word in above.union(*leaves):
                self._by_word[word].append(name)
            known.update(above, *leaves)
        self._speller = Speller(known, known, grammar.function_words, ordinary)

    def scores(self, tokens: Sequence[Token], unfinished: bool) -> dict[str, Score]:
        typed = [token for token in tokens if token.folded and not token.bracketed]
        if len(typed) > _MOST_WORDS:
            return {}
        as_typed = tuple(token.folded for token in typed)
        readings: list[Forms] = []
        for token in typed:
            if token.folded in self._grammar.function_words:
                continue
            forms, _ = self._speller.read(token.folded, unfinished and token is tokens[-1])
            if not forms or token.name:
                return {}
            readings.append(forms)
        if not readings:
            return {}

        positions = frozenset(token.position for token in typed)
        denies = not self._grammar.negators.isdisjoint(as_typed)
        names = {name for form in readings[-1] for name in self._by_word.get(form, ())}
        weight = _BEFORE_BRACKETS if any(token.bracketed for token in tokens) else 1
        scores = {}
        for name in names:
            points = _WHOLE_PATH if name.path == as_typed else max(_fit(name, leaf, readings) for leaf in name.leaves)
            if points and not denies:
                scores[name.key] = Score(points * weight, positions)
        return scores

    def _substance(self, text: str) -> frozenset[str]:
        return frozenset(words(text)) - self._grammar.function_words


def _fit(name: _Name, leaf: frozenset[str], readings: list[Forms]) -> float:
    """Every typed word must be in the class's name or above it, and at least one in the name."""
    named: set[str] = set()
    quality, with_ancestor = 1.0, False
    for forms in readings:
        own = leaf.intersection(forms) - named
        fitting = own or name.above.intersection(forms)
        if not fitting:
            return 0
        word = max(sorted(fitting), key=forms.__getitem__)
        quality = min(quality, forms[word])
        if own:
            named.add(word)
        else:
            with_ancestor = True
    share = len(named) / len(leaf)
    return share and quality * (_WITH_ANCESTOR if with_ancestor else _ALONE) * (0.4 + 0.6 * share)
