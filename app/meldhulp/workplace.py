"""One desk's data folder: what the window and the command line both load."""

from pathlib import Path

from meldhulp.advice.adviser import Adviser
from meldhulp.catalogue.seeds import DICTIONARY, language_folder
from meldhulp.catalogue.store import CatalogueStore
from meldhulp.handover import finish_pending
from meldhulp.paths import data_folder
from meldhulp.region.region import Region
from meldhulp.region.store import RegionStore
from meldhulp.settings import read_settings


class Workplace:
    def __init__(self, home: Path | None = None, country: str | None = None) -> None:
        self.home = home or data_folder()
        finish_pending(self.home)
        self.settings = read_settings(self.home)
        self.country = country = country or self.settings.country
        self.journal_path = self.home / "journaal.db"
        self.store = CatalogueStore(self.home, country)
        self.notices = self.store.notices
        """What had to be repaired, for the user to hear."""
        self.region_store = RegionStore(self.home, country, self.notices)

    def take_notices(self) -> list[str]:
        notices = self.notices.copy()
        self.notices.clear()
        return notices

    def load_region(self) -> Region:
        return self.region_store.load(self.store.load())

    def load_adviser(self) -> Adviser:
        region = self.load_region()
        return Adviser(region.catalogue, region, language_folder(self.store.seeds) / DICTIONARY)
