"""Speed and memory of the intake window: `python -m benchmarks.intake [FILE...]`.

The files, such as the national workbook, are imported first. The window opens on the display if there is one.
"""

import csv
import gc
import os
import random
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from statistics import mean, median

from rapidfuzz import fuzz, process, utils

from benchmarks.timing import milliseconds, percentile, report
from meldhulp.workplace import Workplace

PHRASES = Path(__file__).parents[1] / "tests" / "data" / "tuned-phrases.tsv"
TERM_LINES = ["vlammen uit dak flat -ops br middel", "-brand woning -aantal gewonden 2", "gaslucht -binnen -onbekend"]

# Both leave at the first turn of the event loop, when the window has been painted.
LEAVE = """
import os
from PySide6.QtWidgets import QApplication
def leave(*_):
    QApplication.processEvents()
    os._exit(0)
QApplication.exec = leave
"""
EMPTY_WINDOW = (
    LEAVE + "from PySide6.QtWidgets import QMainWindow\na = QApplication([]); w = QMainWindow(); w.show(); a.exec()"
)
OUR_WINDOW = LEAVE + "from meldhulp.cli import main\nmain()"


def phrases(count: int) -> list[str]:
    with PHRASES.open(encoding="utf-8", newline="") as file:
        texts = [row["text"] for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)]
    return random.Random(1).sample(texts, count)


def search(workplace: Workplace) -> None:
    """Each phrase once, on a new engine, so that the spelling cache holds only what earlier calls left in it."""
    adviser = workplace.load_adviser()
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
    def once(script: str) -> float:
        return milliseconds(partial(subprocess.run, [sys.executable, "-c", script], check=True, capture_output=True))

    once(OUR_WINDOW)
    empty, ours = zip(*((once(EMPTY_WINDOW), once(OUR_WINDOW)) for _ in range(9)), strict=True)
    report("start to window, median", median(ours), "ms", f"empty window {median(empty):.0f} ms", 4 * median(empty))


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
    gc.freeze()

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
        window.next_call()
        read()
    report("keystroke to painted result, p99", percentile(times, 0.99), "ms", f"median {median(times):.1f} ms", 16)
    report("then procedure, questions and tree, p99", percentile(reading, 0.99), "ms")
    if sys.platform == "linux":
        peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
        report("peak memory", int(peak.split()[1]) / 1024, "MB", limit=150)


def main() -> None:
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as home:
        os.environ["MELDHULP_HOME"] = home
        for file in sys.argv[1:]:
            command = [sys.executable, "-m", "meldhulp", "import", file]
            took = milliseconds(partial(subprocess.run, command, check=True, capture_output=True))
            report(f"import of {Path(file).name}", took / 1000, "s")
        search(Workplace())
        start()
        subprocess.run([sys.executable, "-c", "from benchmarks.intake import keystrokes; keystrokes()"], check=True)


if __name__ == "__main__":
    main()
