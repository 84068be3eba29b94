"""Speed and memory of the intake window: `python -m benchmarks.intake [FILE...]`.

The files, such as the national workbook, are imported first. The window opens on the display if there is one.
"""

import gc
import random
import sys
from functools import partial
from pathlib import Path
from statistics import mean, median

from rapidfuzz import fuzz, process, utils

from benchmarks.accuracy import TUNED_ON, read_phrases
from benchmarks.timing import (
    EMPTY_WINDOW,
    OUR_WINDOW,
    in_own_process,
    measured_command,
    milliseconds,
    peak_megabytes,
    percentile,
    report,
    scratch_home,
    start_once,
)
from meldhulp.workplace import Workplace

TERM_LINES = ["vlammen uit dak flat -ops br middel", "-brand woning -aantal gewonden 2", "gaslucht -binnen -onbekend"]


def phrases(count: int) -> list[str]:
    return random.Random(1).sample([row["text"] for row in read_phrases(TUNED_ON)], count)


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


class Typist:
    """At a real window. Use it in a process of its own, so that the memory is the window's alone."""

    def __init__(self, outage: bool = False) -> None:
        from PySide6.QtTest import QTest
        from PySide6.QtWidgets import QApplication

        from meldhulp.ui.memory import Memory
        from meldhulp.ui.window import IntakeWindow

        self._test, self._application, workplace = QTest, QApplication([]), Workplace()
        self.window = IntakeWindow(workplace, Memory(workplace.home))
        if outage:
            self.window.fallback.enter()
            self.window.arrange()
        self.window.come_forward()
        QTest.qWaitForWindowExposed(self.window)
        QTest.qWait(500)

    def press(self, character: str) -> None:
        self._test.keyClicks(self.window.focusWidget(), character)
        self._paint()

    def read(self) -> None:
        self.window.page.catch_up()
        self._paint()

    def next_call(self) -> None:
        self.window.do.next_call()
        self.read()

    def in_a_bare_field(self, count: int) -> list[float]:
        from PySide6.QtWidgets import QLineEdit

        (field := QLineEdit()).show()
        self._test.qWaitForWindowExposed(field)
        keys = ("a" if n % 2 else "\b" for n in range(count))
        return [milliseconds(lambda key=key: (self._test.keyClick(field, key), self._paint())) for key in keys]

    def _paint(self) -> None:
        self._application.processEvents()  # lays out
        self._application.processEvents()  # paints


def keystrokes(outage: bool = False) -> None:
    typist, times, reading = Typist(outage), [], []
    for text in [*filter(str.isascii, phrases(150)), *TERM_LINES]:
        for character in text:
            times.append(milliseconds(partial(typist.press, character)))
            reading.append(milliseconds(typist.read))
        typist.next_call()
    peak, bare = peak_megabytes(), percentile(typist.in_a_bare_field(len(times)), 0.99)
    baseline = f"median {median(times):.1f} ms; a bare text field {bare:.1f} ms at p99"
    report("keystroke to painted result, p99", percentile(times, 0.99), "ms", baseline, 16)
    report("then need, procedure, questions and tree, p99", percentile(reading, 0.99), "ms")
    report("peak memory", peak, "MB", limit=150)


def soak(count: int) -> None:
    """The first fifth fills the caches, which are bounded."""
    import psutil

    typist, chance, texts = Typist(), random.Random(1), list(filter(str.isascii, phrases(4000)))
    done, sizes = 0, []
    while done < count:
        for character in (text := f"{chance.choice(texts)} =kerkstr {chance.randint(1, 60)}"):
            typist.press(character)
        typist.next_call()
        done += len(text)
        if done >= (len(sizes) + 1) * count // 5:
            sizes.append(psutil.Process().memory_info().rss / 2**20)
    curve = "at each fifth " + ", ".join(f"{size:.1f}" for size in sizes)
    report(f"growth over the last {count * 4 // 5:,} keystrokes", sizes[-1] - sizes[0], "MB", curve, 1)


def main(files: list[str]) -> None:
    with scratch_home():
        for file in files:
            report(f"import of {Path(file).name}", measured_command("import", file)[0], "s")
        search(Workplace())
        start()
        in_own_process("benchmarks.intake", "keystrokes()")


if __name__ == "__main__":
    main(sys.argv[1:])
