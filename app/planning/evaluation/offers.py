"""Whether another policy or curve would reach a point or more above the chosen ones."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from app.language import Note, note
from app.planning.evaluation.valuation import Effort, current_effort, planned_effort
from app.planning.frequencies.territory import Territory
from app.planning.results import Basis, Contribution, Offer, Outcome
from app.planning.settings import Policy

OFFERED: tuple[Policy, ...] = ("three", "four", "exact")  # the easiest to follow first
_WORTHWHILE = 0.01


def _under_rival(territory: Territory) -> Territory:
    basis, is_pooled = territory.basis, territory.basis.settings.estimator == "pooled"
    if basis.model.rival is None:
        return territory
    sites = tuple(
        replace(site, m_pooled=site.m_rival, m_used=site.m_rival if is_pooled else site.m_used)
        for site in territory.sites
        if site.m_rival is not None
    )
    model = replace(basis.model, curve=basis.model.rival, steeper=basis.model.rival)
    return replace(territory, sites=sites, basis=replace(basis, model=model))


def choices_of(territory: Territory, current: Effort) -> tuple[float, ...]:
    """A month's worth of current practice, the chosen plan and the OFFERED policies; then of those under the rival
    curve, if there is one. The curve that the visits support best values them all."""
    policy, judge = territory.basis.settings.policy, _under_rival(territory)
    worth = np.array([site.m_pooled * site.worth * site.rules.priority for site in judge.sites])
    plans = [territory.afresh(policy)]
    for solver in (territory,) if judge is territory else (territory, judge):
        plans += map(solver.afresh, OFFERED)
    efforts = [planned_effort(judge, planned) for planned in plans]
    current = (current if judge is territory else current_effort(judge.sites, judge.basis.model)).on(efforts[0].days)
    return tuple(float(effort.weight @ worth) for effort in (current if current.days else efforts[0], *efforts))


def _all_choices(teams: Sequence[Contribution]) -> list[float]:
    choices = [team.choices for team in teams if team.choices]
    return list(np.sum(choices, axis=0).tolist()) if choices else []


def best_offer(basis: Basis, teams: Sequence[Contribution]) -> Offer | None:
    """The smallest change that gains a point, and leaves less than another to be had."""
    if not (choices := _all_choices(teams)):
        return None
    current, chosen, *others = choices
    rival, settings = basis.model.rival, basis.settings
    options = [(policy, form) for form in (None, rival.form if rival else None) for policy in OFFERED]
    offers = [
        Offer(policy, form, (value - chosen) / (current or np.inf))
        for (policy, form), value in zip(options, others, strict=False)
    ]
    offers.sort(key=lambda o: (o.policy == "exact" != settings.policy, bool(o.form) + (o.policy != settings.policy)))
    best = max(offer.gain for offer in offers)
    return next((offer for offer in offers if offer.gain >= max(_WORTHWHILE, best - _WORTHWHILE)), None)


def rival_cautions(basis: Basis, teams: Sequence[Contribution], result: Outcome) -> list[Note]:
    """Where the curve that the visits support best gives the chosen plan quite another gain."""
    choices = _all_choices(teams)
    if not (basis.model.rival and choices and result.over_current) or result.doubt:
        return []
    current, chosen = choices[:2]
    if not current or result.over_current.share.low <= chosen / current - 1 <= result.over_current.share.high:
        return []
    warning = note(
        "Another curve fits your visits better than the one in use. By that curve, this plan gains about {gain:+0%}.",
        gain=chosen / current - 1,
    )
    return [warning]
