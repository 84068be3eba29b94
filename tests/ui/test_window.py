import subprocess
import sys

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QColor, QDropEvent

from meldhulp.advice.model import Call, Discipline
from meldhulp.ui.help_dialog import HelpDialog
from meldhulp.ui.memory import Memory
from meldhulp.ui.single_instance import SingleInstance
from meldhulp.ui.theme import themes
from tests.helpers import OWN_HEADER, write_csv


def test_compact_mode_floats_and_keeps_the_call_and_the_keys(window, keyboard, qtbot):
    keyboard.type("woningbrand")
    keyboard.press("F11")
    assert window.windowFlags() & Qt.WindowStaysOnTopHint
    assert (window.width() < 500, window.page.priority.badge.text) == (True, "PRIO 1")
    assert window.page.procedure.isVisible()
    keyboard.press("Ctrl+2", "F11")
    assert not window.windowFlags() & Qt.WindowStaysOnTopHint
    assert window.page.priority.badge.text == "PRIO 2"


def test_preferences_and_size_are_remembered(window, open_window, keyboard):
    keyboard.press("Ctrl+T", "Ctrl+=", "Ctrl+Shift+P")
    window.resize(700, 610)
    window.close()
    again = open_window()
    assert (again.look.colours, again.look.scale, again.discipline) == (themes()["licht"], 1.1, Discipline.POLICE)
    assert (again.width(), again.height()) == (700, 610)


def test_a_draft_is_on_disk_without_closing_and_esc_removes_it(window, open_window, keyboard, qtbot, home):
    keyboard.type("mevrouw Jansen onwel")
    keyboard.press("Ctrl+1")
    qtbot.waitUntil(lambda: Memory(home).read_draft().call == window.intake.call)
    again = open_window()
    assert (again.box.text(), again.page.priority.badge.text) == ("mevrouw Jansen onwel", "PRIO 1")
    keyboard.press("Esc")
    qtbot.waitUntil(lambda: b"Jansen" not in (home / "concept.json").read_bytes())


def test_format_1_of_settings_and_draft_still_opens(home):
    (home / "instellingen.json").write_text(
        '{"format": 1, "theme": "licht", "text_size": 125, "discipline": "politie"}'
    )
    (home / "concept.json").write_text(
        '{"format": 1, "call": {"text": "a", "chosen": "br", "answers": {"v": "Ja"}, "dismissed": [["GRIP", "1"]],'
        ' "fire_override": "2"}}'
    )
    memory = Memory(home)
    assert (memory.preferences.theme, memory.preferences.text_size) == ("licht", 125)
    assert memory.read_draft().call == Call(
        text="a", chosen="br", answers={"v": "Ja"}, dismissed=(("GRIP", "1"),), fire_override="2"
    )


def test_damaged_files_give_a_notice_and_a_working_window(open_window, home, keyboard):
    for name in ("instellingen.json", "catalogus-nl.db"):
        (home / name).write_bytes(b"\xff stuk" * 200)
    window = open_window()
    assert len(window.notices.text.text().splitlines()) == 2
    keyboard.type("-brwe")
    keyboard.press("Ctrl+W")
    assert (window.notices.isVisible(), window.page.priority.badge.text) == (False, "PRIO 1")


def test_a_draft_that_cannot_be_saved_is_said_and_the_text_stays(window, keyboard, qtbot, home):
    (home / "concept.json").unlink(missing_ok=True)
    (home / "concept.json").mkdir()
    keyboard.type("brand")
    qtbot.waitUntil(window.notices.isVisible)
    assert ("niet opslaan" in window.notices.text.text(), window.box.text()) == (True, "brand")


def test_a_second_start_hands_over_to_the_first(qtbot, home):
    first = SingleInstance(home)
    assert first.claim(None)
    with qtbot.waitSignal(first.started_again, timeout=60_000) as signal:
        second = subprocess.Popen([sys.executable, "-m", "meldhulp", "--text", "café in brand"])
    assert (signal.args, second.wait(60)) == (["café in brand"], 0)


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    window.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier))
    return window.data.dialog


def test_a_dropped_file_is_previewed_and_only_then_imported(window, keyboard, qtbot, tmp_path):
    keyboard.type("containerbrand")
    assert "Importeer de LMC-werkmap" in window.footer.text()
    dialog = drop(window, write_csv(tmp_path / "eigen.csv", [OWN_HEADER, ["prioriteit", "brbtct", "", "", "1"]]))
    qtbot.waitUntil(dialog.confirm.isEnabled, timeout=60_000)
    assert dialog.changes.topLevelItem(0).text(0) == "Prioriteiten gewijzigd (2)"
    assert window.page.priority.badge.text == "PRIO 2"
    with qtbot.waitSignal(dialog.accepted, timeout=60_000):
        dialog.confirm.click()
    assert (window.box.text(), window.page.priority.badge.text) == ("containerbrand", "PRIO 1")


def test_a_refused_file_says_why(window, qtbot, tmp_path):
    dialog = drop(window, write_csv(tmp_path / "eigen.csv", [OWN_HEADER, ["woorden", "brxx", "iets"]]))
    qtbot.waitUntil(lambda: not dialog.background.busy, timeout=60_000)
    assert ("rij 2" in dialog.state.text(), dialog.confirm.isEnabled()) == (True, False)


def test_every_action_has_its_own_key_that_typing_cannot_trigger_and_f1_lists_it(window, keyboard):
    keys = [key.toString() for action in window.actions() for key in action.shortcuts()]
    assert all(action.shortcuts() for action in window.actions())
    assert len(keys) == len(set(keys))
    assert all("Ctrl+" in key or "F" in key or key in ("Return", "Enter", "Esc") for key in keys)
    keyboard.press("F1")
    listed = dict(line for lines in window.findChild(HelpDialog).sections.values() for line in lines)
    assert (listed["Esc"], listed["F5 t/m F10"]) == ("Volgende melding", "Vraag beantwoorden")


def luminance(colour):
    channels = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(colour).getRgbF()[:3]]
    return 0.2126 * channels[0] + 0.7152 * channels[1] + 0.0722 * channels[2]


@pytest.mark.parametrize("theme", themes())
def test_contrast_meets_wcag_aa(theme):
    colours = themes()[theme]
    pairs = [(f"on_{tone}", f"{tone}_fill") for tone in ("urgent", "prompt", "calm")] + [("on_exercise", "exercise")]
    pairs += [
        (text, ground)
        for text in ("text", "muted", "urgent", "prompt", "calm", "done")
        for ground in ("window", "panel", "raised", "selected")
    ]
    for pair in pairs:
        dark, light = sorted(luminance(colours[name]) for name in pair)
        assert (light + 0.05) / (dark + 0.05) >= 4.5, pair
