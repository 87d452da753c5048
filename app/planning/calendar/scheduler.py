"""Give every visit a date: a day-by-day first draft, improved by exact reassignments."""

from bisect import bisect_right, insort

import numpy as np
from scipy.optimize import linear_sum_assignment

from app.planning.calendar.brief import Booking, Brief
from app.planning.calendar.grid import BREACH, FORBIDDEN, ORIGIN, Grid, Routes, steady_range
from app.planning.calendar.repair import repair
from app.planning.calendar.reroute import reroute
from app.planning.units import Flags, Floats, Ints

_MOST_ROUNDS, _PATIENCE = 60, 6
_LIFTED_SHARE = 0.85


def _carry_over(grid: Grid) -> Routes:
    """The fixed visits, and the last draft's visits to every stop whose interval is much as it was."""
    routes = [list(days) for days in grid.fixed]
    drafted: Routes = [[] for _ in routes]
    for stop, day in sorted(grid.previous):
        drafted[stop].append(day)
    room, taken = grid.room.copy(), set()
    for stop, days in enumerate(drafted):
        gaps = np.diff(sorted(days + routes[stop]))
        if len(gaps) and not 0.7 < np.median(gaps) / grid.interval[stop] < 1.4 and not grid.closed_so_far[stop, -1]:
            continue
        for day in days:
            column = grid.column[day]
            others = routes[stop] + ([] if grid.is_new[stop] else [grid.last[stop]])
            clear = all(abs(day - other) >= grid.min_gap[stop] for other in others)
            if clear and grid.open[stop, column] and room[grid.month[column]] and day not in taken:
                insort(routes[stop], day)
                room[grid.month[column]] -= 1
                taken.add(day)
    return routes


def _first_draft(grid: Grid) -> Routes:
    """Each free day goes to the stop that loses most by waiting."""
    routes = _carry_over(grid)
    stops = np.arange(len(routes))
    taken = np.isin(np.arange(len(grid.days)), [column for _, column in grid.added(routes)])
    room = grid.room - np.bincount(grid.month[taken], minlength=len(grid.room))
    spread = grid.evenly(grid.room)
    chances = np.minimum.accumulate(np.where(grid.open, grid.days, grid.length)[:, ::-1], axis=1)[:, ::-1]
    before = np.full(len(routes), ORIGIN)
    after = np.array([route[0] if route else grid.length for route in routes])
    for column, day in enumerate(grid.days.tolist()):
        for stop in np.flatnonzero(after <= day):
            passed = bisect_right(routes[stop], day)
            before[stop], after[stop] = routes[stop][passed - 1], [*routes[stop], grid.length][passed]
        month = grid.month[column]
        days_left = np.sum((grid.month[column:] == month) & ~taken[column:])
        if taken[column] or not room[month] or not (spread[column] or days_left <= room[month]):
            continue
        waited = day - np.where(before == ORIGIN, grid.last, before)
        early = steady_range(grid.interval) * (2.5 if grid.fully_booked else 0.25)
        # Waiting is priced further ahead for a slow rhythm, so that a run of deadlines is seen coming.
        later = np.minimum(np.searchsorted(grid.days, day + np.ceil(grid.interval / 15)), len(grid.days) - 1)
        next_chance = np.maximum(chances[stops, later], day + 1)
        today = np.full(len(routes), day)
        now = grid.gap_cost(stops, before, today)
        due = (waited >= grid.interval - early) | (before == ORIGIN) & (grid.is_new | grid.missed)
        loss = grid.gap_cost(stops, before, next_chance) - now
        wanted = (due | (loss >= BREACH / 2)) & grid.open[:, column] & (now < FORBIDDEN / 2)
        ahead = after < grid.length
        if ahead.any():
            detour = now + grid.gap_cost(stops, today, after) + grid.day_cost[:, column]
            wanted &= ~ahead | (detour < grid.gap_cost(stops, before, after))
        if wanted.any():
            chosen = int(np.argmax(np.where(wanted, loss, -np.inf)))
            insort(routes[chosen], day)
            before[chosen] = day
            room[month] -= 1
    return routes


def _lift(grid: Grid, routes: Routes, rng: np.random.Generator) -> tuple[Routes, Flags]:
    """Take out about half the visits, never two in a row of one stop. Gives the rest, and which gaps held one."""
    kept: Routes = []
    was_filled: list[bool] = []
    for route, fixed in zip(routes, grid.fixed, strict=True):
        stays, lifted = [], rng.random() < 0.5
        was_filled.append(False)
        for day, chance in zip(route, rng.random(len(route)).tolist(), strict=True):
            if lifted := not lifted and chance < _LIFTED_SHARE and day not in fixed:
                was_filled[-1] = True
            else:
                stays.append(day)
                was_filled.append(False)
        kept.append(stays)
    return kept, np.array(was_filled)


def _savings(grid: Grid, legs: Ints, visits: Ints, free: Ints) -> Floats:
    """By gap and free day: the fall in cost from a visit there, or zero. `visits` is the stop's without it."""
    stop, before, after = legs.T
    days = grid.days[free]
    without = grid.gap_cost(stop, before, after) + grid.reward(stop, visits + 1) - grid.reward(stop, visits)
    leg, column = np.nonzero((days > before[:, None]) & (days < after[:, None]))
    stop, day = stop[leg], days[column]
    detour = grid.gap_cost(stop, before[leg], day) + grid.gap_cost(stop, day, after[leg])
    detour += grid.day_cost[stop, free[column]]
    saving = np.zeros((len(legs), len(free)))
    saving[leg, column] = np.where(detour < FORBIDDEN / 2, np.minimum(detour - without[leg], 0), 0)
    return saving


def _reassign(grid: Grid, routes: Routes, rng: np.random.Generator) -> Routes:
    """Lift some visits, and put the best ones back.

    Each gap between the visits that stay can take one visit or none, at a cost that depends on no other gap,
    so the best way to fill them is an assignment problem.
    """
    kept, was_filled = _lift(grid, routes, rng)
    occupied = [column for _, column in grid.added(kept)]
    free, legs = np.setdiff1d(np.arange(len(grid.days)), occupied), grid.legs(kept)
    saving = _savings(grid, legs, np.array([len(route) for route in routes])[legs[:, 0]] - was_filled, free)
    useful = np.flatnonzero(saving.min(axis=1, initial=0) < 0)

    # A month with more working days than outreach days holds rest days, which must take the surplus.
    room = grid.room - np.bincount(grid.month[occupied], minlength=len(grid.room))
    rest = np.repeat(np.arange(len(room)), np.bincount(grid.month[free], minlength=len(room)) - room)
    resting = np.where(rest[:, None] == grid.month[free], -FORBIDDEN / 100, 0)
    rows, columns = linear_sum_assignment(np.vstack([saving[useful], resting]))
    for row, column in zip(rows.tolist(), columns.tolist(), strict=True):
        if row < len(useful) and saving[useful[row], column] < 0:
            insort(kept[legs[useful[row], 0]], int(grid.days[free[column]]))
    return kept


def _improve(grid: Grid, routes: Routes, rng: np.random.Generator) -> Routes:
    cost, idle = grid.cost(routes), 0
    for _ in range(_MOST_ROUNDS):
        other = _reassign(grid, routes, rng)
        other_cost = grid.cost(other)
        idle = idle + 1 if cost - other_cost < 0.05 else 0
        if other_cost <= cost:
            routes, cost = other, other_cost
        if idle == _PATIENCE:
            break
    return routes


def _polish(grid: Grid, routes: Routes, rng: np.random.Generator) -> Routes:
    rerouted = reroute(grid, routes, rng)
    return routes if rerouted == routes else _improve(grid, rerouted, rng)


def schedule(brief: Brief, seed: int = 0) -> list[Booking]:
    """The visits to add to the fixed ones, in date order. No two of a stop are ever closer than its minimum."""
    if not brief.targets or brief.end < brief.start:
        return []
    grid = Grid(brief)
    if not grid.dates:
        return []
    rng = np.random.default_rng(seed)
    routes = _polish(grid, _improve(grid, _first_draft(grid), rng), rng)
    if (repaired := repair(grid, routes)) != routes:
        # A stretched stop's breach has no price of its own, so polishing could bring it back.
        routes = repaired if grid.stretched.any() else _polish(grid, _improve(grid, repaired, rng), rng)
    return sorted(Booking(grid.dates[column], brief.targets[stop].id) for stop, column in grid.added(routes))
