"""Brings one journal level with the hub, over one connection."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

import msgspec

from meldhulp.journal.events import Event, decode_event
from meldhulp.journal.store import Journal, Stored

if TYPE_CHECKING:
    from meldhulp.hub.database import HubDatabase

_BATCH = 500
"""Small enough that the desk's own write never waits long for the journal."""
_SENT = "sent"


def waiting(journal: Journal) -> int:
    return journal.count_after(int(journal.get(_SENT) or 0))


def has_met_a_hub(journal: Journal) -> bool:
    return bool(journal.get(_SENT))


class Exchange:
    def __init__(self, journal: Journal, hub: "HubDatabase") -> None:
        self._journal = journal
        self._hub = hub
        self._seen = ""
        self._sent = int(journal.get(_SENT) or 0)
        self._received: set[str] = set()

    @property
    def has_to_send(self) -> bool:
        return self._journal.end() > self._sent

    def in_full(self) -> None:
        """Trusts nothing that it remembers: the hub may be new, emptied, or put back from a backup."""
        self._received.clear()
        self._seen, digest = self._hub.digest()
        if digest != self._journal.digest(self._sent):
            theirs, ours = self._hub.ids(), self._journal.positions()
            missing = [key for key in theirs if key not in ours]
            for start in range(0, len(missing), _BATCH):
                self._keep(self._hub.fetch(missing[start : start + _BATCH]))
            self._received.update(theirs)
            self._sent = min((ours[key] - 1 for key in ours.keys() - set(theirs)), default=self._sent)
        self.receive()  # Before sending, so that a purge takes our details away first.
        self.send()
        self._hub.apply_purges(None)

    def receive(self) -> None:
        self._seen, arrivals = self._hub.since(self._seen)
        for start in range(0, len(arrivals), _BATCH):
            self._keep(arrivals[start : start + _BATCH])

    def send(self) -> None:
        """Also what came from other desks, by a carried file or an earlier hub."""
        while rows := self._journal.after(self._sent, _BATCH):
            batch = [(event, stored) for _, event, stored in rows if event.id not in self._received]
            if batch:
                self._hub.send(batch)
            self._sent = rows[-1][0]
            self._journal.put(_SENT, self._sent)
        self._received.clear()

    def _keep(self, arrivals: Sequence[Stored]) -> None:
        sound: list[tuple[Event, Stored]] = []
        for stored in arrivals:
            with suppress(msgspec.DecodeError, UnicodeDecodeError):  # One bad row must not stop every desk.
                sound.append((decode_event(stored.record), stored))
        self._received.update(event.id for event, _ in sound)
        with self._journal.writing():
            self._journal.add(stored for _, stored in sound)
