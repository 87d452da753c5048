"""The one planner behind the pages, the API and the command line."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from heapq import nlargest, nsmallest
from typing import Any

import numpy as np

from app.language import Note
from app.names import natural
from app.planning.cautions import guess_cautions, headline_cautions, programme_cautions, team_cautions
from app.planning.estimation.estimates import estimate_sites
from app.planning.estimation.habits import with_habits
from app.planning.estimation.history import History, build_history
from app.planning.estimation.modelling import fit_model
from app.planning.estimation.site_facts import site_facts
from app.planning.evaluation.contribution import sums_of
from app.planning.evaluation.headline import compared_teams, programme_outcomes, team_outcomes
from app.planning.evaluation.last_year import last_years, together
from app.planning.evaluation.longer_waits import count_waits
from app.planning.evaluation.offers import best_offer, choices_of, rival_cautions
from app.planning.evaluation.valuation import Beliefs, current_effort, guessed_weight, planned_effort
from app.planning.frequencies.objective import detail_of, site_worth
from app.planning.frequencies.policies import middle_share
from app.planning.frequencies.recommendation import recommend
from app.planning.frequencies.territory import Territory
from app.planning.programme import Outlook, Programme, Team
from app.planning.results import (
    Basis,
    Contribution,
    LastYear,
    Plan,
    PlanSummary,
    SiteFacts,
    SitePlan,
    TeamPlan,
    TeamSummary,
    Totals,
)
from app.planning.settings import Settings
from app.planning.travel.cautions import abroad_cautions, beside_each_other, swap_cautions, swapped_as_a_whole
from app.planning.units import YEAR

EXAMPLES = 8
_NONE = 1e9  # far beyond any change in visits a month


def _visits_gained(site: SitePlan) -> float:
    return site.visits_per_month - 1 / max(site.interval_now or 1, 1)


def _changing(sites: Sequence[SitePlan]) -> tuple[list[SitePlan], list[SitePlan]]:
    """Those to be visited clearly more often, and clearly less."""
    by_change = defaultdict(list)
    for site in sites:
        by_change[site.change].append(site)
    return by_change["more"], by_change["less"]


def _middle_share(teams: Sequence[Contribution]) -> float:
    return sum(team.in_the_middle for team in teams) / max(sum(team.stops for team in teams), 1)


def _in_the_middle(territory: Territory) -> float:
    return round(float(middle_share([territory.problem], territory.basis.model.curve)) * len(territory.stops), 6)


def plan_team(
    team: Team, sites: Sequence[SiteFacts], basis: Basis, days_worked: float, last_year: LastYear | None = None
) -> TeamPlan:
    """`sites` are in order of name, with the rules that people gave them."""
    return _plan_team(team, Territory(with_habits(sites), team.rules, basis), days_worked, last_year or LastYear())


def _days_apart(territory: Territory) -> float:
    stops = territory.stops
    return sum(max(len(site.recent_returns) + site.recent_further_days for site in stop.sites) for stop in stops) / 12


def _plan_team(team: Team, territory: Territory, days_worked: float, last_year: LastYear) -> TeamPlan:
    planned = territory.frequencies(territory.basis.settings.policy)
    beliefs = Beliefs.both(territory.sites)
    sites, bands = recommend(territory, planned, beliefs)
    more, less = _changing(sites)
    recommended, current = planned_effort(territory, planned), current_effort(sites, territory.basis.model)
    # On the days planned, so that more days for a busy team do not pass for better frequencies.
    efforts = recommended, planned_effort(territory, territory.frequencies("equal")), current.on(recommended.days)
    guessed = guessed_weight(territory, planned)
    contribution = Contribution(
        clients=sums_of(beliefs[0], efforts),
        aim=sums_of(beliefs[1], efforts),
        days_worked=days_worked,
        stops=len(territory.stops),
        in_the_middle=_in_the_middle(territory),
        most_gained=max(map(_visits_gained, more), default=-_NONE),
        most_lost=-min(map(_visits_gained, less), default=_NONE),
        has_history=territory.has_history,
        name=team.name,
        months_seen=last_year.months,
        guessed=(float(guessed @ beliefs[0].mean), float(guessed @ beliefs[1].mean)),
        days_apart=_days_apart(territory),
        days_taken=current.days,
        choices=choices_of(territory, current) if territory.has_history else (),
    )
    clients, aim = team_outcomes(contribution)
    summary = TeamSummary(
        id=team.id,
        name=team.name,
        rules=team.rules,
        days_asked=territory.days_asked,
        days=territory.days,
        days_used=recommended.days,
        days_missing=max(round(territory.days_needed - territory.days, 6), 0),
        last_visit=max((site.last_visit for site in sites if site.last_visit), default=None),
        bands=bands,
        more_often=len(more),
        less_often=len(less),
        clients=clients,
        aim=aim,
        notes=team_cautions(team.name, territory, recommended.days) + guess_cautions(team.name, sites, clients),
        waits=count_waits(sites),
        has_history=territory.has_history,
        last_year=last_year,
        country=outlook.country if (outlook := territory.basis.outlook) else None,
    )
    return TeamPlan(
        summary, sites, replace(contribution, doubt=clients.doubt, is_like_for_like=clients.is_like_for_like)
    )


def _from_teams(
    basis: Basis, teams: Sequence[Contribution], sites: Sequence[SitePlan], on_data: Sequence[Note]
) -> dict[str, Any]:
    """The parts of a summary that follow from the teams' plans."""
    compared = compared_teams(teams)
    clients, aim = programme_outcomes(compared)
    on_plan = rival_cautions(basis, compared, aim) + headline_cautions(teams, compared, clients)
    names, (more, less) = {team.name for team in compared}, _changing(sites)
    return {
        "basis": replace(basis, middle_share=_middle_share(teams)),
        "most_underserved": tuple(nlargest(EXAMPLES, more, key=_visits_gained)),
        "most_overserved": tuple(nsmallest(EXAMPLES, less, key=_visits_gained)),
        "clients": clients,
        "aim": aim,
        "notes": (*on_data, *on_plan),
        "plan_notes": len(on_plan),
        "left_out": tuple(team.name for team in teams if team.name not in names),
        "offer": None if clients.doubt in ("short", "guess") else best_offer(basis, compared),
    }


def summary_with(summary: PlanSummary, teams: Sequence[Contribution], sites: Sequence[SitePlan]) -> PlanSummary:
    """After some teams were planned again. `sites` need only hold those of the teams whose sites change most."""
    on_data = summary.notes[: len(summary.notes) - summary.plan_notes]
    return replace(summary, **_from_teams(summary.basis, teams, sites, on_data))


def make_plan(
    programme: Programme, settings: Settings, outlook: Outlook | None = None, history: History | None = None
) -> Plan:
    """Without an `outlook`, every team is taken to have all the days that it asks for."""
    history = history or build_history(programme, settings.cutoff)
    model = fit_model(history, settings)
    estimates = estimate_sites(history, model)
    rival = model.rival
    under_rival = estimate_sites(history, replace(model, curve=rival, steeper=rival)).pooled if rival else None
    detail = detail_of(programme.visits)
    worth = site_worth(programme.visits, history, settings, detail)

    by_team: dict[int, list[SiteFacts]] = defaultdict(list)
    keys = {at: (site.team, natural(site.name)) for at, site in enumerate(programme.sites) if not site.retired}
    order = sorted(keys, key=keys.__getitem__)
    for facts in site_facts(programme, history, estimates, worth, settings.estimator, under_rival, order):
        by_team[facts.team].append(facts)
    active = sorted((t for t in programme.teams if by_team[t.id] and not t.retired), key=lambda t: natural(t.name))

    basis = Basis(settings, model, outlook, 0.0)
    territories = [Territory(with_habits(by_team[team.id]), team.rules, basis) for team in active]
    if territories and settings.policy == "three-guideline":
        basis = replace(basis, middle_share=float(middle_share([t.problem for t in territories], model.curve)))
    retired = np.array([site.retired for site in programme.sites], dtype=bool)
    all_years = last_years(history, model.demand, retired, len(programme.teams))
    years = dict(zip((team.id for team in programme.teams), all_years, strict=True))
    teams = tuple(
        _plan_team(team, replace(territory, basis=basis), years[team.id].days_a_month, years[team.id])
        for team, territory in zip(active, territories, strict=True)
    )
    sites = [site for team in teams for site in team.sites]
    first, last = (date.fromordinal(int(f(history.day))) if len(history.day) else None for f in (np.min, np.max))
    last = date.fromordinal(history.end) if history.end else last
    unseen = sum(1 for s in sites if s.last_visit and last and (last - s.last_visit).days > YEAR)
    swapped = swapped_as_a_whole(teams := beside_each_other(teams))
    notes = (
        *worth.notes,
        *programme_cautions(history, model, settings, teams, unseen),
        *swap_cautions(swapped),
        *abroad_cautions(teams),
    )
    summary = PlanSummary(
        totals=Totals(len(programme.teams), len(programme.sites), len(history.day), int(history.clients.sum())),
        first_visit=first,
        last_visit=last,
        objective=worth.objective,
        detail=detail,
        tuning=estimates.tuning,
        cutoff=history.cutoff,
        excluded=dict(Counter(history.exclusion[~history.usable].tolist())),
        unseen_sites=unseen,
        charted_sites=sum(bool(site.interval_now and site.usable_visits) for site in sites),
        last_year=together(all_years),
        swapped_teams=swapped,
        joined={site.id: site.stop for site in sites if site.joins_by_habit},
        **_from_teams(basis, [team.contribution for team in teams if team.contribution], sites, notes),
    )
    return Plan(summary, teams)
