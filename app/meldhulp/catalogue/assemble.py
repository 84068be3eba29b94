"""Applies the imported layers to the shipped content. A file overrides only what it holds."""

from collections.abc import Sequence
from pathlib import PurePath

from msgspec.structs import replace

from meldhulp.catalogue.layer import Layer, OwnContent
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.merge_entries import EntryMerger
from meldhulp.catalogue.merge_terms import TermMerger
from meldhulp.catalogue.model import Concept, Content, Figure, Origin, SearchRule

_OWN_WORD_STRENGTH = 11
"""Above every shipped search rule: the region knows what its own words mean."""


def assemble(shipped: Content, layers: Sequence[Layer]) -> Content:
    resets = [index for index, layer in enumerate(layers) if layer.reset]
    national = [layer for layer in layers[resets[-1] + 1 if resets else 0 :] if layer.own is None]
    # A region's file comes last, so that it survives every catalogue. Saved again, it replaces its older self.
    own = {PurePath(layer.file).stem.casefold(): layer for layer in layers if layer.own is not None}.values()

    entries = EntryMerger(shipped.entries, shipped.versions)
    terms = TermMerger(shipped.characteristics)
    for layer in national:
        entries.apply(layer)
        terms.apply(layer, classes=sum(not entry.retired for entry in entries.result()))
    content = terms.finish(replace(shipped, entries=entries.result()), entries.find)
    for layer in own:
        content = _with_own(content, layer.own or OwnContent(), layer.file)
    files = [layer.file for layer in (*national, *own) if layer.own != OwnContent()]
    return replace(content, files=tuple(dict.fromkeys(files)))


def _with_own(content: Content, own: OwnContent, file: str) -> Content:
    catalogue = Catalogue(content)
    entries = dict(catalogue.entries)
    concepts: list[Concept] = []
    rules: list[SearchRule] = []
    for added in own.classes:
        if added.words:
            name = f"eigen.{len(content.concepts) + len(concepts)}"
            concepts.append(Concept(name=name, idioms=added.words))
            rules.append(SearchRule(key=added.key, expression=f"{_OWN_WORD_STRENGTH}: {name}"))
        # A renamed class takes the region's figures along. A parent that stands in for one does not: it is wider.
        target = catalogue.resolve(added.key)
        renamed = target and not target.values and added.key in content.versions.successors
        entry = entries.get(target.entry.key if target and renamed else added.key)
        if not entry:
            continue
        if added.steps:
            entry = replace(entry, steps=added.steps)
        if added.police:
            entry = replace(entry, police=Figure(value=added.police, origin=Origin.REGION, file=file))
        if added.fire:
            fire = Figure(value=added.fire, origin=Origin.REGION, file=file)
            entry = replace(entry, fire=fire, fire_gms=replace(fire, value=added.fire if added.fire.isdigit() else "3"))
        entries[entry.key] = entry
    return replace(
        content,
        entries=tuple(entries.values()),
        terms=tuple((catalogue.terms | {term.text: term for term in own.terms}).values()),
        questions=(*own.questions, *content.questions),
        concepts=(*content.concepts, *concepts),
        search_rules=(*content.search_rules, *rules),
    )
