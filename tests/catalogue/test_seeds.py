from collections import Counter

import pytest

from meldhulp.advice.consistency import problems
from meldhulp.catalogue.model import Kind, Origin
from meldhulp.importing import propose_import


def test_the_whole_lmc_ships(catalogue):
    assert Counter(len(entry.path) for entry in catalogue.walk()) == {1: 10, 2: 65, 3: 266}


def test_shipped_content_is_consistent(catalogue):
    assert problems(catalogue) == []


def test_every_entry_has_a_description_of_its_own_and_a_procedure(catalogue):
    assert len({entry.description for entry in catalogue.live} - {""}) == 341
    assert all(catalogue.procedure(entry).steps for entry in catalogue.live)
    assert all(entry.steps for entry in catalogue.live if len(entry.path) < 3)


def test_every_ntbp_says_what_to_ask(catalogue):
    undecided = [entry for entry in catalogue.live if catalogue.figure(entry, "fire").value == "NTBP"]
    assert len(undecided) > 200
    assert [entry.key for entry in undecided if not catalogue.to_ask(entry)] == []


@pytest.mark.parametrize(
    ("key", "fire", "gms", "police", "origin"),
    [
        ("brwe", "1", "1", "2", Origin.FIRE_TABLE),
        ("alabab", "NTBP", "4", "2", Origin.WORKING_GROUP),
        ("alabhm", "1", "1", "2", Origin.WORKING_GROUP),
        ("alas", "NVT", "4", "4", Origin.WORKING_GROUP),
        ("ogovls", "1", "1", "1", Origin.FIRE_TABLE),
        ("hvazdi", "2", "2", "2", Origin.LMC),
    ],
)
def test_fire_and_police_priority_stay_apart(catalogue, key, fire, gms, police, origin):
    entry = catalogue.entries[key]
    assert (entry.fire.value, entry.fire_gms.value, entry.police.value, entry.fire.origin) == (
        fire,
        gms,
        police,
        origin,
    )


def test_a_class_without_a_row_inherits_and_says_so(catalogue):
    figure = catalogue.figure(catalogue.entries["brntak"], "fire")
    assert (figure.value, figure.inherited_from) == ("1", "Natuur")
    assert catalogue.figure(catalogue.entries["br"], "police") is None


@pytest.mark.parametrize(("key", "other"), [("brsh", "brgb01"), ("brntri", "brbtbb")])
def test_borders_are_linked(catalogue, key, other):
    assert other in [link.key for link in catalogue.entries[key].links]


def test_starter_characteristics_cover_all_five_kinds(catalogue):
    assert {item.kind for item in catalogue.content.characteristics} == set(Kind)


@pytest.mark.parametrize("file", ["sources/lmc-catalogue.txt", "sources/fire-priorities.tsv", "samples/LMC10.0.1.xlsx"])
def test_shipped_priorities_agree_with_the_national_files(workplace, shared, file):
    assert "Prioriteiten gewijzigd" not in propose_import(workplace, shared / file).changes
