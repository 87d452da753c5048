"""The optimal frequencies of model M1 (section 5.2).

Here and in `categories`, `baselines` holds one team's sites along its last axis; further rows are repeats
of a simulation. `low` and `high` are each site's bounds in visits a month, and sum(low) < days < sum(high).
"""

from collections.abc import Callable

import numpy as np

from app.planning.estimation.curve import KNOTS, Curve
from app.planning.units import Floats

_NEGLIGIBLE_SLOPE = 1e-7
_HALVINGS = 50
_GRID = 60  # frequencies that are tried under a bent curve


def best_first(baselines: Floats) -> np.ndarray:
    """Sites from busiest to quietest. They come in order of name, which so breaks ties."""
    return np.argsort(-baselines, axis=-1, kind="stable")


def unsort(ranked: Floats, order: np.ndarray) -> Floats:
    values = np.empty(order.shape)
    if order.ndim == 1:
        values[order] = ranked
    else:
        np.put_along_axis(values, order, ranked, axis=-1)
    return values


def _greedy(baselines: Floats, low: Floats, high: Floats, days: float) -> Floats:
    order = best_first(baselines)
    room = (high - low)[order]
    left = days - low.sum() - (np.cumsum(room, axis=-1) - room)
    return low + unsort(np.clip(left, 0, room), order)


def _hull(low: float, high: float, curve: Curve) -> tuple[Floats, Floats]:
    """The corners of the least concave function above a baseline client's month, and its falling slopes."""
    grid = np.unique(np.clip([*np.geomspace(low, high, _GRID), *(1 / np.array(KNOTS))], low, high).round(12))
    corners: list[tuple[float, float]] = []
    for y, value in zip(grid.tolist(), curve.monthly(grid).tolist(), strict=True):
        while len(corners) > 1:
            (y0, value0), (y1, value1) = corners[-2:]
            if (value1 - value0) * (y - y1) > (value - value1) * (y1 - y0):
                break
            corners.pop()
        corners.append((y, value))
    frequencies, values = np.array(corners).T
    return np.clip(frequencies, low, high), np.diff(values) / np.diff(frequencies)


def _bent_response(m: Floats, low: Floats, high: Floats, curve: Curve) -> Callable[[float | Floats], Floats]:
    """A bent curve has no formula for it, and an interval may be worse than a mix of its neighbours."""
    bounds, kind = np.unique(np.column_stack([low, high]), axis=0, return_inverse=True)
    hulls = [(kind.ravel() == n, *_hull(least, most, curve)) for n, (least, most) in enumerate(bounds.tolist())]

    def response(price: float | Floats) -> Floats:
        asked = price / m
        frequencies = np.empty(asked.shape)
        for sites, corners, slopes in hulls:
            frequencies[..., sites] = corners[np.searchsorted(-slopes, -asked[..., sites])]
        return frequencies

    return response


def _response(m: Floats, low: Floats, high: Floats, curve: Curve) -> Callable[[float | Floats], Floats]:
    """Each site's best frequency at a price in clients for a day: equations 5 and 6."""
    if curve.bends:
        return _bent_response(m, low, high, curve)
    if curve.is_logarithm:
        intercept, slope = curve.alpha / curve.beta - 1, -1 / (curve.beta * m)
        floor, ceiling = np.log(low), np.log(high)
        return lambda price: np.exp(np.minimum(np.maximum(slope * price + intercept, floor), ceiling))
    # Equation 6 holds only above the price m * alpha; at or below it the site is at its upper bound.
    half, base = m * curve.beta / 2, m * curve.alpha
    least = half / np.sqrt(high)
    return lambda price: np.maximum((half / np.maximum(price - base, least)) ** 2, low)


def _root(excess: Callable[[float], float], a: float, b: float) -> float:
    """By damped false position. Loading SciPy's root finders would add half a second to every command that plans."""
    at_a, at_b = excess(a), excess(b)
    for _ in range(_HALVINGS):
        if abs(at_b) < 1e-12 or at_a == at_b:
            break
        new = b - at_b * (b - a) / (at_b - at_a)
        at_new = excess(new)
        if at_new * at_b < 0:
            a, at_a = b, at_b
        else:
            at_a *= max(1 - at_new / at_b, 0.5)
        b, at_b = new, at_new
    return b


def exact_frequencies(baselines: Floats, low: Floats, high: Floats, days: float, curve: Curve) -> Floats:
    """Maximise sum(y * m * (alpha + beta * g(1/y))) with sum(y) <= days, by the Lagrangian of that limit."""
    if not curve.bends and (curve.form in ("linear", "constant") or curve.beta < _NEGLIGIBLE_SLOPE * curve.alpha):
        return _greedy(baselines, low, high, days)
    top = float(baselines.max()) or 1.0
    response = _response(np.maximum(baselines / top, 1e-9), low, high, curve)
    dearest = curve.alpha + curve.beta * (1 + float(low.min()) ** -0.5) + 10 * max(map(abs, (0, *curve.bends)))
    wanted = response(0.0)
    if wanted.sum(axis=-1).max() <= days:
        return wanted
    if baselines.ndim == 1 and not curve.bends:
        frequencies = response(_root(lambda price: float(np.add.reduce(response(price))) - days, 0.0, dearest))
        if abs(frequencies.sum() - days) < 1e-9:
            return frequencies
    # Many teams at once, or a response so steep that no price fills the days: mix the two sides of the root.
    cheap = np.zeros((*baselines.shape[:-1], 1))
    dear = cheap + dearest
    for _ in range(_HALVINGS):
        middle = (cheap + dear) / 2
        over = response(middle).sum(axis=-1, keepdims=True) > days
        cheap, dear = np.where(over, middle, cheap), np.where(over, dear, middle)
    more, fewer = response(cheap), response(dear)
    missing, step = days - fewer.sum(axis=-1, keepdims=True), (more - fewer).sum(axis=-1, keepdims=True)
    return np.asarray(fewer + (more - fewer) * np.clip(missing / np.maximum(step, 1e-300), 0, 1))
