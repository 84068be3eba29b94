"""Priorities and origins in words."""

from meldhulp.advice.model import NO_TURNOUT, UNDECIDED, Discipline, Doubt, Need, Wanted
from meldhulp.catalogue.model import Figure, Origin, Value
from meldhulp.region.locator import Place
from meldhulp.region.matrix import units_text
from meldhulp.region.model import Appointment
from meldhulp.text import dutch_date

ORIGINS = {
    Origin.LMC: "LMC",
    Origin.FIRE_TABLE: "prioriteitentabel",
    Origin.WORKING_GROUP: "advies werkgroep",
    Origin.MAR: "MAR",
    Origin.CIRCULAR: "omzendbrief",
    Origin.STARTER: "startinhoud",
    Origin.IMPORTED: "geïmporteerd",
    Origin.REGION: "eigen regio",
    Origin.PRACTICE: "Oefenregio",
    Origin.CENTRALIST: "eigen keuze",
}
_BASES = {
    Origin.LMC: "landelijke basisprioriteit",
    Origin.FIRE_TABLE: "landelijke basisprioriteit",
    Origin.WORKING_GROUP: "advies van de werkgroep, nog geen landelijke standaard",
    Origin.IMPORTED: "geïmporteerde basisprioriteit",
    Origin.REGION: "basisprioriteit van de eigen regio",
}
MEANINGS = {
    Discipline.FIRE: {
        "1": "Dringende taak: zo snel mogelijk ter plaatse",
        "2": "Snel ter plaatse, geen dringende taak",
        "3": "Uitruk zonder spoed",
        UNDECIDED: "Nader te bepalen door uitvraag",
        NO_TURNOUT: "Geen uitruk",
    },
    Discipline.POLICE: {
        "1": "Spoed: direct ter plaatse",
        "2": "Nu, maar zonder spoed",
        "3": "Kan later",
        "4": "Lage prioriteit",
        "5": "Laagste prioriteit",
    },
}
OWN_TRIAGE = "De urgentie komt uit de eigen triage van de meldkamer ambulancezorg."


def base_reason(figure: Figure) -> str:
    reason = _BASES.get(figure.origin, ORIGINS[figure.origin])
    if figure.file:
        reason += f" ({figure.file})"
    return f"{reason}, overgenomen van {figure.inherited_from}" if figure.inherited_from else reason


def label(value: Value) -> str:
    return f"{value.name}: {value.value or '?'}"


def doubt_text(doubt: Doubt) -> str:
    said = f"De term {doubt.text} {doubt.problem}." if doubt.problem else f"Onbekende term {doubt.text}."
    return f"{said} Bedoel je {' of '.join(doubt.near)}?" if doubt.near else said


def priority_name(value: str) -> str:
    return f"prio {value}" if value.isdigit() else value


def need_text(need: Need) -> str:
    return units_text(need.counts) or (
        "Eerst overleg met de overlegfunctionaris" if need.consult else "Geen brandweereenheid"
    )


def why_wanted(wanted: Wanted) -> str:
    reasons = [f"{source.rule} ({ORIGINS[source.origin]})" for source in wanted.rules]
    return "; ".join([*reasons, *([f"eigen keuze: {wanted.change:+}"] if wanted.change else [])])


def appointment_text(appointment: Appointment) -> str:
    until = f" (t/m {dutch_date(appointment.end)})" if appointment.end else ""
    return f"Afspraak op locatie{until}: {appointment.text}"


def place_warnings(place: Place) -> list[str]:
    risks = ", ".join(dict.fromkeys(risk for site in place.sites for risk in site.risks))
    return [*([f"Risico: {risks}"] if risks else []), *map(appointment_text, place.appointments)]
