"""How sure the advice is, and what the alternatives would give. Nothing here changes the plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.errors import Refusal
from app.language import _, note
from app.planning.estimation.diagnostics import Diagnostics
from app.planning.evaluation import alternatives
from app.planning.evaluation.alternatives import DaysResult, LimitResult, PolicyResult
from app.planning.frequencies.territory import Territory
from app.planning.results import Basis, PlanSummary, TeamPlan, TeamSummary
from app.planning.settings import require_between
from app.planning.simulation.studies import Simulation, simulate
from app.planning.simulation.world import build_world
from app.services.jobs import Failed, Job, Report, Running
from app.services.plans.diagnosing import plan_diagnostics
from app.services.plans.replanning import planner_records, stored_sites
from app.services.remembered import Remembered
from app.services.workspace import Workspace
from app.store import frames, plans
from app.store.models import SimulationRow

SHORT_MAXIMUM = 3  # months
_KIND = "simulation"


def model_report(workspace: Workspace, slug: str) -> tuple[PlanSummary, Diagnostics]:
    with workspace.reading(slug) as work:
        return plans.plan_summary(work.session, work.programme.id), plan_diagnostics(work.session, work.programme.id)


@dataclass(frozen=True)
class Comparison:
    summary: PlanSummary
    teams: list[TeamSummary]
    team: TeamSummary | None
    results: list[PolicyResult]


_comparisons = Remembered[list[PolicyResult]]()


def _policy_results(compared: Sequence[TeamPlan], basis: Basis) -> list[PolicyResult]:
    territories = [Territory.of(team, basis) for team in compared]
    worked = [team.summary.clients.days_worked for team in compared]
    return alternatives.compare_policies(territories, worked) if compared else []


def policy_comparison(workspace: Workspace, slug: str, team_id: int | None) -> Comparison:
    with workspace.reading(slug) as work:
        plan = plans.load_plan(work.session, work.programme.id, team_id and work.team(team_id).id)
        teams = plans.team_summaries(work.session, work.programme.id)
    left_out = () if team_id else plan.summary.left_out
    compared = [team for team in plan.teams if team.summary.has_history and team.summary.name not in left_out]
    given = compared, plan.summary.basis
    results = _comparisons.get((slug, team_id), lambda: _policy_results(*given), given)
    chosen = plan.teams[0].summary if team_id and plan.teams else None
    return Comparison(plan.summary, teams, chosen, results)


@dataclass(frozen=True)
class Margin:
    team: TeamSummary
    one_more: DaysResult
    one_less: DaysResult | None


@dataclass(frozen=True)
class WhatIf:
    summary: PlanSummary
    margins: list[Margin]  # the largest gain first, and the teams whose gain is in doubt last
    cheapest_cut: Margin | None
    team: TeamSummary
    by_days: list[DaysResult]
    short_maximum: LimitResult


_Alternatives = tuple[list[Margin], LimitResult]
_alternatives = Remembered[_Alternatives]()


def _for_all_teams(teams: Sequence[TeamPlan], basis: Basis) -> _Alternatives:
    territories = [Territory.of(team, basis) for team in teams]
    margins = [
        Margin(team.summary, *alternatives.one_day_more_and_less(territory))
        for team, territory in zip(teams, territories, strict=True)
    ]
    margins.sort(key=lambda margin: (bool(margin.team.clients.doubt), -margin.one_more.change.value))
    worked = [team.summary.clients.days_worked for team in teams]
    return margins, alternatives.with_longest_interval(territories, SHORT_MAXIMUM, worked)


def what_if(workspace: Workspace, slug: str, team_id: int | None) -> WhatIf | None:
    with workspace.reading(slug) as work:
        plan = plans.load_plan(work.session, work.programme.id)
    if not (known := {team.summary.id: team for team in plan.teams if team.summary.has_history}):
        return None
    given = list(known.values()), plan.summary.basis
    margins, short_maximum = _alternatives.get(slug, lambda: _for_all_teams(*given), given)
    cuts = [
        (m.one_less.change.value, -index, m)
        for index, m in enumerate(margins)
        if m.one_less and m.one_less.keeps_limits and not m.team.clients.doubt
    ]
    chosen = next((m.team for m in margins if m.team.id == team_id), margins[0].team)
    options = [
        float(days) for days in range(max(round(chosen.days_asked) - 6, 1), min(round(chosen.days_asked) + 4, 31) + 1)
    ]
    return WhatIf(
        summary=plan.summary,
        margins=margins,
        cheapest_cut=max(cuts)[2] if cuts else None,
        team=chosen,
        by_days=alternatives.with_other_days(Territory.of(known[chosen.id], plan.summary.basis), options),
        short_maximum=short_maximum,
    )


def stored_simulation(workspace: Workspace, slug: str) -> tuple[Simulation | None, bool]:
    """The last one run, and whether the plan has changed since."""
    with workspace.reading(slug) as work:
        row = work.session.get(SimulationRow, work.programme.id)
        return (row.result, row.plan_at != plans.plan_time(work.session, work.programme.id)) if row else (None, False)


def start_simulation(workspace: Workspace, slug: str, seed: int, repeats: int) -> str:
    require_between(repeats, 2, 1000, _("The number of repeats"))
    require_between(seed, 0, 999_999, _("The seed"))
    with workspace.reading(slug) as work:
        session, ours = work.session, work.programme.id
        plan, plan_at = plans.load_plan(session, ours), plans.plan_time(session, ours)
        records = planner_records(work, work.teams(), stored_sites(work), frames.load_visits(session, ours))
    if not plan.teams or not plan.summary.totals.visits:
        raise Refusal(_("Upload some visits first."))

    def run(report: Report) -> bool:
        step = note("Trying each policy on made-up histories of your sites")
        result = simulate(build_world(records, plan, seed), seed, repeats, progress=lambda share: report(step, share))
        with workspace.editing(slug) as editing:
            editing.session.merge(SimulationRow(programme_id=ours, plan_at=plan_at, result=result))
        return True

    job = Job.create(workspace, _KIND, slug)
    job.start(run)
    return job.token


def simulation_state(workspace: Workspace, slug: str, token: str) -> Running | Failed | bool:
    state: Running | Failed | bool = Job.find(workspace, _KIND, slug, token).state(0.5)
    return state
