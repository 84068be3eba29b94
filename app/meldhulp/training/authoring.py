"""Starting points for a trainer's own scenario, and what one will look like."""

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.wording import need_text, priority_name
from meldhulp.journal.events import Assessment
from meldhulp.training.casting import cast
from meldhulp.training.scenario import Incoming, Scenario, Topic
from meldhulp.training.scoring import model_advice

_ADDRESS = "Voorbeeldstraat 12 Oefendam"


def blank(country: str) -> Scenario:
    return Scenario(
        format=1, title="", level=1, country=country, calls=(Incoming(id="a", openings=(), address=_ADDRESS),)
    )


def from_incident(assessment: Assessment) -> Scenario:
    """An assessment holds nothing personal, so none of it can get in: no words, names, place or time."""
    subject = " ".join(assessment.path[-2:]).lower()
    call = Incoming(
        id="a",
        openings=(f"Ik bel over {subject}.",),
        address=_ADDRESS,
        answers={
            Topic.WHERE: "{straat} {nummer} in {plaats}.",
            Topic.WHAT: "; ".join(map(": ".join, assessment.values)) or subject,
        },
        classes=(assessment.key,) * bool(assessment.key),
        values=dict(assessment.values),
        key_questions=(Topic.WHERE,),
    )
    return Scenario(format=1, title="Uit de praktijk", level=1, country=assessment.country, calls=(call,))


def preview(scenario: Scenario, adviser: Adviser) -> list[str]:
    """For a scenario without problems: what is said, and what will count as right."""
    lines = []
    for part in cast(scenario, 0, adviser.region, adviser.region):
        call = part.call
        lines.append(f"Na {call.at} s, {call.caller}: ‘{part.opening}’")
        for model in model_advice(part, adviser):
            ruling = model.priority.of(scenario.desk) if model.priority else None
            priorities = call.priorities or ((ruling.figure.value,) if ruling else ())
            outcome = "geen uitruk" if not call.turnout else "eigen eenheden" if call.units else need_text(model.need)
            facts = (model.entry.title if model.entry else "", " of ".join(map(priority_name, priorities)), outcome)
            lines.append(f"   Goed: {'; '.join(filter(None, facts))}")
        lines += [f"   Goed: dubbele melding van {call.duplicate_of}"] * bool(call.duplicate_of)
    return lines
