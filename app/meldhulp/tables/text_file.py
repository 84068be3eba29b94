"""Delimited text in any common encoding, read as a stream."""

import codecs
import csv
import io
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from meldhulp.errors import FileRefusedError
from meldhulp.tables.cells import clean_text
from meldhulp.tables.sheet import Cells, Limits
from meldhulp.text import dutch_number

_SAMPLE = 1 << 16
_DELIMITERS = "\t;,"
_END = "\x1e"
"""Fed to the parser as a last line. If it does not come out as a row, a quote was left open."""
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class TextFile:
    def __init__(self, path: Path, limits: Limits) -> None:
        self._path = path
        self._limits = limits
        self._encoding = self._detect_encoding()
        with self._open() as file:
            self.start = file.read(_SAMPLE)
        """Enough of the text to tell what kind of file it is."""
        if sum(character < " " and character not in "\t\r\n\x0b\x0c\x1a" for character in self.start[:2000]) > 5:
            raise FileRefusedError(f"{path.name}: dit is geen tekstbestand en geen werkmap (xlsx of ods).")
        self._delimiter = _sniff(self.start)

    def lines(self) -> Iterator[str]:
        with self._open() as file:
            for number, line in enumerate(file, 1):
                if number > self._limits.rows:
                    limit = dutch_number(self._limits.rows)
                    raise FileRefusedError(f"{self._path.name}: het bestand heeft meer dan {limit} rijen.")
                yield line

    def rows(self) -> Iterator[Cells]:
        widths: Counter[int] = Counter()
        last_line = ""

        def remember(line: str) -> str:
            nonlocal last_line
            last_line = line
            return line

        number = width = 0
        try:
            reader = csv.reader(
                chain(map(remember, self.lines()), [_END]), delimiter=self._delimiter, skipinitialspace=True
            )
            for number, cells in enumerate(reader, 1):
                if cells == [_END]:
                    break
                if cells and cells[-1].endswith(_END):
                    raise self._refuse(number, "een aanhalingsteken wordt niet gesloten; het bestand lijkt afgebroken")
                width = len(cells)
                widths[width] += 1
                cleaned = [cell if cell.isalnum() and cell.isascii() else clean_text(cell) for cell in cells]
                if any(cleaned):
                    yield number, cleaned
        except csv.Error as error:
            raise self._refuse(number + 1, "een cel is te lang, of een aanhalingsteken wordt niet gesloten") from error
        usual, count = widths.most_common(1)[0] if widths else (0, 0)
        regular = count > 2 and count >= 0.9 * (number - 2)
        if regular and width < usual and last_line.strip("\x1a ") and not last_line.endswith(("\n", "\r")):
            raise self._refuse(number - 1, "de laatste rij is niet af; het bestand lijkt afgebroken")

    def _refuse(self, row: int, cause: str) -> FileRefusedError:
        return FileRefusedError(f"{self._path.name}, rij {row}: {cause}.")

    def _open(self) -> io.TextIOWrapper:
        # Windows-1252 leaves five bytes undefined; every other encoding was checked in full.
        return self._path.open(encoding=self._encoding, errors="replace", newline="")

    def _detect_encoding(self) -> str:
        with self._path.open("rb") as file:
            start = file.read(4096)
            marked = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), "")
            if not marked and start.count(0) > len(start) / 3:
                marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
            decoder = codecs.getincrementaldecoder(marked or "utf-8")()
            rows, has_utf8 = 1, False
            try:
                for chunk in chain([start], iter(lambda: file.read(1 << 20), b"")):
                    text = decoder.decode(chunk)
                    rows += text.count("\n")
                    has_utf8 = has_utf8 or not text.isascii()
                decoder.decode(b"", final=True)
            except UnicodeDecodeError as error:
                before = error.object[: error.start]
                if marked or has_utf8 or not before.isascii():
                    cause = "de tekencodering klopt hier niet; het bestand is afgebroken of samengeplakt"
                    raise self._refuse(rows + before.count(b"\n"), cause) from error
                return "cp1252"
        return marked or "utf-8"


def _sniff(sample: str) -> str:
    """The delimiter that splits the most rows, and splits them alike."""
    if sample[:4].lower() == "sep=" and sample[4:5] in tuple(_DELIMITERS):
        return sample[4]

    def fit(delimiter: str) -> tuple[int, int, int]:
        try:
            rows = list(islice(csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter), 60))
        except csv.Error:
            return 0, 0, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        width, alike = widths.most_common(1)[0] if widths else (0, 0)
        return widths.total() + alike, alike, width

    return max(_DELIMITERS, key=fit)
