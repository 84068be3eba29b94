"""The box that everything is typed in, and the line of help under it."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent

from meldhulp.advice.intake import Intake
from meldhulp.advice.wording import doubt_text
from meldhulp.errors import TextTooLongError
from meldhulp.ui.widgets import Field, OneLine, set_role

_STEPS: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class SearchBox(Field):
    stepped = Signal(int)
    """An arrow key, to move through the results."""
    location_wanted = Signal()
    tabbed = Signal()

    def __init__(self, intake: Intake) -> None:
        super().__init__("Melding", "Typ wat de melder zegt, of een parserterm zoals -brand woning")
        self._intake = intake
        self._completions: list[str] = []
        self._completing_from = 0
        self.hint = OneLine()
        self.setProperty("role", "search")
        self.textEdited.connect(self.enter_text)
        self.cursorPositionChanged.connect(self._show_hint)

    def refresh(self) -> None:
        if self.text() != self._intake.call.text:
            self.setText(self._intake.call.text)
        self._show_hint()

    def say(self, text: str, role: str = "muted") -> None:
        """Until the next change."""
        self.hint.setText(text)
        set_role(self.hint, role)

    def enter_text(self, text: str) -> None:
        try:
            self._intake.type(text)
        except TextTooLongError as error:
            self.refresh()
            self.say(f"{error} Er is niets overgenomen.", "warning")

    def event(self, event: QEvent) -> bool:
        is_tab = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Tab
        if is_tab and self._completions:
            self.setSelection(self._completing_from, self.cursorPosition() - self._completing_from)
            self.insert(self._completions[0] + " ")
        elif is_tab:
            self.tabbed.emit()
        return is_tab or super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.stepped.emit(_STEPS[event.key()])
        elif event.text() == "=" and not self._before_cursor()[-1:].strip():
            self.location_wanted.emit()
        else:
            super().keyPressEvent(event)

    def _before_cursor(self) -> str:
        # Qt counts the cursor in UTF-16 units, and an emoji is two of those.
        return self.text().encode("utf-16-le", "replace")[: 2 * self.cursorPosition()].decode("utf-16-le", "replace")

    def _show_hint(self) -> None:
        before = self._before_cursor()
        start, self._completions = self._intake.adviser.terms.completions(before)
        self._completing_from = len(before[:start].encode("utf-16-le")) // 2
        doubts = [
            doubt
            for doubt in self._intake.advice.unknown_terms
            if doubt.problem or not (self._completions and before.startswith(doubt.text, start))
        ]
        if doubts:
            self.say("  ".join(map(doubt_text, doubts[:3])), "warning")
        elif self._completions:
            self.say("Tab:  " + "     ".join(self._completions))
        else:
            self.say("")
