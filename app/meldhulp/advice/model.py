"""What the centralist has entered, and the advice that follows from it."""

from enum import Enum, StrEnum, auto
from typing import NamedTuple

from msgspec import field

from meldhulp.catalogue.model import Answer, Entry, Figure, Origin, Question, Record, Step, Value
from meldhulp.region.locator import Place
from meldhulp.region.model import Address
from meldhulp.search.ranking import Candidate

NO_TURNOUT = "NVT"
UNDECIDED = "NTBP"


class Discipline(StrEnum):
    FIRE = "brandweer"
    POLICE = "politie"
    AMBULANCE = "ambulance"


class Call(Record, frozen=True, kw_only=True):
    """Everything entered for one call. A new call is `Call()`."""

    text: str = ""
    chosen: str = ""
    """The key of a class picked from the results or the tree."""
    answers: dict[str, str] = field(default_factory=dict)
    """Question id to the answer's text, in the order given."""
    dismissed: tuple[Value, ...] = ()
    """Karakteristieken that the centralist took away."""
    fire_override: str = ""
    police_override: str = ""
    location: str = ""
    """As typed in the location field."""
    address: Address | None = None
    """Picked from what that text may be."""
    unit_changes: dict[str, int] = field(default_factory=dict)
    """How many more, or fewer, of a unit type than the rules ask."""
    change_reason: str = ""
    caller: str = ""
    phone: str = ""
    incident: str = ""
    """In the fallback: the incident that is being changed, and the rulings on it that had been seen by then."""
    seen: tuple[str, ...] = ()


class SetBy(Enum):
    TERM = auto()
    ANSWER = auto()
    TEXT = auto()
    CLASS = auto()


class Setting(Record, frozen=True, kw_only=True):
    """A karakteristiek in this call."""

    value: Value
    set_by: SetBy
    words: str = ""
    """The term or the words that set it."""


class Doubt(Record, frozen=True, kw_only=True):
    """A term that the catalogue does not know."""

    text: str
    problem: str
    near: tuple[str, ...]


class Ruling(Record, frozen=True, kw_only=True):
    """One discipline's priority."""

    figure: Figure
    reason: str
    base: Figure | None = None
    """What the class gives by itself, where that is not the outcome."""
    advised: Figure | None = None
    """What would hold without the centralist's override."""

    @property
    def overridden(self) -> bool:
        return self.figure.origin is Origin.CENTRALIST


class Priority(Record, frozen=True, kw_only=True):
    fire: Ruling | None
    fire_gms: str | None
    police: Ruling | None
    to_ask: str
    """What settles the fire priority while it is NTBP."""

    def of(self, discipline: Discipline) -> Ruling | None:
        """None for an ambulance desk, whose urgency comes from its own triage."""
        return {Discipline.FIRE: self.fire, Discipline.POLICE: self.police}.get(discipline)


class Given(Record, frozen=True, kw_only=True):
    question: Question
    answer: Answer


class Source(NamedTuple):
    rule: str
    origin: Origin


class Wanted(Record, frozen=True, kw_only=True):
    """Units of one type, with the rules that ask for them."""

    type: str
    count: int
    rules: tuple[Source, ...] = ()
    change: int = 0
    """The centralist's part in the count."""


class Need(Record, frozen=True, kw_only=True):
    """The inzetbehoefte."""

    units: tuple[Wanted, ...] = ()
    consult: bool = False
    """No unit goes until the overlegfunctionaris has said which."""
    notes: tuple[str, ...] = ()
    warning: str = ""

    @property
    def counts(self) -> dict[str, int]:
        return {one.type: one.count for one in self.units if one.count}


class Advice(Record, frozen=True, kw_only=True):
    text: str
    candidates: tuple[Candidate, ...] = ()
    """In the order of the search. A class that was chosen outside them comes first."""
    entry: Entry | None = None
    """The class that everything below belongs to."""
    sure: bool = False
    chosen: bool = False
    """Whether the centralist settled the class, by picking it or by an answer."""
    priority: Priority | None = None
    more_urgent: Entry | None = None
    """Another class that the text may well mean, and that would be priority 1."""
    class_terms: tuple[str, ...] = ()
    """The terms in the text that set a class, as typed."""
    settings: tuple[Setting, ...] = ()
    unknown_terms: tuple[Doubt, ...] = ()
    steps: tuple[Step, ...] = ()
    steps_of: Entry | None = None
    questions: tuple[Question, ...] = ()
    """Still open, the most useful first."""
    answered: tuple[Given, ...] = ()
    place: Place | None = None
    suggested: Entry | None = None
    """The kind of building fire that the use of the address suggests."""
    need: Need = Need()
    alarm_now: bool = False
    line: str = ""
    """For the GMS kladblok. Typed back in, it gives the same advice."""
