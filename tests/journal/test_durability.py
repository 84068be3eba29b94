import json
import os
import random
import sqlite3
import stat
import subprocess
import sys
import time
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from meldhulp.errors import StorageError
from meldhulp.journal import upkeep
from meldhulp.journal.export import as_json
from meldhulp.journal.opening import keep_up, keep_up_unopened, open_desk, purge_now
from meldhulp.times import now
from tests.helpers import desk_commands, files_holding, run

DATA = Path(__file__).parents[1] / "data"


def test_fifty_kills_lose_nothing_that_was_acknowledged(workplace, adviser):
    desk_commands("nieuw -brgb01")
    chance, acknowledged = random.Random(5), []
    for turn in range(50):
        with subprocess.Popen(
            [sys.executable, "-m", "meldhulp", "desk"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        ) as child:
            child.stdin.write("".join(f"noteer 1 {turn}.{n}\n" for n in range(200)).encode())
            child.stdin.flush()
            answers = [child.stdout.readline() for _ in range(chance.randrange(12))]
            time.sleep(chance.random() * (0.004 if answers else 0.4))
            child.kill()
            answers += [line for line in child.stdout if line.endswith(b"\n")]
        assert all(json.loads(line)["ok"] for line in answers)
        acknowledged += [f"{turn}.{n}" for n in range(len(answers))]
        with (desk := open_desk(workplace, adviser)).journal as journal:
            assert journal.db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            assert set(acknowledged) <= set(desk.incident("1").notes)
    assert len(acknowledged) > 200


def test_two_processes_on_one_journal_never_share_a_number():
    command = [sys.executable, "-m", "meldhulp", "desk"]
    children = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) for _ in range(2)]
    for child in children:
        child.stdin.write(b"nieuw -brwe\n" * 40)
        child.stdin.flush()
    numbers = [json.loads(line)["incident"] for child in children for line in child.communicate()[0].splitlines()]
    assert sorted(numbers) == [f"A-{n:04}" for n in range(1, 81)]


def test_a_locked_or_full_journal_says_so_and_shows_nothing_as_done(desk):
    desk.do("nieuw -brwe")
    assert desk.journal.db.execute("PRAGMA synchronous").fetchone() == (2,)
    desk.journal.db.execute("PRAGMA busy_timeout = 10")
    with closing(sqlite3.connect(desk.journal.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(StorageError, match="bezet"):
            desk.do("noteer 1 eerste")
    desk.journal.db.execute("PRAGMA max_page_count = 1")
    with pytest.raises(StorageError, match="schijf is vol"):
        desk.do("noteer 1 " + "x" * 15_000)
    desk.journal.db.execute("PRAGMA max_page_count = 100000")
    desk.do("noteer 1 derde")
    assert desk.incident("1").notes == ["derde"]


def test_events_cannot_be_changed_or_deleted(desk):
    desk.do("nieuw -brwe")
    for statement in ("DELETE FROM events", "UPDATE events SET record = ''"):
        with pytest.raises(sqlite3.IntegrityError, match="append-only"):
            desk.journal.db.execute(statement)


@pytest.mark.parametrize("damage", [lambda data: b"stuk" * 500, lambda data: b"", lambda data: data[: len(data) // 2]])
def test_a_damaged_journal_is_kept_and_the_backup_offered(workplace, damage):
    desk_commands("nieuw -brgb01", "noteer 1 blijft")
    path = workplace.journal_path
    path.write_bytes(damaged := damage(path.read_bytes()))
    status, out, err = run("desk", stdin=b"nieuw -brwe\n")
    assert (status, out, "reservekopie van" in err, path.read_bytes()) == (1, "", True, damaged)
    assert "hersteld" in run("restore", "journal")[1]
    assert [aside.read_bytes() for aside in path.parent.glob("journaal.db.beschadigd-*[0-9]")] == [damaged]
    assert desk_commands("nieuw -brwe") == [{"ok": True, "incident": "A-0102"}]
    assert json.loads(run("export", "--json")[1])["incidents"][0]["notes"] == ["blijft"]
    assert "niet beschadigd" in run("restore", "journal")[2]


@pytest.mark.parametrize(("days_ago", "is_due"), [(29.99, False), (30.01, True)])
def test_the_retention_holds_without_an_outage(desk, workplace, adviser, home, clock, days_ago, is_due):
    clock.now = now() - timedelta(days=days_ago)
    desk.do("nieuw -brwe Aalbes", "sluit 1 IZ", "overgezet 1", "nieuw -brwe Braam", "sluit 2 IZ")
    limit = now() - timedelta(days=workplace.settings.retention_days)
    assert desk.journal.may_need_purging(limit) == is_due
    keep_up_unopened(workplace, adviser)
    assert (bool(files_holding(home, "Aalbes")), bool(files_holding(home, "Braam"))) == (not is_due, True)
    assert upkeep.backups(workplace.journal_path)
    assert not desk.journal.may_need_purging(limit)


def test_a_long_journal_is_read_whole(desk, make_desk):
    desk.journal.db.execute("PRAGMA synchronous = OFF")
    desk.do("nieuw -brwe", *(f"noteer 1 bericht {n}" for n in range(1999)))
    assert as_json(make_desk(path=desk.journal.path)) == as_json(desk)


def test_a_purge_reaches_the_wal_and_the_backups_and_spares_what_gms_lacks(desk, home, clock):
    for name in ("Aalbes", "Braam", "Citroen"):
        label = desk.do(f"nieuw -brwe {name}tekst -kenteken {name}kenteken, ={name}plek").incident.label
        desk.do(f"melder {label} {name}naam; 06", f"noteer {label} {name}notitie {'x' * 5000}")
    desk.do("sluit 1 IZ", "overgezet 1", "sluit 2 IZ", "overgezet 3")
    upkeep.back_up(desk.journal)
    keep_up(desk, 30, changed=False)
    assert len(files_holding(home, "Aalbes")) > 1
    clock.advance(days=30)
    assert "bij 1 incident. Bij 2 niet" in purge_now(desk, 30)
    assert files_holding(home, "Aalbes") == []
    purged, *spared = as_json(desk)["incidents"]
    assert (purged["code"], purged["notes"], "Aalbes" in str(purged)) == ("brwe", [], False)
    assert [one["caller"] for one in spared] == ["Braamnaam", "Citroennaam"]


@pytest.mark.skipif(os.name == "nt", reason="Windows has access lists, inherited from the user's profile")
def test_data_files_are_the_users_alone(desk, home):
    desk.do("nieuw -brwe =Voorbeeldstraat 1")
    upkeep.back_up(desk.journal)
    assert [path.name for path in home.rglob("*") if stat.S_IMODE(path.stat().st_mode) & 0o077] == []


def test_format_1_still_opens(workplace, adviser):
    with closing(sqlite3.connect(workplace.journal_path)) as db:
        db.executescript((DATA / "journal-1.sql").read_text(encoding="utf-8"))
    with (desk := open_desk(workplace, adviser)).journal:
        found, expected = json.loads(json.dumps(as_json(desk))), json.loads((DATA / "journal-1.json").read_bytes())
    assert desk.board.unreadable == 0
    for name in ("incidents", "units"):
        assert [{key: one[key] for key in expected[name][0]} for one in found[name]] == expected[name]
