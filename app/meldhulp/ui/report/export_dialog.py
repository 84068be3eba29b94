"""Which reports go to the KCCE, and whether box H goes with them."""

from PySide6.QtWidgets import QDialog, QWidget

from meldhulp.errors import UserError
from meldhulp.report.model import Report
from meldhulp.report.moments import parse_date
from meldhulp.report.output import BOX_H_WARNING, KINDS, export_reports, in_period
from meldhulp.ui.forms import Form, Line, Tick
from meldhulp.ui.output import ask_file
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import Text, button, column, confirm, fit_screen, row

_ABOUT = "Zonder huisnummer en handtekening. De indeling is die van meldhulp: het KCCE heeft ze niet goedgekeurd."


class ExportDialog(QDialog):
    def __init__(self, reports: list[Report], current: Report | None, parent: QWidget) -> None:
        super().__init__(parent)
        self._reports, self._current = reports, current
        self.form, self.outcome = Form(), Text()
        self.form.add("one", "", Tick("Alleen het geopende verslag"))
        self.form.add("first", "Van", Line("01-01-2027; leeg is vanaf het begin"))
        self.form.add("last", "Tot en met", Line("31-12-2027; leeg is tot nu"))
        self.form.add("box_h", "", Tick("Neem vak H mee"))
        self.form.inputs["one"].setEnabled(current is not None)
        buttons = row((button("&Exporteren…", self.export, True), 1), (button("Sluiten", self.reject, True), 1))
        column(self.form, Text(_ABOUT, "small"), self.outcome, buttons, spacing=10, margin=14, parent=self)
        self.setWindowTitle("Exporteren voor het KCCE")
        fit_screen(self, *map(Look.shared().pixels, (560, 300)))
        self.finished.connect(self.deleteLater)

    def export(self) -> None:
        chosen = self.form.value()
        try:
            first, last = days = [parse_date(chosen[name]) for name in ("first", "last")]
            if any(chosen[name].strip() and not day for name, day in zip(("first", "last"), days, strict=True)):
                raise UserError("Schrijf een datum zoals 31-12-2027.")
            reports = [self._current] if chosen["one"] and self._current else in_period(self._reports, first, last)
            if chosen["box_h"] and not confirm(self, f"{BOX_H_WARNING} Vak H meesturen?", "Meesturen"):
                return
            if path := ask_file(self, "Exporteren", "interventieverslagen", KINDS):
                self.outcome.say(export_reports(reports, path, chosen["box_h"]), "strong")
        except UserError as error:
            self.outcome.say(str(error), "warning")
