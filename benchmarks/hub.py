"""Desks that share a journal through a PostgreSQL on this machine: `python -m benchmarks.hub [DESKS...]`."""

import multiprocessing
import random
import sys
import time
from pathlib import Path
from statistics import median

import psycopg

from benchmarks.postgres import running_postgres
from benchmarks.timing import milliseconds, percentile, report, scratch_home
from meldhulp.hub.link import Link, initialise
from meldhulp.journal.desk import Desk
from meldhulp.journal.store import Journal
from meldhulp.region.model import Unit
from meldhulp.times import now

EVENTS_EACH = 15
BETWEEN_EVENTS_S = 2
LOOK_EVERY_S = 0.1
"""As often as the window looks."""


def desk_process(url: str, home: Path, number: int, desks: int, barrier, results) -> None:
    path, name, chance = home / f"{number}.db", f"T{number}", random.Random(number)
    with Journal(path) as journal, Link(url, path, name) as link:
        desk, delays, position = Desk(journal, name, adviser=None), [], 0
        link.sync()
        barrier.wait()
        start = time.monotonic()
        due = sorted(start + chance.uniform(0, EVENTS_EACH * BETWEEN_EVENTS_S) for _ in range(EVENTS_EACH))
        while position < desks * EVENTS_EACH and time.monotonic() < start + 3 * EVENTS_EACH * BETWEEN_EVENTS_S:
            while due and due[0] <= time.monotonic():
                desk.set_status(Unit(id=f"99{number:04}"), chance.choice("123456"))
                due.pop(0)
            time.sleep(LOOK_EVERY_S)
            desk.catch_up()
            for at, event, _ in journal.after(position):
                position = at
                delays += [(now() - event.time).total_seconds() * 1000] * (event.desk != name)
        barrier.wait()
        results.put((delays, frozenset(journal.positions())))


def bare_notify(url: str) -> float:
    with psycopg.connect(url, autocommit=True) as sender, psycopg.connect(url, autocommit=True) as listener:
        listener.execute("LISTEN bare")
        return median(
            milliseconds(lambda: (sender.execute("NOTIFY bare"), list(listener.notifies(stop_after=1))))
            for _ in range(50)
        )


def main(sizes: list[int]) -> None:
    context = multiprocessing.get_context("spawn")
    with running_postgres() as server:
        for desks in sizes:
            initialise(url := server.new_database())
            barrier, results = context.Barrier(desks), context.Queue()
            with scratch_home() as home:
                processes = [
                    context.Process(target=desk_process, args=(url, home, n, desks, barrier, results))
                    for n in range(desks)
                ]
                for process in processes:
                    process.start()
                outcomes = [results.get(timeout=300) for _ in processes]
                for process in processes:
                    process.join()
            delays = [delay for found, _ in outcomes for delay in found]
            print(f"{desks} desks, each a process, with an event every {BETWEEN_EVENTS_S} s each")
            report(
                "events missing at any desk", sum(desks * EVENTS_EACH - len(ids) for _, ids in outcomes), "", limit=0
            )
            baseline = f"median {median(delays):.0f} ms; a bare NOTIFY {bare_notify(url):.1f} ms"
            report("from one desk's action to another's board, p95", percentile(delays, 0.95), "ms", baseline, 500)


if __name__ == "__main__":
    main([int(argument) for argument in sys.argv[1:]] or [3, 30])
