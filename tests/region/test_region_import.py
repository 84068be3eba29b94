import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import openpyxl
import pytest

from meldhulp.advice.model import Call
from meldhulp.errors import FileRefusedError, StorageError
from meldhulp.importing import propose_import, propose_practice_region
from meldhulp.importing.templates import write_templates
from meldhulp.workplace import Workplace
from tests.helpers import fire, import_file, write_csv, write_xlsx

OBJECTS = ["objectnaam", "objecttype", "straat", "huisnummer", "plaats", "classificaties", "prioriteit", "x", "y"]
UNITS = ["roepnummer", "inzetrollen", "post"]
RULES = ["NIVO1", "NIVO2", "NIVO3", "VOERTUIGSOORTEN"]


def test_the_oefenregio_is_whole(adviser):
    region = adviser.region
    assert (region.label, len(region.posts), len(region.units), len(region.parts.objects)) == ("Oefenregio", 8, 30, 25)
    assert list(region.loose_ends(region.shipped)) == []
    for one in region.parts.objects:
        assert region.locator.find(one.name).exact.object == one.name
        assert one.point or region.locator.find(f"{one.street} {one.number} {one.town}").exact.point


def test_templates_come_back_unchanged_and_can_be_edited(workplace, tmp_path):
    paths = write_templates(workplace.load_region(), tmp_path / "sjablonen")
    assert len(paths) == 8
    assert [path.name for path in paths if import_file(workplace, path).commit] == []
    with pytest.raises(StorageError, match="bestaat al"):
        write_templates(workplace.load_region(), tmp_path / "sjablonen")
    workbook = openpyxl.load_workbook(path := tmp_path / "sjablonen" / "eenheden.xlsx")
    workbook.active.append(["09-0131", "TS-6", "Oefenhaven"])
    workbook.save(path)
    assert import_file(workplace, path).changes["Eenheden toegevoegd"] == ["090131; TS-6; Oefenhaven"]


def test_one_workbook_may_hold_the_whole_region_and_one_step_undoes_it(workplace, tmp_path):
    sheets = {
        "a": [UNITS, ["01-0131", "TS-6 | TS-4", "Noord"]],
        "b": [["post", "x", "y"], ["Noord", 120000.0, "480.000"]],
        "c": [OBJECTS, ["Hospice", "Zorg", "Kade", 1, "Noord", "alab", 1]],
        "d": [["locatie", "afspraak", "van"], ["Hospice", "Achterom.", "1-2-2020"], ["Nergens", "Iets."]],
        "e": [["instelling", "waarde"], ["naam", "Regio Noord"]],
    }
    path = write_xlsx(tmp_path / "regio.xlsx", sheets)
    assert import_file(workplace, path).remarks == ["Afspraak bij Nergens: er is geen object of gebied met die naam."]
    adviser = workplace.load_adviser()
    advice = adviser.advise(Call(text="-alabab =hospice"))
    assert (fire(advice), advice.place.appointments[0].start) == ("1", "2020-02-01")
    assert (adviser.region.label, adviser.region.posts["noord"].point) == ("Regio Noord", (120000, 480000))
    assert import_file(workplace, path).commit is None
    propose_practice_region(workplace).commit()
    assert workplace.load_region().label == "Oefenregio"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([UNITS, ["1", "TS", "A"], ["1", "RV", "A"]], "rij 3: dit staat al anders in rij 2"),
        ([UNITS, ["", "TS", "A"]], "rij 2: het roepnummer ontbreekt"),
        ([UNITS], "rij 1: onder de kopregel staat niets"),
        ([OBJECTS, ["A", "", "", "", "B", "xyz"]], "rij 2: de classificatie 'xyz' bestaat niet"),
        ([OBJECTS, ["A", "", "", "", "B", "", "1"]], "rij 2: vul bij een prioriteit"),
        ([OBJECTS, ["A", "", "", "", "B", "", "", "4.9", "52.3"]], "rij 2: '4.9' is geen coördinaat"),
        ([["gebied", "plaats", "postcodes"], ["A", "", "12"]], "rij 2: '12' is geen postcode"),
        ([["locatie", "afspraak", "van"], ["A", "B", "31-2-2027"]], "rij 2: '31-2-2027' is geen datum"),
        ([RULES, ["Brand", "", "", "veel TS"]], "rij 2: 'veel TS' is geen aantal"),
        ([RULES, ["Brand", "", "", "1 TS, 1 RV"]], r"rij 2: zet een \| tussen"),
    ],
)
def test_errors_name_row_and_cause(workplace, tmp_path, rows, cause):
    with pytest.raises(FileRefusedError, match=cause):
        propose_import(workplace, write_csv(tmp_path / "fout.csv", rows))
    assert workplace.load_region().label == "Oefenregio"


@pytest.mark.parametrize(
    ("text", "cause"),
    [('[{"NIVO1": "Brand",\n "NIVO', "regel 2: de JSON"), ('{"a": 1}', "geen lijst"), ('[{"a": []}]', "rij 1")],
)
def test_wrong_json_is_refused(workplace, tmp_path, text, cause):
    (path := tmp_path / "x.json").write_text(text)
    with pytest.raises(FileRefusedError, match=cause):
        propose_import(workplace, path)


def test_a_roster_without_header_reports_its_odd_rows(workplace, tmp_path):
    rows = [
        ["90131", "09-0131", "TS", "TS-AED / een tankautospuit", "TS-6", "", "Noord"],
        [""] * 7,
        ["90151", "09-0151", "HW", "RV", "", "", ""],
        ["90131", "09-0131", "RV", "", "", "", "Noord"],
        ["SK09", "", "", "", "", "", "Noord"],
    ]
    remarks = import_file(workplace, write_csv(tmp_path / "e.txt", rows, "\t")).remarks
    assert [remark.split()[2] for remark in remarks] == ["3:", "4:", "5:"]
    units = workplace.load_region().units
    assert (list(units), units["090131"].roles) == (["090131", "090151", "SK09"], ("TS", "TS-AED", "TS-6"))


def test_a_damaged_region_is_set_aside_with_a_notice(workplace, home):
    (home / "regio-nl.db").write_bytes(b"stuk" * 500)
    assert (workplace.load_region().label, len(list(home.glob("regio-nl.db.beschadigd-*")))) == ("Oefenregio", 1)
    assert "beschadigd" in workplace.take_notices()[0]


def test_the_real_roster(shared, workplace):
    assert import_file(workplace, shared / "samples" / "eenheden-rt.txt").remarks
    unit = workplace.load_region().units["170141"]
    assert (unit.post, {"TS-6", "TS-NB"} <= set(unit.roles)) == ("Hoek van Holland", True)


def test_format_1_still_opens(home):
    data = Path(__file__).parents[1] / "data"
    with closing(sqlite3.connect(home / "regio-nl.db")) as db:
        db.executescript((data / "region-1.sql").read_text(encoding="utf-8"))
    shutil.copy(data / "addresses-1.sqlite", home / "adressen-nl.db")
    (home / "werkplek.json").write_text('{"format": 1, "desk": "B", "country": "nl", "retention": 7, "hub": ""}')
    adviser = (workplace := Workplace(home)).load_adviser()
    advice = adviser.advise(Call(text="-brbtct =kade 1a"))
    assert (fire(advice), advice.need.counts, advice.place.address.uses) == ("1", {"TS": 2}, ("woonfunctie",))
    assert (advice.place.areas[0].stations, advice.place.appointments[0].text) == (("Noord",), "Achterom.")
    assert (adviser.region.label, list(adviser.region.units), workplace.settings.retention_days) == (
        "Noord",
        ["010131"],
        7,
    )
