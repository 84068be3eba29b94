import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from meldhulp.errors import FileRefusedError
from meldhulp.tables.reader import open_file
from meldhulp.tables.sheet import Layout, Limits
from tests.helpers import write_csv, write_xlsx

LAYOUT = Layout({"name": ["Naam"], "priority": ["Prio"]}, {"note": ["Opmerking"]})
ROWS = [["Naam", "Prio", "Opmerking"], ["Café, terras", "2", 'zegt "hé"; één'], ["0612", "1", ""], ["x", "25.000", "y"]]


def read(path, **limits):
    return [[row["name"], row["priority"], row["note"]] for row in open_file(path, Limits(**limits)).table(LAYOUT)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_every_encoding_and_delimiter_gives_the_same(tmp_path, encoding, delimiter):
    assert read(write_csv(tmp_path / "t.csv", ROWS, delimiter, encoding)) == ROWS[1:]


@pytest.mark.parametrize("write", [write_csv, lambda path, rows: write_xlsx(path, {"Leeg": [], "Blad": rows})])
def test_titles_empty_rows_other_headers_and_decimals(tmp_path, write):
    rows = [["Lijst, versie 2"], [], ["OPMERKING ", "prio", " naam"], [], ["CafÃ©", 2.0, "a\u00a0 b"], ["", "", ""]]
    assert read(write(tmp_path / "verkeerde.extensie", rows)) == [["a b", "2", "Café"]]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "leeg"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(32)) * 9, "geen tekstbestand"),
        (b"PK\x03\x04 afgebroken", "beschadigd"),
        (b'Naam;Prio\na;1\n"b;2\nc;3\n', "rij 3: een aanhalingsteken"),
        (b"Naam;Prio;Opmerking\na;1;x\nb;2;y\nc;3;z\nd;", "rij 5: de laatste rij is niet af"),
        ("Naam;Prio\né;1\né".encode()[:-1], "rij 3: de tekencodering"),
        (b"Naam;Prio;prio\na;1;2\n", "rij 1: de kolom 'Prio' staat er meer dan één keer"),
        (b"Naam;Prio\na;b;1\n", "rij 2: de rij heeft meer kolommen"),
    ],
)
def test_broken_files_are_refused_with_the_cause(tmp_path, content, cause):
    (tmp_path / "t.csv").write_bytes(content)
    with pytest.raises(FileRefusedError, match=cause):
        read(tmp_path / "t.csv")


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    with pytest.raises(FileRefusedError, match="bestaat niet"):
        open_file(tmp_path / "weg.csv")
    with pytest.raises(FileRefusedError, match="geen gewoon bestand"):
        open_file(tmp_path)


def test_two_sheets_with_the_same_columns_are_ambiguous(tmp_path):
    with pytest.raises(FileRefusedError, match="Oud en Nieuw"):
        read(write_xlsx(tmp_path / "t.xlsx", {"Oud": ROWS, "Nieuw": ROWS}))


def test_limits_on_rows_and_size(tmp_path):
    with pytest.raises(FileRefusedError, match="meer dan 3 rijen"):
        read(write_csv(tmp_path / "t.csv", ROWS), rows=3)
    with pytest.raises(FileRefusedError, match="groter dan 1 MB"):
        read(write_csv(tmp_path / "t.csv", ROWS * 30_000), megabytes=1)


def test_a_workbook_that_unpacks_to_too_much_is_refused(tmp_path):
    path = write_xlsx(tmp_path / "t.xlsx", {"Blad": ROWS})
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/vulling.bin", bytes(3 << 20))
    with pytest.raises(FileRefusedError, match="uitgepakt"):
        read(path, unpacked_megabytes=2)


def test_one_far_away_cell_cannot_exhaust_memory(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active["A1"], workbook.active["XFD90000"] = "Naam", "ver weg"
    workbook.save(tmp_path / "t.xlsx")
    with pytest.raises(FileRefusedError, match="cellen"):
        open_file(tmp_path / "t.xlsx")


@given(st.binary(max_size=200))
def test_any_bytes_are_read_or_refused(tmp_path, tail):
    (tmp_path / "t.csv").write_bytes(b"Naam;Prio\n" + tail)
    try:
        table = open_file(tmp_path / "t.csv").table(LAYOUT)
        assert all(row.number > 1 for row in table or ())
    except FileRefusedError as error:
        assert str(error).startswith("t.csv")
