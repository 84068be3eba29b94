"""The catalogue's records. Their Dutch field names are those of the files in `seeds/`."""

from enum import StrEnum
from typing import Literal, NamedTuple

from msgspec import Struct, field

MAX_ANSWERS = 6
"""Each answer has a shortcut of its own."""


class Record(Struct, frozen=True, kw_only=True, omit_defaults=True, forbid_unknown_fields=True):
    """Base of all stored records: immutable, and strict about misspelt fields."""


class Origin(StrEnum):
    """Where a figure or a text comes from."""

    LMC = "lmc"
    FIRE_TABLE = "prioriteitentabel"
    WORKING_GROUP = "werkgroep"
    MAR = "mar"
    CIRCULAR = "omzendbrief"
    STARTER = "start"
    IMPORTED = "import"
    REGION = "regio"
    PRACTICE = "oefenregio"
    CENTRALIST = "centralist"


class Figure(Record, frozen=True, kw_only=True):
    """A priority with its origin."""

    value: str
    origin: Origin
    file: str = ""
    inherited_from: str = ""


class Link(Record, frozen=True, kw_only=True):
    """A "niet verwarren met": the other class, and when that one is right."""

    key: str = field(name="met")
    when: str = field(name="wanneer")


class Step(Record, frozen=True, kw_only=True):
    """One step of a procedure, or the place where the parent's steps go."""

    text: str = field(default="", name="tekst")
    origin: Origin = field(default=Origin.STARTER, name="bron")
    parents: bool = field(default=False, name="ouder")


class Entry(Record, frozen=True, kw_only=True):
    """One classification, holding only what is its own; `Catalogue` adds what it inherits.

    A code is no key: the LMC gives one code to two classes. `key` is the code wherever that is unique.
    """

    key: str
    code: str
    path: tuple[str, ...]
    term: str
    pager: str = ""
    description: str = ""
    description_file: str = ""
    """The imported file whose official wording this is. Empty for our own words."""
    links: tuple[Link, ...] = ()
    police: Figure | None = None
    fire: Figure | None = None
    fire_gms: Figure | None = None
    calls: int = 0
    """Calls in six months that involved the fire brigade."""
    steps: tuple[Step, ...] = ()
    to_ask: str = ""
    """The question that settles an NTBP priority."""
    remark: str = ""
    """What the standard says about turning out, in a profile without priorities."""
    aliases: tuple[str, ...] = ()
    retired: bool = False

    @property
    def name(self) -> str:
        return self.path[-1]

    @property
    def title(self) -> str:
        return " › ".join(self.path)

    def falls_under(self, other: "Entry") -> bool:
        """Whether this is `other` or one of its descendants."""
        return self.path[: len(other.path)] == other.path


class Value(NamedTuple):
    """A karakteristiek with the value it has in a call."""

    name: str
    value: str


class Kind(StrEnum):
    NUMBER = "getal"
    YES_NO = "ja/nee"
    ONE_OF = "een"
    SEVERAL_OF = "meer"
    TEXT = "tekst"


class Scoped(Record, frozen=True, kw_only=True):
    """Something that holds for certain classes and their descendants."""

    within: tuple[str, ...] = field(default=(), name="bij")
    outside: tuple[str, ...] = field(default=(), name="niet_bij")

    def holds_in(self, scope: frozenset[str]) -> bool:
        return (not self.within or not scope.isdisjoint(self.within)) and scope.isdisjoint(self.outside)


class Option(Scoped, frozen=True, kw_only=True):
    """A value that a karakteristiek can take."""

    value: str = field(name="waarde")
    term: str = ""
    aliases: tuple[str, ...] = field(default=(), name="ook")
    priority: Literal["", "1", "2"] = field(default="", name="prio")
    pager: str = ""
    words: str = field(default="", name="woorden")
    denied_words: str = field(default="", name="ontkend")


class Characteristic(Scoped, frozen=True, kw_only=True):
    """A karakteristiek. Its scope limits where free text sets it; a term sets it anywhere."""

    name: str = field(default="", name="naam")
    kind: Kind = field(name="soort")
    term: str = ""
    options: tuple[Option, ...] = field(default=(), name="waarden")
    words: str = field(default="", name="woorden")
    pager_first: bool = field(default=False, name="pager_vooraan")
    hint: str = ""
    """The tab of GMS's hints on which it stands."""
    file: str = ""


class Term(Record, frozen=True, kw_only=True):
    """A parser term and what it sets. An empty value is taken from the words after the term."""

    text: str
    key: str = ""
    values: tuple[Value, ...] = ()
    derived: bool = False
    """Made from a name for convenience; GMS may not know it."""
    problem: str = ""
    """Why it sets nothing: its source is ambiguous or points nowhere."""


class Answer(Record, frozen=True, kw_only=True):
    text: str = field(name="tekst")
    key: str = field(default="", name="classificatie")
    values: dict[str, str] = field(default_factory=dict, name="karakteristieken")
    priority: Literal["", "1", "2", "3"] = field(default="", name="prio")
    turnout: bool | None = field(default=None, name="uitruk")
    advice: str = field(default="", name="advies")
    follow_up: str = field(default="", name="vervolg")


class Question(Scoped, frozen=True, kw_only=True):
    """A guided question. Without classes of its own it is only reached as a follow-up."""

    id: str = ""
    text: str = field(name="vraag")
    origin: Origin = field(default=Origin.STARTER, name="bron")
    answers: tuple[Answer, ...] = field(name="antwoorden")


class PriorityRule(Scoped, frozen=True, kw_only=True):
    """Raises the fire priority, or as a ceiling limits what karakteristieken can raise it to.

    A condition names a karakteristiek and the values that meet it; `*` is any value other than 0.
    """

    priority: Literal["1", "2"] = field(name="prio")
    reason: str = field(name="reden")
    origin: Origin = field(default=Origin.STARTER, name="bron")
    ceiling: bool = field(default=False, name="plafond")
    all_of: dict[str, tuple[str, ...]] = field(default_factory=dict, name="als")
    any_of: dict[str, tuple[str, ...]] = field(default_factory=dict, name="en_een_van")
    unless: dict[str, tuple[str, ...]] = field(default_factory=dict, name="tenzij")


class Concept(Record, frozen=True, kw_only=True):
    """Words that mean the same to the search. Several files may add to one concept."""

    name: str = field(default="", name="naam")
    words: str = field(default="", name="woorden")
    hints: str = field(default="", name="zwak")
    idioms: str = field(default="", name="vast")
    broader: tuple[str, ...] = field(default=(), name="is")
    thing: bool = field(default=False, name="ding")
    bystander_to: str = field(default="", name="bijrol_naast")
    """Beside that concept, this one may be no more than present: a dog beside a person."""


class SearchRule(Record, frozen=True, kw_only=True):
    """Concepts that together point to a class, as in `8: brand + woning`."""

    key: str
    expression: str


class Language(Record, frozen=True, kw_only=True):
    """The small words that steer how a sentence is read, each list separated by spaces."""

    fillers: str = field(name="tussenwoorden")
    function_words: str = field(name="functiewoorden")
    negators: str = field(name="ontkenningen")
    trailing_negators: str = field(name="ontkenningen_achteraf")
    negation_passes: str = field(name="ontkenning_loopt_door")
    negation_joins: str = field(name="ontkenning_verbindt")
    nearby: str = field(name="in_de_buurt")
    places: str = field(name="plaatswoorden")
    street_endings: str = field(name="straatuitgangen")
    titles: str = field(name="aanspreekvormen")
    particles: str = field(name="tussenvoegsels")
    surnames: str = field(name="achternamen")
    numbers: dict[str, int] = field(name="getallen")


class Succession(Record, frozen=True, kw_only=True):
    """What stands for a class in an LMC version that lacks it."""

    key: str = field(name="wordt")
    values: dict[str, str] = field(default_factory=dict, name="met")


class Versions(Record, frozen=True, kw_only=True):
    """How the LMC's versions and published copies differ."""

    successors: dict[str, Succession] = field(default_factory=dict, name="opvolgers")
    other_names: dict[str, str] = field(default_factory=dict, name="andere_namen")
    misplaced_definitions: tuple[str, ...] = field(default=(), name="verkeerde_definities")


class Profile(Record, frozen=True, kw_only=True):
    """How a country differs, beyond its content."""

    name: str = field(name="naam")
    system: str = field(name="systeem")
    """What the copied line is for."""
    language_of: str = field(default="", name="deelt_taal_met")
    leaves_only: bool = field(default=False, name="alleen_volledige_codes")
    has_priorities: bool = field(default=True, name="prioriteiten")


class Content(Record, frozen=True, kw_only=True):
    """Everything that a catalogue holds: the shipped content with the imports applied."""

    profile: Profile
    entries: tuple[Entry, ...]
    characteristics: tuple[Characteristic, ...]
    terms: tuple[Term, ...]
    questions: tuple[Question, ...]
    priority_rules: tuple[PriorityRule, ...]
    concepts: tuple[Concept, ...]
    search_rules: tuple[SearchRule, ...]
    language: Language
    versions: Versions
    files: tuple[str, ...] = ()
    """The imported files in use, oldest first."""
    national_terms: bool = False
    """Whether the parser terms come from the national workbook."""
