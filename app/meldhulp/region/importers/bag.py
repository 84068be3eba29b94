"""BAG addresses in NLExtract's layouts, as a stream."""

import re
from collections.abc import Callable, Collection, Iterator

from meldhulp.region.address_file import AddressRow
from meldhulp.region.importers.common import COORDINATES, point_in
from meldhulp.tables.sheet import Layout, Limits, Table
from meldhulp.text import dutch_number, squash

HEADER = "openbareruimte"
LAYOUT = Layout(
    {"street": [HEADER], "number": ["huisnummer"], "postcode": ["postcode"], "town": ["woonplaats"]},
    {
        "letter": ["huisletter"],
        "addition": ["huisnummertoevoeging"],
        "municipality": ["gemeente"],
        "uses": ["verblijfsobjectgebruiksdoel", "gebruiksdoel"],
        "bag_id": ["object_id"],
        **COORDINATES,
    },
)
LIMITS = Limits(megabytes=6000, rows=15_000_000)
"""The whole country fits, also in the full layout."""
_POSTCODE = re.compile(r"(?:[0-9]{4}[A-Z]{2})?")
_ID_DIGITS = 16
_PROGRESS_EVERY = 20_000


def read(table: Table, municipalities: Collection[str], progress: Callable[[str], None]) -> Iterator[AddressRow]:
    """Without `municipalities`, all of them."""
    wanted = {squash(name): name for name in municipalities}
    seen: dict[str, bool] = {}
    for count, row in enumerate(table, 1):
        if not count % _PROGRESS_EVERY:
            progress(f"{dutch_number(count)} rijen gelezen")
        town, number, bag_id = row.required("town", "de woonplaats"), row["number"], row["bag_id"]
        municipality = row["municipality"] or town
        if municipality not in seen:
            seen[municipality] = not wanted or squash(municipality) in wanted
        if not seen[municipality]:
            continue
        if not (number.isascii() and number.isdecimal() and len(number) <= 5):
            raise row.refuse(f"'{number[:20]}' is geen huisnummer")
        if not _POSTCODE.fullmatch(postcode := row["postcode"].replace(" ", "").upper()):
            raise row.refuse(f"'{postcode[:20]}' is geen postcode")
        addition = row["addition"]
        x, y = point_in(row) or (None, None)
        yield AddressRow(
            municipality,
            town,
            row.required("street", "de straat"),
            int(number),
            row["letter"] + (f"-{addition}" if addition else ""),
            postcode,
            x,
            y,
            row["uses"],
            bag_id.zfill(_ID_DIGITS) if bag_id.isdecimal() else "",  # A spreadsheet drops the leading zero.
        )
    if not seen:
        raise table.sheet.refuse("onder de kopregel staat niets", table.header_row)
    if absent := [name for key, name in wanted.items() if key not in map(squash, seen)]:
        raise table.sheet.refuse(f"de gemeente {absent[0]} komt er niet in voor")
