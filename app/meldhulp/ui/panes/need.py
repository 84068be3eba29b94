"""What to send and why, and the centralist's changes to that."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QInputDialog, QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Advice
from meldhulp.advice.wording import need_text, why_wanted
from meldhulp.ui.widgets import ENTER, Field, Text, column, no_mnemonic, popup, spread

CHANGE_KEY = "Ctrl+E"
REASON_KEY = "Ctrl+R"


class NeedPane(QWidget):
    done = Signal()
    """The keyboard can go back to the call."""

    def __init__(self, intake: Intake, compact: bool) -> None:
        super().__init__()
        self._intake = intake
        self._compact = compact
        self.heading = Text(role="heading")
        self.total, self.why = Text(role="strong" if compact else "title"), Text(role="small")
        self.warning = Text(role="warning")
        self.reason = Field("Reden van de eigen keuze", f"Reden, mag achteraf ({REASON_KEY})")
        self.reason.own_keys = {*ENTER}
        self.reason.setMaxLength(200)
        self.reason.textEdited.connect(partial(intake.fill_in, "change_reason"))
        self.reason.returnPressed.connect(self.done)
        head = spread(self.heading, Text(f"{CHANGE_KEY}: aanpassen", "small"))
        column(head, self.total, self.warning, self.why, self.reason, spacing=2, parent=self)

    def show_advice(self, advice: Advice) -> None:
        need, region = advice.need, self._intake.adviser.region
        self.setVisible(advice.entry is not None and bool(region.parts.rules or need.units))
        self.heading.setText("Inzetbehoefte" if region.own_matrix else "Inzetbehoefte (startmatrix)")
        self.total.setText(need_text(need))
        self.warning.say(need.warning)
        reasons = [] if self._compact else [f"{one.count} {one.type}: {why_wanted(one)}" for one in need.units]
        self.why.say("\n".join(filter(None, (*reasons, *need.notes, region.policy.consultant * need.consult))))
        self.reason.show_text(self._intake.call.change_reason)
        call = self._intake.call
        self.reason.setVisible(any((call.unit_changes, call.fire_override, call.police_override, call.change_reason)))

    def offer_changes(self) -> None:
        """A digit adds a unit, a letter takes one away."""
        types = self._intake.adviser.region.conventions.units
        present = [one.type for one in self._intake.advice.need.units]
        more = present + [name for name in types.common if types.slot(name) not in map(types.slot, present)]
        change = self._intake.change_units
        popup(
            self.total,
            [
                (f"{f'&{n}' if n < 10 else '  '}  Erbij: {no_mnemonic(name)}", partial(change, name, 1))
                for n, name in enumerate(more, 1)
            ],
            [("&0  Erbij: een andere soort…", self._add_other)],
            [
                (f"&{letter}  Eraf: {no_mnemonic(name)}", partial(change, name, -1))
                for letter, name in zip("ABCDEFGHIJKLMNOPQRSTUVWXYZ", self._intake.advice.need.counts, strict=False)
            ],
        )

    def _add_other(self) -> None:
        roles = sorted({role for unit in self._intake.adviser.region.units.values() for role in unit.roles})
        name, accepted = QInputDialog.getItem(self, "Eenheid erbij", "Voertuigsoort of inzetrol:", roles)
        if accepted and name.strip():
            self._intake.change_units(name.strip(), 1)
