"""The selected incident: what it is, what to send, the alarm text and the kladblok."""

from PySide6.QtWidgets import QWidget

from meldhulp.advice.model import Discipline
from meldhulp.advice.wording import label, place_warnings, priority_name
from meldhulp.journal.desk import Desk
from meldhulp.journal.dispatch import Proposal, propose
from meldhulp.journal.incident import Incident
from meldhulp.journal.wording import alarm_text, log_text, shortfall_text
from meldhulp.region.matrix import units_text
from meldhulp.text import one_line
from meldhulp.times import local_text
from meldhulp.ui.outage.incident_list import priority_of
from meldhulp.ui.panes.priority import PriorityBadge
from meldhulp.ui.theme import Look
from meldhulp.ui.widgets import Text, column

_LOG_LINES = 60
_LONGEST_LINE = 600
_HOW = (
    "1. Typ bovenin wat de melder zegt, en na = de locatie.\n"
    "2. Enter registreert de melding, ook als er niemand uitrukt.\n"
    "3. Ctrl+Enter koppelt de voorgestelde eenheden.\n"
    "4. Alarmeer zelf, en lees de alarmtekst voor.\n"
    "5. Houd rechts de statussen bij.\n"
    "6. Is GMS terug? Werk de lijst ‘Nog naar GMS’ af."
)


class IncidentPane(QWidget):
    def __init__(self, desk: Desk, look: Look) -> None:
        super().__init__()
        self._desk = desk
        self.proposal = Proposal((), {})
        """As it is on screen: this, and nothing newer, is what Ctrl+Enter sends."""
        self.badge = PriorityBadge(look, 26)
        self.title, self.facts, self.warning = Text(role="strong"), Text(), Text(role="warning")
        self.proposal_heading, self.picks = Text(role="heading"), Text()
        self.alarm_heading, self.alarm = Text(role="heading"), Text(role="title")
        self.house = Text(role="strong")
        self.log_heading, self.log = Text(role="heading"), Text()
        self._labels = [self.title, self.facts, self.warning, self.alarm_heading, self.alarm, self.house]
        self._labels += [self.proposal_heading, self.picks, self.log_heading, self.log]
        column(self.badge, *self._labels, spacing=5, parent=self)

    def show_incident(self, incident: Incident | None, discipline: Discipline) -> None:
        self.badge.setVisible(incident is not None)
        self.proposal = Proposal((), {})
        if not incident:
            for part in self._labels:
                part.say({self.title: "Zo werkt het", self.facts: _HOW}.get(part, ""))
            return
        priority, assessment, call = priority_of(incident, discipline), incident.assessment, incident.call
        text = f"{incident.label}  {priority_name(priority).upper()}{' ?' * (not assessment.sure)}"
        caption = f"{local_text(incident.time, seconds=False)}\n{incident.state}"
        self.badge.show_priority(text, "" if incident.closing_code else priority, caption, assessment.sure)
        self.title.say("\n".join(filter(None, (incident.title, incident.details.location))))
        caller = f"Melder: {call.caller} {call.phone}" if call.caller or call.phone else ""
        self.facts.say("\n".join(filter(None, ("; ".join(map(label, incident.values)), one_line(caller)))))
        if not incident.closing_code:
            self.proposal = propose(incident, self._desk.board, self._desk.adviser.region)
        self.warning.say("\n".join(filter(None, () if incident.closing_code else self._warnings(incident))))
        reasons = dict.fromkeys(pick.reason for pick in self.proposal.picks)
        picks = [
            ", ".join(f"{p.unit.id} als {p.role}" for p in self.proposal.picks if p.reason == why) + f": {why}"
            for why in reasons
        ]
        self.proposal_heading.say(
            f"Inzetvoorstel voor {units_text(assessment.need) or 'de basisbehoefte'} (Ctrl+Enter koppelt)" * bool(picks)
        )
        self.picks.say("\n".join(picks))
        self.alarm_heading.say("Alarmtekst: alarmeer zelf, meldhulp doet dat niet" * bool(incident.busy))
        self.alarm.say(alarm_text(incident, self._desk.mark) if incident.busy else "")
        address = incident.details.address
        self.house.say(
            f"Geef ook het huisnummer door: {address.number}" if incident.busy and address and address.number else ""
        )
        shown = incident.log[-_LOG_LINES:][::-1]
        self.log_heading.say(
            "Kladblok, nieuwste eerst" + f" ({len(shown)} van {len(incident.log)})" * (shown[::-1] != incident.log)
        )
        self.log.say("\n".join(one_line(log_text(line))[:_LONGEST_LINE] for line in shown))

    def _warnings(self, incident: Incident) -> list[str]:
        board, assessment = self._desk.board, incident.assessment
        elsewhere = [
            f"{unit} is ook gekoppeld aan {other.label}."
            for unit in sorted(incident.busy)
            for other in board.incidents_of(board.unit(unit))
            if other.id != incident.id
        ]
        location, address = incident.details.location, incident.details.address
        today = self._desk.clock().astimezone().date()
        place = self._desk.adviser.region.locator.place(location, address, today) if location else None
        unrated = self._desk.needs_priority(incident) and incident.priority != "NVT"
        return [
            "De classificatie is niet zeker; wijzig of bevestig die (Ctrl+B)." * (not assessment.sure),
            "Er is nog geen locatie (Ctrl+B)." * (not incident.details.location and incident.has_details),
            "Kies voor een inzet eerst de prioriteit: Ctrl+1, Ctrl+2, of Ctrl+3 zonder spoed." * unrated,
            "Overleg eerst met de overlegfunctionaris." * (assessment.consult and not incident.units),
            *(place_warnings(place) if place else ()),
            shortfall_text(self.proposal),
            *elsewhere,
        ]
