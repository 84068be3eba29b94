"""Progress and preview of an import. It is not modal: a call that comes in goes first."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QTreeWidget, QTreeWidgetItem, QWidget

from meldhulp.advice.adviser import Adviser
from meldhulp.text import dutch_number
from meldhulp.ui.background import Background
from meldhulp.ui.widgets import Text, column, tooltip
from meldhulp.workplace import Proposal, Workplace

_OPEN_UP_TO = 12


class ImportDialog(QDialog):
    imported = Signal(Adviser)

    def __init__(self, workplace: Workplace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workplace = workplace
        self._proposal: Proposal | None = None
        self._committing = False
        self.background = Background(self)
        self.title, self.state = Text(role="title"), Text()
        self._progress = QProgressBar(minimum=0, maximum=0, textVisible=False)
        self.changes = QTreeWidget()
        self.changes.setHeaderHidden(True)
        self.changes.setUniformRowHeights(True)
        self.changes.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.changes.setAccessibleName("Wat er verandert")
        buttons = QDialogButtonBox()
        self.confirm = buttons.addButton("&Doorvoeren", QDialogButtonBox.ButtonRole.AcceptRole)
        self.cancel = buttons.addButton("Annuleren", QDialogButtonBox.ButtonRole.RejectRole)
        for button in (self.confirm, self.cancel):
            button.setAutoDefault(False)  # An Enter meant for a call must not change the catalogue.
        column(self.title, self.state, self._progress, self.changes, buttons, spacing=8, margin=14, parent=self)
        self.setWindowTitle("Importeren")
        self.resize(900, 560)
        self.confirm.clicked.connect(self._commit)
        self.cancel.clicked.connect(self.reject)
        self.background.progressed.connect(self.state.setText)
        self.background.failed.connect(self._show_failure)

    def import_file(self, path: Path) -> None:
        progress = self.background.progressed.emit
        self.propose(f"Import van {path.name}", lambda: self._workplace.propose_import(path, progress))

    def propose(self, title: str, work: Callable[[], Proposal]) -> None:
        if not self.background.busy:
            self.title.setText(title)
            self.changes.clear()
            self._show_state("Bezig…", busy=True)
            self.background.run(work, self._show_proposal)
        self.show()
        self.raise_()

    def _show_proposal(self, proposal: Proposal) -> None:
        self._proposal = proposal
        for heading, lines in {**proposal.changes, "Opmerkingen": proposal.remarks}.items():
            if lines:
                section = QTreeWidgetItem(self.changes, [f"{heading} ({dutch_number(len(lines))})"])
                for line in lines:
                    QTreeWidgetItem(section, [line]).setToolTip(0, tooltip(line))
                section.setExpanded(len(lines) <= _OPEN_UP_TO)
        if proposal.commit:
            self._show_state("Dit gaat er veranderen. Doorvoeren: Alt+D. Annuleren: Esc.", can_confirm=True)
            self.changes.setFocus()
        else:
            self._show_state("Er verandert niets: dit is al in gebruik.")

    def _commit(self) -> None:
        commit = self._proposal.commit if self._proposal else None
        assert commit

        def work() -> Adviser:
            commit()
            return self._workplace.load_adviser()

        self._committing = True
        self._show_state("Doorvoeren…", busy=True)
        self.background.run(work, self._finish)

    def _finish(self, adviser: Adviser) -> None:
        self._committing = False
        self.imported.emit(adviser)
        self.accept()

    def _show_failure(self, message: str) -> None:
        unchanged = "" if self._committing else " Er is niets veranderd."
        self._committing = False
        self._show_state(message + unchanged, role="warning")

    def _show_state(self, text: str, role: str = "", busy: bool = False, can_confirm: bool = False) -> None:
        self.state.say(text, role)
        self._progress.setVisible(busy)
        self.confirm.setEnabled(can_confirm)
        self.cancel.setEnabled(not self._committing)
        self.cancel.setText("Annuleren" if busy or can_confirm else "Sluiten")
