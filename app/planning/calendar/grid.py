"""A brief as arrays, with the cost of every gap and day. Days count from the start; a typical visit is worth 1."""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date

import numpy as np

from app.planning.calendar.brief import Booking, Brief
from app.planning.calendar.stays import LONGEST_PAUSE, as_stays
from app.planning.units import MONTH, YEAR, Flags, Floats, Ints
from app.planning.workdays import days_in_month, each_day, last_day, works_on

Routes = list[list[int]]  # each stop's visits, fixed ones included; of a stay, the first day

FORBIDDEN = 1e9
ORIGIN = -1  # stands for a stop's last visit before the start

_PACE = 1.5  # the days that a weekend or another stop may add to a shortest gap
NEAR = 28  # days for which people may have begun to count on a draft


def steady_range(interval: Floats) -> Floats:
    """A gap within a week, or 15%, of the interval keeps the rhythm."""
    return np.maximum(7, 0.15 * interval)


def ordinals(stop: Ints) -> Ints:
    """For a sorted column of stops, how many rows of the same stop come before each."""
    return np.arange(len(stop)) - np.searchsorted(stop, stop)


def _runs(flags: Flags, length: int) -> Flags:
    """Where so many in a row begin."""
    counts = np.cumsum(np.concatenate([[0], flags, np.zeros(length - 1)]))
    return np.asarray(counts[length:] - counts[:-length] == length)


class Grid:
    def __init__(self, brief: Brief) -> None:
        self.brief, self.weights = brief, brief.weights
        targets = brief.targets
        self.length = (brief.end - brief.start).days + 1  # also stands for the end of the calendar
        self.position = {target.id: index for index, target in enumerate(targets)}
        self.interval = np.array([t.interval for t in targets])
        self.min_gap = np.array([t.min_gap for t in targets])
        self.max_gap = np.array([t.max_gap for t in targets])
        self.span = np.array([t.rules.days_per_visit for t in targets])
        self.has_closures = any(t.rules.closed for t in targets)
        # With too few days the limit cannot hold, and a price on each breach would give up some stops
        # altogether to save the others.
        self.stretched = self.interval > self.max_gap
        worth = np.array([t.worth for t in targets])
        self.worth = worth / worth.mean() if worth.any() else np.ones(len(targets))
        self._place_fixed()
        self._open_days()
        self._count_room()
        self._count_owed()
        self._price_days()
        self._price_gaps()

    def offset(self, day: date) -> int:
        return (day - self.brief.start).days

    def _in_window(self, bookings: Sequence[Booking]) -> list[tuple[int, int]]:
        located = ((self.position.get(b.stop), self.offset(b.day)) for b in bookings)
        return [(stop, day) for stop, day in located if stop is not None and 0 <= day < self.length]

    def _first_days(self, bookings: Sequence[Booking]) -> Routes:
        days = defaultdict(list)
        for booking in bookings:
            days[booking.stop].append(booking.day)
        stays = (
            as_stays(days[t.id], t.rules.days_per_visit, self.brief.further.get(t.id, ())) for t in self.brief.targets
        )
        return [[self.offset(stay[0]) for stay in own] for own in stays]

    def _place_fixed(self) -> None:
        last_visits = [Booking(t.last_visit, t.id) for t in self.brief.targets if t.last_visit]
        known = self._first_days([*last_visits, *self.brief.fixed])
        self.fixed = [sorted({day for day in days if 0 <= day < self.length}) for days in known]
        before = [max((day for day in days if day < 0), default=None) for days in known]
        self.is_new = np.array([day is None for day in before])
        self.last = np.array([-1 if day is None else day for day in before])
        off = {stop: day for day, stop in sorted(self.brief.called_off)}
        made_up = {stop for day, stop in self.brief.fixed if off.get(stop, day) <= day < self.brief.start}
        self.missed = np.array([t.missed and t.id not in made_up for t in self.brief.targets])
        self.reported_until = np.array([self.offset(t.last_visit) if t.last_visit else -1 for t in self.brief.targets])

    def _open_days(self) -> None:
        brief, taken = self.brief, {booking.day for booking in self.brief.fixed}
        self.dates = [day for day in brief.working_days if day not in taken]
        self.days = np.array([self.offset(day) for day in self.dates], dtype=np.int64)
        self.column = {day: index for index, day in enumerate(self.days.tolist())}
        self.weekday = np.array([day.weekday() for day in self.dates], dtype=np.int64)
        self.open: Flags = self.days > self.reported_until[:, None]
        self.closed_so_far = np.zeros((len(brief.targets), self.length + 2), dtype=np.int64)
        for stop, target in enumerate(brief.targets):
            if len(target.rules.weekdays) < 7:
                self.open[stop] &= np.isin(self.weekday, target.rules.weekdays)
            if target.rules.closed:
                closed = np.array([target.rules.is_closed(day) for day in each_day(brief.start, brief.end)])
                self.open[stop] &= ~closed[self.days]
                self.closed_so_far[stop, 1:] = np.cumsum([*closed, False])
        for stop, day in self._in_window(brief.cancelled):
            if day in self.column:
                self.open[stop, self.column[day]] = False
        # From here on a day is open if a whole visit can begin on it.
        skipped = np.searchsorted([self.offset(day) for day in brief.working_days], self.days)
        follows = np.append((np.diff(skipped) == 1) & (np.diff(self.days) <= LONGEST_PAUSE), False)[: len(self.days)]
        for stop in np.flatnonzero(self.span > 1).tolist():
            self.open[stop] = _runs(self.open[stop], self.span[stop]) & _runs(follows, self.span[stop] - 1)

    def _count_room(self) -> None:
        """How many further visits each month can take. A month that is only partly planned gets its share."""
        brief = self.brief
        months = sorted({day.replace(day=1) for day in self.dates})
        self.month = np.array([months.index(day.replace(day=1)) for day in self.dates], dtype=np.int64)
        fixed_days = {booking.day for booking in brief.fixed}
        fixed = Counter(day.replace(day=1) for day in fixed_days)
        fixed_inside = Counter(day.replace(day=1) for day in fixed_days if brief.start <= day <= brief.end)
        inside = Counter(day.replace(day=1) for day in brief.working_days)
        room = []
        for index, first in enumerate(months):
            whole = each_day(first, last_day(first, 1))
            share = inside[first] / sum(works_on(day, brief.rules, brief.holidays) for day in whole)
            allowed = days_in_month(brief.days, first)
            left = min(allowed - fixed[first], math.ceil(allowed * share - 1e-9) - fixed_inside[first])
            room.append(min(max(left, 0), int(np.sum(self.month == index))))
        self.room = np.array(room, dtype=np.int64)
        self.demand = float(np.sum(self.span * MONTH / self.interval))
        supply = min(brief.days, (self.room.sum() + sum(fixed_inside.values())) * MONTH / self.length)
        self.fully_booked = bool(self.demand >= 0.9 * supply)
        self._needs_every_day = self.demand >= 0.98 * supply
        first_due = np.where(self.is_new, 0, np.maximum(self.last + self.interval, 0))
        self.due = np.maximum((self.length - 1 - first_due) // self.interval + 1, 0).astype(np.int64)

    def _count_owed(self) -> None:
        """The visits that each monthly stop should still have before `year_end`.

        The others make up for a late visit by coming early. A monthly one is too near its shortest gap for that.
        """
        began = self.offset(self.brief.began or self.brief.start)
        self.year_end = min(began + YEAR, self.length)
        had = [
            sum(began <= day < 0 for day in days) for days in self._first_days([*self.brief.made, *self.brief.fixed])
        ]
        open_days = self.year_end - began - self.closed_so_far[:, max(self.year_end, 0)]
        owed = np.minimum((open_days + 1) // self.interval - had, self.year_end // self.min_gap + 1)
        whole_year = began + YEAR <= self.length
        self._enough = np.where(whole_year, np.ceil(YEAR / self.interval) - had, np.inf)
        # A surplus visit beats a day at home.
        self._day_used = self.weights.surplus_visit * (whole_year and self._needs_every_day)
        monthly = (self.interval <= MONTH + 1) & whole_year
        self.owed = np.where(monthly, np.maximum(owed, 0), 0).astype(np.int64)

    def in_first_year(self, routes: Routes) -> Ints:
        return np.array([bisect_left(route, self.year_end) for route in routes])

    def owed_reward(self, stop: Ints, visits: Ints) -> Floats:
        """For so many visits in the first year."""
        owed, surplus = np.minimum(visits, self.owed[stop]), np.maximum(visits - self._enough[stop], 0)
        return np.asarray(self.span[stop] * (self.weights.owed_visit * owed - self.weights.surplus_visit * surplus))

    def behind(self, stop: Ints, earlier: Ints, day: Ints) -> Floats:
        """The cost of a visit, after so many `earlier` ones, that leaves too little time for the rest that are owed.

        It draws a whole route forward, which the reward for its last visit alone could not.
        """
        to_come = self.owed[stop] - earlier - 1
        late = day - (self.year_end - 1 - to_come * (self.min_gap[stop] + _PACE))
        return np.asarray(self.weights.behind_day * np.maximum(late, 0) * (to_come >= 0))

    def reward(self, stop: Ints, visits: Ints) -> Floats:
        """For so many visits to a stop. Those beyond its interval's count only where no day is to spare."""
        beyond = np.maximum(visits - self.due[stop], 0)
        clients = self.worth[stop] * (self.weights.due_visit * (visits - beyond) + self.fully_booked * beyond)
        return np.asarray(self.span[stop] * (clients + self._day_used * visits))

    def evenly(self, counts: Ints) -> Flags:
        """So many days of each month, as evenly spaced as they can be."""
        chosen = np.zeros(len(self.days), dtype=bool)
        for month, count in enumerate(counts.tolist()):
            columns = np.flatnonzero(self.month == month)
            chosen[columns[((np.arange(count) + 0.5) * len(columns) / max(count, 1)).astype(int)]] = True
        return chosen

    def _price_days(self) -> None:
        spread = self.evenly(np.minimum(self.room, math.ceil(self.demand)))
        cost = np.tile(self.weights.bunched * ~spread, (len(self.worth), 1))
        self.off_market = np.zeros(cost.shape, dtype=bool)
        for stop, target in enumerate(self.brief.targets):
            span = target.rules.days_per_visit
            if target.rules.preferred_weekdays:
                off = _runs(~np.isin(self.weekday, target.rules.preferred_weekdays), span)
                self.off_market[stop] = off & (self.open[stop] & ~off).any()
            if span > 1:
                cost[stop] += self.weights.split_stay * (np.roll(self.days, 1 - span) - self.days >= span)
        self._plain_cost = np.where(self.open, cost + self.weights.off_market * self.off_market, FORBIDDEN)
        self.day_cost: Floats = self._plain_cost
        drafted = enumerate(self._first_days(self.brief.previous))
        self.previous = [(stop, day) for stop, days in drafted for day in days if day in self.column]

    def favour_previous(self, near: float, far: float) -> None:
        """Make the last draft's dates cheaper, in these shares of the usual discount."""
        self.day_cost = self._plain_cost.copy()
        drafted = np.zeros(self.day_cost.shape, dtype=bool)
        for stop, day in self.previous:
            drafted[stop, self.column[day]] = True
        # A market day that the last draft did not know of must outweigh the dates that stand in its way.
        new_market = 2 * (drafted & self.off_market).sum(axis=1) > drafted.sum(axis=1)
        self.day_cost += self.weights.new_market * (self.off_market & new_market[:, None] & (self.days >= NEAR))
        self.day_cost -= drafted * np.where(
            self.days < NEAR, near * self.weights.kept_near, far * self.weights.kept_far
        )

    def forget_previous(self) -> None:
        self.day_cost = self._plain_cost

    def _off_rhythm(self, gap: Floats) -> Floats:
        """The clients lost to an uneven gap (the curve's distance below its tangent), and the lost regularity."""
        interval, curve = self.interval[:, None], self.brief.curve
        at_interval = curve.multiplier(interval / MONTH)
        slope = curve.multiplier((interval + 0.5) / MONTH) - curve.multiplier((interval - 0.5) / MONTH)
        lost = np.maximum(at_interval + slope * (gap - interval) - curve.multiplier(gap / MONTH), 0)
        off = np.abs(gap - interval) / steady_range(interval)
        irregular = self.weights.off_rhythm * np.where(off < 2, off**2, 4 * off - 4) + self.weights.unsteady * (off > 1)
        return np.asarray(self.worth[:, None] * lost + irregular)

    def _lateness(self, days_late: Ints) -> Floats:
        late = np.maximum(days_late, 0)
        at_all = self.weights.breach * (late > 0) * ~self.stretched[:, None]
        return np.asarray(at_all + self.weights.late_day * late + self.weights.late_day_squared * late**2)

    def _price_gaps(self) -> None:
        """Tables by gap length between two visits, and by day for a stop's first visit."""
        gap = np.arange(self.length + 2)
        self._rhythm = self._off_rhythm(gap.astype(float))
        self._limits = self._lateness(gap - self.max_gap[:, None]) + FORBIDDEN * (gap < self.min_gap[:, None])

        day, last, is_new = np.arange(self.length + 1), self.last[:, None], self.is_new[:, None]
        waited = day - last
        rhythm = self._off_rhythm(self._felt(waited, self.closed_so_far[:, : self.length + 1], self.interval[:, None]))
        overdue = np.maximum(-self.last - self.max_gap, 0)[:, None]
        # The breach of a stop that is already overdue cannot be undone, only kept short; the longest wait first.
        urgency = self.weights.overdue_day * (1 + overdue / (overdue + 365))
        late = np.where(
            overdue,
            urgency * day + self.weights.late_day_squared / 10 * day**2,
            self._lateness(waited - self.max_gap[:, None]),
        )
        rhythm = np.where(is_new, self.weights.off_rhythm * (day / (self.interval[:, None] / 3)) ** 2, rhythm)
        too_soon = ~is_new & (waited < self.min_gap[:, None])
        self._first = rhythm + late + self.weights.catch_up_day * self.missed[:, None] * day + FORBIDDEN * too_soon
        self._first[:, -1] = np.where(
            waited[:, -1] > self.interval, self._first[:, -1], late[:, -1] + self.missed * self.length
        )

    @staticmethod
    def _felt(gap: Ints, closed: Ints, interval: Floats) -> Floats:
        """Closed days excuse a long gap, as far as they go."""
        return np.asarray(np.minimum(np.maximum(interval, gap - closed), gap))

    def gap_cost(self, stop: Ints, before: Ints, after: Ints) -> Floats:
        """Of going from one visit (or ORIGIN) to the next (or `length`, the end). The arrays broadcast."""
        gap = np.maximum(after - before, 0)
        felt = gap
        if self.has_closures:
            closed = np.maximum(self.closed_so_far[stop, after] - self.closed_so_far[stop, before], 0)
            felt = self._felt(gap, closed, self.interval[stop]).round().astype(np.int64)
        rhythm, limits = self._rhythm[stop, felt], self._limits[stop, gap]
        # A breach far ahead is slightly the lesser evil, which lets the search push it off the end.
        limits = limits * (1 - 0.2 * before / self.length)
        not_yet_due = (after == self.length) & (gap <= self.interval[stop]) & (gap <= self.max_gap[stop])
        return np.where(before == ORIGIN, self._first[stop, after], np.where(not_yet_due, 0, rhythm + limits))

    def legs(self, routes: Routes) -> Ints:
        """Every gap, as rows of (stop, visit before, visit after)."""
        stop = np.repeat(np.arange(len(routes)), [len(route) + 1 for route in routes])
        before = [day for route in routes for day in (ORIGIN, *route)]
        after = [day for route in routes for day in (*route, self.length)]
        return np.column_stack([stop, before, after])

    def added(self, routes: Routes) -> list[tuple[int, int]]:
        """The visits that are not fixed, as (stop, column)."""
        return [(s, self.column[d]) for s, route in enumerate(routes) for d in route if d not in self.fixed[s]]

    def bookings(self, routes: Routes) -> list[Booking]:
        """The days that the added visits fill, in date order."""
        return sorted(
            Booking(day, self.brief.targets[stop].id)
            for stop, column in self.added(routes)
            for day in self.dates[column : column + self.span[stop]]
        )

    def taken(self, routes: Routes) -> list[int]:
        """The columns that the added visits fill."""
        spans = self.span.tolist()
        return [column + day for stop, column in self.added(routes) for day in range(spans[stop])]

    def room_left(self, taken: Sequence[int]) -> Ints:
        return self.room - np.bincount(self.month[list(taken)], minlength=len(self.room))

    def is_possible(self, routes: Routes) -> bool:
        taken = self.taken(routes)
        return len(set(taken)) == len(taken) and bool((self.room_left(taken) >= 0).all())

    def fits(self, span: int, taken: Sequence[int]) -> Flags:
        """Where a visit of so many days can begin, given the free days and what each month has left."""
        free, room = np.ones(len(self.days), dtype=bool), self.room_left(taken)
        free[list(taken)] = False
        in_month = np.minimum(np.searchsorted(self.month, self.month, "right") - np.arange(len(free)), span)
        return np.asarray(
            _runs(free, span) & (room[self.month] >= in_month) & (np.append(room, 0)[self.month + 1] >= span - in_month)
        )

    def cost(self, routes: Routes) -> float:
        gaps, days, reward = self.cost_parts(routes)
        return gaps + days - reward

    def cost_parts(self, routes: Routes) -> tuple[float, float, float]:
        """What its gaps cost, what its days cost, and what its visits earn."""
        stop, before, after = self.legs(routes).T
        gaps = self.gap_cost(stop, before, after) + self.behind(stop, ordinals(stop), after)
        days = self.day_cost[*np.array(self.added(routes), dtype=np.int64).reshape(-1, 2).T].sum()
        stops = np.arange(len(routes))
        clients = self.reward(stops, np.array([len(route) for route in routes])).sum()
        clients += self.owed_reward(stops, self.in_first_year(routes)).sum()
        return (
            float(gaps[gaps < FORBIDDEN / 2].sum()),
            float(days),
            float(clients),
        )  # only fixed visits can be too close
