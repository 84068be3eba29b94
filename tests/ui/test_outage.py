import json
import sqlite3
import sys
from contextlib import closing

import pytest
from PySide6.QtWidgets import QApplication

from meldhulp.logs import log_to
from meldhulp.ui import fallback
from tests.helpers import desk_commands, files_holding, run


@pytest.fixture
def page(window, keyboard):
    keyboard.press("F12")
    return window.outage.page


def take(keyboard, text, location="voorbeeldstr 12"):
    keyboard.type(f"{text} ={location}")
    keyboard.press("Return", "Return")


def test_an_outage_by_keyboard(window, page, keyboard, qtbot):
    assert ("alarmeert niemand" in page.banner.text(), "30 eenheden" in page.units.roll_call.text()) == (True, True)
    keyboard.type("vlammen uit dak -ops br middel =voorbeeldstr 12")
    keyboard.press("Tab")
    keyboard.type("J. Test")
    keyboard.press("Tab")
    keyboard.type("0612")
    keyboard.press("Return")
    assert (window.box.text(), page.caller.text(), "990131 als TS-6" in page.incident.picks.text()) == ("", "", True)
    keyboard.press("Ctrl+Return", "Ctrl+Shift+C")
    assert (
        QApplication.clipboard().text()
        == "P 1 (Middel BR) BR woning (dak) Voorbeeldstraat Oefendam 990131 990132 990191"
    )
    keyboard.press("Ctrl+N")
    keyboard.type("<b>iedereen buiten")
    keyboard.press("Return", "Ctrl+U", "2", "Down", "9")
    qtbot.waitUntil(page.attention.isVisible)
    assert "990132 URGENT" in page.attention.matters[0].text
    keyboard.press("Ctrl+J", "Return", "Ctrl+D", "7", "Ctrl+I", "Ctrl+G")
    assert (page.attention.isVisible(), "Melder: J. Test 0612" in QApplication.clipboard().text()) == (False, True)
    assert len(page.incidents.table.rows.keys) == 1
    keyboard.press("Ctrl+H")
    assert page.incidents.table.rows.keys == []
    keyboard.press("F12")
    assert (window.page, window.notices.isVisible()) == (window.full, False)
    saved = json.loads(run("export", "--json")[1])
    assert (saved["incidents"][0]["notes"], saved["incidents"][0]["closing_code"]) == (["<b>iedereen buiten"], "IZ")
    assert saved["units"][0]["status"] == "tp"


def test_a_duplicate_is_offered_for_merging_and_a_call_can_be_changed(window, page, keyboard):
    take(keyboard, "container in brand")
    keyboard.type("-brbtct =voorbeeldstr 14")
    keyboard.press("Return")
    assert "hetzelfde als A-0001" in page.duplicate.text()
    keyboard.press("Ctrl+M", "Ctrl+B")
    keyboard.type(" -brgb01")
    keyboard.press("Return")
    [only] = window.outage.desk.board.open_incidents()
    assert (only.label, only.priority, len(only.notes)) == ("A-0001", "1", 1)
    keyboard.press("Ctrl+2", "Ctrl+F")
    keyboard.type("voorbeeldstraat 14")
    assert (window.outage.desk.incident("1").priority, len(page.incidents.table.rows.keys)) == ("2", 2)


def test_the_roll_call_moves_on_by_itself_and_a_roepnummer_sets_no_status(page, keyboard, qtbot):
    keyboard.press("Ctrl+U", "5", "5", "5")
    qtbot.waitUntil(lambda: page.units.table.key == "990171")
    keyboard.type("990531")
    qtbot.waitUntil(lambda: page.units.table.key == "990531")
    assert ("27 eenheden" in page.units.roll_call.text(), page.attention.matters) == (True, [])


def test_tab_passes_a_filled_location_and_no_key_leads_to_a_hidden_field(window, page, keyboard):
    keyboard.type("oms =oefenziekenhuis")
    keyboard.press("Return", "Tab")
    keyboard.type("Test")
    keyboard.press("Ctrl+N", "Return")
    incident = window.outage.desk.incident("1")
    assert (incident.call.caller, incident.details.address.object) == ("Test", "Oefenziekenhuis")
    assert "hoofdingang" in page.incident.warning.text()
    keyboard.press("Ctrl+Return", "Ctrl+D", "Return")
    assert window.outage.desk.incident("1").closing_code == "IZ"


def test_a_locked_journal_leaves_the_text_on_screen(window, page, keyboard, workplace):
    keyboard.type("auto in brand")
    with closing(sqlite3.connect(workplace.journal_path)) as other:
        other.execute("BEGIN IMMEDIATE")
        keyboard.press("Return")
        assert (window.box.text(), "NIET opgeslagen" in window.notices.text.text()) == ("auto in brand", True)
        assert page.incidents.table.rows.keys == []
    keyboard.press("Return")
    assert len(page.incidents.table.rows.keys) == 1


def test_drafts_and_the_mode_come_back(window, page, keyboard, open_window):
    take(keyboard, "auto in brand")
    keyboard.press("Ctrl+N")
    keyboard.type("half af")
    keyboard.press("Ctrl+L")
    keyboard.type("noteer 1 ook")
    keyboard.press("Esc")
    keyboard.type("tweede melding")
    window.save_draft()
    again = open_window()
    assert (again.box.text(), again.page.note.text(), again.page.command.text()) == (
        "tweede melding",
        "half af",
        "noteer 1 ook",
    )


def test_a_colleagues_update_touches_nothing_in_use(window, page, keyboard, qtbot):
    take(keyboard, "container in brand")
    keyboard.press("Ctrl+N")
    keyboard.type("half af")
    keyboard.press("Left")
    desk_commands("nieuw -brgb01", "prio A-1 3", MELDHULP_DESK="B")
    qtbot.waitUntil(lambda: "PRIO 3" in page.incident.badge.text)
    assert (page.note.hasFocus(), page.note.text(), page.note.cursorPosition()) == (True, "half af", 6)
    assert (page.incidents.selected.label, page.incidents.table.currentIndex().row()) == ("A-0001", 1)


def test_a_damaged_journal_offers_its_backup(window, keyboard, workplace, monkeypatch, qtbot):
    desk_commands("nieuw -brgb01")
    workplace.journal_path.write_bytes(b"stuk" * 500)
    monkeypatch.setattr(fallback, "confirm", lambda _, question, __: "reservekopie" in question)
    keyboard.press("F12")
    qtbot.waitUntil(lambda: window.outage is not None)
    assert window.outage.desk.incident("1").priority == "1"


def test_outside_the_mode_and_in_the_log_no_callers_words_stay(window, keyboard, home):
    log = log_to(home)
    keyboard.type("Aalbes brand")
    try:
        raise KeyError(window.box.text())
    except KeyError:
        window.report_bug(*sys.exc_info())
    assert (window.box.text(), "KeyError" in log.read_text(), window.notices.isVisible()) == (
        "Aalbes brand",
        True,
        True,
    )
    keyboard.press("Return", "Esc")
    window.save_draft()
    assert files_holding(home, "Aalbes") == []


def test_the_tables_keep_qts_contract(page, keyboard, qtmodeltester):
    take(keyboard, "auto in brand")
    for table in (page.incidents.table, page.units.table):
        qtmodeltester.check(table.rows)
