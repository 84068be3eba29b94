"""A unit's status, as its events leave it."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from meldhulp.journal import events
from meldhulp.journal.codes import ASSIGNED, AT_STATION
from meldhulp.journal.events import Event


class Standing(NamedTuple):
    status: str = AT_STATION
    available: bool = True
    since: datetime | None = None
    clock: int = 0
    """0 for the assumption that a unit nobody has heard from is at its station."""


class Request(NamedTuple):
    urgent: bool
    since: datetime


@dataclass
class UnitState:
    id: str
    standing: Standing = field(default_factory=Standing)
    before_assignment: Standing = field(default_factory=Standing)
    assignments: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Its incidents, oldest first, each with those that the assigning desk knew of."""
    returning_from: tuple[str, ...] = ()
    """After bs: the incidents that want to know when it is back at its station."""
    requests: dict[str, Request] = field(default_factory=dict)
    roles_out: set[str] = field(default_factory=set)

    @property
    def request(self) -> Request | None:
        """A later plain request does not calm an urgent one down."""
        return min(self.requests.values(), key=lambda one: (not one.urgent, one.since), default=None)

    def apply(self, event: Event, _details: bytes | None) -> None:
        match fact := event.fact:
            case events.StatusSet():
                self.returning_from = fact.incidents if fact.available and fact.status != AT_STATION else ()
                for incident in fact.incidents if fact.available else ():
                    self.assignments.pop(incident, None)
                # "Beschikbaar" from a desk that had not seen an assignment does not undo it.
                if not (fact.available and self.assignments):
                    self.standing = Standing(fact.status, fact.available, event.time, event.clock)
            case events.Assigned():
                if self.standing.status != ASSIGNED:
                    self.before_assignment = self.standing
                self.assignments.setdefault(event.incident, fact.busy_with)
                self.standing = Standing(ASSIGNED, False, event.time, event.clock)
            case events.Unassigned():
                self.assignments.pop(event.incident, None)
                if self.standing.status == ASSIGNED and not (self.assignments and self.before_assignment.available):
                    self.standing = self.before_assignment
            case events.SpeechAsked():
                self.requests[event.id] = Request(fact.urgent, event.time)
            case events.SpeechAnswered():
                self.requests = {key: one for key, one in self.requests.items() if key not in fact.requests}
            case events.RoleSet():
                (self.roles_out.discard if fact.in_service else self.roles_out.add)(fact.role)
