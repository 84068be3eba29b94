"""Keeps a region on disk: its tables in `regio`, one row a part, and its addresses in a file of their own."""

import hashlib
import os
import time
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.seeds import fingerprint, language_folder, profile_folder, read_toml
from meldhulp.errors import StorageError, explain
from meldhulp.paths import shipped
from meldhulp.region import address_file
from meldhulp.region.address_book import AddressBook
from meldhulp.region.conventions import Conventions
from meldhulp.region.model import Parts
from meldhulp.region.name_index import Speller
from meldhulp.region.practice import practice_addresses
from meldhulp.region.region import Region
from meldhulp.storage import DamagedError, database, describe_database, migrate, remove, set_aside, writing

if TYPE_CHECKING:
    from sqlite_utils import Database

_LEFT_BEHIND_S = 3600


def _create_parts(db: "Database") -> None:
    columns = {"name": str, "file": str, "imported_at": str, "checksum": str, "content": bytes}
    db.table("parts").create(columns, pk="name", not_null=set(columns))


_MIGRATIONS = [_create_parts]


class RegionStore:
    def __init__(self, home: Path, country: str, notices: list[str]) -> None:
        self._seeds = profile_folder(country)
        self._home = home
        self._notices = notices
        self.path = home / f"regio-{country}.db"
        self.addresses_path = home / f"adressen-{country}.db"

    @cached_property
    def conventions(self) -> Conventions:
        own = self._seeds / "regio.toml"
        return read_toml(own if own.exists() else language_folder(self._seeds) / own.name, Conventions)

    @cached_property
    def speller(self) -> Speller:
        return Speller(self.conventions.places)

    def load(self, catalogue: Catalogue) -> Region:
        return Region(self, catalogue, self._own(), bool(self.holdings()))

    def shipped(self, catalogue: Catalogue) -> Parts:
        """The starter matrix and the Oefenregio. They are files such as a region would write."""
        from meldhulp.region.importers import read_parts
        from meldhulp.tables.reader import Source, open_file

        paths = [*self._seeds.glob("inzet.tsv"), *sorted(_practice_folder().glob("*.tsv"))]
        # Its objects name Dutch classes. Another profile gets them as places, without their priorities and steps.
        dutch = catalogue if (self._seeds / "inzet.tsv").exists() else None
        return read_parts(Source("Oefenregio", [open_file(path).sheets[0] for path in paths]), dutch, [])

    def save(self, parts: Parts, file: str) -> None:
        now = datetime.now(UTC).isoformat()
        with database(self.path) as connection:
            migrate(connection, _MIGRATIONS, self.path)
            with writing(connection) as db:
                for name, part in msgspec.structs.asdict(parts).items():
                    if part is not None:
                        content = msgspec.json.encode(part)
                        row = {"name": name, "file": file, "imported_at": now, "checksum": _checksum(content)}
                        db.table("parts").insert({**row, "content": content}, replace=True)

    def clear(self) -> None:
        for path in (self.addresses_path, self.path):
            remove(path)

    def holdings(self) -> dict[str, address_file.Holding]:
        try:
            return address_file.holdings(self.addresses_path)
        except DamagedError:
            self._report_damage(self.addresses_path, "de adressen")
            return {}

    def stage_addresses(self, rows: Iterable[address_file.AddressRow], merge: bool = True) -> Path:
        """Build the next address file. `put_in_place` makes it the one in use."""
        for stale in self._home.glob("adressen.*.tmp"):
            with suppress(OSError):
                if stale.stat().st_mtime < time.time() - _LEFT_BEHIND_S:
                    stale.unlink()
        staged = self._home / f"adressen.{os.getpid()}-{time.monotonic_ns()}.tmp"
        try:
            address_file.build(staged, rows, self.speller, self.addresses_path if merge else None)
        except BaseException:
            staged.unlink(missing_ok=True)
            raise
        return staged

    def put_in_place(self, staged: Path, target: Path | None = None) -> None:
        try:
            staged.replace(target or self.addresses_path)
        except OSError as error:
            raise StorageError(f"Kan de adressen niet in gebruik nemen: {explain(error)}.") from error

    def address_book(self, practice: bool) -> AddressBook:
        """A region that has objects and no addresses yet gets an empty book."""
        if not practice and self.addresses_path.exists():
            return AddressBook(lambda: self.addresses_path, self.speller)
        version = _checksum(f"{address_file.FORMAT}{self.conventions.places}{fingerprint(_practice_folder())}".encode())
        path = self._home / f"{'oefenadressen' if practice else 'geen-adressen'}-{version[:8]}.cache"

        @cache
        def cached() -> Path:
            with suppress(DamagedError):
                if path.exists() and describe_database(path):
                    return path
            rows = practice_addresses(_practice_folder() / "straten.txt") if practice else ()
            self.put_in_place(self.stage_addresses(rows, merge=False), path)
            return path

        return AddressBook(cached, self.speller)

    def _own(self) -> Parts:
        if not self.path.exists():
            return Parts()
        try:
            with database(self.path) as db:
                migrate(db, _MIGRATIONS, self.path)
                rows = db.execute("SELECT name, checksum, content FROM parts").fetchall()
            if any(not isinstance(content, bytes) or _checksum(content) != checksum for _, checksum, content in rows):
                raise DamagedError(self.path)
        except DamagedError:
            self._report_damage(self.path, "de regio")
            return Parts()
        return msgspec.convert({name: msgspec.json.decode(content) for name, _, content in rows}, Parts)

    def _report_damage(self, path: Path, what: str) -> None:
        aside = set_aside(path)
        self._notices.append(f"Het bestand met {what} was beschadigd en staat nu in {aside.name}. Importeer opnieuw.")


def _practice_folder() -> Path:
    return shipped("seeds") / "oefenregio"


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
