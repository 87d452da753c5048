"""How one draft differs from the one before."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from app.planning.calendar.brief import Booking

_SAME_VISIT_WITHIN = 45  # days


@dataclass(frozen=True)
class Change:
    stop: int
    was: date | None  # None: added
    now: date | None  # None: dropped


def differences(old: Collection[Booking], new: Collection[Booking]) -> list[Change]:
    gone, come = set(old) - set(new), set(new) - set(old)
    arrivals = defaultdict(list)
    for booking in come:
        arrivals[booking.stop].append(booking)
    changes = []
    for distance, was, now in sorted((abs((b.day - a.day).days), a, b) for a in gone for b in arrivals[a.stop]):
        if distance <= _SAME_VISIT_WITHIN and was in gone and now in come:
            changes.append(Change(was.stop, was.day, now.day))
            gone.remove(was)
            come.remove(now)
    changes += [Change(b.stop, b.day, None) for b in gone] + [Change(b.stop, None, b.day) for b in come]
    return sorted(changes, key=lambda change: (min(filter(None, (change.was, change.now))), change.stop))
