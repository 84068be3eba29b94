"""Forms that show a dict of plain values and give one back."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QCheckBox, QCompleter, QGridLayout, QLineEdit, QPlainTextEdit, QWidget

from meldhulp.ui.widgets import Text, column, no_mnemonic, row


class Line(QLineEdit):
    edited = Signal()

    def __init__(self, placeholder: str = "") -> None:
        super().__init__()
        self.setPlaceholderText(placeholder)
        self.setMinimumWidth(40)
        self.textChanged.connect(self.edited)

    def value(self) -> str:
        return self.text()

    def show_value(self, value: str) -> None:
        with QSignalBlocker(self):
            self.setText(value)
            self.setCursorPosition(0)


class Picker(Line):
    """A code from a table, found by any part of its code or name. What is no code is kept as typed."""

    def __init__(
        self, options: Mapping[str, str], placeholder: str = "Typ om te zoeken, of ↓", codes: bool = True
    ) -> None:
        super().__init__(placeholder)
        self._texts = {code: f"{code}  {name}" if codes else name for code, name in options.items()}
        self._codes = {text: code for code, text in self._texts.items()}
        self._completer = QCompleter(list(self._codes), self)
        self._completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self._completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self._completer.setMaxVisibleItems(12)
        self.setCompleter(self._completer)

    def value(self) -> str:
        typed = self.text().strip()
        if typed in self._texts or not typed:
            return typed
        fitting = [code for text, code in self._codes.items() if typed.casefold() in text.casefold()]
        return self._codes.get(typed) or (fitting[0] if len(fitting) == 1 and not typed[0].isdigit() else typed)

    def show_value(self, value: str) -> None:
        super().show_value(self._texts.get(value, value))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self._completer.setCompletionPrefix("")
            self._completer.complete()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.show_value(self.value())


class Tick(QCheckBox):
    edited = Signal()

    def __init__(self, text: str) -> None:
        super().__init__(no_mnemonic(text))
        self.setAccessibleName(text)
        self.toggled.connect(self.edited)

    def value(self) -> bool:
        return self.isChecked()

    def show_value(self, value: bool) -> None:
        with QSignalBlocker(self):
            self.setChecked(value)


class Paragraph(QPlainTextEdit):
    edited = Signal()

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.setTabChangesFocus(True)
        self.setFixedHeight((lines + 1) * self.fontMetrics().height())
        self.textChanged.connect(self.edited)

    def value(self) -> str:
        return self.toPlainText()

    def show_value(self, value: str) -> None:
        with QSignalBlocker(self):
            self.setPlainText(value)


class Grid(QWidget):
    """Short values under the keys "row.column"."""

    edited = Signal()

    def __init__(self, rows: Mapping[str, str], columns: Mapping[str, str]) -> None:
        super().__init__()
        self.cells: dict[str, Line] = {}
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for x, title in enumerate(columns.values(), 1):
            layout.addWidget(Text(title, "small"), 0, x)
            layout.setColumnStretch(x, 1)
        for y, (row_key, row_title) in enumerate(rows.items(), 1):
            layout.addWidget(Text(row_title, wrap=False), y, 0)
            for x, (column_key, title) in enumerate(columns.items(), 1):
                cell = self.cells[f"{row_key}.{column_key}"] = Line()
                cell.setAccessibleName(f"{row_title}, {title}")
                cell.edited.connect(self.edited)
                layout.addWidget(cell, y, x)
        self.setFocusProxy(next(iter(self.cells.values())))

    def value(self) -> dict[str, str]:
        return {key: cell.text() for key, cell in self.cells.items() if cell.text()}

    def show_value(self, value: Mapping[str, str]) -> None:
        for key, cell in self.cells.items():
            cell.show_value(value.get(key, ""))


Column = tuple[str, str, int, Callable[[], Line]]
"""Its key, title, share of the width, and how to make its field."""


class Rows(QWidget):
    """Any number of records. There is always an empty row to type in, and an emptied one no longer counts."""

    edited = Signal()

    def __init__(self, columns: Sequence[Column]) -> None:
        super().__init__()
        self.rows: list[dict[str, Line]] = []
        self._columns = columns
        self._holders: list[QWidget] = []
        self._layout = column(parent=self)
        if len(columns) > 1:
            self._layout.addLayout(row(*((Text(title, "small"), share) for _, title, share, _ in columns)))
        self._add_row()
        self.setFocusProxy(self.rows[0][columns[0][0]])

    def value(self) -> list[dict[str, str]]:
        return [
            values
            for fields in self.rows
            if any((values := {key: one.value() for key, one in fields.items()}).values())
        ]

    def show_value(self, value: Sequence[Mapping[str, str]]) -> None:
        while len(self.rows) > len(value) + 1:
            self.rows.pop()
            self._holders[-1].hide()
            self._holders.pop().deleteLater()
        while len(self.rows) <= len(value):
            self._add_row()
        for fields, values in zip(self.rows, [*value, {}], strict=True):
            for key, field in fields.items():
                field.show_value(values.get(key, ""))

    def _add_row(self) -> None:
        fields, holder = {key: make() for key, _, _, make in self._columns}, QWidget()
        holder.setLayout(row(*((fields[key], share) for key, _, share, _ in self._columns)))
        self._layout.addWidget(holder)
        previous = [*self.rows[-1].values()][-1] if self.rows else None
        for key, title, _, _ in self._columns:
            fields[key].setAccessibleName(f"{title}, rij {len(self.rows) + 1}")
            fields[key].edited.connect(self._edit)
            if previous:
                self.setTabOrder(previous, fields[key])
            previous = fields[key]
        self.rows.append(fields)
        self._holders.append(holder)

    def _edit(self) -> None:
        if any(field.text() for field in self.rows[-1].values()):
            self._add_row()
        self.edited.emit()


AnyInput = Line | Tick | Paragraph | Grid | Rows


class Form(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, AnyInput] = {}
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setColumnStretch(1, 1)

    def add(self, name: str, label: str, widget: AnyInput) -> None:
        """Without a label it takes the whole width."""
        self.inputs[name] = widget
        widget.edited.connect(self.edited)
        number = self._layout.rowCount()
        if label:
            widget.setAccessibleName(label)
            self._layout.addWidget(Text(label, wrap=False), number, 0)
        self._layout.addWidget(widget, number, 1 if label else 0, 1, 1 if label else 2)

    def add_text(self, text: str, role: str, under_field: bool = False) -> Text:
        start = int(under_field)
        self._layout.addWidget(label := Text(text, role), self._layout.rowCount(), start, 1, 2 - start)
        return label

    def field(self, name: str, cell: tuple[int, str] | None = None) -> QWidget:
        """The one that takes the keyboard."""
        widget = self.inputs[name]
        return widget.rows[cell[0]][cell[1]] if cell and isinstance(widget, Rows) else widget.focusProxy() or widget

    def value(self) -> dict[str, Any]:
        return {name: widget.value() for name, widget in self.inputs.items()}

    def show_value(self, values: Mapping[str, Any]) -> None:
        for name, widget in self.inputs.items():
            widget.show_value(values[name])
