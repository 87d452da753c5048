"""The site list as a table to work in: each site with its rules, and the choices for narrowing it."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import Select, select

from app.language import Note
from app.names import natural
from app.planning.programme import SiteRules
from app.services.plans.planner_input import with_listed_bounds
from app.services.registry.sites import SiteFilter, find_sites, matching_sites
from app.services.registry.teams import TeamInfo, team_info
from app.services.rules.rule_briefs import RuleText, rule_texts
from app.services.rules.rule_cautions import cautions_in
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import SiteRow, TeamRow
from app.store.plans import sites_with_habits


@dataclass(frozen=True)
class RuledSite:
    id: int
    name: str
    spelling: str
    team_id: int
    team: str
    code: str
    district: str
    latitude: float | None
    longitude: float | None
    category: float | None
    retired: bool
    version: int
    decided: SiteRules
    listed_min_months: float | None
    listed_max_months: float | None
    lead: str | None = None  # the name of the site that it is served with
    caution: Note | None = None
    usual_stay: int | None = None  # in days, where the plan follows a habit of longer stays
    usual_lead: str | None = None  # the name of the site whose day it shares by habit

    @property
    def rules(self) -> SiteRules:
        """As the plan has them."""
        return with_listed_bounds(self.decided, self.listed_min_months, self.listed_max_months)

    @property
    def in_brief(self) -> list[RuleText]:
        return [text for text in rule_texts(self.rules, self.lead).values() if text.value]


def _names(work: UnitOfWork, ids: Collection[int]) -> dict[int, str]:
    return dict(work.session.execute(select(SiteRow.id, SiteRow.name).where(SiteRow.id.in_(ids))).all())


def _with_habits(work: UnitOfWork, sites: list[RuledSite]) -> list[RuledSite]:
    planned = sites_with_habits(work.session, {site.team_id for site in sites})
    names = _names(work, {own.stop for site in sites if (own := planned.get(site.id))})
    return [
        replace(
            site,
            usual_stay=own.rules.days_per_visit if own.stays_by_habit else None,
            usual_lead=names[own.stop] if own.joins_by_habit else None,
        )
        if (own := planned.get(site.id))
        else site
        for site in sites
    ]


def ruled_sites(work: UnitOfWork, ids: Collection[int] | Select[int] | None = None) -> list[RuledSite]:
    """By team and name."""
    query: Select[*tuple[Any, ...]] = select(
        SiteRow.id, SiteRow.name, SiteRow.spelling, SiteRow.team_id, TeamRow.name, SiteRow.code, SiteRow.district,
        SiteRow.latitude, SiteRow.longitude, SiteRow.category, SiteRow.retired, SiteRow.version,
        SiteRow.rules, SiteRow.listed_min_months, SiteRow.listed_max_months,
    ).join(TeamRow).where(SiteRow.programme_id == work.programme.id, SiteRow.present)  # fmt: skip
    rows = work.session.execute(query if ids is None else query.where(SiteRow.id.in_(ids))).all()
    sites = [RuledSite(*row) for row in rows]
    names = _names(work, {site.decided.served_with or 0 for site in sites})
    found = (replace(site, lead=names.get(lead)) if (lead := site.decided.served_with) else site for site in sites)
    return sorted(found, key=lambda site: (natural(site.team), natural(site.name)))


def filtered_sites(work: UnitOfWork, only: SiteFilter, teams: Collection[int] | None) -> list[RuledSite]:
    return ruled_sites(work, matching_sites(work, only, teams).with_only_columns(SiteRow.id))


@dataclass(frozen=True)
class SiteTable:
    sites: list[RuledSite]  # one page of them
    total: int
    loosely: bool  # they only come close to the text
    teams: list[TeamInfo]
    districts: list[str]
    categories: list[float]

    @property
    def district_choices(self) -> list[tuple[str, str]]:
        return [(district, district) for district in self.districts]


def site_table(
    workspace: Workspace, slug: str, only: SiteFilter, teams: Collection[int] | None, page: int = 1
) -> SiteTable:
    """`teams` are those that the reader may see, if not all."""
    with workspace.reading(slug) as work:
        lines, total, loosely = find_sites(work, only, teams, page)
        sites = _with_habits(work, ruled_sites(work, [line.id for line in lines]))
        cautions = cautions_in(work, {site.team_id for site in sites})
        ruled = {site.id: replace(site, caution=cautions.get(site.id)) for site in sites}
        everything = matching_sites(work, SiteFilter(), teams)
        kinds = work.session.execute(everything.with_only_columns(SiteRow.district, SiteRow.category).distinct()).all()
        return SiteTable(
            [ruled[line.id] for line in lines if line.id in ruled],
            total,
            loosely,
            [team_info(team) for team in work.teams() if teams is None or team.id in teams],
            sorted({district for district, _category in kinds if district}, key=natural),
            sorted({category for _district, category in kinds if category}),
        )
