"""Writes the journal to a file of the kind that its name asks for."""

import json
from collections.abc import Callable
from pathlib import Path

from meldhulp.documents import Document
from meldhulp.errors import UserError
from meldhulp.journal import export, upkeep
from meldhulp.journal.desk import Desk
from meldhulp.storage import write_whole
from meldhulp.tables.writer import as_csv, as_xlsx

KINDS = {".xlsx": "Excel", ".csv": "CSV", ".pdf": "PDF", ".json": "JSON", ".journaal": "Voor een andere tafel"}


def export_file(desk: Desk, path: Path, as_pdf: Callable[[Document], bytes]) -> None:
    match path.suffix.lower():
        case ".csv":
            write_whole(path, as_csv(export.as_tables(desk)["Kladblok"]))
        case ".xlsx":
            write_whole(path, as_xlsx(export.as_tables(desk)))
        case ".pdf":
            write_whole(path, as_pdf(export.incidents_document(desk, only_open=False)))
        case ".json":
            write_whole(path, json.dumps(export.as_json(desk), ensure_ascii=False, indent=1).encode())
        case ".journaal":
            upkeep.copy_to(desk.journal, path)
        case _:
            raise UserError(f"Kan {path.name} niet maken: de naam moet eindigen op {', '.join(KINDS)}.")
