"""What each month's visits should have drawn, judged by the months before it alone."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from app.planning.estimation.curve import Curve
from app.planning.estimation.demand import foresee_levels, month_of
from app.planning.estimation.history import History
from app.planning.estimation.waits import multipliers
from app.planning.units import Flags, Floats, Ints, add_months
from app.planning.verdict.months import Months, Worked

_KEPT, _REMEMBERED = 13, 48  # months
_FEWEST_MONTHS = 3  # of a team's visits, before anything is expected of it
_PULL = 1.0  # toward the team's mean, in visits
_FADE = 0.5 ** (1 / 18)  # a month
# What is assumed until the months say otherwise, and for how many visits or teams' months it counts.
_DISPERSION, _PRIOR_WEIGHT = 6.0, 10
_FAR_OUT = 9  # a squared deviation. A real fall must not widen what counts as chance
_TINY = 1e-9


@dataclass(frozen=True, eq=False)
class _Pass:
    plain: Floats  # by visit, its site's baseline times its wait's multiplier; 0 where nothing was known
    is_ready: Flags  # by visit
    level: Floats  # by month, its clients over `plain`


def _month_by_month(history: History, month: Ints, multiplier: Floats) -> _Pass:
    """A baseline is (clients + pull * team's mean) / (multipliers * levels + pull), over the site's earlier months."""
    team_of, sites = history.team_of_site, history.sites
    plain, is_ready, level = np.zeros(len(month)), np.zeros(len(month), dtype=bool), np.ones(month.max() + 1)
    clients, exposure, months_seen = np.zeros(sites), np.zeros(sites), np.zeros(team_of.max() + 1)
    usable = np.flatnonzero(history.usable & (month >= 0))
    in_order = usable[np.argsort(month[usable].astype(np.int16), kind="stable")]
    for n, now in enumerate(np.split(in_order, np.cumsum(np.bincount(month[usable], minlength=len(level)))[:-1])):
        site, team = history.site[now], team_of[history.site[now]]
        mean = np.bincount(team_of, clients) / np.maximum(np.bincount(team_of, exposure), _TINY)
        plain[now] = (clients[site] + _PULL * mean[team]) / (exposure[site] + _PULL) * multiplier[now]
        known = now[plain[now] > 0]
        is_ready[known] = months_seen[team_of[history.site[known]]] >= _FEWEST_MONTHS
        level[n] = (history.clients[known].sum() + level[n - 1]) / (plain[known].sum() + 1)
        clients = _FADE * clients + np.bincount(site, history.clients[now], sites)
        exposure = _FADE * exposure + np.bincount(site, multiplier[now] * level[n], sites)
        months_seen[team] += 1
    return _Pass(plain, is_ready, level)


def _running(squares: Floats, freedom: Floats, prior: float) -> Floats:
    """For each month, the mean square of the months before it."""
    earlier = squares.cumsum() - squares + prior * _PRIOR_WEIGHT
    return np.asarray(earlier / (freedom.cumsum() - freedom + _PRIOR_WEIGHT))


def forecast_months(history: History, curve: Curve) -> Months:
    """Of the counts of a month and those after it, only `curve` can reach that month's forecast."""
    month = month_of(history.day)
    first = max(int(month.min()), int(month.max()) + 1 - _REMEMBERED)
    month -= first
    found, count = _month_by_month(history, month, multipliers(history, curve)), int(month.max()) + 1
    visitor = history.team_of_site[history.site] if history.visitor is None else history.visitor
    team, ids = pd.factorize(visitor, sort=True)
    cell = team * count + month

    def totals(values: Floats, where: Flags) -> Floats:
        """By team and month."""
        cells = np.bincount(cell[where], values[where], len(ids) * count)
        return cells.reshape(-1, count).astype(float)

    known, fitted = found.plain > 0, found.plain * found.level[np.maximum(month, 0)]
    off, scale = history.clients - fitted, totals(fitted, known)
    squares, visits = totals(off**2 / np.maximum(fitted, 1), known), totals(np.ones(len(month)), known)
    dispersion = _running(squares.sum(axis=0), np.maximum(visits.sum(axis=0) - 1, 0), _DISPERSION)
    # Teams have good and bad months of their own, beyond what single visits imply.
    swings = np.minimum(totals(off, known) ** 2 / np.maximum(dispersion * scale, _TINY), _FAR_OUT).sum(axis=0)
    dispersion *= np.maximum(_running(swings, np.maximum(np.count_nonzero(scale, axis=0) - 1, 0), 1), 1)

    level, doubt, size = np.ones(count), np.zeros(count), totals(found.plain, known).sum(axis=0)
    if len(seen := np.flatnonzero(size)):
        noise = dispersion[seen] / (size[seen] * found.level[seen - 1])
        logarithm, doubt[seen] = foresee_levels(seen, np.log(found.level[seen]), noise)
        level[seen] = np.exp(logarithm)
    expected, start = totals(found.plain, found.is_ready) * level, max(count - _KEPT, 0)
    real = [totals(of, where) for where in (month >= 0, found.is_ready) for of in (history.day_share, history.clients)]
    cells = np.stack([*real, expected, expected * dispersion], axis=2)[:, start:].round(2).tolist()
    return Months(
        add_months(date(1970, 1, 1), first + start),
        tuple(doubt[start:].round(6).tolist()),
        {key: tuple(map(Worked._make, own)) for key, own in zip(ids.tolist(), cells, strict=True)},
    )
