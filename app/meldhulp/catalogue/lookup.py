"""The catalogue as the rest of the app uses it: a tree, with inheritance and succession worked out."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from msgspec.structs import replace

from meldhulp.catalogue.model import Content, Entry, Figure, Option, Step, Value
from meldhulp.text import squash


class Target(NamedTuple):
    """The live class that a key leads to, and the karakteristieken that make up the difference."""

    entry: Entry
    values: tuple[Value, ...] = ()


class Procedure(NamedTuple):
    steps: tuple[Step, ...]
    owner: Entry
    """The class it was written for: the one asked about, or an ancestor."""


class Catalogue:
    def __init__(self, content: Content) -> None:
        self.content = content
        self.entries = {entry.key: entry for entry in content.entries}
        """Retired ones too, so that old records stay readable."""
        self.live = [entry for entry in content.entries if not entry.retired]
        self.terms = {term.text: term for term in content.terms}
        self.characteristics = {item.name: item for item in content.characteristics}
        self.questions = {question.id: question for question in content.questions}
        self._by_path = {entry.path: entry for entry in sorted(content.entries, key=lambda entry: not entry.retired)}
        self._children: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        for entry in self.live:
            self._children[entry.path[:-1]].append(entry)
        self._stands_for: dict[str, list[tuple[Entry, tuple[Value, ...]]]] = defaultdict(list)
        for key in content.versions.successors:
            if key in self.entries and self.entries[key].retired and (target := self._successor(key)):
                self._stands_for[target.entry.key].append((self.entries[key], target.values))

    def children(self, entry: Entry | None) -> list[Entry]:
        return self._children.get(entry.path if entry else (), [])

    def walk(self, entry: Entry | None = None) -> Iterator[Entry]:
        """The live entries in the order of the tree."""
        for child in self.children(entry):
            yield child
            yield from self.walk(child)

    def parent(self, entry: Entry) -> Entry | None:
        return self._by_path.get(entry.path[:-1])

    def lineage(self, entry: Entry) -> Iterator[Entry]:
        """The entry and its ancestors, nearest first."""
        current: Entry | None = entry
        while current:
            yield current
            current = self.parent(current)

    def resolve(self, key: str) -> Target | None:
        """The class itself while it is live; after that its successor, or else its nearest live ancestor."""
        if key not in self.entries:
            return self._successor(key)
        for entry in self.lineage(self.entries[key]):
            if not entry.retired:
                return Target(entry)
            if target := self._successor(entry.key):
                return target
        return None

    def scope(self, entry: Entry, values: Collection[Value] = ()) -> frozenset[str]:
        """Every key whose rules hold for this call: the lineage, and the retired classes that it stands for."""
        keys = set()
        for member in self.lineage(entry):
            keys.add(member.key)
            keys.update(old.key for old, needs in self._stands_for.get(member.key, ()) if set(needs) <= set(values))
        return frozenset(keys)

    def figure(self, entry: Entry, which: Literal["fire", "fire_gms", "police"]) -> Figure | None:
        """An entry's own priority, or its nearest ancestor's marked as inherited."""
        for member in self.lineage(entry):
            figure: Figure | None = getattr(member, which)
            if figure:
                return figure if member is entry else replace(figure, inherited_from=member.name)
        return None

    def to_ask(self, entry: Entry) -> str:
        return next((member.to_ask for member in self.lineage(entry) if member.to_ask), "")

    def procedure(self, entry: Entry, values: Collection[Value] = ()) -> Procedure:
        """The nearest procedure. A parent plus karakteristiek keeps the steps of the class that it replaces."""
        replaced = [old for old, needs in self._stands_for.get(entry.key, ()) if needs and set(needs) <= set(values)]
        owner = next((member for member in (*replaced, *self.lineage(entry)) if member.steps), entry)
        steps: list[Step] = []
        for step in owner.steps:
            if not step.parents:
                steps.append(step)
            elif parent := self.parent(owner):
                steps.extend(self.procedure(parent).steps)
        return Procedure(tuple(dict.fromkeys(steps)), owner)

    def implied_by(self, entry: Entry) -> tuple[Value, ...]:
        """The karakteristieken that a class's own term sets along with it."""
        term = self.terms.get(squash(entry.term))
        return term.values if term else ()

    def option(self, value: Value) -> Option | None:
        characteristic = self.characteristics.get(value.name)
        options = characteristic.options if characteristic else ()
        return next((option for option in options if option.value == value.value), None)

    def find_value(self, name: str, value: str) -> Value | None:
        """A karakteristiek and value in the catalogue's spelling, however they were cased or spaced."""
        for characteristic in self.content.characteristics:
            if squash(characteristic.name) == squash(name):
                if not characteristic.options:
                    return Value(characteristic.name, value)
                for option in characteristic.options:
                    if squash(option.value) == squash(value):
                        return Value(characteristic.name, option.value)
        return None

    def _successor(self, key: str) -> Target | None:
        succession = self.content.versions.successors.get(key)
        entry = self.entries.get(succession.key) if succession else None
        if not succession or not entry or entry.retired:
            return None
        return Target(entry, tuple(Value(*pair) for pair in succession.values.items()))
