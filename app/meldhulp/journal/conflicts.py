"""Where desks that had not seen each other disagree. It follows from the events alone, so every desk shows the same."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from meldhulp.journal.board import Board
from meldhulp.journal.duplicates import is_same, place_key
from meldhulp.journal.incident import Incident


class Conflict(NamedTuple):
    key: str
    """What an acknowledgement names. Empty where only a new ruling ends the conflict."""
    text: str
    incident: str = ""


def conflicts(board: Board) -> list[Conflict]:
    incidents = board.open_incidents()
    found = (*_units(board), *_rulings(incidents), *_entered_twice(incidents), *identity_conflicts(board))
    return [conflict for conflict in found if conflict.key not in board.acknowledged]


def identity_conflicts(board: Board) -> Iterator[Conflict]:
    for desk, journals in sorted(board.journals.items()):
        if len(journals) > 1:
            text = f"Meer dan één tafel gebruikt de naam {desk}; geef elke tafel een eigen naam."
            yield Conflict(f"name {desk} {' '.join(sorted(journals))}", f"{text} Een dubbel nummer eindigt op /2.")
        for journal in sorted(board.rewound.intersection(journals)):
            text = f"Tafel {desk} is teruggezet uit een kopie, of gekopieerd. Een dubbel nummer eindigt op /2."
            yield Conflict(f"restored {desk} {journal}", text)
    if board.unreadable:
        text = f"{board.unreadable} keer staat er iets van een nieuwere versie van meldhulp in het journaal; werk bij."
        yield Conflict("", text)


def _units(board: Board) -> Iterator[Conflict]:
    for unit in map(board.unit, board.unit_ids()):
        for one, other in combinations(board.incidents_of(unit), 2):
            if one.id not in unit.assignments[other.id] and other.id not in unit.assignments[one.id]:
                text = f"{unit.id} is tegelijk naar {one.label} en {other.label} gestuurd; ontkoppel er één."
                yield Conflict(f"unit {unit.id} {one.id} {other.id}", text, other.id)


def _rulings(incidents: list[Incident]) -> Iterator[Conflict]:
    for incident in (one for one in incidents if len(one.opinions) > 1):
        opinions = incident.opinions.values()
        if len({one.fire for one in opinions}) > 1:
            said = " en ".join(f"prio {one.fire or '?'} (tafel {one.desk})" for one in opinions)
            yield Conflict("", f"{incident.label} heeft {said}; de hoogste geldt tot je kiest.", incident.id)
        elif all(one.title for one in opinions):
            said = " en ".join(f"tafel {one.desk} ({one.title})" for one in opinions)
            text = f"{incident.label} is tegelijk gewijzigd door {said}; controleer het."
            yield Conflict(f"edited {' '.join(incident.opinions)}", text, incident.id)


def _entered_twice(incidents: list[Incident]) -> Iterator[Conflict]:
    """At one desk the centralist was warned while typing. Between desks nobody may have been."""
    if len({incident.desk for incident in incidents}) < 2:
        return
    places = defaultdict(list)
    for incident in sorted(incidents, key=lambda incident: (incident.time, incident.id)):
        places[place_key(incident.details)].append(incident)
    for place, here in places.items():
        for index, later in enumerate(here if place else ()):
            for one in here[:index]:
                if one.desk != later.desk and is_same(one, later.assessment, later.details, later.time):
                    text = f"{one.label} en {later.label} lijken dezelfde melding; voeg ze samen, of bevestig."
                    yield Conflict(f"twice {one.id} {later.id}", text, later.id)
                    break
