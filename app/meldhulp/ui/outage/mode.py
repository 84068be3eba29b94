"""Switches the window to the fallback and back, and keeps that in step with the journal and the hub."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QMenu, QWidget

from meldhulp.errors import UserError
from meldhulp.hub.exchange import waiting
from meldhulp.hub.link import Link
from meldhulp.journal import upkeep
from meldhulp.journal.desk import Desk
from meldhulp.journal.store import Journal
from meldhulp.ui.background import Background
from meldhulp.ui.menus import add_action
from meldhulp.ui.outage import attention, paperwork
from meldhulp.ui.outage.actions import Actions
from meldhulp.ui.outage.page import OutagePage
from meldhulp.ui.widgets import button_bar

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow

_LOOK_EVERY_MS = 100
_AGES_EVERY_MS = 5000
_BACK_UP_EVERY_MS = 120_000
_AT_ONCE = 2000
"""Events from the hub in one go, so that a desk that catches up stays usable."""


class OutageMode(QObject):
    """It exists while the mode is on. It owns the desk's journal, and closes that when it ends."""

    def __init__(self, window: "IntakeWindow", desk: Desk, hub: str, typed: dict[str, str]) -> None:
        """`typed` holds the unsent notes and command, by incident; it is part of the draft."""
        super().__init__(window)
        self.window, self.desk, self._typed = window, desk, typed
        self.link = Link(hub, desk.journal.path, desk.name)
        self.page = OutagePage(window.intake, desk, window.look, window.box.setFocus)
        self.do = Actions(self)
        self._backed_up = -1
        self._background = Background(self)
        self._background.failed.connect(window.notices.add)
        self._menu = self._build_menu()
        self._connect()
        for interval, tick in (
            (_LOOK_EVERY_MS, self._look),
            (_AGES_EVERY_MS, self.page.show_board),
            (_BACK_UP_EVERY_MS, self._back_up),
        ):
            timer = QTimer(self, interval=interval)
            timer.timeout.connect(tick)
            timer.start()
        window.guarded(desk.begin_outage)
        self.page.command.setText(typed.get("", ""))
        if noted := next((key for key in typed if desk.board.has(key)), None):
            self.page.incidents.table.pick(noted)
        self.page.show_board()
        self._look()

    def end(self, outage_over: bool) -> str:
        """Returns what is left to do, if anything."""
        for timer in self.findChildren(QTimer):
            timer.stop()
        board = self.desk.board
        self.desk.listeners.remove(self.page.show_board)
        if outage_over and not board.open_incidents():
            self.window.guarded(self.desk.end_outage)
        unsent = waiting(self.desk.journal) if self.link.configured else 0
        self.link.stop()
        self._background.wait()
        self.window.guarded(partial(upkeep.back_up, self.desk.journal))
        self.desk.journal.close()
        for action in self._menu.actions():
            self.window.removeAction(action)
        self.window.menuBar().removeAction(self._menu.menuAction())
        for child in (self._menu, self.page, self):
            child.deleteLater()
        left = board.total() - len(board.handed_back())
        said = (
            f"{left} {'incident staat' if left == 1 else 'incidenten staan'} nog niet in GMS; F12 brengt je terug."
            * bool(left)
        )
        return said + " Niet alles is al bij de hub." * (bool(left) and unsent > 0)

    def toggle_tree(self) -> None:
        target: QWidget = self.page.tree if self.page.catch_up().toggle_tree() else self.window.box
        target.setFocus()

    def close_tree(self) -> None:
        if self.page.tree.isVisible():
            self.toggle_tree()

    def _build_menu(self) -> QMenu:
        do, page, bar = self.do, self.page, self.window.menuBar()
        menu = QMenu("&Storing", bar)
        bar.insertMenu(bar.actions()[1], menu)
        buttons = []
        for text, keys, short, run in (
            ("Koppel het inzetvoorstel", "Ctrl+Return Ctrl+Enter", "Koppel", do.dispatch),
            ("Wijzig of herclassificeer", "Ctrl+B", "Wijzig", do.edit),
            ("Sluit af, of heropen…", "Ctrl+D", "Sluit af", do.offer_closing),
            ("Voeg samen…", "Ctrl+M", "Voeg samen", do.offer_merge),
            ("Kopieer de alarmtekst", "Ctrl+Shift+C", "Alarmtekst", do.copy_alarm),
            ("Kopieer het kladblok voor GMS", "Ctrl+G", "Kopieer voor GMS", do.copy_kladblok),
            ("Vink af: staat in GMS", "Ctrl+H", "Staat in GMS", do.hand_back),
            ("Volgend incident", "Alt+Down", "", partial(page.incidents.table.step, 1)),
            ("Vorig incident", "Alt+Up", "", partial(page.incidents.table.step, -1)),
            ("Open, nog naar GMS, of alle", "Ctrl+I", "", page.incidents.next_tab),
            ("Zoek een incident", "Ctrl+F", "", page.incidents.search.setFocus),
            ("Schrijf een notitie", "Ctrl+N", "", do.start_note),
            ("Naar de eenheden", "Ctrl+U", "", self._to_units),
            ("Wat aandacht vraagt…", attention.KEY, "", lambda: do.take_up(page.attention.matters)),
            ("Naar de opdrachtregel", "Ctrl+L", "", page.command.setFocus),
            ("Afdrukken…", "Ctrl+P", "", partial(paperwork.offer_printing, do)),
            ("Journaal exporteren…", "Ctrl+S", "", partial(paperwork.export_journal, do)),
            ("Persoonsgegevens wissen…", "Ctrl+Shift+W", "", partial(paperwork.purge, do)),
        ):
            add_action(self.window, menu, text, keys, run)
            if short:
                buttons.append((f"{short}  {keys.split()[-1]}", text, run))
        page.tools.addWidget(button_bar(buttons))
        return menu

    def _connect(self) -> None:
        do, page, window = self.do, self.page, self.window
        self.desk.listeners.append(page.show_board)
        page.register_wanted.connect(do.register)
        page.tree.typed.connect(window.type_in_box)
        page.attention.taken_up.connect(do.take_up)
        page.units.table.status_keyed.connect(do.set_status)
        page.units.table.number_typed.connect(do.find_unit)
        page.units.table.confirmed.connect(do.offer_for_unit)
        page.units.table.doubleClicked.connect(lambda: do.offer_for_unit())
        page.note.returnPressed.connect(do.note)
        page.command.returnPressed.connect(do.run)
        page.command.textEdited.connect(do.explain_command)
        page.command.textChanged.connect(partial(self._remember, ""))
        # A half-written note stays with its incident.
        page.note.textChanged.connect(lambda text: self._remember(page.incidents.table.key, text))
        page.incidents.table.picked.connect(lambda key: page.note.show_text(self._typed.get(key, "")))

    def _remember(self, key: str, text: str) -> None:
        if text:
            self._typed[key] = text
        else:
            self._typed.pop(key, None)
        self.window.save_draft_soon()

    def _to_units(self) -> None:
        table = self.page.units.table
        if self.page.is_taking_a_call:
            self.page.command.setFocus()
            self.page.reply.say("Tijdens een melding zet je een status hier, zoals: 990131 tp", "muted")
        else:
            table.step(0)
            table.setFocus()

    def _look(self) -> None:
        try:
            self.desk.catch_up(_AT_ONCE)
            self._show_banner()
        except UserError as error:
            self.window.notices.add(str(error))

    def _show_banner(self) -> None:
        state, name = self.link.state, self.desk.name
        text = f"STORING, tafel {name}. meldhulp alarmeert niemand. F12: terug."
        trouble = self.link.configured and (not state.connected or name in state.desks)
        if self.link.configured:
            others = f"ook hier: {', '.join(state.desks)}" if state.desks else "geen andere tafels"
            hub = f"verbonden, {others}." if state.connected else state.problem or "verbinden…"
            twin = f" De naam {name} is dubbel!" * (name in state.desks)
            text += f"\nHub: {hub}{twin} Wachtend: {waiting(self.desk.journal)}."
        self.page.banner.say(text, "bad-banner" if trouble else "banner")

    def _back_up(self) -> None:
        path, realm, position = self.desk.journal.path, self.desk.journal.realm, self.desk.position

        def work() -> None:
            with Journal(path, realm) as journal:
                upkeep.scrub(journal)
                upkeep.back_up(journal)

        if position != self._backed_up and not self._background.busy:
            self._background.run(work, lambda _: setattr(self, "_backed_up", position))
