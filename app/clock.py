"""The one place that reads the time, so that tests can set it."""

from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo


def now() -> datetime:
    """UTC, without a zone attached: the form that both databases keep."""
    return datetime.now(UTC).replace(tzinfo=None)


def today(zone: str | None = None) -> date:
    """The date in a time zone, by default this computer's."""
    return now().replace(tzinfo=UTC).astimezone(ZoneInfo(zone) if zone else None).date()
