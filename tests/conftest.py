import os
import time
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from meldhulp.advice.model import Call
from meldhulp.workplace import Workplace

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["TZ"] = "Europe/Amsterdam"
if hasattr(time, "tzset"):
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
