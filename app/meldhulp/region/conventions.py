"""What holds in every region of a country: how unit types relate, and how place names are shortened."""

from collections.abc import Collection
from functools import cached_property

from msgspec import field

from meldhulp.catalogue.model import Record
from meldhulp.text import squash


class UnitTypes(Record, frozen=True, kw_only=True, dict=True):
    pump: str = field(name="basis")
    """The tankautospuit. Every type whose name starts with one of `pump_prefixes` is a kind of it."""
    pump_prefixes: tuple[str, ...] = field(name="soorten_basis")
    plain_pumps: tuple[str, ...] = field(name="gewone_basis")
    small_pump: str = field(name="op_maat")
    replacing: tuple[str, ...] = field(name="vervangt_basis")
    own_authority: int = field(name="eigen_bevoegdheid")
    common: tuple[str, ...] = field(name="gangbaar")
    synonyms: dict[str, tuple[str, ...]] = field(name="andere_namen")
    combinations: dict[str, tuple[str, ...]] = field(name="samengesteld")

    def canonical(self, name: str) -> str:
        """One spelling for each type, whatever a region calls it."""
        return self._spellings.get(squash(name), name.upper())

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {squash(other): usual for usual, others in self.synonyms.items() for other in (usual, *others)}

    def is_pump(self, name: str) -> bool:
        return self.canonical(name).replace("-", " ").partition(" ")[0] in self.pump_prefixes

    def can_fill(self, name: str, roles: Collection[str]) -> bool:
        """`roles` are canonical. A unit that is only known as a TS is taken to have a full crew."""
        wanted = self.canonical(name)
        if wanted in roles or wanted not in self.plain_pumps:
            return wanted in roles
        if wanted == self.pump:
            return any(map(self.is_pump, roles))
        plain = [role for role in self.plain_pumps if role in roles]
        return bool(plain) if wanted == self.small_pump else plain == [self.pump]

    def slot(self, name: str) -> str:
        """The types that rules compete for. A TS, a TS-4 and a TS-6 are one."""
        canonical = self.canonical(name)
        return self.pump if canonical in self.plain_pumps else canonical


class PlaceWords(Record, frozen=True, kw_only=True):
    short_forms: dict[str, str] = field(name="afkortingen")
    short_endings: dict[str, str] = field(name="afgekorte_uitgangen")
    endings: tuple[str, ...] = field(name="uitgangen")
    particles: tuple[str, ...] = field(name="tussenwoorden")
    other_names: dict[str, str] = field(name="andere_plaatsnamen")


class Conventions(Record, frozen=True, kw_only=True):
    units: UnitTypes = field(name="eenheden")
    places: PlaceWords = field(name="plaatsen")
    area_totals_for: tuple[str, ...] = field(name="gebiedsnaam_bij")
    """The classes for which an area's name gives the total, unless the area names its own."""
    uses: dict[str, str] = field(name="gebruiksdoelen")
    """The kind of building fire that each use suggests."""
