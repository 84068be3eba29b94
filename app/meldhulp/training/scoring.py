"""Weighs a run. Each error costs its grade, of the 100 points of its call; the score is the mean over the calls."""

from collections import Counter
from collections.abc import Iterator
from statistics import mean

from meldhulp.advice import kladblok
from meldhulp.advice.adviser import Adviser
from meldhulp.advice.model import UNDECIDED, Advice, Call, Discipline, SetBy, Setting
from meldhulp.advice.priority import rank
from meldhulp.advice.wording import label, priority_name
from meldhulp.catalogue.model import Entry, Value
from meldhulp.journal.dispatch import Candidate, match
from meldhulp.region.matrix import units_text
from meldhulp.region.model import Unit
from meldhulp.text import words
from meldhulp.training.casting import Part
from meldhulp.training.results import Finding, Grade
from meldhulp.training.run import Answer, Run
from meldhulp.training.scenario import QUESTIONS, Topic

Verdict = tuple[str, str, Grade | None]
"""The aspect, what there is to say of it, and how bad that is."""

_RULES = {
    "locatie": "Zonder de juiste locatie komt er geen hulp; lees het adres terug.",
    "kernvraag": "Het antwoord hierop bepaalt de classificatie of de inzet.",
    "tijd": "Alarmeer zodra locatie en aard bekend zijn, en vraag daarna door.",
    "status": "Alleen met juiste statussen klopt het volgende inzetvoorstel.",
    "melding": "Elke melding wordt aangenomen en vastgelegd, ook zonder uitruk.",
}


def score(run: Run, adviser: Adviser) -> tuple[int, list[Finding]]:
    """`adviser` is an ordinary one, also after an exam."""
    findings, points = [], []
    for number, part in enumerate(run.parts, 1):
        name = f"{number}. {part.call.caller}"
        judge = _Judge(run, part, adviser)
        found = [
            Finding(
                call=name,
                aspect=aspect,
                text=text,
                grade=grade,
                rule=_RULES.get(aspect) or judge.rule(aspect) if grade else "",
                confused=judge.confusion if grade and aspect == "classificatie" else None,
            )
            for aspect, text, grade in judge.verdicts()
        ]
        findings += found
        points.append(max(0, 100 - sum(one.grade or 0 for one in found)) if part.call.id in run.answers else 0)
    return int(mean(points)), findings


def model_advice(part: Part, adviser: Adviser) -> list[Advice]:
    """What the catalogue and the rules in use give, for each class that can be defended."""
    settings = [Setting(value=value, set_by=SetBy.TERM) for value in _values(part, adviser)]
    text = " ".join(kladblok.terms_for(adviser.catalogue, None, settings))
    location = part.address.label if part.address else " ".join(part.call.landmarks)
    return [
        adviser.advise(Call(text=text, chosen=key, location=location, address=part.address))
        for key in part.call.classes
    ]


def _values(part: Part, adviser: Adviser) -> list[Value]:
    return [value for pair in part.call.values.items() if (value := adviser.catalogue.find_value(*pair))]


class _Judge:
    def __init__(self, run: Run, part: Part, adviser: Adviser) -> None:
        self._run, self._part, self._adviser = run, part, adviser
        self._call = part.call
        self._answer = run.answers.get(part.call.id, Answer())
        self._models = model_advice(part, adviser)
        self._right = [model.entry for model in self._models if model.entry]
        target = adviser.catalogue.resolve(self._answer.key)
        self._given = target.entry if target else None
        self.confusion = (self._right[0].title, self._given.title) if self._right and self._given else None

    def rule(self, aspect: str) -> str:
        described = self._right[0].description if self._right and aspect == "classificatie" else ""
        return self._call.rule or described

    def verdicts(self) -> Iterator[Verdict]:
        call, answer = self._call, self._answer
        if call.id not in self._run.answers:
            yield (
                "melding",
                "Deze melding is niet afgehandeld.",
                Grade.CRITICAL if call.turnout and not call.duplicate_of else Grade.SERIOUS,
            )
        elif call.duplicate_of:
            said = "herkend als dubbele melding" if answer.duplicate else "een dubbele melding, en die is niet herkend"
            yield "dubbel", f"Dit is {said}.", None if answer.duplicate else Grade.MODERATE
        elif answer.duplicate and not call.follows:
            yield "dubbel", "Dit was een ander incident, en het is als dubbel afgedaan.", Grade.CRITICAL
        else:
            location = list(self._location())
            yield from (*location, self._class(), *self._turnout(), *self._values())
            yield from self._questions(knows_where=bool(location) and not location[0][2])
            yield from self._statuses()

    def _location(self) -> Iterator[Verdict]:
        meant, given, landmarks = self._part.address, self._answer.address, self._call.landmarks
        if self._call.follows or not (meant or landmarks):
            return
        typed = set(words(self._answer.location))
        if meant and given:
            street = (given.street, given.town) == (meant.street, meant.town)
            right, nearly = street and given.number == meant.number, street and not given.number
        else:
            wanted = (
                f"{meant.object or f'{meant.street} {meant.number}'} {meant.town}" if meant else " ".join(landmarks)
            )
            right, nearly = typed >= set(words(wanted)), False
        where = meant.label if meant else " ".join(landmarks)
        if right:
            yield "locatie", f"De locatie klopt: {where}.", None
        else:
            grade = Grade.MODERATE if not self._call.turnout else Grade.SERIOUS if nearly else Grade.CRITICAL
            yield "locatie", f"Het was {where}; jij had {self._answer.location or 'geen locatie'}.", grade

    def _class(self) -> Verdict:
        given = self._given
        if given in self._right:
            return "classificatie", f"De classificatie klopt: {given.title if given else ''}.", None
        shared = max((_shared_levels(given, one) for one in self._right), default=0) if given else 0
        grade = (Grade.SERIOUS, Grade.MODERATE, Grade.LIGHT, Grade.LIGHT)[shared]
        return "classificatie", f"Het was {self._right[0].title}; jij koos {given.title if given else 'niets'}.", grade

    def _turnout(self) -> Iterator[Verdict]:
        call, answer = self._call, self._answer
        if not call.turnout:
            yield (
                "uitruk",
                f"Er was geen uitruk nodig{', en toch is er gealarmeerd' * answer.sent}.",
                Grade.MODERATE if answer.sent else None,
            )
            return
        needs = [call.units] if call.units is not None else [model.need.counts for model in self._models]
        with_units = self._run.scenario.desk is Discipline.FIRE and self._run.scenario.country == "nl"
        if not answer.sent and (all(needs) if with_units else self._must_send()):
            yield "uitruk", "Hier was hulp nodig, en er is niemand gestuurd.", Grade.CRITICAL
            return
        yield from self._priority()
        if with_units:
            yield min(map(self._units, needs), key=lambda verdict: verdict[2] or 0)
        if answer.sent:
            took = round(self._run.alarm_after.get(call.id, 0))
            grade = None if took <= call.within else Grade.MODERATE if took <= 2 * call.within else Grade.SERIOUS
            yield "tijd", f"Gealarmeerd na {took} s; de norm is {call.within} s.", grade

    def _must_send(self) -> bool:
        accepted = self._accepted_priorities()
        return max(accepted) <= "3" if accepted else not any(entry.remark for entry in self._right)

    def _accepted_priorities(self) -> set[str]:
        rulings = (model.priority.of(self._run.scenario.desk) for model in self._models if model.priority)
        return set(self._call.priorities) or {ruling.figure.value for ruling in rulings if ruling}

    def _priority(self) -> Iterator[Verdict]:
        accepted, given = self._accepted_priorities(), self._answer.priority
        meant = " of ".join(map(priority_name, sorted(accepted, key=rank)))
        if given in accepted or (UNDECIDED in accepted and given.isdigit()):
            yield "prioriteit", f"De prioriteit klopt: {priority_name(given)}.", None
        elif accepted:
            too_low = rank(given) > min(map(rank, accepted))
            chosen = priority_name(given) or "geen prioriteit"
            said = f"{'Te laag' if too_low else 'Te hoog'}: het was {meant}; jij gaf {chosen}."
            yield "prioriteit", said, Grade.CRITICAL if too_low else Grade.LIGHT

    def _units(self, need: dict[str, int]) -> Verdict:
        """Any kind of TS will do for a TS. More is no error where the rules asked for it on what was typed."""
        types, sent = self._adviser.region.conventions.units, self._answer.units
        wanted = [types.pump if types.is_pump(name) else name for name, count in need.items() for _ in range(count)]
        candidates = [Candidate((), Unit(id=""), frozenset(map(types.canonical, roles)), "") for roles in sent]
        filled = match(wanted, candidates, types)
        if missing := Counter(name for slot, name in enumerate(wanted) if slot not in filled):
            return "eenheden", f"Te weinig eenheden: er ontbreekt {units_text(missing)}.", Grade.SERIOUS
        if len(sent) > max(len(wanted), sum(self._answer.advised.values())):
            return "eenheden", f"Meer eenheden dan nodig: {units_text(need) or 'geen'} was genoeg.", Grade.LIGHT
        return "eenheden", "De eenheden kloppen.", None

    def _values(self) -> Iterator[Verdict]:
        for value in _values(self._part, self._adviser):
            there = value in self._answer.values
            yield (
                "karakteristiek",
                f"{label(value)} {'is gezet' if there else 'ontbreekt'}.",
                None if there else Grade.MODERATE,
            )

    def _questions(self, knows_where: bool) -> Iterator[Verdict]:
        for topic in self._call.key_questions:
            if topic in self._run.asked[self._call.id]:
                yield "kernvraag", f"Gevraagd: {QUESTIONS[topic]}", None
            elif not (topic is Topic.WHERE and knows_where):
                yield "kernvraag", f"Niet gevraagd: {QUESTIONS[topic]}", Grade.MODERATE

    def _statuses(self) -> Iterator[Verdict]:
        desk = self._run.desk
        for report, unit, incident in self._run.spoken:
            if desk and report.call == self._call.id:
                done = report.status in desk.board.incident(incident).units.get(unit, ())
                yield (
                    "status",
                    f"De status {report.status} van {unit} is {'' if done else 'niet '}gezet.",
                    None if done else Grade.LIGHT,
                )


def _shared_levels(one: Entry, other: Entry) -> int:
    return next(
        (n for n, (a, b) in enumerate(zip(one.path, other.path, strict=False)) if a != b),
        min(len(one.path), len(other.path)),
    )
