"""From an inzetbehoefte to an inzetvoorstel: which units, and why those."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from meldhulp.journal.board import Board
from meldhulp.journal.incident import Incident
from meldhulp.region.conventions import UnitTypes
from meldhulp.region.model import Address, Area, Unit
from meldhulp.region.region import Region
from meldhulp.text import squash


class Pick(NamedTuple):
    unit: Unit
    role: str
    reason: str


class Proposal(NamedTuple):
    picks: tuple[Pick, ...]
    """Beyond the units that were sent already."""
    shortfall: dict[str, int]


class Candidate(NamedTuple):
    rank: tuple[float, ...]
    unit: Unit
    roles: frozenset[str]
    reason: str
    """Empty for a unit that was sent already."""


def propose(incident: Incident, board: Board, region: Region) -> Proposal:
    types = region.conventions.units
    wanted = [name for name, count in incident.assessment.need.items() for _ in range(count)]
    if not wanted and incident.chosen_priority.isdigit():
        wanted = [types.pump]  # The centralist has decided that someone goes, and the matrix does not say who.
    candidates = sorted(_candidates(incident, board, region), key=lambda one: (one.rank, one.unit.id)) if wanted else []
    filled = match(wanted, candidates, types)
    for name in [name for slot, name in enumerate(wanted) if slot not in filled]:
        if members := types.combinations.get(types.canonical(name)):
            # A TS-6 that cannot be had may be an SI plus a TS-4, if that leaves nothing else open.
            instead = [*wanted, *members]
            instead.remove(name)
            if len(instead) - len(other := match(instead, candidates, types)) < len(wanted) - len(filled):
                wanted, filled = instead, other
    return Proposal(
        tuple(Pick(one.unit, wanted[slot], one.reason) for slot, one in sorted(filled.items()) if one.reason),
        Counter(name for slot, name in enumerate(wanted) if slot not in filled),
    )


def match(wanted: Sequence[str], candidates: Iterable[Candidate], types: UnitTypes) -> dict[int, Candidate]:
    """Each unit fills one place. In order of rank, a unit is taken if the others can shift to make room for it."""
    filled: dict[int, Candidate] = {}

    def place(candidate: Candidate, tried: set[int]) -> bool:
        for slot in sorted(range(len(wanted)), key=filled.__contains__):
            if slot not in tried and types.can_fill(wanted[slot], candidate.roles):
                tried.add(slot)
                if slot not in filled or place(filled[slot], tried):
                    filled[slot] = candidate
                    return True
        return False

    for candidate in candidates:
        if len(filled) == len(wanted):
            break
        place(candidate, set())
    return filled


def _candidates(incident: Incident, board: Board, region: Region) -> Iterable[Candidate]:
    address, location = incident.details.address, incident.details.location
    areas = region.locator.areas_at(address, location)
    area = next((area for area in areas if area.stations), None)
    nearness = {post: _nearness(post, area, address, region) for post in {unit.post for unit in region.units.values()}}
    for unit in region.units.values():
        state = board.unit(unit.id)
        roles = frozenset(
            region.conventions.units.canonical(role) for role in unit.roles if role not in state.roles_out
        )
        # A unit that came and went has done its part. One that turned back has not.
        if unit.id in incident.busy or "tp" in incident.units.get(unit.id, ()):
            yield Candidate((-1,), unit, roles, "")
        elif state.standing.available and roles:
            rank, reason = nearness[unit.post]
            doubts = ["status onbevestigd"] * (not board.is_confirmed(state))
            yield Candidate((*rank, len(roles)), unit, roles, ", ".join([reason, *doubts]))


def _nearness(post: str, area: Area | None, address: Address | None, region: Region) -> tuple[tuple[float, float], str]:
    order = [squash(name) for name in area.stations] if area else []
    if area and squash(post) in order:
        place = order.index(squash(post))
        return (0, place), f"{place + 1}e in de kazernevolgorde van {area.name}"
    known = region.posts.get(squash(post))
    if known and known.point and address and address.point:
        metres = math.dist(known.point, address.point)
        return (1, metres), f"{metres / 1000:.1f} km hemelsbreed".replace(".", ",")
    if address and post and squash(post) == squash(address.town):
        return (2, 0), "post in dezelfde plaats"
    return (3, 0), "afstand onbekend: controleer de keuze"
