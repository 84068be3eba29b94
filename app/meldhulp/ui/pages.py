"""The two arrangements of the panes: the whole desk, and the compact one that floats beside GMS."""

from collections.abc import Callable
from typing import Self

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout, QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Discipline
from meldhulp.catalogue.model import Entry
from meldhulp.ui.panes.chips import ChipsPane
from meldhulp.ui.panes.description import DescriptionPane
from meldhulp.ui.panes.line import LinePane
from meldhulp.ui.panes.need import NeedPane
from meldhulp.ui.panes.place import PlacePane
from meldhulp.ui.panes.priority import PriorityPane
from meldhulp.ui.panes.procedure import ProcedurePane
from meldhulp.ui.panes.questions import QuestionPane
from meldhulp.ui.panes.results import ResultsView
from meldhulp.ui.panes.tree import CatalogueTree
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import Panel, Text, card, column

_WELCOME = (
    "Typ wat de melder zegt. De classificatie, de prioriteit en de procedure verschijnen vanzelf.\n\n"
    "meldhulp adviseert en jij beslist. Het is niet gekoppeld aan GMS, C2000 of P2000, en alarmeert niemand."
)
_COMPACT_RESULTS = 3
_COMPACT_STEPS = 3
_READING_FOLLOWS_MS = 20


class Page(QWidget):
    def __init__(
        self, intake: Intake, look: Look, done: Callable[[], None], compact: bool, most_steps: int | None = None
    ) -> None:
        super().__init__()
        self._intake = intake
        self._entry: Entry | None = None
        self.panels: list[Panel] = []
        self.results = ResultsView(intake, look, compact)
        self.priority = PriorityPane(intake, look, compact)
        self.chips = ChipsPane(intake)
        self.need = NeedPane(intake, compact)
        self.need.done.connect(done)
        self.place = PlacePane(compact)
        self.line = LinePane(intake, margin=7)
        self.procedure = ProcedurePane(most_steps)
        self.questions = QuestionPane(intake)
        self._reading = QTimer(self, singleShot=True, interval=_READING_FOLLOWS_MS)
        self._reading.timeout.connect(self._show_reading)

    def refresh(self, discipline: Discipline) -> None:
        """The verdict is painted with the keystroke. What is there to be read follows a frame later."""
        advice = self._intake.advice
        self.results.show_advice(advice, discipline)
        self.priority.show_advice(advice, discipline)
        self.chips.refresh()
        self.line.show_advice(advice)
        if not self._reading.isActive():
            self._reading.start()

    def catch_up(self) -> Self:
        """Bring every pane up to date now, before acting on one."""
        if self._reading.isActive():
            self._reading.stop()
            self._show_reading()
        return self

    def _show_reading(self) -> None:
        advice = self._intake.advice
        self.need.show_advice(advice)
        self.place.show_advice(advice)
        self.procedure.show_advice(advice)
        self.questions.show_advice(advice)
        if advice.entry is not self._entry:
            self._entry = advice.entry
            # Another class has other first steps. For the same class, the scroll stays where the user put it.
            for panel in self.panels:
                panel.scroll_area.verticalScrollBar().setValue(0)

    def scroll_by(self, direction: int) -> None:
        for panel in self.panels:
            bar = panel.scroll_area.verticalScrollBar()
            bar.setValue(bar.value() + direction * bar.pageStep() * 2 // 3)


class FullPage(Page):
    def __init__(self, intake: Intake, look: Look, done: Callable[[], None]) -> None:
        super().__init__(intake, look, done, compact=False)
        self.tree = CatalogueTree(intake)
        self.description = DescriptionPane(intake)
        self._welcome = Text(_WELCOME, "muted")
        middle = Panel(self.priority, self._welcome, self.chips, self.need, self.questions)
        middle.stack.addWidget(self.line)
        right = Panel(self.place, self.procedure, self.description, spacing=16)
        self.panels = [middle, right]
        tree_heading = Text("Alle classificaties (F2)", "heading")
        tree_heading.setContentsMargins(6, 4, 0, 0)

        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(8)
        grid.addWidget(card(self.results), 0, 0)
        grid.addWidget(card(tree_heading, self.tree), 1, 0)
        grid.addWidget(middle, 0, 1, 2, 1)
        grid.addWidget(right, 0, 2, 2, 1)
        for index, share in enumerate((26, 34, 40)):
            grid.setColumnStretch(index, share)
        for index in (0, 1):
            grid.setRowStretch(index, 1)

    def _show_reading(self) -> None:
        super()._show_reading()
        entry = self._intake.advice.entry
        self.tree.show_entry(entry)
        self.description.show_entry(entry)
        self._welcome.setVisible(not entry and not self._intake.call.text)


class CompactPage(Page):
    def __init__(self, intake: Intake, look: Look, done: Callable[[], None]) -> None:
        super().__init__(intake, look, done, compact=True, most_steps=_COMPACT_STEPS)
        panel = Panel(self.priority, self.chips, self.need, self.place, self.procedure, self.questions, spacing=8)
        panel.stack.addWidget(self.line)
        self.panels = [panel]
        column(card(self.results), panel, spacing=6, parent=self).setStretch(1, 1)

    def refresh(self, discipline: Discipline) -> None:
        super().refresh(discipline)
        self.results.setFixedHeight(_COMPACT_RESULTS * self.results.delegate.row_height() + 4)
