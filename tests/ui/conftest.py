import pytest
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from meldhulp.ui.memory import Memory
from meldhulp.ui.window import IntakeWindow


@pytest.fixture
def open_window(qtbot, workplace):
    def open_window():
        window = IntakeWindow(workplace, Memory(workplace.home))
        qtbot.addWidget(window)
        with qtbot.waitActive(window):
            window.come_forward("")
        return window

    return open_window


@pytest.fixture
def window(open_window):
    return open_window()


class Keyboard:
    """Types into whatever has the focus, as a person does."""

    def type(self, text):
        for character in text:
            QTest.keyClicks(QApplication.focusWidget(), character)
        self._settle()

    def press(self, *keys):
        for key in keys:
            QApplication.processEvents()
            QTest.keySequence(QApplication.activePopupWidget() or QApplication.focusWidget(), QKeySequence(key))
            self._settle()

    def _settle(self):
        """What the next frame would bring."""
        for window in QApplication.topLevelWidgets():
            if isinstance(window, IntakeWindow) and window.isVisible():
                window.page.catch_up()
        QApplication.processEvents()


@pytest.fixture
def keyboard(qapp):
    return Keyboard()
