"""Classes and karakteristieken as a beheerder names them in a cell."""

from rapidfuzz import process

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.merge_entries import path_key
from meldhulp.catalogue.model import Entry, Kind, Value
from meldhulp.tables.sheet import Row
from meldhulp.text import squash


def class_in(catalogue: Catalogue, row: Row, written: str) -> Entry:
    """A class by code, by parser term with or without its dash, or by path (`Brand > Gebouw`)."""
    cell = squash(written).lstrip("-")
    entries = catalogue.content.entries
    found = [entry for entry in entries if entry.code == cell]
    if len(found) > 1:
        options = " of ".join(f"'{' > '.join(entry.path)}'" for entry in found)
        raise row.refuse(f"de code {cell} hoort bij meer dan één classificatie; schrijf {options}")
    path = path_key(cell.replace("›", ">").split(">"))
    found = found or [entry for entry in entries if entry.key == cell or path_key(entry.path) == path]
    if not found and (term := catalogue.terms.get(f"-{cell}")) and term.key:
        found = [catalogue.entries[term.key]]
    if not found:
        raise row.refuse(f"de classificatie '{written[:60]}' bestaat niet")
    return found[0]


def values_in(catalogue: Catalogue, row: Row, column: str) -> tuple[Value, ...]:
    """The karakteristieken in a cell: `Ops Br: Middel | Binnen/buiten: Binnen`."""
    values = []
    for pair in filter(None, map(str.strip, row[column].split("|"))):
        name, _, text = map(str.strip, pair.partition(":"))
        value = catalogue.find_value(name, text)
        if not value or not text:
            known = [
                f"{item.name}: {option.value}" for item in catalogue.content.characteristics for option in item.options
            ]
            near = process.extractOne(pair, known, processor=squash, score_cutoff=88)
            hint = f"; bedoel je '{near[0]}'" if near else "; schrijf 'Naam: waarde'"
            raise row.refuse(f"de karakteristiek '{pair[:60]}' bestaat niet{hint}")
        if catalogue.characteristics[value.name].kind is Kind.NUMBER and not text.isdecimal():
            raise row.refuse(f"{value.name} vraagt een getal, geen '{text[:20]}'")
        values.append(value)
    return tuple(values)
