import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QLineEdit, QPlainTextEdit, QTextEdit

from meldhulp.settings import Settings, save_settings
from meldhulp.training import library
from meldhulp.ui.settings_dialog import SettingsDialog
from meldhulp.ui.training.editor import ScenarioEditor
from tests.helpers import desk_commands


def opened(window, keyboard, qtbot, key):
    keyboard.press(key)
    [other] = window.data.others.values()
    qtbot.waitUntil(other.isActiveWindow)
    return other


@pytest.fixture
def centre(window, keyboard, qtbot):
    keyboard.type("echte melding")
    return opened(window, keyboard, qtbot, "Ctrl+Shift+E")


def start(centre, keyboard, qtbot, name):
    centre.list.pick(name)
    keyboard.press("Return")
    qtbot.waitUntil(centre.exercise.isActiveWindow)
    return centre.exercise


def test_an_exercise_by_keyboard_is_never_mistaken_for_real(window, centre, keyboard, qtbot):
    exercise = start(centre, keyboard, qtbot, "achter-in-de-wei")
    assert (exercise.box.text(), "OEFENING" in exercise.banner.text()) == ("", True)
    keyboard.press("Alt+1", "Alt+2", "Alt+4")
    keyboard.type("paard in de sloot =polderdijk 18")
    keyboard.press("Return", "Return")
    assert QApplication.clipboard().text().startswith("OEFENING: -dvdiwa")
    keyboard.press("F11")
    qtbot.waitUntil(window.isActiveWindow)
    assert (exercise.paused, window.box.text(), window.memory.read_draft().call.location) == (True, "echte melding", "")
    exercise.close()
    assert "Score: 100 van 100" in centre.results.debrief.toPlainText()


def test_an_outage_exercise_has_a_journal_of_its_own(centre, keyboard, qtbot, home):
    exercise = start(centre, keyboard, qtbot, "een-lange-nacht")
    keyboard.type("-brwe =A99")
    keyboard.press("Return", "Return", "Ctrl+Return", "Ctrl+Shift+C")
    assert QApplication.clipboard().text().startswith("P 1 (OEFENING) BR wegvervoer")
    assert exercise.run.answers["a"].sent
    keyboard.press("Alt+K")
    assert ([*home.glob("journaal*"), *home.glob("oefening-*")], centre.exercise) == ([], None)


def test_a_quick_round_ends_in_a_result(centre, keyboard):
    keyboard.press("Alt+F")
    centre._start_drill("statuscodes")
    while drill := centre.drills.drill:
        keyboard.press(str(drill.cards[0].choices.index(drill.cards[0].answer) + 1))
    assert "Score: 100" in centre.results.debrief.toPlainText()


def test_the_editor_changes_nothing_it_was_not_asked_to(centre, home, adviser):
    for name, scenario in list(library.read_library(home).scenarios.items())[::5]:
        editor = ScenarioEditor(home, name, scenario, centre._stage(scenario.country).practice, centre)
        assert (editor.problems.text(), "Goed: " in editor.preview.text()) == ("", True)
        editor.call.edited.emit()
        editor.save()
        assert library.read_scenario(home / "oefeningen" / f"{name}.toml") == scenario


def test_the_editor_names_what_is_wrong(centre, home, adviser):
    editor = ScenarioEditor(home, "", library.read_library(home).scenarios["achter-in-de-wei"], adviser, centre)
    editor.call.inputs["adres"].setText("Dorpsstraat 1")
    assert "niet precies één adres" in editor.problems.text()
    editor.call.inputs["na"].setText("straks")
    assert "Het veld 'na'" in editor.problems.text()


def test_the_belgian_profile_shows_a_code_and_no_priority(window, keyboard):
    window.data.edit_settings()
    dialog = window.findChild(SettingsDialog)
    dialog.country.setCurrentIndex(1)
    dialog._save()
    window.intake.type("TI-0")
    window.page.catch_up()
    pane = window.full.priority
    assert (pane.badge.text, pane.others.isVisible(), window.full.need.isVisible()) == ("3.0.0", False, False)
    assert "Geen automatische uitruk" in pane.to_ask.text()


def test_a_report_is_checked_while_typing_and_saves_itself(window, keyboard, qtbot, workplace):
    save_settings(workplace.home, Settings(country="be"))
    desk_commands("nieuw wespennest =Brinkweg 3", "sluit 1 OAMK")
    reports = opened(window, keyboard, qtbot, "Ctrl+Shift+V")
    keyboard.press("Alt+Down")
    assert (reports.report.reported_type, reports.store.all()) == ("3.7.1", [])
    keyboard.press("Ctrl+D")
    assert ("nog niet volledig" in reports.state.text(), reports.form.inputs["zone"].hasFocus()) == (True, True)
    inputs = reports.form.inputs
    inputs["number"].setText("123")
    assert "heeft niet de vorm" in reports.form.remarks["number"].text()
    qtbot.waitUntil(lambda: [one.number for one in reports.store.all()] == ["123"])
    typed = {"zone": "rivieren", "number": "FV123456789", "source": "1722", "postcode": "2800", "main_type": "wespenv"}
    for name, text in typed.items():
        inputs[name].setText(text)
    inputs["summary"].setPlainText("Doorverwezen.")
    keyboard.press("Ctrl+D")
    [saved] = reports.store.all()
    assert (saved.final, saved.zone, saved.main_type, reports.list.rows.keys) == (True, "12", "3.7.1", [saved.id])


def test_every_control_that_takes_the_keyboard_has_a_name(window, centre, home, adviser):
    window.fallback.toggle()
    window.data.open_reports()
    window.data.edit_settings()
    editor = ScenarioEditor(home, "", library.read_library(home).scenarios["achter-in-de-wei"], adviser, centre)
    controls = [
        control
        for top in (window, editor, *window.data.others.values())
        for kind in (QLineEdit, QAbstractButton, QAbstractItemView, QPlainTextEdit, QTextEdit)
        for control in top.findChildren(kind)
        if control.focusPolicy() & Qt.FocusPolicy.TabFocus and control.window().windowType() != Qt.WindowType.Popup
    ]
    names = [
        QAccessible.queryAccessibleInterface(control.focusProxy() or control).text(QAccessible.Text.Name)
        for control in controls
    ]
    assert len(controls) > 100
    assert [control for control, name in zip(controls, names, strict=True) if not name] == []
