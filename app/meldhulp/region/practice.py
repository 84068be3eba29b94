"""The Oefenregio's addresses, spelt out from its list of streets."""

import csv
from collections.abc import Iterator
from pathlib import Path

from meldhulp.region.address_file import AddressRow

_PER_POSTCODE = 30
_MUNICIPALITY = "Oefendam"


def practice_addresses(streets: Path) -> Iterator[AddressRow]:
    with streets.open(encoding="utf-8", newline="") as file:
        for index, row in enumerate(csv.DictReader(file, delimiter="\t")):
            last, x, y, dx, dy = (int(row[name]) for name in ("nummers", "x", "y", "dx", "dy"))
            uses = dict(pair.split(":") for pair in row["uitzonderingen"].split())
            for number in range(1, last + 1):
                letters = "".join(chr(ord("A") + n) for n in divmod(4 * index + number // _PER_POSTCODE, 26))
                yield AddressRow(
                    _MUNICIPALITY,
                    row["plaats"],
                    row["straat"],
                    number,
                    "",
                    row["postcode"] + letters,
                    x + dx * number // last,
                    y + dy * number // last,
                    uses.get(str(number), row["gebruik"]) + "functie",
                    "",
                )
