"""The fallback's arrangement. While a call is typed it shows the advice; otherwise an incident and the units."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QStackedWidget, QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Call, Discipline
from meldhulp.journal.assessing import assess
from meldhulp.journal.desk import LONGEST_NOTE, Desk
from meldhulp.journal.duplicates import likely_duplicates
from meldhulp.journal.incident import Incident
from meldhulp.times import duration_text
from meldhulp.ui.outage.attention import AttentionStrip
from meldhulp.ui.outage.incident_list import IncidentList
from meldhulp.ui.outage.incident_pane import IncidentPane
from meldhulp.ui.outage.unit_board import UnitBoard
from meldhulp.ui.pages import Page
from meldhulp.ui.panes.tree import CatalogueTree
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import ENTER, Field, OneLine, Panel, Text, button, card, column, row


class OutagePage(Page):
    register_wanted = Signal()

    def __init__(self, intake: Intake, desk: Desk, look: Look, done: Callable[[], None]) -> None:
        super().__init__(intake, look, done, compact=True)
        self._desk, self._look = desk, look
        self._discipline = Discipline.FIRE
        self.duplicates: list[Incident] = []
        self.banner = Text(role="banner")
        self.caller, self.phone = Field("Melder", "Melder (Tab)"), Field("Telefoon", "Telefoon")
        self.register: QPushButton = button("", self.register_wanted.emit)
        self.duplicate = Text(role="warning")
        self.attention = AttentionStrip(desk)
        self.incidents = IncidentList(desk, look)
        self.incident = IncidentPane(desk, look)
        self.units = UnitBoard(desk, look)
        self.tree = CatalogueTree(intake)
        self.note = Field("Notitie", "Notitie in het kladblok (Ctrl+N)")
        self.command = Field("Opdracht", "Opdracht (Ctrl+L), zoals: 990131 tp")
        self.reply = OneLine()
        for field in (self.note, self.command):
            field.own_keys = {*ENTER}
            field.setMaxLength(LONGEST_NOTE + 1)  # One too many, so that the desk says so instead of Qt cutting it.
        self.caller.textEdited.connect(partial(intake.fill_in, "caller"))
        self.phone.textEdited.connect(partial(intake.fill_in, "phone"))
        self.incidents.table.picked.connect(self.show_incident)
        self._arrange()

    @property
    def is_taking_a_call(self) -> bool:
        return self._intake.call != Call() or self._trees.currentIndex() == 1

    def refresh(self, discipline: Discipline) -> None:
        super().refresh(discipline)
        call, board = self._intake.call, self._desk.board
        self.results.setFixedHeight((2 if self._look.is_large else 3) * self.results.delegate.row_height() + 4)
        self.caller.show_text(call.caller)
        self.phone.show_text(call.phone)
        self.register.setText(
            f"Wijzig {board.incident(call.incident).label} (Enter)"
            if board.has(call.incident)
            else "Registreer (Enter)"
        )
        self._middle.setCurrentIndex(self.is_taking_a_call)
        self._right.setCurrentIndex(self.is_taking_a_call)
        if discipline is not self._discipline:
            self._discipline = self.incidents.discipline = discipline
            self.show_board()

    def toggle_tree(self) -> bool:
        self._trees.setCurrentIndex(1 - self._trees.currentIndex())
        self.refresh(self._discipline)
        return self._trees.currentIndex() == 1

    def show_board(self) -> None:
        self.attention.refresh()
        self.incidents.refresh()
        self.units.refresh()
        self.show_incident()

    def show_incident(self) -> None:
        self.incident.show_incident(self.incidents.selected, self._discipline)
        self.buttons.setHidden(self._look.is_large)
        self.incident_tools.setVisible(self.incidents.selected is not None)

    def _show_reading(self) -> None:
        super()._show_reading()
        desk, call, advice = self._desk, self._intake.call, self._intake.advice
        self.tree.show_entry(advice.entry)
        assessment, details = assess(desk.adviser.catalogue, desk.country, call, advice)
        found = likely_duplicates(desk.board, assessment, details, desk.clock()) if advice.place else []
        self.duplicates = [] if call.incident else found
        self.duplicate.say(
            "".join(
                f"Mogelijk hetzelfde als {one.label}: {one.assessment.pager}, {one.details.location}, "
                f"{duration_text(desk.clock() - one.time)} geleden. Ctrl+M voegt samen; Enter registreert apart."
                for one in self.duplicates[:1]
            )
        )

    def _arrange(self) -> None:
        advice = Panel(self.duplicate, self.priority, self.chips, self.need, self.questions, spacing=8)
        reading, details = Panel(self.place, self.procedure), Panel(self.incident)
        self.panels = [advice, reading, details]
        self.incident_tools = QWidget()
        self.buttons = QWidget()
        self.tools = column(parent=self.buttons)
        column(self.note, self.buttons, margin=5, parent=self.incident_tools)
        details.stack.addWidget(self.incident_tools)
        taking = QWidget()
        column(card(self.results), advice, spacing=6, parent=taking).setStretch(1, 1)
        self._trees = _stack(self.incidents, card(Text("Alle classificaties (F2 sluit)", "heading"), self.tree))
        self._middle, self._right = _stack(details, taking), _stack(self.units, reading)
        body: QHBoxLayout = row((self._trees, 30), (self._middle, 39), (self._right, 31))
        caller = row((self.caller, 3), (self.phone, 2), (self.register, 0), (self.banner, 6))
        layout = column(caller, self.attention, body, row((self.command, 30), (self.reply, 70)), spacing=6, parent=self)
        layout.setStretch(2, 1)


def _stack(*widgets: QWidget) -> QStackedWidget:
    stack = QStackedWidget()
    for widget in widgets:
        stack.addWidget(widget)
    stack.setMinimumSize(1, 1)
    return stack
