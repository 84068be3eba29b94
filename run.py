"""Starts meldhulp from a checkout: `python run.py [ARGUMENTS]`, or `python run.py test [PYTEST ARGUMENTS]`.

The first run makes `.venv` and installs what is needed. Later runs do not touch the network.
"""

from __future__ import annotations  # An old Python must get as far as the message about it.

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "meldhulp-installed"
OLDEST_PYTHON = (3, 11)


def succeeds(*command: str) -> bool:
    """Output goes to stderr, so that a first `run.py classify --json` still prints only JSON."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr) == 0


def install(for_tests: bool) -> None:
    """Install, unless this `pyproject.toml` already was, in this place."""
    state = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    wanted = f"{state} dev" if for_tests else state
    if PYTHON.exists() and STAMP.exists() and STAMP.read_text().startswith(wanted):
        return
    print("meldhulp wordt geïnstalleerd. Alleen hiervoor is internet nodig.", file=sys.stderr)
    usable = PYTHON.exists() and not subprocess.call([PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL)
    if not usable and not succeeds(sys.executable, "-m", "venv", "--clear", str(VENV)):
        sys.exit(f"Kan {VENV} niet maken. Is de map schrijfbaar? Installeer op Debian of Ubuntu eerst python3-venv.")
    target = f"{ROOT}[dev]" if for_tests else f"{ROOT}[hub]"
    if not succeeds(str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target):
        sys.exit("De installatie is mislukt; de oorzaak staat hierboven. De eerste keer is internet nodig.")
    STAMP.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"meldhulp heeft Python 3.11 of nieuwer nodig; dit is {sys.version.split()[0]}.")
    for_tests = arguments[:1] == ["test"]
    install(for_tests)
    if for_tests:
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    command = [str(PYTHON), "-P", "-m", "meldhulp", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)  # So that signals reach the app itself.
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
