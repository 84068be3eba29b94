"""What the keys do to the call in progress. In the fallback, some of them act on an incident instead."""

from typing import TYPE_CHECKING

from meldhulp.advice.model import Call, Discipline
from meldhulp.advice.wording import MEANINGS, OWN_TRIAGE
from meldhulp.ui.widgets import no_mnemonic, popup

if TYPE_CHECKING:
    from meldhulp.ui.window import IntakeWindow

_CLASS_FIRST = "Kies eerst een classificatie."


class CallActions:
    def __init__(self, window: "IntakeWindow") -> None:
        self._window = window
        self._intake = window.intake

    def confirm(self) -> None:
        window = self._window
        if window.outage:
            window.outage.do.register()
        elif self._intake.advice.line:
            window.copy(self._intake.advice.line)
            window.page.line.show_copied()
            window.copied.emit()
        else:
            self._warn("Er is nog niets om te kopiëren; het klembord is niet veranderd.")

    def next_call(self) -> None:
        window, call = self._window, self._intake.call
        if window.outage:
            window.outage.close_tree()
            if window.focusWidget() is window.outage.page.command:
                window.box.setFocus()  # This only leaves the command line.
                return
        if call != Call():
            self._intake.clear()
            if window.outage and not call.incident:
                self._warn("Gewist, en NIET geregistreerd. Ctrl+Z haalt de melding terug.")
            else:
                window.box.say("Gewist. Ctrl+Z haalt de melding terug.")
        window.box.setFocus()
        window.cleared.emit()

    def override(self, value: str) -> None:
        discipline, outage = self._window.discipline, self._window.outage
        if not self._intake.adviser.catalogue.content.profile.has_priorities:
            self._warn("Dit profiel kent geen prioriteiten.")
        elif outage and not outage.page.is_taking_a_call:
            outage.do.prioritise(value)
        elif discipline is Discipline.AMBULANCE:
            self._warn(OWN_TRIAGE)
        elif not self._intake.advice.entry:
            self._warn(_CLASS_FIRST)
        elif value and value not in MEANINGS[discipline]:
            self._warn(f"De {discipline} kent geen prio {value} voor een inzet.")
        else:
            self._intake.override(discipline, value)

    def toggle_tree(self) -> None:
        window = self._window
        if window.outage:
            window.outage.toggle_tree()
            return
        if window.page is not window.full:
            window.toggle_compact()
        tree = window.full.catch_up().tree
        (window.box if tree.hasFocus() else tree).setFocus()

    def toggle_location(self) -> None:
        window = self._window
        (window.box if window.location.hasFocus() else window.location).setFocus()

    def next_field(self) -> None:
        """Past a location that is filled in, so that the caller's name cannot land there."""
        window = self._window
        (window.outage.page.caller if window.outage and window.location.text() else window.location).setFocus()

    def leave_location(self, by_tab: bool) -> None:
        outage = self._window.outage
        (outage.page.caller if outage and by_tab else self._window.box).setFocus()

    def offer_removal(self) -> None:
        chips = self._window.page.chips
        if chips.chips:
            popup(chips, [(f"Haal weg: {no_mnemonic(chip.text)}", chip.remove) for chip in chips.chips])
        else:
            self._window.box.say("Er is niets om weg te halen.")

    def change_need(self) -> None:
        if self._intake.advice.entry:
            self._window.page.catch_up().need.offer_changes()
        else:
            self._warn(_CLASS_FIRST)

    def give_reason(self) -> None:
        if (reason := self._window.page.catch_up().need.reason).isVisible():
            reason.setFocus()
        else:
            self._window.box.say("Een reden hoort bij een eigen prioriteit of eigen eenheden.")

    def _warn(self, text: str) -> None:
        self._window.box.say(text, "warning")
