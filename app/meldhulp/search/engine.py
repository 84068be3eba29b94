"""Ranks the classes for a line of text, and says whether the first one clearly leads."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Value
from meldhulp.errors import TextTooLongError
from meldhulp.search.associations import Associations
from meldhulp.search.lexicon import Lexicon
from meldhulp.search.names import NameScorer
from meldhulp.search.phrases import split_list
from meldhulp.search.readings import Reading, ValueReader
from meldhulp.search.rules import RuleScorer, Score, parse_rule
from meldhulp.search.spelling import Dictionary, Speller
from meldhulp.search.terms import Line, TermReader
from meldhulp.search.tokens import Grammar, Token, Tokenizer
from meldhulp.text import dutch_number, one_line

MAX_TEXT = 2000
MAX_CANDIDATES = 8

_LEAST = 1.9
"""Fewer points than this is no result."""
_SURE = 6.0
_LEAD = 1.0
_LEAD_OVER_MORE_URGENT = 1.6
_CLOSE = 2.0
_BOTH_AGREE = 0.2
_TERM = 100.0


class Candidate(NamedTuple):
    entry: Entry
    why: str
    points: float = 0
    values: tuple[Value, ...] = ()
    """What it takes, beside the class, to say what a retired class said."""


class Result(NamedTuple):
    text: str
    line: Line
    candidates: tuple[Candidate, ...]
    sure: bool
    rivals: tuple[Entry, ...]
    """The candidates too close to the first to dismiss."""
    readings: tuple[Reading, ...]


class SearchEngine:
    def __init__(self, catalogue: Catalogue, ordinary: Dictionary) -> None:
        content = catalogue.content
        grammar = Grammar(content.language)
        self._catalogue = catalogue
        self.terms = TermReader(catalogue)
        self._values = ValueReader(content.characteristics, grammar)
        self._lexicon = Lexicon([*content.concepts, *self._values.concepts], grammar)
        speller = Speller(self._lexicon.known, self._lexicon.meaningful, grammar.function_words, ordinary)
        self._tokenizer = Tokenizer(grammar, speller)
        rules = [parse_rule(rule.key, rule.expression) for rule in content.search_rules]
        self._rules = RuleScorer(rules, self._lexicon.implied)
        self._associations = Associations(rules, catalogue.live, self._lexicon.implied, grammar)
        self._names = NameScorer(catalogue.live, grammar, ordinary)
        self._targets = {key: target for key in catalogue.entries if (target := catalogue.resolve(key))}
        self._urgency = {entry.key: self._urgency_of(entry) for entry in catalogue.live}
        # Hundredths of a point: call frequency and urgency break ties, and do no more.
        self._prior = {
            entry.key: 0.03 * math.log10(1 + entry.calls) + 0.02 * sum(5 - level for level in self._urgency[entry.key])
            for entry in catalogue.live
        }

    def search(self, text: str) -> Result:
        if len(text) > MAX_TEXT:
            raise TextTooLongError(
                f"De tekst is te lang: {dutch_number(len(text))} tekens, en er passen er {dutch_number(MAX_TEXT)}."
            )
        text = one_line(text)
        line = self.terms.read(text)
        tokens = self._tokenizer.tokens(line.free_text)
        hits = self._lexicon.hits(tokens)
        readings = self._values.readings(hits, tokens)
        scores = self._rules.scores(hits, tokens)
        as_typed = {token.position: token.typed for token in tokens}
        if scores and (context := self._context(line)):
            tokens = self._tokenizer.tokens(f"{context}, {line.free_text}")
            shift = tokens[-1].position - max(as_typed)
            as_typed = {position + shift: word for position, word in as_typed.items()}
            hits = self._lexicon.hits(tokens)
            scores = self._rules.scores(hits, tokens)
        self._add_names(scores, tokens, unfinished=line.free_text[-1:].isalnum())
        if all(score.points < _SURE for score in scores.values()):
            for key, guess in self._associations.scores(hits, tokens).items():
                scores[key] = max(guess, scores.get(key, guess), key=_points)

        typed = self._typed_classes(line)
        ranked = self._ranked(scores, as_typed, typed)
        if typed:
            rivals = self._rivals_of_term(typed, ranked)
            sure = not rivals
        else:
            ranked = ranked or self._being_typed(line)
            sure, rivals = self._judge(ranked)
        return Result(text, line, (*typed, *ranked)[:MAX_CANDIDATES], sure and bool(typed or not line.unknown),
                      rivals, readings)  # fmt: skip

    def _add_names(self, scores: dict[str, Score], tokens: Sequence[Token], unfinished: bool) -> None:
        """Where name and rules agree on a class, the higher score counts, and a little of the lower."""
        for key, named in self._names.scores(tokens, unfinished).items():
            low, high = sorted((named, scores.get(key, Score(0, frozenset()))), key=_points)
            scores[key] = Score(high.points + _BOTH_AGREE * low.points, high.positions | low.positions)

    def _context(self, line: Line) -> str:
        """Terms in plain words, to be read along with the text: `kop-staart -aantal gewonden 2` has injuries."""
        said = []
        for typed in line.terms:
            if typed.term.key and typed.text.startswith("-"):
                said.append(typed.text[1:])
            for value in typed.values:
                source = self._catalogue.option(value) or self._catalogue.characteristics.get(value.name)
                if source and source.words and value.value not in ("", "0"):
                    said.append(split_list(source.words)[0].split("/")[0])
        return ", ".join(said)

    def _typed_classes(self, line: Line) -> list[Candidate]:
        """The last term wins, unless an earlier one says the same more precisely."""
        found: dict[str, Candidate] = {}
        for typed in reversed(line.terms):
            if target := self._targets.get(typed.term.key):
                found.setdefault(target.entry.key, Candidate(target.entry, typed.text, _TERM, target.values))
        candidates = list(found.values())
        return [one for one in candidates if not any(_refines(other.entry, one.entry) for other in candidates)]

    def _ranked(self, scores: dict[str, Score], as_typed: dict[int, str], typed: list[Candidate]) -> list[Candidate]:
        order = []
        for key, score in scores.items():
            if score.points >= _LEAST and (target := self._targets.get(key)):
                order.append((-score.points - self._prior[target.entry.key], key))
        found = {candidate.entry.key: candidate for candidate in typed}
        for negative_points, key in sorted(order):
            entry, values = self._targets[key]
            if entry.key not in found and len(found) < MAX_CANDIDATES:
                found[entry.key] = Candidate(entry, _why(scores[key].positions, as_typed), -negative_points, values)
        return list(found.values())[len(typed) :]

    def _being_typed(self, line: Line) -> list[Candidate]:
        """The classes that a half-typed code can still become."""
        found: dict[str, Candidate] = {}
        for unknown in line.unknown[-1:]:
            for text in self.terms.completions(unknown.text)[1]:
                if target := self._targets.get(self._catalogue.terms[text].key):
                    found.setdefault(target.entry.key, Candidate(target.entry, f"{unknown.text}…", _LEAST))
        return list(found.values())

    def _judge(self, ranked: list[Candidate]) -> tuple[bool, tuple[Entry, ...]]:
        if not ranked:
            return False, ()
        first = ranked[0]
        # An ancestor is no rival: it says the same, less precisely.
        others = [other for other in ranked[1:] if not _refines(first.entry, other.entry)]
        sure = first.points >= _SURE and all(
            first.points - other.points
            >= (_LEAD_OVER_MORE_URGENT if self._more_urgent(other.entry, first.entry) else _LEAD)
            for other in others
        )
        return sure, () if sure else tuple(other.entry for other in others if first.points - other.points < _CLOSE)

    def _rivals_of_term(self, typed: list[Candidate], ranked: list[Candidate]) -> tuple[Entry, ...]:
        """A term wins, but not with confidence when the rest of the line names a more urgent kind of the same."""
        first = typed[0].entry
        doubts = [
            other.entry
            for other in ranked[:1]
            if other.points >= _SURE and _refines(other.entry, first) and self._more_urgent(other.entry, first)
        ]
        return (*(other.entry for other in typed[1:]), *doubts)

    def _urgency_of(self, entry: Entry) -> tuple[int, ...]:
        figures = (self._catalogue.figure(entry, "fire"), self._catalogue.figure(entry, "police"))
        return tuple(int(figure.value) if figure and figure.value.isdigit() else 3 for figure in figures)

    def _more_urgent(self, one: Entry, other: Entry) -> bool:
        """Whether `one` is priority 1 for a discipline for which `other` is not."""
        return any(
            mine == 1 < theirs for mine, theirs in zip(self._urgency[one.key], self._urgency[other.key], strict=True)
        )


def _points(score: Score) -> float:
    return score.points


def _refines(entry: Entry, ancestor: Entry) -> bool:
    return entry is not ancestor and entry.falls_under(ancestor)


def _why(positions: Iterable[int], as_typed: dict[int, str]) -> str:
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
