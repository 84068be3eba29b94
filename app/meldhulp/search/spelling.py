"""Which known words a typed word may be: inflected, mistyped, half typed, or several written as one."""

import re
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
_FINISHED_ALREADY = 0.5
_SOUND_ALIKE = (("g", "ch"), ("ch", "g"), ("ei", "ij"), ("ij", "ei"), ("y", "ij"), ("ks", "x"), ("sie", "tie"))
_SUFFIXES = ("lijk", "lijke", "lijks", "loos", "loze", "baar", "bare", "heid", "schap", "ding", "ring", "ling", "ende")
"""They end many words, and are not the words that they look like: vermoedelijk holds no lijk."""
_LINKS = ("", "s", "en", "e")


class Dictionary:
    """Ordinary Dutch words. One of these is taken as typed: kaneel is no mistyped kanaal."""

    def __init__(self, sorted_lines: str) -> None:
        # In blocks, since a string for each of a hundred thousand words would take six times the memory.
        self._blocks: list[str] = re.findall(r"(?:\n.+){1,64}", f"\n{sorted_lines}")

    def __contains__(self, word: str) -> bool:
        after = bisect_left(self._blocks, f"\n{word} ")
        return after > 0 and f"\n{word}\n" in f"{self._blocks[after - 1]}\n"


@cache
def read_dictionary(path: Path) -> Dictionary:
    return Dictionary(path.read_text(encoding="utf-8"))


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
        forms = self._respellings(word) or self._corrections(word)
        if not forms and len(word) >= 7 and word.endswith(("e", "s", "t", "en")):
            forms = _scaled(self._corrections(word[: -2 if word.endswith("en") else -1]), _PART)
        if len(word) >= (3 if unfinished else 4):
            for completion, quality in self.completions(word).items():
                forms[completion] = max(quality * (1 if unfinished else 0.95), forms.get(completion, 0))
        return forms

    def _read(self, word: str, unfinished: bool) -> tuple[Forms, tuple[Forms, ...]]:
        """The readings of a word as a whole, and those of its parts if it is a compound."""
        if len(word) > _LONGEST_WORD:
            return {}, ()
        forms = self.exact(word)
        if word in self._function_words or not word.isalpha() or not self._meaningful.isdisjoint(forms):
            return forms, ()
        parts = self._split(word)
        if forms or word in self._ordinary:
            if word.endswith(("d", "t")) and not forms and len(word) > 5:  # verwart, verward
                forms = _scaled(self.exact(word[:-1] + ("t" if word[-1] == "d" else "d")), _SHORT_TYPO)
            if unfinished and not forms and not parts and len(word) >= 4:
                forms = _scaled(self.completions(word), _FINISHED_ALREADY)
            return forms, parts or self._split_loosely(word)
        guessed = self.guess(word, unfinished)
        likely = max(guessed.values(), default=0) > _TWO_TYPOS
        if self._is_plain_compound(parts):
            return {}, parts
        if likely:
            return guessed, ()
        if len(parts) != 2:  # One slip in woning-inbaak is likelier than woning-in-baak.
            parts = self._split_mistyped(word, unfinished) or parts
        return guessed, parts or self._split_loosely(word)

    def _is_plain_compound(self, parts: tuple[Forms, ...]) -> bool:
        """Autobrand is two words, even if it is one slip from autoband. Verniel-ng and bewust-loos are slips."""
        return len(parts) == 2 and all(
            any(len(word) >= 4 and word in self._meaningful for word in part) for part in parts
        )

    def _respellings(self, word: str) -> dict[str, float]:
        """Written as it sounds: verdagt, aanreiding."""
        forms: dict[str, float] = {}
        for written, meant in _SOUND_ALIKE:
            if written in word and len(word) > 4:
                forms.update(_scaled(self.exact(word.replace(written, meant, 1)), _ONE_TYPO))
        return forms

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

    def completions(self, start: str) -> dict[str, float]:
        first = bisect_left(self._sorted, start)
        last = bisect_left(self._sorted, start + "\uffff", first)
        shortest = sorted(self._sorted[first:last], key=len)[:_MOST_COMPLETIONS]
        return {word: min(0.9, 0.55 + 0.25 * len(start) / len(word) + 0.02 * len(start)) for word in shortest}

    def _cuts(self, word: str) -> Iterator[tuple[str, str]]:
        """Every way to cut a word in two, longest head (the last part) first."""
        for cut in range(2, len(word) - 2):
            for link in _LINKS:
                rest = word[cut + len(link) :]
                if word.startswith(link, cut) and len(rest) >= 3 and rest not in _SUFFIXES:
                    yield word[:cut], rest

    def _split(self, word: str) -> tuple[Forms, ...]:
        """The fewest parts that are all known: keuken-brand, persoon-te-water."""
        ordinary = word in self._ordinary
        starts = [
            (first, rest)
            for first, rest in self._cuts(word)
            if len(first) >= 3 and first in self._known and not (ordinary and first in self._function_words)
        ]
        for first, rest in starts:
            # An ordinary word that happens to end in three known letters (dia-man-ten) is no compound.
            if (head := self._head(rest)) and (len(rest) > 3 or first in self._meaningful):
                return {first: _PART}, head
        for first, rest in () if ordinary else starts:
            for middle, last in self._cuts(rest):
                joins = middle in self._function_words or middle in self._meaningful
                if joins and len(last) > 3 and (head := self._head(last)):
                    return {first: _PART}, {middle: _PART}, head
        return ()

    def _head(self, word: str) -> Forms:
        return {} if word in self._function_words else _scaled(self.exact(word), _PART)

    def _split_mistyped(self, word: str, unfinished: bool) -> tuple[Forms, ...]:
        """One known part, and one mistyped or half typed."""
        for first, rest in self._cuts(word):
            if len(first) >= 3 and first in self._meaningful:
                tail = self._head_so_far(rest, unfinished) if self.is_word(rest) else self.guess(rest, unfinished)
                if tail:
                    return {first: _PART}, tail
            known_head = len(rest) >= 4 and rest in self._meaningful
            if known_head and not self.is_word(first) and (start := self._corrections(first)):
                return start, {rest: _PART}
        if unfinished and len(word) > 4 and self._meaningful.issuperset((word[:-2], word[-2:])):  # bos-br
            return {word[:-2]: _PART}, {word[-2:]: _SHORT_TYPO}
        return ()

    def _head_so_far(self, word: str, unfinished: bool) -> Forms:
        """In "woningover" the last part is a word, and also on its way to being another."""
        return _scaled(self.completions(word), _PART) if unfinished else {}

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


def _scaled(forms: Forms, factor: float) -> dict[str, float]:
    return {word: quality * factor for word, quality in forms.items()}
