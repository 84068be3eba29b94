"""Priorities and origins in words."""

from meldhulp.advice.model import NO_TURNOUT, UNDECIDED, Discipline, Doubt
from meldhulp.catalogue.model import Figure, Origin, Value

ORIGINS = {
    Origin.LMC: "LMC",
    Origin.FIRE_TABLE: "prioriteitentabel",
    Origin.WORKING_GROUP: "advies werkgroep",
    Origin.MAR: "MAR",
    Origin.STARTER: "startinhoud",
    Origin.IMPORTED: "geïmporteerd",
    Origin.REGION: "eigen regio",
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
