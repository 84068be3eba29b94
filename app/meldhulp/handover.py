"""Replaces several files in the data folder as one step."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from meldhulp.errors import StorageError, explain

_PENDING = "inrichting-klaar"


def replace_files(stage: Path, names: Iterable[str], home: Path) -> None:
    """A name that `stage` lacks is removed. The rename decides: what a kill leaves undone, the next start finishes."""
    try:
        ready = stage / _PENDING
        for name in names:
            (ready / name).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            (stage / name).touch()  # An empty one stands for none.
            (stage / name).rename(ready / name)
        ready.rename(home / _PENDING)
    except OSError as error:
        raise StorageError(f"Kan de inrichting niet klaarzetten: {explain(error)}.") from error
    finish_pending(home)


def finish_pending(home: Path) -> None:
    if not (pending := home / _PENDING).exists():
        return
    try:
        for source in [path for path in pending.rglob("*") if path.is_file()]:
            target = home / source.relative_to(pending)
            with suppress(FileNotFoundError):
                if source.stat().st_size:
                    target.parent.mkdir(mode=0o700, exist_ok=True)
                    source.replace(target)
                else:
                    target.unlink()
        shutil.rmtree(pending, ignore_errors=True)
    except OSError as error:
        raise StorageError(f"Kan de inrichting niet afmaken: {explain(error)}. Start meldhulp opnieuw.") from error
