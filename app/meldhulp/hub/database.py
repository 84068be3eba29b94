"""The hub's tables, and one connection to them."""

import socket
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

import psycopg

from meldhulp.errors import HubError, HubMissingError
from meldhulp.journal.events import Event, Purged
from meldhulp.journal.store import DIGEST_MODULUS, Stored

FORMAT = 1
PATIENCE_S = 8
_CHANNEL = "meldhulp"
_SCHEMA = """
SELECT pg_advisory_xact_lock(hashtext('meldhulp'));
CREATE SCHEMA IF NOT EXISTS meldhulp;
CREATE TABLE IF NOT EXISTS meldhulp.about (format integer PRIMARY KEY);
INSERT INTO meldhulp.about VALUES (1) ON CONFLICT DO NOTHING;
CREATE TABLE IF NOT EXISTS meldhulp.events (
    realm text NOT NULL,
    id text NOT NULL,
    incident text NOT NULL,
    clock bigint NOT NULL,
    is_purge boolean NOT NULL,
    record bytea NOT NULL,
    details bytea,
    xact xid8 NOT NULL DEFAULT pg_current_xact_id(),
    PRIMARY KEY (realm, id)
);
CREATE INDEX IF NOT EXISTS by_xact ON meldhulp.events (realm, xact);
CREATE INDEX IF NOT EXISTS purges ON meldhulp.events (realm, incident) WHERE is_purge;
CREATE INDEX IF NOT EXISTS with_details ON meldhulp.events (realm, incident) WHERE details IS NOT NULL;

-- With its owner's rights, so that a desk needs none to change or delete anything.
CREATE OR REPLACE FUNCTION meldhulp.apply_purges(of_realm text, incidents text[]) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    UPDATE meldhulp.events AS e SET details = NULL FROM meldhulp.events AS p
    WHERE p.is_purge AND p.realm = of_realm AND (incidents IS NULL OR p.incident = ANY (incidents))
      AND (e.realm, e.incident) = (p.realm, p.incident) AND e.clock < p.clock AND e.details IS NOT NULL
$$;
"""
# Sequence numbers commit out of order, so "everything after the last one" skips rows. A snapshot says exactly which
# transactions had committed, and the next read takes all the others.
_SINCE = """
SELECT now.snapshot, e.record, e.details FROM (SELECT pg_current_snapshot()::text AS snapshot) AS now
LEFT JOIN meldhulp.events AS e ON e.realm = %(realm)s AND e.xact >= pg_snapshot_xmin(%(seen)s::pg_snapshot)
    AND NOT pg_visible_in_snapshot(e.xact, %(seen)s::pg_snapshot)
ORDER BY e.clock
"""
_INSERT = """
WITH added AS (
    INSERT INTO meldhulp.events (realm, id, incident, clock, is_purge, record, details)
    SELECT %s, * FROM unnest(%s::text[], %s::text[], %s::bigint[], %s::boolean[], %b::bytea[], %b::bytea[]) ORDER BY 2
    ON CONFLICT DO NOTHING RETURNING 1
) SELECT pg_notify('meldhulp', '') FROM added LIMIT 1
"""
# PostgreSQL's own messages can quote the address, password and all. They are matched here, and never shown.
_CAUSES = {
    "password": "de hub weigert de gebruiker of het wachtwoord",
    "pg_hba": "de hub laat deze tafel niet toe",
    "does not exist": "de database of de gebruiker bestaat niet",
    "permission denied": "de gebruiker mist rechten",
    "ssl": "de beveiligde verbinding (TLS) lukt niet",
    "certificate": "het certificaat van de hub klopt niet",
    "timeout": "de hub antwoordt niet",
    "too many": "de hub heeft te veel verbindingen",
    "no space": "de schijf van de hub is vol",
    "host": "de naam van de hub is onbekend, of de hub is niet te bereiken",
}


class Tidings(NamedTuple):
    news: bool
    greetings: list[str]


class HubDatabase:
    """Every method raises `HubError`, and none waits longer than `PATIENCE_S`."""

    def __init__(self, url: str, realm: str) -> None:
        self._realm = realm
        try:
            self._connection = psycopg.connect(url, autocommit=True, connect_timeout=4, application_name="meldhulp")
        except (psycopg.ProgrammingError, ValueError):
            raise HubError("Het adres van de hub klopt niet; schrijf postgresql://gebruiker@server/database.") from None
        except psycopg.Error as error:
            raise _explained(error) from None
        self._socket = socket.fromfd(self._connection.fileno(), socket.AF_INET, socket.SOCK_STREAM)

    def close(self) -> None:
        self._connection.close()
        self._socket.close()

    def hang_up(self) -> None:
        """From any thread. A hub that hangs keeps the line open, and only this wakes whoever waits on it."""
        with suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)

    def create(self) -> None:
        self._query(_SCHEMA)

    def listen(self) -> None:
        if self._query("SELECT max(format) FROM meldhulp.about")[0][0] not in (None, FORMAT):
            raise HubError("De hub is van een nieuwere versie van meldhulp; werk deze tafel bij.")
        self._query(f"LISTEN {_CHANNEL}")

    def wait(self, seconds: float) -> Tidings:
        with self._errors():
            payloads = [notice.payload for notice in self._connection.notifies(timeout=seconds, stop_after=1)]
        prefix = f"{self._realm}\n"
        return Tidings("" in payloads, [one.removeprefix(prefix) for one in payloads if one.startswith(prefix)])

    def greet(self, text: str) -> None:
        self._query("SELECT pg_notify(%s, %s)", (_CHANNEL, f"{self._realm}\n{text}"))

    def since(self, seen: str) -> tuple[str, list[Stored]]:
        """The events that a snapshot did not show, and the snapshot that shows them."""
        rows = self._query(_SINCE, {"realm": self._realm, "seen": seen})
        return rows[0][0], [Stored(record, details) for _, record, details in rows if record is not None]

    def digest(self) -> tuple[str, tuple[int, int]]:
        query = f"SELECT pg_current_snapshot()::text, count(*), coalesce(sum(mod(clock, {DIGEST_MODULUS})), 0)"
        [(snapshot, count, total)] = self._query(f"{query} FROM meldhulp.events WHERE realm = %s", (self._realm,))
        return snapshot, (count, int(total))

    def ids(self) -> list[str]:
        return [
            row[0]
            for row in self._query("SELECT id FROM meldhulp.events WHERE realm = %s ORDER BY clock", (self._realm,))
        ]

    def fetch(self, ids: list[str]) -> list[Stored]:
        query = "SELECT record, details FROM meldhulp.events WHERE realm = %s AND id = ANY (%s) ORDER BY clock"
        return [Stored(*row) for row in self._query(query, (self._realm, ids))]

    def send(self, batch: Sequence[tuple[Event, Stored]]) -> None:
        """One statement, so that a desk that stalls halfway holds no lock."""
        rows = [
            (event.id, event.incident, event.clock, isinstance(event.fact, Purged), *stored) for event, stored in batch
        ]
        self._query(_INSERT, (self._realm, *map(list, zip(*rows, strict=True))))
        # After the commit: of a purge and a late event that cross, at least one desk then sees both.
        if incidents := [event.incident for event, stored in batch if stored.details or isinstance(event.fact, Purged)]:
            self.apply_purges(incidents)

    def apply_purges(self, incidents: list[str] | None) -> None:
        self._query("SELECT meldhulp.apply_purges(%s, %s)", (self._realm, incidents))

    def _query(self, query: str, parameters: Any = None) -> list[Any]:
        watchdog = threading.Timer(PATIENCE_S, self.hang_up)
        watchdog.daemon = True
        watchdog.start()
        try:
            with self._errors():
                cursor = self._connection.execute(query.encode(), parameters, prepare=False)
                return cursor.fetchall() if cursor.description else []
        finally:
            watchdog.cancel()

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (psycopg.errors.UndefinedTable, psycopg.errors.InvalidSchemaName):
            raise HubMissingError("De hub is nog niet ingericht; doe dat met: meldhulp hub init.") from None
        except psycopg.Error as error:
            raise _explained(error) from None


def _explained(error: psycopg.Error) -> HubError:
    text = str(error).lower().rpartition("failed:")[2]
    cause = next((cause for sign, cause in _CAUSES.items() if sign in text), "de hub is niet bereikbaar")
    return HubError(f"Geen verbinding: {'de hub is niet bereikbaar' if 'refused' in text else cause}.")
