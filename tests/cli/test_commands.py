import json
import sys
from pathlib import Path

import pytest

from meldhulp.cli import meldhulp
from meldhulp.ui.display import missing_library
from tests.helpers import OWN_HEADER, run, write_csv

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")


def test_classify_keeps_the_contract():
    status, out, err = run("classify", "vlammen uit dak flat -ops br middel", "--json")
    answer = json.loads(out)
    assert (status, err, answer["sure"], answer["unknown_terms"]) == (0, "", True, [])
    assert answer["candidates"][0] == {
        "code": "brgb01",
        "path": ["Brand", "Gebouw", "01 Woning/Woongebouw"],
        "term": "-brgb01",
        "why": "vlammen, dak flat",
    }
    assert answer["priority"] == {"fire": "1", "fire_gms": "1", "police": "1", "reason": "landelijke basisprioriteit"}
    assert {"name": "Ops Br", "value": "Middel"} in answer["characteristics"]
    assert answer["procedure"]


@pytest.mark.parametrize("arguments", [["-brwe", "--json"], ["--json", "-brand wegvervoer"], ["--json", "--", "-brwe"]])
def test_text_may_begin_with_a_dash(arguments):
    assert json.loads(run("classify", *arguments)[1])["candidates"][0]["code"] == "brwe"


def test_a_batch_answers_every_line_in_utf8_whatever_the_locale():
    lines = ["\ufeffcafé in brand", "", "x" * 2001, "<b>\x00\u2028🔥", "-br"]
    stdin = "\r\n".join(lines).encode() + b"\n\xff\n"
    status, out, _ = run("classify", "--batch", stdin=stdin, PYTHONIOENCODING="cp1252")
    answers = [json.loads(line) for line in out.splitlines()]
    assert (status, len(answers), answers[0]["text"]) == (0, 6, "café in brand")
    assert (answers[1]["priority"], "te lang" in answers[2]["error"]) == (None, True)
    assert answers[4]["priority"]["police"] is None


def test_catalogue_lists_every_entry():
    entries = json.loads(run("catalogue", "--json")[1])
    assert len(entries) == 341
    assert entries[0].keys() >= {"code", "path", "term", "description", "priority"}


def test_import_check_and_restore(tmp_path):
    path = write_csv(tmp_path / "eigen.csv", [OWN_HEADER, ["prioriteit", "brbtct", "", "", "1"]])
    assert "nog niet uitgevoerd" in run("import", path, "--dry-run")[1]
    assert "brandweer 2 → 1" in run("import", path)[1]
    assert "er verandert niets" in run("import", path)[1]
    status, out, _ = run("check")
    assert (status, "meegeleverd, eigen.csv" in out) == (0, True)
    assert "brandweer 1 → 2" in run("restore", "previous")[1]


def test_a_repair_is_reported_on_stderr(home):
    (home / "catalogus-nl.db").write_bytes(b"stuk" * 500)
    status, out, err = run("classify", "-br", "--json")
    assert (status, json.loads(out)["sure"], "beschadigd" in err) == (0, True, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["classify", "x" * 2001], "te lang"),
        (["classify"], "TEKST ontbreekt"),
        (["classify", "x", "--country", "fr"], "geen profiel"),
        (["import"], "BESTAND ontbreekt"),
        (["import", "weg\n.xlsx"], "bestaat niet"),
        (["restore", "alles"], "kies uit previous, shipped"),
        (["onzin"], "De opdracht 'onzin' bestaat niet"),
        (["--onzin"], "De optie --onzin bestaat niet"),
        (["--screenshot", "geen/map/x.png"], "Kan de afbeelding niet opslaan"),
    ],
)
def test_an_error_is_one_dutch_line(arguments, cause):
    status, out, err = run(*arguments)
    assert (status != 0, out, len(err.splitlines())) == (True, "", 1)
    assert cause in err


def test_a_screenshot_needs_no_display_and_leaves_no_draft(tmp_path, home):
    status, _, err = run("--text", "-brgb01", "--screenshot", tmp_path / "s.png", QT_QPA_PLATFORM=None, DISPLAY=None)
    assert (status, err) == (0, "")
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")
    assert not (home / "concept.json").exists()


@linux_only
@pytest.mark.parametrize(("display", "platform"), [(None, None), (":987", None), (None, "bestaatniet")])
def test_without_a_display_it_says_what_works_instead_of_aborting(display, platform):
    status, _, err = run(DISPLAY=display, WAYLAND_DISPLAY=None, QT_QPA_PLATFORM=platform)
    assert (status, len(err.splitlines())) == (1, 1)
    assert "meldhulp classify" in err


def test_a_missing_library_names_its_package():
    assert "apt install libxcb-cursor0" in missing_library("libxcb-cursor.so.0: cannot open shared object file")


def test_every_command_and_option_is_documented():
    manual = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text(encoding="utf-8")
    for name, command in meldhulp.commands.items():
        assert f"meldhulp {name}" in manual
        assert all(option in manual for parameter in command.params for option in parameter.opts if option[0] == "-")
