"""The exam setting: the window with everything taken out that would answer for the trainee."""

from msgspec.structs import replace

from meldhulp.advice import kladblok
from meldhulp.advice.adviser import Adviser
from meldhulp.advice.model import Advice, Call, Need, Priority, Ruling
from meldhulp.search.ranking import Candidate
from meldhulp.text import one_line

_NONE = Priority(fire=None, fire_gms=None, police=None, to_ask="")


class ExamAdviser(Adviser):
    """Like GMS, it knows parser terms, the tree and addresses. Words find nothing, and it advises nothing."""

    nothing_found = "Examen: woorden vinden niets. Typ een parserterm, of kies met F2."

    def advise(self, call: Call) -> Advice:
        line = self.terms.read(one_line(call.text))
        typed = " ".join(
            [*(one.text for one in line.terms if one.text.startswith("-")), *(one.text for one in line.unknown)]
        )
        advice = super().advise(replace(call, text=typed))
        if not (advice.entry and advice.priority and advice.sure):
            return Advice(
                text=call.text, settings=advice.settings, unknown_terms=advice.unknown_terms, place=advice.place
            )
        need = Need(units=tuple(self.planner.changed([], call.unit_changes)), notes=("Examen: kies zelf de eenheden.",))
        priority = replace(_NONE, fire=_chosen(advice.priority.fire), police=_chosen(advice.priority.police))
        terms = kladblok.terms_for(self.catalogue, advice.entry, advice.settings)
        return Advice(
            text=call.text,
            candidates=(Candidate(advice.entry, "zelf gekozen"),),
            entry=advice.entry,
            sure=True,
            priority=priority,
            class_terms=advice.class_terms,
            settings=advice.settings,
            unknown_terms=advice.unknown_terms,
            place=advice.place,
            need=need,
            line=" ".join(terms + kladblok.remarks_for(priority, _NONE) + kladblok.unit_remarks(need)),
        )

    def priority_if(self, advice: Advice, candidate: Candidate) -> Priority:
        return _NONE


def _chosen(ruling: Ruling | None) -> Ruling | None:
    return Ruling(figure=ruling.figure, reason=ruling.reason) if ruling and ruling.overridden else None
