"""The incidents: those that are open, those that GMS still lacks, or all."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QTabBar

from meldhulp.advice.model import Discipline
from meldhulp.journal.desk import Desk
from meldhulp.journal.incident import Incident
from meldhulp.text import fold, one_line
from meldhulp.times import duration_text
from meldhulp.ui.table import Line, Table
from meldhulp.ui.theme import Look, tone
from meldhulp.ui.widgets import ENTER, Field, column

OPEN, FOR_GMS, ALL = range(3)


def priority_of(incident: Incident, discipline: Discipline) -> str:
    return incident.assessment.police if discipline is Discipline.POLICE else incident.priority


class IncidentList(QFrame):
    def __init__(self, desk: Desk, look: Look) -> None:
        super().__init__()
        self._desk = desk
        self.discipline = Discipline.FIRE
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.tabs.setAccessibleName("Welke incidenten")
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for title in ("Open", "Nog naar GMS", "Alle"):
            self.tabs.addTab(title)
        self.search = Field("Zoek in de incidenten", "Zoek in alle velden (Ctrl+F)")
        self.search.own_keys = {*ENTER}
        self.table = Table("Incidenten", {"Prio": 58, "Incident (Alt+↑↓)": 0, "Stand": 68}, self._line, look, lines=2)
        self.setProperty("role", "panel")
        column(self.tabs, self.search, self.table, margin=4, parent=self)
        self.tabs.currentChanged.connect(self.refresh)
        self.search.textChanged.connect(self.refresh)
        self.search.returnPressed.connect(lambda: self.table.step(1))

    @property
    def selected(self) -> Incident | None:
        return self._desk.board.incident(self.table.key) if self._desk.board.has(self.table.key) else None

    def next_tab(self) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + 1) % self.tabs.count())

    def refresh(self) -> None:
        board, tab, wanted = self._desk.board, self.tabs.currentIndex(), fold(self.search.text()).split()
        incidents = board.open_incidents()
        self.tabs.setTabText(OPEN, f"Open ({len(incidents)})")
        if wanted:  # Whoever searches wants to find closed ones too.
            incidents = [one for one in board.incidents() if all(map(one.searchable.__contains__, wanted))][::-1]
        elif tab == FOR_GMS:
            incidents = [one for one in board.incidents() if not one.is_handed_back]
        elif tab == ALL:
            incidents = list(board.incidents())[::-1]
        elif self.discipline is Discipline.POLICE:
            incidents.sort(key=lambda one: (one.assessment.police, one.time))
        self.table.show_keys([one.id for one in incidents])

    def _line(self, key: str) -> Line:
        incident, now = self._desk.board.incident(key), self._desk.clock()
        priority, assessment = priority_of(incident, self.discipline), incident.assessment
        shown = (f"P{priority}" if priority.isdigit() else priority) + "?" * (not assessment.sure)
        what = assessment.pager or incident.call.text or incident.title
        state = f"{'! ' * bool(incident.overdue(now))}{incident.state}{' ✓' * incident.is_handed_back}"
        return Line(
            (
                shown,
                f"{incident.label}  {one_line(what)}\n{incident.details.location or 'geen locatie'}",
                f"{state}\n{duration_text(now - incident.time)}",
            ),
            {0: tone(priority) or "muted", 2: "prompt" if incident.overdue(now) else "muted"},
        )
