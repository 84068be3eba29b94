"""A workplace's journal of real incidents: opening it, and looking after it."""

import gc
from datetime import timedelta

from meldhulp.advice.adviser import Adviser
from meldhulp.journal import upkeep
from meldhulp.journal.desk import Desk
from meldhulp.journal.store import REAL, Journal
from meldhulp.storage import DamagedError
from meldhulp.times import now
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
    _scrub_or_back_up(desk.journal, changed)


def keep_up_unopened(workplace: Workplace, adviser: Adviser) -> None:
    """The same beside a centralist who is typing: the events are only read in when a purge may be due."""
    days = workplace.settings.retention_days
    with upkeep.open_journal(workplace.journal_path, REAL, 2) as journal:
        if journal.may_need_purging(now() - timedelta(days=days)):
            with (desk := open_desk(workplace, adviser)).journal:
                desk.purge(days)
        _scrub_or_back_up(journal, changed=False)


def _scrub_or_back_up(journal: Journal, changed: bool) -> None:
    if journal.get("scrub"):
        upkeep.scrub(journal)
    elif changed or (journal.end() and not upkeep.backups(journal.path)):
        upkeep.back_up(journal)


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
