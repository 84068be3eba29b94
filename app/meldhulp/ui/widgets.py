"""Small building blocks. Every one of them draws text as plain text."""

import html
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QStyle,
    QStyleOption,
    QVBoxLayout,
    QWidget,
)

from meldhulp.ui.flow_layout import FlowLayout

W = TypeVar("W", bound=QWidget)
B = TypeVar("B", bound=QBoxLayout)
TOP = Qt.AlignmentFlag.AlignTop
ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_ANY_SIZE = QSize(1, 1)


class Text(QLabel):
    """A label that never guesses at HTML. `role` picks its style."""

    def __init__(self, text: str = "", role: str = "", wrap: bool = True) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        self.setProperty("role", role)
        self.setText(text)

    def sizeHint(self) -> QSize:
        # Wrapped text takes the width that it gets. QLabel would lay it out five times to find a pleasing one.
        return _ANY_SIZE if self.wordWrap() else super().sizeHint()

    def minimumSizeHint(self) -> QSize:
        return _ANY_SIZE if self.wordWrap() else super().minimumSizeHint()

    def say(self, text: str, role: str | None = None) -> None:
        """Show `text`, or take no room if there is none."""
        self.setText(text)
        if role is not None:
            set_role(self, role)
        if self.isHidden() == bool(text):
            self.setHidden(not text)


class OneLine(Text):
    """Keeps its height whatever it says, so that nothing under it jumps."""

    def __init__(self, role: str = "") -> None:
        super().__init__(role=role, wrap=False)

    def say(self, text: str, role: str | None = None) -> None:
        super().say(text or " ", role)
        self.setToolTip(tooltip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(1, self.fontMetrics().height() + self.height() - self.contentsRect().height())

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.contentsRect().width())
        painter = QPainter(self)
        option = QStyleOption()
        option.initFrom(self)
        self.style().drawPrimitive(QStyle.PrimitiveElement.PE_Widget, option, painter, self)
        painter.setPen(self.palette().color(self.foregroundRole()))
        painter.drawText(self.contentsRect(), self.alignment(), text)


class Field(QLineEdit):
    """A line to type in that leaves the window's shortcuts to the window: undo is the whole call's."""

    def __init__(self, name: str, placeholder: str = "") -> None:
        super().__init__()
        self.own_keys: set[int] = set()
        """Keys that the field handles itself, although the window has them too."""
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)
        self.setAcceptDrops(False)  # A dropped file is an import.
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

    def show_text(self, text: str) -> None:
        """Leaves cursor and selection alone when the field says this already."""
        if self.text() != text:
            self.setText(text)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            if event.key() in self.own_keys and not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
                event.accept()
                return True
            if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
                keys = QKeySequence(event.keyCombination())
                if any(action.isEnabled() and keys in action.shortcuts() for action in self.window().actions()):
                    return False
        return super().event(event)


class KeyRow(QFrame):
    """A line that can be clicked, with the key that does the same beside it."""

    clicked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "row")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.key, self.text = Text(role="key", wrap=False), Text()
        row = box(QHBoxLayout(self), spacing=8, margin=1)
        row.addWidget(self.key, 0, TOP)
        row.addWidget(self.text, 1)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.rect().contains(event.position().toPoint()):
            self.clicked.emit()


class Pool(Generic[W]):
    """Widgets that are used again rather than made anew at every keystroke."""

    def __init__(self, layout: QLayout, make: Callable[[int], W]) -> None:
        self._layout = layout
        self._make = make
        self._widgets: list[W] = []

    def take(self, count: int) -> Sequence[W]:
        while len(self._widgets) < count:
            self._widgets.append(self._make(len(self._widgets)))
            self._layout.addWidget(self._widgets[-1])
        for index, widget in enumerate(self._widgets):
            widget.setVisible(index < count)
        return self._widgets[:count]


class Panel(QFrame):
    """A card whose content scrolls when it does not fit."""

    def __init__(self, *content: QWidget, spacing: int = 12) -> None:
        super().__init__()
        self.setProperty("role", "panel")
        page = QWidget()
        page.setBackgroundRole(QPalette.ColorRole.Base)
        stack = column(*content, spacing=spacing, margin=8, parent=page)
        stack.addStretch(1)
        self.scroll_area = QScrollArea()
        self.scroll_area.setWidget(page)
        self.scroll_area.setFrameShape(QFrame.Shape.NoFrame)
        self.scroll_area.setWidgetResizable(True)
        self.scroll_area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroll_area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.stack = column(self.scroll_area, spacing=0, margin=3, parent=self)
        self.stack.setStretch(0, 1)


def card(*content: QWidget) -> QFrame:
    frame = QFrame()
    frame.setProperty("role", "panel")
    column(*content, spacing=2, margin=4, parent=frame)
    return frame


def box(layout: B, spacing: int, margin: int = 0) -> B:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def column(
    *content: QWidget | QLayout, spacing: int = 4, margin: int = 0, parent: QWidget | None = None
) -> QVBoxLayout:
    layout = box(QVBoxLayout(parent) if parent else QVBoxLayout(), spacing, margin)
    for item in content:
        if isinstance(item, QWidget):
            layout.addWidget(item)
        else:
            layout.addLayout(item)
    return layout


def row(*content: tuple[QWidget, int]) -> QHBoxLayout:
    """Widgets side by side, each with its share of the width."""
    layout = box(QHBoxLayout(), spacing=6)
    for widget, share in content:
        layout.addWidget(widget, share)
    return layout


def button(text: str, do: Callable[[], object], focusable: bool = False) -> QPushButton:
    """Unless it is `focusable`, a click leaves the keyboard where it was."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setFocusPolicy(Qt.FocusPolicy.StrongFocus if focusable else Qt.FocusPolicy.NoFocus)
    made.clicked.connect(lambda: do())
    return made


def button_bar(buttons: Sequence[tuple[str, str, Callable[[], object]]]) -> QWidget:
    """Small buttons that wrap like words. Each has a text, a longer name, and what it does."""
    bar = QWidget()
    layout = FlowLayout(bar)
    for text, name, do in buttons:
        layout.addWidget(made := button(text, do))
        made.setProperty("role", "small")
        made.setAccessibleName(name)
        made.setToolTip(tooltip(name))
    return bar


def confirm(parent: QWidget, question: str, verb: str) -> bool:
    """Enter declines: it may have been meant for a call."""
    dialog = QMessageBox(QMessageBox.Icon.Warning, "meldhulp", question, parent=parent)
    dialog.setTextFormat(Qt.TextFormat.PlainText)
    agree = dialog.addButton(f"&{verb}", QMessageBox.ButtonRole.AcceptRole)
    dialog.setDefaultButton(dialog.addButton("Annuleren", QMessageBox.ButtonRole.RejectRole))
    dialog.exec()
    dialog.deleteLater()
    return dialog.clickedButton() is agree


def spread(heading: QWidget, remark: Text, share: int = 40) -> QHBoxLayout:
    """A heading with a remark at the other end, in `share` percent of the width. With large text both wrap."""
    remark.setWordWrap(True)
    remark.setAlignment(Qt.AlignmentFlag.AlignRight | TOP)
    return row((heading, 100 - share), (remark, share))


def popup(under: QWidget, *sections: Sequence[tuple[str, Callable[[], object]]], first: int = 0) -> None:
    """A menu that is ready for the keyboard."""
    menu = QMenu(under.window())
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for section in sections:
        for text, do in section:
            menu.addAction(text).triggered.connect(lambda _=False, do=do: do())
        menu.addSeparator()
    menu.popup(under.mapToGlobal(under.rect().bottomLeft()))
    menu.setActiveAction(menu.actions()[first])


def bring_forward(window: QWidget) -> None:
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()


def fit_screen(window: QWidget, width: int, height: int) -> None:
    # The offscreen platform claims a screen of 800 pixels.
    size, offscreen = QSize(width, height), QApplication.platformName() == "offscreen"
    window.resize(size if offscreen else size.boundedTo(window.screen().availableSize() - QSize(0, 32)))


def set_role(widget: QWidget, role: str) -> None:
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def tooltip(text: str) -> str:
    """Tooltips are always rich text."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def no_mnemonic(text: str) -> str:
    """Buttons and menus would take an ampersand for a shortcut."""
    return text.replace("&", "&&")
