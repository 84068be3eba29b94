"""Text normalisation that search, catalogue and import must agree on."""

import re
import unicodedata

_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212"), "-")
_WORD = re.compile(r"[^\W_]+")


def fold(text: str) -> str:
    """Lower case, without accents, and with every kind of dash as a hyphen."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.translate(_DASHES)).casefold()
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def squash(text: str) -> str:
    """Folded, with single spaces: the form in which terms and names are compared."""
    return " ".join(fold(text).split())


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def one_line(text: str) -> str:
    """Typed or pasted text without control characters. Invisible ones vanish, so they cannot break a word."""
    if text.isascii() and text.isprintable():
        return text
    kept = []
    for character in unicodedata.normalize("NFC", text.translate(_DASHES)):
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
