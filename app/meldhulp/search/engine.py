"""Searches one line of text."""

from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry
from meldhulp.errors import TextTooLongError
from meldhulp.search.associations import Associations
from meldhulp.search.lexicon import Hit, Lexicon
from meldhulp.search.names import NameScorer
from meldhulp.search.phrases import split_list
from meldhulp.search.ranking import LEAST, MAX_CANDIDATES, SURE, Candidate, Ranker
from meldhulp.search.readings import Reading, ValueReader
from meldhulp.search.rules import RuleScorer, Score, parse_rule
from meldhulp.search.spelling import Dictionary, Speller
from meldhulp.search.terms import Line, TermReader
from meldhulp.search.tokens import Grammar, Token, Tokenizer
from meldhulp.text import dutch_number, one_line

MAX_TEXT = 2000

_BOTH_AGREE = 0.2
_MORE_THAN_A_GUESS = 0.8
_POINTS = attrgetter("points")


class Result(NamedTuple):
    line: Line
    candidates: tuple[Candidate, ...]
    sure: bool
    rivals: tuple[Entry, ...]
    """The candidates too close to the first to dismiss."""
    readings: tuple[Reading, ...]


def check_length(text: str) -> None:
    if len(text) > MAX_TEXT:
        raise TextTooLongError(f"De tekst is te lang: er passen hooguit {dutch_number(MAX_TEXT)} tekens in.")


def _rests_on_guesses(candidate: Candidate, tokens: Sequence[Token]) -> bool:
    """Each word that found it is far from what was typed, as "bla" is from blauwalg."""
    qualities = [max(token.forms.values()) for token in tokens if token.forms and token.position in candidate.positions]
    return max(qualities, default=1) < _MORE_THAN_A_GUESS


class SearchEngine:
    def __init__(self, catalogue: Catalogue, ordinary: Dictionary) -> None:
        content = catalogue.content
        grammar = Grammar(content.language)
        rules = [parse_rule(rule.key, rule.expression) for rule in content.search_rules]
        findable = [
            entry for entry in catalogue.live if not (content.profile.leaves_only and catalogue.children(entry))
        ]
        self._catalogue = catalogue
        self.terms = TermReader(catalogue)
        self._values = ValueReader(content.characteristics, grammar)
        self._lexicon = Lexicon(content.concepts, self._values.concepts, grammar)
        self._speller = Speller(self._lexicon.known, self._lexicon.meaningful, grammar.function_words, ordinary)
        self._tokenizer = Tokenizer(grammar, self._speller)
        bystanders = {concept.name: concept.bystander_to for concept in content.concepts if concept.bystander_to}
        self._rules = RuleScorer(rules, self._lexicon.implied, bystanders)
        self._associations = Associations(rules, findable, self._lexicon.implied, grammar)
        self._names = NameScorer(findable, grammar, ordinary)
        self._ranker = Ranker(catalogue)

    def search(self, text: str) -> Result:
        check_length(text)
        line = self.terms.read(one_line(text))
        tokens = self._tokenizer.tokens(line.free_text)
        hits = self._lexicon.hits(tokens)
        ranked = self._ranked(line, tokens, hits)
        if typed := self._typed_classes(line):
            candidates, sure, rivals = self._ranker.judge_terms(typed, ranked)
        else:
            candidates, sure, rivals = self._ranker.judge(ranked or self._being_typed(line))
            sure = sure and not line.unknown and not _rests_on_guesses(candidates[0], tokens)
        return Result(line, tuple(candidates[:MAX_CANDIDATES]), sure, rivals, self._values.readings(hits, tokens))

    def _ranked(self, line: Line, tokens: Sequence[Token], hits: Sequence[Hit]) -> list[Candidate]:
        scores = self._rules.scores(hits, tokens)
        as_typed = {token.position: token.typed for token in tokens}
        shift = 0
        if scores and (context := self._context(line)):
            tokens = self._tokenizer.tokens(f"{context}, {line.free_text}")
            shift = tokens[-1].position - max(as_typed)
            hits = self._lexicon.hits(tokens)
            scores = self._rules.scores(hits, tokens)
        for key, named in self._names.scores(tokens, unfinished=line.free_text[-1:].isalnum()).items():
            # Where name and rules agree on a class, the higher score counts, and a little of the lower.
            low, high = sorted((named, scores.get(key, Score(0, frozenset()))), key=_POINTS)
            scores[key] = Score(high.points + _BOTH_AGREE * low.points, high.positions | low.positions)
        if all(score.points < SURE for score in scores.values()):
            for key, guess in self._associations.scores(hits, tokens).items():
                scores[key] = max(guess, scores.get(key, guess), key=_POINTS)
        if shift:  # Back to the positions of the typed text; the context's become negative.
            scores = {
                key: Score(points, frozenset(at - shift for at in positions))
                for key, (points, positions) in scores.items()
            }
        return self._ranker.order(scores, as_typed)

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
            if target := self._ranker.targets.get(typed.term.key):
                found.setdefault(target.entry.key, Candidate(target.entry, typed.text, values=target.values))
        return [
            one
            for one in found.values()
            if not any(other is not one and other.entry.falls_under(one.entry) for other in found.values())
        ]

    def _being_typed(self, line: Line) -> list[Candidate]:
        """The classes that a half-typed code can still become."""
        found: dict[str, Candidate] = {}
        for unknown in line.unknown[-1:]:
            for text in self.terms.completions(unknown.text)[1]:
                if target := self._ranker.targets.get(self._catalogue.terms[text].key):
                    found.setdefault(target.entry.key, Candidate(target.entry, f"{unknown.text}…", LEAST))
        return list(found.values())
