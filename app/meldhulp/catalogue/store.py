"""Keeps a profile's catalogue on disk, in two databases.

`imports` holds what the user imported, and is the only thing that cannot be made again. `catalogus` is the working
copy: the shipped content with those imports applied. It is rebuilt whenever either changes, so an import is a single
write to `imports`, and a kill at any moment leaves the old catalogue or the new one.
"""

import hashlib
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from meldhulp import __version__
from meldhulp.catalogue.assemble import assemble
from meldhulp.catalogue.layer import FORMAT, Layer
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Content
from meldhulp.catalogue.seeds import fingerprint, language_folder, profile_folder, read_seeds
from meldhulp.catalogue.working_copy import read_copy, write_copy
from meldhulp.errors import StorageError
from meldhulp.storage import DamagedError, database, migrate, set_aside, writing

if TYPE_CHECKING:
    from sqlite_utils import Database


def _create_layers(db: "Database") -> None:
    columns = {"id": int, "format": int, "imported_at": str, "checksum": str, "layer": bytes}
    db.table("layers").create(columns, pk="id", not_null=set(columns))


class CatalogueStore:
    def __init__(self, home: Path, country: str = "nl") -> None:
        self.seeds = profile_folder(country)
        self.copy_path = home / f"catalogus-{country}.db"
        self.imports_path = home / f"imports-{country}.db"
        self.notices: list[str] = []
        """What had to be repaired, for the user to hear."""

    def load(self) -> Catalogue:
        stored = self._stored_layers()
        source = _checksum(
            " ".join(
                [
                    __version__,
                    fingerprint(self.seeds, language_folder(self.seeds)),
                    *(checksum for checksum, _ in stored),
                ]
            ).encode()
        )
        try:
            content = read_copy(self.copy_path, source)
        except DamagedError:
            aside = set_aside(self.copy_path)
            self.notices.append(f"De catalogus was beschadigd en is opnieuw opgebouwd. De oude staat in {aside.name}.")
            content = None
        if content is None:
            content = self._assemble(_decode(stored))
            write_copy(self.copy_path, source, content)
        return Catalogue(content)

    def preview(self, layer: Layer) -> Catalogue:
        """The catalogue as it would be with one more layer."""
        return Catalogue(self._assemble([*_decode(self._stored_layers()), layer]))

    def preview_undo(self) -> Catalogue | None:
        """The catalogue as it was before the last import or reset."""
        layers = _decode(self._stored_layers())
        return Catalogue(self._assemble(layers[:-1])) if layers else None

    def add(self, layer: Layer) -> None:
        encoded = msgspec.json.encode(layer)
        row = {"format": FORMAT, "imported_at": datetime.now(UTC).isoformat(), "checksum": _checksum(encoded)}
        with self._imports() as connection, writing(connection) as db:
            db.table("layers").insert({**row, "layer": encoded})

    def undo(self) -> None:
        with self._imports() as db:
            db.execute("DELETE FROM layers WHERE id = (SELECT max(id) FROM layers)")

    def _assemble(self, layers: Sequence[Layer]) -> Content:
        return assemble(read_seeds(self.seeds), layers)

    @contextmanager
    def _imports(self) -> Iterator[sqlite3.Connection]:
        with database(self.imports_path) as db:
            migrate(db, [_create_layers], self.imports_path)
            yield db

    def _stored_layers(self) -> list[tuple[str, bytes]]:
        if not self.imports_path.exists():
            return []
        try:
            with self._imports() as db:
                rows = db.execute("SELECT format, checksum, layer FROM layers ORDER BY id").fetchall()
            if any(not isinstance(layer, bytes) or _checksum(layer) != checksum for _, checksum, layer in rows):
                raise DamagedError(self.imports_path)
        except DamagedError:
            aside = set_aside(self.imports_path)
            self.notices.append(
                f"Het bestand met de imports was beschadigd en staat nu in {aside.name}. De meegeleverde catalogus is "
                "in gebruik: importeer de werkmap en het eigen bestand opnieuw."
            )
            return []
        if any(version > FORMAT for version, _, _ in rows):
            raise StorageError(f"{self.imports_path} is van een nieuwere versie van meldhulp; werk meldhulp bij.")
        return [(checksum, layer) for _, checksum, layer in rows]


def _decode(stored: list[tuple[str, bytes]]) -> list[Layer]:
    return [msgspec.json.decode(layer, type=Layer) for _, layer in stored]


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
