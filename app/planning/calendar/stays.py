"""A visit of several days is one booking a day. This finds the bookings that belong together."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date

from app.planning.calendar.brief import Booking, Brief, FurtherDays, Target
from app.planning.workdays import each_day, works_on

LONGEST_PAUSE = 5  # days from one day of a stay to the next: a weekend with a holiday on either side


def as_stays(days: Iterable[date], length: int, further: Collection[date] = ()) -> list[list[date]]:
    """One stop's days, by visit. `further` were published as later days of a stay, and remain so at any `length`."""
    stays: list[list[date]] = []
    for day in sorted(set(days)):
        if stays and (len(stays[-1]) < length or day in further) and (day - stays[-1][-1]).days <= LONGEST_PAUSE:
            stays[-1].append(day)
        else:
            stays.append([day])
    return stays


def stays_of(
    bookings: Iterable[Booking], lengths: Mapping[int, int], further: FurtherDays | None = None
) -> dict[Booking, Sequence[date]]:
    """All the days of its visit, for each booking to a stop that takes several."""
    days, further = defaultdict(list), further or {}
    for day, stop in bookings:
        if lengths.get(stop, 1) > 1 or stop in further:
            days[stop].append(day)
    stays = (
        (stop, stay) for stop in days for stay in as_stays(days[stop], lengths.get(stop, 1), further.get(stop, ()))
    )
    return {Booking(day, stop): stay for stop, stay in stays for day in stay}


def stay_from(brief: Brief, first: date, length: int) -> list[date]:
    """That day and the working days after it. Fewer where the team is then off for long."""
    days = [first]
    for day in each_day(first, date.fromordinal(first.toordinal() + LONGEST_PAUSE * (length - 1))):
        if day > first and works_on(day, brief.rules, brief.holidays):
            days.append(day)
    return as_stays(days, length)[0]


def has_room_for_stay(brief: Brief, target: Target, first_days: Iterable[date]) -> bool:
    length = target.rules.days_per_visit
    stays = (stay_from(brief, day, length) for day in first_days)
    return any(len(stay) == length and all(map(target.is_open, stay)) for stay in stays)
