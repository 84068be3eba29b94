"""What belongs in this class, and what does not."""

from PySide6.QtWidgets import QWidget

from meldhulp.advice.intake import Intake
from meldhulp.catalogue.model import Entry
from meldhulp.ui.widgets import KeyRow, Pool, Text, column, spread

LINK_KEYS = [f"Shift+F{5 + index}" for index in range(4)]
_POINTER = "Zie "
"""Some official definitions only point to their parent's."""


class DescriptionPane(QWidget):
    def __init__(self, intake: Intake) -> None:
        super().__init__()
        self._intake = intake
        self._shown: Entry | None = None
        self._links: list[tuple[str, Entry]] = []
        self.origin, self.text = Text(role="small"), Text()
        self._links_heading = Text("Niet verwarren met", "heading")
        links = column(spacing=1)
        self._rows = Pool(links, self._row)
        column(spread(Text("Omschrijving", "heading"), self.origin), self.text, self._links_heading, links, parent=self)

    def show_entry(self, entry: Entry | None) -> None:
        self.setVisible(entry is not None)
        if entry is self._shown:
            return
        self._shown, self._links = entry, []
        if not entry:
            return
        catalogue = self._intake.adviser.catalogue
        parent = catalogue.parent(entry)
        pointed_to = f" {parent.description}" if parent and entry.description.startswith(_POINTER) else ""
        self.text.setText(entry.description + pointed_to or "De catalogus geeft geen omschrijving.")
        self.origin.setText(
            f"officieel: {entry.description_file[:32]}" if entry.description_file else "geen officiële tekst"
        )
        targets = ((link.when, catalogue.resolve(link.key)) for link in entry.links)
        self._links = [(when, to.entry) for when, to in targets if to and to.entry is not entry][: len(LINK_KEYS)]
        self._links_heading.setVisible(bool(self._links))
        for row, (when, other) in zip(self._rows.take(len(self._links)), self._links, strict=True):
            row.text.setText(f"{when} → {' › '.join(other.path[-2:])}")

    def follow(self, index: int) -> None:
        if self.isVisible() and index < len(self._links):
            self._intake.choose(self._links[index][1].key)

    def _row(self, index: int) -> KeyRow:
        row = KeyRow()
        row.key.setText(LINK_KEYS[index].replace("Shift+", "⇧"))
        row.clicked.connect(lambda: self.follow(index))
        return row
