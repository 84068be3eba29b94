"""The steps for this class, most urgent first, each with its origin."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from meldhulp.advice.model import Advice
from meldhulp.advice.wording import ORIGINS
from meldhulp.catalogue.model import Origin
from meldhulp.ui.widgets import TOP, Pool, Text, box, column, spread, tooltip

_SHORT = {Origin.FIRE_TABLE: "priotabel", Origin.WORKING_GROUP: "werkgroep", Origin.STARTER: "start"}


class StepRow(QWidget):
    def __init__(self, index: int) -> None:
        super().__init__()
        self.text, self.origin = Text(role="" if index else "strong"), Text(role="small", wrap=False)
        row = box(QHBoxLayout(self), spacing=8)
        number = Text(f"{index + 1}", "number", wrap=False)
        row.addWidget(number, 0, TOP)
        row.addWidget(self.text, 1)
        row.addWidget(self.origin, 0, TOP)


class ProcedurePane(QWidget):
    def __init__(self, most: int | None = None) -> None:
        super().__init__()
        self._most = most
        self._shown: object = None
        self.heading, self._legend = Text("Procedure", "heading"), Text(role="small")
        steps = column(spacing=5)
        self.rows = Pool(steps, StepRow)
        column(spread(self.heading, self._legend, 60), steps, spacing=6, parent=self)

    def show_advice(self, advice: Advice) -> None:
        steps = advice.steps[: self._most]
        owner = advice.steps_of if advice.steps_of is not advice.entry else None
        if (advice.steps, owner) == self._shown:
            return
        self._shown = advice.steps, owner
        heading = f"Procedure van {owner.name}" if owner else "Procedure"
        self.heading.setText(heading + (f" ({len(steps)} van {len(advice.steps)})" if steps != advice.steps else ""))
        self._legend.say("start = startinhoud, geen standaard" * any(step.origin is Origin.STARTER for step in steps))
        for row, step in zip(self.rows.take(len(steps)), steps, strict=True):
            row.text.setText(step.text)
            row.origin.setText(_SHORT.get(step.origin, ORIGINS[step.origin]))
            row.origin.setToolTip(tooltip(f"Herkomst: {ORIGINS[step.origin]}"))
