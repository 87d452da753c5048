"""From a team's frequencies to what people are told: categories, thresholds and close calls."""

from collections import Counter
from itertools import accumulate, compress
from typing import Literal

import numpy as np

from app.planning.estimation.pooling import gamma_interval
from app.planning.evaluation.valuation import Beliefs
from app.planning.frequencies.territory import Stop, Territory
from app.planning.programme import NO_SITE_RULES
from app.planning.results import Band, SitePlan, assembled
from app.planning.units import Z90, Floats

# A site is a close call when there is a chance of one in three or more that it lies across a threshold.
_CLOSE = 0.43


def _category(interval: float, stop: Stop) -> float:
    """A bound as it was set; anything else to the nearest month, or week below a month."""
    for named in (stop.rules.fixed_months, stop.min_months, stop.max_months):
        if named and abs(interval - named) < 1e-6:
            return named
    nearest = max(float(np.floor(interval + 0.5) if interval >= 1 else round(interval * 4) / 4), stop.min_months)
    return min(nearest, stop.max_months) if interval < stop.max_months else max(nearest, stop.max_months)


def _thresholds(territory: Territory, categories: list[float], scores: Floats) -> dict[float, float]:
    """For each category but the last, the score above which it and those before it are just filled."""
    if not territory.has_history:
        return {}
    ordinary = territory.is_ordinary
    ranked = sorted(scores[ordinary].tolist(), reverse=True)
    counts = sorted(Counter(compress(categories, ordinary.tolist())).items())[:-1]
    ends = accumulate(count for _months, count in counts)
    return {float(months): (ranked[end - 1] + ranked[end]) / 2 for (months, _n), end in zip(counts, ends, strict=True)}


def _held_by(stop: Stop, frequency: float) -> Literal["fixed", "min", "max", "pins"] | None:
    if stop.rules is NO_SITE_RULES and not stop.sites[0].pins:
        return None
    if stop.rules.fixed_months:
        return "fixed"
    if any(s.rules.max_months for s in stop.sites) and abs(frequency - 1 / stop.max_months) < 1e-6:
        return "max"
    if any(s.rules.min_months for s in stop.sites) and abs(frequency - 1 / stop.min_months) < 1e-6:
        return "min"
    pinned = stop.sites[0].pins / 12 / stop.rules.days_per_visit
    return "pins" if pinned > 1 / stop.max_months and abs(frequency - pinned) < 1e-6 else None


def recommend(
    territory: Territory, planned: Floats, believed: tuple[Beliefs, Beliefs] | None = None
) -> tuple[tuple[SitePlan, ...], tuple[Band, ...]]:
    """A caller that has `Beliefs.both` of the sites can pass them."""
    stops, stop_of_site = territory.stops, territory.stop_of_site
    intervals = territory.intervals(planned)
    categories = [_category(interval, stop) for interval, stop in zip(intervals.tolist(), stops, strict=True)]
    afresh = categories
    if any(site.told for site in territory.sites):
        fresh = territory.intervals(territory.afresh(territory.basis.settings.policy))
        afresh = [_category(interval, stop) for interval, stop in zip(fresh.tolist(), stops, strict=True)]
    thresholds = _thresholds(territory, categories, territory.problem.baselines)
    corrected = territory.per_day([site.m_crt * site.worth for site in territory.sites])
    by_hand = _thresholds(territory, categories, corrected)

    scale = territory.stay_yield * np.array([site.rules.priority for site in territory.sites])
    beliefs, by_objective = believed or Beliefs.both(territory.sites)
    variance = by_objective.variance * scale**2
    doubt = np.sqrt(np.bincount(stop_of_site, variance)) / territory.stay_days
    distance = np.abs(territory.problem.baselines[:, None] - np.array([*thresholds.values(), np.inf])).min(axis=1)

    model = territory.basis.model
    multiplier = model.curve.multiplier(intervals[stop_of_site]) * territory.stay_yield
    unsure = beliefs.variance + (beliefs.mean * model.demand.doubt) ** 2
    expected = np.stack([beliefs.mean, *gamma_interval(beliefs.mean, unsure, Z90)]) * multiplier
    held = np.array(list(map(_held_by, stops, planned.tolist())), dtype=object)
    by_stop = {
        "stop": np.array([stop.sites[0].id for stop in stops]),
        "visits_per_month": planned,
        "interval_months": intervals,
        "category": np.array(categories, dtype=object),
        "close_call": (distance < _CLOSE * doubt) & ~held.astype(bool),
        "held_by": held,
    }
    advice = {name: values[stop_of_site].tolist() for name, values in by_stop.items()}
    advice |= zip(("expected_clients", "expected_low", "expected_high"), expected.tolist(), strict=True)
    advice["has_estimate"] = [territory.has_history] * len(stop_of_site)
    advice["kept"] = [
        facts.told is not None and facts.told.category == categories[at] != afresh[at]
        for facts, at in zip(territory.sites, stop_of_site.tolist(), strict=True)
    ]
    sites = assembled(SitePlan, advice, territory.sites)
    counts = sorted(Counter(advice["category"]).items())
    return tuple(sites), tuple(
        Band(category, count, thresholds.get(category), by_hand.get(category)) for category, count in counts
    )
