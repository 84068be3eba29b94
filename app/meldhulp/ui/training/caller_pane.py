"""The line: what has been said, who is waiting, and what can be asked."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from meldhulp.journal.desk import EXERCISE
from meldhulp.training.run import YOU, Run
from meldhulp.training.scenario import QUESTIONS, Topic
from meldhulp.ui.widgets import OneLine, Panel, Pool, Text, button_bar, column, set_role

_LINES = 30


def exercise_banner(text: str = EXERCISE) -> OneLine:
    banner = OneLine("exercise")
    banner.setText(text)
    return banner


class CallerPane(Panel):
    def __init__(self, run: Run, ask: Callable[[Topic], None]) -> None:
        transcript = QWidget()
        super().__init__(transcript)
        self._run = run
        self._shown = -1
        self._lines = Pool(column(spacing=6, parent=transcript), lambda _: Text())
        self.state = Text()
        topics = [(f"{n % 10} {topic}", QUESTIONS[topic], partial(ask, topic)) for n, topic in enumerate(Topic, 1)]
        self.stack.setSpacing(6)
        self.stack.setContentsMargins(6, 3, 3, 6)
        for widget in (self.state, Text("Vraag door, met Alt en het cijfer", "heading"), button_bar(topics)):
            self.stack.addWidget(widget)
        bar = self.scroll_area.verticalScrollBar()
        bar.rangeChanged.connect(lambda _, end: bar.setValue(end))

    def refresh(self) -> None:
        run = self._run
        if len(run.timeline) != self._shown:
            self._shown, moments = len(run.timeline), run.timeline[-_LINES:]
            for line, moment in zip(self._lines.take(len(moments)), moments, strict=True):
                line.setText(f"{moment.who}: {moment.text}")
                set_role(line, "small" if moment.who == YOU else "strong" if moment is moments[-1] else "")
        if waiting := len(run.waiting):
            self.state.say(
                f"{waiting} {'lijn wacht' if waiting == 1 else 'lijnen wachten'}. Alt+L neemt op.", "warning"
            )
        elif run.is_over:
            self.state.say("Er komt niets meer. Alt+K geeft de nabespreking.", "done")
        else:
            how = "registreer en koppel" if run.scenario.outage else "Enter alarmeert"
            self.state.say(
                f"Aan de lijn: {run.current.call.caller}; {how}." if run.current else "Wacht op de volgende.", "small"
            )
