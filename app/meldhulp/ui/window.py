"""The intake window: ties the fields, the pages and the modes to one `Intake`."""

import gc
import logging
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QApplication, QBoxLayout, QFrame, QMainWindow, QStackedWidget, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Call, Discipline
from meldhulp.errors import UserError
from meldhulp.times import local_text, now
from meldhulp.ui.appearance import Appearance
from meldhulp.ui.call_actions import CallActions
from meldhulp.ui.data_menu import DataMenu
from meldhulp.ui.fallback import Fallback
from meldhulp.ui.memory import Memory
from meldhulp.ui.menus import build_menus
from meldhulp.ui.notices import NoticeBar
from meldhulp.ui.pages import CompactPage, FullPage, Page
from meldhulp.ui.panes.location_box import LocationBox
from meldhulp.ui.panes.search_box import SearchBox
from meldhulp.ui.widgets import OneLine, Text, bring_forward, column, row
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.ui.outage.mode import OutageMode

_SAVE_AFTER_MS = 250
_WARM_UP_AFTER_MS = 30
_NO_WORKBOOK = (
    "Meegeleverde catalogus. Importeer de LMC-werkmap (Ctrl+O) voor alle parsertermen, karakteristieken en "
    "pagerteksten van je eigen GMS."
)


class IntakeWindow(QMainWindow):
    mark = ""
    """The word that everything from an exercise carries."""
    copied = Signal()
    cleared = Signal()

    def __init__(self, workplace: Workplace, memory: Memory, adviser: Adviser | None = None) -> None:
        super().__init__()
        self.workplace, self.memory = workplace, memory
        self.appearance = Appearance(self, memory, self.guarded)
        self.look = self.appearance.look
        self.intake = Intake(adviser or workplace.load_adviser())
        self.draft = memory.read_draft()
        self.do, self.data, self.fallback = CallActions(self), DataMenu(self), self.make_fallback()
        self._lay_out()
        build_menus(self)

        # Not restarted by further typing, so that a kill costs a quarter of a second at most.
        self._saver = QTimer(self, singleShot=True, interval=_SAVE_AFTER_MS)
        self._saver.timeout.connect(self.save_draft)
        clock = QTimer(self, interval=1000)
        clock.timeout.connect(self._show_desk)
        clock.start()
        self.box.stepped.connect(lambda by: self.page.results.step(by))
        self.box.location_wanted.connect(self.location.setFocus)
        self.box.tabbed.connect(self.do.next_field)
        self.location.explained.connect(self.box.say)
        self.location.done.connect(self.do.leave_location)
        self.full.tree.typed.connect(self.type_in_box)
        self.intake.listeners.append(self.refresh)
        self.appearance.place_window()
        if memory.preferences.outage:
            self.fallback.enter()
        self.arrange()
        if self.draft.call != Call():
            self.guarded(lambda: self.intake.resume(self.draft.call))
            self.box.say("Deze melding stond nog open. Esc begint een nieuwe.", "warning")
        self.show_notices()
        self._painted = False

    @property
    def discipline(self) -> Discipline:
        return self.memory.preferences.discipline

    @property
    def outage(self) -> "OutageMode | None":
        return self.fallback.mode

    @property
    def page(self) -> Page:
        return self.outage.page if self.outage else self._compact if self.memory.preferences.compact else self.full

    @cached_property
    def _compact(self) -> CompactPage:
        return CompactPage(self.intake, self.look, self.box.setFocus)

    def make_fallback(self) -> Fallback:
        return Fallback(self)

    def come_forward(self, text: str = "") -> None:
        """At a start, and at every later one."""
        bring_forward(self)
        self.box.setFocus()
        if text:
            self.intake.clear()
            self.box.enter_text(text)

    def use(self, adviser: Adviser) -> None:
        """Another catalogue or region, without losing the call."""
        if self.outage:
            self.outage.desk.adviser = adviser
            self.outage.page.show_board()
        self.intake.use(adviser)
        content = adviser.catalogue.content
        self.box.say(
            f"Doorgevoerd. In gebruik: {', '.join((content.profile.name, *content.files, adviser.region.label))}."
        )

    def copy(self, text: str) -> None:
        QApplication.clipboard().setText(text if self.mark in text else f"{self.mark}: {text}")

    def type_in_box(self, event: QKeyEvent) -> None:
        self.box.setFocus()
        self.box.keyPressEvent(event)

    def restyled(self, change: Callable[[], None]) -> None:
        change()
        self.page.results.doItemsLayout()
        if self.outage:
            self.outage.page.show_board()
        self.refresh()

    def step_text_size(self, direction: int) -> None:
        self.restyled(lambda: self.appearance.step_text_size(direction))
        self.box.say(f"Tekstgrootte {self.memory.preferences.text_size}%.")

    def toggle_compact(self) -> None:
        if self.outage:
            self.box.say("Tijdens een storing blijft het venster volledig.", "warning")
            return
        self.appearance.remember_geometry()
        self.appearance.prefer(compact=not self.memory.preferences.compact)
        self.arrange()
        self.appearance.place_window()
        self.come_forward()

    def arrange(self) -> None:
        compact = self.memory.preferences.compact
        self._pages.addWidget(self.page)
        self._pages.setCurrentWidget(self.page)
        self.menuBar().setVisible(not compact)
        self.footer.setVisible(self.page is self.full)
        self._fields.setDirection(QBoxLayout.Direction.TopToBottom if compact else QBoxLayout.Direction.LeftToRight)
        self.box.setFocus()
        self.refresh()
        self.page.catch_up()

    def refresh(self) -> None:
        self.box.refresh()
        self.location.refresh()
        self.page.refresh(self.discipline)
        content, region = self.intake.adviser.catalogue.content, self.intake.adviser.region.label
        if content.national_terms or not content.profile.has_priorities:
            self.footer.setText(f"Catalogus {content.profile.name}: {', '.join(content.files) or 'meegeleverd'}")
        else:
            self.footer.setText(_NO_WORKBOOK)
        title = f"meldhulp, {region} (F11: volledig venster)" if self.memory.preferences.compact else "meldhulp"
        self.setWindowTitle(f"{self.mark} {title}".strip())
        self._show_desk()
        self.save_draft_soon()

    def save_draft_soon(self) -> None:
        if not self._saver.isActive():
            self._saver.start()

    def save_draft(self) -> None:
        self.draft.call = self.intake.call
        self.guarded(lambda: self.memory.save_draft(self.draft))

    def guarded(self, action: Callable[[], object]) -> None:
        """A full disk must be said, and must not stop the call."""
        try:
            action()
        except UserError as error:
            self.notices.add(str(error))

    def show_notices(self) -> None:
        notices, self.memory.notices = [*self.workplace.take_notices(), *self.memory.notices], []
        for notice in notices:
            self.notices.add(notice)

    def report_bug(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        """The advice on screen may now belong to an earlier text, so this must be seen."""
        logging.getLogger(__name__).error("Unexpected error", exc_info=(kind, error, trace))
        self.notices.add(
            f"Er ging onverwacht iets mis ({kind.__name__}). Controleer het advies; je tekst staat er nog."
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._painted:
            self._painted = True
            QTimer.singleShot(_WARM_UP_AFTER_MS, self, self._warm_up)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text().isprintable() and event.text() and not self.box.hasFocus():
            self.type_in_box(event)
        else:
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        urls = event.mimeData().urls()
        event.setAccepted(len(urls) == 1 and urls[0].isLocalFile())

    def dropEvent(self, event: QDropEvent) -> None:
        self.data.dialog.import_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.save_draft()
        self.appearance.remember_geometry()
        self.data.close()
        self.fallback.shut_down()
        super().closeEvent(event)

    def _lay_out(self) -> None:
        self.frame = QFrame()
        self.setCentralWidget(self.frame)
        self.notices = NoticeBar()
        self.box, self.location = SearchBox(self.intake), LocationBox(self.intake, self.frame)
        self.full = FullPage(self.intake, self.look, self.box.setFocus)
        self.footer = OneLine("small")
        self._desk = Text(role="small", wrap=False)
        self._fields = row((self.box, 3), (self.location, 2))
        self._pages = QStackedWidget()
        self._pages.addWidget(self.full)
        self._pages.setMinimumSize(1, 1)  # A page that is not shown must not hold the window wide.
        content: tuple[QWidget | QBoxLayout, ...] = (
            self.notices,
            self._fields,
            self.box.hint,
            self._pages,
            self.footer,
        )
        self.stack = column(*content, margin=8, parent=self.frame)
        self.stack.setStretchFactor(self._pages, 1)
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._desk.setContentsMargins(0, 4, 10, 0)
        self.menuBar().setCornerWidget(self._desk)

    def _show_desk(self) -> None:
        adviser = self.intake.adviser
        profile = adviser.catalogue.content.profile
        who = self.discipline.capitalize() if profile.has_priorities else profile.name
        keys = "F1: toetsen" if self.outage else "F1: toetsen   |   F12: storing"
        text = "   |   ".join((who, adviser.region.label, keys, local_text(now(), seconds=False)))
        if text != self._desk.text():
            self._desk.setText(text)
            self.menuBar().setCornerWidget(self._desk)  # The bar does not notice a new width by itself.

    def _warm_up(self) -> None:
        """After the first paint. A key pressed meanwhile waits in the queue."""
        self.guarded(self.intake.adviser.warm_up)
        # The catalogue lives as long as the process. Left to the collector, its full passes would stall a keystroke.
        gc.freeze()
