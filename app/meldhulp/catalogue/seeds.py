"""Reads a profile's shipped content from `seeds/`."""

import csv
import hashlib
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import msgspec
from msgspec import field
from msgspec.structs import replace

from meldhulp.catalogue.model import (
    Characteristic,
    Concept,
    Content,
    Entry,
    Figure,
    Language,
    Link,
    Origin,
    PriorityRule,
    Profile,
    Question,
    Record,
    SearchRule,
    Step,
    Versions,
)
from meldhulp.errors import ContentError
from meldhulp.paths import shipped

T = TypeVar("T")
DICTIONARY = "woordenlijst.txt"


class _Description(Record, frozen=True, kw_only=True):
    text: str = field(default="", name="tekst")
    links: tuple[Link, ...] = field(default=(), name="niet_verwarren")


class _Procedure(Record, frozen=True, kw_only=True):
    steps: tuple[Step, ...] = field(default=(), name="stappen")
    to_ask: str = field(default="", name="te_bepalen")


def profile_folder(country: str) -> Path:
    folder = shipped("seeds") / country
    if not (country.isalpha() and (folder / "classificaties.tsv").is_file()):
        raise ContentError(f"Er is geen profiel voor het land '{country}'.")
    return folder


def language_folder(folder: Path) -> Path:
    """Where a profile's concepts, small words and dictionary come from: itself, or the one that it shares them with."""
    other = read_toml(folder / "profiel.toml", Profile).language_of
    return profile_folder(other) if other else folder


def fingerprint(*folders: Path) -> str:
    """Changes whenever the shipped content does. The dictionary is large, and read directly."""
    digest = hashlib.sha256()
    for path in sorted({path for folder in folders for path in folder.rglob("*.t[osx]*") if path.name != DICTIONARY}):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()


def read_seeds(folder: Path) -> Content:
    """The shipped content. Its terms are still empty: they are derived once the imports are applied."""
    language, versions = language_folder(folder), folder / "versies.toml"
    return Content(
        profile=read_toml(folder / "profiel.toml", Profile),
        entries=tuple(_entries(folder)),
        characteristics=tuple(
            replace(item, name=name) for name, item in _tables(folder, "karakteristieken.toml", Characteristic)
        ),
        terms=(),
        questions=tuple(replace(item, id=name) for name, item in _tables(folder, "vragen.toml", Question)),
        priority_rules=tuple(rule for _, rule in _tables(folder, "prioriteitsregels.toml", PriorityRule)),
        concepts=tuple(
            replace(item, name=name)
            for source in dict.fromkeys((language, folder))
            for name, item in _tables(source, "begrippen/*.toml", Concept)
        ),
        search_rules=tuple(
            SearchRule(key=key, expression=expression)
            for key, expressions in _tables(folder, "zoekregels/*.toml", list[str])
            for expression in expressions
        ),
        language=read_toml(language / "taal.toml", Language),
        versions=read_toml(versions, Versions) if versions.exists() else Versions(),
    )


def read_toml(path: Path, kind: type[T]) -> T:
    return _convert(_toml(path), kind, path.name)


def _entries(folder: Path) -> Iterator[Entry]:
    descriptions = dict(_tables(folder, "omschrijvingen/*.toml", _Description))
    procedures = dict(_tables(folder, "procedures/*.toml", _Procedure))
    with (folder / "classificaties.tsv").open(encoding="utf-8-sig", newline="") as file:
        for cells in csv.DictReader(file, delimiter="\t"):
            row = defaultdict(str, cells)  # A profile leaves out the columns that it has no use for.
            description = descriptions.pop(row["sleutel"], _Description())
            procedure = procedures.pop(row["sleutel"], _Procedure())
            yield Entry(
                key=row["sleutel"],
                code=row["code"],
                path=tuple(row[level] for level in ("mc1", "mc2", "mc3") if row[level]),
                term=row["term"],
                pager=row["pager"],
                description=description.text,
                links=description.links,
                police=_figure(row["politie"], Origin.LMC),
                fire=_figure(row["brandweer"], row["bron"]),
                fire_gms=_figure(row["gms"], row["bron"]),
                calls=int(row["meldingen"] or 0),
                steps=procedure.steps,
                to_ask=procedure.to_ask,
                remark=row["opmerking"],
                aliases=tuple(filter(None, row["ook"].split(" | "))),
            )
    if strays := [*descriptions, *procedures]:
        raise ContentError(f"Omschrijving of procedure voor een onbekende classificatie: {', '.join(strays)}.")


def _figure(value: str, origin: str) -> Figure | None:
    return Figure(value=value, origin=Origin(origin)) if value else None


def _tables(folder: Path, pattern: str, kind: type[T]) -> Iterator[tuple[str, T]]:
    for path in sorted(folder.glob(pattern)):
        for name, table in _toml(path).items():
            yield name, _convert(table, kind, f"{path.name}, bij '{name}'")


def _toml(path: Path) -> dict[str, object]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise ContentError(f"Het meegeleverde bestand {path} is niet te lezen ({error}).") from error


def _convert(table: object, kind: type[T], where: str) -> T:
    try:
        return msgspec.convert(table, kind)
    except msgspec.ValidationError as error:
        raise ContentError(f"Fout in het meegeleverde bestand {where} ({error}).") from error
