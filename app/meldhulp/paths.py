"""Where the shipped files and the user's data are."""

import os
from pathlib import Path
from typing import Literal

import platformdirs

from meldhulp.errors import StorageError, explain


def shipped(folder: Literal["seeds", "resources"]) -> Path:
    """Locate shipped files: inside the package when installed from a wheel, beside `app/` in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "_shipped"
    return (installed if installed.is_dir() else package.parents[1]) / folder


def data_folder() -> Path:
    """The user's data folder, created if need be and proven writable."""
    # Not the roaming profile: on Windows that is often a network share, where SQLite's locking is unreliable.
    folder = Path(os.environ.get("MELDHULP_HOME") or platformdirs.user_data_dir("meldhulp", False, roaming=False))
    try:
        folder = folder.expanduser().absolute()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Not tempfile: on Windows it retries a denied folder almost endlessly.
        probe = folder / f".schrijftest-{os.getpid()}"
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise StorageError(
            f"Kan niet schrijven in de gegevensmap {folder}: {explain(error)}. Kies een andere map met MELDHULP_HOME."
        ) from error
    return folder
