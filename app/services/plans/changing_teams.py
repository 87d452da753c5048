"""Teams and their sites, a few at a time, from those whose visits the plan changes most."""

from dataclasses import dataclass

from app.planning.results import TeamPlan
from app.services.rollout.waiting_teams import waiting_teams
from app.services.workspace import Workspace
from app.store import plans


@dataclass(frozen=True)
class ChangingTeams:
    shown: list[TeamPlan]
    total: int  # with past visits, and not waiting in a pilot
    waiting: int


def changing_teams(workspace: Workspace, slug: str, size: int, page: int = 1) -> ChangingTeams:
    with workspace.reading(slug) as work:
        waiting = waiting_teams(work)
        teams = [
            t for t in plans.team_summaries(work.session, work.programme.id) if t.has_history and t.id not in waiting
        ]
        teams.sort(key=lambda team: -team.more_often - team.less_often)
        chosen = teams[(page - 1) * size : page * size]
        sites = plans.sites_by_team(work.session, [team.id for team in chosen])
    return ChangingTeams([TeamPlan(team, sites[team.id]) for team in chosen], len(teams), len(waiting))
