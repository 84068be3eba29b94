"""Sets an exercise up, apart from everything real."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from meldhulp.advice.adviser import Adviser
from meldhulp.errors import UserError
from meldhulp.region.model import Parts
from meldhulp.region.region import Region
from meldhulp.times import now
from meldhulp.training.casting import can_move, cast
from meldhulp.training.exam import ExamAdviser
from meldhulp.training.results import Result
from meldhulp.training.run import Run
from meldhulp.training.scenario import Scenario
from meldhulp.training.scoring import score
from meldhulp.training.validation import problems
from meldhulp.workplace import Workplace


@dataclass(frozen=True, kw_only=True)
class Setup:
    trainee: str
    seed: int = 1
    exam: bool = False
    own_region: bool = False
    group: str = ""
    """Desks that give the same share one journal on the hub."""
    seat: int = 1
    seats: int = 1
    """The calls of a scenario are dealt out over this many desks."""


class Stage:
    """One country's catalogue, on the Oefenregio or on the desk's own region."""

    def __init__(self, home: Path, country: str) -> None:
        self.workplace = Workplace(home, country)
        self.own = self.workplace.load_adviser()

    @cached_property
    def practice(self) -> Adviser:
        own = self.own
        if own.region.own == Parts() and not own.region.own_addresses:
            return own
        return Adviser(
            own.catalogue, Region(self.workplace.region_store, own.catalogue, Parts(), False), own.dictionary
        )

    def adviser_for(self, scenario: Scenario, setup: Setup) -> Adviser:
        region = self.own.region
        fits = region.practice_places or (region.own_addresses and can_move(scenario, self.practice.region))
        return self.own if setup.own_region and fits else self.practice

    def start(self, scenario: Scenario, setup: Setup) -> tuple[Run, Adviser]:
        """The run, and the adviser for the trainee's window."""
        if found := problems(scenario, self.practice):
            raise UserError(f"Deze oefening klopt niet. {found[0]}")
        adviser = self.adviser_for(scenario, setup)
        parts = cast(scenario, setup.seed, self.practice.region, adviser.region)
        # An incident's second callers and later reports come to the desk that took it.
        incidents = list(dict.fromkeys(scenario.first_of(call).id for call in scenario.calls))
        mine = incidents[setup.seat - 1 :: setup.seats]
        if not mine:
            raise UserError(f"Dit scenario heeft maar werk voor {len(incidents)} tafels.")
        run = Run(scenario, [part for part in parts if scenario.first_of(part.call).id in mine])
        return run, ExamAdviser(adviser.catalogue, adviser.region, adviser.dictionary) if setup.exam else adviser

    def result(self, name: str, run: Run, setup: Setup) -> Result:
        points, findings = score(run, self.adviser_for(run.scenario, setup))
        return Result(
            time=now(),
            trainee=setup.trainee,
            exercise=name,
            title=run.scenario.title,
            goal=run.scenario.goal,
            seed=setup.seed,
            exam=setup.exam,
            score=points,
            findings=tuple(findings),
            timeline=tuple(run.timeline),
        )
