import json
import zipfile

from meldhulp import handover
from meldhulp.importing import propose_import
from meldhulp.workplace import Workplace
from tests.helpers import OWN_HEADER, desk_commands, run, write_csv


def set_up_elsewhere(tmp_path):
    there = {"MELDHULP_HOME": str(tmp_path / "beheer")}
    bag = [["openbareruimte", "huisnummer", "postcode", "woonplaats"], ["Kade", 7, "1111AA", "Noord"]]
    for rows in ([OWN_HEADER, ["prioriteit", "brbtct", "", "", "1"]], bag):
        assert run("import", write_csv(tmp_path / "x.csv", rows), **there)[0] == 0
    desk_commands("nieuw Aalbes", **there)
    run("settings", "retention", "7", **there)
    assert run("setup", path := tmp_path / "regio.meldhulp", **there) == (0, "", "")
    return path


def test_one_file_sets_a_desk_up_and_leaves_its_name(tmp_path, home):
    path = set_up_elsewhere(tmp_path)
    run("settings", "desk", "B")
    assert "brandweer 2 → 1" in run("import", path)[1]
    assert "er verandert niets" in run("import", path)[1]
    advice = json.loads(run("classify", "-brbtct =kade 7", "--json")[1])
    assert (advice["priority"]["fire"], advice["location"]["address"]["town"]) == ("1", "Noord")
    assert json.loads(run("settings")[1]) == {"desk": "B", "country": "nl", "retention": 7, "hub": ""}
    assert (list(home.glob("inrichting*")), (home / "journaal.db").exists()) == ([], False)


def test_a_kill_halfway_is_finished_at_the_next_start(tmp_path, workplace, monkeypatch):
    proposal = propose_import(workplace, set_up_elsewhere(tmp_path))
    monkeypatch.setattr(handover, "finish_pending", lambda home: None)
    proposal.commit()
    assert Workplace(workplace.home).settings.retention_days == 7


def test_a_wrong_file_changes_nothing(tmp_path, home):
    with zipfile.ZipFile(path := tmp_path / "x.meldhulp", "w") as archive:
        archive.writestr("meldhulp.json", '{"format": 1}')
        archive.writestr("../buiten.txt", "x")
        archive.writestr("regio-nl.db", "stuk" * 500)
    assert "beschadigd" in run("import", path)[2]
    assert ((home / "buiten.txt").exists(), (home / "regio-nl.db").exists(), list(home.glob("inrichting*"))) == (
        False,
        False,
        [],
    )
