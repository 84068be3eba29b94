"""One file that carries a desk's catalogue, region, own scenarios and settings to the other desks.

It is a zip of the databases, so it opens in later releases by their own migrations. It never holds a journal, a
report, a result or the desk's name.
"""

import json
import re
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from contextlib import closing
from pathlib import Path

from msgspec.structs import replace

from meldhulp.errors import FileRefusedError, StorageError, UserError, explain
from meldhulp.handover import replace_files
from meldhulp.settings import COUNTRIES, FILE, read_settings, save_settings
from meldhulp.storage import database, describe_database
from meldhulp.workplace import Workplace

EXTENSION = ".meldhulp"
_ABOUT = "meldhulp.json"
_FORMAT = 1
_DATABASES = [f"{kind}-{country}.db" for country in COUNTRIES for kind in ("imports", "regio", "adressen")]
_SCENARIO = re.compile(r"oefeningen/[\w -]{1,100}\.toml")
_LARGEST = 2 << 30


def write_setup(home: Path, path: Path) -> None:
    if path.suffix.lower() != EXTENSION:
        raise UserError(f"Kan {path.name} niet maken: de naam moet eindigen op {EXTENSION}.")
    try:
        with tempfile.TemporaryDirectory(dir=home) as folder:
            stage = Path(folder)
            save_settings(stage, replace(read_settings(home), desk="A"))
            for name in (name for name in _DATABASES if (home / name).exists()):
                with database(home / name) as source, closing(sqlite3.connect(stage / name)) as copy:
                    source.backup(copy)
            members = [*stage.iterdir(), *home.glob("oefeningen/*.toml")]
            with zipfile.ZipFile(stage / "zip", "w", zipfile.ZIP_DEFLATED) as archive:
                archive.writestr(_ABOUT, json.dumps({"format": _FORMAT}))
                for member in members:
                    archive.write(member, member.relative_to(stage if member.parent == stage else home))
            shutil.copyfile(stage / "zip", path)
    except OSError as error:
        raise StorageError(f"Kan {path} niet opslaan: {explain(error)}.") from error


def unpack(path: Path, home: Path) -> Path:
    """Into a folder beside the data, proven to work as a data folder. The caller removes it."""
    stage = Path(tempfile.mkdtemp(prefix="inrichting-", dir=home))
    try:
        _extract(path, stage)
        for name in (name for name in _DATABASES if (stage / name).exists()):
            describe_database(stage / name)
        save_settings(stage, replace(read_settings(stage), desk=read_settings(home).desk))
        for country in COUNTRIES:
            (trial := Workplace(stage, country)).load_region()
            if trial.notices:
                raise FileRefusedError(f"{path.name}: de inhoud is beschadigd.")
    except BaseException:
        shutil.rmtree(stage, ignore_errors=True)
        raise
    return stage


def is_in_use(stage: Path, home: Path) -> bool:
    def content(folder: Path) -> object:
        desks = [Workplace(folder, country) for country in COUNTRIES]
        regions = [(one.catalogue.content, one.own) for one in map(Workplace.load_region, desks)]
        return desks[0].settings, regions, [desk.region_store.holdings() for desk in desks]

    scenarios = ((path, home / path.relative_to(stage)) for path in stage.glob("oefeningen/*.toml"))
    same = all(here.exists() and here.read_bytes() == theirs.read_bytes() for theirs, here in scenarios)
    return same and content(stage) == content(home)


def install(stage: Path, home: Path) -> None:
    scenarios = [f"oefeningen/{path.name}" for path in stage.glob("oefeningen/*.toml")]
    replace_files(stage, [*_DATABASES, FILE, *scenarios], home)


def _extract(path: Path, stage: Path) -> None:
    """By known names only, so that a crafted file cannot write elsewhere."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST:
                raise FileRefusedError(f"{path.name}: uitgepakt is dit groter dan {_LARGEST >> 30} GB.")
            if json.loads(archive.read(_ABOUT))["format"] > _FORMAT:
                raise FileRefusedError(f"{path.name} is van een nieuwere versie van meldhulp; werk meldhulp bij.")
            for name in archive.namelist():
                if name in (*_DATABASES, FILE) or _SCENARIO.fullmatch(name):
                    Path(archive.extract(name, stage)).chmod(0o600)
    except (zipfile.BadZipFile, zlib.error, EOFError, LookupError, TypeError, ValueError, RuntimeError) as error:
        raise FileRefusedError(f"{path.name}: dit is geen inrichting van meldhulp, of ze is beschadigd.") from error
    except OSError as error:
        raise FileRefusedError(f"Kan {path} niet lezen: {explain(error)}.") from error
