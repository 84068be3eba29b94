"""What differs between two catalogues, in words for the preview of an import."""

from collections.abc import Iterator
from typing import Literal

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Entry

_PRIORITIES: dict[Literal["fire", "fire_gms", "police"], str] = {
    "fire": "brandweer",
    "fire_gms": "GMS",
    "police": "politie",
}


def changes(old: Catalogue, new: Catalogue) -> dict[str, list[str]]:
    """Lines under headings; a heading with nothing under it is left out."""
    before, after = ({entry.key: entry for entry in catalogue.live} for catalogue in (old, new))
    pairs = [(entry, after[key]) for key, entry in before.items() if key in after]
    added = {key: entry for key, entry in after.items() if key not in before}
    removed = []
    for key, entry in before.items():
        if key not in after:
            target = new.resolve(key)
            if target and target.entry.key in added and key in new.content.versions.successors:
                pairs.append((entry, added.pop(target.entry.key)))
            else:
                removed.append(_label(entry) + (f", voortaan {target.entry.title}" if target else ""))
    old_terms, new_terms = ({text: t for text, t in c.terms.items() if not t.derived} for c in (old, new))
    old_items, new_items = old.characteristics, new.characteristics
    sections = {
        "Classificaties toegevoegd": [_label(entry) for entry in added.values()],
        "Classificaties vervallen": removed,
        "Classificaties hernoemd": [f"{_label(a)} → {_label(b)}" for a, b in pairs if _label(a) != _label(b)],
        "Prioriteiten gewijzigd": [*_reprioritised(old, new, pairs), *_reprioritised_values(old, new)],
        "Omschrijvingen vervangen": [_label(b) for a, b in pairs if a.description != b.description],
        "Procedures gewijzigd": [_label(b) for a, b in pairs if a.steps != b.steps],
        "Andere term voor GMS": [f"{b.title}: {a.term} → {b.term}" for a, b in pairs if a.term != b.term],
        "Pagerteksten gewijzigd": [f"{b.title}: {b.pager or 'geen'}" for a, b in pairs if a.pager != b.pager],
        "Karakteristieken toegevoegd": [name for name in new_items if name not in old_items],
        "Karakteristieken vervallen": [name for name in old_items if name not in new_items],
        "Karakteristieken gewijzigd": [name for name, item in new_items.items() if old_items.get(name, item) != item],
        "Parsertermen toegevoegd": [text for text, t in new_terms.items() if text not in old_terms and not t.problem],
        "Parsertermen vervallen": [text for text in old_terms if text not in new_terms],
        "Parsertermen met een andere betekenis": [text for text, t in new_terms.items() if old_terms.get(text, t) != t],
        "Vragen toegevoegd of gewijzigd": [q.text for key, q in new.questions.items() if old.questions.get(key) != q],
        "Vragen vervallen": [q.text for key, q in old.questions.items() if key not in new.questions],
        "Eigen woorden toegevoegd": sorted(_word_lists(new) - _word_lists(old)),
        "Eigen woorden vervallen": sorted(_word_lists(old) - _word_lists(new)),
    }
    return {heading: lines for heading, lines in sections.items() if lines}


def _label(entry: Entry) -> str:
    return f"{entry.title} ({entry.code})"


def _word_lists(catalogue: Catalogue) -> set[str]:
    return {concept.idioms for concept in catalogue.content.concepts}


def _reprioritised(old: Catalogue, new: Catalogue, pairs: list[tuple[Entry, Entry]]) -> Iterator[str]:
    for before, after in pairs:
        for which, discipline in _PRIORITIES.items():
            was, now = (
                figure.value if figure else "geen" for figure in (old.figure(before, which), new.figure(after, which))
            )
            if was != now:
                yield f"{after.title}: {discipline} {was} → {now}"


def _reprioritised_values(old: Catalogue, new: Catalogue) -> Iterator[str]:
    was = {(item.name, o.value): o.priority for item in old.content.characteristics for o in item.options}
    for item in new.content.characteristics:
        for option in item.options:
            if (before := was.get((item.name, option.value), option.priority)) != option.priority:
                yield f"{item.name}: {option.value}: brandweer {before or 'geen'} → {option.priority or 'geen'}"
