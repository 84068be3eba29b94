"""Editable templates of everything that a region can import, filled with what is in use."""

from pathlib import Path

from meldhulp.catalogue.importers import own_file
from meldhulp.errors import StorageError, explain
from meldhulp.region.region import Region
from meldhulp.region.tabulate import tabulate
from meldhulp.storage import write_whole
from meldhulp.tables.writer import as_xlsx


def write_templates(region: Region, folder: Path) -> list[Path]:
    """A file that is there already may hold someone's work, so then nothing is written."""
    tables = {**tabulate(region.parts, region.catalogue), "eigen-inhoud": own_file.TEMPLATE}
    paths = [folder / f"{name}.xlsx" for name in tables]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if taken := next(filter(Path.exists, paths), None):
            raise StorageError(f"{taken} bestaat al; kies een lege map.")
    except OSError as error:
        raise StorageError(f"Kan de map {folder} niet maken: {explain(error)}.") from error
    for path, (name, rows) in zip(paths, tables.items(), strict=True):
        write_whole(path, as_xlsx({name: rows}))
    return paths
