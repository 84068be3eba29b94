"""The inzetbehoefte: the matrix, then the totals that opschaling and areas ask for, and last the centralist's choice.

Nothing here looks at the priority of the call, since that never changes the need.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from msgspec.structs import replace

from meldhulp.advice.model import Need, Source, Wanted
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry, Origin, Value
from meldhulp.region.locator import Place
from meldhulp.region.matrix import BoundRule, Situation, places_of
from meldhulp.region.model import RuleKind
from meldhulp.region.region import Region

_TOTAL = re.compile(r"(?:[-–] ?|[,+] ?| en )([0-9]) ([A-Z][\w-]*)")
_BASE = Source("basisbehoefte", Origin.MAR)


class Planner:
    def __init__(self, catalogue: Catalogue, region: Region) -> None:
        self._catalogue = catalogue
        self._region = region
        self._types = region.conventions.units

    def need(self, entry: Entry, values: Collection[Value], place: Place | None, changes: Mapping[str, int]) -> Need:
        region = self._region
        situation = Situation(self._catalogue.scope(entry, values), values, places_of(place), region.policy.tailored)
        starter = region.starter_matrix.holding(situation)
        rules = region.own_matrix.holding(situation) if region.own_matrix else starter
        silent = not any(rule.written.units or rule.written.consult for rule in rules)
        units = self._from_matrix([rule for rule in rules if rule.written.kind is not RuleKind.MINIMUM])
        if silent and (self._brings_priority(values) or any(rule.written.units for rule in starter)):
            units = [Wanted(type=self._types.pump, count=1, rules=(_BASE,))]
        for total in (*self._minimums(rules, starter), *self._area_totals(place, situation.scope)):
            self._top_up(units, total)
        units = self.changed(units, changes)

        speaking = starter if silent else rules
        notes = [rule.written.note for rule in speaking if rule.written.note and _leads(rule, speaking, units)]
        pumps = sum(one.count for one in units if self._types.is_pump(one.type))
        most = self._types.own_authority
        return Need(
            units=tuple(sorted(units, key=lambda one: not self._types.is_pump(one.type))),
            consult=not any(one.count for one in units) and any(rule.written.consult for rule in speaking),
            notes=tuple(dict.fromkeys([*notes, *self._combinations(units)])),
            warning=f"{pumps} {self._types.pump}: een centralist mag er zelf hooguit {most} sturen." * (pumps > most),
        )

    def _from_matrix(self, rules: Sequence[BoundRule]) -> list[Wanted]:
        """For each type the most specific rule wins. Where none is the most specific, the one that asks most."""
        asking: dict[str, dict[BoundRule, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
        for rule in rules:
            for name, count in rule.written.units.items():
                asking[self._types.slot(name)][rule][name] = count
        winners = {
            slot: max(
                (rule for rule in asked if not any(other.outranks(rule) for other in asked)),
                key=lambda rule: (sum(asked[rule].values()), len(rule.written.path)),
            )
            for slot, asked in asking.items()
        }
        plain = winners.get(self._types.pump)
        replaced = sum(
            sum(asking[slot][rule].values())
            for slot, rule in winners.items()
            if slot in self._types.replacing
            and plain
            and rule not in asking[self._types.pump]
            and not plain.outranks(rule)
        )
        units = []
        for slot, rule in winners.items():
            for name, count in asking[slot][rule].items():
                taken = min(count, replaced) if slot == self._types.pump else 0
                replaced -= taken
                if count > taken:
                    units.append(
                        Wanted(type=name, count=count - taken, rules=(Source(rule.title, rule.written.origin),))
                    )
        return units

    def _brings_priority(self, values: Collection[Value]) -> bool:
        """A karakteristiek that is urgent for the fire brigade in itself makes any class a call for it."""
        return any((option := self._catalogue.option(value)) and option.priority for value in values)

    def _minimums(self, rules: Sequence[BoundRule], starter: Sequence[BoundRule]) -> Iterator[Wanted]:
        """The starter opschaling stays under an own matrix, unless that has a general rule for the same."""
        general = {rule.conditions for rule in rules if not rule.key and not rule.places and rule.written.units}
        for rule in (*rules, *(rule for rule in starter if rule.conditions not in general)):
            if rule.written.kind is RuleKind.MINIMUM:
                for name, count in rule.written.units.items():
                    yield Wanted(
                        type=name, count=count, rules=(Source(f"minimum bij {rule.title}", rule.written.origin),)
                    )

    def _area_totals(self, place: Place | None, scope: frozenset[str]) -> Iterator[Wanted]:
        for area in place.areas if place else ():
            if not scope.isdisjoint(area.classes or self._region.conventions.area_totals_for):
                for count, name in _TOTAL.findall(area.name):
                    yield Wanted(type=name, count=int(count), rules=(Source(area.name, self._region.site_origin),))

    def _top_up(self, units: list[Wanted], total: Wanted) -> None:
        """Every kind of TS counts toward a total of TS, and what lacks is added to the ordinary kind in use."""
        types, slot = self._types, self._types.slot(total.type)
        counted = [
            one for one in units if (types.is_pump(one.type) if slot == types.pump else types.slot(one.type) == slot)
        ]
        lacking = total.count - sum(one.count for one in counted)
        if lacking <= 0:
            return
        same = next((one for one in counted if types.slot(one.type) == slot and one.type != types.small_pump), None)
        if same:
            units[units.index(same)] = replace(same, count=same.count + lacking, rules=same.rules + total.rules)
        else:
            units.append(replace(total, count=lacking))

    def changed(self, units: list[Wanted], changes: Mapping[str, int]) -> list[Wanted]:
        """Changes are differences, so a later opschaling still has its effect. A unit taken away stays in sight."""
        for name, by in changes.items():
            alike = [one for one in units if self._types.slot(one.type) == self._types.slot(name)]
            if same := min(alike, key=lambda one: one.type != name, default=None):
                units[units.index(same)] = replace(same, count=max(0, same.count + by), change=same.change + by)
            elif by > 0:
                units.append(Wanted(type=name, count=by, change=by))
        return units

    def _combinations(self, units: Sequence[Wanted]) -> Iterator[str]:
        for one in units if self._region.policy.tailored else ():
            if members := self._types.combinations.get(self._types.canonical(one.type)):
                yield f"Een {one.type} mag ook een {' plus een '.join(members)} zijn."


def _leads(rule: BoundRule, rules: Sequence[BoundRule], units: Sequence[Wanted]) -> bool:
    """Whether a rule's note still applies: it asked for a unit, or no rule did."""
    if not rule.written.units:
        return not units
    asked = any(source.rule in (rule.title, _BASE.rule) for one in units for source in one.rules)
    return asked and not any(other.outranks(rule) and other.written.units for other in rules)
