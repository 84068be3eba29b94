"""The ordinary window, with a caller beside it. It shares no draft and no journal with the real one."""

import shutil
import tempfile
import time
from datetime import timedelta
from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QFrame, QMenu

from meldhulp.advice.adviser import Adviser
from meldhulp.journal.desk import EXERCISE, Desk
from meldhulp.journal.store import Journal
from meldhulp.times import now
from meldhulp.training.run import Run
from meldhulp.training.scenario import QUESTIONS, Topic
from meldhulp.training.stage import Setup
from meldhulp.ui.fallback import Fallback
from meldhulp.ui.memory import Memory
from meldhulp.ui.menus import add_action
from meldhulp.ui.training.caller_pane import CallerPane, exercise_banner
from meldhulp.ui.widgets import button_bar, column, row
from meldhulp.ui.window import IntakeWindow
from meldhulp.workplace import Workplace

_TICK_MS = 200
_SPEEDS = (1, 2, 5)


class ExerciseFallback(Fallback):
    """Its journal lies in a folder of its own, which goes when the exercise ends."""

    def __init__(self, window: "ExerciseWindow") -> None:
        super().__init__(window)
        self._exercise = window
        self._start = now()
        self.folder = Path(tempfile.mkdtemp(prefix="oefening-", dir=window.workplace.home))

    def open_desk(self) -> Desk:
        window, run = self._exercise, self._exercise.run
        journal = Journal(self.folder / "oefening.db", f"{EXERCISE} {window.setup.group.casefold()}")
        name, clock = window.workplace.settings.desk_in_use, lambda: self._start + timedelta(seconds=run.elapsed)
        desk = Desk(journal, name, window.intake.adviser, run.scenario.country, clock)
        run.watch(desk)
        return desk

    def hub(self) -> str:
        return super().hub() if self._exercise.setup.group else ""


class ExerciseWindow(IntakeWindow):
    mark = EXERCISE
    finished = Signal()
    real_call = Signal()

    def __init__(self, workplace: Workplace, run: Run, adviser: Adviser, setup: Setup) -> None:
        self.run, self.setup = run, setup
        self.paused, self.speed = False, 1
        memory = Memory(workplace.home, read_only=True)
        memory.preferences = replace(
            memory.preferences, discipline=run.scenario.desk, compact=False, outage=run.scenario.outage
        )
        super().__init__(workplace, memory, adviser)
        self.caller = CallerPane(run, self._ask)
        self._dress()
        self._last_tick = time.monotonic()
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._ticker.timeout.connect(self._tick)
        self._ticker.start()
        self.copied.connect(self._submit)
        self.cleared.connect(self._leave_call)
        self._show_run()

    def make_fallback(self) -> Fallback:
        self._fallback = ExerciseFallback(self)
        return self._fallback

    def toggle_pause(self, paused: bool | None = None) -> None:
        self.paused = not self.paused if paused is None else paused
        self._show_run()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._ticker.isActive():
            self._ticker.stop()
            self.finished.emit()
            super().closeEvent(event)
            shutil.rmtree(self._fallback.folder, ignore_errors=True)

    def _dress(self) -> None:
        menu, buttons = QMenu("&Oefening", self.menuBar()), []
        self.menuBar().insertMenu(self.menuBar().actions()[-1], menu)
        asking = menu.addMenu("Vraag de melder")
        for index, topic in enumerate(Topic, 1):
            add_action(self, asking, QUESTIONS[topic], f"Alt+{index % 10}", partial(self._ask, topic))
        for text, keys, do in (
            ("Volgende lijn", "Alt+L", self._take_next),
            ("Geen uitruk", "Alt+G", partial(self._submit, turnout=False)),
            ("Dubbel", "Alt+D", partial(self._submit, duplicate=True)),
            ("Pauze", "Alt+P", self.toggle_pause),
            ("Sneller", "Alt+V", self._speed_up),
            ("Klaar", "Alt+K", self.close),
        ):
            add_action(self, menu, text, keys, do)
            buttons.append((f"{text}  {keys}", text, do))
        add_action(self, menu, "Echte melding: verlaat de oefening", "F11", self._leave_for_a_real_call)
        self.caller.stack.addWidget(bar := button_bar(buttons))
        bar.setHidden(self.look.is_large)  # The caller's words need the room, and the menu has these too.
        self.frame.setParent(None)
        self.setCentralWidget(outer := QFrame())
        outer.setProperty("role", "exercise")
        self.banner = exercise_banner()
        column(self.banner, row((self.caller, 24), (self.frame, 76)), spacing=0, parent=outer).setStretch(1, 1)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setAcceptDrops(False)

    def _tick(self) -> None:
        passed, self._last_tick = time.monotonic() - self._last_tick, time.monotonic()
        if not self.paused:
            self.run.advance(passed, self.speed)
        self._show_run()

    def _ask(self, topic: Topic) -> None:
        if not self.paused:
            self.run.ask(topic)
        self._show_run()

    def _submit(self, turnout: bool = True, duplicate: bool = False) -> None:
        self.run.submit(self.intake.advice, turnout, duplicate)
        self._show_run()

    def _take_next(self) -> None:
        self.run.take_next()
        self._show_run()

    def _leave_call(self) -> None:
        self.run.leave_call()
        self._show_run()

    def _speed_up(self) -> None:
        self.speed = _SPEEDS[(_SPEEDS.index(self.speed) + 1) % len(_SPEEDS)]
        self._show_run()

    def _leave_for_a_real_call(self) -> None:
        self.toggle_pause(True)
        self.showMinimized()
        self.real_call.emit()

    def _show_run(self) -> None:
        minutes, seconds = divmod(int(self.run.elapsed), 60)
        state = "PAUZE (Alt+P)" if self.paused else f"{self.speed}× zo snel" * (self.speed > 1)
        facts = (
            EXERCISE,
            "examen" * self.setup.exam,
            self.run.scenario.title,
            f"{minutes}:{seconds:02}",
            state,
            "F11: echte melding",
        )
        self.banner.say("   |   ".join(filter(None, facts)))
        self.caller.refresh()
