"""Works out what a file or a step back would change at a desk, and makes that change when asked."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from msgspec.structs import asdict, replace

from meldhulp.catalogue import importers as catalogue_importers
from meldhulp.catalogue.changes import changes
from meldhulp.catalogue.layer import Layer
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.errors import FileRefusedError, UserError
from meldhulp.journal.carried import is_journal_file, read_carried
from meldhulp.journal.store import REAL
from meldhulp.journal.upkeep import open_journal, scrub
from meldhulp.region import address_file, tabulate
from meldhulp.region import importers as region_importers
from meldhulp.region.importers import bag
from meldhulp.region.model import Parts
from meldhulp.region.region import PRACTICE, Region
from meldhulp.tables.reader import open_file, starts_with_header
from meldhulp.tables.sheet import Table
from meldhulp.text import dutch_number
from meldhulp.workplace import Workplace

Progress = Callable[[str], None]


@dataclass(frozen=True, kw_only=True)
class Proposal:
    """A change that has been checked and not yet made."""

    title: str
    changes: dict[str, list[str]]
    remarks: list[str] = field(default_factory=list)
    commit: Callable[[], None] | None
    """None when it would change nothing."""
    discard: Callable[[], None] = lambda: None
    """Cleans up, whether or not it was committed."""


def propose_import(
    workplace: Workplace, path: Path, progress: Progress = lambda _: None, municipalities: Collection[str] = ()
) -> Proposal:
    """Recognise a file and work out what it would change. Raises `FileRefusedError`."""
    title = f"Import van {path.name}"
    progress(f"{path.name} openen")
    if is_journal_file(path):
        return _propose_journal(workplace, title, path)
    source = open_file(path, bag.LIMITS) if is_address_file(path) else open_file(path)
    progress("Rijen lezen en controleren")
    region = workplace.load_region()
    if table := source.table(bag.LAYOUT):
        return _propose_addresses(workplace, title, region, table, municipalities, progress)
    if municipalities:
        raise FileRefusedError(f"{path.name}: gemeenten kiezen kan alleen bij een BAG-bestand.")
    remarks: list[str] = []
    layer = catalogue_importers.read_layer(source, region.catalogue, remarks)
    parts = region_importers.read_parts(source, region.catalogue, remarks)
    progress("Vergelijken met wat in gebruik is")
    if layer and parts != Parts():
        raise FileRefusedError(f"{path.name}: zet de catalogus en de gegevens van de regio in aparte bestanden.")
    if layer:
        return _propose_layer(workplace, title, region.catalogue, layer, remarks)
    if parts != Parts():
        return _propose_parts(workplace, title, region, parts, path.name, remarks)
    raise source.unrecognised((*catalogue_importers.LAYOUTS, *region_importers.LAYOUTS, bag.LAYOUT))


def is_address_file(path: Path) -> bool:
    return starts_with_header(path, bag.HEADER)


def propose_shipped(workplace: Workplace) -> Proposal:
    title = "Terug naar de meegeleverde catalogus"
    return _propose_layer(workplace, title, workplace.store.load(), Layer(reset=True), [])


def propose_previous(workplace: Workplace) -> Proposal:
    store = workplace.store
    if (previous := store.preview_undo()) is None:
        raise UserError("Er is geen vorige catalogus: er is nog niets geïmporteerd.")
    return Proposal(title="Terug naar de vorige catalogus", changes=changes(store.load(), previous), commit=store.undo)


def propose_practice_region(workplace: Workplace) -> Proposal:
    store, region = workplace.region_store, workplace.load_region()
    found = tabulate.changes(region.parts, Region(store, region.catalogue, Parts(), False).parts, region.catalogue)
    if holdings := store.holdings():
        found["Adressen vervallen"] = [f"{name}: {dutch_number(one.addresses)}" for name, one in holdings.items()]
    own = holdings or region.own != Parts()
    return Proposal(title=f"Terug naar de {PRACTICE}", changes=found, commit=store.clear if own else None)


def _propose_journal(workplace: Workplace, title: str, path: Path) -> Proposal:
    """Another desk's journal merges as it would through a hub."""
    carried = read_carried(path, REAL)
    with open_journal(workplace.journal_path, REAL, patience_s=2) as journal:
        known = journal.positions()
    new = [(event, stored) for event, stored in carried if event.id not in known]

    def commit() -> None:
        with open_journal(workplace.journal_path, REAL, patience_s=2) as journal:
            with journal.writing():
                journal.add(stored for _, stored in new)
            scrub(journal)

    desks = sorted(Counter(event.desk for event, _ in new).items())
    found = {"Gebeurtenissen toegevoegd": [f"tafel {desk}: {dutch_number(count)}" for desk, count in desks]}
    return Proposal(title=title, changes=found if new else {}, commit=commit if new else None)


def _propose_layer(workplace: Workplace, title: str, current: Catalogue, layer: Layer, remarks: list[str]) -> Proposal:
    proposed = workplace.store.preview(layer)
    for entry in proposed.live:
        parent = proposed.parent(entry)
        if len(entry.path) > 1 and (not parent or parent.retired):
            raise FileRefusedError(f"{layer.file}: {entry.title} zou zonder het niveau erboven komen te staan.")
    unchanged = replace(proposed.content, files=()) == replace(current.content, files=())
    commit = None if unchanged else lambda: workplace.store.add(layer)
    return Proposal(title=title, changes=changes(current, proposed), remarks=remarks, commit=commit)


def _propose_parts(
    workplace: Workplace, title: str, region: Region, parts: Parts, file: str, remarks: list[str]
) -> Proposal:
    """A table that says what is in use already changes nothing, so an untouched template stays the Oefenregio."""
    tables = tabulate.tabulate(region.parts, region.catalogue)
    differing = {
        name: part
        for name, part in asdict(parts).items()
        if part is not None and tabulate.tabulate(replace(region.parts, **{name: part}), region.catalogue) != tables
    }
    proposed = Region(workplace.region_store, region.catalogue, replace(region.own, **differing), region.own_addresses)
    return Proposal(
        title=title,
        changes=tabulate.changes(region.parts, proposed.parts, region.catalogue),
        remarks=[*remarks, *proposed.loose_ends(parts)],
        commit=(lambda: workplace.region_store.save(Parts(**differing), file)) if differing else None,
    )


def _propose_addresses(
    workplace: Workplace, title: str, region: Region, table: Table, municipalities: Collection[str], progress: Progress
) -> Proposal:
    store = workplace.region_store
    before = store.holdings()
    staged = store.stage_addresses(bag.read(table, municipalities, progress))
    lines = [
        f"{name}: {dutch_number(one.addresses)} adressen"
        + (f" (was {dutch_number(before[name].addresses)})" if name in before else "")
        for name, one in address_file.holdings(staged).items()
        if before.get(name) != one
    ]
    return Proposal(
        title=title,
        changes={"Gemeenten": lines} if lines else {},
        remarks=[f"De adressen, objecten en gebieden van de {PRACTICE} vervallen."] * region.practice_places,
        commit=(lambda: store.put_in_place(staged)) if lines else None,
        discard=lambda: staged.unlink(missing_ok=True),
    )
