"""Puts search, answers, karakteristieken, place, priority and need together."""

from collections.abc import Collection, Mapping
from datetime import datetime
from functools import cached_property, lru_cache
from pathlib import Path

from meldhulp.advice import kladblok
from meldhulp.advice.location import Local, local_rules, split_location, suggestion
from meldhulp.advice.model import Advice, Call, Doubt, Priority
from meldhulp.advice.need import Planner
from meldhulp.advice.priority import decide
from meldhulp.advice.questions import Interviewer, Outcome
from meldhulp.advice.settings import gather
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Value
from meldhulp.region.locator import Place
from meldhulp.region.region import Region
from meldhulp.search.engine import Result, SearchEngine, check_length
from meldhulp.search.ranking import Candidate
from meldhulp.search.spelling import read_dictionary
from meldhulp.search.terms import TermReader
from meldhulp.text import one_line

_MOST_WITH_NEAR_MATCHES = 4
"""A pasted list has a dash on every line."""


class Adviser:
    nothing_found = "Niets gevonden. Typ door, of kies zelf met F2."

    def __init__(self, catalogue: Catalogue, region: Region, dictionary: Path) -> None:
        self.catalogue = catalogue
        self.region = region
        self.terms = TermReader(catalogue)
        self.dictionary = dictionary
        self._interviewer = Interviewer(catalogue)
        self._near = lru_cache(maxsize=64)(self.terms.near)

    @cached_property
    def engine(self) -> SearchEngine:
        return SearchEngine(self.catalogue, read_dictionary(self.dictionary))

    @cached_property
    def planner(self) -> Planner:
        return Planner(self.catalogue, self.region)

    def warm_up(self) -> "Adviser":
        """Do now what the first call would otherwise wait for."""
        self.advise(Call(text=self.catalogue.live[0].term, location="plein"))
        return self

    def advise(self, call: Call) -> Advice:
        """Raises `TextTooLongError` for a text that is no call."""
        if not (call.text or call.chosen or call.location):
            return Advice(text="")
        check_length(call.text)
        remarks = kladblok.read_remarks(call.text)
        result, place = self._read(call, remarks.text)
        outcome = self._outcome(call, result)
        settings = gather(self.catalogue, result, outcome, call.dismissed)
        unknown = tuple(
            Doubt(
                text=term.text, problem=term.problem, near=self._near(term.text) if n < _MOST_WITH_NEAR_MATCHES else ()
            )
            for n, term in enumerate(result.line.unknown)
        )
        terms = kladblok.terms_for(self.catalogue, outcome and outcome.entry, settings) + [one.text for one in unknown]
        where = [f"={place.text}"] if place else []
        if not outcome:
            return Advice(
                text=call.text, settings=settings, unknown_terms=unknown, place=place, line=" ".join(terms + where)
            )

        entry, values = outcome.entry, [setting.value for setting in settings]
        fire, police = call.fire_override or remarks.fire, call.police_override or remarks.police
        local = self._local(place, entry, values)
        priority = decide(self.catalogue, entry, values, outcome.deciding, fire, police, local.rulings)
        need = self.planner.need(entry, values, place, _added(remarks.unit_changes, call.unit_changes))
        suggested = suggestion(self.catalogue, self.region, place, entry)
        sure = outcome.settled or result.sure
        procedure = self.catalogue.procedure(entry, values)
        fire_now = priority.fire.figure.value if priority.fire else ""
        told_to_go = any(given.answer.turnout for given in outcome.deciding) and fire_now.isdigit()
        chosen = kladblok.remarks_for(priority, decide(self.catalogue, entry, values, local=local.rulings))
        chosen += kladblok.unit_remarks(need) + kladblok.explanations(remarks, outcome.answered, call.change_reason)
        return Advice(
            text=call.text,
            candidates=_listed(
                result.candidates, entry, "zelf gekozen" if call.chosen == entry.key else "uitvraag", suggested
            ),
            entry=entry,
            sure=sure,
            chosen=outcome.settled,
            priority=priority,
            more_urgent=self._more_urgent(result, outcome, priority),
            class_terms=tuple(one.text for one in result.line.terms if one.term.key and one.text.startswith("-")),
            settings=settings,
            unknown_terms=unknown,
            steps=local.steps + procedure.steps,
            steps_of=procedure.owner,
            questions=self._interviewer.open_questions(outcome, values, () if sure else result.rivals),
            answered=outcome.answered,
            place=place,
            suggested=suggested and suggested.entry,
            need=need,
            alarm_now=told_to_go or (sure and fire_now == "1"),
            line=" ".join(terms + chosen + where),
        )

    def priority_if(self, advice: Advice, candidate: Candidate) -> Priority:
        """What another candidate would give, with the same karakteristieken and place."""
        values = [*candidate.values, *(one.value for one in advice.settings)]
        return decide(
            self.catalogue, candidate.entry, values, local=self._local(advice.place, candidate.entry, values).rulings
        )

    def _read(self, call: Call, text: str) -> tuple[Result, Place | None]:
        rest, marked = split_location(one_line(text), self.region.locator) if "=" in text else (text, "")
        result = self.engine.search(rest)
        location = one_line(call.location).strip() or marked
        place = (
            self.region.locator.place(location, call.address, datetime.now().astimezone().date()) if location else None
        )
        settled = any(typed.term.key and typed.text.startswith("-") for typed in result.line.terms)
        if marked and not settled and not self.region.locator.find(marked).matches:
            result = self.engine.search(text)  # A free location has no end, and must not swallow the call.
        return result, place

    def _local(self, place: Place | None, entry: Entry, values: Collection[Value]) -> Local:
        return local_rules(place, self.catalogue.scope(entry, values), self.region.site_origin) if place else Local()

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


def _listed(found: tuple[Candidate, ...], entry: Entry, why: str, suggested: Candidate | None) -> tuple[Candidate, ...]:
    """The candidates with the advised class among them, and right under that what the address suggests."""
    listed = list(found if any(one.entry is entry for one in found) else (Candidate(entry, why), *found))
    if suggested:
        listed = [one for one in listed if one.entry is not suggested.entry]
        listed.insert(1 + next(n for n, one in enumerate(listed) if one.entry is entry), suggested)
    return tuple(listed)


def _added(one: Mapping[str, int], other: Mapping[str, int]) -> dict[str, int]:
    return {name: one.get(name, 0) + other.get(name, 0) for name in (*one, *other)}
