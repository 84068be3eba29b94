"""The desk's settings."""

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from meldhulp.errors import UserError
from meldhulp.settings import COUNTRIES, MOST_DAYS, save_settings
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import Text, column, fit_screen
from meldhulp.workplace import Workplace

_ADVICE = (
    "Elke tafel heeft een eigen naam: die staat voor elk incidentnummer. De bewaartermijn telt vanaf het afvinken in "
    "GMS. Het wachtwoord van de hub hoort in het pgpass-bestand. MELDHULP_DESK en MELDHULP_HUB gaan voor."
)


class SettingsDialog(QDialog):
    saved = Signal()

    def __init__(self, workplace: Workplace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workplace = workplace
        settings = workplace.settings
        self.desk, self.hub = QLineEdit(settings.desk), QLineEdit(settings.hub)
        self.hub.setPlaceholderText("postgresql://gebruiker@server/database")
        self.country = QComboBox()
        for key, name in COUNTRIES.items():
            self.country.addItem(name, key)
        self.country.setCurrentIndex(self.country.findData(settings.country))
        self.retention = QSpinBox(minimum=0, maximum=MOST_DAYS, value=settings.retention_days, suffix=" dagen")
        self.problem = Text(role="warning")
        form = QFormLayout()
        form.addRow("&Tafel", self.desk)
        form.addRow("&Profiel", self.country)
        form.addRow("&Bewaartermijn", self.retention)
        form.addRow("&Hub", self.hub)
        buttons = QDialogButtonBox()
        buttons.addButton("Opslaan", QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.addButton("Annuleren", QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self._save)
        buttons.rejected.connect(self.reject)
        column(form, Text(_ADVICE, "small"), self.problem, buttons, spacing=10, margin=14, parent=self)
        self.setWindowTitle("Instellingen van deze tafel")
        fit_screen(self, *map(Look.shared().pixels, (640, 320)))
        self.finished.connect(self.deleteLater)

    def _save(self) -> None:
        settings = replace(
            self._workplace.settings,
            desk=self.desk.text().strip(),
            country=self.country.currentData(),
            retention_days=self.retention.value(),
            hub=self.hub.text().strip(),
        )
        try:
            save_settings(self._workplace.home, settings)
        except UserError as error:
            self.problem.say(str(error))
        else:
            self.saved.emit()
            self.accept()
