"""After a change to rules or pins, solve only the teams that it touches. Nothing is fitted again."""

from collections.abc import Collection
from dataclasses import fields, replace

from app import clock
from app.planning.estimation.habits import without_habits
from app.planning.planner import EXAMPLES, plan_team, summary_with
from app.planning.programme import Site, Team
from app.planning.results import Basis, SiteFacts, TeamPlan
from app.services.plans.replanning import outlook_of, planner_sites, replan, sites_to_plan, store_categories
from app.services.workspace import UnitOfWork
from app.store import job_queue, plans


def _with_rules(old: SiteFacts, site: Site) -> SiteFacts:
    facts = SiteFacts(**{field.name: getattr(old, field.name) for field in fields(SiteFacts)})
    return replace(without_habits(facts), rules=site.rules, pins=site.pins, told=site.told)


def _solved_again(old: TeamPlan, team: Team, sites: dict[int, Site], basis: Basis) -> TeamPlan | None:
    """None where sites join or part, which the programme's summary and the published visits must follow."""
    if old.summary.belongs_near:  # only beside the other teams can its coordinates be judged
        return None
    facts = [_with_rules(site, sites[site.id]) for site in old.sites]
    new = plan_team(team, facts, basis, old.summary.clients.days_worked, old.summary.last_year)
    stops = [[(site.stop, site.joins_by_habit) for site in plan.sites] for plan in (old, new)]
    return new if stops[0] == stops[1] else None


def _replan_alone(work: UnitOfWork, team_ids: Collection[int]) -> bool:
    session, ours = work.session, work.programme.id
    summary, before = plans.plan_summary(session, ours), plans.contributions(session, ours)
    basis = summary.basis
    # Under the guideline every team's plan depends on all the others.
    if basis.settings != work.programme.settings or basis.settings.policy == "three-guideline":
        return False
    if basis.outlook != outlook_of(work):
        return False
    rows = sites_to_plan(work, team_ids)
    sites, solved = {site.id: site for site in planner_sites(work, rows)}, {}
    for old in plans.plans_of_teams(session, team_ids):
        row = work.team(old.summary.id)
        if not (new := _solved_again(old, Team(row.id, row.name, row.retired, row.rules), sites, basis)):
            return False
        solved[row.id] = new
    if not solved:
        return True
    after = before | {key: team.contribution for key, team in solved.items() if team.contribution}
    plans.save_teams(session, list(solved.values()))
    leading = {
        key
        for name in ("most_gained", "most_lost")
        for key in sorted(after, key=lambda key: -getattr(after[key], name))[:EXAMPLES]
    }
    examples = [site for team in plans.plans_of_teams(session, leading) for site in team.sites]
    plans.save_summary(session, ours, summary_with(summary, list(after.values()), examples), clock.now())
    store_categories(work, rows, list(solved.values()))
    job_queue.ask_for_drafts(session, ours, solved)
    return True


def replan_teams(work: UnitOfWork, team_ids: Collection[int]) -> None:
    """Gives the same plan as `replan`, which it falls back on where more than these teams is touched."""
    work.session.flush()
    if not _replan_alone(work, team_ids):
        replan(work)
