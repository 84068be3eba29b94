"""The scenarios at a desk: those that are shipped, and the trainer's own files in the data folder."""

import tomllib
from pathlib import Path
from typing import NamedTuple

import msgspec
import tomli_w

from meldhulp.errors import FileRefusedError, StorageError, explain
from meldhulp.paths import shipped
from meldhulp.storage import remove, write_whole
from meldhulp.text import words
from meldhulp.training.scenario import Scenario

_LARGEST = 1 << 20


class Library(NamedTuple):
    scenarios: dict[str, Scenario]
    """By id, which is the file's name. An own file takes the place of a shipped one."""
    problems: list[str]


def own_folder(home: Path) -> Path:
    return home / "oefeningen"


def read_library(home: Path) -> Library:
    found, problems = {}, []
    for folder in (shipped("seeds") / "oefeningen", own_folder(home)):
        for path in sorted(folder.glob("*.toml")):
            try:
                found[path.stem] = read_scenario(path)
            except FileRefusedError as error:
                problems.append(str(error))
    return Library(dict(sorted(found.items(), key=lambda item: (item[1].country != "nl", item[1].level))), problems)


def read_scenario(path: Path) -> Scenario:
    try:
        if path.stat().st_size > _LARGEST:
            raise FileRefusedError(f"{path.name}: dit is te groot voor een oefening.")
        return msgspec.convert(tomllib.loads(path.read_text(encoding="utf-8-sig")), Scenario)
    except OSError as error:
        raise FileRefusedError(f"Kan {path} niet lezen: {explain(error)}.") from error
    except (ValueError, msgspec.ValidationError) as error:
        raise FileRefusedError(f"{path.name}: dit is geen geldige oefening in UTF-8 ({error}).") from error


def save_scenario(home: Path, name: str, scenario: Scenario) -> Path:
    path = own_folder(home) / f"{name}.toml"
    try:
        path.parent.mkdir(mode=0o700, exist_ok=True)
    except OSError as error:
        raise StorageError(f"Kan {path.parent} niet maken: {explain(error)}.") from error
    write_whole(path, tomli_w.dumps(msgspec.to_builtins(scenario, str_keys=True)).encode(), durable=True)
    return path


def is_own(home: Path, name: str) -> bool:
    return (own_folder(home) / f"{name}.toml").exists()


def delete_scenario(home: Path, name: str) -> None:
    remove(own_folder(home) / f"{name}.toml")


def free_name(home: Path, title: str) -> str:
    stem, taken = "eigen-" + "-".join(words(title))[:50], read_library(home).scenarios
    return next(name for n in range(1, len(taken) + 2) if (name := stem + f"-{n}" * (n > 1)) not in taken)
