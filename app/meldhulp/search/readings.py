"""Reads karakteristieken from free text: "bekneld", "2 gewonden", "(binnen)"."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from meldhulp.catalogue.model import Characteristic, Concept, Kind, Scoped, Value
from meldhulp.search.lexicon import Hit
from meldhulp.search.tokens import Grammar, Token

_CERTAIN_ENOUGH = 0.7


class Reading(NamedTuple):
    value: Value
    words: str
    scope: Scoped
    """The classes for which these words mean this."""


class _Meaning(NamedTuple):
    characteristic: Characteristic
    value: str
    scope: Scoped
    when_denied: bool


class ValueReader:
    def __init__(self, characteristics: Iterable[Characteristic], grammar: Grammar) -> None:
        self._grammar = grammar
        self._meanings: dict[str, _Meaning] = {}
        self.concepts: list[Concept] = []
        """One for each value that words can set, for the lexicon to find."""
        for item in characteristics:
            self._add(item.words, _Meaning(item, "", item, when_denied=False))
            for option in item.options:
                scope = Scoped(within=option.within or item.within, outside=option.outside or item.outside)
                self._add(option.words, _Meaning(item, option.value, scope, when_denied=False))
                self._add(option.denied_words, _Meaning(item, option.value, scope, when_denied=True))

    def _add(self, listed: str, meaning: _Meaning) -> None:
        if listed:
            name = f"#{len(self.concepts)}"
            self.concepts.append(Concept(name=name, words=listed))
            self._meanings[name] = meaning

    def readings(self, hits: Iterable[Hit], tokens: Sequence[Token]) -> tuple[Reading, ...]:
        """In the order of the text."""
        found = [
            (hit, meaning)
            for hit in hits
            if (meaning := self._meanings.get(hit.concept))
            and hit.denied == meaning.when_denied
            and hit.quality >= _CERTAIN_ENOUGH
        ]
        found.sort(key=lambda pair: pair[0].indexes)
        return tuple(self._read(found, tokens))

    def _read(self, found: list[tuple[Hit, _Meaning]], tokens: Sequence[Token]) -> Iterator[Reading]:
        counted: set[tuple[str, int]] = set()
        for hit, meaning in found:
            name = meaning.characteristic.name
            # "zeer grote brand" is not also a grote brand.
            if any(other.characteristic.name == name and set(hit.indexes) < set(at.indexes) for at, other in found):
                continue
            indexes, value = hit.indexes, meaning.value
            if meaning.characteristic.kind is Kind.NUMBER:
                at, value = self._number_before(tokens, indexes[0])
                if (name, at) in counted:
                    continue
                counted.add((name, at))
                indexes = (at, *indexes)
            if value:
                typed = {tokens[index].position: tokens[index].typed for index in indexes}
                yield Reading(Value(name, value), " ".join(typed.values()), meaning.scope)

    def _number_before(self, tokens: Sequence[Token], index: int) -> tuple[int, str]:
        at = index - 1
        while at >= 0 and not tokens[at].folded:
            at -= 1
        if at < 0 or tokens[at].clause != tokens[index].clause:
            return at, ""
        word = tokens[at].folded
        digits = word.removesuffix("e").removesuffix("d").removesuffix("st")
        if digits.isascii() and digits.isdecimal() and len(digits) <= 3:
            return at, str(int(digits))
        return at, str(self._grammar.numbers.get(word, ""))
