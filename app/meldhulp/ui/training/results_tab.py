"""Debriefs, each trainee's progress, and what the group confuses."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QFileDialog, QTextBrowser, QWidget

from meldhulp.journal.desk import EXERCISE
from meldhulp.storage import write_whole
from meldhulp.times import local_text
from meldhulp.training import debrief
from meldhulp.training.results import EXTENSION, Result, ResultStore, read_file
from meldhulp.ui.output import ask_file
from meldhulp.ui.pdf import as_pdf
from meldhulp.ui.table import Line, Table
from meldhulp.ui.theme import Look
from meldhulp.ui.training.chart import ProgressChart
from meldhulp.ui.widgets import Panel, Text, button, card, column, row


class MarkedBrowser(QTextBrowser):
    def createMimeDataFromSelection(self) -> QMimeData:
        data = QMimeData()
        data.setText(f"{EXERCISE}: {self.textCursor().selection().toPlainText()}")
        return data


class ResultsTab(QWidget):
    def __init__(self, store: ResultStore, look: Look, guarded: Callable[[Callable[[], str | None]], None]) -> None:
        super().__init__()
        self._store = store
        self._results: dict[str, Result] = {}
        self.list = Table("Uitslagen", {"Uitslag": 0, "Score": 64}, self._line, look, lines=2)
        self.debrief = MarkedBrowser(openLinks=False)
        self.debrief.setTabChangesFocus(True)
        self.debrief.setAccessibleName("Nabespreking")
        self.chart, self.whose, self.confusions = ProgressChart(look), Text(role="heading"), Text()
        self.list.picked.connect(self._show)
        buttons = row(
            *(
                (button(text, partial(guarded, do), True), 1)
                for text, do in (
                    ("Nabespreking als &PDF…", self._save_debrief),
                    ("Alles &exporteren…", self._export),
                    ("Uitslagen van elders &toevoegen…", self._merge),
                )
            )
        )
        side = Panel(self.whose, self.chart, Text("Het vaakst verward, in de hele groep", "heading"), self.confusions)
        column(row((card(self.list), 25), (self.debrief, 48), (side, 27)), buttons, spacing=6, parent=self).setStretch(
            0, 1
        )

    def refresh(self, show: str = "") -> None:
        results = self._store.all()
        self._results = {result.id: result for result in reversed(results)}
        self.list.show_keys(list(self._results))
        lines = [f"{times}× {given}, in plaats van {meant}" for (meant, given), times in debrief.confusions(results)]
        self.confusions.say("\n\n".join(lines) or "Nog niets.")
        if key := show or self.list.key or next(iter(self._results), ""):
            self.list.pick(key)

    def _show(self, key: str) -> None:
        result = self._results[key]
        self.debrief.setHtml(debrief.debrief(result).html)
        name, theirs = next(
            pair for pair in debrief.by_trainee(reversed(self._results.values())).items() if result in pair[1]
        )
        self.whose.setText(f"Voortgang van {name}; × is een kritieke fout")
        self.chart.show_results(theirs)

    def _line(self, key: str) -> Line:
        result = self._results[key]
        what = f"{result.title}\n{result.trainee}, {local_text(result.time, date=True, seconds=False)}"
        return Line((what, f"{result.score}{' ×' * bool(result.critical)}"), {1: "urgent" if result.critical else ""})

    def _save_debrief(self) -> str | None:
        if self.list.key and (path := ask_file(self, "Nabespreking", f"{EXERCISE} nabespreking", {".pdf": "PDF"})):
            write_whole(path, as_pdf(debrief.debrief(self._results[self.list.key])))
            return f"De nabespreking staat in {path}."
        return None

    def _export(self) -> str | None:
        if path := ask_file(self, "Uitslagen exporteren", f"{EXERCISE} uitslagen", debrief.KINDS):
            debrief.export_results(self._store.all(), path, as_pdf)
            return f"De uitslagen staan in {path}."
        return None

    def _merge(self) -> str:
        before = len(self._results)
        names = QFileDialog.getOpenFileNames(self, "Uitslagen toevoegen", filter=f"Uitslagen (*{EXTENSION})")[0]
        self._store.add([result for name in names for result in read_file(Path(name))])
        self.refresh()
        return f"Nieuwe uitslagen: {len(self._results) - before}."
