"""The line for GMS, and whether it has been copied."""

from PySide6.QtWidgets import QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Advice
from meldhulp.ui.widgets import Text, column

_LONGEST_SHOWN = 240


class LinePane(QWidget):
    def __init__(self, intake: Intake, margin: int) -> None:
        super().__init__()
        self._intake = intake
        self._line = ""
        self.line, self.state = Text(role="strong"), Text(role="small")
        column(self.line, self.state, spacing=2, margin=margin, parent=self)

    def show_advice(self, advice: Advice) -> None:
        if advice.line != self._line or not advice.line:
            self._line = advice.line
            # A non-breaking hyphen, or a line could end in a term's dash.
            shown = advice.line[:_LONGEST_SHOWN].replace("-", "\u2011")
            self.line.say(shown + "…" * (len(advice.line) > _LONGEST_SHOWN))
            self.state.say(
                f"Enter: kopieer voor {self._system}     Esc: volgende melding" if advice.line else "", "small"
            )

    def show_copied(self) -> None:
        self.state.say(f"✓ Gekopieerd: plak in {self._system}     Esc: volgende melding", "done")

    @property
    def _system(self) -> str:
        return self._intake.adviser.catalogue.content.profile.system
