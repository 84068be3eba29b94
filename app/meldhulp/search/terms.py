"""Takes the parser terms out of a line: `-brgb01`, `-ops br middel`, `-aantal gewonden 2`."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import fuzz, process

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Kind, Term, Value
from meldhulp.text import squash, words

_START = re.compile(r"(?<![^\s(,;])-+(?=[^\s-])")
_END = re.compile(r"(?=[\s,;.:!?()\[]|$)")
_NUMBER = re.compile(r"\s*[:=]?\s*([0-9]{1,6})(?![\w-]|[.,]\d)")
_FREE_TEXT = re.compile(r"\s*([^,;\[]*?)\s*(?=\s-\S|[,;\[]|$)")
_LONGEST_TERM = 80
_MOST_SUGGESTIONS = 5


class TypedTerm(NamedTuple):
    """A term as it stands in the line."""

    start: int
    end: int
    text: str
    term: Term
    values: tuple[Value, ...]
    """The term's values, with the one that was typed after it filled in."""


class UnknownTerm(NamedTuple):
    start: int
    end: int
    text: str
    problem: str


class Line(NamedTuple):
    terms: tuple[TypedTerm, ...]
    unknown: tuple[UnknownTerm, ...]
    free_text: str
    """The line without its known terms. The words of an unknown term are still searched."""


class TermReader:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._usable = sorted(text for text, term in catalogue.terms.items() if not term.problem)

    def read(self, text: str) -> Line:
        terms, unknown, free = [], [], []
        done = 0
        for match in _START.finditer(text):
            if match.start() < done:
                continue
            term, end = self._longest(text, match.end())
            if term and not term.problem:
                typed, searched = self._with_value(term, text, match.start(), end)
                terms.append(typed)
                free += [text[done : match.start()], searched]
                done = typed.end
            else:
                unknown.append(UnknownTerm(match.start(), end, text[match.start() : end], term.problem if term else ""))
        free.append(text[done:])
        if not terms and not unknown and (whole := self._whole_text(text)):
            return Line((whole,), (), text)
        return Line(tuple(terms), tuple(unknown), ", ".join(part for part in free if part.strip()))

    def completions(self, text: str) -> tuple[int, list[str]]:
        """Where the term being typed at the end of `text` starts, and the terms that it can still become."""
        starts = [match.start() for match in _START.finditer(text + "x")]
        if not starts:
            return len(text), []
        typed = squash(text[starts[-1] :] + "x")[:-1]
        first = bisect_left(self._usable, typed)
        longer = self._usable[first : bisect_left(self._usable, typed + "\uffff", first)]
        # Worded terms say more than codes; among those, the shortest is nearest to what was typed.
        ranked = sorted((term for term in longer if term != typed), key=lambda term: (" " not in term, len(term)))
        return starts[-1], ranked[:_MOST_SUGGESTIONS]

    def near(self, text: str) -> tuple[str, ...]:
        found = process.extract(squash(text), self._usable, scorer=fuzz.ratio, score_cutoff=70, limit=3)
        return tuple(term for term, _, _ in found)

    def _longest(self, text: str, start: int) -> tuple[Term | None, int]:
        ends = [end for end in self._ends(text, start) if end > start]
        for end in reversed(ends):
            if term := self._catalogue.terms.get("-" + squash(text[start:end])):
                return term, len(text[:end].rstrip())
        return None, ends[0] if ends else min(len(text), start + _LONGEST_TERM)

    @staticmethod
    def _ends(text: str, start: int) -> Iterator[int]:
        window = text[start : start + _LONGEST_TERM + 1]
        return (start + match.start() for match in _END.finditer(window) if match.start() <= _LONGEST_TERM)

    def _with_value(self, term: Term, text: str, start: int, end: int) -> tuple[TypedTerm, str]:
        """Also returns a free-text value, to be searched: a forgotten comma must not swallow the call."""
        values, searched = [], ""
        for value in term.values:
            characteristic = self._catalogue.characteristics.get(value.name)
            if value.value or not characteristic:
                values.append(value)
            elif characteristic.options:
                option, end = self._option(value.name, text, end)
                values.append(Value(value.name, option))
            elif match := (_NUMBER if characteristic.kind is Kind.NUMBER else _FREE_TEXT).match(text, end):
                is_number = characteristic.kind is Kind.NUMBER
                values.append(Value(value.name, str(int(match[1])) if is_number else match[1]))
                searched, end = "" if is_number else match[1], max(end, match.end(1))
            else:
                values.append(value)
        return TypedTerm(start, end, text[start:end].strip(), term, tuple(values)), searched

    def _option(self, name: str, text: str, start: int) -> tuple[str, int]:
        options = {tuple(words(option.value)): option.value for option in self._catalogue.characteristics[name].options}
        for end in reversed(list(self._ends(text, start))):
            if (option := options.get(tuple(words(text[start:end])))) and not _START.search(text, start, end):
                return option, len(text[:end].rstrip())
        return "", start

    def _whole_text(self, text: str) -> TypedTerm | None:
        """Without its dash a term counts only as the whole text, or "ligt al in het water" would be an Alarm."""
        term = self._catalogue.terms.get("-" + squash(text))
        if not term or term.derived or term.problem or not all(value.value for value in term.values):
            return None
        return TypedTerm(0, len(text), text.strip(), term, term.values)
