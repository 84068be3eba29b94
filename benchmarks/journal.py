"""A storm night in the journal, and ten times that: `python -m benchmarks.journal [INCIDENTS...]`."""

import random
import sqlite3
import sys
from contextlib import closing
from datetime import timedelta
from functools import partial
from itertools import count
from statistics import median

from benchmarks.intake import phrases
from benchmarks.timing import milliseconds, percentile, report, scratch_home
from meldhulp.journal.commands import execute
from meldhulp.journal.opening import open_desk
from meldhulp.times import now
from meldhulp.workplace import Workplace

STREETS = ["Voorbeeldstraat", "Hoogstraat", "Brinkweg", "Veenweg", "Zeedijk", "Lindelaan", "Havenweg", "Kasteellaan"]
STILL_OPEN = 0.1


def life_of_an_incident(desk, chance: random.Random, text: str, stays_open: bool = False):
    """Ten commands, so ten events."""
    label, unit = f"{desk.name}-{desk.board.highest_number(desk.name) + 1}", chance.choice(list(desk.units()))
    yield f"nieuw {text} ={chance.choice(STREETS)} {chance.randint(1, 40)}"
    yield f"prio {label} {chance.choice('123')}"
    yield from (f"noteer {label} nader bericht {n} over de toestand ter plaatse" for n in range(8 if stays_open else 2))
    if not stays_open:
        yield from (f"koppel {label} {unit}", *(f"{unit} {status}" for status in ("ut", "tp", "ir", "kz")))
        yield f"sluit {label} IZ"


def fill(workplace: Workplace, incidents: int) -> None:
    """Through the desk itself, over twelve hours, with one in ten still open at the end."""
    chance, texts = random.Random(1), phrases(500)
    with (desk := open_desk(workplace)).journal:
        desk.journal.db.execute("PRAGMA synchronous = OFF")
        desk.board.open_incidents = list  # The warning for duplicates is timed below, not here.
        start = now() - timedelta(hours=12)
        for n in range(incidents):
            desk.clock = lambda n=n: start + timedelta(hours=12) * n / incidents
            for line in life_of_an_incident(desk, chance, chance.choice(texts), chance.random() < STILL_OPEN):
                execute(desk, line, None)


def plain_commit(workplace: Workplace) -> float:
    with closing(sqlite3.connect(workplace.home / "plain.sqlite", isolation_level=None)) as db:
        db.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE t (x)")
        return percentile(
            [milliseconds(lambda: db.execute("INSERT INTO t VALUES (zeroblob(300))")) for _ in range(300)], 0.99
        )


def run(workplace: Workplace, incidents: int) -> None:
    from PySide6.QtWidgets import QApplication

    from meldhulp.ui.memory import Memory
    from meldhulp.ui.window import IntakeWindow

    application = QApplication.instance() or QApplication([])
    fill(workplace, incidents)
    window = IntakeWindow(workplace, Memory(workplace.home))
    window.come_forward()
    window.intake.adviser.warm_up()

    def painted(work) -> float:
        return milliseconds(lambda: (work(), application.processEvents(), application.processEvents()))

    with closing(sqlite3.connect(workplace.journal_path)) as db:
        reading = milliseconds(lambda: db.execute("SELECT record, details FROM events").fetchall()) / 1000
    opening = painted(window.fallback.toggle) / 1000
    desk, chance, serial = window.outage.desk, random.Random(2), count()
    print(f"{incidents:,} incidents, {desk.position:,} events, {len(desk.board.open_incidents()):,} open")
    report("F12 to the painted board", opening, "s", f"reading the rows alone {reading:.2f} s", 2)
    times = [
        painted(partial(window.outage.do.run, line))
        for text in phrases(100)
        for line in life_of_an_incident(desk, chance, f"{text} {next(serial)}")
    ]
    baseline = f"median {median(times):.1f} ms; a bare commit {plain_commit(workplace):.1f} ms at p99"
    report("action, on disk and painted, p99", percentile(times, 0.99), "ms", baseline, 50)
    report("first search of all fields", painted(lambda: window.page.incidents.search.setText("brand")), "ms")
    report("next search", painted(lambda: window.page.incidents.search.setText("brand woning")), "ms")
    window.close()


def main(sizes: list[int]) -> None:
    for incidents in sizes:
        with scratch_home() as home:
            run(Workplace(home), incidents)


if __name__ == "__main__":
    main([int(argument) for argument in sys.argv[1:]] or [2000, 20_000])
