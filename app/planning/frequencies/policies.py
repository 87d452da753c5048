"""The six ways to share a team's days among its sites (section 5.4 and appendix C)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.planning.estimation.curve import Curve
from app.planning.frequencies.categories import assign_categories, raise_lowest
from app.planning.frequencies.exact import best_first, exact_frequencies, unsort
from app.planning.settings import Policy
from app.planning.units import TOLERANCE, Floats

QUARTERLY = 1 / 3
MIDDLE_FREQUENCIES: dict[Policy, tuple[float, ...]] = {"two": (), "three": (QUARTERLY,), "four": (QUARTERLY, 1 / 2)}


@dataclass(frozen=True, eq=False)
class Problem:
    """One team. Sites lie along the last axis of `baselines`; bounds are in visits a month."""

    baselines: Floats
    low: Floats
    high: Floats
    days: float

    @property
    def has_choice(self) -> bool:
        return bool(self.low.sum() + TOLERANCE < self.days < self.high.sum() - TOLERANCE)

    @cached_property
    def _assigned(self) -> dict[tuple[Curve, tuple[float, ...]], Floats]:
        return {}

    def in_categories(self, curve: Curve, middle: tuple[float, ...]) -> Floats:
        """Kept, since a plan asks for three categories both as a policy and for the guideline."""
        if (curve, middle) not in self._assigned:
            found = assign_categories(self.baselines, self.low, self.high, self.days, curve, middle)
            self._assigned[curve, middle] = found
        return self._assigned[curve, middle].copy()


def middle_share(problems: Sequence[Problem], curve: Curve) -> Floats:
    """The guideline: the share of all sites that model 3C puts in the middle category."""
    middle = np.zeros(problems[0].baselines.shape[:-1])
    for p in problems:
        if p.has_choice:
            chosen = p.in_categories(curve, (QUARTERLY,))
            middle = middle + np.sum((chosen > p.low) & (chosen < p.high), axis=-1)
    return middle / sum(len(p.low) for p in problems)


def _by_guideline(p: Problem, curve: Curve, share: Floats) -> Floats:
    """From two categories, trade one site at the top for five in the middle until the share is nearest."""
    two = p.in_categories(curve, ())
    middle = np.clip(QUARTERLY, p.low, p.high)
    between = (middle > p.low) & (middle < p.high)
    if not between.any():
        return two
    per_swap = int(np.median((p.high - p.low)[between] / (middle - p.low)[between]) + TOLERANCE)
    order = best_first(p.baselines)
    low, middle, between = p.low[order], middle[order], between[order]
    ranked = np.take_along_axis(two, order, axis=-1)
    on_top = (ranked > low) & between
    tops = on_top.sum(axis=-1, keepdims=True)
    most = np.minimum(tops, (between.sum() - tops) // max(per_swap - 1, 1))
    swaps = np.minimum(np.floor(np.asarray(share)[..., None] * len(p.low) / per_swap + 0.5), most)
    ranked = np.where(on_top & (np.cumsum(on_top, axis=-1) > tops - swaps), low, ranked)
    waiting = (ranked == low) & between
    affordable = np.cumsum(waiting * (middle - low), axis=-1) <= p.days - ranked.sum(-1, keepdims=True) + TOLERANCE
    promoted = waiting & affordable & (np.cumsum(waiting, axis=-1) <= swaps * per_swap)
    return unsort(np.where(promoted, middle, ranked), order)


def frequencies(policy: Policy, p: Problem, curve: Curve, share: Floats | None = None) -> Floats:
    """Visits a month for each site. `share` is the programme's guideline, by default this team's own."""
    needed = float(p.low.sum())
    if p.days <= needed + TOLERANCE:
        return np.broadcast_to(p.low * min(p.days / needed, 1), p.baselines.shape).copy()
    useful = np.minimum(np.maximum(curve.peak_frequency, p.low), p.high)
    if p.days >= p.high.sum() - TOLERANCE:
        return np.broadcast_to(p.high if policy == "equal" else useful, p.baselines.shape).copy()
    if policy == "exact":
        return exact_frequencies(p.baselines, p.low, p.high, p.days, curve)
    if policy == "equal":
        return np.broadcast_to(raise_lowest(p.low, p.high, p.days), p.baselines.shape).copy()
    if policy == "three-guideline":
        assigned = _by_guideline(p, curve, middle_share([p], curve) if share is None else share)
    else:
        assigned = p.in_categories(curve, MIDDLE_FREQUENCIES[policy])
    return raise_lowest(assigned, useful, p.days)


def worst_case_loss(curve: Curve, levels: Sequence[float]) -> float:
    """Delta of Propositions 3 and 4: the most that a baseline client a month loses to having only `levels`.

    It is the widest gap between f(y) = y * (alpha + beta * g(1/y)) and its chords.
    """
    if curve.form in ("linear", "constant") or curve.beta == 0 or len(levels) < 2:
        return 0.0
    y = np.array(levels)
    slope = np.diff(curve.monthly(y)) / np.diff(y)
    if curve.is_logarithm:
        tangent = np.exp((curve.alpha - slope) / curve.beta - 1)
    else:
        tangent = (curve.beta / (2 * (slope - curve.alpha))) ** 2
    return float(np.max(curve.monthly(tangent) + (y[:-1] - tangent) * slope - curve.monthly(y[:-1])))
