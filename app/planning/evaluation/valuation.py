"""What a way of spending the days is worth, and how sure that is.

A plan picks the sites that look best, so the estimates that chose it would flatter it. Everything here is
valued with the pooled ones.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from app.planning.estimation.fit import Model
from app.planning.frequencies.territory import Territory
from app.planning.results import Gain, Outcome, Range, SiteFacts
from app.planning.units import Z90, Floats

# Next year's practice would not have been last year's, and no programme is quite as the model has it. This is the
# standard deviation, as a share of the gain over current practice, that they added in made-up programmes.
_MISFIT = 0.07


@dataclass(frozen=True, eq=False)
class Beliefs:
    """Each site's baseline, with three independent doubts: its own, the curve's and the spread's."""

    mean: Floats
    variance: Floats
    curve_shift: Floats
    spread_shift: Floats

    @classmethod
    def of(cls, sites: Sequence[SiteFacts], by_objective: bool = False) -> "Beliefs":
        return cls.both(sites)[by_objective]

    @classmethod
    def both(cls, sites: Sequence[SiteFacts]) -> tuple["Beliefs", "Beliefs"]:
        """In clients, and in the unit of the objective."""
        table = [(s.m_pooled, s.variance, s.curve_shift, s.spread_shift, s.worth, s.worth_variance) for s in sites]
        mean, variance, curve_shift, spread_shift, worth, worth_variance = np.array(table).reshape(-1, 6).T
        joint_variance = worth**2 * variance + (mean**2 + variance) * worth_variance
        in_clients = cls(mean, variance, curve_shift, spread_shift)
        return in_clients, cls(mean * worth, joint_variance, curve_shift * worth, spread_shift * worth)


@dataclass(frozen=True, eq=False)
class Effort:
    """A month of visits: clients per baseline client at each site, and the days that it takes."""

    weight: Floats
    steeper_weight: Floats  # under a curve one standard deviation steeper
    days: float

    @classmethod
    def joined(cls, parts: Sequence["Effort"]) -> "Effort":
        weight = np.concatenate([np.empty(0), *(part.weight for part in parts)])
        steeper = np.concatenate([np.empty(0), *(part.steeper_weight for part in parts)])
        return cls(weight, steeper, sum(part.days for part in parts))

    def on(self, days: float) -> "Effort":
        """The same mix of visits, on so many days."""
        scale = days / self.days if self.days else 0.0
        return Effort(self.weight * scale, self.steeper_weight * scale, self.days * scale)

    def per_month(self, beliefs: Beliefs) -> float:
        return float(self.weight @ beliefs.mean)

    def per_day(self, beliefs: Beliefs) -> float:
        return self.per_month(beliefs) / self.days if self.days else 0.0


def planned_effort(territory: Territory, planned: Floats) -> Effort:
    model, at_sites = territory.basis.model, planned[territory.stop_of_site]
    stay, days = territory.stay_yield, float((planned * territory.stay_days).sum())
    return Effort(stay * model.curve.monthly(at_sites), stay * model.steeper.monthly(at_sites), days)


def guessed_weight(territory: Territory, planned: Floats) -> Floats:
    """The part of `planned_effort`'s weight that rests on intervals beyond those that past visits speak for.

    Without it, coming sooner than that only spreads the same clients over more visits, and a longer wait adds none.
    """
    curve, at_sites = territory.basis.model.curve, planned[territory.stop_of_site]
    shortest, longest = np.array([(site.known_from, site.known_to) for site in territory.sites]).T
    known = np.minimum(at_sites, 1 / np.maximum(shortest, 1e-6))
    cautious = known * curve.multiplier(np.minimum(1 / known, longest))
    return np.asarray(territory.stay_yield * np.maximum(curve.monthly(at_sites) - cautious, 0))


def policy_effort(territory: Territory) -> Effort:
    return planned_effort(territory, territory.frequencies(territory.basis.settings.policy))


def current_effort(sites: Sequence[SiteFacts], model: Model) -> Effort:
    """The last twelve months' actual visits, at their actual return times."""
    site = np.repeat(np.arange(len(sites)), [len(s.recent_returns) for s in sites])
    months = np.array([months for s in sites for months in s.recent_returns])
    stays = np.array([1 + s.further_day * s.recent_further_days / max(len(s.recent_returns), 1) for s in sites])
    weight, steeper = (
        stays * np.bincount(site, curve.multiplier(months), len(sites)) / 12 for curve in (model.curve, model.steeper)
    )
    return Effort(weight, steeper, sum(s.recent_days for s in sites) / 12)


def _range(beliefs: Beliefs, value: float, slope: Floats, under_steeper: float) -> Range:
    """By the delta method; `slope` is the derivative of the value by each site's baseline."""
    variance = slope**2 @ beliefs.variance + (under_steeper - value) ** 2 + (slope @ beliefs.spread_shift) ** 2
    margin = Z90 * float(np.sqrt(variance))
    return Range(value, value - margin, value + margin)


def _difference(beliefs: Beliefs, new: Effort, old: Effort, new_scale: float, old_scale: float) -> Range:
    slope = new.weight * new_scale - old.weight * old_scale
    steeper = (new.steeper_weight * new_scale - old.steeper_weight * old_scale) @ (beliefs.mean + beliefs.curve_shift)
    return _range(beliefs, float(slope @ beliefs.mean), slope, float(steeper))


def yearly_difference(beliefs: Beliefs, new: Effort, old: Effort) -> Range:
    """In total, so that a change in the number of days counts."""
    return _difference(beliefs, new, old, 12, 12)


def gain(beliefs: Beliefs, new: Effort, old: Effort) -> Gain:
    """Per day worked, so that working more days is not mistaken for planning better."""
    nothing = Range(0, 0, 0)
    if not new.days or not old.per_day(beliefs):
        return Gain(nothing, nothing, nothing)
    per_day, base = _difference(beliefs, new, old, 1 / new.days, 1 / old.days), old.per_day(beliefs)
    ratio, shifted = new.per_day(beliefs) / base, beliefs.mean + beliefs.curve_shift
    steeper = (new.steeper_weight @ shifted / new.days) / (old.steeper_weight @ shifted / old.days)
    slope = (new.weight / new.days - ratio * old.weight / old.days) / base
    return Gain(per_day, _range(beliefs, ratio - 1, slope, float(steeper) - 1), per_day.times(12 * new.days))


def _with_allowance(found: Gain) -> Gain:
    def widened(one: Range) -> Range:
        margin = float(np.hypot(one.high - one.value, Z90 * _MISFIT * one.value))
        return Range(one.value, one.value - margin, one.value + margin)

    return Gain(widened(found.per_day), widened(found.share), widened(found.per_year))


def outcome(beliefs: Beliefs, recommended: Effort, equal: Effort, current: Effort, days_worked: float) -> Outcome:
    return Outcome(
        current=current.per_day(beliefs) if current.days else None,
        equal=equal.per_day(beliefs),
        recommended=recommended.per_day(beliefs),
        over_current=_with_allowance(gain(beliefs, recommended, current)) if current.days else None,
        over_equal=gain(beliefs, recommended, equal),
        days_worked=days_worked,
        days_planned=recommended.days,
    )
