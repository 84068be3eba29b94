"""Quick rounds: a digit picks an answer, or Enter gives the one that was typed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from meldhulp.training.drills import KINDS, Drill
from meldhulp.ui.widgets import ENTER, KeyRow, Panel, Pool, Text, button, column, row

_TITLES = ("&Classificatie", "&Prioriteit", "Parser&termen", "Stat&uscodes")


class DrillTab(QWidget):
    finished = Signal(object)

    def __init__(self, start: Callable[[str], None]) -> None:
        super().__init__()
        self.drill: Drill | None = None
        self.left, self.feedback = Text(role="small"), Text()
        self.question = Text("Kies een ronde. Wat fout gaat komt terug, nu en in de volgende ronde.", "said")
        self.typed = QLineEdit()
        self.typed.setAccessibleName("Antwoord")
        self.typed.hide()
        self.typed.returnPressed.connect(lambda: self._answer(self.typed.text()))
        choices = QWidget()
        self._rows = Pool(column(spacing=6, parent=choices), self._row)
        kinds = row(
            *((button(title, partial(start, kind), True), 1) for title, kind in zip(_TITLES, KINDS, strict=True))
        )
        column(kinds, Panel(self.left, self.question, choices, self.typed, self.feedback), spacing=6, parent=self)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def play(self, drill: Drill) -> None:
        self.drill = drill
        self.feedback.say("")
        self._show_card()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() in tuple("123456789") and not event.isAutoRepeat():
            self._choose(int(event.text()) - 1)
        elif event.key() in ENTER and isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        else:
            super().keyPressEvent(event)

    def _choose(self, index: int) -> None:
        if self.drill and index < len(self.drill.cards[0].choices):
            self._answer(self.drill.cards[0].choices[index])

    def _answer(self, given: str) -> None:
        if not (drill := self.drill):
            return
        card = drill.cards[0]
        if drill.answer(given):
            self.feedback.say("✓ De vorige was goed.", "done")
        else:
            self.feedback.say(
                f"De vorige was fout. {card.question} Het antwoord: {card.answer}. {card.rule}", "warning"
            )
        self._show_card()
        if not drill.cards:
            self.finished.emit(drill)

    def _show_card(self) -> None:
        card = self.drill.cards[0] if self.drill and self.drill.cards else None
        self.left.say(f"Nog {len(self.drill.cards)}" if self.drill and card else "")
        self.question.setText(card.question if card else "Klaar. Kies een volgende ronde.")
        choices = card.choices if card else ()
        for line, choice in zip(self._rows.take(len(choices)), choices, strict=True):
            line.text.setText(choice)
        self.typed.clear()
        self.typed.setVisible(bool(card and not choices))
        (self.typed if card and not choices else self).setFocus()
        if not card:
            self.drill = None

    def _row(self, index: int) -> KeyRow:
        line = KeyRow()
        line.key.setText(str(index + 1))
        line.clicked.connect(partial(self._choose, index))
        return line
