"""Adding, renaming, moving and retiring sites, and what is known of them locally."""

from collections.abc import Collection
from datetime import date

from sqlalchemy import func, select

from app.errors import Refusal
from app.language import _, note
from app.names import LONGEST_NAME, fold, tidy
from app.planning.programme import SiteRules, require_position
from app.records import decisions as d
from app.records.record import Record
from app.records.sites import Site
from app.services.registry.deciding import decide, require_none_since
from app.services.registry.rebuilding import load_record, rebuild
from app.services.rules.rule_changes import set_site_rules
from app.services.workspace import UnitOfWork, Workspace, require_unchanged, required_name
from app.store.models import DecisionRow, SiteRow, VisitRow

Position = tuple[float, float] | None
_SAME_SPOT = 1e-6  # degrees: a form shows fewer decimals than the middle of a site's readings can have


def add_site(workspace: Workspace, slug: str, name: str, team_name: str, district: str, position: Position) -> int:
    require_position(position)
    name, team_name, district = required_name(name), required_name(team_name), tidy(district)[:LONGEST_NAME]
    with workspace.editing(slug) as work:
        record = load_record(work)
        team, namesakes = record.keys.final(record.keys.own(team_name)), record.sites_called(name, district)
        # Only where teams already have a site of this name each would it not take over another team's.
        if any(site.team == team or site.filed.sharing != "split" for site in namesakes):
            raise Refusal(
                _(
                    "There is already a site called {name}. If this is another one, add something to its name.",
                    name=name,
                )
            )
        row = decide(work, d.SiteAdded(name, team_name, district, position), note("Added the site {name}", name=name))
        rebuild(work)
        assert row.site_id
        return row.site_id


def rename_site(work: UnitOfWork, record: Record, site: Site, name: str, teams: Collection[str]) -> None:
    district = site.filed.district
    for other in record.sites_called(name, district) if fold(name) != fold(site.spelling) else ():
        if other is not site and (other.teams & set(teams) or (district and other.filed.district)):
            raise Refusal(
                _("There is already a site called {name}. If it is the same place, merge the two.", name=name)
            )
    what = d.SiteRenamed(record.ref(site, with_given_names=True), name)
    decide(work, what, note("Renamed {old} to {new}", old=site.name, new=name))


def _is_elsewhere(record: Record, site: Site, position: Position) -> bool:
    if position is None:
        placed = record.standing.of(d.SitePlaced, [origin.id for origin in site.origins])
        return bool(placed and placed.position)
    shown = site.latitude, site.longitude
    return any(old is None or abs(old - new) > _SAME_SPOT for old, new in zip(shown, position, strict=True))


def change_site(
    workspace: Workspace, slug: str, site_id: int, version: int, name: str, team_id: int, position: Position
) -> None:
    """Each thing that differs is a decision of its own. With no position, it is wherever the files say."""
    require_position(position)
    with workspace.editing(slug) as work:
        require_unchanged(work.site(site_id).version, version)
        record, team, name = load_record(work), work.team(team_id), required_name(name)
        site = record.sites[record.at_of_id[site_id]]
        if name != site.spelling:
            rename_site(work, record, site, name, {*site.teams, team.key})
        if team.key != site.team:
            said = note("Moved {site} from {old} to {new}", site=name, old=record.teams[site.team].name, new=team.name)
            decide(work, d.SiteMoved(record.ref(site), team.key), said)
        if _is_elsewhere(record, site, position):
            decide(work, d.SitePlaced(record.ref(site), position), note("Changed the coordinates of {site}", site=name))
        rebuild(work)


def _require_shareable(work: UnitOfWork, site: SiteRow, lead: SiteRow) -> None:
    if lead is site or lead.team_id != site.team_id or lead.retired:
        raise Refusal(_("A site can share a stop only with another active site of its team."))
    fellows = work.session.scalars(select(SiteRow.rules).where(SiteRow.team_id == site.team_id, SiteRow.present))
    if lead.rules.served_with or any(other.served_with == site.id for other in fellows):
        raise Refusal(_("One of the two already shares a stop. Choose the site that the others are served with."))


def change_site_rules(workspace: Workspace, slug: str, site_id: int, version: int, rules: SiteRules) -> None:
    with workspace.editing(slug) as work:
        row = work.site(site_id)
        require_unchanged(row.version, version)
        if rules.served_with not in (None, row.rules.served_with):
            _require_shareable(work, row, work.site(rules.served_with or 0))
        set_site_rules(work, {row: rules})


def retire_sites(
    workspace: Workspace,
    slug: str,
    site_ids: Collection[int],
    retired: bool,
    seen: int | None = None,
    unvisited_since: date | None = None,
) -> None:
    """`seen` is the newest decision that the user could know of, and `unvisited_since` why they chose these sites."""
    if not site_ids:
        raise Refusal(_("Tick at least one site."))
    with workspace.editing(slug) as work:
        rows = [work.site(site_id) for site_id in dict.fromkeys(site_ids)]
        require_none_since(work, seen, (d.SitesMerged,), DecisionRow.site_id.in_(site_ids))
        if unvisited_since:
            since = select(func.count()).where(VisitRow.site_id.in_(site_ids), VisitRow.date >= unvisited_since)
            require_unchanged(work.session.scalar(since), 0)
        record = load_record(work)
        for row in (row for row in rows if row.retired != retired):
            said = note("Retired {name}", name=row.name) if retired else note("Restored {name}", name=row.name)
            decide(work, d.SiteRetired(record.ref(record.sites[record.at_of_id[row.id]]), retired), said)
        rebuild(work)


def declare_different(workspace: Workspace, slug: str, site_id: int, other_id: int) -> None:
    with workspace.editing(slug) as work:
        record = load_record(work)
        one, other = (record.sites[record.at_of_id[work.site(key).id]] for key in (site_id, other_id))
        said = note("Confirmed that {site} and {other} are different sites", site=one.name, other=other.name)
        decide(work, d.SitesDistinct(record.ref(one), record.ref(other)), said)
        rebuild(work)
