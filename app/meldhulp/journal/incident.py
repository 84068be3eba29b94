"""An incident, as its events leave it."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from typing import NamedTuple

from msgspec.structs import replace

from meldhulp.advice.model import UNDECIDED, Call
from meldhulp.advice.priority import rank
from meldhulp.catalogue.model import Value
from meldhulp.journal import events
from meldhulp.journal.codes import ARRIVED, codes
from meldhulp.journal.events import Assessment, Details, Event
from meldhulp.text import fold

_NEVER = datetime.fromtimestamp(0, UTC)
_QUEUE_TO_ASSESS = "4"


class LogLine(NamedTuple):
    time: datetime
    desk: str
    text: str
    is_note: bool = False


class Opinion(NamedTuple):
    """A desk's ruling on priority or class."""

    desk: str
    fire: str
    title: str


@dataclass
class Incident:
    id: str
    label: str = ""
    """Its number, such as A-0001."""
    desk: str = ""
    time: datetime = _NEVER
    assessment: Assessment = field(default_factory=Assessment)
    details: Details = field(default_factory=Details)
    first_code: str = ""
    """As it was reported."""
    priority: str = ""
    """While desks disagree, the more urgent holds."""
    chosen_priority: str = ""
    opinions: dict[str, Opinion] = field(default_factory=dict)
    """More than one means that desks ruled without having seen each other."""
    log: list[LogLine] = field(default_factory=list)
    units: dict[str, dict[str, datetime]] = field(default_factory=dict)
    """Every unit that was sent, with the first time of each status."""
    busy: set[str] = field(default_factory=set)
    closing_code: str = ""
    closed_at: datetime | None = None
    merged_into: str = ""
    entries: int = 0
    handed_entries: int = 0
    handed_at: datetime | None = None
    has_details: bool = False
    unreadable: int = 0

    @property
    def title(self) -> str:
        return " › ".join(self.assessment.path) or "Niet geclassificeerd"

    @property
    def values(self) -> tuple[Value, ...]:
        return self.assessment.values + self.details.values

    @property
    def call(self) -> Call:
        """To change it in the search box."""
        call = self.details.call or Call()
        fire = self.chosen_priority or call.fire_override
        return replace(call, fire_override=fire, incident=self.id, seen=tuple(self.opinions))

    @property
    def notes(self) -> list[str]:
        return [line.text for line in self.log if line.is_note]

    @property
    def is_handed_back(self) -> bool:
        """Not once something was added that GMS has not had."""
        return self.handed_entries == self.entries

    @cached_property
    def is_waiting(self) -> bool:
        """Also when its units became available again without ever arriving."""
        return not (self.closing_code or self.busy or any(ARRIVED in times for times in self.units.values()))

    @property
    def is_unrated(self) -> bool:
        if not self.priority:
            return not self.assessment.path
        return self.priority == UNDECIDED and self.assessment.fire_gms == _QUEUE_TO_ASSESS

    @property
    def state(self) -> str:
        return self.closing_code or ("wacht" if self.is_waiting else "loopt" if self.busy else "vrij")

    @cached_property
    def order(self) -> tuple[float, bool, datetime, str]:
        """By priority and age. What nobody has rated yet could be anything."""
        return 1.5 if self.is_unrated else rank(self.priority), not self.is_waiting, self.time, self.id

    def overdue(self, now: datetime) -> str:
        """Why it needs attention, if it does."""
        if self.is_waiting and self.is_unrated:
            return "is nog niet beoordeeld" * ((now - self.time).total_seconds() > codes().assess_within_s)
        if self.is_waiting and self.assessment.need and self.priority in ("1", "2"):
            return "heeft nog geen eenheid" * ((now - self.time).total_seconds() > codes().dispatch_within_s)
        return ""

    @cached_property
    def searchable(self) -> str:
        call, address = self.details.call or Call(), self.details.address
        fields = (self.label, self.title, self.assessment.code, f"p{self.priority}", self.state, self.details.location)
        more = (
            call.text,
            call.caller,
            call.phone,
            "".join(filter(str.isdigit, call.phone)),
            address.postcode if address else "",
        )
        return fold(" ".join((*fields, *more, *map(" ".join, self.values), *(line.text for line in self.log))))

    def apply(self, event: Event, stored: bytes | None) -> None:
        details, said = events.decode_details(stored), ""
        self.has_details |= bool(stored)
        for cached in ("searchable", "order", "is_waiting"):
            self.__dict__.pop(cached, None)
        match fact := event.fact:
            case events.Opened() | events.Reassessed():
                said = self._assess(event, fact, details)
            case events.Prioritised():
                self.chosen_priority, said = fact.fire, f"Prioriteit {fact.fire}"
                self._rule(event, fact.replaces, Opinion(event.desk, fact.fire, ""))
            case events.Noted():
                self.log.append(LogLine(event.time, event.desk, details.note if stored else "(gewist)", bool(stored)))
            case events.CallerSet() if details.call:
                call = replace(self.details.call or Call(), caller=details.call.caller, phone=details.call.phone)
                self.details, said = replace(self.details, call=call), f"Melder: {call.caller} {call.phone}".strip()
            case events.Assigned():
                self.units.setdefault(fact.unit, {}).setdefault("ov", event.time)
                self.busy.add(fact.unit)
                said = f"{fact.unit} gekoppeld"
            case events.Unassigned():
                if len(self.units.get(fact.unit, ())) == 1:  # It never left.
                    del self.units[fact.unit]
                self.busy.discard(fact.unit)
                said = f"{fact.unit} ontkoppeld"
            case events.StatusSet() if fact.unit in self.units:
                self.units[fact.unit].setdefault(fact.status, event.time)
                self.busy -= {fact.unit} if fact.available else set()
                said = f"{fact.unit} {fact.status}"
            case events.Closed():
                self.closing_code, self.closed_at, self.merged_into = fact.code, event.time, fact.into
                said = f"Afgesloten: {fact.code}" + f", bij {fact.into} gevoegd" * bool(fact.into)
            case events.Reopened():
                self.closing_code, self.closed_at, self.merged_into, said = "", None, "", "Heropend"
            case events.HandedBack():
                self.handed_entries, self.handed_at = fact.entries, event.time
            case events.Purged():
                said = "Persoonsgegevens gewist"
            case events.Unreadable():
                self.unreadable += 1
                said = "Iets van een nieuwere versie van meldhulp; werk deze tafel bij"
        self.entries += isinstance(fact, _FOR_GMS)
        if said:
            self.log.append(LogLine(event.time, event.desk, said))

    def _assess(self, event: Event, fact: events.Opened | events.Reassessed, details: Details) -> str:
        before = self.details
        self.assessment, self.details, self.chosen_priority = fact.assessment, details, ""
        if isinstance(fact, events.Opened):
            self.desk, self.time, self.first_code = event.desk, event.time, fact.assessment.code
        replaces = fact.replaces if isinstance(fact, events.Reassessed) else ()
        self._rule(event, replaces, Opinion(event.desk, fact.assessment.fire, self.title))
        # A correction hides nothing: the log keeps what was said before.
        text = details.call.text if details.call and (not before.call or before.call.text != details.call.text) else ""
        moved = details.location if details.location != before.location else ""
        facts = (
            self.title,
            fact.assessment.fire and f"prio {fact.assessment.fire}",
            moved,
            text and f"‘{text.strip()}’",
        )
        return f"{'Gewijzigd' if replaces else 'Aangenomen'}: {'; '.join(filter(None, facts))}"

    def _rule(self, event: Event, replaces: tuple[str, ...], opinion: Opinion) -> None:
        self.opinions = {key: other for key, other in self.opinions.items() if key not in replaces}
        self.opinions[event.id] = opinion
        self.priority = min((one.fire for one in self.opinions.values()), key=rank)


_FOR_GMS = (
    events.Opened,
    events.Reassessed,
    events.Prioritised,
    events.Noted,
    events.CallerSet,
    events.Assigned,
    events.Unreadable,
)
