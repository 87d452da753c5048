"""Reading the stored plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta

from sqlalchemy import func, select

from app.planning.evaluation.alternatives import cost_of_rules
from app.planning.evaluation.last_year import Step, programme_steps, team_steps
from app.planning.evaluation.longer_waits import total_waits
from app.planning.frequencies.territory import Territory
from app.planning.results import Plan, PlanSummary, Range, TeamPlan, TeamSummary, Waits
from app.planning.units import add_months
from app.planning.verdict.findings import Finding, Verdict
from app.planning.workdays import last_day
from app.services.calendar.absences import at_retired_sites, stranded_by_team
from app.services.field.following import lately_missed
from app.services.plans.latest_months import LatestMonths, latest_months, month_to_upload
from app.services.registry.data_checks import IS_OUTLIER
from app.services.registry.decision_list import IS_DISPUTED
from app.services.registry.teams import TeamInfo, team_info
from app.services.workspace import UnitOfWork, Workspace
from app.store import plans
from app.store.documents import Pilot
from app.store.models import DecisionRow, SiteRow, UploadRow, VisitRow

_A_LATER_UPLOAD = timedelta(20)


def read_plan(workspace: Workspace, slug: str, team_id: int | None = None) -> Plan:
    with workspace.reading(slug) as work:
        return plans.load_plan(work.session, work.programme.id, team_id)


@dataclass(frozen=True)
class Overview:
    summary: PlanSummary
    teams: list[TeamSummary]
    unplanned: list[TeamInfo]  # retired, or with no active site
    month_to_upload: date | None
    teams_not_reporting: list[str]  # in the latest month
    outliers: int
    month_to_publish: date
    unpublished: int  # teams
    disputes: int = 0  # corrections that a later file disagrees with
    stranded: Mapping[str, int] = field(default_factory=dict)  # by team, its visits on a closed day or a day off
    lately_missed: int = 0  # as leaders have reported
    verdict: Verdict = field(default_factory=Verdict)
    pilot: Pilot | None = None  # one that is running
    can_pilot: bool = False  # no team has the plan yet
    has_begun: bool = False  # some team has
    is_routine: bool = False  # the plan is no longer the news: it has begun, or a later month was uploaded
    latest: LatestMonths = field(default_factory=LatestMonths)
    latest_by_team: Mapping[int, LatestMonths] = field(default_factory=dict)
    at_retired_sites: Mapping[int, Sequence[date]] = field(default_factory=dict)  # by team's id

    @property
    def waits(self) -> Waits:
        return total_waits(team.waits for team in self.teams)

    @property
    def steps_to_now(self) -> list[Step]:
        return programme_steps(self.summary, self.teams)


def _uploads_span(work: UnitOfWork) -> timedelta:
    ours = UploadRow.programme_id == work.programme.id, UploadRow.undone_at.is_(None), UploadRow.kind != "sites"
    first, last = work.session.execute(select(func.min(UploadRow.at), func.max(UploadRow.at)).where(*ours)).one()
    return last - first if first else timedelta()


def _to_check(work: UnitOfWork) -> tuple[int, int]:
    """How many counts are unusual, and how many corrections disputed."""
    ours = work.programme.id
    outliers = select(func.count()).where(VisitRow.programme_id == ours, IS_OUTLIER).scalar_subquery()
    disputes = select(func.count()).where(DecisionRow.programme_id == ours, IS_DISPUTED).scalar_subquery()
    found = work.session.execute(select(outliers, disputes)).one()
    return found[0], found[1]


def _not_reporting(teams: Sequence[TeamSummary], whole: LatestMonths, own: Mapping[int, LatestMonths]) -> list[str]:
    return [team.name for team in teams if whole.last and own[team.id].lacks(whole.last.first)]


def overview_of(work: UnitOfWork, kept_months: int = 1) -> Overview:
    session, ours = work.session, work.programme.id
    summary, teams, rows = (plans.plan_summary(session, ours), plans.team_summaries(session, ours), work.teams())
    planned, this_month = {team.id for team in teams}, work.today.replace(day=1)
    wanted = month_to_upload(summary.last_visit) if summary.last_visit else None
    next_month, waiting = add_months(this_month, 1), work.programme.rollout.waiting(work.today)
    verdict = plans.plan_verdict(session, ours)
    latest, by_team = latest_months(work, verdict.months, rows, planned, summary.last_visit, kept_months)
    has_begun = bool(work.programme.rollout.since or any(row.published_until for row in rows))
    outliers, disputes = _to_check(work)
    return Overview(
        summary=summary,
        teams=teams,
        unplanned=[team_info(row) for row in rows if row.id not in planned],
        month_to_upload=wanted if wanted and wanted < this_month else None,
        teams_not_reporting=_not_reporting(teams, latest, by_team),
        outliers=outliers,
        disputes=disputes,
        stranded=stranded_by_team(work, rows),
        lately_missed=lately_missed(work),
        verdict=verdict,
        pilot=work.programme.rollout.pilot if waiting else None,
        can_pilot=bool(verdict.rehearsals and not has_begun),
        month_to_publish=next_month,
        unpublished=sum(
            row.id in planned and (row.published_until or date.min) < last_day(next_month, 1)
            for row in rows
            if row.key not in waiting
        ),
        has_begun=has_begun,
        is_routine=has_begun or _uploads_span(work) >= _A_LATER_UPLOAD,
        latest=latest,
        latest_by_team=by_team,
        at_retired_sites=at_retired_sites(work),
    )


def overview(workspace: Workspace, slug: str) -> Overview:
    with workspace.reading(slug) as work:
        return overview_of(work)


@dataclass(frozen=True)
class TeamReport:
    team: TeamInfo
    summary: PlanSummary
    plan: TeamPlan | None
    positions: dict[int, tuple[float, float]]
    retired_sites: int
    cost: Range | None  # clients a year given up to local knowledge
    achieved: Finding | None = None  # of the whole programme

    @property
    def steps_to_now(self) -> list[Step]:
        return team_steps(self.plan.summary) if self.plan else []


def team_report(workspace: Workspace, slug: str, team_id: int) -> TeamReport:
    with workspace.reading(slug) as work:
        team, plan = team_info(work.team(team_id)), plans.load_plan(work.session, work.programme.id, team_id)
        columns = SiteRow.id, SiteRow.latitude, SiteRow.longitude, SiteRow.retired
        sites = work.session.execute(select(*columns).where(SiteRow.team_id == team_id, SiteRow.present)).all()
        verdict = plans.plan_verdict(work.session, work.programme.id)
    own = plan.teams[0] if plan.teams else None
    ruled = own and any(site.has_local_knowledge for site in own.sites)
    return TeamReport(
        team,
        plan.summary,
        own,
        {site: (north, east) for site, north, east, _retired in sites if north is not None and east is not None},
        sum(retired for *_, retired in sites),
        cost_of_rules(Territory.of(own, plan.summary.basis), None, own.summary.clients.days_worked)
        if own and ruled
        else None,
        verdict.by_mix if verdict.achieved is verdict.by_mix else None,
    )
