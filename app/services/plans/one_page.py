"""What the one-page report says of the programme, or of one team."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.errors import Refusal
from app.language import _
from app.planning.evaluation.longer_waits import losers, total_waits
from app.planning.results import SitePlan, TeamPlan, TeamSummary, Waits
from app.services.plans.latest_months import LatestMonths
from app.services.plans.plan_reports import Overview, overview_of
from app.services.rollout.waiting_teams import handed_the_plan
from app.services.workspace import Workspace
from app.store import plans

_MONTHS = 13


@dataclass(frozen=True)
class OnePage:
    """Its sites are those of the teams that may be handed the plan. In each list the largest change comes first."""

    team: TeamSummary | None  # None: the programme
    latest: LatestMonths
    sites: int
    more_often: list[SitePlan]
    less_often: list[SitePlan]
    news: list[SitePlan] | None  # those whose category is not what their team was told. None: no team was told
    waits: Waits
    waiting_longer: list[SitePlan]

    @property
    def untold(self) -> int:
        """The sites with too few visits to tell whether they change."""
        return self.sites - self.waits.known


def _one_page(teams: Sequence[TeamPlan], team: TeamSummary | None, latest: LatestMonths) -> OnePage:
    sites = [site for own in teams for site in own.sites]
    by_change = sorted(sites, key=lambda site: site.interval_months / (site.interval_now or site.interval_months))
    return OnePage(
        team=team,
        latest=latest,
        sites=len(sites),
        more_often=[site for site in by_change if site.change == "more"],
        less_often=[site for site in reversed(by_change) if site.change == "less"],
        news=[site for site in sites if site.is_news] if any(site.told for site in sites) else None,
        waits=total_waits(own.summary.waits for own in teams),
        waiting_longer=losers(sites),
    )


def _read(workspace: Workspace, slug: str, team_id: int | None) -> tuple[Overview, list[TeamPlan]]:
    with workspace.reading(slug) as work:
        handed = {team.id for team in handed_the_plan(work, team_id)}
        teams = plans.team_plans(work.session, work.programme.id, team_id)
        return overview_of(work, _MONTHS), [team for team in teams if team.summary.id in handed]


def programme_page(workspace: Workspace, slug: str) -> tuple[Overview, OnePage]:
    overview, teams = _read(workspace, slug, None)
    return overview, _one_page(teams, None, overview.latest)


def team_pages(workspace: Workspace, slug: str, team_id: int | None = None) -> tuple[Overview, list[OnePage]]:
    """Of one team, or of all that have a plan and do not wait in a pilot."""
    overview, teams = _read(workspace, slug, team_id)
    if team_id and not teams:
        raise Refusal(_("This team has no report, because it is retired or has no active sites."))
    latest = overview.latest_by_team
    return overview, [_one_page([own], own.summary, latest.get(own.summary.id, LatestMonths())) for own in teams]
