"""One team's stored calendar, with all that it is judged against."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property
from itertools import count

from app.planning.calendar.adherence import Matches, match_visits
from app.planning.calendar.brief import Booking, Brief, FurtherDays, Target, targets_of
from app.planning.calendar.itinerary import Outing, itinerary, stay_lengths
from app.planning.calendar.stays import stays_of
from app.planning.programme import NO_SITE_RULES, Position
from app.planning.results import Basis, TeamPlan
from app.planning.travel.area import Area
from app.planning.travel.trips import Trip
from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.plans.from_files import PLANNED_MONTHS, SPARE_MONTHS
from app.services.plans.replanning import holidays_between
from app.services.remembered import Remembered
from app.store.documents import Options
from app.store.models import FURTHER_DAY, BookingRow, TeamRow

DAY = timedelta(1)

_Targets = tuple[Sequence[Target], str]  # with their digest
_targets_by_team = Remembered[_Targets]()


def digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:20]


def _targets(plan: TeamPlan | None, basis: Basis, missed: set[int], inherited: Mapping[int, date]) -> _Targets:
    targets = tuple(
        replace(t, last_visit=max(inherited[t.id], t.last_visit or date.min)) if t.id in inherited else t
        for t in (targets_of(plan, basis, missed) if plan else ())
    )
    briefly = [(*(vars(t) | ({"rules": None} if t.rules == NO_SITE_RULES else {})).values(),) for t in targets]
    return targets, digest(briefly)


@dataclass(frozen=True, eq=False)
class Diary:
    team: TeamRow
    plan: TeamPlan | None  # None: retired, or without sites. What it published still stands
    basis: Basis
    options: Options
    salt: str
    today: date
    rows: list[BookingRow]  # by date
    stop_of: Mapping[int, int]  # for each site that is merged or shares a stop
    names: Mapping[int, str]
    made: Mapping[Booking, int]  # real visits since it first published, and their clients
    inherited: Mapping[int, date]  # by stop, the last visit that the team which used to serve it has announced
    called_off: frozenset[Booking] = frozenset()  # reported as missed
    waits: bool = False  # in a pilot
    positions: Mapping[int, Position] = field(default_factory=dict)  # of the sites in `rows` that `plan` lacks
    serving: Mapping[int, str] = field(default_factory=dict)  # by site that has left a calendar, its team now

    def booking(self, row: BookingRow) -> Booking:
        return Booking(row.date, self.stop_of.get(row.site_id, row.site_id))

    @cached_property
    def stay_lengths(self) -> Mapping[int, int]:
        return stay_lengths(self.plan) if self.plan else {}

    @cached_property
    def _further(self) -> FurtherDays:
        days = defaultdict(set)
        for row in self.rows:
            if row.promised_gap == FURTHER_DAY and row.status != "draft":
                days[self.booking(row).stop].add(row.date)
        return dict(days)

    @cached_property
    def _stays(self) -> Mapping[bool, Mapping[Booking, Sequence[date]]]:
        """Of the visits that are cancelled, and of those that are not."""
        return {
            off: stays_of(
                (self.booking(r) for r in self.rows if (r.status == "cancelled") == off),
                self.stay_lengths,
                self._further,
            )
            for off in (False, True)
        }

    def days_of(self, row: BookingRow) -> Sequence[date]:
        """All the days of the visit that this row is a day of."""
        return self._stays[row.status == "cancelled"].get(self.booking(row), [row.date])

    def stay(self, row: BookingRow) -> list[BookingRow]:
        """The days of its visit that can still be changed, as rows. Earlier days that the team has begun are not."""
        days, stop, off = self.days_of(row), self.booking(row).stop, row.status == "cancelled"
        if len(days) == 1:
            return [row]
        same = (r for r in self.rows if r.date in days and self.booking(r).stop == stop)
        if off:
            return [r for r in same if r.status == "cancelled"]
        return [r for r in same if self.is_awaited(r) and (r.date >= row.date or days[0] > self.today)]

    @cached_property
    def _uids(self) -> frozenset[str]:
        return frozenset(row.uid for row in self.rows)

    def uid_for(self, booking: Booking) -> str:
        """For a new visit. A moved one keeps its UID, so the one that this date would give may be taken."""
        seeds = (f"{self.salt} {self.team.id} {booking.stop} {booking.day} {attempt}" for attempt in count())
        return next(uid for seed in seeds if (uid := hashlib.sha256(seed.encode()).hexdigest()[:32]) not in self._uids)

    @cached_property
    def matches(self) -> Matches:
        published = [self.booking(row) for row in self.rows if row.status == "published"]
        return replace(match_visits(published, self.made, self.team.known_until), called_off=self.called_off)

    @cached_property
    def _last_visits(self) -> Mapping[int, date]:
        """By stop. A leader's report can be later than anything that the uploads cover."""
        return dict(sorted((site.stop, site.last_visit or date.min) for site in (self.plan.sites if self.plan else ())))

    def is_awaited(self, row: BookingRow) -> bool:
        """Still to come, or past but not yet covered by an upload, in which case it is taken to have happened."""
        if row.status == "published":
            return self.matches.result(self.booking(row)) == "awaited"
        last_visit = self._last_visits.get(self.booking(row).stop, date.min)
        return row.status == "draft" and row.date > max(self.team.known_until or date.min, last_visit)

    @property
    def first_day(self) -> date:
        return self.team.calendar_start or add_months(self.today.replace(day=1), 1)

    @cached_property
    def start(self) -> date:
        """The first day that replanning may touch."""
        settled = max(self.team.published_until or date.min, self.team.known_until or date.min)
        return max(self.first_day, settled + DAY, self.today)

    @property
    def shown_until(self) -> date:
        return last_day(self.start.replace(day=1), PLANNED_MONTHS)

    @cached_property
    def loose(self) -> list[BookingRow]:
        """The draft visits that replanning may move. A stay that has begun is finished."""
        drafts = (row for row in self.rows if row.status == "draft" and not row.pinned and row.date >= self.start)
        return [row for row in drafts if not self._is_under_way(row)]

    def _is_under_way(self, row: BookingRow) -> bool:
        return self.days_of(row)[0] < self.start

    @cached_property
    def _targets(self) -> _Targets:
        published = (self.booking(row) for row in self.rows if row.status == "published")
        missed = (booking for booking in published if self.matches.result(booking) == "missed")
        still_missed = {
            booking.stop for booking in missed if self._last_visits.get(booking.stop, date.max) < booking.day
        }
        given = self.plan, self.basis, still_missed, self.inherited
        return _targets_by_team.get(self.team.id, lambda: _targets(*given), given)

    @cached_property
    def _aims(self) -> Brief:
        """The brief, but for the visits that stand."""
        start = self.start
        end = last_day(start.replace(day=1), PLANNED_MONTHS + SPARE_MONTHS)
        return Brief(
            targets=self._targets[0],
            start=start,
            end=end,
            days=self.team.rules.days or self.basis.settings.days,
            curve=self.basis.model.curve,
            rules=self.team.rules,
            holidays=holidays_between(self.options, min(start, self.first_day).replace(day=1), end),
            cancelled=[self.booking(row) for row in self.rows if row.status == "cancelled"],
            began=self.first_day,
            made=list(self.made),
            called_off=self.called_off,
            further=self._further,
            ahead_from=max(self.today, self.first_day),
            serving=self.serving,
        )

    @cached_property
    def brief(self) -> Brief:
        loose = {row.id for row in self.loose}
        fixed = [self.booking(row) for row in self.rows if row.id not in loose and self.is_awaited(row)]
        return replace(self._aims, fixed=fixed, previous=[self.booking(row) for row in self.loose])

    @cached_property
    def stamp(self) -> str:
        """Changes when the draft needs replanning, which the mere passing of a day does not."""
        aims, team = self._aims, self.team
        held = [self.booking(row) for row in self.rows if row.pinned or row.status == "published"]
        inputs = self._targets[1], aims.end, aims.days, aims.curve, aims.rules, held, aims.cancelled
        dates = self.first_day, team.published_until, team.known_until, sorted(aims.holidays), *sorted(self.called_off)
        return digest((inputs, dates))

    def seen_with(self, booked: Iterable[str]) -> str:
        """A digest of what a page shows. The same inputs can have other dates, so `stamp` cannot serve a form."""
        return digest((self.stamp, ",".join(sorted(booked))))

    @cached_property
    def seen(self) -> str:
        """Of a diary that has all its rows. For the others, `booked_dates` gives the same lines."""
        return self.seen_with(f"{row.date} {row.site_id} {row.status} {row.pinned:d}" for row in self.rows)

    @cached_property
    def area(self) -> Area:
        """With the stops that have left the team, so that a move leaves the trips that it published as they were."""
        sites = self.plan.sites if self.plan else ()
        left = {self.booking(row).stop for row in self.rows} - {site.id for site in sites}
        former = {stop: self.positions[stop] for stop in sorted(left) if stop in self.positions}
        near = self.plan.summary.belongs_near if self.plan else None
        return Area.around(self.team.rules, sites, former, self.options.country, near)

    @property
    def standing(self) -> list[Booking]:
        return [self.booking(row) for row in self.rows if row.status != "cancelled"]

    @cached_property
    def trips(self) -> Mapping[tuple[date, int], Trip]:
        return self.area.trips(self.standing) if self.team.rules.base else {}

    def outings_between(self, first: date, last: date, with_trips: bool = True) -> list[Outing]:
        awaited = [self.booking(row) for row in self.rows if row.date <= last and self.is_awaited(row)]
        awaited = [booking for booking in awaited if booking.day >= self._last_visits.get(booking.stop, date.min)]
        awaited += [Booking(day, stop) for stop, day in self.inherited.items()]
        model = self.basis.model
        planned = itinerary(self.plan, model.curve, awaited, first, model.demand, self._further) if self.plan else {}
        categories = {site.id: site.category for site in self.plan.sites} if self.plan else {}
        outings = []
        for row in (row for row in self.rows if first <= row.date <= last):
            booking, days = self.booking(row), self.days_of(row)
            outing = planned.get(booking) or Outing(
                row.date,
                self.team.name,
                booking.stop,
                self.names[row.site_id],
                categories.get(booking.stop),
                row.promised_gap or None,
                row.promised_clients or 0,
                has_estimate=row.promised_clients is not None,
                next_team=None if booking.stop in categories else self.serving.get(row.site_id),
            )
            outings.append(
                replace(
                    outing,
                    status=row.status,
                    pinned=row.pinned,
                    id=row.id,
                    uid=row.uid,
                    sequence=row.sequence,
                    result=self.matches.result(booking) if row.status == "published" else None,
                    stay_day=days.index(row.date) + 1,
                    stay_days=len(days),
                    trip=self.trips.get(booking) if with_trips and row.status != "cancelled" else None,
                )
            )
        return outings
