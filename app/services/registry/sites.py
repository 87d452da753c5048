"""Finding sites, and all that is known of one."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Literal

from sqlalchemy import Select, select

from app.names import fold, natural
from app.planning.evaluation.alternatives import cost_of_rules
from app.planning.frequencies.territory import Territory
from app.planning.programme import SiteRules
from app.planning.results import PlanSummary, Range, SitePlan, TeamPlan
from app.records.decisions import SitesMerged
from app.services.registry.deciding import standing
from app.services.registry.teams import TeamInfo, team_info
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import DecisionRow, SiteRow, TeamRow, VisitRow
from app.store.plans import load_plan

PAGE = 100


@dataclass(frozen=True)
class SiteLine:
    id: int
    name: str
    team_id: int
    team: str
    district: str
    category: float | None
    retired: bool


@dataclass(frozen=True)
class Visit:
    site_id: int
    site: str
    team_id: int
    team: str
    day: date
    clients: int
    return_months: float | None
    exclusion: int
    counted: bool | None
    outlier_of: float | None
    upload_id: int


VISITS = (
    select(
        VisitRow.site_id, SiteRow.name, VisitRow.team_id, TeamRow.name, VisitRow.date, VisitRow.clients,
        VisitRow.return_months, VisitRow.exclusion, VisitRow.counted, VisitRow.outlier_of, VisitRow.upload_id,
    )
    .join(SiteRow, SiteRow.id == VisitRow.site_id)
    .join(TeamRow, TeamRow.id == VisitRow.team_id)
    .order_by(VisitRow.date.desc(), VisitRow.site_id, VisitRow.team_id)
)  # fmt: skip
SITE_LINES = (
    select(SiteRow.id, SiteRow.name, SiteRow.team_id, TeamRow.name, SiteRow.district, SiteRow.category, SiteRow.retired)
    .join(TeamRow)
    .where(SiteRow.present)
)


Order = Literal["name", "team", "district", "often", "seldom"]


@dataclass(frozen=True)
class SiteFilter:
    text: str = ""
    retired_only: bool = False
    team_id: int | None = None
    district: str = ""
    category: float | None = None
    order: Order = "name"


def matching_sites(work: UnitOfWork, only: SiteFilter, teams: Collection[int] | None) -> Select[*tuple[Any, ...]]:
    """In no order. `teams` are those that the reader may see, if not all."""
    conditions = [
        (teams is not None, SiteRow.team_id.in_(teams or ())),
        (only.text, SiteRow.search_key.contains(fold(only.text), autoescape=True)),
        (only.retired_only, SiteRow.retired.is_(True)),
        (only.team_id, SiteRow.team_id == only.team_id),
        (only.district, SiteRow.district == only.district),
        (only.category, SiteRow.category == only.category),
    ]
    query: Select[*tuple[Any, ...]] = SITE_LINES.where(SiteRow.programme_id == work.programme.id)
    return query.where(*(condition for applies, condition in conditions if applies))


def _in_order(work: UnitOfWork, query: Select[*tuple[Any, ...]], order: Order) -> list[SiteLine]:
    """Sorted here, since neither database puts “2” before “10”."""
    keys: dict[Order, Callable[[SiteLine], tuple[Any, ...]]] = {
        "name": lambda site: (),
        "team": lambda site: natural(site.team),
        "district": lambda site: (not site.district, natural(site.district)[0]),
        "often": lambda site: (site.category is None, site.category or 0),
        "seldom": lambda site: (site.category is None, -(site.category or 0)),
    }
    sites, first = (SiteLine(*row) for row in work.session.execute(query)), keys[order]
    return sorted(sites, key=lambda site: (first(site), natural(site.name), site.id))


def find_sites(
    work: UnitOfWork, only: SiteFilter, teams: Collection[int] | None, page: int
) -> tuple[list[SiteLine], int, bool]:
    """A page of sites, how many match, and whether they only come close to the text."""
    if sites := _in_order(work, matching_sites(work, only, teams), only.order):
        return sites[(page - 1) * PAGE : page * PAGE], len(sites), False
    from rapidfuzz import fuzz, process

    sites = _in_order(work, matching_sites(work, replace(only, text=""), teams), only.order)
    close = process.extract(
        fold(only.text), [fold(site.name) for site in sites], scorer=fuzz.ratio, limit=10, score_cutoff=70
    )
    return [sites[index] for _name, _score, index in close], len(close), True


def search_sites(
    workspace: Workspace, slug: str, text: str, teams: Collection[int] | None, retired_only: bool = False, page: int = 1
) -> tuple[list[SiteLine], int, bool]:
    """As `find_sites`, by name alone."""
    with workspace.reading(slug) as work:
        return find_sites(work, SiteFilter(text, retired_only), teams, page)


def team_of_site(workspace: Workspace, slug: str, site_id: int) -> int:
    with workspace.reading(slug) as work:
        return work.site(site_id).team_id


@dataclass(frozen=True)
class SiteReport:
    id: int
    name: str
    spelling: str
    code: str
    district: str
    latitude: float | None
    longitude: float | None
    retired: bool
    rules: SiteRules
    listed_bounds: tuple[float | None, float | None]
    version: int
    team: TeamInfo
    teams: list[TeamInfo]
    neighbours: list[SiteLine]
    summary: PlanSummary
    team_plan: TeamPlan | None
    plan: SitePlan | None
    cost: Range | None  # clients a year given up to its local knowledge
    visits: list[Visit]
    merged: dict[str, str]  # the names merged into it, by the id of the decision
    namesakes: Sequence[SiteLine] = ()  # in other teams


def _namesakes(work: UnitOfWork, site: SiteRow) -> list[SiteLine]:
    name = fold(site.spelling)
    query = SITE_LINES.where(SiteRow.programme_id == site.programme_id, SiteRow.team_id != site.team_id)
    found = work.session.execute(
        query.add_columns(SiteRow.spelling).where(SiteRow.search_key.contains(name, autoescape=True))
    )
    return [SiteLine(*row[:-1]) for row in found if fold(row[-1]) == name]


def site_report(workspace: Workspace, slug: str, site_id: int) -> SiteReport:
    with workspace.reading(slug) as work:
        session, site = work.session, work.site(site_id)
        plan = load_plan(session, work.programme.id, site.team_id)
        team = plan.teams[0] if plan.teams else None
        own = next((planned for planned in team.sites if planned.id == site.id), None) if team else None
        neighbours = [
            SiteLine(*row)
            for row in session.execute(SITE_LINES.where(SiteRow.team_id == site.team_id, SiteRow.id != site.id))
        ]
        merges = session.scalars(standing(work).where(DecisionRow.site_id == site.id))
        return SiteReport(
            id=site.id,
            name=site.name,
            spelling=site.spelling,
            code=site.code,
            district=site.district,
            latitude=site.latitude,
            longitude=site.longitude,
            retired=site.retired,
            rules=site.rules,
            listed_bounds=(site.listed_min_months, site.listed_max_months),
            version=site.version,
            team=team_info(work.team(site.team_id)),
            teams=[team_info(row) for row in work.teams()],
            neighbours=sorted(neighbours, key=lambda line: natural(line.name)),
            summary=plan.summary,
            team_plan=team,
            plan=own,
            cost=cost_of_rules(Territory.of(team, plan.summary.basis), site.id, team.summary.clients.days_worked)
            if team and own and own.has_local_knowledge
            else None,
            visits=[Visit(*row) for row in session.execute(VISITS.where(VisitRow.site_id == site.id))],
            merged={str(row.id): row.what.site.name for row in merges if isinstance(row.what, SitesMerged)},
            namesakes=_namesakes(work, site),
        )
