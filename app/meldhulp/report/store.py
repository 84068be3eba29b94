"""The reports on disk, and how one starts from an incident in the journal."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from meldhulp.errors import UserError
from meldhulp.journal.board import Board
from meldhulp.journal.incident import Incident
from meldhulp.region.model import Unit
from meldhulp.report.checks import check
from meldhulp.report.model import Report, Vehicle
from meldhulp.report.moments import belgian_text
from meldhulp.report.tables import COUNTRY, Codes, tables
from meldhulp.storage import DamagedError, database, migrate

if TYPE_CHECKING:
    from sqlite_utils import Database


def _create_reports(db: "Database") -> None:
    db.table("reports").create({"id": str, "record": bytes}, pk="id", not_null={"id", "record"})


class ReportStore:
    def __init__(self, home: Path, types: Codes) -> None:
        self._path = home / "verslagen.db"
        self.types = types

    def all(self) -> list[Report]:
        """The newest first."""
        try:
            return [
                msgspec.json.decode(row[0], type=Report)
                for row in self._run("SELECT record FROM reports ORDER BY rowid DESC")
            ]
        except msgspec.DecodeError as error:
            raise DamagedError(self._path) from error

    def save(self, report: Report) -> None:
        """A draft may lack anything. A final one may not."""
        blocking = [problem for problem in check(report, self.types) if problem.blocking] if report.final else []
        if blocking:
            raise UserError(f"Het verslag is nog niet volledig. Vak {blocking[0].box}: {blocking[0].text}")
        self._run(
            "INSERT INTO reports VALUES (?, ?) ON CONFLICT DO UPDATE SET record = excluded.record",
            report.id,
            msgspec.json.encode(report),
        )

    def delete(self, report: Report) -> None:
        self._run("DELETE FROM reports WHERE id = ?", report.id)

    def _run(self, query: str, *parameters: object) -> list[tuple[bytes]]:
        with database(self._path) as db:
            migrate(db, [_create_reports], self._path)
            db.execute("PRAGMA secure_delete = ON")
            return db.execute(query, parameters).fetchall()


def lacking_a_report(board: Board, reports: list[Report]) -> list[Incident]:
    """Every call needs one, also without a turnout."""
    covered = {report.incident for report in reports}
    return [one for one in board.incidents() if one.assessment.country == COUNTRY and one.id not in covered]


def from_incident(incident: Incident, units: Mapping[str, Unit], zone: str) -> Report:
    day = belgian_text(incident.time, "%d-%m-%Y")

    def clock(moment: datetime | None) -> str:
        return belgian_text(moment).removeprefix(day).strip()

    def vehicle(unit: Unit, times: Mapping[str, datetime]) -> Vehicle:
        roles = tables().roles
        left_scene = next((times[status] for status in ("ir", "bs", "kz") if status in times and "tp" in times), None)
        return Vehicle(
            code=next((roles[role] for role in (unit.kind, *unit.roles) if role in roles), ""),
            post=unit.post,
            left=clock(times.get("ut")),
            arrived=clock(times.get("tp")),
            left_scene=clock(left_scene),
            returned=clock(times.get("kz")),
        )

    address = incident.details.address
    alarm = min((times["ov"] for times in incident.units.values()), default=incident.closed_at)
    return Report(
        incident=incident.id,
        zone=zone,
        reported_date=day,
        reported_time=clock(incident.time),
        alarm_time=clock(alarm),
        street=(address.street or address.object) if address else incident.details.location,
        house_number=address.number if address else "",
        postcode=address.postcode[:4] if address else "",
        municipality=address.town if address else "",
        reported_type=incident.first_code,
        no_turnout=not incident.units and bool(incident.closing_code),
        vehicles=tuple(vehicle(units.get(key, Unit(id=key)), times) for key, times in incident.units.items()),
    )
