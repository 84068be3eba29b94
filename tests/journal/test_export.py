import csv
import json

import openpyxl
import pytest

from tests.helpers import desk_commands, pdf_text, run

NOTES = [
    "=1+1",
    "<b>vet</b> & co",
    "+31 6 12345678",
    "0612345678",
    "@x",
    '"a";b',
    " twee  spaties\t",
    "<r>x</r>",
    "é🔥",
]


@pytest.fixture
def journal():
    answers = desk_commands("nieuw -brgb01", *(f"noteer A-0001 {note}" for note in NOTES), "onzin", "koppel 1 990131")
    assert [answer["ok"] for answer in answers] == [True] * 10 + [False, True]


def test_json_keeps_the_contract(journal):
    exported = json.loads(run("export", "--json")[1])
    contract = {"id": "A-0001", "code": "brgb01", "priority": "1", "notes": NOTES, "units": ["990131"], "closed": False}
    assert exported["incidents"][0].items() >= contract.items()
    assert exported["units"][0].items() >= {"id": "990131", "status": "ov", "available": False}.items()
    assert (len(exported["units"]), exported["units"][1]["status"], exported["units"][1]["available"]) == (
        30,
        "kz",
        True,
    )


def test_text_stays_text_in_every_file(journal, tmp_path):
    for kind in ("csv", "xlsx", "pdf"):
        assert run("export", tmp_path / f"j.{kind}", QT_QPA_PLATFORM=None) == (0, "", "")
    assert (tmp_path / "j.csv").read_bytes().startswith(b"\xef\xbb\xbfIncident;")
    with (tmp_path / "j.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [row[-1] for row in csv.reader(file, delimiter=";")][2:-1]
    assert cells == ["'=1+1", NOTES[1], "'+31 6 12345678", "'0612345678", "'@x", *NOTES[5:]]
    column = [row[-1] for row in openpyxl.load_workbook(tmp_path / "j.xlsx")["Kladblok"].iter_rows()][2:-1]
    assert [(cell.value, cell.data_type) for cell in column] == [(note, "s") for note in NOTES]
    assert all(note in pdf_text((tmp_path / "j.pdf").read_bytes())[0] for note in NOTES[:6])


@pytest.mark.parametrize(("what", "said"), [("open", "A-0001"), ("forms", "Afsluitcode"), ("cards", "startinhoud")])
def test_the_prints_for_a_power_cut(journal, tmp_path, what, said):
    assert run("print", what, tmp_path / "p.pdf")[0] == 0
    assert said in pdf_text((tmp_path / "p.pdf").read_bytes())[0]


def test_a_wrong_target_is_one_line(tmp_path):
    assert "moet eindigen op" in run("export", tmp_path / "j.doc")[2]
    assert "het pad bestaat niet" in run("export", tmp_path / "geen" / "j.csv")[2]
    assert "naam van een tafel" in run("desk", MELDHULP_DESK="a b")[2]
