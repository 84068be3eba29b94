"""A read-only table whose selection and scroll survive every refresh."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from meldhulp.ui.theme import Look, fitted

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_LEAST_STRETCHED = 110
_LINE = 19
_REMEMBERED = 150
"""More lines than fit on a screen."""


class Line(NamedTuple):
    cells: Sequence[str]
    colours: dict[int, str] = {}  # noqa: RUF012 - never changed
    """The theme's name for a column's text colour."""


class TableModel(QAbstractTableModel):
    """Holds only keys. A line is made when it comes into view, so ten thousand cost what ten do."""

    def __init__(self, headers: Sequence[str], line_of: Callable[[str], Line]) -> None:
        super().__init__()
        self.keys: Sequence[str] = ()
        self._headers = headers
        self._line_of = line_of
        self._lines: dict[int, Line] = {}

    def set_keys(self, keys: Sequence[str]) -> None:
        seen, self._lines = self._lines, {}
        if keys != self.keys:
            self.beginResetModel()
            self.keys = keys
            self.endResetModel()
            return
        for row, before in seen.items():
            if self.line(row) != before:
                self.dataChanged.emit(self.index(row, 0), self.index(row, len(self._headers) - 1))

    def line(self, row: int) -> Line:
        if row not in self._lines:
            if len(self._lines) > _REMEMBERED:
                del self._lines[next(iter(self._lines))]
            self._lines[row] = self._line_of(self.keys[row])
        return self._lines[row]

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> str | None:
        return (
            self._headers[section] if role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: Index, role: int = _Role.DisplayRole) -> str | None:
        return self.line(index.row()).cells[index.column()] if role == _Role.DisplayRole and index.isValid() else None


class CellDelegate(QStyledItemDelegate):
    """Qt's own would ask the model seven things for each cell, and drop a priority's colour when it is selected."""

    def __init__(self, model: TableModel, look: Look, parent: QTableView) -> None:
        super().__init__(parent)
        self._model = model
        self._look = look

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look, line, column, area = self._look, self._model.line(index.row()), index.column(), option.rect
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, look.colour("selected"))
        painter.setFont(font := look.font())
        painter.setPen(look.colour(line.colours.get(column) or "text"))
        for number, text in enumerate(line.cells[column].split("\n")[: area.height() // look.pixels(_LINE)]):
            place = area.left() + 3, area.top() + look.pixels(3 + _LINE * number)
            painter.drawStaticText(*place, fitted(text, font, area.width() - 5)[0])


class Table(QTableView):
    picked = Signal(str)
    """By the user; a refresh never picks."""

    def __init__(
        self, name: str, widths: dict[str, int], line_of: Callable[[str], Line], look: Look, lines: int = 1
    ) -> None:
        """`widths` are in pixels at the normal text size; 0 takes what is left."""
        super().__init__()
        self.key = ""
        self.rows = TableModel(list(widths), line_of)
        self._widths, self._look, self._lines = list(widths.values()), look, lines
        self._refreshing = False
        self.setModel(self.rows)
        self.setItemDelegate(CellDelegate(self.rows, look, self))
        self.setAccessibleName(name)
        self.setProperty("role", "bare")
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.activated.connect(self._pick_first_if_none)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        for column, width in enumerate(self._widths):
            header.setSectionResizeMode(
                column, QHeaderView.ResizeMode.Fixed if width else QHeaderView.ResizeMode.Stretch
            )

    def show_keys(self, keys: Sequence[str]) -> None:
        self._refreshing, scroll = True, self.verticalScrollBar().value()
        self.rows.set_keys(keys)
        self.setAutoScroll(False)
        self.setCurrentIndex(self.rows.index(keys.index(self.key), 0) if self.key in keys else ROOT)
        self.setAutoScroll(True)
        self.verticalScrollBar().setValue(scroll)
        self._refreshing = False

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit()

    def _fit(self) -> None:
        """With large text, the last column makes way for the one that stretches."""
        widths = [self._look.pixels(width) for width in self._widths]
        self.verticalHeader().setDefaultSectionSize(self._look.pixels(_LINE * self._lines + 6))
        self.setColumnHidden(len(widths) - 1, self.width() - sum(widths) < self._look.pixels(_LEAST_STRETCHED))
        for column, width in enumerate(widths):
            if width:
                self.setColumnWidth(column, width)

    def pick(self, key: str) -> None:
        self.key = key
        if key in self.rows.keys:
            self.setCurrentIndex(self.rows.index(self.rows.keys.index(key), 0))
        self.picked.emit(key)

    def step(self, by: int) -> None:
        if keys := self.rows.keys:
            self.pick(keys[max(0, min(len(keys) - 1, keys.index(self.key) + by)) if self.key in keys else 0])

    def _pick_first_if_none(self) -> None:
        if not self.key:
            self.step(0)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if not self._refreshing and current.isValid() and self.rows.keys[current.row()] != self.key:
            self.key = self.rows.keys[current.row()]
            self.picked.emit(self.key)
