"""A read-only table whose selection and scroll survive every refresh."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from meldhulp.ui.theme import Look

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
_Role = Qt.ItemDataRole


class Line(NamedTuple):
    cells: Sequence[str]
    colours: dict[int, str] = {}  # noqa: RUF012 - never changed
    """The theme's name for a column's text colour."""


class TableModel(QAbstractTableModel):
    """Holds only keys. A line is made when it comes into view, so ten thousand cost what ten do."""

    def __init__(self, headers: Sequence[str], line_of: Callable[[str], Line], look: Look) -> None:
        super().__init__()
        self.keys: Sequence[str] = ()
        self._headers = headers
        self._line_of = line_of
        self._look = look
        self._lines: dict[str, Line] = {}

    def set_keys(self, keys: Sequence[str]) -> None:
        self._lines.clear()
        if keys != self.keys:
            self.beginResetModel()
            self.keys = keys
            self.endResetModel()
        elif keys:
            self.dataChanged.emit(self.index(0, 0), self.index(len(keys) - 1, len(self._headers) - 1))

    def line(self, row: int) -> Line:
        if (key := self.keys[row]) not in self._lines:
            self._lines[key] = self._line_of(key)
        return self._lines[key]

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> str | None:
        return (
            self._headers[section] if role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: Index, role: int = _Role.DisplayRole) -> str | QColor | None:
        if role == _Role.DisplayRole and index.isValid():
            return self.line(index.row()).cells[index.column()]
        if role == _Role.ForegroundRole and index.isValid():
            colour = self.line(index.row()).colours.get(index.column())
            return self._look.colour(colour) if colour else None
        return None


class Table(QTableView):
    picked = Signal(str)
    """By the user; a refresh never picks."""

    def __init__(
        self, name: str, widths: dict[str, int], line_of: Callable[[str], Line], look: Look, lines: int = 1
    ) -> None:
        """`widths` are in pixels at the normal text size; 0 takes what is left."""
        super().__init__()
        self.key = ""
        self.rows = TableModel(list(widths), line_of, look)
        self._widths, self._look, self._lines = list(widths.values()), look, lines
        self._refreshing = False
        self.setModel(self.rows)
        self.setAccessibleName(name)
        self.setProperty("role", "bare")
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setSectionsClickable(False)
        header.setHighlightSections(False)
        for column, width in enumerate(self._widths):
            header.setSectionResizeMode(
                column, QHeaderView.ResizeMode.Fixed if width else QHeaderView.ResizeMode.Stretch
            )

    def show_keys(self, keys: Sequence[str]) -> None:
        self._refreshing, scroll = True, self.verticalScrollBar().value()
        self.verticalHeader().setDefaultSectionSize(self._look.pixels(19 * self._lines + 6))
        for column, width in enumerate(self._widths):
            if width:
                self.setColumnWidth(column, self._look.pixels(width))
        self.rows.set_keys(keys)
        self.setAutoScroll(False)
        self.setCurrentIndex(self.rows.index(keys.index(self.key), 0) if self.key in keys else ROOT)
        self.setAutoScroll(True)
        self.verticalScrollBar().setValue(scroll)
        self._refreshing = False

    def pick(self, key: str) -> None:
        self.key = key
        if key in self.rows.keys:
            self.setCurrentIndex(self.rows.index(self.rows.keys.index(key), 0))
        self.picked.emit(key)

    def step(self, by: int) -> None:
        if keys := self.rows.keys:
            self.pick(keys[max(0, min(len(keys) - 1, keys.index(self.key) + by)) if self.key in keys else 0])

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if not self._refreshing and current.isValid() and self.rows.keys[current.row()] != self.key:
            self.key = self.rows.keys[current.row()]
            self.picked.emit(self.key)
