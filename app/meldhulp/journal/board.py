"""Incidents and units, derived from events. The same events give the same board in whatever order they arrive."""

from bisect import insort
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from datetime import datetime
from operator import attrgetter
from typing import Generic, TypeVar, cast, get_args

from meldhulp.journal import events
from meldhulp.journal.events import Event
from meldhulp.journal.incident import Incident
from meldhulp.journal.unit_state import UnitState

S = TypeVar("S", Incident, UnitState)
_ORDER = attrgetter("clock", "id")
_OF_A_UNIT = frozenset(get_args(events.UnitFact))


class _Folds(Generic[S]):
    """States are worked out when first asked for, and again only after an event that arrived late."""

    def __init__(self, make: Callable[[str], S], details: dict[str, bytes]) -> None:
        self.events: dict[str, list[Event]] = defaultdict(list)
        self.states: dict[str, S] = {}
        self._make: Callable[[str], S] = make
        self._details = details

    def add(self, key: str, event: Event) -> None:
        earlier = self.events[key]
        if key in self.states:
            if not earlier or earlier[-1].order < event.order:
                self.states[key].apply(event, self._details.get(event.id))
            else:
                del self.states[key]
        earlier.append(event)

    def __getitem__(self, key: str) -> S:
        if key not in self.states:
            state = self.states[key] = self._make(key)
            self.events[key].sort(key=_ORDER)
            for event in self.events[key]:
                state.apply(event, self._details.get(event.id))
        return self.states[key]


class Board:
    def __init__(self) -> None:
        self.clock = 0
        self.last_time: datetime | None = None
        self.outage: Event | None = None
        """The latest start or end of an outage."""
        self.started_clock = 0
        self.acknowledged: set[str] = set()
        self.unreadable = 0
        self.journals: dict[str, set[str]] = defaultdict(set)
        """For each desk name, the journals that used it."""
        self.rewound: set[str] = set()
        """The journals that gave one sequence number to two events."""
        self._sequences: dict[str, set[int]] = defaultdict(set)
        self._last_sequence: dict[str, int] = defaultdict(int)
        self._details: dict[str, bytes] = {}
        self._incidents = _Folds(Incident, self._details)
        self._units = _Folds(UnitState, self._details)
        self._openings: dict[str, Event] = {}
        self._numbered: dict[str, list[Event]] = defaultdict(list)
        self._labels: dict[str, str] = {}
        self._highest: dict[str, int] = defaultdict(int)
        self._lifecycle: dict[str, Event] = {}
        self._open: set[str] = set()
        self._open_states: dict[str, Incident] = {}
        self._in_order: list[Incident] = []
        self._ticked: set[str] = set()
        self._touched: set[str] = set()
        self._purged_before: dict[str, int] = {}

    def add(self, arrivals: Iterable[tuple[Event, bytes | None]]) -> None:
        """Each event once: the store sees to that."""
        for event, details in arrivals:
            fact, key = event.fact, event.incident
            self.journals[event.desk].add(event.journal)
            if event.sequence > self._last_sequence[event.journal]:
                self._last_sequence[event.journal] = event.sequence
            elif event.sequence in self._sequences[event.journal]:
                self.rewound.add(event.journal)
            self._sequences[event.journal].add(event.sequence)
            if event.clock > self.clock:
                self.clock, self.last_time = event.clock, event.time
            if details and event.clock >= self._purged_before.get(key, 0):
                self._details[event.id] = details
            if key:
                self._incidents.add(key, event)
                self._touched.add(key)
            if type(fact) in _OF_A_UNIT:
                self._add_to_unit(event)
            elif type(fact) is not events.Noted:
                self._index(event)

    def incident(self, key: str) -> Incident:
        incident = self._incidents[key]
        incident.label = self._labels[key]
        return incident

    def has(self, key: str) -> bool:
        return key in self._openings

    def find(self, label: str) -> Incident | None:
        number, _, turn = label.casefold().partition("/")
        labelled = {"" if not n else str(n + 1): event for n, event in enumerate(self._numbered.get(number, ()))}
        return self.incident(labelled[turn].incident) if turn in labelled else None

    def incidents(self) -> Iterator[Incident]:
        return (self.incident(event.incident) for event in sorted(self._openings.values(), key=_ORDER))

    def open_incidents(self) -> list[Incident]:
        """The most urgent first."""
        if self._touched:
            for key in self._touched & self._open:
                self._open_states[key] = self.incident(key)
            for key in self._touched - self._open:
                self._open_states.pop(key, None)
            self._in_order, self._touched = sorted(self._open_states.values(), key=attrgetter("order")), set()
        return self._in_order.copy()

    def handed_back(self) -> list[Incident]:
        ticked = (self.incident(key) for key in sorted(self._ticked) if self.has(key))
        return [incident for incident in ticked if incident.is_handed_back]

    def total(self) -> int:
        return len(self._openings)

    def highest_number(self, desk: str) -> int:
        return self._highest[desk.casefold()]

    def last_sequence(self, journal: str) -> int:
        return self._last_sequence[journal]

    def unit(self, unit_id: str) -> UnitState:
        return self._units[unit_id]

    def unit_ids(self) -> list[str]:
        """Of the units that any event names. Another desk may have another roster."""
        return sorted(key for key, found in self._units.events.items() if found)

    def incidents_of(self, unit: UnitState) -> list[Incident]:
        return [self.incident(key) for key in unit.assignments if key in self._open]

    def is_confirmed(self, unit: UnitState) -> bool:
        """Whether its status dates from this outage."""
        return unit.standing.clock > self.started_clock

    def _add_to_unit(self, event: Event) -> None:
        fact = cast(events.UnitFact, event.fact)
        self._units.add(fact.unit, event)
        for key in fact.incidents if type(fact) is events.StatusSet else ():
            self._incidents.add(key, event)
            self._touched.add(key)

    def _index(self, event: Event) -> None:
        key = event.incident
        match fact := event.fact:
            case events.Opened():
                self._openings[key] = event
                insort(same := self._numbered[_number(event).casefold()], event, key=_ORDER)
                # Two desks of one name can both have given out a number. The later gets a suffix, at every desk.
                for turn, one in enumerate(same):
                    self._labels[one.incident] = _number(one) + f"/{turn + 1}" * (turn > 0)
                    self._touched.add(one.incident)
                self._highest[event.desk.casefold()] = max(fact.number, self.highest_number(event.desk))
            case events.Purged():
                self._purged_before[key] = max(event.clock, self._purged_before.get(key, 0))
                for earlier in self._incidents.events[key]:
                    if earlier.clock < event.clock:
                        self._details.pop(earlier.id, None)
                self._incidents.states.pop(key, None)
            case events.HandedBack():
                self._ticked.add(key)
            case events.OutageMarked():
                self.outage = max(event, self.outage or event, key=_ORDER)
                self.started_clock = max(self.started_clock, event.clock * fact.started)
            case events.Acknowledged():
                self.acknowledged.add(fact.conflict)
            case events.Unreadable():
                self.unreadable += 1
        if isinstance(fact, events.Opened | events.Closed | events.Reopened):
            last = self._lifecycle[key] = max(event, self._lifecycle.get(key, event), key=_ORDER)
            is_open = key in self._openings and not isinstance(last.fact, events.Closed)
            (self._open.add if is_open else self._open.discard)(key)


def _number(opening: Event) -> str:
    assert isinstance(opening.fact, events.Opened)
    return f"{opening.desk}-{opening.fact.number:04}"
