"""Workbooks (xlsx, ods, xls), measured before they are read.

The reader builds each sheet as one full grid, so a small file with a single far-away cell could exhaust memory and
take the process down with it. Every sheet is therefore walked as a stream first.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from xml.parsers import expat

from python_calamine import CalamineWorkbook

from meldhulp.errors import FileRefusedError
from meldhulp.tables.cells import clean_value
from meldhulp.tables.sheet import Cells, Limits, Sheet
from meldhulp.text import dutch_number

_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]+)")
_DAMAGED = "de werkmap is beschadigd, afgebroken of met een wachtwoord beveiligd"


def read_workbook(path: Path, limits: Limits, zipped: bool) -> list[Sheet]:
    if zipped:
        _measure(path, limits)
    try:
        with path.open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
            grids = {name: workbook.get_sheet_by_name(name).to_python(False) for name in workbook.sheet_names}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in the reader's Rust code is no Exception.
        raise FileRefusedError(f"{path.name}: {_DAMAGED}.") from error
    return [Sheet(path.name, name, partial(_rows, list(map(list, grid)))) for name, grid in grids.items()]


def _rows(grid: list[list[object]]) -> Iterator[Cells]:
    for number, row in enumerate(grid, 1):
        cells = [clean_value(cell) if cell != "" else "" for cell in row]
        if any(cells):
            yield number, cells


def _measure(path: Path, limits: Limits) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > limits.unpacked_megabytes << 20:
                raise FileRefusedError(
                    f"{path.name}: uitgepakt is de werkmap groter dan {limits.unpacked_megabytes} MB."
                )
            if not {"xl/workbook.xml", "content.xml"} & set(archive.namelist()):
                raise FileRefusedError(f"{path.name}: dit is geen werkmap; sla het bestand op als xlsx, ods of CSV.")
            extent = _Extent(path.name, limits)
            for member in members:
                # Reading also proves the size: zipfile stops at what was declared, and then checks the sum.
                with archive.open(member) as stream:
                    parser = extent.parser() if member.filename.lower().endswith(".xml") else None
                    while chunk := stream.read(1 << 16):
                        if parser:
                            parser.Parse(chunk)
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError, ValueError, LookupError) as error:
        raise FileRefusedError(f"{path.name}: {_DAMAGED}.") from error


class _Extent:
    """Follows how far the filled cells reach, over all sheets together."""

    def __init__(self, file: str, limits: Limits) -> None:
        self._file = file
        self._limits = limits
        self._earlier_cells = 0
        self._row = self._column = self._rows = self._columns = 0

    def parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EntityDeclHandler = self._entity
        return parser

    def _entity(self, *_: object) -> None:
        raise ValueError("no spreadsheet declares entities")

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        if tag == "c":
            if match := _REFERENCE.fullmatch(attributes.get("r", "")):
                self._column, self._row = _column_number(match[1]), int(match[2])
            else:
                self._column += 1
        elif tag in ("v", "is", "p"):
            self._filled()
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif tag == "table-row":
            self._row, self._column = self._row + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif tag in ("table-cell", "covered-table-cell"):
            self._column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                self._filled()
        elif tag in ("sheetData", "table"):
            self._earlier_cells += self._rows * self._columns
            self._row = self._column = self._rows = self._columns = 0

    def _filled(self) -> None:
        self._rows, self._columns = max(self._rows, self._row), max(self._columns, self._column)
        if self._rows > self._limits.rows:
            raise FileRefusedError(f"{self._file}: een blad heeft meer dan {dutch_number(self._limits.rows)} rijen.")
        if self._earlier_cells + self._rows * self._columns > self._limits.cells:
            raise FileRefusedError(
                f"{self._file}: de bladen beslaan meer dan {dutch_number(self._limits.cells)} cellen."
            )


@cache
def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number
