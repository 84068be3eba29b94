import csv
from pathlib import Path

import pytest

from meldhulp.advice.model import Discipline
from meldhulp.training import debrief
from meldhulp.training.drills import KINDS, ROUND, Drill
from meldhulp.training.results import ResultStore, read_file
from tests.helpers import pdf_text, run


def played(adviser, kind, trainee="Anna", wrong=0, seed=1):
    drill = Drill(kind, adviser, Discipline.FIRE, seed, [])
    for _ in range(wrong):
        assert not drill.answer(next((one for one in drill.cards[0].choices if one != drill.cards[0].answer), "qq"))
    while drill.cards:
        assert not drill.cards[0].choices or drill.cards[0].answer in drill.cards[0].choices
        assert drill.answer(drill.cards[0].answer)
    return drill.result(trainee)


@pytest.mark.parametrize("kind", KINDS)
def test_what_went_wrong_comes_back_now_and_next_time(adviser, kind):
    assert played(adviser, kind).score == 100
    drill = Drill(kind, adviser, Discipline.FIRE, 1, [])
    missed = drill.cards[0]
    drill.answer("qq")
    assert (len(drill.cards), missed in drill.cards) == (ROUND, True)
    result = played(adviser, kind, wrong=1)
    assert (result.score, Drill(kind, adviser, Discipline.FIRE, 2, [result]).cards[0].key) == (91, missed.key)


def test_any_term_for_the_class_will_do(adviser):
    drill = Drill("parsertermen", adviser, Discipline.FIRE, 1, [])
    assert drill.answer(drill.cards[0].answer.lstrip("-").upper())


def test_results_of_several_workstations_merge_and_every_export_is_marked(adviser, home, tmp_path):
    (other := tmp_path / "other").mkdir()
    ResultStore(home).add([played(adviser, "classificatie", wrong=1)])
    ResultStore(other).add(
        [played(adviser, "classificatie", "=Bo<b>", wrong=1), played(adviser, "prioriteit", "anna ")]
    )
    assert run("exercise", "export", tmp_path / "b.uitslagen", MELDHULP_HOME=str(other))[0] == 0
    assert "toegevoegd: 2" in run("import", tmp_path / "b.uitslagen")[1]
    assert "er verandert niets" in run("import", tmp_path / "b.uitslagen")[1]
    results = ResultStore(home).all()
    assert (sorted(map(len, debrief.by_trainee(results).values())), debrief.confusions(results)[0][1]) == ([1, 2], 2)
    for kind in ("csv", "pdf"):
        assert run("exercise", "export", tmp_path / f"u.{kind}")[0] == 0
    with (tmp_path / "u.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file, delimiter=";"))[1:]
    assert ({row[0] for row in rows}, "'=Bo<b>" in {row[2] for row in rows}) == ({"OEFENING"}, True)
    pages = pdf_text((tmp_path / "u.pdf").read_bytes())
    assert (all("OEFENING" in page for page in pages), "=Bo<b>" in pages[0]) == (True, True)


def test_format_1_still_opens():
    [result] = read_file(Path(__file__).parents[1] / "data" / "results-1.uitslagen")
    assert (result.trainee, result.score, result.critical, result.timeline[0].clock) == ("Cursist", 40, 1, "1:05")
