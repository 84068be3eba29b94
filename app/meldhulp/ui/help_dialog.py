"""F1: every key."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QMenu, QMenuBar, QWidget

from meldhulp import __version__
from meldhulp.ui.widgets import Panel, Text, column

_TYPING = [
    ("↑  ↓", "Kies een ander resultaat"),
    ("-", "Begin een parserterm, zoals -brgb01 of -aantal gewonden 2"),
    ("=", "Ga naar de locatie; daar kiest ↓ een adres, en Enter bevestigt"),
    ("Tab", "Maak de parserterm af"),
]
_ABOUT = (
    f"meldhulp {__version__} adviseert; de centralist beslist. Het is niet gekoppeld aan GMS, C2000 of P2000. "
    "Startinhoud is geen landelijke standaard: de meldkamer moet die zelf beoordelen."
)


class HelpDialog(QDialog):
    def __init__(self, menu_bar: QMenuBar, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Toetsen en uitleg")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.sections = {"Typen": _TYPING}
        for menu in menu_bar.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
            if menu.menuAction() in menu_bar.actions():
                self.sections[menu.title().replace("&", "")] = list(_keys(menu))
        content = QWidget()
        grid = QGridLayout(content)
        lines = [line for title, keys in self.sections.items() for line in [(title, ""), *keys]]
        turn = next(n for n, (_, text) in enumerate(lines) if not text and n >= len(lines) * 0.4)
        for index, (keys, text) in enumerate(lines):
            row, side = (index, 0) if index < turn else (index - turn, 2)
            grid.addWidget(Text(keys, "strong" if text else "heading", wrap=False), row, side)
            grid.addWidget(Text(text), row, side + 1)
            grid.setColumnStretch(side + 1, 1)
        grid.setHorizontalSpacing(18)
        panel = Panel(content, Text(_ABOUT, "muted"))
        panel.scroll_area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        buttons = QDialogButtonBox()
        buttons.addButton("Sluiten", QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        column(panel, buttons, spacing=8, margin=10, parent=self)
        self.resize(1060, 660)


def _keys(menu: QMenu) -> Iterator[tuple[str, str]]:
    for action in menu.actions():
        if isinstance(submenu := action.menu(), QMenu):
            first, *_, last = submenu.actions()
            yield f"{_key(first)} t/m {_key(last).rpartition('+')[2]}", action.text()
        elif not action.isSeparator():
            yield _key(action), action.text().rstrip("…")


def _key(action: QAction) -> str:
    portable = action.shortcut().toString(QKeySequence.SequenceFormat.PortableText)
    return portable.replace("Return", "Enter").replace("Down", "↓").replace("Up", "↑")
