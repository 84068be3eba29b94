"""What a beheerder sets for a desk. How the window looks is the user's, and kept apart."""

import os
import re
from pathlib import Path
from typing import Literal
from urllib.parse import unquote

import msgspec
from msgspec import Struct, field

from meldhulp.errors import StorageError, UserError, explain
from meldhulp.storage import write_whole

FILE = "werkplek.json"
_DESK = re.compile(r"[^\W_][\w-]{0,19}")
_HUB = re.compile(r"postgres(?:ql)?://(?:[^:@/]*@)?[^@]*")
COUNTRIES = {"nl": "Nederland (LMC)", "be": "België (NC 112)"}
MOST_DAYS = 3650


class Settings(Struct, frozen=True, kw_only=True):
    format: Literal[1] = 1
    desk: str = "A"
    country: str = "nl"
    retention_days: int = field(default=30, name="retention")
    hub: str = ""

    def checked(self) -> "Settings":
        check_desk(self.desk)
        if self.country not in COUNTRIES:
            raise UserError(f"Er is geen profiel voor het land '{self.country}'.")
        if not 0 <= self.retention_days <= MOST_DAYS:
            raise UserError(f"De bewaartermijn is 0 tot {MOST_DAYS} dagen.")
        if self.hub and (not _HUB.fullmatch(self.hub) or "password" in unquote(self.hub).lower()):
            raise UserError(
                "Schrijf de hub als postgresql://gebruiker@server/database, zonder wachtwoord: dat hoort in pgpass."
            )
        return self

    @property
    def desk_in_use(self) -> str:
        return check_desk(os.environ.get("MELDHULP_DESK", "").strip() or self.desk)

    @property
    def hub_in_use(self) -> str:
        return os.environ.get("MELDHULP_HUB", "").strip() or self.hub


def check_desk(name: str) -> str:
    if not _DESK.fullmatch(name):
        raise UserError(f"'{name[:30]}' kan geen naam van een tafel zijn: gebruik hooguit 20 letters of cijfers.")
    return name


def read_settings(home: Path) -> Settings:
    """Unreadable ones are an error: carrying on as desk A could hand out another desk's numbers."""
    path = home / FILE
    try:
        return msgspec.json.decode(path.read_bytes().removeprefix(b"\xef\xbb\xbf"), type=Settings)
    except FileNotFoundError:
        return Settings()
    except OSError as error:
        raise StorageError(f"Kan {path} niet lezen: {explain(error)}.") from error
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise StorageError(
            f"{path} is beschadigd of van een nieuwere versie; verwijder het en stel opnieuw in."
        ) from error


def save_settings(home: Path, settings: Settings) -> None:
    write_whole(home / FILE, msgspec.json.format(msgspec.json.encode(settings.checked())), durable=True)
