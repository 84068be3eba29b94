"""What the Gegevens menu does: importing, going back, and writing templates."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.errors import UserError
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.ui.import_dialog import ImportDialog

_KINDS = "Werkmappen en tekstbestanden (*.xlsx *.xls *.ods *.csv *.tsv *.txt *.json);;Alle bestanden (*)"


class DataMenu(QObject):
    changed = Signal(Adviser)
    noticed = Signal(str)

    def __init__(self, workplace: Workplace, window: QWidget) -> None:
        super().__init__(window)
        self.workplace = workplace
        self._window = window
        self._dialog: ImportDialog | None = None

    @property
    def dialog(self) -> "ImportDialog":
        if not self._dialog:
            from meldhulp.ui.import_dialog import ImportDialog  # With all the readers: not at every start.

            self._dialog = ImportDialog(self._window)
            self._dialog.imported.connect(self.changed)
            self._dialog.finished.connect(self._report_repairs)
        self._dialog.workplace = self.workplace
        return self._dialog

    def choose_file(self) -> None:
        if path := QFileDialog.getOpenFileName(self._window, "Bestand importeren", filter=_KINDS)[0]:
            self.dialog.import_file(Path(path))

    def write_templates(self) -> None:
        from meldhulp.templates import write_templates

        if folder := QFileDialog.getExistingDirectory(self._window, "Kies een lege map voor de sjablonen"):
            self._say(
                lambda: (
                    f"{len(write_templates(self.workplace.load_region(), Path(folder)))} sjablonen staan in {folder}."
                )
            )

    def wait(self) -> None:
        if self._dialog:
            self._dialog.reject()
            self._dialog.background.wait()

    def _say(self, work: Callable[[], str]) -> None:
        try:
            self.noticed.emit(work())
        except UserError as error:
            self.noticed.emit(str(error))

    def _report_repairs(self) -> None:
        for notice in self.workplace.take_notices():
            self.noticed.emit(notice)
