"""A calendar as people read it: who goes where on which day, and what to expect there."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from typing import Literal

from app.planning.calendar.adherence import Result
from app.planning.calendar.brief import Booking, FurtherDays
from app.planning.calendar.stays import stays_of
from app.planning.estimation.curve import Curve
from app.planning.estimation.demand import STEADY, Demand
from app.planning.results import SitePlan, TeamPlan
from app.planning.travel.trips import Trip
from app.planning.units import MONTH

Status = Literal["draft", "published", "cancelled"]


@dataclass(frozen=True)
class Outing:
    day: date
    team: str
    stop: int
    site: str  # every site of the stop
    category: float | None  # None where the site has left the team's plan
    days_since_last: int | None
    expected_clients: float
    status: Status = "draft"
    pinned: bool = False
    id: int | None = None  # where it is stored
    uid: str = ""
    sequence: int = 0
    result: Result | None = None  # of a published visit
    has_estimate: bool = True  # False where the team had no history; `expected_clients` is then 0
    stay_day: int = 1  # which day of the visit this is
    stay_days: int = 1
    trip: Trip | None = None  # None where the base or the site has no usable coordinates
    next_team: str | None = None  # to which the site has been moved


def sites_by_stop(team: TeamPlan) -> dict[int, list[SitePlan]]:
    stops = defaultdict(list)
    for site in sorted(team.sites, key=lambda site: site.id != site.stop):
        stops[site.stop].append(site)
    return dict(stops)


def stay_lengths(team: TeamPlan) -> dict[int, int]:
    """Days per visit, by stop."""
    lengths: dict[int, int] = {}
    for site in team.sites:
        lengths[site.stop] = max(site.rules.days_per_visit, lengths.get(site.stop, 1))
    return lengths


def on_trips(outings: Iterable[Outing], trips: Mapping[tuple[date, int], Trip]) -> list[Outing]:
    if not trips:
        return list(outings)
    return [o if o.status == "cancelled" else replace(o, trip=trips.get((o.day, o.stop))) for o in outings]


def itinerary(
    team: TeamPlan,
    curve: Curve,
    bookings: Iterable[Booking],
    since: date = date.min,
    demand: Demand = STEADY,
    further: FurtherDays | None = None,
) -> dict[Booking, Outing]:
    """For the bookings to the team's own stops, counting from each stop's real last visit."""
    stops = sites_by_stop(team)
    outings: dict[Booking, Outing] = {}
    own = sorted({booking for booking in bookings if booking.stop in stops})
    last = {
        stop: max((site.last_visit for site in stops[stop] if site.last_visit), default=None)
        for stop in {booking.stop for booking in own}
    }
    # The last real visit may be the first day of a stay that is still going on.
    after_wait = cache(curve.multiplier)
    stays = stays_of([*own, *(Booking(day, stop) for stop, day in last.items() if day)], stay_lengths(team), further)
    waited: dict[int, int | None] = {}
    for booking, level in zip(own, demand.at([booking.day.toordinal() for booking in own]).tolist(), strict=True):
        sites, before, stay = stops[booking.stop], last[booking.stop], stays.get(booking, [booking.day])
        if booking.day == stay[0]:
            waited[booking.stop] = (booking.day - before).days if before and before < booking.day else None
        last[booking.stop], gap = stay[0], waited.get(booking.stop)
        if booking.day < since:
            continue
        multiplier = float(after_wait(gap / MONTH if gap else sites[0].interval_months))
        baseline = sum(site.m_pooled * (1 if booking.day == stay[0] else site.further_day) for site in sites)
        outings[booking] = Outing(
            booking.day,
            team.summary.name,
            booking.stop,
            " + ".join(site.name for site in sites),
            sites[0].category,
            gap,
            level * multiplier * baseline if team.summary.has_history else 0.0,
            has_estimate=team.summary.has_history,
            stay_day=stay.index(booking.day) + 1,
            stay_days=len(stay),
        )
    return outings
