"""The user's preferences for the window: theme, text size, discipline, and the size of each arrangement."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QMainWindow

from meldhulp.ui.memory import TEXT_SIZES, Memory, Preferences
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import fit_screen

_FULL_SIZE = (1366, 768)
_COMPACT_SIZE = (480, 730)


class Appearance:
    def __init__(self, window: QMainWindow, memory: Memory, guarded: Callable[[Callable[[], object]], object]) -> None:
        self._window = window
        self._memory = memory
        self._guarded = guarded
        self.look = Look.shared()
        self.look.apply(memory.preferences.theme, memory.preferences.text_size)

    @property
    def preferences(self) -> Preferences:
        return self._memory.preferences

    def prefer(self, **changes: Any) -> None:
        self._guarded(lambda: self._memory.save_preferences(replace(self.preferences, **changes)))
        self.look.apply(self.preferences.theme, self.preferences.text_size)

    def toggle_theme(self) -> None:
        self.prefer(theme="licht" if self.preferences.theme == "donker" else "donker")

    def step_text_size(self, direction: int) -> None:
        current = self.preferences.text_size
        further = [size for size in TEXT_SIZES[::direction] if (size - current) * direction > 0]
        self.prefer(text_size=further[0] if further else current)

    def remember_geometry(self) -> None:
        name = "compact_geometry" if self.preferences.compact else "geometry"
        self.prefer(**{name: bytes(self._window.saveGeometry().data())})

    def place_window(self) -> None:
        window, compact = self._window, self.preferences.compact
        window.setWindowFlag(Qt.WindowType.WindowStaysOnTopHint, compact)
        if not window.restoreGeometry(
            QByteArray(self.preferences.compact_geometry if compact else self.preferences.geometry)
        ):
            window.setWindowState(Qt.WindowState.WindowNoState)
            fit_screen(window, *(_COMPACT_SIZE if compact else _FULL_SIZE))
