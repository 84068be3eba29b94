"""Writing a scenario, with its problems and its preview beside it."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QTabBar, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.errors import UserError
from meldhulp.training import authoring, library, validation
from meldhulp.training.scenario import Incoming, Scenario
from meldhulp.ui.training import editor_form
from meldhulp.ui.training.caller_pane import exercise_banner
from meldhulp.ui.widgets import Panel, Text, button, column, confirm, fit_screen, no_mnemonic, row


class ScenarioEditor(QDialog):
    saved = Signal(str)

    def __init__(self, home: Path, name: str, scenario: Scenario, adviser: Adviser, parent: QWidget) -> None:
        """`name` is the file's; a new scenario has none yet."""
        super().__init__(parent)
        self._home, self._name, self._country, self._adviser = home, name, scenario.country, adviser
        self._calls = [editor_form.call_values(call) for call in scenario.calls]
        self._changed = False
        self.general, self.call = editor_form.scenario_form(), editor_form.call_form(adviser.catalogue)
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.tabs.setAccessibleName("Meldingen")
        self.problems, self.preview = Text(role="warning"), Text()
        self.general.show_value(editor_form.scenario_values(scenario))
        for _ in self._calls:
            self.tabs.addTab("")
        self.tabs.currentChanged.connect(self._show_call)
        self.general.edited.connect(self._edit)
        self.call.edited.connect(self._edit)
        calls = QWidget()
        tools = row(
            (self.tabs, 1),
            (button("Melding &erbij", self._add_call, True), 0),
            (button("&Weg", self._remove_call, True), 0),
        )
        column(tools, Panel(self.call), parent=calls)
        body = row((calls, 60), (Panel(self.general, Text("Voorbeeld", "box"), self.problems, self.preview), 40))
        buttons = row((Text(), 1), (button("&Opslaan", self.save, True), 0), (button("Sluiten", self.reject, True), 0))
        column(exercise_banner("OEFENING maken"), body, buttons, spacing=6, margin=8, parent=self).setStretch(1, 1)
        self.setWindowTitle("Oefening maken")
        self.finished.connect(self.deleteLater)
        fit_screen(self, 1300, 740)
        self._show_call()
        self.general.inputs["titel"].setFocus()

    def save(self) -> None:
        """One that is not finished can be saved; it cannot be played."""
        try:
            scenario = self._scenario()
            if not scenario.title.strip():
                raise UserError("De titel ontbreekt.")
            self._name = self._name or library.free_name(self._home, scenario.title)
            library.save_scenario(self._home, self._name, scenario)
        except UserError as error:
            self.problems.say(f"Niet opgeslagen. {error}")
        else:
            self.saved.emit(self._name)
            self.accept()

    def reject(self) -> None:
        if not self._changed or confirm(self, "Sluiten zonder op te slaan?", "Sluiten"):
            super().reject()

    def _scenario(self) -> Scenario:
        return editor_form.to_scenario(self.general.value(), self._calls, self._country)

    def _edit(self) -> None:
        self._changed = True
        self._calls[self.tabs.currentIndex()] = self.call.value()
        self._check()

    def _show_call(self) -> None:
        self.call.show_value(self._calls[self.tabs.currentIndex()])
        self._check()

    def _add_call(self) -> None:
        taken, last = {call["id"] for call in self._calls}, self._calls[-1]["na"]
        name = next(name for name in (*"abcdefghijklmnopqrstuvwxyz", str(len(taken))) if name not in taken)
        self._calls.append(
            editor_form.call_values(Incoming(id=name, at=int(last) + 60 if last.isdecimal() else 0, openings=()))
        )
        self.tabs.setCurrentIndex(self.tabs.addTab(""))
        self._edit()

    def _remove_call(self) -> None:
        if len(self._calls) > 1 and confirm(self, "Deze melding weghalen?", "Weghalen"):
            del self._calls[self.tabs.currentIndex()]
            self.tabs.removeTab(self.tabs.currentIndex())
            self._show_call()
            self._edit()

    def _check(self) -> None:
        for index, call in enumerate(self._calls):
            self.tabs.setTabText(index, no_mnemonic(f"Melding {call['id'][:10]}"))
        try:
            scenario = self._scenario()
        except UserError as error:
            self.problems.say(str(error))
            return
        problems = validation.problems(scenario, self._adviser)
        self.problems.say("\n".join(problems + validation.outdated(scenario, self._adviser)))
        self.preview.say("" if problems else "\n".join(authoring.preview(scenario, self._adviser)))
