"""Finds streets and objects by the words of their name and place: in any order, shortened or mistyped.

SQLite's FTS5 narrows a country down to a few hundred names; the costs below put those in order.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from meldhulp.region.conventions import PlaceWords
from meldhulp.text import words

TYPO = 1.0
_UNFINISHED = 0.3
_INITIAL = 0.02
_STRAY_PARTICLE = 0.2
_WORD_LEFT_OUT = 0.25
_PARTICLE_LEFT_OUT = 0.01
_NO = 100.0
_STEM, _ENDING = 1 << 60, 1 << 61
"""Marks for the halves of a word: "Dorps" and "straat"."""
_MOST = 250
_SHORTEST_ANCHOR = 3
_MOST_CORRECTIONS = 12


class Named(NamedTuple):
    id: int
    name: str
    place: str
    """Words that tell one of this name from another: its town, its postcodes."""


class Found(NamedTuple):
    cost: float
    id: int


class Speller:
    """Writes place names one way: "1e v. Goghstr" and "Eerste Van Goghstraat" nearly become the same words."""

    def __init__(self, conventions: PlaceWords) -> None:
        self._words = conventions
        self.particles = frozenset(conventions.particles)
        self._short_endings = tuple(conventions.short_endings)

    def words(self, text: str) -> list[str]:
        return [full for word in words(text.replace("'", " ")) for full in self._in_full(word).split()]

    def town_words(self, text: str) -> list[str]:
        found = self.words(text)
        other = [name for usual, name in self._words.other_names.items() if usual in found]
        return found + self.words(" ".join(other))

    def terms(self, name: Sequence[str]) -> dict[str, int]:
        """Each way to type a part of a name, with a bit for each word that it accounts for."""
        terms = {"".join(name[start:]): (1 << len(name)) - (1 << start) for start in range(len(name) - 1)}
        for index, word in enumerate(name):
            terms[word] = terms.get(word, 0) | 1 << index
            if word.endswith(self._words.endings):
                ending = next(filter(word.endswith, self._words.endings))
                terms.setdefault(word.removesuffix(ending) or word, 1 << index | _STEM)
                terms.setdefault(ending, _ENDING)
        return terms

    def _in_full(self, word: str) -> str:
        if word in self._words.short_forms:
            return self._words.short_forms[word]
        if word.endswith(self._short_endings):
            short = next(filter(word.endswith, self._short_endings))
            return word.removesuffix(short) + self._words.short_endings[short]
        return word


def write_index(db: sqlite3.Connection, speller: Speller, names: Iterable[Named]) -> None:
    def rows() -> Iterator[tuple[int, str, str, str]]:
        for one in names:
            name = speller.words(one.name)
            yield one.id, " ".join(speller.terms(name)), " ".join(speller.town_words(one.place)), " ".join(name)

    db.execute("CREATE VIRTUAL TABLE names USING fts5(terms, place, name UNINDEXED, detail=none, prefix='2 3')")
    db.executemany("INSERT INTO names (rowid, terms, place, name) VALUES (?, ?, ?, ?)", rows())
    db.execute("INSERT INTO names (names) VALUES ('optimize')")
    db.execute("CREATE VIRTUAL TABLE temp.terms USING fts5vocab(main, names, row)")
    db.execute("CREATE TABLE vocabulary (length INTEGER PRIMARY KEY, words TEXT NOT NULL)")
    db.execute(
        "INSERT INTO vocabulary SELECT length(term), group_concat(term, ' ') FROM temp.terms "
        "WHERE term >= 'a' GROUP BY length(term)"
    )


class NameIndex:
    def __init__(self, speller: Speller) -> None:
        self._speller = speller
        self._vocabulary: dict[int, list[str]] = {}

    def find(self, db: sqlite3.Connection, typed: Sequence[str], mistyped: bool) -> list[Found]:
        """The names that account for every typed word, cheapest first. `mistyped` searches wider, and slower."""
        plain = [word for word in typed if word not in self._speller.particles]
        anchors = [word for word in plain if len(word) >= _SHORTEST_ANCHOR] or [w for w in plain if len(w) > 1]
        if not anchors:
            return []
        if mistyped:
            return self._ranked(typed, self._rows(db, [self._with_corrections(db, word) for word in anchors]))
        rows = self._rows(db, [f'"{word}"' for word in anchors])
        if len(rows) < _MOST:
            rows |= self._rows(db, [f'"{word}"*' for word in anchors])
        return self._ranked(typed, rows)

    def _rows(self, db: sqlite3.Connection, clauses: Sequence[str]) -> dict[int, tuple[str, str]]:
        rows = db.execute(
            "SELECT rowid, name, place FROM names WHERE names MATCH ? LIMIT ?", (" AND ".join(clauses), _MOST)
        )
        return {number: (name, place) for number, name, place in rows}

    def _with_corrections(self, db: sqlite3.Connection, word: str) -> str:
        slips = _slips_allowed(word)
        near: list[tuple[float, str]] = []
        for length in range(len(word) - slips, len(word) + slips + 1) if slips else ():
            if length not in self._vocabulary:
                row = db.execute("SELECT words FROM vocabulary WHERE length = ?", (length,)).fetchone()
                self._vocabulary[length] = row[0].split() if row else []
            found = process.extract(
                word, self._vocabulary[length], scorer=OSA.distance, score_cutoff=slips, limit=_MOST_CORRECTIONS
            )
            near += [(distance, other) for other, distance, _ in found]
        return "(" + " OR ".join([f'"{word}"*', *(f'"{other}"' for _, other in sorted(near)[:_MOST_CORRECTIONS])]) + ")"

    def _ranked(self, typed: Sequence[str], rows: dict[int, tuple[str, str]]) -> list[Found]:
        @cache
        def against_name(name: str) -> list[tuple[float, int]]:
            terms = self._speller.terms(name.split())
            return [
                min(((_cost(word, term), bits) for term, bits in terms.items()), key=_fewest_words, default=(_NO, 0))
                for word in typed
            ]

        cost_of = cache(_cost)
        found = []
        for number, (name, place) in rows.items():
            total, covered, by_postcode = 0.0, 0, False
            for word, (cost, bits) in zip(typed, against_name(name), strict=True):
                # In "Dorpsstraat Dorp" the second word is the town, since the street is accounted for already.
                if cost or (bits and bits & covered == bits):
                    elsewhere = min((cost_of(word, term) for term in place.split()), default=_NO)
                    if word in self._speller.particles:
                        elsewhere = min(elsewhere, _STRAY_PARTICLE)
                    if elsewhere < cost or (elsewhere == cost and bits & covered == bits):
                        cost, bits = elsewhere, 0
                        by_postcode |= word[0].isdigit() and len(word) > 4
                total, covered = total + cost, covered | bits
            if total < _NO and (covered or by_postcode):
                left_out = [word for index, word in enumerate(name.split()) if not covered >> index & 1]
                total += sum(map(self._leaving_out, left_out)) if covered else 0
                total += _UNFINISHED * (covered & (_STEM | _ENDING) == _STEM)
                found.append(Found(round(total, 3), number))
        return sorted(found)

    def _leaving_out(self, word: str) -> float:
        return _PARTICLE_LEFT_OUT if word in self._speller.particles or len(word) == 1 else _WORD_LEFT_OUT


def _fewest_words(match: tuple[float, int]) -> tuple[float, int]:
    return match[0], match[1].bit_count()


def _slips_allowed(word: str) -> int:
    return 0 if len(word) < 4 or not word.isalpha() else 1 if len(word) < 8 else 2


def _cost(typed: str, term: str) -> float:
    if term.startswith(typed):
        if len(term) == len(typed):
            return 0
        return _NO if typed.isdigit() and len(typed) < 4 else _INITIAL if len(typed) == 1 else _UNFINISHED
    slips = _slips_allowed(typed)
    distance = OSA.distance(typed, term, score_cutoff=slips)
    return TYPO * distance if distance <= slips else _NO
