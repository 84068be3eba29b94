import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from meldhulp.errors import StorageError
from meldhulp.workplace import Workplace
from tests.helpers import OWN_HEADER, import_file, write_csv

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture
def own_file(tmp_path):
    return write_csv(tmp_path / "eigen.csv", [OWN_HEADER, ["term", "brgb01", "thuisfik"]])


def test_the_copy_gives_what_the_seeds_gave_and_is_not_written_again(workplace):
    built = workplace.store.load().content
    written = workplace.store.copy_path.read_bytes()
    assert workplace.store.load().content == built
    assert workplace.store.copy_path.read_bytes() == written


def test_changed_seeds_are_loaded_again_and_imports_survive(workplace, own_file, tmp_path):
    import_file(workplace, own_file)
    workplace.store.load()
    workplace.store.seeds = shutil.copytree(workplace.store.seeds, tmp_path / "seeds")
    table = workplace.store.seeds / "classificaties.tsv"
    table.write_bytes(table.read_bytes().replace(b"Weeralarm", b"Noodweer"))
    catalogue = workplace.store.load()
    assert catalogue.entries["alma"].name == "Noodweer"
    assert "-thuisfik" in catalogue.terms
    assert workplace.take_notices() == []


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"geen database" * 100,
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b'"fire":{"value":"1"', b'"fire":{"value":"2"'),
    ],
    ids=["overwritten", "cut off", "silently changed"],
)
def test_a_damaged_copy_is_set_aside_and_rebuilt(workplace, own_file, damage):
    import_file(workplace, own_file)
    sound = workplace.store.load().content
    damaged = damage(workplace.store.copy_path.read_bytes())
    workplace.store.copy_path.write_bytes(damaged)
    assert workplace.store.load().content == sound
    assert "beschadigd" in workplace.take_notices()[0]
    assert [path.read_bytes() for path in workplace.home.glob("*.beschadigd-*")] == [damaged]


def test_damaged_imports_are_kept_and_reported(workplace, own_file):
    import_file(workplace, own_file)
    workplace.store.imports_path.write_bytes(b"stuk" * 1000)
    assert "-thuisfik" not in workplace.store.load().terms
    assert "importeer" in workplace.take_notices()[0]
    assert len(list(workplace.home.glob("imports-nl.db.beschadigd-*"))) == 1


@pytest.mark.parametrize("change", ["PRAGMA user_version = 99", "UPDATE layers SET format = 99"])
def test_imports_from_a_newer_release_are_left_alone(workplace, own_file, change):
    import_file(workplace, own_file)
    with closing(sqlite3.connect(workplace.store.imports_path)) as connection, connection:
        connection.execute(change)
    with pytest.raises(StorageError, match="nieuwere versie"):
        workplace.store.load()
    assert workplace.store.imports_path.exists()


def test_a_kill_in_the_middle_of_an_import_leaves_the_catalogue_as_it_was(workplace, own_file):
    before = workplace.store.load().content
    script = """
import os, sys
from pathlib import Path
from sqlite_utils.db import Table
from meldhulp.importing import propose_import
from meldhulp.workplace import Workplace
insert = Table.insert
def insert_and_die(table, *arguments, **options):
    insert(table, *arguments, **options)
    if table.name == "layers":
        os._exit(9)
Table.insert = insert_and_die
propose_import(Workplace(), Path(sys.argv[1])).commit()
"""
    assert subprocess.run([sys.executable, "-c", script, own_file], check=False).returncode == 9
    assert workplace.store.load().content == before
    assert workplace.take_notices() == []


def test_format_1_of_the_imports_still_opens(home):
    with closing(sqlite3.connect(home / "imports-nl.db")) as connection:
        connection.executescript((DATA / "imports-1.sql").read_text(encoding="utf-8"))
    workplace = Workplace(home)
    catalogue = workplace.store.load()
    assert workplace.take_notices() == []
    assert catalogue.terms["-thuisfik"].key == catalogue.terms["-331"].key == "brgb01"
    assert catalogue.entries["brbtct"].fire.value == "1"
    assert catalogue.characteristics["Instortgevaar"].hint == "Brw"
    assert catalogue.content.questions[0].text == "Ligt het in de haven?"


def test_a_data_folder_that_cannot_be_made_is_named(tmp_path, monkeypatch):
    (tmp_path / "bestand").touch()
    monkeypatch.setenv("MELDHULP_HOME", str(tmp_path / "bestand" / "map"))
    with pytest.raises(StorageError, match=r"Kan niet schrijven in de gegevensmap .*MELDHULP_HOME"):
        Workplace()
