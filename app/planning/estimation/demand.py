"""How demand in the whole programme moves with time: a trend, a yearly season and passing swings."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from app.planning.estimation.history import History
from app.planning.units import Floats, Ints

FEWEST_MONTHS = 18  # with fewer, a season cannot be told from a trend
_REMEMBERED = 120  # months
MONTHS_AHEAD = 24
_TREND_LASTS, _SWING_LASTS = 48, 6  # months, as time constants
# The sizes that are tried, as standard deviations of logarithms. The trend's is a year's.
_TRENDS, _SEASONS, _SWINGS, _ODD_MONTHS = (0, 0.08, 0.2), (0, 0.07, 0.2), (0, 0.04, 0.1, 0.25), (0, 0.05, 0.15, 0.4)
_CONVINCING = 2.5  # the log-likelihood that a part must add
_HALF_LIVES, _CLEARLY_BETTER = (np.inf, 48, 24, 12), 0.75  # months, and a share of the squared error
_EPOCH = 719163  # the ordinal of 1 January 1970


def month_of(days: ArrayLike) -> Ints:
    ordinals: Ints = np.asarray(days, dtype=np.int64)
    if ordinals.size > 1 and ordinals.size > np.ptp(ordinals) + 1:  # many visits share few days
        return np.asarray(month_of(np.arange(ordinals.min(), ordinals.max() + 1))[ordinals - ordinals.min()])
    return (ordinals - _EPOCH).astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


@dataclass(frozen=True)
class Demand:
    """Against its mean over the twelve months after the last visit, which is the level of the pooled estimates."""

    first_month: int = 0  # since January 1970
    levels: tuple[float, ...] = ()  # by month, to two years after the last visit; none where demand is steady
    yearly_change: float | None = None  # lately, as a share
    season: tuple[float, ...] = ()  # January to December, around 1
    doubt: float = 0  # of the coming year's level, as a relative standard deviation

    def at(self, days: ArrayLike) -> Floats:
        """On these ordinal days. Beyond its end, its last year is repeated."""
        if not self.levels:
            return np.ones(np.shape(days))
        month, last_year = np.maximum(month_of(days) - self.first_month, 0), len(self.levels) - 12
        return np.array(self.levels)[np.where(month < last_year, month, last_year + (month - last_year) % 12)]


STEADY = Demand()


def _by_month(site: Ints, month: Ints, clients: Floats, multiplier: Floats) -> tuple[Floats, Floats]:
    """Each month's log level with the sites' own sizes taken out, and its variance: infinite with no visit."""
    level, seen, at_site = np.ones(month.max() + 1), np.bincount(month, clients), np.bincount(site, clients)
    for _ in range(12):
        size = at_site / np.maximum(np.bincount(site, multiplier * level[month]), 1e-9)
        expected = np.bincount(month, size[site] * multiplier)
        level = np.maximum(seen / np.maximum(expected, 1e-9), 0.05)
    mean = size[site] * multiplier * level[month]
    freedom = len(site) - int(np.count_nonzero(at_site) + np.count_nonzero(expected))
    dispersion = max(float(np.sum((clients - mean) ** 2 / mean)) / max(freedom, 1), 1.0)
    # The sites' sizes were estimated from these same visits, which leaves less to tell the months apart.
    inflation = len(site) / max(freedom, 1)
    with np.errstate(divide="ignore"):
        return np.log(level), dispersion * inflation / (expected * np.sqrt(level))


def _kernels(months: int) -> Floats:
    """Covariances between months, for a trend that may turn, a season and swings, each of size one."""
    apart = np.abs(np.subtract.outer(np.arange(months), np.arange(months)))
    trend = np.exp(-apart / _TREND_LASTS).cumsum(axis=0).cumsum(axis=1) / 12**2
    season = 0.85 * np.cos(apart * np.pi / 6) + 0.15 * np.cos(apart * np.pi / 3)
    return np.stack([trend, season, np.exp(-apart / _SWING_LASTS)])


def _covariance(sizes: Floats, kernels: Floats, variance: Floats) -> Floats:
    """Of the months that were seen, for each row of sizes. The added 1 leaves their common level open."""
    own = (variance + sizes[:, 3:] ** 2)[:, :, None] * np.eye(len(variance))
    return np.asarray(np.tensordot(sizes[:, :3] ** 2, kernels, 1) + own + 1)


def _likeliest_sizes(kernels: Floats, level: Floats, variance: Floats, is_long: bool) -> Floats:
    sizes = np.array(list(product(_TRENDS if is_long else (0,), _SEASONS if is_long else (0,), _SWINGS, _ODD_MONTHS)))
    covariance = _covariance(sizes, kernels, variance)
    misfit = np.linalg.solve(covariance, level[:, None])[..., 0] @ level + np.linalg.slogdet(covariance)[1]
    return np.asarray(sizes[np.argmin(misfit / 2 + _CONVINCING * np.count_nonzero(sizes[:, :3], axis=1))])


def _forecasts_better(seen: Ints, level: Floats, variance: Floats, covariance: Floats) -> bool:
    """From each past quarter's end, than an average that forgets old months, as the pooled estimates can."""
    weight, loss = 1 / (variance + np.median(variance)), np.zeros(1 + len(_HALF_LIVES))
    # A few stray visits before the log proper make months, but nothing to forecast from.
    months = np.cumsum(np.minimum(np.median(variance) / variance, 1))
    for known in range(len(seen) - 3, int(np.searchsorted(months, min(months[-1] / 2, 11.5))), -3):
        past, asked = slice(known), (seen > seen[known - 1]) & (seen <= seen[known - 1] + 12)
        ours = covariance[asked, past] @ np.linalg.solve(covariance[past, past], level[past])
        memory = weight[past] * 0.5 ** ((seen[known - 1] - seen[past]) / np.array(_HALF_LIVES)[:, None])
        forecasts = [ours, *(memory @ level[past] / memory.sum(axis=1))]
        loss += [weight[asked] @ (level[asked] - forecast) ** 2 for forecast in forecasts]
    return bool(loss[0] < _CLEARLY_BETTER * loss[1:].min())


def fit_demand(history: History, multiplier: Floats) -> Demand:
    """A Gaussian process over the months' levels. `multiplier` is what each visit's wait explains."""
    month = month_of(history.day)
    used = history.usable & (month > month.max(initial=0) - _REMEMBERED)
    used &= ((history.count(used) >= 2) & (history.total(history.clients, used) > 0))[history.site]
    if not used.any():
        return STEADY
    first = int(month[used].min())
    level, variance = _by_month(history.site[used], month[used] - first, history.clients[used], multiplier[used])
    seen, past = np.flatnonzero(np.isfinite(variance)), int(month.max()) - first + 1
    kernels = _kernels(past + MONTHS_AHEAD)
    level, variance, among = level[seen], variance[seen], kernels[:, seen][:, :, seen]
    sizes = _likeliest_sizes(among, level, variance, len(seen) >= FEWEST_MONTHS)
    if not sizes[:3].any():
        return STEADY

    kernels, covariance = kernels * sizes[:3, None, None] ** 2, _covariance(sizes[None], among, variance)[0]
    if not _forecasts_better(seen, level, variance, covariance):
        return STEADY
    trend, season, swings = kernels[:, :, seen] @ np.linalg.solve(covariance, level)
    trend[past + 12 :] = trend[past + 11]  # no trend is carried further than a year
    levels, coming = np.exp(trend + season + swings), slice(past, past + 12)
    # How far the coming year may lie from what is predicted, given the past's level.
    contrast = np.zeros(len(levels))
    contrast[coming], contrast[seen] = 1 / 12, -1 / len(seen)
    linked = (kernels.sum(axis=0) @ contrast)[seen]
    doubt = contrast @ kernels.sum(axis=0) @ contrast - linked @ np.linalg.solve(covariance, linked)
    return Demand(
        first_month=first,
        levels=tuple((levels / levels[coming].mean()).round(4).tolist()),
        yearly_change=float(np.expm1(trend[past - 1] - trend[past - 13])) if sizes[0] else None,
        season=tuple(np.roll(np.exp(season[:12]), first % 12).round(3).tolist()) if sizes[1] else (),
        doubt=float(np.sqrt(max(doubt, 0))),
    )


def foresee_levels(seen: Ints, level: Floats, variance: Floats) -> tuple[Floats, Floats]:
    """Each month's log level as the months before it foretold it, and the variance of that forecast.

    Row t of a Cholesky factor conditions month t on the earlier ones alone. Each choice of sizes counts by how well it
    had foretold those.
    """
    sizes = np.array(list(product(_TRENDS, _SEASONS, _SWINGS, _ODD_MONTHS)))
    factor = np.linalg.cholesky(_covariance(sizes, _kernels(seen[-1] + 1)[:, seen][:, :, seen], variance))
    spread, surprise = np.einsum("kii->ki", factor), np.linalg.solve(factor, level[:, None])[..., 0]
    misfit = surprise**2 / 2 + np.log(spread)
    earlier = misfit.cumsum(axis=1) - misfit
    weight = np.exp(earlier.min(axis=0) - earlier)
    forecasts = level - surprise * spread
    mean = np.average(forecasts, axis=0, weights=weight)
    return mean, np.average(spread**2 - variance + (forecasts - mean) ** 2, axis=0, weights=weight)
