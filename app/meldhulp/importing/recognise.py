"""Recognises a file by what it holds."""

from collections.abc import Collection
from pathlib import Path

from meldhulp import desk_setup
from meldhulp.catalogue import importers as catalogue_importers
from meldhulp.errors import FileRefusedError
from meldhulp.importing.carried import propose_journal, propose_results, propose_scenario, propose_setup
from meldhulp.importing.catalogue import propose_layer
from meldhulp.importing.proposal import Progress, Proposal
from meldhulp.importing.region import propose_addresses, propose_parts
from meldhulp.journal.carried import is_journal_file
from meldhulp.region import importers as region_importers
from meldhulp.region.importers import bag
from meldhulp.region.model import Parts
from meldhulp.tables.reader import open_file, starts_with_header
from meldhulp.training import results
from meldhulp.workplace import Workplace


def propose_import(
    workplace: Workplace, path: Path, progress: Progress = lambda _: None, municipalities: Collection[str] = ()
) -> Proposal:
    """Recognise a file and work out what it would change. Raises `FileRefusedError`."""
    title = f"Import van {path.name}"
    progress(f"{path.name} openen")
    if path.suffix.lower() == results.EXTENSION:
        return propose_results(workplace, title, path)
    if path.suffix.lower() == ".toml":
        return propose_scenario(workplace, title, path)
    if path.suffix.lower() == desk_setup.EXTENSION:
        return propose_setup(workplace, title, path)
    if is_journal_file(path):
        return propose_journal(workplace, title, path)
    source = open_file(path, bag.LIMITS) if is_address_file(path) else open_file(path)
    progress("Rijen lezen en controleren")
    region = workplace.load_region()
    if table := source.table(bag.LAYOUT):
        return propose_addresses(workplace, title, region, table, municipalities, progress)
    if municipalities:
        raise FileRefusedError(f"{path.name}: gemeenten kiezen kan alleen bij een BAG-bestand.")
    remarks: list[str] = []
    layer = catalogue_importers.read_layer(source, region.catalogue, remarks)
    parts = region_importers.read_parts(source, region.catalogue, remarks)
    progress("Vergelijken met wat in gebruik is")
    if layer and parts != Parts():
        raise FileRefusedError(f"{path.name}: zet de catalogus en de gegevens van de regio in aparte bestanden.")
    if layer:
        return propose_layer(workplace, title, region.catalogue, layer, remarks)
    if parts != Parts():
        return propose_parts(workplace, title, region, parts, path.name, remarks)
    raise source.unrecognised((*catalogue_importers.LAYOUTS, *region_importers.LAYOUTS, bag.LAYOUT))


def is_address_file(path: Path) -> bool:
    return starts_with_header(path, bag.HEADER)
