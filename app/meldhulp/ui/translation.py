"""Qt's own words in Dutch."""

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtWidgets import QApplication

_LACKING = {
    "&Look in:": "&Zoeken in:",
    "Files of &type:": "Bestands&soort:",
    "Folder": "Map",
    "Return": "Enter",
}
"""From Qt's Dutch catalogue."""


class _Supplement(QTranslator):
    def isEmpty(self) -> bool:
        return False

    def translate(self, context: str, source: str, /, disambiguation: str | None = None, n: int = -1) -> str:
        return _LACKING.get(source)  # type: ignore[return-value]  # Only None makes Qt ask the next translator.


def speak_dutch(application: QApplication) -> None:
    QLocale.setDefault(QLocale("nl_NL"))
    translator = QTranslator(application)
    if translator.load("qtbase_nl", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(translator)
    application.installTranslator(_Supplement(application))
