"""A scenario. Its Dutch field names are those of its file; docs/training.md describes them."""

from enum import StrEnum
from typing import Annotated, Literal

from msgspec import Meta, field

from meldhulp.advice.model import Discipline
from meldhulp.catalogue.model import Record

Seconds = Annotated[int, Meta(ge=0, le=7200)]


class Topic(StrEnum):
    """What a trainee can ask. Every call offers them all, so that the list gives nothing away."""

    WHERE = "locatie"
    WHAT = "wat"
    VICTIMS = "slachtoffers"
    TRAPPED = "binnen"
    EXTENT = "omvang"
    DANGER = "gevaar"
    WHEN = "wanneer"
    SUSPECT = "dader"
    CALLER = "melder"
    VERIFY = "terugbellen"


QUESTIONS = {
    Topic.WHERE: "Waar is het precies?",
    Topic.WHAT: "Wat is er precies aan de hand?",
    Topic.VICTIMS: "Zijn er gewonden?",
    Topic.TRAPPED: "Is er nog iemand binnen, of zit er iemand vast?",
    Topic.EXTENT: "Hoe groot is het, en breidt het zich uit?",
    Topic.DANGER: "Is er ander gevaar, zoals stoffen of wapens?",
    Topic.WHEN: "Sinds wanneer, en is het nog bezig?",
    Topic.SUSPECT: "Wie zijn erbij betrokken, en waar zijn die nu?",
    Topic.CALLER: "Wat zijn uw naam en nummer?",
    Topic.VERIFY: "(Terugbellen om te verifiëren)",
}


class Incoming(Record, frozen=True, kw_only=True):
    """A call, or a later report on one, with every answer that can be defended."""

    id: str
    at: Seconds = field(default=0, name="na")
    caller: str = field(default="Melder", name="melder")
    openings: tuple[str, ...] = field(name="opening")
    """The seed picks one."""
    answers: dict[Topic, str] = field(default_factory=dict, name="antwoorden")
    key_questions: tuple[Topic, ...] = field(default=(), name="kernvragen")
    address: str = field(default="", name="adres")
    landmarks: tuple[str, ...] = field(default=(), name="vrije_locatie")
    """Instead of an address: what the location must mention."""
    classes: tuple[str, ...] = field(default=(), name="classificaties")
    priorities: tuple[Literal["1", "2", "3", "4", "5", "NTBP", "NVT"], ...] = field(default=(), name="prioriteiten")
    """Left out, it is what the catalogue in use gives. The same goes for `units`."""
    values: dict[str, str] = field(default_factory=dict, name="karakteristieken")
    units: dict[str, int] | None = field(default=None, name="eenheden")
    turnout: bool = field(default=True, name="uitruk")
    duplicate_of: str = field(default="", name="dubbel_van")
    follows: str = field(default="", name="vervolg_op")
    within: Seconds = field(default=90, name="alarm_binnen")
    rule: str = field(default="", name="regel")
    """The rule behind the right answer, for the debrief."""


class StatusReport(Record, frozen=True, kw_only=True):
    """The first unit that was sent to a call reports its status by voice."""

    at: Seconds = field(name="na")
    call: str = field(name="bij")
    status: str


class Scenario(Record, frozen=True, kw_only=True):
    format: Literal[1] = field(name="formaat")
    title: str = field(name="titel")
    level: Literal[1, 2, 3] = field(name="niveau")
    country: str = field(default="nl", name="land")
    desk: Discipline = field(default=Discipline.FIRE, name="tafel")
    outage: bool = field(default=False, name="storing")
    goal: str = field(default="", name="leerdoel")
    calls: tuple[Incoming, ...] = field(name="meldingen")
    reports: tuple[StatusReport, ...] = field(default=(), name="statussen")

    def first_of(self, call: Incoming) -> Incoming:
        """The call that a follow-up or a duplicate goes back to, or else the call itself."""
        earlier = {one.id: one for one in self.calls[: self.calls.index(call)]}.get(call.follows or call.duplicate_of)
        return self.first_of(earlier) if earlier else call
