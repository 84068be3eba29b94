"""The ways to read a typed location: which part is the house number, which the postcode, and which are names."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from meldhulp.region.name_index import Speller

_POSTCODE = re.compile(r"[0-9]{4}[a-z]{2}")
_NUMBER = re.compile(r"([0-9]{1,5})([a-z][a-z0-9]{0,3})?")
_ADDITION = re.compile(r"[a-z]{1,2}[0-9]{0,3}|[0-9]{1,3}[a-z]{0,2}|bis")
_GLUED = re.compile(r"(?<=[^\W\d_]{3})(?=[0-9])|(?<=[0-9]{4}[A-Za-z]{2})(?=[0-9])")
_ORDINAL_OR_LETTER = re.compile(r"\b([0-9])[eE]\b")
_LONGEST = 200
_MOST_WORDS = 12
_MOST_READINGS = 8


class Query(NamedTuple):
    words: tuple[str, ...]
    """What the names must account for, the postcode included."""
    number: int | None = None
    suffix: str = ""

    @property
    def postcode(self) -> str:
        return next((word.upper() for word in self.words if _POSTCODE.fullmatch(word)), "")


def readings(text: str, speller: Speller) -> list[Query]:
    """Most texts have one. "Plein 1944 12" has more, and so has "2e": an ordinal, or house 2E."""
    text = _GLUED.sub(" ", text[:_LONGEST])
    found: dict[Query, None] = {}
    for variant in dict.fromkeys((text, _ORDINAL_OR_LETTER.sub(r"\1 e", text))):
        typed = speller.words(variant)
        if len(typed) <= _MOST_WORDS:
            for words in dict.fromkeys((_with_postcode_joined(typed), tuple(typed))):
                found |= dict.fromkeys(_with_number(words))
    return list(found)[:_MOST_READINGS]


def _with_postcode_joined(typed: list[str]) -> tuple[str, ...]:
    for index in range(len(typed) - 1):
        if len(typed[index]) == 4 and _POSTCODE.fullmatch(joined := typed[index] + typed[index + 1]):
            return (*typed[:index], joined, *typed[index + 2 :])
    return tuple(typed)


def _with_number(words: tuple[str, ...]) -> Iterator[Query]:
    numbers = [
        (n, match) for n, w in enumerate(words) if (match := _NUMBER.fullmatch(w)) and not _POSTCODE.fullmatch(w)
    ]
    for index, match in numbers:
        for end in range(index + 1, min(index + 3, len(words)) + 1):
            if all(map(_ADDITION.fullmatch, words[index + 1 : end])):
                suffix = (match[2] or "") + "".join(words[index + 1 : end])
                yield Query((*words[:index], *words[end:]), int(match[1]), suffix)
    yield Query(words)
