"""What the menus Gegevens and Extra do. Their windows are loaded when first used, not at every start."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.ui.background import Background
from meldhulp.ui.widgets import bring_forward
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.ui.import_dialog import ImportDialog
    from meldhulp.ui.window import IntakeWindow

_EXTENSIONS = "*.xlsx *.xls *.ods *.csv *.tsv *.txt *.json *.toml *.journaal *.uitslagen *.meldhulp"
_KINDS = f"Importbestanden ({_EXTENSIONS});;Alle bestanden (*)"


class DataMenu:
    def __init__(self, window: "IntakeWindow") -> None:
        self._window = window
        self._dialog: ImportDialog | None = None
        self._background = Background(window)
        self._background.failed.connect(lambda message: window.notices.add(message))
        self.others: dict[object, QWidget] = {}

    @property
    def dialog(self) -> "ImportDialog":
        if not self._dialog:
            from meldhulp.ui.import_dialog import ImportDialog

            self._dialog = ImportDialog(self._window)
            self._dialog.imported.connect(self._use)
            self._dialog.finished.connect(self._window.show_notices)
        self._dialog.workplace = self._window.workplace
        return self._dialog

    def choose_file(self) -> None:
        if path := QFileDialog.getOpenFileName(self._window, "Bestand importeren", filter=_KINDS)[0]:
            self.dialog.import_file(Path(path))

    def write_templates(self) -> None:
        from meldhulp.importing.templates import write_templates

        window = self._window
        if folder := QFileDialog.getExistingDirectory(window, "Kies een lege map voor de sjablonen"):
            region = window.intake.adviser.region
            window.guarded(
                lambda: window.notices.add(f"{len(write_templates(region, Path(folder)))} sjablonen staan in {folder}.")
            )

    def save_setup(self) -> None:
        from meldhulp.desk_setup import EXTENSION, write_setup
        from meldhulp.ui.output import ask_file

        window = self._window
        if path := ask_file(window, "Inrichting voor andere tafels", "inrichting", {EXTENSION: "Inrichting"}):
            self._background.run(
                lambda: write_setup(window.workplace.home, path),
                lambda _: window.notices.add(f"De inrichting staat in {path}. Importeer dat bestand op elke tafel."),
            )

    def edit_settings(self) -> None:
        from meldhulp.ui.settings_dialog import SettingsDialog

        dialog = SettingsDialog(self._window.workplace, self._window)
        dialog.saved.connect(
            lambda: self._window.guarded(lambda: self._use(Workplace(self._window.workplace.home).load_adviser()))
        )
        dialog.show()

    def open_training(self) -> None:
        from meldhulp.ui.training.centre import TrainingCentre

        self._open(TrainingCentre)

    def open_reports(self) -> None:
        from meldhulp.ui.report.window import ReportWindow

        self._open(ReportWindow)

    def _open(self, kind: Callable[["IntakeWindow"], QWidget]) -> None:
        """One of each. It has no parent, so that the intake window can come in front of it."""

        def show() -> None:
            self.others[kind] = self.others.get(kind) or kind(self._window)
            bring_forward(self.others[kind])

        self._window.guarded(show)

    def close(self) -> None:
        for other in self.others.values():
            other.close()
        if self._dialog:
            self._dialog.reject()
            self._dialog.background.wait()

    def _use(self, adviser: Adviser) -> None:
        """With other settings the fallback starts afresh, since its desk or its hub may be another."""
        window = self._window
        workplace = Workplace(window.workplace.home)
        restart = window.outage is not None and workplace.settings != window.workplace.settings
        if restart:
            window.fallback.shut_down()
        window.workplace = workplace
        window.use(adviser)
        if restart:
            window.fallback.enter()
            window.arrange()
