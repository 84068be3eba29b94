"""Which known words a typed word may be: inflected, mistyped, half typed, or several written as one."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

from meldhulp.search.inflection import base_forms

Forms = Mapping[str, float]
"""Known words, each with how likely it is what was meant, from 0 to 1."""

_INFLECTED = 0.97
_ONE_TYPO = 0.86
_SHORT_TYPO = 0.72
_TWO_TYPOS = 0.72
_PART = 0.96
_LONE_HEAD = 0.8
_LONE_MODIFIER = 0.45
_MOST_COMPLETIONS = 12
_LONGEST_WORD = 40
_LINKS = ("", "s", "en", "e")


class Dictionary:
    """Ordinary Dutch words. One of these is taken as typed: kaneel is no mistyped kanaal."""

    def __init__(self, sorted_words: list[str]) -> None:
        self._words = sorted_words

    def __contains__(self, word: str) -> bool:
        index = bisect_left(self._words, word)
        return index < len(self._words) and self._words[index] == word


@cache
def read_dictionary(path: Path) -> Dictionary:
    return Dictionary(path.read_text(encoding="utf-8").split())


class Speller:
    def __init__(
        self, known: Collection[str], meaningful: Collection[str], function_words: Collection[str], ordinary: Dictionary
    ) -> None:
        """`known` is every word of every phrase; `meaningful` those that mean something alone."""
        self._known = frozenset(known)
        self._meaningful = frozenset(meaningful)
        self._function_words = frozenset(function_words)
        self._ordinary = ordinary
        self._sorted = sorted(self._known - self._function_words)
        self._by_start: dict[tuple[str, int], list[str]] = defaultdict(list)
        self._by_end: dict[tuple[str, int], list[str]] = defaultdict(list)
        for word in self._sorted:
            self._by_start[word[0], len(word)].append(word)
            self._by_end[word[-2:], len(word)].append(word)
        # Every keystroke reads the earlier words again.
        self.read = lru_cache(maxsize=2048)(self._read)

    def is_word(self, word: str) -> bool:
        return word in self._known or word in self._ordinary or word in self._function_words

    def exact(self, word: str) -> dict[str, float]:
        """The word itself and its base forms, as far as they are known."""
        if word in self._function_words or word.isdigit():
            return {word: 1.0}
        forms = dict.fromkeys(self._known.intersection(base_forms(word)), _INFLECTED)
        if word in self._known:
            forms[word] = 1.0
        return forms

    def guess(self, word: str, unfinished: bool) -> dict[str, float]:
        """What a word that does not exist was meant to be."""
        forms = self._corrections(word)
        if len(word) >= (3 if unfinished else 4):
            for completion, quality in self._completions(word).items():
                forms[completion] = max(quality * (1 if unfinished else 0.95), forms.get(completion, 0))
        return forms

    def _read(self, word: str, unfinished: bool) -> tuple[Forms, tuple[Forms, ...]]:
        """The readings of a word as a whole, and those of its parts if it is a compound."""
        if len(word) > _LONGEST_WORD:
            return {}, ()
        forms = self.exact(word)
        if word in self._function_words or not word.isalpha() or not self._meaningful.isdisjoint(forms):
            return forms, ()
        if parts := self._split(word):
            return forms, parts
        if forms or word in self._ordinary:
            if unfinished and len(word) >= 4:
                forms = {name: quality * 0.6 for name, quality in self._completions(word).items()} | forms
            return forms, self._split_loosely(word)
        guessed = self.guess(word, unfinished)
        if max(guessed.values(), default=0) > _TWO_TYPOS:
            return guessed, ()
        return guessed, self._split_mistyped(word, unfinished) or self._split_loosely(word)

    def _corrections(self, word: str) -> dict[str, float]:
        if len(word) < 4:
            return {}
        most = 2 if len(word) >= 9 else 1
        lengths = range(len(word) - most, len(word) + most + 1)
        # One slip leaves either the first letter or the last two intact.
        pool = [known for length in lengths for known in self._by_start.get((word[0], length), ())]
        pool += [known for length in lengths for known in self._by_end.get((word[-2:], length), ())]
        found = process.extract(word, pool, scorer=OSA.distance, score_cutoff=most, limit=6)
        quality = {1: _ONE_TYPO if len(word) > 4 else _SHORT_TYPO, 2: _TWO_TYPOS}
        forms: dict[str, float] = {}
        for known, distance, _ in found:
            if distance and distance == found[0][1]:
                forms.update(dict.fromkeys(self.exact(known), quality[int(distance)]))
        return forms

    def _completions(self, start: str) -> dict[str, float]:
        first = bisect_left(self._sorted, start)
        last = bisect_left(self._sorted, start + "\uffff", first)
        shortest = sorted(self._sorted[first:last], key=len)[:_MOST_COMPLETIONS]
        return {word: min(0.9, 0.55 + 0.25 * len(start) / len(word) + 0.02 * len(start)) for word in shortest}

    def _cuts(self, word: str) -> Iterator[tuple[str, str]]:
        """Every way to cut a word in two, longest head (the last part) first."""
        for cut in range(2, len(word) - 2):
            for link in _LINKS:
                if word.startswith(link, cut) and len(word) - cut - len(link) >= 3:
                    yield word[:cut], word[cut + len(link) :]

    def _split(self, word: str, depth: int = 3) -> tuple[Forms, ...]:
        """Parts that are all known: keuken-brand, persoon-te-water."""
        for first, rest in self._cuts(word):
            # Only the inner parts may be as slight as "te".
            if first not in self._known or (depth == 3 and (len(first) < 3 and first not in self._meaningful)):
                continue
            if depth == 3 and first in self._function_words and word in self._ordinary:
                continue
            head = {} if rest in self._function_words else self.exact(rest)
            tail = (_scaled(head, _PART),) if head else self._split(rest, depth - 1) if depth > 1 else ()
            if tail:
                return ({first: _PART}, *tail)
        return ()

    def _split_mistyped(self, word: str, unfinished: bool) -> tuple[Forms, ...]:
        """One known part, and one mistyped or half typed."""
        for first, rest in self._cuts(word):
            if len(first) >= 3 and first in self._meaningful and not self.is_word(rest):
                if guessed := self.guess(rest, unfinished):
                    return {first: _PART}, guessed
            elif len(first) >= 3 and unfinished and first in self._meaningful and len(word) > 7:
                if guessed := self._completions(rest):
                    return {first: _PART}, _scaled(guessed, 0.9)
            if len(rest) >= 4 and rest in self._meaningful and not self.is_word(first):
                if guessed := self._corrections(first):
                    return guessed, {rest: _PART}
        return ()

    def _split_loosely(self, word: str) -> tuple[Forms, ...]:
        """One known part beside an ordinary word. A kaasfabriek is a fabriek, but a brandnetel hardly a brand."""
        modifier: tuple[Forms, ...] = ()
        for first, rest in self._cuts(word):
            if len(first) < 3 or len(rest) < 4 or first in self._function_words:
                continue
            if self.is_word(first) and not self._meaningful.isdisjoint(head := self.exact(rest)):
                return {}, _scaled(head, _LONE_HEAD)
            if first in self._meaningful and self.is_word(rest):
                modifier = ({first: _LONE_MODIFIER}, {})
        return modifier


def _scaled(forms: Forms, factor: float) -> Forms:
    return {word: quality * factor for word, quality in forms.items()}
