"""Messages that must not be missed, and must not take the keyboard away from a call."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from meldhulp.ui.widgets import TOP, Text, box

DISMISS_KEY = "Ctrl+W"
_MOST = 4


class NoticeBar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self._notices: list[str] = []
        self.text = Text()
        self.setProperty("role", "notice")
        close = QPushButton(f"Gezien ({DISMISS_KEY})")
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.clicked.connect(self.dismiss)
        row = box(QHBoxLayout(self), spacing=12, margin=6)
        row.addWidget(self.text, 1)
        row.addWidget(close, 0, TOP)
        self.hide()

    def add(self, notice: str) -> None:
        self._show([*(old for old in self._notices if old != notice), notice][-_MOST:])

    def withdraw(self, notice: str) -> None:
        self._show([old for old in self._notices if old != notice])

    def dismiss(self) -> None:
        self._show([])

    def _show(self, notices: list[str]) -> None:
        self._notices = notices
        self.text.setText("\n".join(notices))
        self.setVisible(bool(notices))
