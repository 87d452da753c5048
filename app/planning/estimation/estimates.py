"""Each site's baseline clients: the paper's two estimates, and the pooled one."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from app.planning.estimation.curve import Curve
from app.planning.estimation.fit import Model, moderated_variance
from app.planning.estimation.history import History
from app.planning.estimation.pooling import Evidence, estimate_spread, pool, suggested_size, team_means
from app.planning.estimation.waits import multipliers
from app.planning.settings import Estimator
from app.planning.units import MONTH, YEAR, Floats

HALF_LIVES = (np.inf, 48.0, 24.0, 12.0, 6.0, 3.0)  # months; the first of each list is the default
STRENGTHS = (1.0, 0.5, 0.25, 2.0)  # times the pull toward the team that the moments ask for
_CONVINCING = 2.0  # standard errors by which another choice must beat the default


@dataclass(frozen=True)
class Tuning:
    half_life_months: float | None = None  # None: old visits count in full
    strength: float = 1.0


@dataclass(frozen=True, eq=False)
class Estimates:
    irt: Floats
    crt: Floats
    pooled: Floats
    variance: Floats  # of `pooled`, given the curve and the spread between sites
    curve_shift: Floats  # how `pooled` moves if the curve is one standard deviation steeper
    spread_shift: Floats  # and if sites differ by one standard deviation more
    tuning: Tuning

    def of(self, estimator: Estimator) -> Floats:
        return {"irt": self.irt, "crt": self.crt, "pooled": self.pooled}[estimator]


def _or_typical(values: Floats, history: History) -> Floats:
    if np.isnan(values).all():  # nothing usable anywhere: the visits left out are all there is to go by
        return np.full(history.sites, history.clients.mean() if len(history.clients) else 1.0)
    return np.where(np.isnan(values), team_means(values, np.ones(history.sites), history.team_of_site), values)


def paper_estimates(history: History, curve: Curve) -> tuple[Floats, Floats]:
    """IRT, the plain mean, and CRT, equation 7: mean(clients / (alpha + beta * g(return time)))."""
    irt = history.mean(history.clients, history.usable)
    crt = history.mean(history.clients / curve.multiplier(history.return_months), history.timed)
    crt = np.where(np.isnan(crt), irt / curve.multiplier(history.typical_return), crt)
    return _or_typical(irt, history), _or_typical(crt, history)


def _multipliers(history: History, curve: Curve, model: Model) -> Floats:
    return multipliers(history, curve) * model.demand.at(history.day)


def _signs(history: History) -> Floats:
    """What the way a site is served says of its size: whether it shares its days, and how often it was visited.

    Only a team's first year of visits counts, since later ones may follow a plan made from these same counts.
    """
    team = history.team_of_site[history.site]
    began = pd.Series(history.day).groupby(team).transform("min").to_numpy()
    early = history.count((history.day < began + YEAR) & ~history.further)
    return np.column_stack([history.mean(history.day_share, history.usable), np.log(np.where(early, early, np.nan))])


def _dispersion(history: History, multiplier: Floats) -> tuple[float, float]:
    """A visit's variance per baseline client, and the relative standard error of that figure."""
    usable = history.usable
    own = history.mean(history.clients, usable) / history.mean(multiplier, usable)
    squares = history.total((history.clients - own[history.site] * multiplier) ** 2, usable)
    repeats = np.maximum(history.count(usable) - 1, 0)
    freedom, scale = float(repeats.sum()), float(np.nansum(own * repeats))
    seen = float(squares.sum()) / scale if scale else 0.0
    # Skewed counts make a variance about twice as uncertain as normal ones would.
    return moderated_variance(seen * freedom, freedom), float(np.sqrt(4 / (freedom + 4)))


def _evidence(history: History, multiplier: Floats, dispersion: float, half_life: float | None) -> Evidence:
    usable, last = history.usable, history.last(history.usable)
    age_months = (history.total(history.day.astype(float), last)[history.site] - history.day) / MONTH
    weight = 0.5 ** (np.maximum(age_months, 0) / (half_life or np.inf))
    exposure = history.total(weight * multiplier, usable)
    exposure[exposure == 0] = np.nan
    estimate = history.total(weight * history.clients, usable) / exposure
    return Evidence(estimate, dispersion * history.total(weight, usable) / exposure**2, history.team_of_site)


def _tune(history: History, multiplier: Floats, dispersion: float, evidence: Evidence, spread: float) -> Tuning:
    """Predict every visit from its site's earlier ones; leave the default only for a clearly better choice."""
    usable = history.usable
    site, day = history.site[usable], history.day[usable]
    clients, multiplier = history.clients[usable], multiplier[usable]
    # The team's mean without the site itself, whose later visits must not help to predict them.
    known, own = ~np.isnan(evidence.estimate), np.nan_to_num(evidence.estimate)
    others = np.bincount(evidence.team, known)[evidence.team] - known
    team_mean = np.maximum((np.bincount(evidence.team, own)[evidence.team] - own) / np.maximum(others, 1), 1e-9)
    # With the most visited sites first, those that have an n-th visit are a slice, which is many times quicker.
    visits = np.bincount(site, minlength=history.sites)
    order = np.argsort(-visits, kind="stable")
    first, visits, team_mean = (np.cumsum(visits) - visits)[order], visits[order], team_mean[order]
    pull = np.array(STRENGTHS)[:, None, None] * np.where(others[order], dispersion / (spread * team_mean), 0)

    half_lives = np.array(HALF_LIVES)[:, None] * MONTH
    sums = np.zeros((3, len(HALF_LIVES), history.sites))  # weighted clients, multipliers and visits so far
    loss = np.zeros((len(STRENGTHS), len(HALF_LIVES), history.sites))
    for position in range(int(visits.max(initial=0))):
        here = slice(np.count_nonzero(visits > position))
        now = first[here] + position
        if position:
            seen, exposure, weight = sums[:, :, here]
            own_part = (seen / exposure - team_mean[here]) * multiplier[now]
            error = own_part / (1 + pull[:, :, here] * (weight / exposure**2))
            error += team_mean[here] * multiplier[now] - clients[now]
            loss[:, :, here] += error**2
            sums[:, :, here] *= np.exp2((day[now - 1] - day[now]) / half_lives)
        sums[:, :, here] += np.stack([clients[now], multiplier[now], np.ones(len(now))])[:, None, :]

    saving = loss[0, 0] - loss
    total = saving.sum(axis=2)
    convincing = total > _CONVINCING * np.sqrt(np.sum(saving**2, axis=2))
    strength, half_life = np.unravel_index(np.argmax(np.where(convincing, total, 0)), total.shape)
    return Tuning(HALF_LIVES[half_life] if half_life else None, STRENGTHS[strength])


def estimate_sites(history: History, model: Model) -> Estimates:
    irt, crt = paper_estimates(history, model.curve)
    if not history.usable.any():
        nothing = np.zeros(history.sites)
        return Estimates(irt, crt, crt, crt**2 / 4, nothing, nothing, Tuning())
    multiplier, signs = _multipliers(history, model.curve, model), _signs(history)
    dispersion, dispersion_error = _dispersion(history, multiplier)
    unweighted = _evidence(history, multiplier, dispersion, None)
    tuning = _tune(history, multiplier, dispersion, unweighted, estimate_spread(unweighted, dispersion_error).value)
    size = suggested_size(unweighted, signs)
    spread = estimate_spread(unweighted.relative_to(size), dispersion_error)

    def pooled_with(multipliers: Floats, spread: float) -> tuple[Floats, Floats]:
        evidence = _evidence(history, multipliers, dispersion, tuning.half_life_months)
        evidence = replace(evidence, noise=evidence.noise * tuning.strength)
        mean, variance = pool(evidence.relative_to(size), spread)
        return mean * size, variance * size**2

    pooled, variance = pooled_with(multiplier, spread.value)
    steeper, _ = pooled_with(_multipliers(history, model.steeper, model), spread.value)
    wider, _ = pooled_with(multiplier, spread.value + spread.sd)
    return Estimates(irt, crt, pooled, variance, steeper - pooled, wider - pooled, tuning)
