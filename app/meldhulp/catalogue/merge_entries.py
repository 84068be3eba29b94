"""Works imported rows into the classes: changing, renaming, adding and retiring them."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from meldhulp.catalogue.layer import EntryRow, Layer
from meldhulp.catalogue.model import Entry, Figure, Origin, Versions
from meldhulp.text import words

PathKey = tuple[str, ...]


def path_key(path: Iterable[str]) -> PathKey:
    """A path without the differences in case, spacing and punctuation that copies have."""
    return tuple("".join(words(name)) for name in path)


class EntryMerger:
    def __init__(self, entries: Iterable[Entry], versions: Versions) -> None:
        self._entries = {entry.key: entry for entry in entries}
        self._versions = versions
        self._keys = {path_key(path.split(">")): key for path, key in versions.other_names.items()}
        """Every path by which a class has been known."""
        self._keys |= {path_key(entry.path): entry.key for entry in self._entries.values()}

    def result(self) -> tuple[Entry, ...]:
        return tuple(self._entries.values())

    def find(self, path: Sequence[str]) -> Entry | None:
        return self._entries.get(self._keys.get(path_key(path), ""))

    def apply(self, layer: Layer) -> None:
        listed = {path_key(row.path) for row in layer.entries}
        current = {path_key(entry.path): entry for entry in self._entries.values()}
        seen = set()
        for row in sorted(layer.entries, key=lambda row: len(row.path)):
            entry = current.get(path_key(row.path)) or self._renamed(row, listed) or self._new(row)
            parent = self.find(row.path[:-1])
            path = (*(parent.path if parent else row.path[:-1]), row.path[-1])
            if path_key(path) == path_key(entry.path) and path[:-1] == entry.path[:-1]:
                path = entry.path
            term = f"-{row.code}" if entry.term == f"-{entry.code}" else entry.term
            self._update(replace(entry, path=path, code=row.code, term=term, retired=False), row, layer.file)
            self._keys[path_key(row.path)] = entry.key
            seen.add(entry.key)
        if layer.whole_catalogue:
            for key in self._entries.keys() - seen:
                self._entries[key] = replace(self._entries[key], retired=True)
        for row in layer.priorities:
            if found := self.find(row.path):
                self._update(found, row, layer.file)

    def _renamed(self, row: EntryRow, listed: set[PathKey]) -> Entry | None:
        same_code = [
            entry for entry in self._entries.values() if entry.code == row.code and path_key(entry.path) not in listed
        ]
        return same_code[0] if len(same_code) == 1 else None

    def _new(self, row: EntryRow) -> Entry:
        """A class that succeeds another starts with what that one had: police priority, procedure, description."""
        key = row.code if row.code not in self._entries else f"{row.code}-{path_key(row.path)[-1]}"
        succession = self._versions.successors.get(key)
        before = self._entries.get(succession.key) if succession else None
        if before:
            return replace(before, key=key, code=row.code, path=row.path, term=f"-{row.code}", pager="")
        return Entry(key=key, code=row.code, path=row.path, term=f"-{row.code}")

    def _update(self, entry: Entry, row: EntryRow, file: str) -> None:
        official = row.description and entry.key not in self._versions.misplaced_definitions
        if official and (row.description != entry.description or not entry.description_file):
            entry = replace(entry, description=row.description, description_file=file)
        self._entries[entry.key] = replace(
            entry,
            term=row.term or entry.term,
            pager=row.pager or entry.pager,
            calls=entry.calls or row.calls,
            police=_figure(entry.police, row.police, file),
            fire=_figure(entry.fire, row.fire, file),
            fire_gms=_figure(entry.fire_gms, row.fire_gms, file),
        )


def _figure(current: Figure | None, value: str, file: str) -> Figure | None:
    """A file that only repeats a figure does not become its origin."""
    if not value or (current and current.value == value):
        return current
    return Figure(value=value, origin=Origin.IMPORTED, file=file)
