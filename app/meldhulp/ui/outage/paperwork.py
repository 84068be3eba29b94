"""Exporting, printing and purging from the window."""

from collections.abc import Callable
from functools import partial

from meldhulp.documents import Document
from meldhulp.journal import export
from meldhulp.journal.files import KINDS, export_file
from meldhulp.journal.opening import purge_now
from meldhulp.ui.outage.actions import Actions, action
from meldhulp.ui.output import ask_file, print_document
from meldhulp.ui.pdf import as_pdf
from meldhulp.ui.widgets import confirm, popup


@action
def export_journal(actions: Actions) -> str | None:
    name = f"{actions.desk.mark} storingsjournaal".strip()
    if not (path := ask_file(actions.window, "Journaal exporteren", name, KINDS)):
        return None
    export_file(actions.desk, path, as_pdf)
    return f"Het journaal staat in {path}. Het bevat persoonsgegevens."


def offer_printing(actions: Actions) -> None:
    desk = actions.desk
    documents: dict[str, Callable[[], Document]] = {
        "&Open incidenten en eenheden": lambda: export.incidents_document(desk, only_open=True),
        "&Lege aannameformulieren": lambda: export.blank_forms(desk.mark),
        "&Procedurekaarten": lambda: export.procedure_cards(desk.adviser.catalogue, desk.mark),
    }
    popup(actions.page.caller, [(text, partial(_print, actions, make)) for text, make in documents.items()])


@action
def purge(actions: Actions) -> str | None:
    question = "Wis de persoonsgegevens van alle afgesloten incidenten die al in GMS staan? Dit kan niet terug."
    return purge_now(actions.desk, days=0) if confirm(actions.window, question, "Wissen") else None


@action
def _print(actions: Actions, make: Callable[[], Document]) -> str | None:
    return "Afgedrukt." if print_document(actions.window, make()) else None
