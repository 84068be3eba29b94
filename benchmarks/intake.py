"""Speed and memory of the intake window: `python -m benchmarks.intake [FILE...]`.

The files, such as the national workbook, are imported first. The window opens on the display if there is one.
"""

import csv
import gc
import random
import subprocess
import sys
from functools import partial
from pathlib import Path
from statistics import mean, median

from rapidfuzz import fuzz, process, utils

from benchmarks.timing import (
    EMPTY_WINDOW,
    OUR_WINDOW,
    measured_command,
    milliseconds,
    peak_megabytes,
    percentile,
    report,
    scratch_home,
    start_once,
)
from meldhulp.workplace import Workplace

PHRASES = Path(__file__).parents[1] / "tests" / "data" / "tuned-phrases.tsv"
TERM_LINES = ["vlammen uit dak flat -ops br middel", "-brand woning -aantal gewonden 2", "gaslucht -binnen -onbekend"]


def phrases(count: int) -> list[str]:
    with PHRASES.open(encoding="utf-8", newline="") as file:
        texts = [row["text"] for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)]
    return random.Random(1).sample(texts, count)


def search(workplace: Workplace) -> None:
    """Each phrase once, on a new engine, so that the spelling cache holds only what earlier calls left in it."""
    adviser = workplace.load_adviser().warm_up()
    gc.freeze()
    names = [" ".join(entry.path) for entry in adviser.catalogue.live]
    ours, theirs = [], []
    for text in phrases(1500):
        ours.append(milliseconds(partial(adviser.engine.search, text)))
        theirs.append(
            milliseconds(partial(process.extract, text, names, scorer=fuzz.WRatio, processor=utils.default_process))
        )
    report("search, mean", mean(ours), "ms", f"WRatio over the names {mean(theirs):.2f} ms", 2 * mean(theirs))
    page = " ".join(phrases(200))[:2000]
    report("search of 2,000 characters", milliseconds(partial(adviser.engine.search, page)), "ms")


def start() -> None:
    empty, ours, answered = (median(times) for times in zip(*(_starts() for _ in range(9)), strict=True))
    report("start to window, median", ours, "ms", f"empty window {empty:.0f} ms", 4 * empty)
    report("start to a first result, median", answered, "ms")


def _starts() -> tuple[float, float, float]:
    """In turn, so that a busy machine slows all three alike."""
    return start_once(EMPTY_WINDOW), start_once(OUR_WINDOW), start_once(OUR_WINDOW, "--text", "vlammen uit dak")


def keystrokes() -> None:
    """In a process of its own, so that its memory is the window's alone."""
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from meldhulp.ui.memory import Memory
    from meldhulp.ui.window import IntakeWindow

    application, workplace = QApplication([]), Workplace()
    window = IntakeWindow(workplace, Memory(workplace.home))
    window.come_forward("")
    QTest.qWaitForWindowExposed(window)
    QTest.qWait(200)

    def press(character: str) -> None:
        QTest.keyClicks(window.box, character)
        application.processEvents()  # lays out
        application.processEvents()  # paints

    def read() -> None:
        window.page.catch_up()
        application.processEvents()
        application.processEvents()

    times, reading = [], []
    for text in [*filter(str.isascii, phrases(150)), *TERM_LINES]:
        for character in text:
            times.append(milliseconds(partial(press, character)))
            reading.append(milliseconds(read))
        window.do.next_call()
        read()
    report("keystroke to painted result, p99", percentile(times, 0.99), "ms", f"median {median(times):.1f} ms", 16)
    report("then procedure, questions and tree, p99", percentile(reading, 0.99), "ms")
    report("peak memory", peak_megabytes(), "MB", limit=150)


def main(files: list[str]) -> None:
    with scratch_home():
        for file in files:
            report(f"import of {Path(file).name}", measured_command("import", file)[0], "s")
        search(Workplace())
        start()
        subprocess.run([sys.executable, "-c", "from benchmarks.intake import keystrokes; keystrokes()"], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
