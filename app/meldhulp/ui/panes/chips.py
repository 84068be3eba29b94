"""Everything that was set in this call, each removable."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Discipline, SetBy
from meldhulp.advice.wording import doubt_text, label
from meldhulp.ui.flow_layout import FlowLayout
from meldhulp.ui.widgets import Pool, no_mnemonic, set_role, tooltip

_MOST = 30
_LONGEST = 48
_SET_BY = {
    SetBy.TERM: ("chip", "", "Gezet met de term {}"),
    SetBy.TEXT: ("read-chip", " (uit tekst)", "Gelezen uit ‘{}’"),
    SetBy.ANSWER: ("chip", "", "Gezet door een antwoord"),
    SetBy.CLASS: ("chip", "", "Hoort bij de classificatie"),
}


class Chip(NamedTuple):
    text: str
    role: str
    explanation: str
    remove: Callable[[], None]


def chips_of(intake: Intake) -> list[Chip]:
    advice = intake.advice
    chips = [
        Chip(term, "chip", "Getypte classificatie", partial(intake.remove_term, term)) for term in advice.class_terms
    ]
    if intake.call.chosen:
        chips.append(Chip("Zelf gekozen", "chip", "Haal weg om de tekst weer te volgen", partial(intake.choose, "")))
    for discipline in Discipline:
        if advice.priority and (ruling := advice.priority.of(discipline)) and ruling.overridden:
            remove = partial(intake.override, discipline, "")
            chips.append(Chip(f"Eigen prio {discipline}", "chip", "Haal weg om het advies te volgen", remove))
    for setting in advice.settings:
        role, mark, explanation = _SET_BY[setting.set_by]
        text = label(setting.value)[:_LONGEST] + mark
        known = intake.adviser.catalogue.characteristics.get(setting.value.name)
        tab = f"; in GMS op het tabblad {known.hint}" if known and known.hint else ""
        chips.append(Chip(text, role, explanation.format(setting.words) + tab, partial(intake.dismiss, setting)))
    for given in advice.answered:
        text = f"Antwoord: {given.answer.text}"[:_LONGEST]
        chips.append(Chip(text, "chip", given.question.text, partial(intake.retract, given.question)))
    for doubt in advice.unknown_terms:
        text = f"{doubt.text[:_LONGEST]} (onbekend)"
        chips.append(Chip(text, "bad-chip", doubt_text(doubt), partial(intake.remove_term, doubt.text)))
    return chips[:_MOST]


class ChipsPane(QWidget):
    def __init__(self, intake: Intake) -> None:
        super().__init__()
        self._intake = intake
        self.chips: list[Chip] = []
        self._buttons = Pool(FlowLayout(self), self._button)

    def refresh(self) -> None:
        self.chips = chips_of(self._intake)
        for button, chip in zip(self._buttons.take(len(self.chips)), self.chips, strict=True):
            button.setText(f"{no_mnemonic(chip.text)}  ×")
            button.setAccessibleName(f"{chip.text}, weghalen")
            button.setToolTip(tooltip(f"{chip.explanation}. Weghalen: klik, of Ctrl+K."))
            set_role(button, chip.role)
        self.setVisible(bool(self.chips))

    def _button(self, index: int) -> QToolButton:
        button = QToolButton()
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(lambda: self.chips[index].remove())
        return button
