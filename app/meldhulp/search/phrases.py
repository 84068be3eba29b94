"""The notation of the vocabulary's word lists, and matching one phrase against tokens.

`in brand` is words in that order, `huis/woning` either word, and `ijs & zakken` both parts in any order.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from meldhulp.search.tokens import Grammar, Token
from meldhulp.text import fold

_REACH = 7
"""How many words apart the parts of a phrase may stand."""
_APART = 0.95
_SEPARATORS = str.maketrans({"-": " ", ".": " ", "'": "", "’": "", "\n": ","})

Part = tuple[frozenset[str], ...]
Phrase = tuple[Part, ...]


class Match(NamedTuple):
    quality: float
    indexes: tuple[int, ...]
    """The tokens that it takes."""


def split_list(text: str) -> list[str]:
    return [item for raw in fold(text).translate(_SEPARATORS).split(",") if (item := raw.strip())]


def parse_phrase(text: str, fillers: frozenset[str]) -> Phrase:
    parts = []
    for part in text.split("&"):
        places = [_choices(place) for place in part.split()]
        needed = [place for place in places if not place <= fillers]
        # "de weg" is not "weg": a filler only goes where a phrase remains.
        parts.append(tuple(filter(None, needed if len(needed) > 1 else places)))
    return tuple(filter(None, parts))


@cache
def _choices(place: str) -> frozenset[str]:
    """Shared, since thousands of phrases name the same words."""
    return frozenset(place.split("/")) - {""}


def matches(phrase: Phrase, tokens: Sequence[Token], where: dict[str, list[int]], grammar: Grammar) -> Iterator[Match]:
    """Every place where the phrase stands. `where` gives the tokens that have a form."""
    first, *others = (list(_runs(part, tokens, where, grammar)) for part in phrase)
    for match in first:
        for runs in others:
            near = [run for run in runs if _belong_together(match, run, tokens, grammar)]
            if not near:
                break
            run = min(near, key=lambda run: abs(run.indexes[0] - match.indexes[0]))
            match = Match(min(match.quality, run.quality, _APART), tuple(sorted(match.indexes + run.indexes)))
        else:
            yield match


def _runs(part: Part, tokens: Sequence[Token], where: dict[str, list[int]], grammar: Grammar) -> Iterator[Match]:
    for start in sorted({index for word in part[0] for index in where.get(word, ())}):
        quality, taken, index = 1.0, [], start
        for place in part:
            while index < len(tokens) and place.isdisjoint(tokens[index].forms) and _passable(tokens[index], grammar):
                index += 1
            if index == len(tokens) or place.isdisjoint(tokens[index].forms):
                break
            if tokens[index].clause != tokens[start].clause:
                break
            quality = min(quality, max(tokens[index].forms.get(word, 0) for word in place))
            taken.append(index)
            index += 1
        else:
            yield Match(quality, tuple(taken))


def _passable(token: Token, grammar: Grammar) -> bool:
    return token.absorbed or token.folded in grammar.fillers


def _belong_together(one: Match, other: Match, tokens: Sequence[Token], grammar: Grammar) -> bool:
    if not set(one.indexes).isdisjoint(other.indexes):
        return False
    these, those = ([tokens[index] for index in match.indexes] for match in (one, other))
    loose = any(all(token.folded in grammar.function_words for token in side) for side in (these, those))
    if loose and these[0].clause != those[0].clause:
        return False  # A loose "niet" or "af" belongs to its own clause.
    return min(abs(this.position - that.position) for this in these for that in those) <= _REACH
