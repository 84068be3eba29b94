import json
import os
import re
import socket
import threading
import time
from contextlib import ExitStack, closing
from pathlib import Path

import psycopg
import pytest

from benchmarks.postgres import running_postgres
from meldhulp.errors import HubError
from meldhulp.hub import database
from meldhulp.hub.exchange import Exchange, waiting
from meldhulp.hub.link import Link, connect, initialise
from meldhulp.journal.export import as_json
from meldhulp.journal.opening import purge_now
from tests.helpers import desk_commands, files_holding, run

pytestmark = pytest.mark.xdist_group("postgres")


@pytest.fixture(scope="module")
def server():
    with running_postgres() as server:
        yield server


@pytest.fixture
def url(server):
    initialise(url := server.new_database())
    return url


@pytest.fixture
def link(url):
    with ExitStack() as stack:
        yield lambda desk, to=url: stack.enter_context(Link(to, desk.journal.path, desk.name))


def sql(url, query):
    with psycopg.connect(url, autocommit=True) as connection:
        cursor = connection.execute(query)
        return cursor.fetchall() if cursor.description else None


def eventually(condition, *desks):
    deadline = time.monotonic() + 30
    while True:
        for desk in desks:
            desk.catch_up()
        if condition():
            return
        assert time.monotonic() < deadline
        time.sleep(0.02)


def level(*desks):
    eventually(lambda: all(as_json(desk) == as_json(desks[0]) for desk in desks), *desks)


def test_the_commands(server, tmp_path):
    url = server.new_database()
    a, b = ({"MELDHULP_HUB": url, "MELDHULP_DESK": name, "MELDHULP_HOME": str(tmp_path / name)} for name in "AB")
    first, refused = desk_commands("nieuw -brgb01", "sync", **a)
    assert (first["ok"], "hub init" in refused["error"]) == (True, True)
    assert run("hub", "init", **a)[0] == run("hub", "init", **b)[0] == 0
    assert desk_commands("sync", **a) == [{"ok": True}]
    assert all(answer["ok"] for answer in desk_commands("sync", "noteer A-0001 é\0'", "nieuw -brwe", "sync", **b))
    desk_commands("sync", **a)
    exported = [json.loads(run("export", "--json", **desk)[1]) for desk in (a, b)]
    assert (exported[0] == exported[1], exported[0]["incidents"][0]["notes"]) == (True, ["é\0'"])
    twin = a | {"MELDHULP_HOME": str(tmp_path / "twin")}
    assert "gebruikt de naam A" in desk_commands("990131 bd", "sync", **twin)[1]["error"]


def test_events_and_presence_arrive_by_themselves(make_desk, link):
    a, b = make_desk("A"), make_desk("B")
    links = link(a), link(b)
    eventually(lambda: [one.state.desks for one in links] == [("B",), ("A",)])
    a.do("nieuw -brwe")
    level(a, b)
    eventually(lambda: waiting(a.journal) == waiting(b.journal) == 0)


def test_transactions_that_commit_out_of_order(make_desk, url):
    slow, quick, reader = make_desk("S"), make_desk("Q"), make_desk("R")
    slow.do("nieuw -brwe")
    quick.do("nieuw -bzib")
    with closing(connect(url, "")) as one, closing(connect(url, "")) as two, closing(connect(url, "")) as three:
        (reading := Exchange(reader.journal, three)).in_full()
        one._query("BEGIN")
        Exchange(slow.journal, one).send()
        Exchange(quick.journal, two).send()
        reading.receive()
        assert reader.journal.end() == 1
        one._query("COMMIT")
        reading.receive()
        assert reader.journal.end() == 2


def test_the_hub_killed_mid_write(server, make_desk, link):
    a, b = make_desk("A"), make_desk("B")
    links = link(a), link(b)
    a.do("nieuw -brwe")
    level(a, b)
    killer = threading.Thread(target=server.stop)
    for n in range(300):
        (a if n % 2 else b).do(f"noteer A-1 {n}")
        if n == 100:
            killer.start()
    killer.join()
    a.do("noteer A-1 zonder hub")
    eventually(lambda: not any(one.state.connected for one in links))
    assert waiting(a.journal) > 0
    server.start()
    level(a, b)
    assert len(a.incident("1").notes) == 301


def test_a_partition_heals_and_shows_its_conflict(make_desk, link):
    a, b = make_desk("A"), make_desk("B")
    link(a)
    cut = link(b)
    a.do("nieuw -brwe", "nieuw -brgb01")
    level(a, b)
    cut.stop()
    a.do("koppel A-1 990131")
    b.do("koppel A-2 990131")
    link(b)
    level(a, b)
    assert "990131 is tegelijk" in as_json(b)["conflicts"][0]


@pytest.mark.skipif(os.name == "nt", reason="a suspended PostgreSQL does not always resume there")
def test_a_hub_that_hangs_stops_nobody(server, make_desk, link, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE_S", 0.5)
    a, b = make_desk("A"), make_desk("B")
    (line := link(a)).sync()
    with server.frozen():
        a.do("nieuw -brwe")
        with pytest.raises(HubError, match="antwoordt niet"):
            line.sync()
        assert (line.state.connected, waiting(a.journal)) == (False, 1)
    link(b)
    level(a, b)


@pytest.mark.parametrize("emptying", ["TRUNCATE meldhulp.events", "DROP SCHEMA meldhulp CASCADE"])
def test_any_one_desk_refills_an_empty_hub(make_desk, link, url, emptying):
    a, b, c = make_desk("A"), make_desk("B"), make_desk("C")
    gone, line = link(a), link(b)
    a.do("nieuw -brwe")
    b.do("nieuw -bzib")
    level(a, b)
    gone.stop()
    sql(url, emptying)
    line.sync()
    link(c).sync()
    level(a, c)


def test_a_purge_reaches_the_hub_and_a_late_desk(make_desk, link, url, tmp_path, clock):
    a, late = make_desk("A"), make_desk("L")
    line, away = link(a), link(late)
    a.do("nieuw -brwe Aalbes", "sluit 1 IZ", "overgezet 1")
    level(a, late)
    away.stop()
    late.do("noteer A-1 Aalbes belt terug")
    clock.advance(minutes=1)
    purge_now(a, 0)
    line.sync()
    assert sql(url, "SELECT count(details) FROM meldhulp.events") == [(0,)]
    sql(url, "TRUNCATE meldhulp.events")
    for one in ((back := link(late)), line, back):
        one.sync()
    assert sql(url, "SELECT count(*), count(details) FROM meldhulp.events") == [(5, 0)]
    assert files_holding(tmp_path, "Aalbes") == []


def test_a_class_shares_its_exercise_and_nothing_else(make_desk, link):
    real, one, two, other = make_desk("A"), *(make_desk(name, realm=realm) for name, realm in ("Bx", "Cx", "Dy"))
    links = [link(desk) for desk in (one, real, two, other)]
    one.do("nieuw -brwe")
    for line in links:
        line.sync()
    assert [desk.journal.end() for desk in (two, real, other)] == [1, 0, 0]


def test_the_documented_role_is_enough_and_no_more(server, make_desk, link, url):
    manual = (Path(__file__).parents[2] / "docs" / "hub.md").read_text(encoding="utf-8")
    sql(url, re.search(r"```sql\n(.*?)```", manual, re.DOTALL)[1])
    limited, desk = url.replace("postgres@", "meldhulp_tafel@"), make_desk()
    desk.do("nieuw -brwe", "sluit 1 IZ", "overgezet 1")
    (line := link(desk, limited)).sync()
    purge_now(desk, 0)
    line.sync()
    assert sql(url, "SELECT count(*), count(details) FROM meldhulp.events") == [(4, 0)]
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        sql(limited, "DELETE FROM meldhulp.events")


def test_the_password_appears_nowhere(server, home):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        closed = probe.getsockname()[1]
    for url in (server.url("weg", "x:Geheim"), f"postgresql://x:Geheim@127.0.0.1:{closed}/a", "x:Geheim%zz@ Geheim"):
        said = [
            run("hub", "init", MELDHULP_HUB=url),
            desk_commands("sync", MELDHULP_HUB=url),
            run("check", MELDHULP_HUB=url),
        ]
        assert (said[0][0], said[1][0]["ok"], "Geheim" in str(said)) == (1, False, False)
        assert "wachtwoord" in run("settings", "hub", url)[2]
    assert files_holding(home, "Geheim") == []


def test_what_was_received_a_moment_ago_refills_the_hub_too(make_desk, url):
    a, b = make_desk("A"), make_desk("B")
    a.do("nieuw -brwe")
    with closing(connect(url, "")) as hub:
        (exchange := Exchange(b.journal, hub)).in_full()
        Exchange(a.journal, hub).send()
        exchange.receive()
        sql(url, "TRUNCATE meldhulp.events")
        exchange.in_full()
    assert sql(url, "SELECT count(*) FROM meldhulp.events") == [(1,)]
