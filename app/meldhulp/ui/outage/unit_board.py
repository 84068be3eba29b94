"""The status board."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame

from meldhulp.journal.codes import codes
from meldhulp.journal.desk import Desk
from meldhulp.times import duration_text
from meldhulp.ui.table import Line, Table
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import ENTER, Text, button_bar, column

_BETWEEN_DIGITS_MS = 450


class UnitTable(Table):
    """A digit sets a status, and a roepnummer finds a unit. A short wait tells which was meant."""

    status_keyed = Signal(str)
    number_typed = Signal(str)
    confirmed = Signal()

    def __init__(self, line_of: Callable[[str], Line], look: Look) -> None:
        super().__init__("Eenheden", {"Eenheid": 68, "Rol en post": 0, "Status": 96, "Incident": 68}, line_of, look)
        self._digits = ""
        self._pause = QTimer(self, singleShot=True, interval=_BETWEEN_DIGITS_MS)
        self._pause.timeout.connect(self._take_digits)

    def _take_digits(self) -> None:
        digits, self._digits = self._digits, ""
        if len(digits) > 1 and (len(set(digits)) > 1 or any(key.startswith(digits) for key in self.rows.keys)):
            self.number_typed.emit(digits)
        else:
            for digit in digits:  # A quick roll call.
                self.status_keyed.emit(digit)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._take_digits()
        super().focusOutEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._take_digits()
        super().mousePressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and _is_enter(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text().isdigit():
            self._digits += event.text() * (not event.isAutoRepeat())
            self._pause.start()
            return
        self._take_digits()
        if _is_enter(event):
            self.confirmed.emit()
        else:
            super().keyPressEvent(event)


class UnitBoard(QFrame):
    def __init__(self, desk: Desk, look: Look) -> None:
        super().__init__()
        self._desk = desk
        self._units = desk.units()
        self.roll_call = Text(role="warning")
        self._look = look
        self.table = UnitTable(self._line, look)
        keys = [(f"{one.key} {one.abbreviation}", one.name, one.key) for one in codes().statuses if one.key]
        bar = button_bar([(text, name, partial(self.table.status_keyed.emit, key)) for text, name, key in keys])
        hint = Text(
            "Na Ctrl+U zet een cijfer de status (A is spraakaanvraag, U urgent) en zoekt een roepnummer de eenheid. "
            "Enter: koppelen, inzetrollen en appel.",
            "small",
        )
        self._extras = (bar, hint)
        self.setProperty("role", "panel")
        column(self.roll_call, self.table, bar, hint, margin=6, parent=self).setStretch(1, 1)

    def refresh(self) -> None:
        board, self._units = self._desk.board, self._desk.units()
        unconfirmed = sum(not board.is_confirmed(board.unit(key)) for key in self._units)
        self.roll_call.say(f"Appel: van {unconfirmed} eenheden is de status onbevestigd (?)." * bool(unconfirmed))
        for extra in self._extras:
            extra.setHidden(self._look.is_large)
        self.table.show_keys(list(self._units))

    def next_unconfirmed(self) -> None:
        board, keys = self._desk.board, list(self._units)
        later = keys[keys.index(self.table.key) + 1 :]
        if key := next((key for key in later if not board.is_confirmed(board.unit(key))), None):
            self.table.pick(key)

    def _line(self, key: str) -> Line:
        board, unit = self._desk.board, self._units[key]
        state = board.unit(key)
        standing, confirmed = state.standing, board.is_confirmed(state)
        since = duration_text(self._desk.clock() - standing.since) if confirmed and standing.since else "?"
        speech = "" if not state.request else " U" if state.request.urgent else " A"
        out = "".join(f"{role} bd, " for role in sorted(state.roles_out))
        colour = (
            "urgent" if speech == " U" else "prompt" if speech else "done" if standing.available and confirmed else ""
        )
        incidents = board.incidents_of(state)
        first = f"{incidents[0].label}{'+' * (len(incidents) > 1)}" if incidents else ""
        cells = (
            key,
            f"{out}{next(iter(unit.roles), unit.kind)}  {unit.post}",
            f"{standing.status}{speech}  {since}",
            first,
        )
        return Line(cells, {1: "prompt" if out else "muted", 2: colour})


def _is_enter(event: QKeyEvent) -> bool:
    return event.key() in ENTER and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
