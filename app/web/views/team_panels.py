"""The paper's Figure 1, with a panel for each team."""

from dataclasses import dataclass

from app.language import language
from app.planning.results import SitePlan, TeamSummary
from app.services.plans.changing_teams import ChangingTeams
from app.services.remembered import Remembered
from app.web.charts.sites import furthest_out, return_against_volume
from app.web.charts.style import Figure

ON_OVERVIEW, ON_A_PAGE = 3, 12


@dataclass(frozen=True)
class Panel:
    team: TeamSummary
    figure: Figure
    named: list[SitePlan]


@dataclass(frozen=True)
class Panels:
    shown: list[Panel]
    categories: list[float]
    total: int
    waiting: int


_made = Remembered[Panels]()


def _panels(teams: ChangingTeams, base: str) -> Panels:
    everyone, panels = [site for team in teams.shown for site in team.sites], []
    for team in teams.shown:
        named = furthest_out(team.sites, 4 if len(teams.shown) == 1 else 2)
        if figure := return_against_volume(team.sites, base, named, everyone):
            figure["layout"] |= {"showlegend": False, "annotations": ()}
            panels.append(Panel(team.summary, figure, named))
    return Panels(panels, sorted({site.category for site in everyone}), teams.total, teams.waiting)


def team_panels(teams: ChangingTeams, base: str) -> Panels:
    key = base, language(), tuple(team.summary.id for team in teams.shown)
    return _made.get(key, lambda: _panels(teams, base), teams)
