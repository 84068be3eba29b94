"""The region in use: what was imported, with the Oefenregio and the starter matrix standing in for the rest."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from msgspec.structs import replace

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Origin
from meldhulp.region.conventions import Conventions
from meldhulp.region.locator import Locator, Place, area_name
from meldhulp.region.matrix import Matrix, places_named, places_of, title_of
from meldhulp.region.model import Parts, Policy, Post, Unit
from meldhulp.text import squash

if TYPE_CHECKING:
    from meldhulp.region.store import RegionStore

PRACTICE = "Oefenregio"


class Region:
    """Fiction and fact are never mixed within the units, or within the places: one own part ends the whole group."""

    def __init__(self, store: "RegionStore", catalogue: Catalogue, own: Parts, own_addresses: bool) -> None:
        self._store = store
        self.catalogue = catalogue
        self.own = own
        self.own_addresses = own_addresses
        self.practice_units = own.units is None
        self.practice_places = not own_addresses and own.objects is None and own.areas is None

    @property
    def label(self) -> str:
        if self.practice_units != self.practice_places:
            return f"{'Eenheden' if self.practice_units else 'Adressen'} van de {PRACTICE}"
        return PRACTICE if self.practice_units else self.policy.name or "Eigen regio"

    @property
    def site_origin(self) -> Origin:
        return Origin.PRACTICE if self.practice_places else Origin.REGION

    @property
    def conventions(self) -> Conventions:
        return self._store.conventions

    @property
    def policy(self) -> Policy:
        return self.own.policy or Policy()

    @cached_property
    def shipped(self) -> Parts:
        return self._store.shipped(self.catalogue)

    @cached_property
    def parts(self) -> Parts:
        parts, shipped = self.own, self.shipped
        if self.practice_units:
            parts = replace(parts, units=shipped.units, posts=(*(shipped.posts or ()), *(parts.posts or ())))
        if self.practice_places:
            appointments = shipped.appointments if parts.appointments is None else parts.appointments
            parts = replace(parts, objects=shipped.objects, areas=shipped.areas, appointments=appointments)
        return replace(parts, rules=parts.rules or shipped.rules, policy=self.policy)

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {unit.id: unit for unit in self.parts.units or ()}

    @cached_property
    def posts(self) -> dict[str, Post]:
        """By squashed name."""
        return {squash(post.name): post for post in self.parts.posts or ()}

    @cached_property
    def starter_matrix(self) -> Matrix:
        return Matrix(self.shipped.rules or (), self.catalogue)

    @cached_property
    def own_matrix(self) -> Matrix | None:
        return Matrix(self.own.rules, self.catalogue) if self.own.rules else None

    @cached_property
    def locator(self) -> Locator:
        return Locator(self.parts, self._store.address_book(self.practice_places), self._store.speller)

    def loose_ends(self, own: Parts) -> Iterator[str]:
        """What these files of the region name that is not there. Files come one by one, so this refuses nothing."""
        parts = self.parts
        yield from Matrix(own.rules, self.catalogue).problems if own.rules else ()
        known = places_of(Place(text="", objects=parts.objects or (), areas=parts.areas or ()))
        for rule in own.rules or ():
            for _, name in sorted(places_named(rule) - known):
                yield f"Inzetregel in rij {rule.row} ({title_of(rule)}): geen object of gebied past bij '{name}'."
        sites = {area_name(site.name) for site in (*(parts.objects or ()), *(parts.areas or ()))}
        for appointment in own.appointments or ():
            if area_name(appointment.site) not in sites:
                yield f"Afspraak bij {appointment.site}: er is geen object of gebied met die naam."
        posts = self.posts.keys() | {squash(unit.post) for unit in self.units.values()}
        for area in own.areas or ():
            yield from (
                f"Gebied {area.name}: de post {name} is onbekend."
                for name in area.stations
                if squash(name) not in posts
            )
        if (own.posts or own.units) and self.own.posts and self.own.units:
            for name in sorted(
                {unit.post for unit in self.own.units if unit.post and squash(unit.post) not in self.posts}
            ):
                yield f"De post {name} heeft eenheden, maar staat niet bij de posten; de afstand is onbekend."
