"""The list of reports and of incidents that lack one, beside the form. A draft saves itself."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import msgspec
from msgspec.structs import replace
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from meldhulp.errors import UserError
from meldhulp.journal.incident import Incident
from meldhulp.journal.opening import open_desk
from meldhulp.report.checks import check
from meldhulp.report.model import Report
from meldhulp.report.moments import belgian_text
from meldhulp.report.output import document
from meldhulp.report.store import ReportStore, from_incident, lacking_a_report
from meldhulp.report.tables import COUNTRY, incident_types
from meldhulp.storage import write_whole
from meldhulp.times import now
from meldhulp.ui.menus import add_action
from meldhulp.ui.output import ask_file
from meldhulp.ui.pdf import as_pdf
from meldhulp.ui.report.export_dialog import ExportDialog
from meldhulp.ui.report.form import ReportForm
from meldhulp.ui.table import Line, Table
from meldhulp.ui.widgets import Panel, Text, button_bar, card, column, confirm, fit_screen, row
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow

_SAVE_AFTER_MS = 400


class ReportWindow(QMainWindow):
    def __init__(self, owner: "IntakeWindow") -> None:
        super().__init__()
        self._workplace = Workplace(owner.workplace.home, COUNTRY)
        self._adviser = self._workplace.load_adviser()
        self.store = ReportStore(self._workplace.home, incident_types(self._adviser.catalogue))
        self.report: Report | None = None
        """As it is on screen."""
        self._unsaved = False
        self._reports: dict[str, Report] = {}
        self._lacking: dict[str, Incident] = {}
        self.list = Table("Verslagen", {"Verslag (Alt+↑↓)": 0, "Stand": 86}, self._line, owner.look, lines=2)
        self.form, self.state = ReportForm(self.store.types), Text()
        self._panel = Panel(self.form)
        self._saver = QTimer(self, singleShot=True, interval=_SAVE_AFTER_MS)
        self._saver.timeout.connect(lambda: self._guarded(self._save))
        self.form.edited.connect(self._edit)
        self.list.picked.connect(lambda key: self._guarded(lambda: self._open(key)))
        self.setCentralWidget(central := QWidget())
        body = row((card(self.list), 27), (self._panel, 73))
        column(self._build_menu(owner), body, self.state, spacing=6, margin=8, parent=central).setStretch(1, 1)
        self.setWindowTitle("Interventieverslagen")
        fit_screen(self, 1366, 768)
        self._show(None)

    def new(self) -> None:
        self._start(Report(zone=self._zone(), reported_date=belgian_text(now(), "%d-%m-%Y")))

    def toggle_final(self) -> None:
        report = replace(self._current(), final=not self._current().final)
        try:
            self.store.save(report)
        except UserError:
            self.to_next_problem()
            raise
        self._show(report)
        self._reload()

    def to_next_problem(self) -> None:
        problems = [one for one in check(self._current(), self.store.types) if one.blocking]
        fields = list(dict.fromkeys(self.form.field(one.field, one.cell) for one in problems))
        if fields:
            field = fields[(fields.index(here) + 1) % len(fields) if (here := self.focusWidget()) in fields else 0]
            field.setFocus(Qt.FocusReason.TabFocusReason)
            self._panel.scroll_area.ensureWidgetVisible(field, 0, 200)

    def save_pdf(self) -> None:
        report = self._current()
        if path := ask_file(self, "Verslag als PDF", "interventieverslag", {".pdf": "PDF"}):
            write_whole(path, as_pdf(document(report, self.store.types)))
            self.state.say(f"Het verslag staat in {path}.", "strong")

    def export(self) -> None:
        self._save()
        ExportDialog(self.store.all(), self.report, self).show()

    def delete(self) -> None:
        if (report := self._current()) and confirm(self, "Dit verslag verwijderen? Dit kan niet terug.", "Verwijderen"):
            self.store.delete(report)
            self._show(None)
            self._reload()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._guarded(self._read_journal)
        self._guarded(self._reload)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(
            self._guarded(self._save) or confirm(self, "Het verslag is niet opgeslagen. Toch sluiten?", "Sluiten")
        )

    def _build_menu(self, owner: "IntakeWindow") -> QWidget:
        menu, buttons = self.menuBar().addMenu("&Verslag"), []
        for text, keys, do in (
            ("Nieuw", "Ctrl+N", self.new),
            ("Naar wat ontbreekt", "F4", self.to_next_problem),
            ("Definitief, of weer ontwerp", "Ctrl+D", self.toggle_final),
            ("PDF…", "Ctrl+P", self.save_pdf),
            ("Voor het KCCE…", "Ctrl+S", self.export),
            ("Verwijderen…", "Ctrl+Shift+W", self.delete),
            ("Naar de melding", "F11", owner.come_forward),
        ):
            action = add_action(self, menu, text, keys, partial(self._guarded, do))
            buttons.append((f"{text}  {keys}", text, action.trigger))
        add_action(self, menu, "Volgende", "Alt+Down", lambda: self.list.step(1))
        add_action(self, menu, "Vorige", "Alt+Up", lambda: self.list.step(-1))
        return button_bar(buttons)

    def _current(self) -> Report:
        if not self.report:
            raise UserError("Kies eerst een verslag, of begin een nieuw met Ctrl+N.")
        return self.report

    def _open(self, key: str) -> None:
        """An incident's report is only stored once something is typed in it: browsing creates no records."""
        self._save()
        incident = self._lacking.get(key)
        self._show(
            from_incident(incident, self._adviser.region.units, self._zone()) if incident else self._reports[key]
        )

    def _start(self, report: Report) -> None:
        self._save()
        self.list.key = report.id
        self._show(report)
        self._reload()
        self.form.inputs["zone"].setFocus()

    def _show(self, report: Report | None) -> None:
        self._saver.stop()
        self._unsaved = False
        self.report = report
        self.form.setVisible(report is not None)
        self.form.setEnabled(bool(report and not report.final))
        if report:
            self.form.show_value(msgspec.to_builtins(report))
        self._show_checks()

    def _edit(self) -> None:
        self.report = msgspec.convert(msgspec.to_builtins(self._current()) | self.form.value(), Report)
        self._show_checks()
        if not self._saver.isActive():
            self._saver.start()
        self._unsaved = True

    def _save(self) -> None:
        if self.report and self._unsaved:
            self.store.save(self.report)
            self._unsaved = False
            self.list.key = self.report.id
            self._reload()

    def _show_checks(self) -> None:
        if not self.report:
            self.state.say("Elke oproep vraagt een verslag, ook zonder uitruk. Kies links, of begin met Ctrl+N.", "")
            return
        problems = check(self.report, self.store.types)
        self.form.show_problems(problems)
        blocking = [problem for problem in problems if problem.blocking]
        if blocking:
            self.state.say(
                f"Ontwerp, nog {len(blocking)} te doen. Vak {blocking[0].box}: {blocking[0].text}", "warning"
            )
        else:
            self.state.say("Definitief." if self.report.final else "Volledig. Ctrl+D maakt het definitief.", "strong")

    def _read_journal(self) -> None:
        if self._workplace.journal_path.exists():
            with (desk := open_desk(self._workplace, self._adviser)).journal:
                self._lacking = {incident.id: incident for incident in lacking_a_report(desk.board, [])}

    def _reload(self) -> None:
        self._reports = {report.id: report for report in self.store.all()}
        covered = {report.incident for report in self._reports.values()}
        self.list.show_keys([*(key for key in self._lacking if key not in covered), *self._reports])

    def _zone(self) -> str:
        return next((report.zone for report in self._reports.values() if report.zone), "")

    def _line(self, key: str) -> Line:
        if incident := self._lacking.get(key):
            what = f"{incident.label}  {incident.first_code}  {belgian_text(incident.time)}"
            return Line((f"{what}\n{incident.details.location}", "ontbreekt"), {1: "prompt"})
        report = self._reports[key]
        what = f"{report.main_type or report.reported_type}  {report.reported_date} {report.reported_time}".strip()
        return Line(
            (f"{what}\n{report.street} {report.municipality}", "definitief" if report.final else "ontwerp"),
            {1: "done" if report.final else ""},
        )

    def _guarded(self, do: Callable[[], object]) -> bool:
        try:
            do()
        except UserError as error:
            self.state.say(str(error), "urgent")
            return False
        return True
