"""Cuts free text into tokens, and marks the names, bracketed remarks and compounds among them."""

import re
from dataclasses import dataclass
from itertools import pairwise

from meldhulp.catalogue.model import Language
from meldhulp.search.spelling import Forms, Speller
from meldhulp.text import fold

_WORD = re.compile(r"[^\W_]+(?:['’][^\W_]+)?")
_CLAUSE_END = re.compile(r"[,;!?()]|\.\s")
_JOINED_PART = 0.75
_LIKELY_NAME = 0.6


@dataclass(slots=True)
class Token:
    """A typed word, or one part of a compound."""

    typed: str
    folded: str
    position: int
    """The number of the typed word. The parts of a compound share it."""
    clause: int
    bracketed: bool
    forms: Forms
    absorbed: bool = False
    """Also read as the start of the next token, so a phrase may pass over it."""
    joined: frozenset[str] = frozenset()
    """The forms that take in the word before it as well."""
    name: bool = False


class Grammar:
    """A profile's small words, as sets."""

    def __init__(self, language: Language) -> None:
        def listed(text: str) -> frozenset[str]:
            return frozenset(fold(text).split())

        self.fillers = listed(language.fillers)
        self.negators = listed(language.negators)
        self.trailing_negators = listed(language.trailing_negators)
        self.negation_passes = listed(language.negation_passes) | self.fillers
        self.negation_joins = listed(language.negation_joins)
        self.nearby = listed(language.nearby)
        self.places = listed(language.places)
        self.function_words = listed(language.function_words) | self.fillers | self.negators | self.nearby
        self.street_endings = tuple(listed(language.street_endings))
        self.titles = listed(language.titles)
        self.particles = listed(language.particles)
        self.surnames = listed(language.surnames)
        self.numbers = language.numbers


class Tokenizer:
    def __init__(self, grammar: Grammar, speller: Speller) -> None:
        self._grammar = grammar
        self._speller = speller

    def tokens(self, text: str) -> list[Token]:
        """The last word counts as unfinished unless something follows it."""
        typed = self._words(text)
        self._mark_names(typed)
        unfinished = len(typed) - 1 if text[-1:].isalnum() else -1
        # Capitals say nothing in a text that has them everywhere.
        capitals_matter = any(word.typed.islower() for word in typed)
        parts: list[tuple[Forms, ...]] = []
        for word in typed:
            word.forms, pieces = ({}, ()) if word.name else self._speller.read(word.folded, word.position == unfinished)
            if capitals_matter and word.position and word.typed.istitle() and not self._speller.is_word(word.folded):
                word.forms = {form: quality * _LIKELY_NAME for form, quality in word.forms.items()}
            parts.append(pieces)
        for first, second in pairwise(typed):
            self._join(first, second, second.position == unfinished)

        tokens = []
        for word, pieces in zip(typed, parts, strict=True):
            for piece in pieces[:-1]:
                tokens.append(Token(word.typed, "", word.position, word.clause, word.bracketed, piece, absorbed=True))
            if pieces:
                word.forms = {**pieces[-1], **word.forms}
            tokens.append(word)
        return tokens

    def _words(self, text: str) -> list[Token]:
        found: list[Token] = []
        clause = depth = end = 0
        for match in _WORD.finditer(text):
            gap = text[end : match.start()]
            if gap != " ":
                # A full stop after a short word is an abbreviation's: "gev. stof".
                abbreviation = gap == ". " and bool(found) and len(found[-1].typed) <= 4
                clause += bool(_CLAUSE_END.search(gap)) and not abbreviation
                depth = max(0, depth + gap.count("(") - gap.count(")"))
            folded = fold(match[0]).replace("'", "").replace("’", "")
            found.append(Token(match[0], folded, len(found), clause, depth > 0, {}))
            end = match.end()
        return found

    def _mark_names(self, typed: list[Token]) -> None:
        """Brandstraat is no fire, and neither is meneer Brand. But "meneer gevallen" is a call."""
        grammar = self._grammar
        for index, word in enumerate(typed):
            if word.folded.endswith(grammar.street_endings) and not self._speller.exact(word.folded):
                word.name = not (word.typed.islower() and self._is_no_place(word.folded))
            before = index - 1
            while before >= 0 and typed[before].folded in grammar.particles:
                before -= 1
            if before >= 0 and typed[before].clause == word.clause and word.folded not in grammar.particles:
                lead = typed[before]
                if word.typed.istitle():
                    # "Van der Brand", "Jan de Vos", "meneer Brand".
                    word.name |= lead.folded in grammar.titles or (
                        word.folded in grammar.surnames and typed[index - 1].folded in grammar.particles
                    )
                elif lead.folded in grammar.titles and word.folded in grammar.surnames:
                    # Without its capital it may be either. "Bij mevrouw brand in de keuken" is a fire.
                    following = [after.folded for after in typed[index + 1 : index + 2]]
                    word.name |= grammar.places.isdisjoint(following)

    def _is_no_place(self, word: str) -> bool:
        """Tells a winkelstraat from a street's name, and a half-typed bewustelo from Almelo."""
        ends_known = any(len(word) - cut > 6 and self._speller.exact(word[cut:]) for cut in range(3, len(word)))
        return ends_known or bool(self._speller.completions(word))

    def _join(self, first: Token, second: Token, unfinished: bool) -> None:
        """Read two words as the compound they were meant to be: "rook melder", "schiet partji"."""
        if first.clause != second.clause or first.name or second.name:
            return
        function_words = self._grammar.function_words
        if second.folded in function_words or first.folded in self._grammar.fillers | self._grammar.negators:
            return
        joined = first.folded + second.folded
        forms = self._speller.exact(joined)
        if not forms and len(joined) >= 7 and first.folded not in function_words:
            mistyped = not (self._speller.is_word(first.folded) and self._speller.is_word(second.folded))
            half_typed = unfinished and len(second.folded) >= 3 and not self._speller.exact(second.folded)
            forms = self._speller.guess(joined, unfinished) if mistyped or half_typed else {}
        if forms:
            first.absorbed = True
            if first.folded not in function_words:
                first.forms = {form: quality * _JOINED_PART for form, quality in first.forms.items()}
                second.forms = {form: quality * _JOINED_PART for form, quality in second.forms.items()}
            second.forms = {**second.forms, **forms}
            second.joined = frozenset(forms)
