"""Puts search, answers, karakteristieken and priority together."""

from functools import lru_cache

from meldhulp.advice import kladblok
from meldhulp.advice.model import Advice, Call, Doubt, Priority
from meldhulp.advice.priority import decide
from meldhulp.advice.questions import Interviewer, Outcome
from meldhulp.advice.settings import gather
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry
from meldhulp.search.engine import Result, SearchEngine
from meldhulp.search.ranking import Candidate
from meldhulp.search.spelling import Dictionary

_MOST_WITH_NEAR_MATCHES = 4
"""A pasted list has a dash on every line."""


class Adviser:
    def __init__(self, catalogue: Catalogue, ordinary: Dictionary) -> None:
        self.catalogue = catalogue
        self.engine = SearchEngine(catalogue, ordinary)
        self._interviewer = Interviewer(catalogue)
        self._near = lru_cache(maxsize=64)(self.engine.terms.near)

    def advise(self, call: Call) -> Advice:
        """Raises `TextTooLongError` for a text that is no call."""
        remarks = kladblok.read_remarks(call.text)
        result = self.engine.search(remarks.text)
        outcome = self._outcome(call, result)
        settings = gather(self.catalogue, result, outcome, call.dismissed)
        unknown = tuple(
            Doubt(
                text=term.text, problem=term.problem, near=self._near(term.text) if n < _MOST_WITH_NEAR_MATCHES else ()
            )
            for n, term in enumerate(result.line.unknown)
        )
        terms = kladblok.terms_for(self.catalogue, outcome and outcome.entry, settings) + [one.text for one in unknown]
        if not outcome:
            return Advice(text=call.text, settings=settings, unknown_terms=unknown, line=" ".join(terms))

        entry, values = outcome.entry, [setting.value for setting in settings]
        fire, police = call.fire_override or remarks.fire, call.police_override or remarks.police
        priority = decide(self.catalogue, entry, values, outcome.deciding, fire, police)
        candidates = result.candidates
        if all(candidate.entry is not entry for candidate in candidates):
            candidates = (Candidate(entry, "zelf gekozen" if call.chosen == entry.key else "uitvraag"), *candidates)
        sure = outcome.settled or result.sure
        procedure = self.catalogue.procedure(entry, values)
        fire_now = priority.fire.figure.value if priority.fire else ""
        told_to_go = any(given.answer.turnout for given in outcome.deciding) and fire_now.isdigit()
        return Advice(
            text=call.text,
            candidates=candidates,
            entry=entry,
            sure=sure,
            chosen=outcome.settled,
            priority=priority,
            more_urgent=self._more_urgent(result, outcome, priority),
            class_terms=tuple(one.text for one in result.line.terms if one.term.key and one.text.startswith("-")),
            settings=settings,
            unknown_terms=unknown,
            steps=procedure.steps,
            steps_of=procedure.owner,
            questions=self._interviewer.open_questions(outcome, values, () if sure else result.rivals),
            answered=outcome.answered,
            alarm_now=told_to_go or (sure and fire_now == "1"),
            line=" ".join(terms + kladblok.remarks_for(priority, decide(self.catalogue, entry, values))),
        )

    def priority_if(self, advice: Advice, candidate: Candidate) -> Priority:
        """What another candidate would give, with the same karakteristieken."""
        return decide(self.catalogue, candidate.entry, [*candidate.values, *(one.value for one in advice.settings)])

    def _outcome(self, call: Call, result: Result) -> Outcome | None:
        if chosen := self.catalogue.resolve(call.chosen):
            found = next((one.values for one in result.candidates if one.entry is chosen.entry), chosen.values)
            start = Outcome(chosen.entry, found, settled=True)
        elif result.candidates:
            start = Outcome(result.candidates[0].entry, result.candidates[0].values)
        else:
            return None
        return self._interviewer.follow(
            start, call.answers, [result.candidates[0].entry, *result.rivals] if result.candidates else []
        )

    def _more_urgent(self, result: Result, outcome: Outcome, priority: Priority) -> Entry | None:
        """While in doubt, any close rival. After a choice, only what the text clearly says instead."""
        clearly_said = [result.candidates[0].entry] if result.sure else []
        advised = {"fire": priority.fire, "police": priority.police}
        for other in clearly_said if outcome.settled else result.rivals:
            for which in ("fire", "police"):
                ruling, figure = advised[which], self.catalogue.figure(other, which)
                is_one = ruling and (ruling.advised or ruling.figure).value == "1"
                if other is not outcome.entry and figure and figure.value == "1" and not is_one:
                    return other
        return None
