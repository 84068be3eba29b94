"""The fire brigade's table of base priorities: a scan, made for an older LMC."""

import re

from meldhulp.catalogue.importers.common import QUEUE_PRIORITIES, SHORT_LEVELS, live_rows, path_of
from meldhulp.catalogue.layer import EntryRow
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.merge_entries import EntryMerger
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row

LAYOUT = Layout(
    {**SHORT_LEVELS, "fire": ["Standaard BASIS prioriteit INZET*"]},
    {"gms": ["Standaard BASIS prioriteit GMS*"], "calls": ["Aantal meldingen*"]},
)

# The scan read an italic 1 as a slash, and NVT as VVT.
_MISREAD = {"/": "1", "VVT": "NVT"}
_REGIONAL = "RB"
_COUNT = re.compile(r"[0-9]{1,3}(?:[.,][0-9]{3})*|[0-9]{1,9}")


def read(source: Source, catalogue: Catalogue, remarks: list[str]) -> tuple[EntryRow, ...]:
    table = source.table(LAYOUT)
    known = EntryMerger(catalogue.content.entries, catalogue.content.versions)
    rows: dict[str, EntryRow] = {}
    for row in live_rows(table) if table else ():
        # Page titles, repeated headers and remarks have no priority; scenario rows leave theirs to the region.
        if row["fire"].upper() in ("", _REGIONAL) or row["fire"].lower().startswith("standaard"):
            continue
        priority = _priority(row)
        if not (entry := known.find(priority.path)):
            remarks.append(row.remark(f"{' > '.join(priority.path)} staat niet in de catalogus en is overgeslagen"))
            continue
        first = rows.setdefault(entry.key, priority)
        if (first.fire, first.fire_gms) != (priority.fire, priority.fire_gms):
            raise row.refuse(f"{entry.title} heeft al een andere prioriteit ({first.place.rpartition(', ')[2]})")
    if table and not rows:
        raise table.sheet.refuse("geen enkele rij geeft een bekende classificatie een prioriteit")
    return tuple(rows.values())


def _priority(row: Row) -> EntryRow:
    row.cells = [_MISREAD.get(cell.upper(), cell) for cell in row.cells]
    return EntryRow(
        place=row.table.sheet.place(row.number),
        path=path_of(row),
        fire=row.choice("fire", ("1", "2", "3", "NTBP", "NVT"), "brandweerprioriteit"),
        fire_gms=row.choice("gms", QUEUE_PRIORITIES, "GMS-prioriteit"),
        calls=int(re.sub("[.,]", "", row["calls"])) if _COUNT.fullmatch(row["calls"]) else 0,
    )
