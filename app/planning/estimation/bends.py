"""The flexible curve: the logarithm, bent where the visits clearly ask for it."""

from dataclasses import replace

import numpy as np
import pandas as pd

from app.planning.estimation.curve import KNOTS, Curve, shape
from app.planning.estimation.fit import Model
from app.planning.estimation.history import History
from app.planning.units import Floats, Ints

# How far the bends may wander over a wait e times as long: the standard deviations that are tried.
_SUPPLENESS = (0.03, 0.06, 0.12, 0.25)
_CONVINCING = 3.0  # the log-likelihood that bending must add
_FEWEST_VISITS = 100
_STEPS = 4
# A plan's days go mostly to short waits and to long ones. The doubt that is kept is the one about that mix.
_PLAN_MIX = np.array([0, 0.2, 0.3, 0.2, 0.3, 0])


def _prior(suppleness: float) -> Floats:
    """A random walk in log time, held at three months."""
    x = np.log(np.array(KNOTS) / 3)
    walk = (np.abs(x)[:, None] + np.abs(x) - np.abs(np.subtract.outer(x, x))) / 2
    return np.asarray(suppleness**2 * walk + 1e-8 * np.eye(len(x)))


def _evidence(site: Ints, clients: Floats, level: Floats, at_wait: Floats, basis: Floats) -> tuple[Floats, Floats]:
    """The quasi-Poisson score and information for the bends, with each site's own size left open."""
    expected = level * at_wait
    expected *= (np.bincount(site, clients) / np.maximum(np.bincount(site, expected), 1e-9))[site]
    at_site, off = np.maximum(np.bincount(site, expected), 1e-9), clients - expected
    x = [knot / at_wait for knot in basis.T]
    for column in x:
        column -= (np.bincount(site, expected * column) / at_site)[site]
    freedom = len(site) - np.count_nonzero(np.bincount(site))
    # A site whose level drifts makes its visits err together, which the plain scatter would miss.
    plain = float(np.sum(off**2 / expected)) / freedom
    information = np.array([[weighted @ column for column in x] for weighted in (expected * own for own in x)])
    by_site = np.array([np.bincount(site, column * off) for column in x])
    dispersion = max(plain, float(np.sum(by_site**2) / max(np.trace(information), 1e-9)), 1.0)
    return by_site.sum(axis=1) / dispersion, information / dispersion


def _support(prior: Floats, score: Floats, information: Floats) -> float:
    """The log of the marginal likelihood, against no bends."""
    spread = np.eye(len(score)) + information @ prior
    return float(score @ prior @ np.linalg.solve(spread, score) - np.linalg.slogdet(spread)[1]) / 2


def with_bends(history: History, model: Model) -> Model:
    """`model` has the logarithm's curve, and is returned as it is unless the visits show a bend."""
    timed = history.timed
    used = timed & ((history.count(timed) >= 2) & (history.total(history.clients, timed) > 0))[history.site]
    if used.sum() < _FEWEST_VISITS:
        return model
    site, clients, months = history.site[used], history.clients[used], history.return_months[used]
    level, (wait, waits) = model.demand.at(history.day[used]), pd.factorize(months)
    basis = np.array([np.interp(shape("log", waits), np.log(KNOTS), knot)[wait] for knot in np.eye(len(KNOTS))]).T

    def curve_with(bends: Floats) -> Curve:
        return replace(model.curve, form="flexible", bends=tuple(bends.tolist()))

    bends = np.zeros(len(KNOTS))
    score, information = _evidence(site, clients, level, model.curve.multiplier(months), basis)
    prior = max(map(_prior, _SUPPLENESS), key=lambda prior: _support(prior, score, information))
    if _support(prior, score, information) < _CONVINCING:
        return model
    for step in range(_STEPS):
        if step:
            score, information = _evidence(site, clients, level, curve_with(bends).multiplier(months), basis)
        covariance = np.linalg.inv(information + np.linalg.inv(prior))
        bends = covariance @ (score + information @ bends)
    contrast = _PLAN_MIX - basis.mean(axis=0)
    doubt = covariance @ contrast / np.sqrt(contrast @ covariance @ contrast)
    return replace(model, curve=curve_with(bends), steeper=curve_with(bends + doubt), effect_is_clear=True)
