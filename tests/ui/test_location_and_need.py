from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from tests.helpers import write_csv


def test_equal_matches_need_a_choice(window, keyboard):
    keyboard.type("brand in winkel =dorpsstr 30")
    assert (window.box.text(), window.location.options.topLevelItemCount()) == ("brand in winkel ", 4)
    keyboard.press("Return")
    assert (window.intake.advice.place.address, window.box.hasFocus()) == (None, True)
    assert "meer plaatsen" in window.full.place.warnings.text()
    keyboard.press("F3", "Down", "Down", "Return", "Return")
    assert QApplication.clipboard().text() == "-brgb10 =Dorpsstraat 30, Lesveen"
    keyboard.press("Esc")
    assert (window.location.text(), window.intake.advice.place) == ("", None)


def test_the_location_may_come_first_and_be_free(window, keyboard):
    keyboard.type("=A12 Re 43,2")
    keyboard.press("Tab")
    keyboard.type("auto in brand")
    assert window.intake.advice.line.endswith("=A12 Re 43,2")
    keyboard.press("F3", "Esc")
    assert (window.box.hasFocus(), window.intake.advice.entry.key) == (True, "brwe")


def test_units_change_at_once_and_the_reason_comes_later(window, keyboard):
    keyboard.type("flat in brand")
    assert (window.full.need.total.text(), "startmatrix" in window.full.need.heading.text()) == ("1 TS-6, 1 RV", True)
    keyboard.press("Ctrl+E", "1", "Ctrl+E", "B")
    assert window.full.need.total.text() == "2 TS-6"
    keyboard.press("Ctrl+R")
    keyboard.type("<b>steeg")
    keyboard.press("Return", "Return")
    assert QApplication.clipboard().text().endswith("[extra 1 TS-6] [zonder 1 RV] [reden: <b>steeg]")


def test_addresses_are_imported_for_chosen_municipalities(window, qtbot, tmp_path, home):
    header = ["openbareruimte", "huisnummer", "postcode", "woonplaats", "gemeente"]
    rows = [header, ["Kade", 1, "1111AA", "Noord", "Aa"], ["Kade", 1, "2222AA", "Zuid", "Bb"]]
    dialog = window.data.dialog
    dialog.import_file(write_csv(tmp_path / "bag.csv", rows))
    qtbot.keyClicks(dialog.municipalities, "Bb")
    qtbot.keyClick(dialog.municipalities, Qt.Key.Key_Return)
    qtbot.waitUntil(dialog.confirm.isEnabled)
    with qtbot.waitSignal(dialog.imported):
        dialog.confirm.click()
    assert window.intake.adviser.region.locator.find("kade 1").exact.town == "Zuid"
    assert list(home.glob("*.tmp")) == []
