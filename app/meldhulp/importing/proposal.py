"""A change that has been checked and not yet made."""

from collections.abc import Callable
from dataclasses import dataclass, field

Progress = Callable[[str], None]


@dataclass(frozen=True, kw_only=True)
class Proposal:
    title: str
    changes: dict[str, list[str]]
    remarks: list[str] = field(default_factory=list)
    commit: Callable[[], None] | None
    """None when it would change nothing."""
    discard: Callable[[], None] = lambda: None
    """Cleans up, whether or not it was committed."""
