"""Opens a file by what it holds, not by its extension."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from meldhulp.errors import FileRefusedError, explain
from meldhulp.tables.json_file import json_rows, looks_like_json
from meldhulp.tables.sheet import Layout, Limits, Sheet, Table
from meldhulp.tables.text_file import TextFile

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_USUAL = Limits()


@dataclass(frozen=True)
class Source:
    """An opened file."""

    name: str
    sheets: list[Sheet]
    text: TextFile | None = None

    def table(self, layout: Layout) -> Table | None:
        """The one table with this layout. Two would leave it open which is meant."""
        tables = [table for sheet in self.sheets if (table := sheet.table(layout))]
        if len(tables) > 1:
            names = " en ".join(table.sheet.name for table in tables)
            raise FileRefusedError(f"{self.name}: de bladen {names} hebben dezelfde kolommen; laat er één staan.")
        return tables[0] if tables else None

    def unrecognised(self, layouts: Iterable[Layout]) -> FileRefusedError:
        """The error for a file with none of these layouts, naming the missing column where only one is."""
        for layout, sheet in product(layouts, self.sheets):
            if nearly := sheet.missing_column(layout):
                return sheet.refuse(f"de kolom {nearly[1].rstrip('*')} ontbreekt in de kopregel", nearly[0])
        return FileRefusedError(
            f"{self.name}: dit bestand heeft geen kopregel die meldhulp kent; het is geen LMC-werkmap, catalogus, "
            "prioriteitentabel, BAG-bestand of bestand van de regio."
        )


def starts_with_header(path: Path, header: str) -> bool:
    """A glance at a text file of any size and encoding, to choose the limits for it."""
    try:
        if path.is_file():
            with path.open("rb") as file:
                return header.encode() in file.read(1 << 14).lower().translate(None, b"\0 _")
    except OSError:
        pass  # `open_file` names the cause.
    return False


def open_file(path: Path, limits: Limits = _USUAL) -> Source:
    try:
        if path.exists() and not path.is_file():
            raise FileRefusedError(f"{path} is geen gewoon bestand.")
        size = path.stat().st_size
        if not size:
            raise FileRefusedError(f"{path.name}: het bestand is leeg.")
        if size > limits.megabytes << 20:
            raise FileRefusedError(f"{path.name}: het bestand is groter dan {limits.megabytes} MB.")
        with path.open("rb") as file:
            magic = file.read(4)
        if magic in (_ZIP, _OLD_EXCEL):
            from meldhulp.tables.workbook import read_workbook  # Not needed for the text files read at a start.

            return Source(path.name, read_workbook(path, limits, zipped=magic == _ZIP))
        text = TextFile(path, limits)
        if looks_like_json(text.start):
            return Source(path.name, [Sheet(path.name, "", json_rows(path.name, text).__iter__)])
    except OSError as error:
        raise FileRefusedError(f"Kan {path} niet lezen: {explain(error)}.") from error
    return Source(path.name, [Sheet(path.name, "", text.rows)], text)
