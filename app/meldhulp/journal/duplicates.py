"""Whether two calls are likely one incident: near, recent, and of related classes."""

import math
from datetime import datetime, timedelta

from meldhulp.journal.board import Board
from meldhulp.journal.codes import codes
from meldhulp.journal.events import Assessment, Details
from meldhulp.journal.incident import Incident
from meldhulp.text import words


def likely_duplicates(board: Board, assessment: Assessment, details: Details, time: datetime) -> list[Incident]:
    return (
        [one for one in board.open_incidents() if is_same(one, assessment, details, time)] if place_key(details) else []
    )


def is_same(incident: Incident, assessment: Assessment, details: Details, time: datetime) -> bool:
    recent = abs(time - incident.time) <= timedelta(seconds=codes().duplicate_within_s)
    return recent and _related(incident.assessment, assessment) and _near(incident.details, details)


def place_key(details: Details) -> str:
    """The street, or the free location. A call without either has only its own words."""
    if address := details.address:
        return f"{address.street or address.object}|{address.town}"
    return " ".join(sorted(words(details.location or (details.call.text if details.call else ""))))


def _related(one: Assessment, other: Assessment) -> bool:
    """The same main group, or both work for the fire brigade: an OMS alarm and a fire, a crash and a leak."""
    return one.path[:1] == other.path[:1] or not (one.path and other.path) or bool(one.need and other.need)


def _near(one: Details, other: Details) -> bool:
    if one.address and other.address and one.address.point and other.address.point:
        whole_street = place_key(one) == place_key(other) and not (one.address.number and other.address.number)
        return whole_street or math.dist(one.address.point, other.address.point) <= codes().duplicate_within_m
    return place_key(one) == place_key(other)
