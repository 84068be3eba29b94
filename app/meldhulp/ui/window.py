"""The intake window: ties the box, the pages and the user's preferences to one `Intake`."""

import gc
import logging
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from types import TracebackType
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QByteArray, QSize, Qt, QTime, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QBoxLayout, QMainWindow, QStackedWidget, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Call, Discipline
from meldhulp.advice.wording import MEANINGS, OWN_TRIAGE
from meldhulp.errors import UserError
from meldhulp.ui.data_menu import DataMenu
from meldhulp.ui.help_dialog import HelpDialog
from meldhulp.ui.memory import TEXT_SIZES, Memory
from meldhulp.ui.menus import build_menus
from meldhulp.ui.notices import NoticeBar
from meldhulp.ui.pages import CompactPage, FullPage, Page
from meldhulp.ui.panes.location_box import LocationBox
from meldhulp.ui.panes.search_box import SearchBox
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import OneLine, Text, box, column, no_mnemonic, popup
from meldhulp.workplace import Workplace

_FULL_SIZE = QSize(1366, 768)
_COMPACT_SIZE = QSize(480, 730)
_SAVE_AFTER_MS = 250
_WARM_UP_AFTER_MS = 30
_CLASS_FIRST = "Kies eerst een classificatie."
_NO_WORKBOOK = (
    "Meegeleverde catalogus. Importeer de LMC-werkmap (Ctrl+O) voor alle parsertermen, karakteristieken en "
    "pagerteksten van je eigen GMS."
)


class IntakeWindow(QMainWindow):
    def __init__(self, workplace: Workplace, memory: Memory) -> None:
        super().__init__()
        self._workplace = workplace
        self._memory = memory
        self.look = Look({})
        self.look.apply(memory.preferences.theme, memory.preferences.text_size)
        self.intake = Intake(workplace.load_adviser())
        self.box = SearchBox(self.intake)
        self.notices = NoticeBar()
        self.full = FullPage(self.intake, self.look)
        self.footer = OneLine("small")
        self._desk = Text(role="small", wrap=False)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.full)
        central = QWidget()
        self.setCentralWidget(central)
        self.location = LocationBox(self.intake, central)
        self.data = DataMenu(workplace, self)
        self._fields = box(QBoxLayout(QBoxLayout.Direction.LeftToRight), spacing=6)
        self._fields.addWidget(self.box, 3)
        self._fields.addWidget(self.location, 2)
        content = (self.notices, self._fields, self.box.hint, self._pages, self.footer)
        column(*content, margin=8, parent=central).setStretchFactor(self._pages, 1)
        self.setWindowTitle("meldhulp")
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._desk.setContentsMargins(0, 4, 10, 0)
        self.menuBar().setCornerWidget(self._desk)
        build_menus(self)

        # Not restarted by further typing, so that a kill costs a quarter of a second at most.
        self._saver = QTimer(self, singleShot=True, interval=_SAVE_AFTER_MS)
        self._saver.timeout.connect(self._save_draft)
        clock = QTimer(self, interval=1000)
        clock.timeout.connect(self._show_desk)
        clock.start()
        self.box.stepped.connect(lambda by: self.page.results.step(by))
        self.box.location_wanted.connect(self.location.setFocus)
        self.location.done.connect(self.box.setFocus)
        self.full.need.done.connect(self.box.setFocus)
        self.data.changed.connect(self._use)
        self.data.noticed.connect(self.notices.add)
        self.full.tree.typed.connect(self._type_in_box)
        self.intake.listeners.append(self._refresh)
        self._arrange()
        self._resume(memory.read_draft())
        self._show_notices()
        QTimer.singleShot(_WARM_UP_AFTER_MS, self, self._warm_up)

    @property
    def discipline(self) -> Discipline:
        return self._memory.preferences.discipline

    @property
    def page(self) -> Page:
        return self._compact if self._memory.preferences.compact else self.full

    @cached_property
    def _compact(self) -> CompactPage:
        page = CompactPage(self.intake, self.look)
        self._pages.addWidget(page)
        page.need.done.connect(self.box.setFocus)
        return page

    # The call

    def copy_line(self) -> None:
        if not self.page.line.copy():
            self.box.say("Er is nog niets om te kopiëren; het klembord is niet veranderd.", "warning")

    def next_call(self) -> None:
        if self.intake.call != Call():
            self.intake.clear()
            self.box.say("Gewist. Ctrl+Z haalt de melding terug.")
        self.box.setFocus()

    def override(self, value: str) -> None:
        if self.discipline is Discipline.AMBULANCE:
            self.box.say(OWN_TRIAGE, "warning")
        elif not self.intake.advice.entry:
            self.box.say(_CLASS_FIRST, "warning")
        elif value and value not in MEANINGS[self.discipline]:
            self.box.say(f"De {self.discipline} kent geen prio {value} voor een inzet.", "warning")
        else:
            self.intake.override(self.discipline, value)

    def toggle_tree(self) -> None:
        if self.page is not self.full:
            self.toggle_compact()
        self.full.catch_up()
        (self.box if self.full.tree.hasFocus() else self.full.tree).setFocus()

    def offer_removal(self) -> None:
        chips = self.page.chips
        if chips.chips:
            popup(chips, [(f"Haal weg: {no_mnemonic(chip.text)}", chip.remove) for chip in chips.chips])
        else:
            self.box.say("Er is niets om weg te halen.")

    def toggle_location(self) -> None:
        (self.box if self.location.hasFocus() else self.location).setFocus()

    def change_need(self) -> None:
        if self.intake.advice.entry:
            self.page.catch_up().need.offer_changes()
        else:
            self.box.say(_CLASS_FIRST, "warning")

    def give_reason(self) -> None:
        if (reason := self.page.catch_up().need.reason).isVisible():
            reason.setFocus()
        else:
            self.box.say("De inzetbehoefte is niet aangepast.")

    def come_forward(self, text: str) -> None:
        """At a start, and at every later one."""
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()
        self.box.setFocus()
        if text:
            self.intake.clear()
            self.box.enter_text(text)

    # Preferences

    def set_discipline(self, discipline: Discipline) -> None:
        self._prefer(discipline=discipline)
        self._refresh()

    def toggle_theme(self) -> None:
        self._restyle(theme="licht" if self._memory.preferences.theme == "donker" else "donker")

    def step_text_size(self, direction: int) -> None:
        current = self._memory.preferences.text_size
        further = [size for size in TEXT_SIZES[::direction] if (size - current) * direction > 0]
        self._restyle(text_size=further[0] if further else current)

    def toggle_compact(self) -> None:
        self._remember_geometry()
        self._prefer(compact=not self._memory.preferences.compact)
        self._arrange()
        self.show()
        self.activateWindow()

    def show_help(self) -> None:
        HelpDialog(self.menuBar(), self).show()

    def report_bug(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """The advice on screen may now belong to an earlier text, so this must be seen."""
        logging.getLogger(__name__).error("Unexpected error", exc_info=(kind, error, trace))
        self.notices.add(
            f"Er ging onverwacht iets mis ({kind.__name__}). Controleer het advies; je tekst staat er nog."
        )

    # Qt's events

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text().isprintable() and event.text() and not self.box.hasFocus():
            self._type_in_box(event)
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        event.setAccepted(len(urls) == 1 and urls[0].isLocalFile())

    def dropEvent(self, event: QDropEvent) -> None:
        self.data.dialog.import_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self._save_draft()
        self._remember_geometry()
        self.data.wait()
        super().closeEvent(event)

    def _refresh(self) -> None:
        self.box.refresh()
        self.location.refresh()
        self.page.refresh(self.discipline)
        content = self.intake.adviser.catalogue.content
        sources = f"Catalogus: {', '.join(content.files)}" if content.files else ""
        self.footer.setText(sources if content.national_terms else _NO_WORKBOOK)
        region = self.intake.adviser.region.label
        self.setWindowTitle("meldhulp" if self.page is self.full else f"meldhulp, {region} (F11: volledig venster)")
        self._show_desk()
        if not self._saver.isActive():
            self._saver.start()

    def _show_desk(self) -> None:
        facts = (self.discipline.capitalize(), self.intake.adviser.region.label, "F1: toetsen")
        text = "   |   ".join((*facts, QTime.currentTime().toString("HH:mm")))
        if text != self._desk.text():
            self._desk.setText(text)
            self.menuBar().setCornerWidget(self._desk)  # The bar does not notice a new width by itself.

    def _arrange(self) -> None:
        preferences = self._memory.preferences
        self._pages.setCurrentWidget(self.page)
        self.menuBar().setVisible(not preferences.compact)
        self.footer.setVisible(not preferences.compact)
        self.setWindowFlag(Qt.WindowType.WindowStaysOnTopHint, preferences.compact)
        self._fields.setDirection(
            QBoxLayout.Direction.TopToBottom if preferences.compact else QBoxLayout.Direction.LeftToRight
        )
        if not self.restoreGeometry(
            QByteArray(preferences.compact_geometry if preferences.compact else preferences.geometry)
        ):
            self.setWindowState(Qt.WindowState.WindowNoState)
            size = _COMPACT_SIZE if preferences.compact else _FULL_SIZE
            # The offscreen platform claims a screen of 800 pixels.
            offscreen = QApplication.platformName() == "offscreen"
            self.resize(size if offscreen else size.boundedTo(self.screen().availableSize() - QSize(0, 32)))
        self.box.setFocus()
        self._refresh()
        self.page.catch_up()

    def _resume(self, draft: Call) -> None:
        if draft != Call():
            self._guarded(lambda: self.intake.resume(draft))
            self.box.say("Deze melding stond nog open. Esc begint een nieuwe.", "warning")

    def _warm_up(self) -> None:
        """After the first paint. A key pressed meanwhile waits in the queue."""
        self._guarded(self.intake.adviser.warm_up)
        # The catalogue lives as long as the process. Left to the collector, its full passes would stall a keystroke.
        gc.freeze()

    def _use(self, adviser: Adviser) -> None:
        self.intake.use(adviser)
        self.box.say("De wijziging is doorgevoerd.")

    def _type_in_box(self, event: QKeyEvent) -> None:
        self.box.setFocus()
        self.box.keyPressEvent(event)

    def _restyle(self, **changes: Any) -> None:
        self._prefer(**changes)
        self.look.apply(self._memory.preferences.theme, self._memory.preferences.text_size)
        self.page.results.doItemsLayout()
        self._refresh()

    def _remember_geometry(self) -> None:
        name = "compact_geometry" if self._memory.preferences.compact else "geometry"
        self._prefer(**{name: bytes(self.saveGeometry().data())})

    def _prefer(self, **changes: Any) -> None:
        self._guarded(lambda: self._memory.save_preferences(replace(self._memory.preferences, **changes)))

    def _save_draft(self) -> None:
        self._guarded(lambda: self._memory.save_draft(self.intake.call))

    def _guarded(self, action: Callable[[], object]) -> None:
        """A full disk must be said, and must not stop the call."""
        try:
            action()
        except UserError as error:
            self.notices.add(str(error))

    def _show_notices(self) -> None:
        notices, self._memory.notices = [*self._workplace.take_notices(), *self._memory.notices], []
        for notice in notices:
            self.notices.add(notice)
