"""An incident in words: to read out, and to paste into GMS."""

from collections.abc import Iterable

from meldhulp.advice.kladblok import without_priorities
from meldhulp.advice.model import NO_TURNOUT
from meldhulp.journal.codes import codes
from meldhulp.journal.dispatch import Proposal
from meldhulp.journal.incident import Incident, LogLine
from meldhulp.region.matrix import units_text
from meldhulp.text import one_line
from meldhulp.times import local_text


def alarm_text(incident: Incident, mark: str = "", proposed: Iterable[str] = ()) -> str:
    """As a pager shows it, so without the house number. `mark` is the word that an exercise must carry."""
    address = incident.details.address
    where = (address.object, address.street, address.town) if address else (incident.details.location,)
    priority = f"P {incident.priority}" if incident.priority.isdigit() else ""
    units = dict.fromkeys([*(unit for unit in incident.units if unit in incident.busy), *proposed])
    return one_line(" ".join(filter(None, (priority, mark and f"({mark})", incident.assessment.pager, *where, *units))))


def shortfall_text(proposal: Proposal) -> str:
    return f"Tekort: {units_text(proposal.shortfall)}. Vraag bijstand." if proposal.shortfall else ""


def log_text(line: LogLine, date: bool = False) -> str:
    return f"{local_text(line.time, date)} {line.desk}  {line.text}"


def closing_text(incident: Incident) -> str:
    code = incident.closing_code
    return f"{code} ({codes().closing[code]})" if code in codes().closing else code


def kladblok_text(incident: Incident, mark: str = "") -> str:
    """Only its first line holds parser terms: GMS would read a dash in a note as one too."""
    line, call = incident.details.line, incident.call
    if incident.chosen_priority:
        chosen = "[geen uitruk]" if incident.chosen_priority == NO_TURNOUT else f"[prio {incident.chosen_priority}]"
        terms, sign, where = without_priorities(line).partition(" =")
        line = f"{terms.strip()} {chosen}{sign}{where}"
    rest = [
        f"{mark} Tijdens storing aangenomen als {incident.label} op {local_text(incident.time, date=True)}".strip(),
        *([f"Melder: {call.caller} {call.phone}".strip()] if call.caller or call.phone else []),
        *map(log_text, incident.log),
    ]
    return "\n".join(
        [f"{mark} {line}".strip(), *(one_line(text).replace(" -", " –").replace("‘-", "‘–") for text in rest)]
    )
