"""One scenario being played. It has no clock of its own: whoever plays it says how much time has passed."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from meldhulp.advice.model import NO_TURNOUT, Advice, Discipline
from meldhulp.advice.wording import priority_name
from meldhulp.catalogue.model import Value
from meldhulp.journal.codes import codes
from meldhulp.journal.desk import Desk
from meldhulp.journal.incident import Incident
from meldhulp.region.matrix import units_text
from meldhulp.region.model import Address
from meldhulp.training.casting import Part
from meldhulp.training.results import Moment
from meldhulp.training.scenario import QUESTIONS, Scenario, StatusReport, Topic

YOU = "Jij"


@dataclass(frozen=True, kw_only=True)
class Answer:
    """What the trainee made of a call."""

    key: str = ""
    priority: str = ""
    values: tuple[Value, ...] = ()
    location: str = ""
    address: Address | None = None
    units: tuple[tuple[str, ...], ...] = ()
    """The roles of each."""
    advised: dict[str, int] = field(default_factory=dict)
    sent: bool = False
    duplicate: bool = False
    summary: str = ""


class Spoken(NamedTuple):
    report: StatusReport
    unit: str
    incident: str


class Run:
    def __init__(self, scenario: Scenario, parts: list[Part]) -> None:
        self.scenario, self.parts = scenario, parts
        self.elapsed = 0.0
        """In the scenario. Speeding up makes calls come sooner; it does not shorten the time to answer one."""
        self.timeline: list[Moment] = []
        self.arrived: list[Part] = []
        self.current: Part | None = None
        self.answers: dict[str, Answer] = {}
        self.asked: dict[str, set[Topic]] = defaultdict(set)
        self.alarm_after: dict[str, float] = {}
        """Seconds from when the trainee was free to take the call."""
        self.spoken: list[Spoken] = []
        self.desk: Desk | None = None
        self._real = self._free_since = 0.0
        self._arrival: dict[str, float] = {}
        self._started: dict[str, float] = {}
        self._reports = sorted(
            (one for one in scenario.reports if one.call in {part.call.id for part in parts}),
            key=lambda report: report.at,
        )
        self._incidents: dict[str, str] = {}
        """For each incident in the journal, the latest call that it stands for."""
        self.advance(0)

    @property
    def waiting(self) -> list[Part]:
        return [part for part in self.arrived if part.call.id not in self._started]

    @property
    def is_over(self) -> bool:
        """Nothing more will come, and every call has an answer."""
        return len(self.answers) == len(self.parts) and not self._reports

    def advance(self, seconds: float, speed: float = 1) -> None:
        self._real += seconds
        self.elapsed += seconds * speed
        for part in self.parts[len(self.arrived) :]:
            if part.call.at <= self.elapsed:
                self.arrived.append(part)
                self._arrival[part.call.id] = self._real
        while self._reports and self._reports[0].at <= self.elapsed:
            self._speak(self._reports.pop(0))
        if not self.current and self.waiting:
            self.take_next()

    def take_next(self) -> None:
        """The call that has waited longest; without one, back through those that were taken."""
        if not self.arrived:
            return
        before = self.arrived.index(self.current) - 1 if self.current else -1
        part = self.current = next(iter(self.waiting), self.arrived[before])
        call = part.call
        if call.id in self._started:
            self._say(YOU, f"(terug naar {call.caller})")
            return
        self._started[call.id] = max(self._arrival[call.id], self._free_since)
        self._say(call.caller, part.opening)
        if call.follows:
            first = self.scenario.first_of(call).id
            self._incidents |= {key: call.id for key, owner in self._incidents.items() if self._first(owner) == first}

    def leave_call(self) -> None:
        """After an answer the line is free for the next."""
        if self.current and self.current.call.id in self.answers:
            self.current = None
            self.advance(0)

    def ask(self, topic: Topic) -> None:
        if part := self.current:
            self.asked[part.call.id].add(topic)
            self._say(YOU, QUESTIONS[topic])
            self._say(part.call.caller, part.answers[topic])

    def submit(self, advice: Advice, turnout: bool = True, duplicate: bool = False) -> None:
        """The advice on screen as the answer to the current call. A later one replaces it."""
        if not self.current:
            return
        ruling = advice.priority.of(self.scenario.desk) if advice.priority else None
        priority, counts = ruling.figure.value if ruling else "", advice.need.counts
        if self.scenario.country != "nl":
            sent = bool(advice.entry and not advice.entry.remark)
        elif self.scenario.desk is Discipline.FIRE:
            sent = bool(counts) and priority != NO_TURNOUT
        else:
            sent = priority in ("1", "2", "3")
        sent = sent and turnout and not duplicate
        title = advice.entry.title if advice.entry else ""
        answer = Answer(
            key=advice.entry.key if advice.entry else "",
            priority=priority,
            values=tuple(setting.value for setting in advice.settings),
            location=advice.place.text if advice.place else "",
            address=advice.place.address if advice.place else None,
            units=tuple((name,) for name, count in counts.items() for _ in range(count) if sent),
            advised={one.type: one.count - one.change for one in advice.need.units},
            sent=sent,
            duplicate=duplicate,
        )
        self._record(self.current.call.id, _summarised(answer, title, units_text(counts)))

    def watch(self, desk: Desk) -> None:
        """With GMS down, the journal holds the answers."""
        desk.listeners.append(self._read_journal)
        self.desk = desk

    def _read_journal(self) -> None:
        assert self.desk
        for incident in self.desk.board.incidents():
            if incident.id not in self._incidents and incident.desk == self.desk.name and self.current:
                self._incidents[incident.id] = self.current.call.id
        latest = {call: key for key, call in self._incidents.items()}  # Of a call that was registered twice.
        for call, key in latest.items():
            self._record(call, self._from_incident(self.desk.board.incident(key)))

    def _from_incident(self, incident: Incident) -> Answer:
        assert self.desk
        units = self.desk.units()
        answer = Answer(
            key=incident.assessment.key,
            priority=incident.priority,
            values=incident.values,
            location=incident.details.location,
            address=incident.details.address,
            units=tuple(units[key].roles for key in incident.units),
            advised=incident.assessment.need,
            sent=bool(incident.units),
            duplicate=bool(incident.merged_into),
        )
        return _summarised(answer, f"{incident.label} {incident.title}", " ".join(incident.units))

    def _record(self, call: str, answer: Answer) -> None:
        if answer != self.answers.get(call):
            if call not in self.answers:
                self._free_since = self._real
            self.answers[call] = answer
            self._say(YOU, f"→ {answer.summary}")
        if answer.sent:
            self.alarm_after.setdefault(call, self._real - self._started[call])

    def _speak(self, report: StatusReport) -> None:
        """A unit that was never sent has nothing to report."""
        for key, owner in self._incidents.items() if self.desk else ():
            assert self.desk
            incident = self.desk.board.incident(key)
            if self._first(owner) == self._first(report.call) and incident.units:
                self.spoken.append(Spoken(report, unit := next(iter(incident.units)), key))
                self._say(unit, f"Meldkamer, {unit} is {codes().status(report.status).name.lower()}.")
                return

    def _first(self, call: str) -> str:
        return next(self.scenario.first_of(one).id for one in self.scenario.calls if one.id == call)

    def _say(self, who: str, text: str) -> None:
        self.timeline.append(Moment(at=int(self.elapsed), who=who, text=text))


def _summarised(answer: Answer, title: str, units: str) -> Answer:
    outcome = "dubbele melding" if answer.duplicate else units if answer.sent else "geen uitruk"
    facts = (title, priority_name(answer.priority), answer.location, outcome)
    return replace(answer, summary="; ".join(filter(None, facts)))
