"""Where exercises start and end: scenarios, quick rounds and results."""

import re
import secrets
from collections.abc import Callable
from functools import cache, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QShortcut
from PySide6.QtWidgets import QFrame, QTabWidget, QWidget

from meldhulp.errors import UserError
from meldhulp.journal.opening import open_desk
from meldhulp.times import local_text
from meldhulp.training import authoring, validation
from meldhulp.training.drills import Drill
from meldhulp.training.library import delete_scenario, is_own, read_library
from meldhulp.training.results import Result, ResultStore
from meldhulp.training.scenario import Scenario
from meldhulp.training.stage import Setup, Stage
from meldhulp.ui.forms import Form, Line, Tick
from meldhulp.ui.table import Line as TableLine
from meldhulp.ui.table import Table
from meldhulp.ui.training.caller_pane import exercise_banner
from meldhulp.ui.training.drill_tab import DrillTab
from meldhulp.ui.training.editor import ScenarioEditor
from meldhulp.ui.training.exercise_window import ExerciseWindow
from meldhulp.ui.training.results_tab import ResultsTab
from meldhulp.ui.widgets import (
    ENTER,
    Panel,
    Text,
    bring_forward,
    button,
    card,
    column,
    confirm,
    fit_screen,
    no_mnemonic,
    popup,
    row,
)

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow

_RECENT_INCIDENTS = 25


class TrainingCentre(QFrame):
    def __init__(self, owner: "IntakeWindow") -> None:
        super().__init__()
        self._owner, self._home = owner, owner.workplace.home
        self._stage = cache(partial(Stage, self._home))
        self._store = ResultStore(self._home)
        self._scenarios: dict[str, Scenario] = {}
        self.exercise: ExerciseWindow | None = None
        self.state, self.about = Text(), Text()
        self.trainee = Line("Je naam, voor de voortgang")
        self.trainee.setAccessibleName("Cursist")
        self.list = Table("Scenario's", {"Niveau": 64, "Scenario": 0, "Soort": 150}, self._line, owner.look)
        self.options = Form()
        self.drills = DrillTab(lambda kind: self._guarded(partial(self._start_drill, kind)))
        self.results = ResultsTab(self._store, owner.look, self._guarded)
        self.tabs = QTabWidget()
        self._lay_out()
        self.list.picked.connect(lambda _: self._guarded(self._describe))
        self.list.doubleClicked.connect(lambda: self._guarded(self.start))
        self.drills.finished.connect(lambda drill: self._guarded(lambda: self._keep(drill.result(self._name()))))
        QShortcut("F11", self).activated.connect(self._to_real_call)
        self._guarded(self._reload)
        self._guarded(self.results.refresh)
        self.list.setFocus()

    def start(self) -> None:
        if self.exercise:
            bring_forward(self.exercise)
            return
        name, chosen = self.list.key, self.options.value()
        scenario, typed = self._scenarios[name], chosen["seed"].strip()
        if typed and not (typed.isdecimal() and len(typed) < 10):
            raise UserError("De variant is een getal; laat het veld leeg voor een nieuwe.")
        if chosen["group"].strip() and not (scenario.outage and self._owner.workplace.settings.hub_in_use):
            raise UserError("Samen oefenen kan alleen met een hub, in een scenario waarin GMS is uitgevallen.")
        if not (
            seat := re.fullmatch(r"([1-9][0-9]?) ?(?:/|van) ?([1-9][0-9]?)", chosen["seat"].strip() or "1/1")
        ) or int(seat[1]) > int(seat[2]):
            raise UserError("Schrijf de plek zoals 2/3: de tweede van drie tafels.")
        seed = int(typed) if typed else secrets.randbelow(9999) + 1
        setup = Setup(
            trainee=self._name(),
            seed=seed,
            exam=chosen["exam"],
            own_region=chosen["own"],
            group=chosen["group"].strip(),
            seat=int(seat[1]),
            seats=int(seat[2]),
        )
        stage = self._stage(scenario.country)
        run, adviser = stage.start(scenario, setup)
        self.exercise = ExerciseWindow(stage.workplace, run, adviser, setup)
        self.exercise.real_call.connect(self._to_real_call)
        self.exercise.finished.connect(
            lambda: self._guarded(lambda: self._finish(stage.result(name, run, setup), bool(run.answers)))
        )
        self.exercise.come_forward()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.exercise:
            self.exercise.close()
        self._stage.cache_clear()  # The next opening sees the imports made meanwhile.
        super().closeEvent(event)

    def _lay_out(self) -> None:
        options = self.options
        options.add("exam", "", Tick("Examen: zonder advies"))
        options.add("own", "", Tick("In de eigen regio, als dat kan"))
        options.add("seed", "Variant", Line("Hetzelfde getal speelt dezelfde variant"))
        options.add("group", "Klas", Line("Dezelfde naam deelt het journaal via de hub"))
        options.add("seat", "Plek", Line("Bijvoorbeeld 2/3: de meldingen gaan over drie tafels"))
        actions: list[tuple[str, Callable[[], None]]] = [
            ("&Start (Enter)", self.start),
            ("&Bewerken…", lambda: self._edit(self.list.key, self._scenarios[self.list.key])),
            ("&Nieuw…", lambda: self._edit("", authoring.blank(self._owner.workplace.country))),
            ("Uit het &journaal…", self._offer_incidents),
            ("Eigen scenario ver&wijderen…", self._delete),
        ]
        buttons = [button(text, partial(self._guarded, do), True) for text, do in actions]
        scenarios = QWidget()
        scenarios.setLayout(row((card(self.list), 58), (Panel(self.about, options, *buttons), 42)))
        for holder in (self.list, options, self.trainee):
            for key in ENTER:
                start = QShortcut(key, holder, context=Qt.ShortcutContext.WidgetWithChildrenShortcut)
                start.activated.connect(lambda: self._guarded(self.start))
        for page, title in ((scenarios, "Scen&ario's"), (self.drills, "&Flitsrondes"), (self.results, "U&itslagen")):
            self.tabs.addTab(page, title)
        label = Text("Cu&rsist", wrap=False)
        label.setBuddy(self.trainee)
        inner = column(row((label, 0), (self.trainee, 1), (self.state, 3)), self.tabs, spacing=6, margin=8)
        inner.setStretch(1, 1)
        self.setProperty("role", "exercise")
        column(exercise_banner("OEFENING   |   F11: echte melding"), inner, spacing=0, parent=self).setStretch(1, 1)
        self.setWindowTitle("OEFENING meldhulp: oefenen")
        fit_screen(self, 1366, 768)

    def _name(self) -> str:
        return self.trainee.text().strip() or "Naamloos"

    def _reload(self, pick: str = "") -> str:
        self._scenarios, problems = read_library(self._home)
        self.list.show_keys(list(self._scenarios))
        self.list.pick(pick or next(iter(self._scenarios)))
        return " ".join(problems)

    def _line(self, key: str) -> TableLine:
        one = self._scenarios[key]
        return TableLine(
            (str(one.level), one.title, ("België" if one.country != "nl" else one.desk) + ", storing" * one.outage),
            {2: "muted"},
        )

    def _describe(self) -> None:
        """Not its goal, which would give the answer away."""
        scenario = self._scenarios[self.list.key]
        adviser, calls = self._stage(scenario.country).practice, scenario.calls
        minutes = max((one.at for one in calls), default=0) // 60 + 2
        length = f"Ongeveer {minutes} minuten."
        self.about.say(
            "\n".join(
                (
                    scenario.title,
                    length,
                    *validation.problems(scenario, adviser),
                    *["Noemt een vervallen code; Bewerken toont welke."] * bool(validation.outdated(scenario, adviser)),
                )
            )
        )

    def _finish(self, result: Result, answered: bool) -> str:
        self.exercise = None
        if answered:
            self._keep(result)
        if self.isVisible():
            bring_forward(self)
        return "" if answered else "Je hebt geen melding afgehandeld, dus er is geen uitslag."

    def _keep(self, result: Result) -> None:
        self._store.add([result])
        self.results.refresh(result.id)
        self.tabs.setCurrentWidget(self.results)
        self.results.debrief.setFocus()

    def _start_drill(self, kind: str) -> None:
        earlier = [one for one in self._store.all() if one.trainee.casefold() == self._name().casefold()]
        drill = Drill(kind, self._owner.intake.adviser, self._owner.discipline, secrets.randbelow(9999) + 1, earlier)
        if not drill.cards:
            raise UserError("Dit profiel heeft daar geen vragen over.")
        self.drills.play(drill)

    def _edit(self, name: str, scenario: Scenario) -> None:
        editor = ScenarioEditor(self._home, name, scenario, self._stage(scenario.country).practice, self)
        editor.saved.connect(lambda saved: self._guarded(partial(self._reload, saved)))
        QShortcut("F11", editor).activated.connect(self._to_real_call)
        editor.show()

    def _delete(self) -> None:
        if not is_own(self._home, self.list.key):
            raise UserError("Een meegeleverd scenario kun je niet verwijderen.")
        if confirm(self, f"‘{self._scenarios[self.list.key].title}’ verwijderen?", "Verwijderen"):
            delete_scenario(self._home, self.list.key)
            self._reload()

    def _offer_incidents(self) -> None:
        workplace, incidents = self._owner.workplace, []
        if workplace.journal_path.exists():
            with (desk := open_desk(workplace, self._owner.intake.adviser)).journal:
                incidents = list(desk.board.incidents())[::-1][:_RECENT_INCIDENTS]
        if not incidents:
            raise UserError("Het journaal heeft nog geen incidenten.")
        titles = (
            no_mnemonic(f"{one.label}  {local_text(one.time, date=True, seconds=False)}  {one.title}")
            for one in incidents
        )
        popup(
            self.about,
            [
                (text, partial(self._edit, "", authoring.from_incident(one.assessment)))
                for text, one in zip(titles, incidents, strict=True)
            ],
        )

    def _to_real_call(self) -> None:
        if self.exercise:
            self.exercise.toggle_pause(True)
            self.state.say("Er staat een oefening op pauze. Start brengt je daarheen terug.", "warning")
        self.showMinimized()
        self._owner.come_forward()

    def _guarded(self, do: Callable[[], str | None]) -> None:
        try:
            self.state.say(do() or " ", "strong")
        except UserError as error:
            self.state.say(str(error), "warning")
