"""The location field, and the list of what its text may be."""

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from meldhulp.advice.intake import Intake
from meldhulp.region.address_book import Match
from meldhulp.region.locator import Options
from meldhulp.ui.widgets import ENTER, Field

_ROWS_SHOWN = 9
_LONGEST = 200
_STEPS: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class OptionList(QTreeWidget):
    """Drawn over the panes rather than as a popup, which would take the keyboard from the window's shortcuts."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setProperty("role", "options")
        self.setAccessibleName("Gevonden locaties")
        self.setColumnCount(3)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hide()

    def show_options(self, options: Options, free_text: str, under: QWidget) -> None:
        """Among equals none is highlighted, so that Enter cannot pick one unseen."""
        self.clear()
        self.addTopLevelItems([QTreeWidgetItem(_cells(match)) for match in options.matches])
        self.addTopLevelItem(QTreeWidgetItem([free_text, "vrije locatie", ""]))
        if not options.matches or (options.tied == 1 and options.matches[0].is_likely):
            self.setCurrentIndex(self.model().index(0, 0))
        parent = self.parentWidget()
        assert parent
        corner = under.mapTo(parent, QPoint(under.width(), under.height()))
        width = under.width()
        height = min(self.topLevelItemCount(), _ROWS_SHOWN) * self.sizeHintForRow(0) + 2 * self.frameWidth()
        self.setGeometry(corner.x() - width, corner.y() + 2, width, height)
        for index, share in enumerate((0.5, 0.33)):
            self.setColumnWidth(index, round(share * width))
        self.show()
        self.raise_()

    def step(self, by: int) -> None:
        self.setCurrentIndex(
            self.model().index((max(self.currentIndex().row(), -by) + by) % self.topLevelItemCount(), 0)
        )


class LocationBox(Field):
    done = Signal(bool)
    """The keyboard can leave: on to the next field after Tab, or else back to the call."""
    explained = Signal(str)

    def __init__(self, intake: Intake, overlay_on: QWidget) -> None:
        super().__init__("Locatie", "Locatie (F3 of =)")
        self._intake = intake
        self._matches: tuple[Match, ...] = ()
        self.options = OptionList(overlay_on)
        self.own_keys = {*ENTER, Qt.Key.Key_Escape}
        self.setProperty("role", "location")
        self.setMaxLength(_LONGEST)
        self.textEdited.connect(self._edit)
        self.options.clicked.connect(lambda: self._confirm())

    def refresh(self) -> None:
        if self.text() != self._intake.call.location:
            self.setText(self._intake.call.location)
            self.setCursorPosition(len(self.text()) if self.hasFocus() else 0)
            self.options.hide()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Tab:
            self._confirm(by_tab=True)
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER:
            self._confirm()
        elif event.key() == Qt.Key.Key_Escape:
            self.done.emit(False)
            self.explained.emit("Terug bij de melding. Nog eens Esc begint de volgende.")
        elif event.key() in _STEPS and self.options.isVisible():
            self.options.step(_STEPS[event.key()])
        elif event.key() in _STEPS:
            self._offer()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.deselect()  # Or the next key would replace the address.
        if not self._intake.call.address:
            self._offer()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.options.hide()

    def _edit(self, text: str) -> None:
        self._intake.type_location(text)
        self._offer()

    def _offer(self) -> None:
        text = self.text().strip()
        options = self._intake.adviser.region.locator.find(text)
        self._matches = options.matches
        if text:
            self.options.show_options(options, text, self)
            if not self.options.currentIndex().isValid():
                self.explained.emit(
                    "Kies een locatie met ↓ en Enter. Alleen Enter laat je tekst staan als vrije locatie."
                )
        else:
            self.options.hide()

    def _confirm(self, by_tab: bool = False) -> None:
        row = self.options.currentIndex().row() if self.options.isVisible() else -1
        if 0 <= row < len(self._matches):
            self._intake.pick_address(self._matches[row].as_typed)
        self.done.emit(by_tab)


def _cells(match: Match) -> list[str]:
    address = match.address
    street = f"{address.street} {address.number}".strip()
    if match.missing_number:
        street += f" {match.missing_number} (nummer onbekend)"
    elsewhere = f" ({address.municipality})" if address.municipality not in ("", address.town) else ""
    return [", ".join(filter(None, (address.object, street))), address.town + elsewhere, address.postcode]
