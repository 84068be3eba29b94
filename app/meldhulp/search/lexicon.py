"""Finds the concepts that a text names, and whether it denies them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from meldhulp.catalogue.model import Concept
from meldhulp.search.phrases import Phrase, matches, parse_phrase, split_list
from meldhulp.search.tokens import Grammar, Token

_HINT = 0.6
_NEARBY = 0.55
"""What is left of a thing that only says where: in "auto brandt bij school" the school is not on fire."""
_NEARBY_BUT_ALONE = 0.75
"""But "brand bij de bakker" names nothing else that could be burning."""


class _Sense(NamedTuple):
    concept: str
    strength: float
    idiom: bool = False
    any_form: bool = False
    """Also found in a form that is itself a listed word."""


@dataclass(slots=True)
class Hit:
    """A concept found in the text."""

    concept: str
    quality: float
    indexes: tuple[int, ...]
    idiom: bool = False
    denied: bool = False
    in_one_piece: bool = True


class Lexicon:
    def __init__(self, concepts: Iterable[Concept], for_values: Iterable[Concept], grammar: Grammar) -> None:
        self._grammar = grammar
        self._words: dict[str, list[_Sense]] = defaultdict(list)
        self._phrases: dict[str, list[tuple[Phrase, _Sense]]] = defaultdict(list)
        self.known: set[str] = set()
        broader: dict[str, set[str]] = defaultdict(set)
        things = set()
        for concept in concepts:
            broader[concept.name].update(concept.broader)
            if concept.thing:
                things.add(concept.name)
            self._add(concept.words, _Sense(concept.name, 1.0))
            self._add(concept.hints, _Sense(concept.name, _HINT))
            self._add(concept.idioms, _Sense(concept.name, 1.0, idiom=True))
        self._listed = frozenset(self._words)
        for concept in for_values:
            broader[concept.name] = set()
            self._add(concept.words, _Sense(concept.name, 1.0, any_form=True))
        self.known.update(self._words)
        self.meaningful = frozenset(self._words)
        self.implied = {name: _closure(name, broader) for name in broader}
        """Each concept, with all that it is a kind of."""
        self._things = {name for name, implied in self.implied.items() if not things.isdisjoint(implied)}

    def _add(self, listed: str, sense: _Sense) -> None:
        for text in split_list(listed):
            if text.isalnum():
                self._words[text].append(sense)
                continue
            phrase = parse_phrase(text, self._grammar.fillers)
            places = [place for part in phrase for place in part]
            if len(places) == 1:
                for word in places[0]:
                    self._words[word].append(sense)
            elif places:
                self.known.update(*places)
                # Filed under its longest word, which is likely its rarest.
                for word in max(places, key=lambda place: min(map(len, place))):
                    self._phrases[word].append((phrase, sense))

    def hits(self, tokens: Sequence[Token]) -> list[Hit]:
        found = [*self._word_hits(tokens), *self._phrase_hits(tokens)]
        for idiom in [hit for hit in found if hit.idiom]:
            taken = set(idiom.indexes)
            found = [hit for hit in found if hit.idiom or not taken.issuperset(hit.indexes) or _as_long(hit, idiom)]
        denied = self._denied(tokens, found)
        things = {hit.indexes[-1] for hit in found if hit.concept in self._things}
        for hit in found:
            # A phrase that holds the negator ("geen hartslag") means what it says.
            hit.denied = any(index in denied and denied[index] not in hit.indexes for index in hit.indexes)
            if hit.concept in self._things and self._only_says_where(tokens, hit.indexes[0]):
                hit.quality *= _NEARBY if len(things) > 1 else _NEARBY_BUT_ALONE
        return found

    def _word_hits(self, tokens: Sequence[Token]) -> Iterator[Hit]:
        for index, token in enumerate(tokens):
            # A word that is listed as typed is not also a form of another: kust is no form of kussen.
            listed = token.folded in self._listed
            for form, quality in token.forms.items():
                for sense in self._words.get(form, ()):
                    if form in token.joined:
                        # Two words only may be one, so they swallow nothing: "brand gang" is more than a brandgang.
                        yield Hit(sense.concept, quality * sense.strength, (index - 1, index))
                    elif not listed or form == token.folded or sense.any_form:
                        yield Hit(sense.concept, quality * sense.strength, (index,), sense.idiom)

    def _phrase_hits(self, tokens: Sequence[Token]) -> Iterator[Hit]:
        where: dict[str, list[int]] = defaultdict(list)
        for index, token in enumerate(tokens):
            for form in token.forms:
                where[form].append(index)
        present = set(where)
        for word in where:
            for phrase, sense in self._phrases.get(word, ()):
                if not any(present.isdisjoint(place) for part in phrase for place in part):
                    for quality, indexes in matches(phrase, tokens, where, self._grammar):
                        idiom = sense.idiom and quality > _HINT
                        yield Hit(
                            sense.concept, quality * sense.strength, indexes, idiom, in_one_piece=len(phrase) == 1
                        )

    def _denied(self, tokens: Sequence[Token], hits: list[Hit]) -> dict[int, int]:
        """The denied tokens, each with the token that denies it.

        The reach is short on purpose: a missed denial errs toward urgency, a false one hides an incident.
        """
        grammar = self._grammar
        # In "ademt niet bewusteloos" the negator is spent on the word before it.
        spent = {hit.indexes[-1] for hit in hits if len(hit.indexes) > 1 and hit.in_one_piece}
        denied = {}
        for index, token in enumerate(tokens):
            if token.folded not in grammar.negators and token.folded not in grammar.trailing_negators:
                continue
            after = [n for n in range(index + 1, min(index + 12, len(tokens))) if tokens[n].clause == token.clause]
            rest = [tokens[n].folded for n in after]
            if token.folded in grammar.trailing_negators and (rest[:1] == ["maar"] or grammar.fillers.issuperset(rest)):
                if index and tokens[index - 1].clause == token.clause:
                    denied[index - 1] = index
            elif token.folded in grammar.negators and index not in spent:
                denied.update(dict.fromkeys(self._reach(tokens, after), index))
        return denied

    def _reach(self, tokens: Sequence[Token], after: list[int]) -> Iterator[int]:
        """The first word of substance after a negator, and those joined to it: "geen vuur of rook"."""
        wanted = True
        for index in after:
            token = tokens[index]
            if wanted:
                if token.folded in self._grammar.negation_joins:
                    return
                yield index
                wanted = token.absorbed or token.folded in self._grammar.negation_passes
            elif token.folded in self._grammar.negation_joins:
                wanted = True
            else:
                return

    def _only_says_where(self, tokens: Sequence[Token], index: int) -> bool:
        clause = tokens[index].clause
        for token in reversed(tokens[max(0, index - 4) : index]):
            if not (token.absorbed or token.folded in self._grammar.fillers) or token.folded in self._grammar.nearby:
                return token.clause == clause and token.folded in self._grammar.nearby
        return False


def _as_long(hit: Hit, idiom: Hit) -> bool:
    return len(hit.indexes) == len(idiom.indexes)


def _closure(name: str, broader: dict[str, set[str]]) -> frozenset[str]:
    found, waiting = set(), [name]
    while waiting:
        if (current := waiting.pop()) not in found:
            found.add(current)
            waiting.extend(broader.get(current, ()))
    return frozenset(found)
