"""Regular Dutch inflection, in reverse.

A stemmer would merge words that must stay apart here (rook and rok, gas and gast). Instead the vocabulary keeps whole
words, and a typed word is tried against them in every base form that it could have.
"""

import re
from collections.abc import Iterator

_OPEN_SYLLABLE = re.compile(r"(.*[^aeiou]|)([aeou])([^aeiouwxj])")
_LONG_VOWEL = re.compile(r"(.*)([aeou])\2([^aeiou])")
_SHORT_VOWEL = re.compile(r"(?:.*[^aeiou]|)[aeiou][bdfgklmnprst]")
_PARTICIPLE = re.compile(r"(|aan|af|in|om|op|uit|neer|weg|door|over|vast|los|open|dicht|mee|terug|binnen|vol)ge(.{3,})")
_VOICELESS = {"v": "f", "z": "s"}
_VOICED = {"f": "v", "s": "z"}
_SHORTEST = 3


def base_forms(word: str) -> set[str]:
    """Singulars, bare adjectives and infinitives that `word` might be a form of. Most are no words at all."""
    forms = {*_nouns(word), *_verbs(word), word + "n" * word.endswith("e")}
    return {form for form in forms if len(form) >= _SHORTEST and form != word}


def _nouns(word: str) -> Iterator[str]:
    if word.endswith("s"):
        word = word[:-1]
        yield word
    for ending in ("etje", "tje", "pje", "je"):
        if word.endswith(ending):
            stem = word.removesuffix(ending)
            yield stem
            if stem[-1:] == stem[-2:-1]:
                yield stem[:-1]
    if word.endswith(("en", "e")):
        yield from _stems(word.removesuffix("n")[:-1])
    if word.endswith("en"):
        yield word[:-1]


def _stems(cut: str) -> Iterator[str]:
    """What is left when -e or -en comes off, spelt as a word: bot(t)en, bo(o)ten, huizen."""
    if cut[-1:] == cut[-2:-1]:
        yield cut[:-1]
        return
    cut = cut[:-1] + _VOICELESS.get(cut[-1:], cut[-1:])
    match = _OPEN_SYLLABLE.fullmatch(cut)
    if match:
        yield match[1] + match[2] * 2 + match[3]
    # In a longer word the syllable may be unstressed (sleutelen), and then the vowel stays single.
    if not match or len(match[1]) > 2:
        yield cut


def _verbs(word: str) -> Iterator[str]:
    yield from _infinitives(word)
    for ending in ("t", "d", "de", "te", "den", "ten"):
        if word.endswith(ending):
            yield from _infinitives(word.removesuffix(ending))
    if word.endswith(("end", "ende")):
        yield word.removesuffix("e")[:-1]
    if match := _PARTICIPLE.fullmatch(word):
        particle, rest = match.groups()
        yield particle + rest if rest.endswith("en") else ""
        for ending in ("", "t", "d", "te", "de"):
            if rest.endswith(ending) and rest.endswith(("t", "d", "te", "de")):
                yield from (particle + verb for verb in _infinitives(rest.removesuffix(ending)))
        if word.endswith("e"):
            yield word[:-1]


def _infinitives(stem: str) -> Iterator[str]:
    if len(stem) < _SHORTEST:
        return
    if match := _LONG_VOWEL.fullmatch(stem):
        stem = match[1] + match[2] + match[3]
    elif _SHORT_VOWEL.fullmatch(stem):
        yield stem + stem[-1] + "en"
        if len(stem) < 5:
            return
    yield stem + "en"
    if stem[-1] in _VOICED:
        yield stem[:-1] + _VOICED[stem[-1]] + "en"
