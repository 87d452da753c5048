"""What a team's calendar has to achieve, and what it may not touch."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import NamedTuple

from app.planning.calendar.weights import USUAL_WEIGHTS, Weights
from app.planning.estimation.curve import Curve
from app.planning.frequencies.territory import Territory
from app.planning.programme import NO_SITE_RULES, Position, SiteRules, TeamRules
from app.planning.results import Basis, TeamPlan
from app.planning.travel.area import Area
from app.planning.units import MONTH, longest_gap, shortest_gap
from app.planning.workdays import each_day, works_on

FurtherDays = Mapping[int, Collection[date]]  # by stop, those published as a stay's second day or later


class Booking(NamedTuple):
    day: date
    stop: int


@dataclass(frozen=True)
class Target:
    """A stop and its rhythm. Gaps are in days."""

    id: int
    worth: float  # baseline, in the unit of the objective
    interval: float
    min_gap: int
    max_gap: int
    last_visit: date | None
    rules: SiteRules = NO_SITE_RULES
    missed: bool = False  # its last announced visit did not take place
    position: Position | None = None  # only where it may steer a trip

    def is_open(self, day: date) -> bool:
        return day.weekday() in self.rules.weekdays and not self.rules.is_closed(day)


@dataclass(frozen=True, eq=False)
class Brief:
    targets: Sequence[Target]
    start: date  # the first day that may be filled
    end: date
    days: float  # a month
    curve: Curve
    rules: TeamRules = field(default_factory=TeamRules)
    holidays: frozenset[date] = frozenset()
    fixed: Sequence[Booking] = ()  # published or pinned, before `start` or after, and not yet reported on
    previous: Sequence[Booking] = ()  # the last draft, whose dates are kept where others would be no better
    cancelled: Sequence[Booking] = ()  # never to be proposed again
    began: date | None = None  # the calendar's very first day, if that was before `start`
    made: Sequence[Booking] = ()  # real visits since then
    called_off: Collection[Booking] = ()  # reported as missed; a fixed visit before one does not make up for it
    weights: Weights = USUAL_WEIGHTS
    further: FurtherDays = field(default_factory=dict)
    # Only to explain a breach: the first day on which a visit can still be made, and by stop the team that took it.
    ahead_from: date = date.max
    serving: Mapping[int, str] = field(default_factory=dict)

    @cached_property
    def working_days(self) -> list[date]:
        return [day for day in each_day(self.start, self.end) if works_on(day, self.rules, self.holidays)]

    @cached_property
    def positions(self) -> dict[int, Position]:
        return {target.id: target.position for target in self.targets if target.position}

    @property
    def sleeps_away(self) -> bool:
        return self.rules.trip_days > 1 and self.rules.base is not None and bool(self.positions)


def targets_of(team: TeamPlan, basis: Basis, missed: Collection[int] = ()) -> list[Target]:
    planned = {site.id: site for site in team.sites}
    area = Area.of(team) if team.summary.rules.trip_days > 1 else None
    positions = area.stops if area and area.sleeps_away else {}
    targets, territory = [], Territory.of(team, basis)
    for stop, worth in zip(territory.stops, territory.per_day([s.score for s in team.sites]).tolist(), strict=True):
        lead = planned[stop.sites[0].id]
        # A fixed category is a promise of its own, whatever the bounds say.
        shortest, longest = min(stop.min_months, lead.category), stop.max_months
        targets.append(
            Target(
                id=lead.id,
                worth=worth,
                interval=lead.interval_months * MONTH,
                min_gap=shortest_gap(shortest),
                max_gap=longest_gap(max(longest, stop.rules.fixed_months or 0)),
                last_visit=max((site.last_visit for site in stop.sites if site.last_visit), default=None),
                rules=stop.rules,
                missed=any(site.id in missed for site in stop.sites),
                position=positions.get(lead.id),
            )
        )
    return targets
