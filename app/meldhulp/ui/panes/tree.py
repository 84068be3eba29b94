"""The catalogue as a tree, in step with the search."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QTreeView

from meldhulp.advice.intake import Intake
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry

_KEY = Qt.ItemDataRole.UserRole
_PASTE = QKeySequence.StandardKey.Paste
_NAVIGATION = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Home)


class CatalogueTree(QTreeView):
    typed = Signal(QKeyEvent)
    """A key that belongs in the search box."""

    def __init__(self, intake: Intake) -> None:
        super().__init__()
        self._intake = intake
        self._catalogue: Catalogue | None = None
        self._items: dict[str, QStandardItem] = {}
        self._model = QStandardItemModel(self)
        self._shown: Entry | None = None
        self._following = False
        self.setModel(self._model)
        self.setProperty("role", "bare")
        self.setAccessibleName("Alle classificaties")
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setEditTriggers(QTreeView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(self._choose)

    def show_entry(self, entry: Entry | None) -> None:
        """Open the branch of `entry` alone. A branch that the user is in stays as it is."""
        self._following = True
        if self._catalogue is not self._intake.adviser.catalogue:
            self._fill(self._intake.adviser.catalogue)
        if entry is not self._shown:
            self._shown = entry
            index = self._items[entry.key].index() if entry else QModelIndex()
            if index != self.currentIndex() or not self.hasFocus():
                self.collapseAll()
                self.setCurrentIndex(index)
                self.expand(index)
                self.scrollTo(index, QTreeView.ScrollHint.PositionAtCenter)
        self._following = False

    def currentChanged(
        self, current: QModelIndex | QPersistentModelIndex, previous: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().currentChanged(current, previous)
        # Qt makes the first row current when an unused tree gets the focus. That is no choice.
        if not self._following and previous.isValid():
            self._choose(current)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (
            (event.text() and event.text().isprintable())
            or event.key() == Qt.Key.Key_Backspace
            or event.matches(_PASTE)
        ):
            self.typed.emit(event)
            return
        super().keyPressEvent(event)
        if event.key() in _NAVIGATION:
            self._choose(self.currentIndex())

    def _choose(self, index: QModelIndex | QPersistentModelIndex) -> None:
        if index.isValid():
            self._intake.choose(index.data(_KEY))

    def _fill(self, catalogue: Catalogue) -> None:
        self._catalogue, self._shown = catalogue, None
        self._items.clear()
        self._model.clear()
        for entry in catalogue.walk():
            item = self._items[entry.key] = QStandardItem(entry.name)
            item.setData(entry.key, _KEY)
            parent = catalogue.parent(entry)
            (self._items[parent.key] if parent else self._model.invisibleRootItem()).appendRow(item)
