"""One desk's data folder: what the window and the command line both load, import into and check."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from msgspec.structs import replace

from meldhulp.advice.adviser import Adviser
from meldhulp.catalogue.changes import changes
from meldhulp.catalogue.layer import Layer
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.store import CatalogueStore
from meldhulp.errors import FileRefusedError, UserError
from meldhulp.paths import data_folder
from meldhulp.search.spelling import read_dictionary

Progress = Callable[[str], None]


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """A change that has been checked and not yet made."""

    title: str
    changes: dict[str, list[str]]
    remarks: list[str] = field(default_factory=list)
    commit: Callable[[], None] | None
    """None when it would change nothing."""


class Workplace:
    def __init__(self, home: Path | None = None, country: str = "nl") -> None:
        self.home = home or data_folder()
        self.store = CatalogueStore(self.home, country)

    def take_notices(self) -> list[str]:
        """What had to be repaired since this was last asked."""
        notices, self.store.notices = self.store.notices, []
        return notices

    def load_adviser(self) -> Adviser:
        return Adviser(self.store.load(), read_dictionary(self.store.seeds / "woordenlijst.txt"))

    def propose_import(self, path: Path, progress: Progress = lambda _: None) -> Proposal:
        """Recognise a file and work out what it would change. Raises `FileRefusedError`."""
        # Imported here: a desk that only takes calls starts faster without the file readers.
        from meldhulp.catalogue.importers import LAYOUTS, read_layer
        from meldhulp.tables.reader import open_file

        progress(f"{path.name} openen")
        source = open_file(path)
        progress("Rijen lezen en controleren")
        current = self.store.load()
        remarks: list[str] = []
        if not (layer := read_layer(source, current, remarks)):
            raise source.unrecognised(LAYOUTS)
        progress("Vergelijken met de catalogus in gebruik")
        return self._propose(f"Import van {path.name}", current, layer, remarks)

    def propose_shipped(self) -> Proposal:
        return self._propose("Terug naar de meegeleverde catalogus", self.store.load(), Layer(reset=True), [])

    def propose_previous(self) -> Proposal:
        previous = self.store.preview_undo()
        if previous is None:
            raise UserError("Er is geen vorige catalogus: er is nog niets geïmporteerd.")
        found = changes(self.store.load(), previous)
        return Proposal(title="Terug naar de vorige catalogus", changes=found, commit=self.store.undo)

    def _propose(self, title: str, current: Catalogue, layer: Layer, remarks: list[str]) -> Proposal:
        proposed = self.store.preview(layer)
        for entry in proposed.live:
            parent = proposed.parent(entry)
            if len(entry.path) > 1 and (not parent or parent.retired):
                raise FileRefusedError(f"{layer.file}: {entry.title} zou zonder het niveau erboven komen te staan.")
        unchanged = replace(proposed.content, files=()) == replace(current.content, files=())
        return Proposal(
            title=title,
            changes=changes(current, proposed),
            remarks=remarks,
            commit=None if unchanged else lambda: self.store.add(layer),
        )
