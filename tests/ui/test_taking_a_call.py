import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from meldhulp.advice.model import Call


def clipboard():
    return QApplication.clipboard().text()


def visible_text(window):
    return "\n".join(label.text() for label in window.findChildren(QLabel) if label.isVisible())


def test_a_whole_call_by_keyboard(window, keyboard):
    badge = window.page.priority.badge
    keyboard.type("aanrijding")
    assert (badge.text, badge.sure) == ("PRIO 2 ?", False)
    assert "met prio\u00a01" in window.page.priority.warning.text()
    keyboard.press("F5")
    assert (badge.text, badge.caption) == ("PRIO 1", "brandweer\nnu alarmeren")
    keyboard.type(" -aantal gew")
    keyboard.press("Tab")
    keyboard.type("2")
    assert window.intake.advice.steps[0].text in visible_text(window)
    keyboard.press("Return")
    assert clipboard() == "-ogwels -aantal gewonden 2"
    assert "Gekopieerd" in visible_text(window)

    call = window.intake.call
    keyboard.press("Esc")
    assert (window.box.text(), badge.text, window.intake.call) == ("", "", Call())
    keyboard.press("Ctrl+Z")
    assert (window.box.text(), window.intake.call) == (call.text, call)
    keyboard.press("Esc")
    keyboard.type("containerbrand")
    assert (badge.text, "Gekopieerd" in visible_text(window)) == ("PRIO 2", False)


def test_arrows_choose_without_reordering_and_the_tree_follows(window, keyboard):
    keyboard.type("brand in flat")
    order = [row.candidate for row in window.page.results.results.rows]
    assert window.full.tree.currentIndex().data() == "01 Woning/Woongebouw"
    keyboard.press("Down")
    assert [row.candidate for row in window.page.results.results.rows] == order
    assert window.full.tree.currentIndex().data() == window.intake.advice.entry.name == order[1].entry.name


def test_any_level_can_be_chosen_in_the_tree_and_typing_returns_to_the_box(window, keyboard):
    keyboard.press("F2")
    assert window.intake.advice.entry is None
    keyboard.press("Down", "Down", "Return")
    assert clipboard() == "-br"
    keyboard.press("Right", "Down", "Enter")
    assert (clipboard(), window.page.results.currentIndex().data()) == ("-brbg", "Brand › Bijgebouw")
    keyboard.type("dak")
    assert (window.box.text(), window.box.hasFocus(), window.intake.advice.entry.key) == ("dak", True, "brbg")


def test_the_mouse_chooses_too(window, keyboard, qtbot):
    keyboard.type("inbraak")
    results, tree = window.page.results, window.full.tree
    qtbot.mouseClick(results.viewport(), Qt.LeftButton, pos=results.visualRect(results.results.index(1)).center())
    assert window.intake.advice.entry is window.intake.advice.candidates[1].entry
    parent = tree.currentIndex().parent()
    tree.scrollTo(parent)
    qtbot.mouseClick(tree.viewport(), Qt.LeftButton, pos=tree.visualRect(parent).center())
    assert window.intake.advice.entry.name == parent.data()


def test_an_override_shows_beside_the_base(window, keyboard):
    keyboard.type("containerbrand")
    keyboard.press("Ctrl+1")
    assert window.page.priority.badge.text == "PRIO 1"
    assert "Basis: prio 2" in visible_text(window)
    keyboard.press("Ctrl+5", "Ctrl+0")
    assert window.page.priority.badge.text == "PRIO 2"


@pytest.mark.parametrize(
    ("key", "large", "small"),
    [("B", "PRIO 1", "Politie: prio 2"), ("P", "PRIO 2", "Brandweer: prio 1"), ("A", "TRIAGE", "eigen triage")],
)
def test_the_desks_discipline_decides_what_is_large(window, keyboard, key, large, small):
    keyboard.type("-brwe")
    keyboard.press(f"Ctrl+Shift+{key}")
    assert window.page.priority.badge.text == large
    assert small in visible_text(window)


def test_ntbp_is_no_number_and_says_what_to_ask(window, keyboard):
    keyboard.type("kat in de boom")
    assert window.page.priority.badge.text == "NTBP"
    assert window.page.priority.to_ask.text().startswith("Vraag: ")


def test_a_chip_is_removed_by_keyboard(window, keyboard):
    keyboard.type("gaslucht binnen")
    texts = [chip.text for chip in window.page.chips.chips]
    keyboard.press("Ctrl+K", *["Down"] * texts.index("Binnen/buiten: Binnen (uit tekst)"), "Return")
    assert (window.page.priority.badge.text, window.box.text()) == ("PRIO 2", "gaslucht binnen")


def test_questions_go_in_any_order_and_links_can_be_followed(window, keyboard):
    keyboard.type("-alabab")
    first = window.page.questions.question
    keyboard.press("F4")
    second = window.page.questions.question
    keyboard.type(" ")
    assert first is not second is window.page.questions.question
    keyboard.press("Shift+F5")
    assert window.intake.advice.entry.key == window.intake.adviser.catalogue.entries["alabab"].links[0].key


def test_enter_without_a_result_leaves_the_clipboard(window, keyboard):
    QApplication.clipboard().setText("van GMS")
    keyboard.type("qwerty")
    keyboard.press("Return")
    assert (clipboard(), "niets om te kopiëren" in window.box.hint.text()) == ("van GMS", True)


def test_a_pasted_page_is_refused_and_the_call_stays(window, keyboard):
    keyboard.type("woningbrand ")
    QApplication.clipboard().setText("lorem ipsum\n" * 50_000)
    keyboard.press("Ctrl+V")
    assert (window.box.text(), "te lang" in window.box.hint.text()) == ("woningbrand ", True)


def test_markup_stays_text_and_cannot_widen_the_window(window, keyboard):
    size = window.size()
    QApplication.clipboard().setText("🔥 -brwe -<b>x</b> -kenteken <img src=x>&" + "W" * 900)
    keyboard.press("Ctrl+V")
    assert "<b>x</b>" in window.box.hint.text()
    assert {label.textFormat() for label in window.findChildren(QLabel)} == {Qt.PlainText}
    assert window.size() == size


def test_the_results_model_is_sound(window, keyboard, qtmodeltester):
    keyboard.type("inbraak")
    qtmodeltester.check(window.page.results.results)
    assert window.page.results.results.rowCount() > 1
