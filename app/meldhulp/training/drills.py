"""Quick rounds on the catalogue in use."""

from collections.abc import Callable, Iterable, Iterator
from random import Random
from typing import NamedTuple

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.model import Call, Discipline
from meldhulp.advice.priority import decide, rank
from meldhulp.advice.wording import MEANINGS, priority_name
from meldhulp.catalogue.model import Entry
from meldhulp.journal.codes import codes
from meldhulp.times import now
from meldhulp.training.results import Finding, Grade, Result

KINDS = ("classificatie", "prioriteit", "parsertermen", "statuscodes")
ROUND = 12
_CHOICES = 4
_COMES_BACK_AFTER = 3
_LEAST_DESCRIPTION = 60


class Card(NamedTuple):
    key: str
    question: str
    answer: str
    choices: tuple[str, ...] = ()
    """Without any, the answer is typed."""
    rule: str = ""


class Drill:
    """A card that goes wrong comes back until it goes right. Only its first turn counts."""

    def __init__(
        self, kind: str, adviser: Adviser, discipline: Discipline, seed: int, earlier: Iterable[Result]
    ) -> None:
        """`earlier` are the trainee's results, oldest first: what was last wrong there comes first now."""
        self._kind, self._adviser, self._seed = kind, adviser, seed
        self._discipline = Discipline.POLICE if discipline is Discipline.POLICE else Discipline.FIRE
        self._chance = Random(seed)
        self._findings: dict[str, Finding] = {}
        makers: list[Callable[[], Iterator[Card]]] = [self._classes, self._priorities, self._terms, self._statuses]
        cards = list(makers[KINDS.index(kind)]())
        self._chance.shuffle(cards)
        wrong = {one.call: bool(one.grade) for result in earlier if result.exercise == kind for one in result.findings}
        self.cards = sorted(cards, key=lambda card: not wrong.get(card.key))[:ROUND]

    def answer(self, given: str) -> bool:
        card = self.cards.pop(0)
        right = given == card.answer or (not card.choices and self._class_of(given) == card.key)
        if not right:
            self.cards.insert(_COMES_BACK_AFTER, card)
        too_low = self._kind == "prioriteit" and rank(given.removeprefix("prio ")) > rank(
            card.answer.removeprefix("prio ")
        )
        finding = Finding(
            call=card.key,
            aspect=self._kind,
            text=f"{card.question} {card.answer}" + f"; jij zei {given or 'niets'}." * (not right),
            grade=None if right else Grade.CRITICAL if too_low else Grade.MODERATE,
            rule="" if right else card.rule,
            confused=(card.answer, given) if not right and self._kind == "classificatie" else None,
        )
        self._findings.setdefault(card.key, finding)
        return right

    def result(self, trainee: str) -> Result:
        findings = tuple(self._findings.values())
        score = 100 * sum(not one.grade for one in findings) // max(1, len(findings))
        title = f"Flitsronde {self._kind}"
        return Result(
            time=now(),
            trainee=trainee,
            exercise=self._kind,
            title=title,
            seed=self._seed,
            score=score,
            findings=findings,
        )

    def _entries(self) -> list[Entry]:
        """A fire desk is asked about what the fire brigade turns out for."""
        catalogue = self._adviser.catalogue
        if self._discipline is Discipline.POLICE or not catalogue.content.profile.has_priorities:
            return [entry for entry in catalogue.live if not catalogue.children(entry)]
        return [entry for entry in catalogue.live if (entry.fire and entry.fire.value.isdigit()) or entry.calls >= 100]

    def _classes(self) -> Iterator[Card]:
        catalogue = self._adviser.catalogue
        for entry in self._entries():
            if len(entry.description) >= _LEAST_DESCRIPTION:
                linked = [target.entry for link in entry.links if (target := catalogue.resolve(link.key))]
                others = [
                    *linked,
                    *catalogue.children(catalogue.parent(entry)),
                    *self._chance.sample(catalogue.live, 5),
                ]
                wrong = [one.title for one in others if not (entry.falls_under(one) or one.falls_under(entry))]
                yield self._card(entry.key, f"‘{entry.description}’ Welke classificatie is dit?", entry.title, wrong)

    def _priorities(self) -> Iterator[Card]:
        names = tuple(map(priority_name, MEANINGS[self._discipline]))
        for entry in self._entries():
            if ruling := decide(self._adviser.catalogue, entry, ()).of(self._discipline):
                question = f"Wat is de basisprioriteit van de {self._discipline} bij {entry.title}?"
                yield Card(
                    entry.key, question, priority_name(ruling.figure.value), names, f"Herkomst: {ruling.reason}."
                )

    def _terms(self) -> Iterator[Card]:
        return (Card(entry.key, f"Typ een parserterm voor {entry.title}.", entry.term) for entry in self._entries())

    def _statuses(self) -> Iterator[Card]:
        statuses = codes().statuses
        for status in statuses:
            names = [one.name for one in self._chance.sample(statuses, len(statuses))]
            for what, value in (
                ("toets", status.key),
                ("afkorting", status.abbreviation),
                ("C2000-code", status.c2000),
            ):
                if value:
                    yield self._card(f"{what} {value}", f"Welke status heeft {what} {value}?", status.name, names)
            if not status.speech:
                question = f"Is een eenheid met status {status.name} beschikbaar voor een nieuw incident?"
                yield Card(
                    status.name,
                    question,
                    "ja" if status.available else "nee",
                    ("ja", "nee"),
                    "Alleen bs en kz zijn beschikbaar.",
                )

    def _card(self, key: str, question: str, answer: str, others: list[str]) -> Card:
        choices = list(dict.fromkeys([answer, *others]))[:_CHOICES]
        return Card(key, question, answer, tuple(self._chance.sample(choices, len(choices))))

    def _class_of(self, typed: str) -> str:
        advice = self._adviser.advise(Call(text="-" + typed.strip().lstrip("-")[:200]))
        return advice.entry.key if advice.entry and advice.class_terms else ""
