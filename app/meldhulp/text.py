"""Text normalisation that search, catalogue and import must agree on."""

import re
import unicodedata

_DASH = re.compile("[\u2010-\u2014\u2212]")
_ACCENT = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"[^\W_]+")


def fold(text: str) -> str:
    """Lower case, without accents, and with every kind of dash as a hyphen."""
    if text.isascii():
        return text.lower()
    return _ACCENT.sub("", unicodedata.normalize("NFKD", _DASH.sub("-", text)).casefold())


def squash(text: str) -> str:
    """Folded, with single spaces: the form in which terms and names are compared."""
    return " ".join(fold(text).split())


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def one_line(text: str) -> str:
    """Typed or pasted text without control characters. Invisible ones vanish, so they cannot break a word."""
    if text.isprintable():
        return unicodedata.normalize("NFC", _DASH.sub("-", text))
    kept = []
    for character in unicodedata.normalize("NFC", _DASH.sub("-", text)):
        if character.isprintable():
            kept.append(character)
        elif unicodedata.category(character) != "Cf":
            kept.append(" ")
    return "".join(kept)


def without_surrogates(text: str) -> str:
    """Bytes that were no UTF-8 reach Python as lone surrogates, which nothing downstream can encode."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def dutch_number(number: int) -> str:
    return f"{number:,}".replace(",", ".")


def dutch_date(iso: str) -> str:
    return "-".join(reversed(iso.split("-")))
