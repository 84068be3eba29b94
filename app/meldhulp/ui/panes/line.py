"""The line for GMS, and whether it has been copied."""

from PySide6.QtWidgets import QApplication, QWidget

from meldhulp.advice.model import Advice
from meldhulp.ui.widgets import Text, column

_LONGEST_SHOWN = 240


class LinePane(QWidget):
    def __init__(self, margin: int = 0) -> None:
        super().__init__()
        self._line = ""
        self.line, self.state = Text(role="strong"), Text(role="small")
        column(self.line, self.state, spacing=2, margin=margin, parent=self)

    def show_advice(self, advice: Advice) -> None:
        if advice.line != self._line or not advice.line:
            self._line = advice.line
            # A non-breaking hyphen, or a line could end in a term's dash.
            shown = advice.line[:_LONGEST_SHOWN].replace("-", "\u2011")
            self.line.say(shown + "…" * (len(advice.line) > _LONGEST_SHOWN))
            self.state.say("Enter: kopieer voor GMS     Esc: volgende melding" if advice.line else "", "small")

    def copy(self) -> bool:
        if self._line:
            QApplication.clipboard().setText(self._line)
            self.state.say("✓ Gekopieerd: plak in het GMS-kladblok     Esc: volgende melding", "done")
        return bool(self._line)
