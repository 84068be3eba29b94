"""Works imported karakteristieken and parser sheets into one list of terms."""

from collections.abc import Callable, Iterable, Sequence

from msgspec.structs import replace

from meldhulp.catalogue.layer import Layer, ListedTerm
from meldhulp.catalogue.model import Characteristic, Content, Entry, Option, Term, Value
from meldhulp.catalogue.starter_terms import own_terms, terms_from_names
from meldhulp.text import squash

_WHOLE = 0.8
"""A sheet that covers this share replaces the one before it. A smaller one is only a supplement."""


class TermMerger:
    def __init__(self, shipped: Iterable[Characteristic]) -> None:
        self._shipped = {squash(item.name): item for item in shipped}
        self._characteristics = dict(self._shipped)
        self._hints: dict[str, str] = {}
        self._class_terms: dict[str, ListedTerm] = {}
        self._value_terms: dict[str, ListedTerm] = {}
        self._national = False

    def apply(self, layer: Layer, classes: int) -> None:
        if len(layer.characteristics) >= _WHOLE * len(self._characteristics):
            self._characteristics = dict(self._shipped)
        for item in layer.characteristics:
            self._characteristics[squash(item.name)] = _merged(self._characteristics.get(squash(item.name)), item)
        self._hints |= {squash(name): tab for name, tab in layer.hints.items()}
        if len({listed.path for listed in layer.class_terms}) >= _WHOLE * classes:
            self._class_terms, self._national = {}, True
        self._class_terms |= {listed.term.text: listed for listed in layer.class_terms}
        if len(layer.value_terms) >= _WHOLE * len(self._value_terms):
            self._value_terms = {}
        self._value_terms |= {listed.term.text: listed for listed in layer.value_terms}

    def finish(self, content: Content, find: Callable[[Sequence[str]], Entry | None]) -> Content:
        terms = {text: self._combined(text, find) for text in (*self._class_terms, *self._value_terms)}
        primaries: dict[tuple[str, tuple[Value, ...]], list[str]] = {}
        for listed in (*self._class_terms.values(), *self._value_terms.values()):
            term = terms[listed.term.text]
            if listed.primary and not term.problem:
                primaries.setdefault((term.key, term.values), []).append(term.text)

        def to_copy(named: str, key: str, values: tuple[Value, ...]) -> str:
            """The term that a sheet names, unless the parser sheets do not have it as a primary one."""
            listed = self._class_terms.get(squash(named))
            exact = primaries.get((key, values), [])
            if squash(named) in exact or (key and listed and listed.primary and terms[listed.term.text].key == key):
                return named
            return exact[0] if exact else named

        entries = tuple(replace(entry, term=to_copy(entry.term, entry.key, ())) for entry in content.entries)
        characteristics = []
        for key, item in self._characteristics.items():
            options = [
                replace(option, term=to_copy(option.term, "", (Value(item.name, option.value),)))
                for option in (*item.options, *_other_spellings(item, terms))
            ]
            term_text = to_copy(item.term, "", (Value(item.name, ""),))
            characteristics.append(replace(item, term=term_text, options=tuple(options), hint=self._hints.get(key, "")))

        for term in own_terms(entries, characteristics):
            terms.setdefault(term.text, term)
        if not self._national:
            for term in terms_from_names(entries, characteristics):
                terms.setdefault(term.text, term)
        return replace(
            content,
            entries=entries,
            characteristics=tuple(characteristics),
            terms=tuple(terms.values()),
            national_terms=self._national,
        )

    def _combined(self, text: str, find: Callable[[Sequence[str]], Entry | None]) -> Term:
        """A term in both sheets sets a class and karakteristieken."""
        halves = [listed for sheet in (self._class_terms, self._value_terms) if (listed := sheet.get(text))]
        sound = [listed for listed in halves if not listed.term.problem]
        if broken := next((listed for listed in halves if listed.ambiguous or not sound), None):
            return broken.term
        key = ""
        values: list[Value] = []
        for listed in sound:
            if listed.path:
                if not (entry := find(listed.path)):
                    return Term(text=text, problem=f"hoort bij {' > '.join(listed.path)}, en die ontbreekt")
                key = entry.key
            values += map(self._spelt, listed.term.values)
        return Term(text=text, key=key, values=tuple(values))

    def _spelt(self, value: Value) -> Value:
        """As the Karakteristieken sheet spells it: the parser sheet is careless with case."""
        item = self._characteristics.get(squash(value.name))
        if not item:
            return value
        spellings = (option.value for option in item.options if squash(option.value) == squash(value.value))
        return Value(item.name, next(spellings, value.value))


def _merged(current: Characteristic | None, imported: Characteristic) -> Characteristic:
    """The file's definition, with the words that read it from free text kept."""
    if not current:
        return imported
    options = {squash(option.value): option for option in current.options}
    for option in imported.options:
        known = options.get(squash(option.value), option)
        options[squash(option.value)] = replace(
            known,
            term=option.term or known.term,
            priority=option.priority or known.priority,
            pager=option.pager or known.pager,
        )
    return replace(
        current,
        kind=imported.kind,
        term=imported.term or current.term,
        options=tuple(options.values()),
        file=imported.file,
    )


def _other_spellings(item: Characteristic, terms: dict[str, Term]) -> Iterable[Option]:
    """The two sheets sometimes word one value differently. Both wordings must bring its priority."""
    known = {option.value for option in item.options}
    for option in item.options:
        term = terms.get(squash(option.term))
        if term and not term.key and len(term.values) == 1:
            name, value = term.values[0]
            if name == item.name and value and value not in known:
                known.add(value)
                yield Option(value=value, term=option.term, priority=option.priority, pager=option.pager)
