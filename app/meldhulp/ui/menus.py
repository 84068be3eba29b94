"""Every action of the window with its key. F1 lists them from here, so none can go unlisted."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from meldhulp.advice.model import Discipline
from meldhulp.ui.notices import DISMISS_KEY
from meldhulp.ui.panes.description import LINK_KEYS
from meldhulp.ui.panes.need import CHANGE_KEY, REASON_KEY
from meldhulp.ui.panes.questions import ANSWER_KEYS

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow


def build_menus(window: "IntakeWindow") -> None:
    def add(menu: QMenu, text: str, keys: str, do: Callable[[], object], repeat: bool = False) -> QAction:
        action = menu.addAction(text)
        action.setShortcuts([QKeySequence(key) for key in keys.split()])
        action.setAutoRepeat(repeat)  # A key held down must not answer the next question too.
        action.triggered.connect(lambda: do())
        window.addAction(action)  # So that the key works while the menu bar is hidden.
        return action

    def series(menu: QMenu, title: str, item: str, keys: list[str], do: Callable[[int], None]) -> None:
        submenu = menu.addMenu(title)
        for index, key in enumerate(keys):
            add(submenu, f"{item} {index + 1}", key, partial(do, index))

    bar, intake, data = window.menuBar(), window.intake, window.data
    menu = bar.addMenu("&Melding")
    add(menu, "Kopieer voor GMS", "Return Enter", window.copy_line)
    add(menu, "Volgende melding", "Esc", window.next_call)
    add(menu, "Ongedaan maken", "Ctrl+Z", intake.undo, repeat=True)
    add(menu, "Opnieuw", "Ctrl+Y Ctrl+Shift+Z", intake.redo, repeat=True)
    menu.addSeparator()
    add(menu, "Naar de boom, en terug", "F2", window.toggle_tree)
    add(menu, "Naar de locatie, en terug", "F3", window.toggle_location)
    series(
        menu, "Niet verwarren met", "Volg verwijzing", LINK_KEYS, lambda n: window.full.catch_up().description.follow(n)
    )
    add(menu, "Karakteristiek of keuze weghalen…", "Ctrl+K", window.offer_removal)
    menu.addSeparator()
    series(menu, "Eigen prioriteit", "Prio", [f"Ctrl+{n}" for n in range(1, 6)], lambda n: window.override(str(n + 1)))
    add(menu, "Geadviseerde prioriteit", "Ctrl+0", partial(window.override, ""))
    add(menu, "Eenheid erbij of eraf…", CHANGE_KEY, window.change_need)
    add(menu, "Reden van die aanpassing", REASON_KEY, window.give_reason)
    menu.addSeparator()
    series(menu, "Vraag beantwoorden", "Antwoord", ANSWER_KEYS, lambda n: window.page.catch_up().questions.answer(n))
    add(menu, "Volgende vraag", "F4", lambda: window.page.catch_up().questions.page(1))
    add(menu, "Vorige vraag", "Shift+F4", lambda: window.page.catch_up().questions.page(-1))
    menu.addSeparator()
    add(menu, "Afsluiten", "Ctrl+Q", window.close)

    menu = bar.addMenu("&Gegevens")
    add(menu, "Bestand importeren…", "Ctrl+O", data.choose_file)
    add(menu, "Sjablonen voor de regio opslaan…", "Ctrl+Shift+S", data.write_templates)
    add(menu, "Terug naar de vorige catalogus…", "Ctrl+Shift+R", lambda: data.dialog.restore_previous())
    add(menu, "Terug naar de meegeleverde catalogus…", "Ctrl+Shift+M", lambda: data.dialog.restore_shipped())
    add(menu, "Terug naar de Oefenregio…", "Ctrl+Shift+O", lambda: data.dialog.restore_region())

    menu = bar.addMenu("&Beeld")
    add(menu, "Compact en altijd bovenop, of volledig", "F11", window.toggle_compact)
    add(menu, "Donker of licht", "Ctrl+T", window.toggle_theme)
    add(menu, "Grotere tekst", "Ctrl++ Ctrl+=", partial(window.step_text_size, 1))
    add(menu, "Kleinere tekst", "Ctrl+-", partial(window.step_text_size, -1))
    add(menu, "Procedure omlaag", "Ctrl+Down", lambda: window.page.scroll_by(1), repeat=True)
    add(menu, "Procedure omhoog", "Ctrl+Up", lambda: window.page.scroll_by(-1), repeat=True)
    add(menu, "Mededeling sluiten", DISMISS_KEY, window.notices.dismiss)
    menu.addSeparator()
    group = QActionGroup(menu)
    for discipline in Discipline:
        key = f"Ctrl+Shift+{discipline[0].upper()}"
        action = group.addAction(add(menu, f"Tafel {discipline}", key, partial(window.set_discipline, discipline)))
        action.setCheckable(True)
        action.setChecked(discipline is window.discipline)

    add(bar.addMenu("&Help"), "Toetsen en uitleg", "F1", window.show_help)
