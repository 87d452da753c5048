"""What other policies, days and limits would give. Works from a stored plan's estimates and fits nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from app.planning.evaluation.contribution import joint_outcome, sums_of
from app.planning.evaluation.valuation import (
    Beliefs,
    Effort,
    current_effort,
    planned_effort,
    policy_effort,
    yearly_difference,
)
from app.planning.frequencies.policies import MIDDLE_FREQUENCIES, worst_case_loss
from app.planning.frequencies.territory import Territory
from app.planning.results import Gain, Range
from app.planning.settings import POLICIES, Policy


@dataclass(frozen=True)
class PolicyResult:
    policy: Policy | None  # None: current practice
    per_day: float
    over_current: Gain | None
    gap: float  # below the optimum, as a share of it
    worst_gap: float | None  # Propositions 3 and 4; None where their conditions fail


def _beliefs(territories: Sequence[Territory], by_objective: bool) -> Beliefs:
    return Beliefs.of([site for territory in territories for site in territory.sites], by_objective)


def _optimum(territory: Territory) -> Effort:
    """The best use of the days by the estimates that value it, whichever ones choose the plan."""
    if territory.basis.settings.estimator != "pooled" or territory.has_priority.any():
        sites = (replace(s, m_used=s.m_pooled, rules=replace(s.rules, priority=1)) for s in territory.sites)
        territory = replace(territory, sites=tuple(sites))
    return planned_effort(territory, territory.afresh("exact"))


def _worst_loss(territory: Territory, policy: Policy, beliefs: Beliefs) -> float | None:
    """A month's bound. It needs equal bounds, a real choice, and no loss from visiting more (Lemma 2)."""
    p, curve = territory.problem, territory.basis.model.curve
    if policy not in MIDDLE_FREQUENCIES or not p.has_choice or np.ptp(p.low) or np.ptp(p.high):
        return None
    if curve.peak_frequency < p.high[0] or territory.stay_days.max() > 1 or not territory.has_history:
        return None
    if curve.bends or territory.has_priority.any():
        return None
    levels = sorted({min(max(level, p.low[0]), p.high[0]) for level in (0, *MIDDLE_FREQUENCIES[policy], np.inf)})
    return worst_case_loss(curve, levels) * float(beliefs.mean.sum())


def compare_policies(territories: Sequence[Territory], days_worked: Sequence[float] = ()) -> list[PolicyResult]:
    """Current practice and all six policies, for one team or many, in the unit of the objective.

    A team's yearly gain is counted on no more than its `days_worked` a month.
    """
    beliefs, of_teams = _beliefs(territories, by_objective=True), [_beliefs([t], True) for t in territories]
    now = [current_effort(t.sites, t.basis.model) for t in territories]
    current = Effort.joined([own.on(policy_effort(t).days) for t, own in zip(territories, now, strict=True)])
    optimum = Effort.joined([_optimum(t) for t in territories])
    best = optimum.per_day(beliefs) or 1.0
    results = []
    if current.days:
        results.append(PolicyResult(None, current.per_day(beliefs), None, 1 - current.per_day(beliefs) / best, None))
    for policy in POLICIES:
        efforts = [planned_effort(t, t.frequencies(policy)) for t in territories]
        effort, each = Effort.joined(efforts), list(zip(territories, of_teams, efforts, now, strict=True))
        losses = [loss for t, own, *_ in each if (loss := _worst_loss(t, policy, own)) is not None]
        sums = [sums_of(own, (new, new, old.on(new.days))) for _t, own, new, old in each]
        results.append(
            PolicyResult(
                policy,
                effort.per_day(beliefs),
                joint_outcome(sums, days_worked or [own.days for own in efforts]).over_current,
                1 - effort.per_day(beliefs) / best,
                sum(losses) / (best * optimum.days) if len(losses) == len(territories) else None,
            )
        )
    return results


@dataclass(frozen=True)
class DaysResult:
    days_asked: float
    days: float  # really available
    clients_per_year: float
    change: Range  # clients a year, against the plan
    keeps_limits: bool


def _against_plan(territory: Territory, others: Sequence[Territory]) -> list[DaysResult]:
    beliefs, planned, results = Beliefs.of(territory.sites), policy_effort(territory), []
    for other in others:
        effort, keeps_limits = policy_effort(other), bool(other.days >= other.days_needed - 1e-6)
        change = yearly_difference(beliefs, effort, planned)
        results.append(DaysResult(other.days_asked, other.days, 12 * effort.per_month(beliefs), change, keeps_limits))
    return results


def with_other_days(territory: Territory, options: Sequence[float]) -> list[DaysResult]:
    """What setting the team's days to each of these would give."""
    return _against_plan(territory, [replace(territory, rules=replace(territory.rules, days=days)) for days in options])


def one_day_more_and_less(territory: Territory) -> tuple[DaysResult, DaysResult | None]:
    """A whole day really worked, even if it had to be a Saturday."""
    options = [days for days in (territory.days + 1, territory.days - 1) if days > 0]
    more, *less = _against_plan(territory, [replace(territory, imagined_days=days) for days in options])
    return more, next(iter(less), None)


@dataclass(frozen=True)
class LimitResult:
    change: Range  # clients a year, against the plan
    days_missing: float  # a month, over all teams
    teams_short: int


def counted_share(days_planned: float, days_worked: float) -> float:
    """Of the planned days. A yearly cost counts no more days than were worked, as the yearly gain does."""
    return min(days_worked / days_planned, 1) if days_worked and days_planned else 1


def with_longest_interval(
    territories: Sequence[Territory], months: float, days_worked: Sequence[float] = ()
) -> LimitResult:
    basis = territories[0].basis
    settings = replace(basis.settings, min_months=min(basis.settings.min_months, months), max_months=months)
    others = [replace(territory, basis=replace(basis, settings=settings)) for territory in territories]
    limited, planned = ([policy_effort(t) for t in group] for group in (others, territories))
    worked = days_worked or [0] * len(planned)
    shares = [counted_share(effort.days, days) for effort, days in zip(planned, worked, strict=True)]
    new, old = (
        Effort.joined([effort.on(effort.days * share) for effort, share in zip(efforts, shares, strict=True)])
        for efforts in (limited, planned)
    )
    missing = [days for other in others if (days := other.days_needed - other.days) > 1e-6]
    return LimitResult(yearly_difference(_beliefs(territories, False), new, old), sum(missing), len(missing))


def cost_of_rules(territory: Territory, site: int | None = None, days_worked: float = 0) -> Range:
    """Clients a year given up to the local knowledge of one site, or of all the team's sites. A gain is negative."""
    policy = territory.basis.settings.policy
    free, bound = (planned_effort(one, one.afresh(policy)) for one in (territory.without_rules(site), territory))
    return yearly_difference(Beliefs.of(territory.sites), free, bound).times(counted_share(bound.days, days_worked))
