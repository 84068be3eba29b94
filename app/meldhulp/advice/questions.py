"""The guided questions: what the answers so far have settled, and what is worth asking next."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from meldhulp.advice.model import Given
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Question, Value


class Outcome(NamedTuple):
    entry: Entry
    values: tuple[Value, ...] = ()
    """What it takes, beside the class, to say what a retired class said."""
    answered: tuple[Given, ...] = ()
    deciding: tuple[Given, ...] = ()
    """The answers that still bear on the priority: those since the class last moved to another branch."""
    settled: bool = False


class Interviewer:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._leads_to = {
            question.id: [target.entry for answer in question.answers if (target := catalogue.resolve(answer.key))]
            for question in catalogue.content.questions
        }

    def follow(self, start: Outcome, answers: Mapping[str, str], candidates: Sequence[Entry]) -> Outcome:
        """Apply the answers in the order given. Those that no longer fit the call are passed over."""
        entry, values, answered, deciding, settled = start
        for question_id, text in answers.items():
            question = self._catalogue.questions.get(question_id)
            answer = next((one for one in question.answers if one.text == text), None) if question else None
            if not question or not answer or not self._fits(question, entry, values, answered):
                continue
            if target := self._catalogue.resolve(answer.key):
                settled = True
                if not entry.falls_under(target.entry):
                    deciding = deciding if target.entry.falls_under(entry) else ()
                    # "Een gebouw" after "vlammen uit flat" still means the flat.
                    entry = next((one for one in candidates if one.falls_under(target.entry)), target.entry)
                    values = ()
                values = target.values or values
            given = Given(question=question, answer=answer)
            answered, deciding = (*answered, given), (*deciding, given)
        return Outcome(entry, values, answered, deciding, settled)

    def open_questions(
        self, outcome: Outcome, values: Collection[Value], rivals: Sequence[Entry]
    ) -> tuple[Question, ...]:
        done = {given.question.id for given in outcome.answered}
        known = {value.name for value in values if value.value}
        scope = self._catalogue.scope(outcome.entry, values)
        follow_ups = [self._catalogue.questions.get(given.answer.follow_up) for given in reversed(outcome.answered)]
        wanted = [
            *filter(None, follow_ups),
            *self._separating(outcome.entry, rivals, done),
            *(
                question
                for question in self._catalogue.content.questions
                if question.within and question.holds_in(scope) and not _answered_by(question, known, values)
            ),
        ]
        return tuple({question.id: question for question in wanted if question.id not in done}.values())

    def _fits(self, question: Question, entry: Entry, values: Collection[Value], answered: Sequence[Given]) -> bool:
        if any(given.answer.follow_up == question.id for given in answered):
            return True
        scope = self._catalogue.scope(entry, values)
        if question.within and question.holds_in(scope):
            return True
        return any(entry.falls_under(other) or other.falls_under(entry) for other in self._leads_to[question.id])

    def _separating(self, first: Entry, rivals: Sequence[Entry], done: Collection[str]) -> Iterator[Question]:
        """The one question whose answers tell the most of the close candidates apart."""
        best, best_score = None, (1, 0)
        for question in self._catalogue.content.questions if rivals else ():
            leads = self._leads_to[question.id]
            if question.id in done or not any(first.falls_under(one) or one.falls_under(first) for one in leads):
                continue
            reached = {
                max(covering, key=lambda lead: len(lead.path)).key
                for entry in (first, *rivals)
                if (covering := [lead for lead in leads if entry.falls_under(lead)])
            }
            # Among equals, the one with the fewest other answers to read.
            if len(reached) > 1 and (score := (len(reached), -len(question.answers))) > best_score:
                best, best_score = question, score
        if best:
            yield best


def _answered_by(question: Question, known: set[str], values: Collection[Value]) -> bool:
    """Whether the text already says it: a karakteristiek that every answer sets, or all that one answer adds."""
    names = set.intersection(*(set(answer.values) for answer in question.answers))
    if names & known and not any(answer.key or answer.follow_up for answer in question.answers):
        return True
    return any(
        answer.values
        and not (answer.key or answer.priority or answer.follow_up)
        and answer.values.items() <= set(values)
        for answer in question.answers
    )
