"""Files that come from another desk."""

import shutil
from collections import Counter
from functools import partial
from pathlib import Path

from meldhulp import desk_setup
from meldhulp.catalogue.changes import changes
from meldhulp.errors import FileRefusedError
from meldhulp.importing.proposal import Proposal
from meldhulp.journal.carried import read_carried
from meldhulp.journal.store import REAL
from meldhulp.journal.upkeep import open_journal, scrub
from meldhulp.region import tabulate
from meldhulp.text import dutch_number
from meldhulp.training import library, results, validation
from meldhulp.training.stage import Stage
from meldhulp.workplace import Workplace


def propose_journal(workplace: Workplace, title: str, path: Path) -> Proposal:
    """Another desk's journal merges as it would through a hub."""
    carried = read_carried(path, REAL)
    with open_journal(workplace.journal_path, REAL, patience_s=2) as journal:
        known = journal.positions()
    new = [(event, stored) for event, stored in carried if event.id not in known]

    def commit() -> None:
        with open_journal(workplace.journal_path, REAL, patience_s=2) as journal:
            with journal.writing():
                journal.add(stored for _, stored in new)
            scrub(journal)

    desks = sorted(Counter(event.desk for event, _ in new).items())
    found = {"Gebeurtenissen toegevoegd": [f"tafel {desk}: {dutch_number(count)}" for desk, count in desks]}
    return Proposal(title=title, changes=found if new else {}, commit=commit if new else None)


def propose_results(workplace: Workplace, title: str, path: Path) -> Proposal:
    store = results.ResultStore(workplace.home)
    known = {result.id for result in store.all()}
    new = [result for result in results.read_file(path) if result.id not in known]
    found = {"Uitslagen toegevoegd": [f"{result.trainee}: {result.title}" for result in new]}
    return Proposal(title=title, changes=found if new else {}, commit=(lambda: store.add(new)) if new else None)


def propose_scenario(workplace: Workplace, title: str, path: Path) -> Proposal:
    scenario = library.read_scenario(path)
    adviser = Stage(workplace.home, scenario.country).practice
    if found := validation.problems(scenario, adviser):
        raise FileRefusedError(f"{path.name}: {found[0]}")
    before = library.read_library(workplace.home).scenarios.get(path.stem)

    def commit() -> None:
        library.save_scenario(workplace.home, path.stem, scenario)

    return Proposal(
        title=title,
        changes={f"Oefeningen {'vervangen' if before else 'toegevoegd'}": [scenario.title]}
        if before != scenario
        else {},
        remarks=validation.outdated(scenario, adviser),
        commit=commit if before != scenario else None,
    )


def propose_setup(workplace: Workplace, title: str, path: Path) -> Proposal:
    home = workplace.home
    stage = desk_setup.unpack(path, home)
    discard = partial(shutil.rmtree, stage, ignore_errors=True)
    if desk_setup.is_in_use(stage, home):
        return Proposal(title=title, changes={}, commit=None, discard=discard)
    theirs = Workplace(stage)
    old, new = Workplace(home, theirs.country).load_region(), theirs.load_region()
    settings = theirs.settings
    found = {
        "Instellingen": [
            f"profiel {settings.country}, bewaartermijn {settings.retention_days} dagen, hub {settings.hub or 'geen'}"
        ],
        **changes(old.catalogue, new.catalogue),
        **tabulate.changes(old.parts, new.parts, new.catalogue),
        "Adressen": [f"{name}: {dutch_number(one.addresses)}" for name, one in theirs.region_store.holdings().items()],
    }
    return Proposal(
        title=title,
        changes={heading: lines for heading, lines in found.items() if lines},
        remarks=[f"Dit vervangt catalogus en regio. Deze tafel houdt haar naam ({settings.desk}) en haar journaal."],
        commit=partial(desk_setup.install, stage, home),
        discard=discard,
    )
