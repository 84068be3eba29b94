"""What the benchmarks share."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median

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
MEASURED = """
import atexit
from benchmarks.timing import peak_megabytes
from meldhulp.cli import main
atexit.register(lambda: print(peak_megabytes()))
main()
"""


@contextmanager
def scratch_home() -> Iterator[Path]:
    """An empty data folder. Windows open on the display if there is one."""
    compileall.compile_dir(Path(__file__).parents[1] / "app", quiet=1)  # As pip does, also where Python itself may not.
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as home:
        os.environ["MELDHULP_HOME"] = home
        yield Path(home)


def peak_megabytes() -> float:
    """Of this process. Only Linux tells."""
    status = Path("/proc/self/status")
    lines = status.read_text().splitlines() if status.exists() else []
    return next((int(line.split()[1]) / 1024 for line in lines if line.startswith("VmHWM")), float("nan"))


def measured_command(*arguments: object) -> tuple[float, float]:
    """The seconds and the peak megabytes of a meldhulp command."""
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", MEASURED, *map(str, arguments)], check=True, stdout=subprocess.PIPE)
    return time.perf_counter() - start, float(done.stdout.split()[-1])


def in_own_process(module: str, call: str) -> None:
    subprocess.run([sys.executable, "-c", f"from {module} import *; {call}"], check=True)


def start_once(script: str, *arguments: str) -> float:
    command = [sys.executable, "-c", script, *arguments]
    return milliseconds(partial(subprocess.run, command, check=True, capture_output=True))


def start_to_window() -> float:
    return median(start_once(OUR_WINDOW) for _ in range(7))


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def percentile(samples: Sequence[float], share: float) -> float:
    return sorted(samples)[min(len(samples) - 1, int(share * len(samples)))]


def report(what: str, measured: float, unit: str, baseline: str = "", limit: float | None = None) -> None:
    verdict = "" if limit is None else f"  target {limit:.4g}: {'met' if measured <= limit else 'MISSED'}"
    print(f"{what:52}{measured:9.2f} {unit:3}{verdict}{f'  ({baseline})' if baseline else ''}", flush=True)
