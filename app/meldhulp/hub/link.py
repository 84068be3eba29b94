"""A desk's line to the hub. It has a thread and a journal connection of its own, so nothing ever waits for it."""

import logging
import threading
import time
from concurrent.futures import Future
from contextlib import closing, suppress
from pathlib import Path
from queue import SimpleQueue
from typing import TYPE_CHECKING, NamedTuple, Self

from meldhulp.errors import HubError, HubMissingError, StorageError, UserError
from meldhulp.hub.exchange import Exchange, has_met_a_hub
from meldhulp.journal.store import REAL, Journal
from meldhulp.journal.upkeep import scrub

if TYPE_CHECKING:
    from meldhulp.hub.database import HubDatabase

_LOOK_EVERY_S = 0.04
_GREET_EVERY_S = 5
_VERIFY_EVERY_S = 30
_RETRY_AFTER_S = 2
_NO_HUB = "Er is geen hub ingesteld; deze tafel werkt alleen."


class LinkState(NamedTuple):
    connected: bool = False
    problem: str = ""
    desks: tuple[str, ...] = ()
    """The others that are there. A name that is also ours, or stands twice, is in use twice."""


def connect(url: str, realm: str) -> "HubDatabase":
    if not url:
        raise HubError(f"{_NO_HUB} Zet MELDHULP_HUB, of kies er een in de instellingen.")
    try:
        from meldhulp.hub.database import HubDatabase
    except ImportError as error:
        raise HubError("Voor een hub is psycopg nodig: installeer meldhulp met het extra 'hub'.") from error
    return HubDatabase(url, realm)


def initialise(url: str) -> None:
    with closing(connect(url, REAL)) as hub:
        hub.create()
        hub.listen()


def sync_once(url: str, path: Path, desk: str) -> str:
    """Returns why it failed, if there is a hub and it did."""
    with Link(url, path, desk) as link:
        try:
            if url:
                link.sync()
        except UserError as error:
            return str(error)
    return ""


class Link:
    def __init__(self, url: str, path: Path, desk: str) -> None:
        """Without a `url` it does nothing."""
        self.state = LinkState()
        self.configured = bool(url)
        self._url, self._path, self._desk = url, path, desk
        self._requests: SimpleQueue[Future[None]] = SimpleQueue()
        self._serving: list[Future[None]] = []
        self._stopping, self._wake = threading.Event(), threading.Event()
        self._hub: HubDatabase | None = None
        self._thread = threading.Thread(target=self._run, name="hub", daemon=True)
        if url:
            self._thread.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def stop(self) -> None:
        self._stopping.set()
        self._wake.set()
        if hub := self._hub:
            hub.hang_up()
        if self.configured:
            self._thread.join(0.3)  # One that is still dialling ends by itself.

    def request(self) -> Future[None]:
        """Ask for a full exchange that starts after this moment."""
        if not self.configured:
            raise HubError(_NO_HUB)
        self._requests.put(future := Future[None]())
        self._wake.set()
        return future

    def sync(self) -> None:
        self.request().result()

    def _run(self) -> None:
        while not self._stopping.is_set():
            self._wake.clear()
            self._take_requests()
            was_connected = False
            try:
                with (
                    Journal(self._path, None, patience_s=5) as journal,
                    closing(connect(self._url, journal.realm)) as hub,
                ):
                    self._hub = hub
                    self._serve(journal, hub)
            except Exception as error:
                if not isinstance(error, UserError):
                    logging.getLogger(__name__).exception("The link to the hub failed")
                    error = HubError("Er ging onverwacht iets mis bij de uitwisseling.")
                was_connected, self.state = self.state.connected, LinkState(problem=str(error))
                if not was_connected:  # A line that went stale gets one new try first.
                    self._take_requests()
                    self._answer(error)
            if not was_connected:
                self._wake.wait(_RETRY_AFTER_S)

    def _serve(self, journal: Journal, hub: "HubDatabase") -> None:
        try:
            hub.listen()
        except HubMissingError:
            if not has_met_a_hub(journal):
                raise
            hub.create()  # It came back empty.
            hub.listen()
        exchange, me = Exchange(journal, hub), f"{self._desk} {journal.id}"
        others: dict[str, float] = {}
        verify_at = greet_at = 0.0
        while not self._stopping.is_set():
            self._take_requests()
            if self._serving or time.monotonic() >= verify_at:
                exchange.in_full()
                with suppress(StorageError):  # It is tried again at the next round.
                    scrub(journal)
                self._answer(None)
                verify_at = time.monotonic() + _VERIFY_EVERY_S
            if time.monotonic() >= greet_at:
                hub.greet(me)
                greet_at = time.monotonic() + _GREET_EVERY_S
            others = {name: at for name, at in others.items() if at > time.monotonic() - 2.5 * _GREET_EVERY_S}
            self.state = LinkState(True, "", tuple(sorted(name.rpartition(" ")[0] for name in others if name != me)))
            news, greetings = hub.wait(_LOOK_EVERY_S)
            if set(greetings) - others.keys() - {me}:
                greet_at = min(greet_at, time.monotonic() + 0.2)  # A newcomer hears at once who is there.
            others |= dict.fromkeys(greetings, time.monotonic())
            if news:
                exchange.receive()
                verify_at = 0 if journal.get("scrub") else verify_at
            if exchange.has_to_send:
                exchange.send()

    def _take_requests(self) -> None:
        while not self._requests.empty():
            self._serving.append(self._requests.get())

    def _answer(self, error: Exception | None) -> None:
        serving, self._serving = self._serving, []
        for future in serving:
            if error:
                future.set_exception(error)
            else:
                future.set_result(None)
