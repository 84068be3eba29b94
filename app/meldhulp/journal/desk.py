"""What a centralist can do in the fallback. Each action is checked, written, and only then shows on the board."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

import msgspec

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.model import NO_TURNOUT, Advice, Call
from meldhulp.advice.priority import rank
from meldhulp.errors import UserError
from meldhulp.journal import events
from meldhulp.journal.assessing import assess
from meldhulp.journal.board import Board
from meldhulp.journal.codes import AT_STATION, MERGED, Status, codes
from meldhulp.journal.events import AnyFact, Details, Event
from meldhulp.journal.incident import Incident
from meldhulp.journal.store import Journal, Stored
from meldhulp.region.model import Unit, unit_id
from meldhulp.text import dutch_number, squash
from meldhulp.times import Clock, now

EXERCISE = "OEFENING"
PRIORITIES = ("1", "2", "3", NO_TURNOUT)
LONGEST_NOTE = 20_000
_PORTION = 1000
_NEW_OUTAGE_AFTER = timedelta(hours=12)


class Desk:
    """Actions raise `UserError`, and then nothing has changed. Those that return a text return a warning, or ""."""

    def __init__(self, journal: Journal, name: str, adviser: Adviser, country: str = "nl", clock: Clock = now) -> None:
        self.journal = journal
        self.name = name
        self.adviser = adviser
        self.country = country
        self.clock = clock
        self.board = Board()
        self.listeners: list[Callable[[], None]] = []
        """Called after the board has changed."""
        self.position = 0
        self._pending: list[Stored] = []
        self._last_clock = 0
        self.catch_up()

    @property
    def mark(self) -> str:
        """The word that every text from an exercise carries."""
        return EXERCISE if self.journal.realm else ""

    def catch_up(self, most: int = -1) -> bool:
        """Take in what another process or the hub has written."""
        if not self._take_in(most):
            return False
        for listener in self.listeners:
            listener()
        return True

    def incident(self, label: str) -> Incident:
        """By its number. A bare 12 is this desk's own."""
        desk, _, number = label.rpartition("-")
        digits, slash, turn = number.partition("/")
        if found := self.board.find(f"{desk or self.name}-{digits.zfill(4)}{slash}{turn}"):
            return found
        raise UserError(f"Het incident {label[:30]} bestaat niet.")

    def unit(self, roepnummer: str) -> Unit:
        """By its roepnummer. Its last digits will do, where only one unit ends so."""
        units, typed = self.units(), unit_id(roepnummer)
        found = (
            [units[typed]]
            if typed in units
            else [units[key] for key in units if len(typed) > 2 and key.endswith(typed)]
        )
        if len(found) != 1:
            raise UserError(f"De eenheid {roepnummer[:30]} {'is niet eenduidig' if found else 'bestaat niet'}.")
        return found[0]

    def units(self) -> dict[str, Unit]:
        roster = self.adviser.region.units
        return roster | {key: Unit(id=key) for key in self.board.unit_ids() if key not in roster}

    # Incidents

    def register(self, call: Call, advice: Advice) -> Incident:
        """Saves the advice as it is shown: a new incident, or a change to the one that the call came from."""
        if not (call.text.strip() or call.chosen or call.location.strip() or call.caller.strip() or call.phone.strip()):
            raise UserError("Er is nog niets ingevuld om te registreren.")
        assessment, details = assess(self.adviser.catalogue, self.country, call, advice)
        with self._action():
            if self.board.has(key := call.incident):
                self._emit(events.Reassessed(assessment=assessment, replaces=call.seen), key, details)
            else:
                number = max(self.board.highest_number(self.name), int(self.journal.get("first number") or 0)) + 1
                key = self._emit(events.Opened(number=number, assessment=assessment), details=details)
        return self.board.incident(key)

    def set_caller(self, incident: Incident, name: str, phone: str) -> None:
        with self._action():
            self._emit(events.CallerSet(), incident.id, Details(call=Call(caller=name, phone=phone)))

    def note(self, incident: Incident, text: str) -> None:
        if not text.strip():
            raise UserError("De notitie is leeg.")
        if len(text) > LONGEST_NOTE:
            raise UserError(f"De notitie is te lang: er passen hooguit {dutch_number(LONGEST_NOTE)} tekens in.")
        with self._action():
            self._emit(events.Noted(), incident.id, Details(note=text))

    def prioritise(self, incident: Incident, priority: str) -> None:
        if priority.upper() not in PRIORITIES:
            raise UserError(f"'{priority[:20]}' is geen prioriteit; kies uit {', '.join(PRIORITIES)}.")
        seen = tuple(incident.opinions)
        with self._action():
            self._emit(events.Prioritised(fire=priority.upper(), replaces=seen), incident.id)

    def close(self, incident: Incident, code: str) -> str:
        code = codes().closing_code(code)
        with self._action():
            busy = sorted(self._open(incident).busy)
            self._emit(events.Closed(code=code), incident.id)
        return f"Pas weer beschikbaar na de status bs of kz: {', '.join(busy)}." if busy else ""

    def reopen(self, incident: Incident) -> None:
        with self._action():
            if not self.board.incident(incident.id).closing_code:
                raise UserError(f"{incident.label} is niet afgesloten.")
            self._emit(events.Reopened(), incident.id)

    def merge(self, duplicate: Incident, into: Incident) -> str:
        """The other incident gets the duplicate's words, its units, and its priority if that is higher."""
        if duplicate.id == into.id:
            raise UserError("Een incident kan niet met zichzelf samengaan.")
        with self._action():
            duplicate, into = self._open(duplicate), self._open(into)
            call = duplicate.call
            said = (duplicate.title, duplicate.details.location, call.text, call.caller, call.phone, *duplicate.notes)
            self._emit(events.Noted(), into.id, Details(note=f"Uit {duplicate.label}: {'; '.join(filter(None, said))}"))
            if duplicate.priority.isdigit() and rank(duplicate.priority) < rank(into.priority):
                self._emit(events.Prioritised(fire=duplicate.priority, replaces=tuple(into.opinions)), into.id)
            for unit in sorted(duplicate.busy - into.busy):
                state = self.board.unit(unit)
                self._emit(events.Assigned(unit=unit, busy_with=tuple(state.assignments)), into.id)
                self._emit(events.Unassigned(unit=unit), duplicate.id)
                self._emit(events.StatusSet(unit=unit, status=state.standing.status, incidents=(into.id,)))
            self._emit(events.Closed(code=MERGED, into=into.label), duplicate.id)
        needs = duplicate.assessment.need.items()
        if any(count > into.assessment.need.get(name, 0) for name, count in needs):
            return f"{duplicate.label} vroeg andere eenheden; controleer de classificatie van {into.label}."
        return ""

    def hand_back(self, incident: Incident, done: bool = True) -> None:
        entries = incident.entries * done
        with self._action():
            self._emit(events.HandedBack(entries=entries), incident.id)

    def purge(self, days: int) -> int:
        """Removes the details of closed incidents that GMS got at least so long ago. `upkeep.scrub` must follow."""
        limit = self.clock() - timedelta(days=days)

        def is_due(one: Incident) -> bool:
            return bool(
                one.has_details and one.closing_code and one.is_handed_back and one.handed_at and one.handed_at <= limit
            )

        self.catch_up()
        due = [one.id for one in self.board.handed_back() if is_due(one)]  # The slow part, before taking the lock.
        with self._action():
            due = [key for key in due if is_due(self.board.incident(key))]
            for key in due:
                self._emit(events.Purged(), key)
        return len(due)

    # Units

    def needs_priority(self, incident: Incident) -> bool:
        """Whether nothing can be sent until the centralist has chosen one."""
        return not incident.priority.isdigit() and self.adviser.catalogue.content.profile.has_priorities

    def rated(self, incident: Incident) -> Incident:
        if self.needs_priority(incident):
            raise UserError(
                f"Geef {incident.label} eerst prioriteit 1, 2 of 3 (zonder spoed): prio {incident.label} 2."
            )
        return incident

    def assign(self, incident: Incident, units: Sequence[Unit]) -> str:
        warnings = []
        with self._action():
            incident = self.rated(self._open(incident))
            for unit in {unit.id: unit for unit in units if unit.id not in incident.busy}:
                state = self.board.unit(unit)
                if others := self.board.incidents_of(state):
                    warnings.append(f"{unit} is ook nog gekoppeld aan {' en '.join(one.label for one in others)}.")
                elif not state.standing.available:
                    warnings.append(f"{unit} was niet beschikbaar ({state.standing.status}).")
                self._emit(events.Assigned(unit=unit, busy_with=tuple(state.assignments)), incident.id)
        return " ".join(warnings)

    def unassign(self, incident: Incident, unit: Unit) -> None:
        with self._action():
            if unit.id not in self.board.incident(incident.id).busy:
                raise UserError(f"{unit.id} is niet gekoppeld aan {incident.label}.")
            self._emit(events.Unassigned(unit=unit.id), incident.id)

    def set_status(self, unit: Unit, typed: str) -> None:
        status = codes().status(typed)
        with self._action():
            if status.speech:
                self._emit(events.SpeechAsked(unit=unit.id, urgent=status.urgent))
            else:
                self._emit_status(unit.id, status)

    def answer(self, unit: Unit) -> None:
        if not (requests := tuple(self.board.unit(unit.id).requests)):
            raise UserError(f"{unit.id} heeft geen spraakaanvraag.")
        with self._action():
            self._emit(events.SpeechAnswered(unit=unit.id, requests=requests))

    def set_role(self, unit: Unit, typed: str, in_service: bool) -> None:
        role = next((role for role in unit.roles if squash(role) == squash(typed)), None)
        if not role:
            raise UserError(
                f"{unit.id} heeft geen inzetrol {typed[:20]}; wel {', '.join(unit.roles) or 'geen enkele'}."
            )
        with self._action():
            self._emit(events.RoleSet(unit=unit.id, role=role, in_service=in_service))

    def confirm(self, units: Sequence[Unit]) -> None:
        """The roll call: these unconfirmed units are at their station. One on an open incident is left alone."""
        with self._action():
            for state in (self.board.unit(unit.id) for unit in units):
                if not self.board.is_confirmed(state) and not self.board.incidents_of(state):
                    self._emit_status(state.id, codes().status(AT_STATION))

    # The outage

    def begin_outage(self) -> None:
        """Unless one is running, at this desk or another."""
        with self._action():
            last, marker = self.board.last_time, self.board.outage
            ended = marker and marker.fact == events.OutageMarked(started=False)
            if not last or ended or self.clock() - last > _NEW_OUTAGE_AFTER:
                self._emit(events.OutageMarked(started=True))

    def end_outage(self) -> None:
        with self._action():
            self._emit(events.OutageMarked(started=False))

    def acknowledge(self, conflict: str) -> None:
        with self._action():
            self._emit(events.Acknowledged(conflict=conflict))

    @contextmanager
    def _action(self) -> Iterator[None]:
        """Checks run under the write lock, on a board that is up to date."""
        before, self._pending = self.position, []
        try:
            with self.journal.writing():
                self._take_in()
                yield
                self.journal.add(self._pending)
            self._take_in()
        finally:
            for listener in self.listeners if self.position != before else ():
                listener()

    def _emit(self, fact: AnyFact, incident: str = "", details: Details | None = None) -> str:
        time, key = self.clock(), secrets.token_hex(10)
        self._last_clock = max(self._last_clock + 1, self.board.clock + 1, int(time.timestamp() * 1e6))
        event = Event(
            format=events.FORMAT,
            id=key,
            desk=self.name,
            journal=self.journal.id,
            sequence=self.board.last_sequence(self.journal.id) + len(self._pending) + 1,
            clock=self._last_clock,
            time=time,
            incident=key if isinstance(fact, events.Opened) else incident,
            fact=fact,
        )
        self._pending.append(Stored(msgspec.json.encode(event), msgspec.json.encode(details) if details else None))
        return key

    def _emit_status(self, unit: str, status: Status) -> None:
        """Becoming available ends all of a unit's assignments. Any other status is about its latest."""
        state = self.board.unit(unit)
        incidents = tuple(state.assignments)[None if status.available else -1 :]
        if status.abbreviation == AT_STATION and not incidents:
            incidents = state.returning_from
        self._emit(
            events.StatusSet(unit=unit, status=status.abbreviation, available=status.available, incidents=incidents)
        )

    def _take_in(self, most: int = -1) -> bool:
        """Without a `most` all there is, in portions, so that the stored form is never in memory whole."""
        start = self.position
        while True:
            rows, decoded = self.journal.read(self.position, _PORTION if most < 0 else most)
            if rows:
                self.position = rows[-1][0]
                self.board.add(zip(decoded, (row[2] for row in rows), strict=True))
            if most >= 0 or len(rows) < _PORTION:
                return self.position != start

    def _open(self, incident: Incident) -> Incident:
        if (current := self.board.incident(incident.id)).closing_code:
            raise UserError(f"{current.label} is al afgesloten ({current.closing_code}); heropen het eerst.")
        return current
