import os
import time
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from meldhulp.advice.model import Call
from meldhulp.journal.commands import execute
from meldhulp.journal.desk import Desk
from meldhulp.journal.store import Journal
from meldhulp.workplace import Workplace

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if hasattr(time, "tzset"):  # Windows misreads this name, and must itself be set to Dutch time.
    os.environ["TZ"] = "Europe/Amsterdam"
    time.tzset()

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test can reach the user's own data."""
    folder = tmp_path / "home"
    folder.mkdir()
    monkeypatch.setenv("MELDHULP_HOME", str(folder))
    monkeypatch.delenv("MELDHULP_HUB", raising=False)
    monkeypatch.delenv("MELDHULP_DESK", raising=False)
    return folder


@pytest.fixture
def workplace(home):
    return Workplace(home)


@pytest.fixture(scope="session")
def adviser(tmp_path_factory):
    return Workplace(tmp_path_factory.mktemp("shipped")).load_adviser()


@pytest.fixture(scope="session")
def catalogue(adviser):
    return adviser.catalogue


@pytest.fixture
def advise(adviser):
    return lambda text, **choices: adviser.advise(Call(text=text, **choices))


@pytest.fixture(scope="session")
def shared():
    """The real national files, which are not ours to ship."""
    if not SHARED.is_dir():
        pytest.skip("the real sample files are not beside this checkout")
    return SHARED


class Clock:
    def __init__(self):
        self.now = datetime(2026, 1, 10, 12, tzinfo=UTC)

    def __call__(self):
        return self.now

    def advance(self, **duration):
        self.now += timedelta(**duration)


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def make_desk(tmp_path, adviser, clock):
    """Desks with a journal each, that take typed commands through `desk.do`."""
    journals = []

    def make_desk(name="A", path=None, realm="", clock=clock):
        journals.append(Journal(path or tmp_path / f"{name}-{len(journals)}.db", realm))
        desk = Desk(journals[-1], name, adviser, clock=clock)
        desk.do = lambda *lines: [execute(desk, line, lambda: None) for line in lines][-1]
        return desk

    yield make_desk
    for journal in journals:
        journal.close()


@pytest.fixture
def desk(make_desk, workplace):
    return make_desk(path=workplace.journal_path)
