"""What desks make of each other's events, however those travel."""

import json
import shutil
from contextlib import suppress
from datetime import timedelta

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from meldhulp.errors import FileRefusedError, UserError
from meldhulp.importing import propose_import
from meldhulp.journal import upkeep
from meldhulp.journal.conflicts import conflicts
from meldhulp.journal.export import as_json
from meldhulp.journal.opening import purge_now
from meldhulp.journal.store import Stored
from tests.helpers import carry, desk_commands, run

LINES = [
    *("nieuw -brgb01 =Brinkweg 1", "nieuw -brbtct", "noteer {0} x", "prio {0} 1", "prio {0} 2", "wijzig {0} -brwe"),
    *("koppel {0} 990131", "ontkoppel {0} 990131", "990131 tp", "990131 bs", "990131 U", "beantwoord 990131"),
    *(
        "sluit {0} IZ",
        "heropen {0}",
        "voegsamen {0} {1}",
        "overgezet {0}",
        "rol 990131 TS-6 bd",
        "gezien",
        "purge",
        "carry",
    ),
]


@pytest.fixture
def pair(make_desk):
    a, b = make_desk("A"), make_desk("B")
    a.do("nieuw -brbtct =Brinkweg 1", "nieuw -brwe")
    carry(a, b)
    return a, b


def shared_conflicts(a, b):
    carry(a, b)
    carry(b, a)
    assert as_json(a) == as_json(b)
    return [conflict.text for conflict in conflicts(a.board)]


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.integers(0, 2), st.sampled_from(LINES), st.integers(0, 9)), min_size=15, max_size=40),
    st.randoms(),
)
def test_every_order_of_arrival_gives_the_same_state(make_desk, clock, steps, chance):
    skews = [timedelta(minutes=minutes) for minutes in (0, 7, -11)]
    desks = [make_desk(name, clock=lambda skew=skew: clock() + skew) for name, skew in zip("ABB", skews, strict=True)]
    for who, line, pick in steps:
        clock.advance(seconds=1)
        desk = desks[who]
        labels = [one.label for one in desk.board.incidents()] or ["1"]
        with suppress(UserError):
            if line == "carry":
                carry(desks[pick % 3], desk)
            elif line == "purge":
                desk.purge(0)
            else:
                desk.do(line.format(labels[pick % len(labels)], labels[0]))
    everything = [stored for desk in desks for _, _, stored in desk.journal.after(0)]
    for desk in [*desks, make_desk("D")]:
        for stored in chance.sample(everything, len(everything)):
            with desk.journal.writing():
                desk.journal.add([stored])
            if desk.catch_up():
                as_json(desk)
        assert as_json(desk) == as_json(desks[0]) == as_json(make_desk("A", desk.journal.path))
    labels = [one["id"] for one in as_json(desks[0])["incidents"]]
    assert len(labels) == len(set(labels))


def test_one_unit_sent_to_two_incidents(pair):
    a, b = pair
    a.do("koppel A-1 990131")
    b.do("koppel A-2 990131")
    assert "990131 is tegelijk naar" in shared_conflicts(a, b)[0]
    b.do("ontkoppel A-2 990131")
    assert shared_conflicts(a, b) == []
    b.do("koppel A-2 990131")  # Knowingly.
    assert shared_conflicts(a, b) == []


def test_two_priorities_hold_the_higher_until_someone_chooses(pair, clock):
    a, b = pair
    a.do("prio A-1 1")
    clock.advance(minutes=1)
    b.do("prio A-1 3")
    assert ("prio 1 (tafel A) en prio 3 (tafel B)" in shared_conflicts(a, b)[0], a.incident("1").priority) == (
        True,
        "1",
    )
    b.do("prio A-1 2")
    assert (shared_conflicts(a, b), a.incident("1").priority) == ([], "2")


def test_one_call_entered_twice(pair):
    a, b = pair
    a.do("nieuw -brgb01 =Veenweg 3")
    b.do("nieuw rook uit woning =Veenweg 5")
    assert "dezelfde melding" in shared_conflicts(a, b)[0]
    a.do("gezien")
    assert shared_conflicts(a, b) == []


def test_an_unseen_assignment_survives_a_later_bs(pair, clock):
    a, b = pair
    a.do("koppel A-1 990131")
    clock.advance(minutes=1)
    b.do("990131 kz")
    shared_conflicts(a, b)
    assert not b.board.unit("990131").standing.available


def test_two_desks_of_one_name(make_desk, clock):
    a, twin = make_desk("A"), make_desk("A")
    a.do("nieuw -brwe")
    clock.advance(seconds=1)
    twin.do("nieuw -bzib")
    assert "gebruikt de naam A" in shared_conflicts(a, twin)[0]
    assert (a.incident("A-0001").assessment.code, a.incident("A-0001/2").assessment.code) == ("brwe", "bzib")


def test_a_desk_restored_from_a_backup(make_desk, tmp_path):
    a = make_desk("A")
    upkeep.copy_to(a.journal, tmp_path / "oud.db")
    a.do("nieuw -brwe")
    restored = make_desk("A", tmp_path / "oud.db")
    restored.do("nieuw -bzib")
    assert "teruggezet" in shared_conflicts(a, restored)[0]
    assert len(as_json(a)["incidents"]) == 2


def test_purged_details_do_not_come_back(pair, make_desk):
    a, b = pair
    b.do("noteer A-1 Aalbes")
    a.do("sluit 1 IZ", "overgezet 1")
    a.clock.advance(seconds=1)
    purge_now(a, 0)
    shared_conflicts(b, a)
    assert ("Aalbes" in str(as_json(b)), "Brinkweg" in str(as_json(b))) == (False, False)


def test_another_catalogue_and_a_newer_release(pair):
    a, b = pair
    opening = json.loads(a.journal.after(0)[0][2].record)
    strange = opening | {"id": "x", "incident": "x", "desk": "N", "journal": "n"}
    strange["fact"] = {**opening["fact"], "assessment": {"code": "nieuw1", "path": ["Nieuw"], "fire": "1", "meer": 1}}
    newer = strange | {"id": "y", "sequence": 2, "clock": strange["clock"] + 1, "fact": {"is": "teleported"}}
    with a.journal.writing():
        a.journal.add(Stored(msgspec.json.encode(event), None) for event in (strange, newer))
    a.catch_up()
    assert "nieuwere versie" in shared_conflicts(a, b)[0]
    assert (b.incident("N-1").title, "nieuwere versie" in b.incident("N-1").log[-1].text) == ("Nieuw", True)
    assert json.loads(b.journal.after(0)[-1][2].record) == newer


def test_a_carried_file_merges_once_and_never_an_exercise(tmp_path, workplace, make_desk):
    desk_commands("nieuw -brwe", MELDHULP_HOME=str(tmp_path / "b"), MELDHULP_DESK="B")
    assert run("export", tmp_path / "b.journaal", MELDHULP_HOME=str(tmp_path / "b"))[0] == 0
    assert "tafel B: 1" in run("import", tmp_path / "b.journaal")[1]
    assert "er verandert niets" in run("import", tmp_path / "b.journaal")[1]
    assert desk_commands("noteer B-0001 gezien") == [{"ok": True}]
    upkeep.copy_to(make_desk(realm="les").journal, tmp_path / "les.journaal")
    shutil.copy(workplace.store.copy_path, tmp_path / "ander.journaal")
    for name, cause in (("les", "nooit samen"), ("ander", "geen journaal")):
        with pytest.raises(FileRefusedError, match=cause):
            propose_import(workplace, tmp_path / f"{name}.journaal")
