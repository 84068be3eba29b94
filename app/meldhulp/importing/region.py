"""Changes to the region."""

from collections.abc import Collection

from msgspec.structs import asdict, replace

from meldhulp.importing.proposal import Progress, Proposal
from meldhulp.region import address_file, tabulate
from meldhulp.region.importers import bag
from meldhulp.region.model import Parts
from meldhulp.region.region import PRACTICE, Region
from meldhulp.tables.sheet import Table
from meldhulp.text import dutch_number
from meldhulp.workplace import Workplace


def propose_parts(
    workplace: Workplace, title: str, region: Region, parts: Parts, file: str, remarks: list[str]
) -> Proposal:
    """A table that says what is in use already changes nothing, so an untouched template stays the Oefenregio."""
    tables = tabulate.tabulate(region.parts, region.catalogue)
    differing = {
        name: part
        for name, part in asdict(parts).items()
        if part is not None and tabulate.tabulate(replace(region.parts, **{name: part}), region.catalogue) != tables
    }
    proposed = Region(workplace.region_store, region.catalogue, replace(region.own, **differing), region.own_addresses)
    return Proposal(
        title=title,
        changes=tabulate.changes(region.parts, proposed.parts, region.catalogue),
        remarks=[*remarks, *proposed.loose_ends(parts)],
        commit=(lambda: workplace.region_store.save(Parts(**differing), file)) if differing else None,
    )


def propose_addresses(
    workplace: Workplace, title: str, region: Region, table: Table, municipalities: Collection[str], progress: Progress
) -> Proposal:
    store = workplace.region_store
    before = store.holdings()
    staged = store.stage_addresses(bag.read(table, municipalities, progress))
    lines = [
        f"{name}: {dutch_number(one.addresses)} adressen"
        + (f" (was {dutch_number(before[name].addresses)})" if name in before else "")
        for name, one in address_file.holdings(staged).items()
        if before.get(name) != one
    ]
    return Proposal(
        title=title,
        changes={"Gemeenten": lines} if lines else {},
        remarks=[f"De adressen, objecten en gebieden van de {PRACTICE} vervallen."] * region.practice_places,
        commit=(lambda: store.put_in_place(staged)) if lines else None,
        discard=lambda: staged.unlink(missing_ok=True),
    )


def propose_practice_region(workplace: Workplace) -> Proposal:
    store, region = workplace.region_store, workplace.load_region()
    found = tabulate.changes(region.parts, Region(store, region.catalogue, Parts(), False).parts, region.catalogue)
    if holdings := store.holdings():
        found["Adressen vervallen"] = [f"{name}: {dutch_number(one.addresses)}" for name, one in holdings.items()]
    own = holdings or region.own != Parts()
    return Proposal(title=f"Terug naar de {PRACTICE}", changes=found, commit=store.clear if own else None)
