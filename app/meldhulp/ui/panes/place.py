"""Where the call is, and what is known of that place."""

from PySide6.QtWidgets import QWidget

from meldhulp.advice.model import Advice
from meldhulp.advice.wording import place_warnings
from meldhulp.ui.widgets import Text, column


class PlacePane(QWidget):
    def __init__(self, compact: bool) -> None:
        super().__init__()
        self._compact = compact
        self.where, self.known = Text(role="strong"), Text(role="small")
        self.suggestion, self.warnings = Text(), Text(role="warning")
        column(self.where, self.known, self.suggestion, self.warnings, spacing=2, parent=self)

    def show_advice(self, advice: Advice) -> None:
        self.setVisible(advice.place is not None)
        if not (place := advice.place):
            return
        address = place.address
        where = f"{place.text}  {address.postcode}" if address else f"{place.text} (vrije locatie)"
        self.where.say("" if self._compact and address else where)
        facts = [
            *(f"{one.name} ({one.kind})" if one.kind else one.name for one in place.objects),
            *(area.name for area in place.areas if not address or area.name != address.town),
            *(address.uses if address else ()),
        ]
        self.known.say("" if self._compact else "  |  ".join(facts))
        self.suggestion.say(f"Het adres wijst op {advice.suggested.name}; kies met ↓." if advice.suggested else "")
        self.warnings.say("\n".join([f"{place.doubt} Kies met F3."] * bool(place.doubt) + place_warnings(place)))
