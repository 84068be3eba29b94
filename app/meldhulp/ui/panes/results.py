"""The list of candidates."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractListModel, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Advice, Discipline
from meldhulp.search.ranking import Candidate
from meldhulp.ui.table import ROOT, Index
from meldhulp.ui.theme import Look, fitted, tone

_PADDING = 6


class ResultRow(NamedTuple):
    candidate: Candidate
    priority: str


class ResultsModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[ResultRow] = ()

    def set_rows(self, rows: Sequence[ResultRow]) -> None:
        if rows != self.rows:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if index.isValid() and role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return self.rows[index.row()].candidate.entry.title
        return None


class ResultDelegate(QStyledItemDelegate):
    """The class's own name first, since that is what differs; under it where it belongs, and why it was found."""

    def __init__(self, model: ResultsModel, look: Look, compact: bool, parent: QListView) -> None:
        super().__init__(parent)
        self._model = model
        self._look = look
        self._compact = compact

    def row_height(self) -> int:
        return self._look.pixels(37 if self._compact else 54) + _PADDING

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(1, self.row_height())

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look = self._look
        candidate, priority = self._model.rows[index.row()]
        entry = candidate.entry
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, look.colour("selected"))
            painter.fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), look.colour("focus"))
        area = option.rect.adjusted(_PADDING + 3, _PADDING // 2, -_PADDING, 0)
        shown = f"P{priority}" if priority.isdigit() else priority
        self._line(painter, area, (entry.name, "text"), (shown, tone(priority) or "muted"), bold=True)
        above, why = (" › ".join(entry.path[:-1]) or "Hoofdgroep", "muted"), (f"‘{candidate.why}’", "text")
        self._line(painter, area, above, why if self._compact else ("", "muted"))
        if not self._compact:
            self._line(painter, area, why, (entry.term, "muted"))
        painter.restore()

    def _line(
        self, painter: QPainter, area: QRect, left: tuple[str, str], right: tuple[str, str], bold: bool = False
    ) -> None:
        """Draw a text and colour at each end of the top line of `area`, and move `area` past it."""
        font = self._look.font("normal" if bold else "small", bold)
        painter.setFont(font)
        end, width = fitted(right[0], font, area.width() * 3 // 5)
        painter.setPen(self._look.colour(right[1]))
        painter.drawStaticText(area.right() - width, area.top(), end)
        painter.setPen(self._look.colour(left[1]))
        painter.drawStaticText(area.topLeft(), fitted(left[0], font, area.width() - width - _PADDING)[0])
        area.setTop(area.top() + self._look.pixels(20 if bold else 17))


class ResultsView(QListView):
    def __init__(self, intake: Intake, look: Look, compact: bool) -> None:
        super().__init__()
        self._intake = intake
        self._look = look
        self._empty_text = ""
        self.results = ResultsModel()
        self.delegate = ResultDelegate(self.results, look, compact, self)
        self.setModel(self.results)
        self.setUniformItemSizes(True)
        self.setItemDelegate(self.delegate)
        self.setProperty("role", "bare")
        self.setAccessibleName("Resultaten")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.pressed.connect(lambda index: intake.choose(self.results.rows[index.row()].candidate.entry.key))

    def show_advice(self, advice: Advice, discipline: Discipline) -> None:
        self.results.set_rows([ResultRow(one, self._priority(advice, one, discipline)) for one in advice.candidates])
        keys = [candidate.entry.key for candidate in advice.candidates]
        self.setCurrentIndex(self.results.index(keys.index(advice.entry.key)) if advice.entry else ROOT)
        self._empty_text = self._intake.adviser.nothing_found if advice.text.strip() else ""
        if not keys:
            self.viewport().update()

    def step(self, by: int) -> None:
        if rows := self.results.rows:
            row = max(0, min(len(rows) - 1, self.currentIndex().row() + by))
            self._intake.choose(rows[row].candidate.entry.key)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.results.rows:
            painter = QPainter(self.viewport())
            painter.setPen(self._look.colour("muted"))
            painter.drawText(self.viewport().rect().adjusted(8, 6, -8, 0), Qt.TextFlag.TextWordWrap, self._empty_text)

    def _priority(self, advice: Advice, candidate: Candidate, discipline: Discipline) -> str:
        priority = advice.priority if candidate.entry is advice.entry else None
        priority = priority or self._intake.adviser.priority_if(advice, candidate)
        ruling = priority.of(discipline)
        return ruling.figure.value if ruling else ""
