from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from meldhulp.advice.as_json import advice_json
from meldhulp.advice.model import Call
from meldhulp.errors import UserError
from meldhulp.journal.commands import execute
from meldhulp.journal.desk import Desk
from meldhulp.journal.dispatch import propose
from meldhulp.journal.export import as_json
from meldhulp.journal.store import Journal
from meldhulp.journal.wording import alarm_text, kladblok_text
from meldhulp.times import local_text

FIRE = "nieuw vlammen uit dak -ops br middel =Voorbeeldstraat 3"


def unit(desk, key):
    return next(one for one in as_json(desk)["units"] if one["id"] == key)


def picks(desk, label="1"):
    proposal = propose(desk.incident(label), desk.board, desk.adviser.region)
    return {pick.unit.id: pick.role for pick in proposal.picks}, dict(proposal.shortfall)


def test_two_calls_in_a_row_share_nothing(desk):
    desk.do("nieuw aanrijding bekneld =A99 Re 43,2", "melder 1 J. Test; +31600000012", "nieuw kop-staart geen gewonden")
    first, second = as_json(desk)["incidents"]
    assert (first["id"], first["priority"], first["phone"]) == ("A-0001", "1", "+31600000012")
    assert (second["id"], second["priority"], second["location"], second["caller"]) == ("A-0002", "2", "", "")


def test_what_is_shown_is_what_is_saved_for_every_class(desk, make_desk, adviser):
    shown = []
    for index, entry in enumerate(adviser.catalogue.live):
        call = Call(text=f"{entry.term} {['', 'bekneld', '[prio 3]', '-ops br groot'][index % 4]}")
        desk.register(call, advice := adviser.advise(call))
        shown.append(advice_json(advice))
    reopened = make_desk(path=desk.journal.path)
    for advice, saved in zip(shown, as_json(reopened)["incidents"], strict=True):
        assert (saved["code"], list(saved["path"])) == (
            advice["candidates"][0]["code"],
            advice["candidates"][0]["path"],
        )
        assert (saved["priority"], saved["police_priority"]) == (
            advice["priority"]["fire"],
            advice["priority"]["police"],
        )
        assert (saved["need"], saved["characteristics"]) == (advice["need"], advice["characteristics"])


def test_a_call_that_fits_nothing_is_registered_and_draws_attention(desk, clock):
    assert "geen classificatie" in desk.do("nieuw qwxz").warning
    desk.do("nieuw -alabab", "nieuw -bzib")
    assert not any(one.overdue(clock()) for one in desk.board.incidents())
    clock.advance(seconds=61)
    assert [bool(one.overdue(clock())) for one in desk.board.incidents()] == [True, True, False]
    desk.do("prio 2 NVT")
    assert not desk.incident("2").overdue(clock())


def test_open_incidents_stand_by_priority_and_age(desk, clock):
    for text in ("-brbtct", "-bzib", "-brgb01", "-brwe", "-alabab"):
        desk.do(f"nieuw {text}")
        clock.advance(seconds=1)
    assert [one.label[-1] for one in desk.board.open_incidents()] == ["3", "4", "5", "1", "2"]


@given(st.lists(st.sampled_from(["ov", "1", "TP", "ir", "32905", "op kazerne", "bd", "7", "U", "koppel"]), max_size=8))
def test_only_bs_and_kz_are_available_and_speech_changes_nothing(adviser, tmp_path_factory, steps):
    meant = {"1": "ut", "TP": "tp", "32905": "bs", "op kazerne": "kz", "koppel": "ov"}
    with Journal(tmp_path_factory.mktemp("s") / "j.db") as journal:
        desk, expected = Desk(journal, "A", adviser), "kz"
        for step in steps:
            label = execute(desk, "nieuw -brwe", None).incident.label if step == "koppel" else ""
            execute(desk, f"koppel {label} 990131" if label else f"status 99-0131 {step}", None)
            expected = expected if step in ("7", "U") else meant.get(step, step)
            assert (unit(desk, "990131")["status"], unit(desk, "990131")["available"]) == (
                expected,
                expected in ("bs", "kz"),
            )
        assert unit(desk, "990131")["speech"] == ("U" if "U" in steps else "A" if "7" in steps else None)


def test_the_statuses_are_those_of_the_national_table(desk, shared):
    rows = [line.split("\t") for line in (shared / "sources" / "fire-status-codes.tsv").read_text("utf-8").splitlines()]
    rows = [row for row in rows if len(row) > 8 and row[0].isdigit() and row[8] != "n.v.t." and row[5]]
    assert len(rows) == 6
    for row in rows:
        for typed in (row[0], row[2], row[5], row[3]):
            desk.do("990131 ov", f"status 990131 {typed}")
            assert (unit(desk, "990131")["status"], unit(desk, "990131")["available"]) == (
                row[5],
                row[8].startswith("JA"),
            )


def test_the_roll_call_and_a_new_outage(desk, clock):
    desk.begin_outage()
    desk.do("990131 bd", "appel oefendam-centrum")
    assert [(unit(desk, key)["status"], unit(desk, key)["confirmed"]) for key in ("990131", "990132", "990231")] == [
        ("bd", True),
        ("kz", True),
        ("kz", False),
    ]
    desk.begin_outage()
    assert unit(desk, "990132")["confirmed"]
    clock.advance(days=30)
    desk.begin_outage()
    assert not unit(desk, "990132")["confirmed"]


def test_the_proposal_follows_the_station_order_and_the_alarm_text_the_pager(desk):
    desk.do(FIRE)
    assert picks(desk) == ({"990131": "TS-6", "990132": "TS-6", "990191": "OvD"}, {})
    desk.do("990132 bd", "koppel 1 990131 990151")
    assert picks(desk) == ({"990231": "TS-6", "990191": "OvD"}, {})
    assert alarm_text(desk.incident("1")) == "P 1 (Middel BR) BR woning (dak) Voorbeeldstraat Oefendam 990131 990151"


def test_past_the_station_order_distance_decides(desk):
    desk.do("nieuw -brgb01 -ops br groot =Brinkweg 1", "990192 bd")
    assert "990792 als HOvD (19,6 km hemelsbreed" in desk.do("voorstel 1").text


def test_a_unit_with_several_roles_fills_one_and_a_shortfall_is_stated(desk):
    desk.do("nieuw -ogwels bekneld =Kasteellaan 3", "990171 bd", "990471 bd")
    assert picks(desk) == ({"990741": "TS", "990731": "HV"}, {})
    desk.do("rol 990731 hv bd")
    assert picks(desk) == ({"990731": "TS"}, {"HV": 1})
    assert "Tekort: 1 HV" in desk.do("voorstel 1").warning


def test_a_ts6_may_be_an_si_plus_a_ts4(desk):
    desk.do("nieuw -brgb10 =Veenweg 1", *(f"{one.id} bd" for one in desk.units().values() if "TS-6" in one.roles))
    assert picks(desk) == ({"990501": "SI", "990531": "TS-4"}, {})


def test_a_busy_unit_warns_and_keeps_its_first_incident(desk):
    desk.do(FIRE, "nieuw -brwe", "koppel 1 990131", "990131 tp")
    assert "A-0001" in desk.do("koppel 2 990131").warning
    assert unit(desk, "990131")["incidents"] == ["A-0001", "A-0002"]
    desk.do("ontkoppel 2 990131")
    assert (unit(desk, "990131")["status"], desk.incident("2").state) == ("tp", "wacht")
    desk.do("koppel 2 990131", "990131 bs")
    assert (desk.incident("1").state, desk.incident("2").state) == ("vrij", "wacht")


def test_ntbp_gets_a_priority_first(desk):
    desk.do("nieuw kat in de boom =Voorbeeldstraat 3")
    with pytest.raises(UserError, match="eerst prioriteit"):
        desk.do("koppel 1 990131")
    assert desk.do("prio 1 3", "voorstel 1").units == ("990131",)
    assert desk.do("koppel 1 990131", "alarmtekst 1").text.startswith("P 3 ")


def test_a_duplicate_is_near_recent_and_related(desk, clock):
    desk.do("nieuw -alabab =Voorbeeldstraat 3")
    assert "hetzelfde als A-0001" in desk.do("nieuw -brgb01 =Voorbeeldstraat 9").warning
    assert not desk.do("nieuw -brgb01 =Brinkweg 1").warning
    assert not desk.do("nieuw -bzib =Voorbeeldstraat 3").warning
    clock.advance(hours=2)
    assert not desk.do("nieuw -brgb01 =Voorbeeldstraat 3").warning


def test_merging_keeps_words_units_and_the_higher_priority(desk):
    desk.do("nieuw -alabab =Voorbeeldstraat 3")
    assert "hetzelfde als A-0001" in desk.do("nieuw -brgb01 =Voorbeeldstraat 9").warning
    desk.do("noteer 2 kind binnen", "koppel 2 990131", "990131 ut")
    assert "controleer de classificatie" in desk.do("voegsamen 2 1").warning
    first = desk.incident("1")
    assert (first.priority, first.busy, "kind binnen" in first.notes[0]) == ("1", {"990131"}, True)
    assert (desk.incident("2").closing_code, unit(desk, "990131")["status"]) == ("SI", "ut")


def test_a_correction_is_a_new_event_and_hides_nothing(desk):
    desk.do("nieuw -brbtct =Voorbeeldstraat 3", "wijzig 1 -brgb01 overslag", "sluit 1 iz", "heropen 1")
    incident = desk.incident("A-0001")
    assert (incident.priority, incident.details.location, incident.closing_code) == (
        "1",
        "Voorbeeldstraat 3, Oefendam",
        "",
    )
    assert "Container" in incident.log[0].text
    rows = desk.journal.after(0)
    assert [(event.desk, event.sequence) for _, event, _ in rows] == [("A", n) for n in (1, 2, 3, 4)]
    with desk.journal.writing():
        assert desk.journal.add(stored for _, _, stored in rows) == 0


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("", "leeg"),
        ("vlieg 1", "bestaat niet"),
        ("nieuw", "TEKST ontbreekt"),
        ("nieuw " + "x" * 2001, "te lang"),
        ("noteer A-0009 x", "A-0009 bestaat niet"),
        ("noteer 1 " + "x" * 20_001, "te lang"),
        ("koppel 1 990131 123456", "123456 bestaat niet"),
        ("koppel 1 131 31", "bestaat niet"),
        ("status 990131 8", "geen status"),
        ("sluit 1 klaar", "geen afsluitcode"),
        ("sluit 1 IZ nu", "te veel"),
        ("heropen 1", "niet afgesloten"),
        ("voegsamen 1 1", "zichzelf"),
        ("rol 990131 RV bd", "geen inzetrol"),
    ],
)
def test_a_wrong_command_changes_nothing(desk, line, cause):
    desk.do(FIRE)
    with pytest.raises(UserError, match=cause):
        desk.do(line)
    assert desk.journal.end() == 1


def test_what_gms_has_not_had_comes_back_on_the_list(desk, advise):
    desk.do("nieuw kat in de boom =Voorbeeldstraat 3", "prio 1 3", "noteer 1 zie -brgb01", "overgezet 1")
    text = kladblok_text(desk.incident("1"))
    again = advise(text.splitlines()[0])
    assert (again.entry.key, again.priority.fire.figure.value, again.place.address.number) == ("dvdiho", "3", "3")
    assert ("-brgb01" in text, desk.incident("1").is_handed_back) == (False, True)
    desk.do("noteer 1 nog iets")
    assert not desk.incident("1").is_handed_back


@pytest.mark.parametrize(
    ("start", "shown"),
    [
        (datetime(2026, 3, 29, 0, 50, tzinfo=UTC), ["01:50:00", "03:10:00"]),
        (datetime(2026, 10, 25, 0, 50, tzinfo=UTC), ["02:50:00 (zomertijd)", "02:10:00 (wintertijd)"]),
    ],
)
def test_both_clock_changes(desk, clock, start, shown):
    clock.now = start
    desk.do("nieuw -brwe")
    clock.advance(minutes=20)
    desk.do("nieuw -brwe")
    assert [local_text(one.time) for one in desk.board.open_incidents()] == shown


def test_a_clock_that_is_set_back_does_not_reorder_statuses(desk, clock):
    desk.do("990131 bs")
    clock.advance(minutes=-10)
    desk.do("990131 tp")
    assert not unit(desk, "990131")["available"]
