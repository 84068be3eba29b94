"""What the window remembers between starts: the user's preferences, and the call in progress."""

from pathlib import Path
from typing import Annotated, Literal, TypeVar

import msgspec
from msgspec import Meta, Struct, field
from msgspec.structs import replace

from meldhulp.advice.model import Call, Discipline
from meldhulp.errors import StorageError, explain
from meldhulp.storage import set_aside, write_whole

TEXT_SIZES = (80, 90, 100, 110, 125, 150, 175, 200)


class Preferences(Struct, frozen=True, kw_only=True):
    format: Literal[1] = 1
    theme: Literal["donker", "licht"] = "donker"
    text_size: Annotated[int, Meta(ge=TEXT_SIZES[0], le=TEXT_SIZES[-1])] = 100
    discipline: Discipline = Discipline.FIRE
    compact: bool = False
    outage: bool = False
    geometry: bytes = b""
    compact_geometry: bytes = b""


class Draft(Struct, kw_only=True):
    format: Literal[1] = 1
    call: Call = Call()
    typed: dict[str, str] = field(default_factory=dict)
    """In the fallback: unsent notes by incident, and the command line under the empty key."""


T = TypeVar("T", Preferences, Draft)


class Memory:
    def __init__(self, home: Path, read_only: bool = False) -> None:
        """`read_only` is for a screenshot or an exercise, which must not touch the draft of a window that is open."""
        self._preferences_path = home / "instellingen.json"
        self._draft_path = home / "concept.json"
        self._read_only = read_only
        self.notices: list[str] = []
        self.preferences: Preferences = self._read(self._preferences_path, Preferences, "De instellingen zijn")
        if read_only:
            self.preferences = replace(self.preferences, outage=False)

    def save_preferences(self, preferences: Preferences) -> None:
        self.preferences = preferences
        if not self._read_only:
            write_whole(self._preferences_path, msgspec.json.format(msgspec.json.encode(preferences)))

    def read_draft(self) -> Draft:
        return Draft() if self._read_only else self._read(self._draft_path, Draft, "De laatste melding is")

    def save_draft(self, draft: Draft) -> None:
        """Clearing the call clears the file: no caller's words outlive it."""
        if not self._read_only:
            write_whole(self._draft_path, msgspec.json.encode(draft))

    def _read(self, path: Path, kind: type[T], subject: str) -> T:
        try:
            return msgspec.json.decode(path.read_bytes(), type=kind)
        except FileNotFoundError:
            pass
        except OSError as error:
            raise StorageError(f"Kan {path} niet lezen: {explain(error)}.") from error
        except (msgspec.DecodeError, UnicodeDecodeError):
            if not self._read_only:
                self.notices.append(f"{subject} niet te lezen; het bestand staat nu in {set_aside(path).name}.")
        return kind()
