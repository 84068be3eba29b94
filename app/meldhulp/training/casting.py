"""Fixes what a scenario leaves open: which words the caller starts with, and where it is."""

from random import Random
from typing import NamedTuple

from meldhulp.region.model import Address
from meldhulp.region.region import Region
from meldhulp.training.scenario import Incoming, Scenario, Topic

_DOES_NOT_KNOW = "Dat weet ik niet."


class Part(NamedTuple):
    """A call as it is played this time."""

    call: Incoming
    opening: str
    answers: dict[Topic, str]
    address: Address | None


def can_move(scenario: Scenario, practice: Region) -> bool:
    """To another region. Not when it hinges on an object, a road or a name that only the Oefenregio has."""
    for call in scenario.calls:
        said = " ".join((*call.openings, *call.answers.values(), call.caller))
        address = practice.locator.find(call.address).exact
        names = (address.street, address.town) if address else ()
        if call.landmarks or (address and practice.locator.objects_at(address)) or any(name in said for name in names):
            return False
    return True


def cast(scenario: Scenario, seed: int, practice: Region, region: Region) -> list[Part]:
    """The same seed gives the same parts. Addresses are written for `practice`, and played in `region`."""
    chance = Random(seed)
    moved: dict[Address, Address | None] = {}
    parts = []
    for call in scenario.calls:
        address = practice.locator.find(call.address or scenario.first_of(call).address).exact
        if address and not region.practice_places:
            address = moved.setdefault(address, region.locator.addresses.sample(chance, address))
        answers = {topic: _filled(call.answers.get(topic, _DOES_NOT_KNOW), address) for topic in Topic}
        if address and Topic.WHERE not in call.answers:
            answers[Topic.WHERE] = f"{address.label}."
        parts.append(Part(call, _filled(chance.choice(call.openings), address), answers, address))
    return parts


def _filled(text: str, address: Address | None) -> str:
    values = (
        {"adres": address.label, "straat": address.street, "nummer": address.number, "plaats": address.town}
        if address
        else {}
    )
    for name, value in values.items():
        text = text.replace(f"{{{name}}}", value)
    return text
