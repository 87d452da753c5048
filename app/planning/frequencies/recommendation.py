"""From a team's frequencies to what people are told: categories, thresholds and close calls."""

from collections import Counter
from typing import Literal

import numpy as np

from app.planning.estimation.pooling import gamma_interval
from app.planning.evaluation.valuation import Beliefs
from app.planning.frequencies.territory import Stop, Territory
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
    ranked = np.sort(scores[ordinary])[::-1]
    months, counts = np.unique(np.array(categories)[ordinary], return_counts=True)
    return {
        float(m): float(ranked[end - 1 : end + 1].mean())
        for m, end in zip(months[:-1], np.cumsum(counts), strict=False)
    }


def _held_by(stop: Stop, frequency: float) -> Literal["fixed", "min", "max", "pins"] | None:
    if stop.rules.fixed_months:
        return "fixed"
    if any(s.rules.max_months for s in stop.sites) and abs(frequency - 1 / stop.max_months) < 1e-6:
        return "max"
    if any(s.rules.min_months for s in stop.sites) and abs(frequency - 1 / stop.min_months) < 1e-6:
        return "min"
    pinned = stop.sites[0].pins / 12 / stop.rules.days_per_visit
    return "pins" if pinned > 1 / stop.max_months and abs(frequency - pinned) < 1e-6 else None


def recommend(territory: Territory, planned: Floats) -> tuple[tuple[SitePlan, ...], tuple[Band, ...]]:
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
    beliefs, by_objective = Beliefs.both(territory.sites)
    variance = by_objective.variance * scale**2
    doubt = np.sqrt(np.bincount(stop_of_site, variance)) / territory.stay_days
    distance = np.abs(territory.problem.baselines[:, None] - np.array([*thresholds.values(), np.inf])).min(axis=1)
    close = (distance < _CLOSE * doubt).tolist()

    model = territory.basis.model
    multiplier = model.curve.multiplier(intervals[stop_of_site]) * territory.stay_yield
    unsure = beliefs.variance + (beliefs.mean * model.demand.doubt) ** 2
    expected = np.stack([beliefs.mean, *gamma_interval(beliefs.mean, unsure, Z90)]) * multiplier
    sites, visits, months = [], planned.tolist(), intervals.tolist()
    for facts, at, (clients, low, high) in zip(
        territory.sites, stop_of_site.tolist(), expected.T.tolist(), strict=True
    ):
        held_by = _held_by(stops[at], visits[at])
        advice = {
            "stop": stops[at].sites[0].id,
            "visits_per_month": visits[at],
            "interval_months": months[at],
            "category": categories[at],
            "expected_clients": clients,
            "expected_low": low,
            "expected_high": high,
            "close_call": close[at] and held_by is None,
            "held_by": held_by,
            "has_estimate": territory.has_history,
            "kept": facts.told is not None and facts.told.category == categories[at] != afresh[at],
        }
        sites.append(assembled(SitePlan, vars(facts) | advice))
    counts = sorted(Counter(site.category for site in sites).items())
    return tuple(sites), tuple(
        Band(category, count, thresholds.get(category), by_hand.get(category)) for category, count in counts
    )
