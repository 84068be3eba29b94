import pytest
from msgspec.structs import replace

from meldhulp.errors import UserError
from meldhulp.report.checks import check
from meldhulp.report.model import Aid, Counted, Report, Vehicle
from meldhulp.report.store import ReportStore

VICTIM = {"victims": {"hospital.adult": "1"}, "victim_total": "1"}
NO_TURNOUT = {"no_turnout": True, "vehicles": ()}


def trip(*times):
    return {
        "vehicles": (
            Vehicle(
                code="1", post="N", **dict(zip(("left", "arrived", "left_scene", "returned"), times, strict=False))
            ),
        )
    }


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"number": "11260320001", "source": "zone"},
        {"number": "F9926032123456", "source": "1722"},
        {"number": "fv 123456789"},
        {"number": "10243660001", "reported_date": "31-12-2024"},
        trip("23:55", "0:03", "02-02-2026 16:00"),
        {
            "number": "FO123456789",
            "reported_date": "25-10-2026",
            "reported_time": "02:50",
            "alarm_time": "02:55",
            **trip("02:05", "02:15", "03:00"),
        },
        {**NO_TURNOUT, "buildings": (), "cause": ""},
        {"main_type": "8.0.0", **trip("23:55")},
        {"main_type": "3.2.0", "vehicle_type": "1", **VICTIM},
        {**VICTIM, "female": "1"},
        {"main_type": "2.3.0", **VICTIM, "male": "1"},
        {"aid": (Aid(kind="received", zone="12", vehicle="4", count="1"), Aid(kind="given-sah", zone="13"))},
    ],
)
def test_what_is_right(report, types, changes):
    assert check(replace(report, **changes), types) == []


@pytest.mark.parametrize(
    ("changes", "box", "cause"),
    [
        ({"number": "1026032123"}, "A", "heeft niet de vorm"),
        ({"number": "FX123456789"}, "A", "heeft niet de vorm"),
        ({"number": "19260321234"}, "A", "geen code van een NC 112"),
        ({"number": "10260331234"}, "A", "noemt dag 033"),
        ({"number": "10250321234"}, "A", "van jaar 25"),
        ({"number": "F9926031123456", "source": "1722"}, "A", "noemt dag 031"),
        ({"number": "11260321234"}, "A", "de bron zegt anders"),
        ({"centre": "20"}, "A", "is van NC 112 10"),
        ({"centre": ""}, "A", "NC 112 ontbreekt"),
        ({"zone": "10"}, "A", "staat niet in de zonecodes"),
        ({"postcode": "20000"}, "A", "vier cijfers"),
        ({"reported_date": "30-02-2026"}, "A", "geen datum"),
        ({"alarm_time": "23:49"}, "A", "ligt vóór de melding"),
        ({"number": "FO123456789", "reported_date": "29-03-2026", "reported_time": "02:30"}, "A", "klok vooruit"),
        (trip("23:51"), "B", "vertrek ligt vóór de alarmering"),
        (trip("23:55", "0:10", "0:05"), "B", "vertrek plaats ligt vóór aankomst"),
        (trip("23:55", "25:00", "0:05"), "B", "geen tijd"),
        (trip("23:55", "0:10"), "B", "vertrek van de plaats ontbreekt"),
        ({"no_turnout": True}, "B", "horen geen voertuigen of tijden"),
        ({"vehicles": ()}, "B", "kruis 'geen uitruk' aan"),
        ({"main_type": "8.0.0"}, "B", "geen enkel aangekomen"),
        ({"main_type": "8.0.1", **trip("23:55")}, "B", "ter plaatse geweest"),
        ({"reported_type": "8.1.0"}, "C", "alleen het vastgestelde"),
        ({"main_type": "1.3"}, "C", "volledige codes"),
        ({"main_type": "6"}, "C", "volledige codes"),
        *(({"main_type": code, "buildings": ()}, "C", "type gebouw") for code in ("1.3.0", "1.4.0", "1.7.0", "1.8.0")),
        *(({"main_type": code}, "C", "type voertuig") for code in ("1.9.1", "1.9.2")),
        *(({"main_type": code}, "C", "tabel 8") for code in ("3.5.1", "3.5.2", "3.5.3", "3.8.1", "3.8.2", "3.9.0")),
        ({"other_types": (Counted(code="1.9.1"),)}, "C", "type voertuig"),
        ({"cause": ""}, "C", "brandoorzaak"),
        ({"cause": "18"}, "C", "tabel 5"),
        ({"hazardous": True}, "C", "naam van de gevaarlijke stof"),
        ({"actions": ()}, "C", "minstens één actie"),
        ({"personnel": {}}, "D", "personeel ontbreekt"),
        ({"personnel": {"career.crew": "5", "career.ncos": "-1"}}, "D", "geen aantal"),
        ({**VICTIM, "competent": False}, "E", "territoriaal bevoegde"),
        ({"evacuated": "3", "competent": False}, "F", "territoriaal bevoegde"),
        ({**VICTIM, "main_type": "5.1.0"}, "E", "niet bij Logistiek"),
        ({"rescued": {"n.aerial": "1"}, "main_type": "5.1.1"}, "F", "niet bij Logistiek"),
        ({**VICTIM, "male": "1", "main_type": "3.2.0"}, "E", "alleen bij brand"),
        ({**VICTIM, "male": "1", "female": "1"}, "E", "meer dan de slachtoffers"),
        ({**VICTIM, "victims": {"treated.adult": "1", "hospital.adult": "1"}}, "E", "Tel ieder één keer"),
        ({"aid": (Aid(kind="given", zone="99"),)}, "G", "staat niet in de zonecodes"),
        ({"aid": (Aid(kind="given", zone="11"),)}, "G", "de eigen zone"),
        ({"aid": (Aid(kind="received", zone="12"),)}, "G", "voertuigcode of aantal"),
        ({"summary": " "}, "H", "ontbreekt"),
    ],
)
def test_each_rule_names_box_and_cause(report, types, changes, box, cause):
    [problem] = [problem for problem in check(replace(report, **changes), types) if problem.blocking]
    assert (problem.box, cause in problem.text, problem.field in Report.__struct_fields__) == (box, True, True)


@pytest.mark.parametrize(
    ("changes", "question"),
    [
        ({"main_type": "3.1.1", "rescued": {"n.other": "1"}}, "hoogzwanger"),
        ({"main_type": "3.1.2", "rescued": {"n.exit": "1"}}, "geen redding"),
        ({"rescued": {"n.exit": "2"}, "evacuated": "2"}, "dezelfde personen"),
        ({"street": "Kade 12 bus 3"}, "huisnummer"),
    ],
)
def test_what_only_the_author_can_know_is_asked(report, types, changes, question):
    [problem] = check(replace(report, **changes), types)
    assert (problem.blocking, question in problem.text) == (False, True)


def test_an_incomplete_report_is_saved_but_not_finalised(home, types):
    store, blank = ReportStore(home, types), Report(number="half")
    store.save(blank)
    with pytest.raises(UserError, match="Vak A"):
        store.save(replace(blank, final=True))
    assert (store.all(), blank.aggression) == ([blank], "1")
