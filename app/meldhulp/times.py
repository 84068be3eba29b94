"""Time is stored as UTC, and shown as the workstation's local time by this module alone."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta

Clock = Callable[[], datetime]
_HOUR = timedelta(hours=1)


def now() -> datetime:
    return datetime.now(UTC)


def local_text(moment: datetime, date: bool = False, seconds: bool = True) -> str:
    """In the night that the clock goes back, an hour comes twice. Then the text says which is meant."""
    local = moment.astimezone()
    text = f"{local:{'%d-%m-%Y ' * date}%H:%M{':%S' * seconds}}"
    for other, name in ((moment + _HOUR, "zomertijd"), (moment - _HOUR, "wintertijd")):
        if other.astimezone().replace(tzinfo=None) == local.replace(tzinfo=None):
            return f"{text} ({name})"
    return text


def duration_text(duration: timedelta) -> str:
    minutes = max(0, int(duration.total_seconds()) // 60)
    if minutes < 60:
        return f"{minutes} min"
    return f"{minutes // 60}:{minutes % 60:02} u" if minutes < 48 * 60 else f"{minutes // (24 * 60)} d"
