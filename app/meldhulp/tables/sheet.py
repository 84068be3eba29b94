"""Sheets of text cells, and finding a table in one by its header."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from meldhulp.errors import FileRefusedError
from meldhulp.text import words

_HEADER_WITHIN = 30
"""Titles and remarks may stand above the header, up to this many rows."""

Cells = tuple[int, list[str]]
"""A row that is not empty, with its number as a spreadsheet shows it."""


class Limits(NamedTuple):
    """Well above any real file, and low enough to refuse a wrong one quickly."""

    megabytes: int = 50
    unpacked_megabytes: int = 100
    rows: int = 100_000
    cells: int = 3_000_000


class Layout(NamedTuple):
    """A kind of table: the columns that it has, each with the headers it may go by."""

    required: Mapping[str, Sequence[str]]
    optional: Mapping[str, Sequence[str]] = {}


@dataclass(frozen=True)
class Sheet:
    file: str
    name: str
    """Empty in a text file."""
    rows: Callable[[], Iterator[Cells]]

    def place(self, row: int | None = None) -> str:
        return ", ".join([self.file, *([f"blad {self.name}"] if self.name else []), *([f"rij {row}"] if row else [])])

    def refuse(self, cause: str, row: int | None = None) -> FileRefusedError:
        return FileRefusedError(f"{self.place(row)}: {cause}.")

    def table(self, layout: Layout) -> "Table | None":
        """The table with this layout, if the sheet holds one."""
        for number, cells in islice(self.rows(), _HEADER_WITHIN):
            columns = _columns(cells, layout)
            if columns.keys() >= layout.required.keys():
                for name in columns:
                    if len(columns[name]) > 1:
                        raise self.refuse(f"de kolom '{cells[columns[name][0]]}' staat er meer dan één keer in", number)
                return Table(self, number, cells, {name: found[0] for name, found in columns.items()})
        return None

    def missing_column(self, layout: Layout) -> tuple[int, str] | None:
        """For a header that nearly fits the layout: its row, and the one column that it lacks."""
        for number, cells in islice(self.rows(), _HEADER_WITHIN):
            found = _columns(cells, layout)
            missing = [names[0] for column, names in layout.required.items() if column not in found]
            if len(found) >= 3 and len(missing) == 1:
                return number, missing[0]
        return None


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    header_row: int
    header: list[str]
    columns: dict[str, int]

    def __iter__(self) -> Iterator["Row"]:
        """The rows under the header. A header repeated on every page is passed over."""
        first = min(self.columns.values())
        for number, cells in self.sheet.rows():
            if number > self.header_row and cells[first : first + 2] != self.header[first : first + 2]:
                if any(cells[len(self.header) :]) and not self.sheet.name:
                    raise self.sheet.refuse("de rij heeft meer kolommen dan de kopregel", number)
                yield Row(self, number, cells)


@dataclass(slots=True)
class Row:
    table: Table
    number: int
    cells: list[str]

    def __getitem__(self, column: str) -> str:
        """Empty for an optional column that the table lacks."""
        index = self.table.columns.get(column)
        return self.cells[index] if index is not None and index < len(self.cells) else ""

    def refuse(self, cause: str) -> FileRefusedError:
        return self.table.sheet.refuse(cause, self.number)

    def remark(self, text: str) -> str:
        return f"{self.table.sheet.place(self.number)}: {text}."

    def required(self, column: str, what: str) -> str:
        if not self[column]:
            raise self.refuse(f"{what} ontbreekt")
        return self[column]

    def listed(self, column: str, separator: str = "[|]") -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, map(str.strip, re.split(separator, self[column])))))

    def choice(self, column: str, allowed: Sequence[str], what: str) -> str:
        """A cell that is empty or one of `allowed`, whatever its case."""
        cell = self[column]
        for option in ("", *allowed):
            if cell.casefold() == option.casefold():
                return option
        raise self.refuse(f"'{cell[:40]}' is geen {what}; kies uit {', '.join(allowed)}")


def _columns(cells: list[str], layout: Layout) -> dict[str, list[int]]:
    """A header that ends in `*` in the layout stands for every header that starts so."""
    headers = ["".join(words(cell[:200])) for cell in cells]
    found = {}
    for column, names in {**layout.required, **layout.optional}.items():
        for name in names:
            wanted = "".join(words(name))
            fits = str.startswith if name.endswith("*") else str.__eq__
            if indexes := [index for index, header in enumerate(headers) if fits(header, wanted)]:
                found[column] = indexes
                break
    return found
