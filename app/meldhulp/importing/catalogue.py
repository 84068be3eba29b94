"""Changes to the catalogue."""

from msgspec.structs import replace

from meldhulp.catalogue.changes import changes
from meldhulp.catalogue.layer import Layer
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.errors import FileRefusedError, UserError
from meldhulp.importing.proposal import Proposal
from meldhulp.workplace import Workplace


def propose_layer(workplace: Workplace, title: str, current: Catalogue, layer: Layer, remarks: list[str]) -> Proposal:
    proposed = workplace.store.preview(layer)
    for entry in proposed.live:
        parent = proposed.parent(entry)
        if len(entry.path) > 1 and (not parent or parent.retired):
            raise FileRefusedError(f"{layer.file}: {entry.title} zou zonder het niveau erboven komen te staan.")
    unchanged = replace(proposed.content, files=()) == replace(current.content, files=())
    commit = None if unchanged else lambda: workplace.store.add(layer)
    return Proposal(title=title, changes=changes(current, proposed), remarks=remarks, commit=commit)


def propose_shipped(workplace: Workplace) -> Proposal:
    title = "Terug naar de meegeleverde catalogus"
    return propose_layer(workplace, title, workplace.store.load(), Layer(reset=True), [])


def propose_previous(workplace: Workplace) -> Proposal:
    store = workplace.store
    if (previous := store.preview_undo()) is None:
        raise UserError("Er is geen vorige catalogus: er is nog niets geïmporteerd.")
    return Proposal(title="Terug naar de vorige catalogus", changes=changes(store.load(), previous), commit=store.undo)
