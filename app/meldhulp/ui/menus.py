"""Every action of the window with its key. F1 lists them from the menus, so none can go unlisted."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from meldhulp.advice.model import NO_TURNOUT, Discipline
from meldhulp.ui.notices import DISMISS_KEY
from meldhulp.ui.panes.description import LINK_KEYS
from meldhulp.ui.panes.need import CHANGE_KEY, REASON_KEY
from meldhulp.ui.panes.questions import ANSWER_KEYS

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow


def add_action(
    window: QWidget, menu: QMenu, text: str, keys: str, do: Callable[[], object], repeat: bool = False
) -> QAction:
    action = menu.addAction(text)
    action.setShortcuts([QKeySequence(key, QKeySequence.SequenceFormat.PortableText) for key in keys.split()])
    action.setAutoRepeat(repeat)  # A key held down must not answer the next question too.
    action.triggered.connect(lambda: do())
    window.addAction(action)  # So that the key works while the menu bar is hidden.
    return action


def add_series(
    window: QWidget, menu: QMenu, title: str, item: str, keys: list[str], do: Callable[[int], object]
) -> None:
    submenu = menu.addMenu(title)
    for index, key in enumerate(keys):
        add_action(window, submenu, f"{item} {index + 1}", key, partial(do, index))


def build_menus(window: "IntakeWindow") -> None:
    bar = window.menuBar()
    _call_menu(window, bar.addMenu("&Melding"))
    if not window.mark:  # An exercise changes nothing of the desk's own.
        _data_menu(window, bar.addMenu("&Gegevens"))
        _more_menu(window, bar.addMenu("&Extra"))
    _view_menu(window, bar.addMenu("&Beeld"))
    add_action(window, bar.addMenu("&Help"), "Snelgids en toetsen", "F1", partial(_show_help, window))


def _call_menu(window: "IntakeWindow", menu: QMenu) -> None:
    add, series, do = partial(add_action, window, menu), partial(add_series, window, menu), window.do
    add("Kopieer voor GMS; registreer bij een storing", "Return Enter", do.confirm)
    add("Volgende melding", "Esc", do.next_call)
    add("Ongedaan maken", "Ctrl+Z", window.intake.undo, repeat=True)
    add("Opnieuw", "Ctrl+Y Ctrl+Shift+Z", window.intake.redo, repeat=True)
    menu.addSeparator()
    add("Naar de boom, en terug", "F2", do.toggle_tree)
    add("Naar de locatie, en terug", "F3", do.toggle_location)
    series("Niet verwarren met", "Volg verwijzing", LINK_KEYS, lambda n: window.full.catch_up().description.follow(n))
    add("Karakteristiek of keuze weghalen…", "Ctrl+K", do.offer_removal)
    menu.addSeparator()
    series("Eigen prioriteit", "Prio", [f"Ctrl+{n}" for n in range(1, 6)], lambda n: do.override(str(n + 1)))
    add("Geen uitruk", "Ctrl+9", partial(do.override, NO_TURNOUT))
    add("Geadviseerde prioriteit", "Ctrl+0", partial(do.override, ""))
    add("Eenheid erbij of eraf…", CHANGE_KEY, do.change_need)
    add("Reden van een eigen keuze", REASON_KEY, do.give_reason)
    menu.addSeparator()
    series("Vraag beantwoorden", "Antwoord", ANSWER_KEYS, lambda n: window.page.catch_up().questions.answer(n))
    add("Volgende vraag", "F4", lambda: window.page.catch_up().questions.page(1))
    add("Vorige vraag", "Shift+F4", lambda: window.page.catch_up().questions.page(-1))
    menu.addSeparator()
    add("GMS-storing: aan of uit", "F12", window.fallback.toggle)
    add("Afsluiten", "Ctrl+Q", window.close)


def _data_menu(window: "IntakeWindow", menu: QMenu) -> None:
    add, data = partial(add_action, window, menu), window.data
    add("Bestand importeren…", "Ctrl+O", data.choose_file)
    add("Sjablonen voor de regio opslaan…", "Ctrl+Shift+S", data.write_templates)
    add("Terug naar de vorige catalogus…", "Ctrl+Shift+R", lambda: data.dialog.restore_previous())
    add("Terug naar de meegeleverde catalogus…", "Ctrl+Shift+M", lambda: data.dialog.restore_shipped())
    add("Terug naar de Oefenregio…", "Ctrl+Shift+O", lambda: data.dialog.restore_region())
    menu.addSeparator()
    add("Instellingen van deze tafel…", "Ctrl+,", data.edit_settings)
    add("Inrichting opslaan voor andere tafels…", "Ctrl+Shift+I", data.save_setup)


def _more_menu(window: "IntakeWindow", menu: QMenu) -> None:
    add_action(window, menu, "Oefenen…", "Ctrl+Shift+E", window.data.open_training)
    add_action(window, menu, "Belgische interventieverslagen…", "Ctrl+Shift+V", window.data.open_reports)


def _view_menu(window: "IntakeWindow", menu: QMenu) -> None:
    add, appearance = partial(add_action, window, menu), window.appearance
    if not window.mark:
        add("Compact en altijd bovenop, of volledig", "F11", window.toggle_compact)
    add("Donker of licht", "Ctrl+T", partial(window.restyled, appearance.toggle_theme))
    add("Grotere tekst", "Ctrl++ Ctrl+=", partial(window.step_text_size, 1))
    add("Kleinere tekst", "Ctrl+-", partial(window.step_text_size, -1))
    add("Procedure omlaag", "Ctrl+Down", lambda: window.page.scroll_by(1), repeat=True)
    add("Procedure omhoog", "Ctrl+Up", lambda: window.page.scroll_by(-1), repeat=True)
    add("Mededeling sluiten", DISMISS_KEY, window.notices.dismiss)
    menu.addSeparator()
    group = QActionGroup(menu)
    for discipline in Discipline:
        choose = partial(window.restyled, partial(appearance.prefer, discipline=discipline))
        action = group.addAction(add(f"Tafel {discipline}", f"Ctrl+Shift+{discipline[0].upper()}", choose))
        action.setCheckable(True)
        action.setChecked(discipline is window.discipline)


def _show_help(window: "IntakeWindow") -> None:
    from meldhulp.ui.help_dialog import HelpDialog

    HelpDialog(window.menuBar(), window).show()
