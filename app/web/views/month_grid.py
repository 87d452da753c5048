"""One team's month, laid out in weeks."""

from dataclasses import dataclass, field
from datetime import date

from app.names import natural
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import Outing
from app.planning.workdays import each_day, last_day, works_on
from app.services.calendar.reading import TeamCalendar, shown_month
from app.web.views.month_trips import MonthTrips, month_trips


@dataclass(frozen=True)
class Entry:
    outing: Outing
    made_on: date | None
    clients: int | None
    breaks_a_limit: bool


@dataclass(frozen=True)
class Day:
    date: date
    entries: list[Entry]
    unplanned: list[tuple[str, int]]  # site and clients
    holiday: str | None
    is_off: bool


@dataclass(frozen=True)
class Month:
    first: date
    weekdays: range  # the columns; the weekend only where it is used
    cells: list[Day | None]
    previous: date | None
    next: date | None
    visits: int
    drafts: int
    waiting: list[str]  # monthly sites with no visit in this month
    off_market: list[str] = field(default_factory=list)  # sites with a visit in this month that misses their market day
    travel: MonthTrips | None = None


def _waiting(calendar: TeamCalendar, first: date) -> list[str]:
    """Only for a whole month that can still be changed."""
    if first < calendar.first_day or last_day(first, 1) < calendar.draft_from:
        return []
    monthly = [outing for outing in calendar.outings if outing.category and outing.category <= 1]
    visited = {outing.stop for outing in monthly if outing.day.replace(day=1) == first}
    return sorted({outing.site for outing in monthly if outing.stop not in visited}, key=natural)


def _off_market(calendar: TeamCalendar, first: date) -> list[str]:
    """A stay is on market day if any of its days is."""
    outings = [outing for outing in calendar.outings if outing.status != "cancelled"]
    missed = set()
    for at, outing in enumerate(outings):
        market = calendar.market_days.get(outing.stop)
        if market and outing.stay_day == 1 and outing.day.replace(day=1) == first:
            stay = [later for later in outings[at:] if later.stop == outing.stop][: outing.stay_days]
            if not any(part.day.weekday() in market for part in stay):
                missed.add(outing.site)
    return sorted(missed, key=natural)


def month_grid(calendar: TeamCalendar, asked: date, weekend: bool = False) -> Month:
    first, previous, following = shown_month(asked, calendar.first_day, calendar.last_day)
    broken, days = {(breach.stop, breach.day) for breach in calendar.breaches if breach.kind != "late"}, []
    for day in each_day(first, last_day(first, 1)):
        entries = []
        for outing in (outing for outing in calendar.outings if outing.day == day):
            visit = calendar.visit_of.get(Booking(day, outing.stop)) if outing.status == "published" else None
            entries.append(
                Entry(
                    outing, visit and visit.day, calendar.made[visit] if visit else None, (outing.stop, day) in broken
                )
            )
        unplanned = [
            (calendar.names[visit.stop], calendar.made[visit]) for visit in calendar.unplanned if visit.day == day
        ]
        days.append(
            Day(
                day,
                entries,
                unplanned,
                calendar.holidays.get(day),
                not works_on(day, calendar.team.rules, calendar.holidays),
            )
        )
    used = {day.date.weekday() for day in days if day.entries or day.unplanned} | set(calendar.team.rules.weekdays)
    weekdays = range(7 if weekend or max(used) > 4 else 5)
    shown = [day for day in days if day.date.weekday() in weekdays]
    statuses = [entry.outing.status for day in days for entry in day.entries]
    return Month(
        first=first,
        weekdays=weekdays,
        cells=[*[None] * shown[0].date.weekday(), *shown, *[None] * (weekdays[-1] - shown[-1].date.weekday())],
        previous=previous,
        next=following,
        visits=len(statuses) - statuses.count("cancelled"),
        drafts=statuses.count("draft"),
        waiting=_waiting(calendar, first),
        off_market=_off_market(calendar, first),
        travel=month_trips(calendar, first),
    )
