"""Lists of classifications: the workbook's sheet, a pasted table, or the text in blocks."""

import re
from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

from meldhulp.catalogue.importers.common import (
    CHANGE,
    LEVELS,
    QUEUE_PRIORITIES,
    SHORT_LEVELS,
    live_rows,
    path_of,
    term_in,
    text_in,
)
from meldhulp.catalogue.layer import EntryRow
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.merge_entries import PathKey, path_key
from meldhulp.errors import FileRefusedError
from meldhulp.tables.cells import clean_text
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Cells, Layout, Row, Sheet, Table
from meldhulp.tables.text_file import TextFile

WORKBOOK_LAYOUT = Layout(
    {**LEVELS, "code": ["AFKORTING"]},
    {
        "police": ["DEFAULT_PRIO_POL"],
        "fire": ["DEFAULT_PRIO_BRW"],
        "description": ["DEFINITIE"],
        "pager": ["Pagertekst BRW"],
        "term": ["Primaire parser"],
        **CHANGE,
    },
)
# The Prio of these copies is the police's.
PASTED_LAYOUT = Layout({**SHORT_LEVELS, "code": ["Code"]}, {"police": ["Prio"], "description": ["Definitie", "Uitleg"]})

_BLOCK_START = "CLASSIFICATIE BLOK"
_BLOCK_FIELDS = ["mc1", "mc2", "mc3", "code", "prio", "uitleg"]
_CODE = re.compile(r"[a-z0-9]{1,12}")
_WHOLE = 0.8
_LEAST_TO_LOOK_CUT = 40


def read(source: Source) -> tuple[EntryRow, ...]:
    table = _block_table(source) or source.table(WORKBOOK_LAYOUT) or source.table(PASTED_LAYOUT)
    entries: dict[PathKey, EntryRow] = {}
    for row in live_rows(table) if table else ():
        entry = _entry(row)
        first = entries.setdefault(path_key(entry.path), entry)
        if first != replace(entry, place=first.place):
            raise row.refuse(f"{' > '.join(entry.path)} staat er al anders in ({first.place.rpartition(', ')[2]})")
    return tuple(entries.values())


def check_against(catalogue: Catalogue, rows: tuple[EntryRow, ...]) -> bool:
    """Refuse a list that cannot be right, and say whether it is a whole catalogue or a few changes to this one."""
    listed = {path_key(row.path) for row in rows}
    live = [path_key(entry.path) for entry in catalogue.live]
    whole = len(rows) >= _WHOLE * len(live)
    _refuse_if_cut_off(catalogue, rows, listed)
    shared = {code for code, count in Counter(entry.code for entry in catalogue.live).items() if count > 1}
    codes: dict[str, EntryRow] = {}
    for row in rows:
        if codes.setdefault(row.code, row) is not row and row.code not in shared:
            raise FileRefusedError(f"{row.place}: de code {row.code} hoort al bij {' > '.join(codes[row.code].path)}.")
        parent = path_key(row.path[:-1])
        if parent and parent not in listed and (whole or parent not in live):
            raise FileRefusedError(f"{row.place}: het niveau erboven, {' > '.join(row.path[:-1])}, ontbreekt.")
    return whole


def _refuse_if_cut_off(catalogue: Catalogue, rows: tuple[EntryRow, ...], listed: set[PathKey]) -> None:
    """A list that follows the catalogue from the top and then just stops would retire everything after it."""
    order = [path_key(entry.path) for entry in catalogue.walk()]
    if len(rows) < _LEAST_TO_LOOK_CUT or path_key(rows[0].path) != order[0] or path_key(rows[-1].path) not in order:
        return
    last = order.index(path_key(rows[-1].path))
    rest = order[last + 1 :]
    if len(rest) > 1 and listed.isdisjoint(rest) and len(listed.intersection(order)) >= _WHOLE * last:
        raise FileRefusedError(
            f"{rows[-1].place}: de lijst houdt op bij {' > '.join(rows[-1].path)}, en de {len(rest)} classificaties "
            "daarna ontbreken; het bestand lijkt afgebroken."
        )


def _entry(row: Row) -> EntryRow:
    path, code = path_of(row), row["code"].lower()
    if not path:
        raise row.refuse("MC1 is leeg")
    if not _CODE.fullmatch(code):
        raise row.refuse(f"'{row['code'][:40]}' is geen code" if code else "de code ontbreekt")
    # GMS knows no NTBP: the workbook gives such classes a place in the desk's own queue, 3 to 5.
    queue = row.choice("fire", QUEUE_PRIORITIES, "prioriteit")
    return EntryRow(
        place=row.table.sheet.place(row.number),
        path=path,
        code=code,
        term=term_in(row["term"]),
        pager=text_in(row["pager"]),
        description=row["description"],
        police=row.choice("police", QUEUE_PRIORITIES, "prioriteit"),
        fire=queue if queue in ("", "1", "2") else "NTBP",
        fire_gms=queue,
    )


def _block_table(source: Source) -> Table | None:
    """The blocks as a table, each row numbered by the line on which its block starts."""
    text = source.text
    if not text or _BLOCK_START not in text.start[:2000].upper():
        return None
    sheet = Sheet(source.name, "", lambda: _blocks(text, source.sheets[0]))
    return sheet.table(PASTED_LAYOUT)


def _blocks(text: TextFile, sheet: Sheet) -> Iterator[Cells]:
    yield 0, _BLOCK_FIELDS
    start, name = 0, ""
    fields: dict[str, str] = {}
    for number, raw in enumerate(text.lines(), 1):
        line = clean_text(raw)
        label, colon, value = line.partition(":")
        if _BLOCK_START in line.upper():
            if start:
                raise sheet.refuse("het blok wordt niet afgesloten", start)
            start, name, fields = number, "", {}
        elif not start or not line:
            continue
        elif set(line) == {"-"}:
            yield start, [clean_text(fields.get(field, "")) for field in _BLOCK_FIELDS]
            start = 0
        elif colon and label.strip().lower() in set(_BLOCK_FIELDS) - fields.keys():
            name = label.strip().lower()
            fields[name] = value
        elif name:
            fields[name] += " " + line
    if start:
        raise sheet.refuse("het laatste blok is niet af; het bestand lijkt afgebroken", start)
