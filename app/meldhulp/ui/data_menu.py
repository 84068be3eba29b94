"""What the Gegevens menu does. Its dialogs are loaded when first used, not at every start."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog

from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.ui.import_dialog import ImportDialog
    from meldhulp.ui.window import IntakeWindow

_KINDS = "Importbestanden (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.json *.journaal *.meldhulp);;Alle bestanden (*)"


class DataMenu:
    def __init__(self, window: "IntakeWindow") -> None:
        self._window = window
        self._dialog: ImportDialog | None = None

    @property
    def dialog(self) -> "ImportDialog":
        if not self._dialog:
            from meldhulp.ui.import_dialog import ImportDialog

            self._dialog = ImportDialog(self._window)
            self._dialog.imported.connect(self._window.use)
            self._dialog.finished.connect(self._window.show_notices)
        self._dialog.workplace = self._window.workplace
        return self._dialog

    def choose_file(self) -> None:
        if path := QFileDialog.getOpenFileName(self._window, "Bestand importeren", filter=_KINDS)[0]:
            self.dialog.import_file(Path(path))

    def write_templates(self) -> None:
        from meldhulp.templates import write_templates

        window = self._window
        if folder := QFileDialog.getExistingDirectory(window, "Kies een lege map voor de sjablonen"):
            region = window.intake.adviser.region
            window.guarded(
                lambda: window.notices.add(f"{len(write_templates(region, Path(folder)))} sjablonen staan in {folder}.")
            )

    def edit_settings(self) -> None:
        from meldhulp.ui.settings_dialog import SettingsDialog

        dialog = SettingsDialog(self._window.workplace, self._window)
        dialog.saved.connect(lambda: self._window.guarded(self._reload))
        dialog.show()

    def wait(self) -> None:
        if self._dialog:
            self._dialog.reject()
            self._dialog.background.wait()

    def _reload(self) -> None:
        window, in_outage = self._window, self._window.outage
        workplace = Workplace(window.workplace.home)
        adviser = workplace.load_adviser()
        window.fallback.shut_down()
        window.workplace = workplace
        window.use(adviser)
        if in_outage:
            window.fallback.enter()
        window.arrange()
