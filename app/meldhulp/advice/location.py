"""The place of a call: where it stands in the line, and what it adds to the advice."""

import re
from typing import NamedTuple

from meldhulp.advice.model import Ruling
from meldhulp.advice.wording import ORIGINS
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Figure, Origin, Step
from meldhulp.region.locator import Locator, Place
from meldhulp.region.region import Region
from meldhulp.search.ranking import Candidate

# Not the sign in "gewonden = 2". A location runs up to the next term, remark or semicolon.
_MARKED = re.compile(r"(?<![^\s,;])=(?! [0-9]{1,3}(?!\w))\s*(.*?)\s*(?=\s-[^\W\d]|[\[;]|$)")
_WORD_END = re.compile(r"(?<=\w)(?=,? |$)")
_MOST_WORDS = 8


class Split(NamedTuple):
    rest: str
    location: str


class Local(NamedTuple):
    rulings: tuple[Ruling, ...] = ()
    steps: tuple[Step, ...] = ()


def local_rules(place: Place, scope: frozenset[str], origin: Origin) -> Local:
    sites = [site for site in place.sites if not site.classes or not scope.isdisjoint(site.classes)]
    return Local(
        tuple(
            Ruling(
                figure=Figure(value=site.priority, origin=origin),
                reason=f"verhoogd door {site.name} ({ORIGINS[origin]})",
            )
            for site in sites
            if site.priority
        ),
        tuple(Step(text=f"{site.name}: {step}", origin=origin) for site in sites for step in site.steps),
    )


def suggestion(catalogue: Catalogue, region: Region, place: Place | None, entry: Entry) -> Candidate | None:
    """For a fire in a building, the kind that its use points to. It is offered, and never chosen for the centralist."""
    uses = place.address.uses if place and place.address else ()
    kinds = {use: target.entry for use in uses if (target := catalogue.resolve(region.conventions.uses.get(use, "")))}
    for use, kind in kinds.items() if entry not in kinds.values() else ():
        if kind.falls_under(entry) or kind.path[:-1] == entry.path[:-1]:
            return Candidate(kind, f"adres met {use}")
    return None


def split_location(text: str, locator: Locator) -> Split:
    """What follows a known address belongs to the call again: `=Dorpsstraat 12 Proefdorp brand in keuken`."""
    if not (match := _MARKED.search(text)):
        return Split(text, "")
    said = match[1].rstrip(" ,")
    ends = [end.start() for end in _WORD_END.finditer(said)][:_MOST_WORDS]
    end = next((end for end in reversed(ends) if _names_a_place(said[:end], locator)), len(said))
    return Split(f"{text[: match.start()]},{text[match.start(1) + end :]}".strip(" ,"), said[:end])


def _names_a_place(text: str, locator: Locator) -> bool:
    """A bare street is not enough: the rest may say which crossing."""
    return any(one.address.number or one.address.object or one.missing_number for one in locator.find(text).matches[:1])
