"""Progress and preview of an import. It is not modal: a call that comes in goes first."""

from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QProgressBar,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from meldhulp import importing
from meldhulp.advice.adviser import Adviser
from meldhulp.errors import UserError
from meldhulp.importing import Proposal
from meldhulp.text import dutch_number
from meldhulp.ui.background import Background
from meldhulp.ui.widgets import ENTER, Field, Text, column, fit_screen, tooltip
from meldhulp.workplace import Workplace

_OPEN_UP_TO = 12


class ImportDialog(QDialog):
    imported = Signal(Adviser)
    workplace: Workplace

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._proposal: Proposal | None = None
        self._committing = self._cancelled = False
        self._addresses = Path()
        self.municipalities = Field("Gemeenten", "Alle gemeenten")
        self.municipalities.own_keys = {*ENTER}
        self.background = Background(self)
        self.title, self.state = Text(role="title"), Text()
        self._progress = QProgressBar(minimum=0, maximum=0, textVisible=False)
        self.changes = QTreeWidget()
        self.changes.setHeaderHidden(True)
        self.changes.setUniformRowHeights(True)
        self.changes.header().setStretchLastSection(False)
        self.changes.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.changes.setAccessibleName("Wat er verandert")
        buttons = QDialogButtonBox()
        self.confirm = buttons.addButton("&Doorvoeren", QDialogButtonBox.ButtonRole.AcceptRole)
        self.cancel = buttons.addButton("Annuleren", QDialogButtonBox.ButtonRole.RejectRole)
        for button in (self.confirm, self.cancel):
            button.setAutoDefault(False)  # An Enter meant for a call must not change the catalogue.
        column(
            self.title,
            self.state,
            self.municipalities,
            self._progress,
            self.changes,
            buttons,
            spacing=8,
            margin=14,
            parent=self,
        )
        self.setWindowTitle("Importeren")
        fit_screen(self, 1150, 600)
        self.confirm.clicked.connect(self._commit)
        self.cancel.clicked.connect(self.reject)
        self.municipalities.returnPressed.connect(self._read_addresses)
        self.finished.connect(self._let_go)
        self.background.progressed.connect(self.state.setText)
        self.background.failed.connect(self._show_failure)

    def import_file(self, path: Path) -> None:
        if self.background.busy:
            self.raise_()
        elif importing.is_address_file(path):
            self._start(f"Import van {path.name}")
            self._addresses = path
            self._show_state(
                "Welke gemeenten? Zet er komma's tussen, of laat dit leeg voor alle. Enter leest het bestand."
            )
            self.municipalities.show()
            self.municipalities.setFocus()
        else:
            self._read(path)

    def restore_previous(self) -> None:
        self._propose("Terug naar de vorige catalogus", partial(importing.propose_previous, self.workplace))

    def restore_shipped(self) -> None:
        self._propose("Terug naar de meegeleverde catalogus", partial(importing.propose_shipped, self.workplace))

    def restore_region(self) -> None:
        self._propose("Terug naar de Oefenregio", partial(importing.propose_practice_region, self.workplace))

    def _read(self, path: Path, municipalities: Collection[str] = ()) -> None:
        work = partial(importing.propose_import, self.workplace, path, self._report, municipalities)
        self._propose(f"Import van {path.name}", work)

    def _read_addresses(self) -> None:
        self._read(self._addresses, [name.strip() for name in self.municipalities.text().split(",") if name.strip()])

    def _report(self, progress: str) -> None:
        """On the worker's thread. A million addresses need not be read to the end after Annuleren."""
        if self._cancelled:
            raise UserError("De import is afgebroken.")
        self.background.progressed.emit(progress)

    def _propose(self, title: str, work: Callable[[], Proposal]) -> None:
        if not self.background.busy:
            self._start(title)
            self._show_state("Bezig…", busy=True)
            self.background.run(work, self._show_proposal)

    def _start(self, title: str) -> None:
        self._let_go()
        self._cancelled = False
        self.title.setText(title)
        self.changes.clear()
        self.municipalities.hide()
        self.show()
        self.raise_()

    def _let_go(self) -> None:
        self._cancelled = True
        if self._proposal and not self._committing:
            self._proposal.discard()
            self._proposal = None

    def _show_proposal(self, proposal: Proposal) -> None:
        self._proposal = proposal
        if self._cancelled:
            self._let_go()
            return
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
            return Workplace(self.workplace.home).load_adviser().warm_up()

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
