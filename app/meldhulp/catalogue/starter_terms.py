"""The parser terms that follow from the catalogue itself, without the national lists."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from meldhulp.catalogue.model import Characteristic, Entry, Term, Value
from meldhulp.text import squash, words


def own_terms(entries: Sequence[Entry], characteristics: Sequence[Characteristic]) -> Iterator[Term]:
    """The terms that classes and karakteristieken name as theirs, and every code. Earlier ones take precedence."""
    for entry in sorted(entries, key=lambda entry: entry.retired):
        yield Term(text=squash(entry.term), key=entry.key)
        yield from (Term(text=alias, key=entry.key) for alias in entry.aliases)
    for characteristic in characteristics:
        if characteristic.term:
            yield Term(text=squash(characteristic.term), values=(Value(characteristic.name, ""),))
        for option in characteristic.options:
            for text in filter(None, (option.term, *option.aliases)):
                yield Term(text=squash(text), values=(Value(characteristic.name, option.value),))
    for entry in entries:
        if not entry.code.isdigit():  # "Niveau -2" is a parking deck.
            yield Term(text=f"-{entry.code}", key=entry.key)


def terms_from_names(entries: Sequence[Entry], characteristics: Sequence[Characteristic]) -> Iterator[Term]:
    """Stand-ins for GMS's worded terms (`-brand woning`), wherever the words can mean only one thing."""
    for characteristic in characteristics:
        yield Term(text=_term(characteristic.name), values=(Value(characteristic.name, ""),), derived=True)
    meanings: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if not entry.retired:
            for text in sorted(set(_wordings(entry.path))):  # A set's order differs from one process to the next.
                meanings[text].append(entry)
    for text, found in meanings.items():
        if len(found) == 1:
            yield Term(text=text, key=found[0].key, derived=True)


def _wordings(path: tuple[str, ...]) -> Iterator[str]:
    *above, leaf = path
    unnumbered = leaf.lstrip("0123456789 ")
    leaves = {leaf, unnumbered, *(part for part in unnumbered.split("/") if len(part) > 2 and " " not in unnumbered)}
    for prefix, name in product({"", " ".join(above), *above}, leaves):
        yield _term(f"{prefix} {name}")


def _term(name: str) -> str:
    return "-" + " ".join(words(name))
