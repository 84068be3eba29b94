"""Colours, font and text size."""

import tomllib
from dataclasses import dataclass
from functools import cache, lru_cache
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetrics, QPalette, QStaticText
from PySide6.QtWidgets import QApplication

from meldhulp.paths import shipped

_PIXELS = {"small": 13, "normal": 15, "large": 19, "huge": 23}
_TONES = {"1": "urgent", "2": "prompt", "3": "calm", "4": "calm", "5": "calm"}
_Role = QPalette.ColorRole
_PALETTE = {
    "window": (_Role.Window,),
    "panel": (_Role.Base, _Role.ToolTipBase),
    "raised": (_Role.Button, _Role.AlternateBase),
    "text": (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText, _Role.HighlightedText),
    "muted": (_Role.PlaceholderText,),
    "selected": (_Role.Highlight,),
}


@dataclass
class Look:
    """The look in use, for the widgets that paint themselves."""

    colours: dict[str, str]
    scale: float = 1

    @staticmethod
    @cache
    def shared() -> "Look":
        """One for all windows, as the style sheet is."""
        return Look({})

    def colour(self, name: str) -> QColor:
        return QColor(self.colours[name])

    @property
    def is_large(self) -> bool:
        """Then there is no room for buttons and hints that the menu and F1 have too."""
        return self.scale >= 1.5

    def pixels(self, at_normal_size: float) -> int:
        return round(at_normal_size * self.scale)

    def font(self, size: str | int = "normal", bold: bool = False) -> QFont:
        return _font(self.pixels(_PIXELS[size] if isinstance(size, str) else size), bold)

    def apply(self, theme: str, text_size: int) -> None:
        if (self.colours, self.scale) == (themes()[theme], text_size / 100):
            return
        self.colours, self.scale = themes()[theme], text_size / 100
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        _prepare(application)
        palette = QPalette(self.colour("raised"), self.colour("window"))
        for name, roles in _PALETTE.items():
            for role in roles:
                palette.setColor(role, self.colour(name))
        application.setPalette(palette)
        sheet = Template((shipped("resources") / "style.qss").read_text(encoding="utf-8"))
        sizes = {name: self.pixels(size) for name, size in _PIXELS.items()}
        application.setStyleSheet(sheet.substitute(**self.colours, **sizes, resources=shipped("resources").as_posix()))


@lru_cache(maxsize=512)
def fitted(text: str, font: QFont, room: int) -> tuple[QStaticText, int]:
    """Text cut to fit, and its width. Most of it is still there at the next keystroke."""
    metrics = QFontMetrics(font)
    static = QStaticText(metrics.elidedText(text, Qt.TextElideMode.ElideRight, room))
    static.setTextFormat(Qt.TextFormat.PlainText)
    return static, metrics.horizontalAdvance(static.text())


def tone(priority: str) -> str | None:
    """The colour's name for a priority. What is no number has none."""
    return _TONES.get(priority)


@cache
def themes() -> dict[str, dict[str, str]]:
    return tomllib.loads((shipped("resources") / "themes.toml").read_text(encoding="utf-8"))


@cache
def _font(pixels: int, bold: bool) -> QFont:
    font = QFont(QApplication.font())
    font.setPixelSize(pixels)
    font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return font


@cache
def load_fonts() -> None:
    """Qt ships none."""
    for path in (shipped("resources") / "fonts").glob("*.otf"):
        QFontDatabase.addApplicationFont(str(path))


@cache
def _prepare(application: QApplication) -> None:
    """Only Fusion follows a palette on every platform."""
    load_fonts()
    font = QFont("Inter")
    # Latin text needs no shaping. It would draw "->" as an arrow, and cost a fifth of every keystroke.
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    application.setStyle("Fusion")
    application.setFont(font)
