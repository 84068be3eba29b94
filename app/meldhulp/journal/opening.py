"""A workplace's journal of real incidents: opening it, and looking after it."""

import gc

from meldhulp.advice.adviser import Adviser
from meldhulp.journal import upkeep
from meldhulp.journal.desk import Desk
from meldhulp.journal.store import REAL
from meldhulp.storage import DamagedError
from meldhulp.workplace import Workplace


def open_desk(workplace: Workplace, adviser: Adviser | None = None, patience_s: float = 2) -> Desk:
    """The caller closes `desk.journal`. Raises `JournalDamagedError`."""
    name, adviser, path = workplace.settings.desk_in_use, adviser or workplace.load_adviser(), workplace.journal_path
    journal = upkeep.open_journal(path, REAL, patience_s)
    collecting = gc.isenabled()
    gc.disable()  # Nothing read here is garbage, and looking for it would double the time.
    try:
        return Desk(journal, name, adviser, workplace.country)
    except DamagedError as error:
        journal.close()
        raise upkeep.JournalDamagedError(path) from error
    finally:
        if collecting:
            gc.enable()


def keep_up(desk: Desk, retention_days: int, changed: bool) -> None:
    """Apply the retention, and make a backup if there is anything new to keep."""
    desk.purge(retention_days)
    if desk.journal.get("scrub"):
        upkeep.scrub(desk.journal)
    elif changed or (desk.position and not upkeep.backups(desk.journal.path)):
        upkeep.back_up(desk.journal)


def purge_now(desk: Desk, days: int) -> str:
    """Returns what was done and what was left, for the user."""
    count = desk.purge(days)
    upkeep.scrub(desk.journal)
    left = sum(incident.has_details for incident in desk.board.incidents())
    said = f"Persoonsgegevens gewist bij {count} {'incident' if count == 1 else 'incidenten'}."
    if left:
        said += f" Bij {left} niet: nog open, nog niet in GMS, of binnen de bewaartermijn."
    path = desk.journal.path
    if damaged := sorted(path.parent.glob(f"{path.name}.beschadigd-*")):
        said += f" Ook {damaged[0].name} bevat persoonsgegevens; verwijder dat bestand zelf."
    return said
