"""What the journal stores. Once released, a kind of event keeps its tag and its fields' meaning for good."""

from datetime import datetime

import msgspec
from msgspec import Struct, field

from meldhulp.advice.model import Call
from meldhulp.catalogue.model import Value
from meldhulp.region.model import Address

FORMAT = 1
"""Of an event. One of a later format, or of an unknown kind, is kept and passed on, but not interpreted."""


class Fact(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False, tag_field="is"):
    """What happened. It never holds anything personal: that is in `Details`, which a purge removes."""


class Assessment(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """The advice as it was shown. It names its class in full, so it reads the same under any catalogue."""

    country: str = "nl"
    key: str = ""
    code: str = ""
    path: tuple[str, ...] = ()
    sure: bool = False
    values: tuple[Value, ...] = ()
    fire: str = ""
    fire_gms: str = ""
    police: str = ""
    need: dict[str, int] = field(default_factory=dict)
    consult: bool = False
    pager: str = ""


class Opened(Fact, frozen=True, kw_only=True, tag="opened"):
    number: int
    assessment: Assessment


class Reassessed(Fact, frozen=True, kw_only=True, tag="reassessed"):
    assessment: Assessment
    replaces: tuple[str, ...]
    """The rulings on class and priority that the desk had seen. One that it had not stands beside this one."""


class Prioritised(Fact, frozen=True, kw_only=True, tag="prioritised"):
    fire: str
    replaces: tuple[str, ...]


class Noted(Fact, frozen=True, kw_only=True, tag="noted"):
    pass


class CallerSet(Fact, frozen=True, kw_only=True, tag="caller"):
    pass


class Assigned(Fact, frozen=True, kw_only=True, tag="assigned"):
    unit: str
    busy_with: tuple[str, ...] = ()
    """The incidents that the desk knew the unit to be on."""


class Unassigned(Fact, frozen=True, kw_only=True, tag="unassigned"):
    unit: str


class Closed(Fact, frozen=True, kw_only=True, tag="closed"):
    code: str
    into: str = ""
    """The number of the incident that it was merged into."""


class Reopened(Fact, frozen=True, kw_only=True, tag="reopened"):
    pass


class HandedBack(Fact, frozen=True, kw_only=True, tag="handed-back"):
    entries: int
    """How many of the incident's entries went to GMS; 0 takes the tick away."""


class Purged(Fact, frozen=True, kw_only=True, tag="purged"):
    """Removes the details of the incident's earlier events, wherever and whenever those turn up."""


class StatusSet(Fact, frozen=True, kw_only=True, tag="status"):
    unit: str
    status: str
    available: bool = False
    incidents: tuple[str, ...] = ()


class SpeechAsked(Fact, frozen=True, kw_only=True, tag="speech"):
    unit: str
    urgent: bool = False


class SpeechAnswered(Fact, frozen=True, kw_only=True, tag="answered"):
    unit: str
    requests: tuple[str, ...]


class RoleSet(Fact, frozen=True, kw_only=True, tag="role"):
    unit: str
    role: str
    in_service: bool


class OutageMarked(Fact, frozen=True, kw_only=True, tag="outage"):
    started: bool


class Acknowledged(Fact, frozen=True, kw_only=True, tag="acknowledged"):
    conflict: str


class Unreadable(Fact, frozen=True, kw_only=True, tag="unreadable"):
    """Stands in memory for a fact from a newer release."""


UnitFact = Assigned | Unassigned | StatusSet | SpeechAsked | SpeechAnswered | RoleSet
IncidentFact = Opened | Reassessed | Prioritised | Noted | CallerSet | Closed | Reopened | HandedBack | Purged
AnyFact = UnitFact | IncidentFact | OutageMarked | Acknowledged | Unreadable


class Details(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """Everything that could point to a person."""

    note: str = ""
    call: Call | None = None
    line: str = ""
    location: str = ""
    address: Address | None = None
    values: tuple[Value, ...] = ()
    """The karakteristieken that are free text, such as a kenteken."""


class Envelope(Struct, frozen=True, kw_only=True, gc=False):
    """What every release can read of every event."""

    format: int
    id: str
    desk: str
    journal: str
    """The journal file that made it. This tells two desks of one name apart."""
    sequence: int
    clock: int
    """Microseconds, but never less than any that the desk had seen: cause sorts before effect, whatever the clocks."""
    time: datetime
    incident: str = ""
    """The id of the event that opened it."""


class Event(Envelope, frozen=True, kw_only=True, gc=False):
    fact: AnyFact

    @property
    def order(self) -> tuple[int, str]:
        return self.clock, self.id


_event_decoder = msgspec.json.Decoder(Event)
_details_decoder = msgspec.json.Decoder(Details)


def decode_event(record: bytes) -> Event:
    """Raises `msgspec.DecodeError` for what is no event of any release."""
    try:
        if (event := _event_decoder.decode(record)).format <= FORMAT:
            return event
    except msgspec.ValidationError:
        pass
    return Event(**msgspec.structs.asdict(msgspec.json.decode(record, type=Envelope)), fact=Unreadable())


def decode_details(details: bytes | None) -> Details:
    try:
        return _details_decoder.decode(details) if details else Details()
    except (msgspec.DecodeError, UnicodeDecodeError):
        return Details(note="(niet te lezen met deze versie van meldhulp)")
