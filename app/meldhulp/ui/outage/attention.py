"""What must not wait: speech requests, conflicts between desks, and calls that have lain too long."""

from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame

from meldhulp.journal.conflicts import Conflict, conflicts
from meldhulp.journal.desk import Desk
from meldhulp.times import duration_text
from meldhulp.ui.widgets import KeyRow, Pool, column, set_role

KEY = "Ctrl+J"
_SHOWN = 3


class Matter(NamedTuple):
    text: str
    role: str = "warning"
    units: tuple[str, ...] = ()
    """Those that ask to speak, the most urgent first."""
    incident: str = ""
    conflict: Conflict | None = None


def matters(desk: Desk) -> list[Matter]:
    board, now = desk.board, desk.clock()
    asking = sorted(
        (not request.urgent, request.since, key) for key in board.unit_ids() if (request := board.unit(key).request)
    )
    found = []
    if asking:
        said = ", ".join(
            f"{key} {'' if calm else 'URGENT '}({duration_text(now - since)})" for calm, since, key in asking
        )
        found.append(
            Matter(f"Spraakaanvraag: {said}", "warning" if asking[0][0] else "urgent", tuple(one[2] for one in asking))
        )
    found += [Matter(one.text, "urgent", incident=one.incident, conflict=one) for one in conflicts(board)]
    late = [(one, why) for one in board.open_incidents() if one.is_waiting and (why := one.overdue(now))]
    if late:
        said = "; ".join(f"{one.label} {why}" for one, why in late[:_SHOWN]) + f"; en nog {len(late) - _SHOWN}" * (
            len(late) > _SHOWN
        )
        found.insert(min(len(found), _SHOWN - 1), Matter(f"{said}.", incident=late[0][0].id))
    return found


class AttentionStrip(QFrame):
    taken_up = Signal(object)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.matters: list[Matter] = []
        self.setProperty("role", "notice")
        self._rows = Pool(column(spacing=0, margin=3, parent=self), self._row)

    def refresh(self) -> None:
        self.matters = matters(self._desk)
        hidden = len(self.matters) - _SHOWN
        for index, row in enumerate(self._rows.take(min(_SHOWN, len(self.matters)))):
            row.text.setText(self.matters[index].text + f" (en nog {hidden} conflicten)" * (hidden > 0 and not index))
            set_role(row.text, self.matters[index].role)
        self.setVisible(bool(self.matters))

    def _row(self, index: int) -> KeyRow:
        row = KeyRow()
        row.key.setText(KEY)
        row.clicked.connect(lambda: self.taken_up.emit([self.matters[index]]))
        return row
