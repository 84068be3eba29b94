"""F1: the quick guide, and every key."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QGridLayout, QMenu, QMenuBar, QTextBrowser, QWidget

from meldhulp import __version__
from meldhulp.paths import shipped
from meldhulp.ui.widgets import Panel, Text, button, column, fit_screen, row

_TYPING = [
    ("↑  ↓", "Kies een ander resultaat"),
    ("-", "Begin een parserterm, zoals -brgb01 of -aantal gewonden 2"),
    ("=", "Ga naar de locatie; daar kiest ↓ een adres, en Enter bevestigt"),
    ("Tab", "Maak de parserterm af"),
]


class HelpDialog(QDialog):
    def __init__(self, menu_bar: QMenuBar, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Snelgids en toetsen")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.sections = {"Typen": _TYPING}
        for action in menu_bar.actions():
            if isinstance(menu := action.menu(), QMenu):
                self.sections[menu.title().replace("&", "")] = list(_keys(menu))
        self.guide = QTextBrowser()
        self.guide.setAccessibleName("Snelgids")
        self.guide.setMarkdown((shipped("resources") / "snelgids.md").read_text(encoding="utf-8"))
        content = QWidget()
        grid = QGridLayout(content)
        for number, (keys, text) in enumerate(
            line for title, lines in self.sections.items() for line in [(title, ""), *lines]
        ):
            grid.addWidget(Text(keys, "strong" if text else "heading", wrap=False), number, 0)
            grid.addWidget(Text(text), number, 1)
        grid.setColumnStretch(1, 1)
        grid.setHorizontalSpacing(18)
        keys_panel = Panel(content)
        keys_panel.scroll_area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        keys_panel.scroll_area.setAccessibleName("Alle toetsen")
        foot = row(
            (Text(f"meldhulp {__version__}. Tab wisselt van kolom; ↓ bladert.", "small"), 1),
            (button("Sluiten (Esc)", self.reject), 0),
        )
        column(row((self.guide, 57), (keys_panel, 43)), foot, spacing=8, margin=10, parent=self).setStretch(0, 1)
        fit_screen(self, 1300, 730)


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
