"""What the region's tables have in common."""

import re
from collections.abc import Callable, Hashable
from typing import TypeVar

from meldhulp.region.model import Point
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row

T = TypeVar("T")
COORDINATES = {"x": ["x"], "y": ["y"]}
_METRES = re.compile(r"(-?[0-9]{4,6})(?:[.,][0-9]*)?|([0-9]{2,3})[. ]([0-9]{3})(?:,[0-9]*)?")


def records(
    source: Source, layout: Layout, read: Callable[[Row], T], key: Callable[[T], Hashable], may_be_empty: bool = False
) -> tuple[T, ...] | None:
    """One record a row, or None without such a table. A repeated row counts once; one that differs is refused."""
    table = source.table(layout)
    if not table:
        return None
    found: dict[Hashable, tuple[int, T]] = {}
    for row in table:
        record = read(row)
        number, first = found.setdefault(key(record), (row.number, record))
        if first != record:
            raise row.refuse(f"dit staat al anders in rij {number}")
    if not found and not may_be_empty:
        raise table.sheet.refuse("onder de kopregel staat niets", table.header_row)
    return tuple(record for _, record in found.values())


def point_in(row: Row) -> Point | None:
    x, y = row["x"], row["y"]
    return (_metres(row, x), _metres(row, y)) if x or y else None


def _metres(row: Row, cell: str) -> int:
    if cell.isascii() and cell.isdecimal() and len(cell) <= 6:
        return int(cell)
    if not (match := _METRES.fullmatch(cell)):
        raise row.refuse(f"'{cell[:20]}' is geen coördinaat; x en y zijn RD-coördinaten in meters")
    return int(match[1] or match[2] + match[3])
