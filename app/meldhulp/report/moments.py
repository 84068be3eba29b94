"""The times of a report. They are typed as Belgian clock times, and each follows the one before it."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from meldhulp.report.model import VEHICLE_TIMES, Report

BELGIUM = ZoneInfo("Europe/Brussels")
Cell = tuple[int, str] | None
_DATE = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]((?:19|20)[0-9]{2})")
_TIME = re.compile(r"(?:(\S{8,10})\s+)?([0-9]{1,2})[:.uh]?([0-9]{2})")
_OVERNIGHT = timedelta(hours=12)
"""A time without a date is tomorrow's only if that is this soon. Otherwise it is a mistake."""


@dataclass
class Moments:
    """In UTC. `problems` holds box, field, cause and cell."""

    reported: datetime | None = None
    alarm: datetime | None = None
    vehicles: list[dict[str, datetime]] = field(default_factory=list)
    problems: list[tuple[str, str, str, Cell]] = field(default_factory=list)

    def of_vehicles(self, name: str) -> list[datetime]:
        return sorted(times[name] for times in self.vehicles if name in times)

    @property
    def intervention(self) -> datetime | None:
        """The intervention is dated by its first vehicle."""
        return next(iter(self.of_vehicles("left")), self.reported)


def parse_date(text: str) -> date | None:
    with suppress(ValueError):
        if match := _DATE.fullmatch(text.strip()):
            return date(int(match[3]), int(match[2]), int(match[1]))
    return None


def belgian_text(moment: datetime | None, pattern: str = "%d-%m-%Y %H:%M") -> str:
    return moment.astimezone(BELGIUM).strftime(pattern) if moment else ""


def read_moments(report: Report) -> Moments:
    found = Moments()
    if not (day := parse_date(report.reported_date)):
        cause = "is geen datum zoals 31-12-2027" if report.reported_date.strip() else "ontbreekt"
        found.problems.append(("A", "reported_date", f"De datum van de melding {cause}.", None))
        return found

    def read(
        box: str, name: str, what: str, text: str, after: datetime | None, before: str, cell: Cell = None
    ) -> datetime | None:
        try:
            return _following(text, day, after, before) if text.strip() else None
        except ValueError as cause:
            found.problems.append((box, name, f"{what} {cause}.", cell))
            return None

    found.reported = read("A", "reported_time", "Het uur van de melding", report.reported_time, None, "")
    found.alarm = read("A", "alarm_time", "De alarmering", report.alarm_time, found.reported, "de melding")
    for number, vehicle in enumerate(report.vehicles, 1):
        last, before = (found.alarm, "de alarmering") if found.alarm else (found.reported, "de melding")
        found.vehicles.append({})
        for name, title in VEHICLE_TIMES.items():
            if moment := read(
                "B",
                "vehicles",
                f"Voertuig {number}: {title.lower()}",
                getattr(vehicle, name),
                last,
                before,
                (number - 1, name),
            ):
                found.vehicles[-1][name], last, before = moment, moment, title.lower()
    return found


def _following(text: str, day: date, after: datetime | None, before: str) -> datetime:
    match = _TIME.fullmatch(text.strip())
    given = parse_date(match[1]) if match and match[1] else None
    if not match or int(match[2]) > 23 or int(match[3]) > 59 or (match[1] and not given):
        raise ValueError("is geen tijd zoals 23:50 of 31-12-2027 23:50")
    day = given or (after.astimezone(BELGIUM).date() if after else day)
    options = _readings(day, time(int(match[2]), int(match[3])))
    if not options:
        raise ValueError("bestaat niet: die nacht ging de klok vooruit")
    if after and not given:
        options += [
            one
            for one in _readings(day + timedelta(days=1), time(int(match[2]), int(match[3])))
            if one - after <= _OVERNIGHT
        ]
    if moment := next((one for one in options if not after or one >= after), None):
        return moment
    raise ValueError(f"ligt vóór {before}; zet de datum erbij als het een latere dag is")


def _readings(day: date, clock: time) -> list[datetime]:
    """Two in the hour that comes twice, and none in the hour that is skipped."""
    moments = {datetime.combine(day, clock.replace(fold=fold), BELGIUM).astimezone(UTC) for fold in (0, 1)}
    return sorted(moment for moment in moments if moment.astimezone(BELGIUM).time() == clock)
