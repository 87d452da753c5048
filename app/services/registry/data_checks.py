"""What in the data deserves a second look."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from sqlalchemy import ColumnElement, String, cast, func, select

from app.names import natural
from app.planning.results import PlanSummary
from app.planning.units import YEAR, add_months
from app.records.decisions import SitesDistinct
from app.records.reports.report import REPORTED
from app.records.spelling.lookalikes import Named, lookalikes
from app.services.registry.deciding import standing
from app.services.registry.sites import PAGE, SITE_LINES, VISITS, SiteLine, Visit
from app.services.registry.teams import TeamInfo, team_info
from app.services.remembered import Remembered
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import DecisionRow, SiteRow, VisitRow
from app.store.plans import fit_stamp, plan_summary

_MONTHS_CHECKED = 24
_alike_by_fit = Remembered[list[tuple[int, int]]]()
_months_by_fit = Remembered[Mapping[int, set[date]]]()


@dataclass(frozen=True)
class SeenSite(SiteLine):
    code: str
    visits: int
    last_visit: date | None


@dataclass(frozen=True)
class Gap:
    team_id: int
    team: str
    months: list[date]


@dataclass(frozen=True)
class Quality:
    summary: PlanSummary
    excluded: list[Visit]  # one page, overruled ones included
    excluded_count: int
    outliers: list[Visit]
    outlier_count: int
    gaps: list[Gap]
    unseen: list[SeenSite]
    duplicates: list[tuple[SeenSite, SeenSite]]  # the less visited first
    similar_teams: list[tuple[TeamInfo, TeamInfo]]  # the one with fewer sites first
    unseen_since: date | None = None


IS_OUTLIER = VisitRow.outlier_of.is_not(None) & VisitRow.counted.is_(None)
_VISIT_COUNT = select(func.count()).where(VisitRow.site_id == SiteRow.id).scalar_subquery()
_LAST_VISIT = select(func.max(VisitRow.date)).where(VisitRow.site_id == SiteRow.id).scalar_subquery()


def _months_with_visits(work: UnitOfWork, since: date) -> Mapping[int, set[date]]:
    month = func.substr(cast(VisitRow.date, String), 1, 7)  # several times faster than extracting its parts
    firsts = select(VisitRow.team_id, func.min(VisitRow.date)).where(
        VisitRow.programme_id == work.programme.id, VisitRow.date >= since, VisitRow.upload_id != REPORTED
    )
    by_team = defaultdict(set)
    for team_id, day in work.session.execute(firsts.group_by(VisitRow.team_id, month)):
        by_team[team_id].add(day.replace(day=1))
    return by_team


def missing_months(work: UnitOfWork, summary: PlanSummary) -> list[Gap]:
    """Months without a visit since the team's first. The latest counts only once it is nearly over."""
    if summary.last_visit is None:
        return []
    latest = add_months(summary.last_visit.replace(day=1), -(summary.last_visit.day < 20))
    earliest = add_months(latest, 1 - _MONTHS_CHECKED)
    key = fit_stamp(work.session, work.programme.id), earliest
    by_team = _months_by_fit.get(key, lambda: _months_with_visits(work, earliest))
    checked = [add_months(earliest, n) for n in range(_MONTHS_CHECKED)]
    gaps = []
    for team in work.teams():
        reported = by_team.get(team.id, set())
        start = min(reported, default=earliest)
        missing = [first for first in checked if first >= start and first not in reported]
        if missing and team.known_until and not team.retired:
            gaps.append(Gap(team.id, team.name, missing))
    return gaps


def _visits(work: UnitOfWork, which: ColumnElement[bool], page: int) -> tuple[list[Visit], int]:
    ours = (VisitRow.programme_id == work.programme.id) & which
    query = VISITS.add_columns(func.count().over()).where(ours)  # counted in the same pass over the visits
    if rows := work.session.execute(query.offset((page - 1) * PAGE).limit(PAGE)).all():
        return [Visit(*row[:-1]) for row in rows], rows[0][-1]
    return [], 0 if page == 1 else work.session.scalar(select(func.count()).where(ours)) or 0


def _declared_different(work: UnitOfWork) -> set[frozenset[int]]:
    decided = work.session.scalars(standing(work).with_only_columns(DecisionRow.what))
    return {frozenset((what.site.id, what.other.id)) for what in decided if isinstance(what, SitesDistinct)}


def _with_evidence(work: UnitOfWork, sites: Sequence[SeenSite]) -> list[Named]:
    session, ours, days = work.session, work.programme.id, defaultdict(list)
    visited = select(VisitRow.site_id, VisitRow.date).where(VisitRow.programme_id == ours)
    for site, day in session.connection().execute(visited.distinct().order_by(VisitRow.date)):
        days[site].append(day)
    columns = select(SiteRow.id, SiteRow.spelling, SiteRow.latitude, SiteRow.longitude)
    spellings, positions = {}, {}
    for site, spelling, north, east in session.execute(columns.where(SiteRow.programme_id == ours, SiteRow.present)):
        spellings[site], positions[site] = spelling, None if north is None or east is None else (north, east)
    return [Named(spellings[s.id], s.team_id, s.code, s.district, tuple(days[s.id]), positions[s.id]) for s in sites]


def _in_plan(work: UnitOfWork) -> ColumnElement[bool]:
    return (SiteRow.programme_id == work.programme.id) & SiteRow.present & SiteRow.category.is_not(None)


def _seen_sites(work: UnitOfWork, *which: ColumnElement[bool]) -> list[SeenSite]:
    query = SITE_LINES.add_columns(SiteRow.code, _VISIT_COUNT, _LAST_VISIT).where(_in_plan(work), *which)
    return sorted((SeenSite(*row) for row in work.session.execute(query)), key=lambda s: (natural(s.name), s.id))


def _alike(work: UnitOfWork) -> list[tuple[int, int]]:
    """Pairs of ids."""
    sites = _seen_sites(work)
    return [(sites[a].id, sites[b].id) for a, b in lookalikes(_with_evidence(work, sites))]


def _duplicates(work: UnitOfWork) -> list[tuple[SeenSite, SeenSite]]:
    """Whatever changes a site or a visit brings a new fit, so the last fits' pairs are kept."""
    alike = _alike_by_fit.get(fit_stamp(work.session, work.programme.id), lambda: _alike(work))
    distinct = _declared_different(work)
    alike = [pair for pair in alike if set(pair) not in distinct]
    sites = {site.id: site for site in _seen_sites(work, SiteRow.id.in_({site for pair in alike for site in pair}))}
    pairs = [(sites[a], sites[b]) for a, b in alike]
    return [(a, b) if a.visits <= b.visits else (b, a) for a, b in pairs]


def data_quality(workspace: Workspace, slug: str, page: int = 1) -> Quality:
    with workspace.reading(slug) as work:
        summary = plan_summary(work.session, work.programme.id)
        a_year_ago = (summary.last_visit or date.max) - timedelta(YEAR)
        unseen, duplicates = _seen_sites(work, a_year_ago > _LAST_VISIT), _duplicates(work)
        teams = [team_info(team) for team in work.teams() if not team.retired]
        sizes = Counter(work.session.scalars(select(SiteRow.team_id).where(_in_plan(work))))
        excluded = _visits(work, (VisitRow.exclusion != 0) | VisitRow.counted.is_not(None), page)
        outliers, gaps = _visits(work, IS_OUTLIER, 1), missing_months(work, summary)
    teams.sort(key=lambda team: sizes[team.id])
    similar_teams = [(teams[a], teams[b]) for a, b in lookalikes([Named(team.name, None) for team in teams])]
    return Quality(summary, *excluded, *outliers, gaps, unseen, duplicates, similar_teams, a_year_ago)
