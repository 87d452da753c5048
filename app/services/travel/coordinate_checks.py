"""Coordinates that look wrong or are missing, and mending them."""

from collections import defaultdict
from dataclasses import dataclass, replace

from sqlalchemy import select

from app.language import Note, note
from app.names import natural
from app.planning.programme import Position
from app.planning.travel.cautions import swap_cautions
from app.planning.travel.coordinates import Doubt, find_doubts, swapped
from app.records.decisions import SitePlaced
from app.services.plans.planner_input import position_of
from app.services.plans.team_replanning import replan_teams
from app.services.registry.deciding import decide
from app.services.registry.rebuilding import load_record, rebuild
from app.services.remembered import Remembered
from app.services.rules.rule_changes import set_team_rules
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store.models import SiteRow
from app.store.plans import fit_stamp, plan_summary, team_summaries


@dataclass(frozen=True)
class Place:
    team_id: int
    team: str
    site_id: int | None  # None: the team's base
    name: str
    doubt: Doubt | None = None


@dataclass(frozen=True)
class CoordinateChecks:
    any_given: bool
    doubted: list[Place]
    missing: list[Place]
    swapped_teams: list[str]  # most of whose sites lie in the country only if swapped
    cautions: list[Note]


_checked = Remembered[CoordinateChecks]()


def _checks(work: UnitOfWork) -> CoordinateChecks:
    query = select(SiteRow.id, SiteRow.name, SiteRow.team_id, SiteRow.latitude, SiteRow.longitude)
    planned = SiteRow.programme_id == work.programme.id, SiteRow.present, SiteRow.category.is_not(None)
    names, positions = {}, defaultdict[int, dict[int, Position | None]](dict)
    for site, name, team_id, north, east in work.session.execute(query.where(*planned)):
        names[site], positions[team_id][site] = name, position_of(north, east)
    doubted, missing, swapped_teams, any_given = [], [], [], False
    apart = plan_summary(work.session, work.programme.id).swapped_teams
    near = {team.id: team.belongs_near for team in team_summaries(work.session, work.programme.id)} if apart else {}
    for team in (team for team in work.teams() if not team.retired):
        own = sorted(positions[team.id].items(), key=lambda pair: natural(names[pair[0]]))
        given = {site: position for site, position in own if position}
        doubts, of_base = find_doubts(given, team.rules, work.programme.options.country, near.get(team.id))
        doubted += [Place(team.id, team.name, None, team.name, of_base)] if of_base else []
        doubted += [Place(team.id, team.name, site, names[site], doubts[site]) for site in given if site in doubts]
        missing += [Place(team.id, team.name, site, names[site]) for site, position in own if not position]
        if sum(doubt.is_abroad for doubt in doubts.values()) > max(len(given) / 2, 1):
            swapped_teams.append(team.name)
        any_given |= bool(given or of_base)
    return CoordinateChecks(any_given, doubted, missing if any_given else [], swapped_teams, swap_cautions(apart))


def check_coordinates(workspace: Workspace, slug: str) -> CoordinateChecks:
    with workspace.reading(slug) as work:
        teams = tuple((team.id, team.name, team.retired, team.rules) for team in work.teams())
        key = fit_stamp(work.session, work.programme.id), work.programme.options.country, repr(teams)
        return _checked.get(key, lambda: _checks(work))


def settle(workspace: Workspace, slug: str, team_id: int, site_id: int | None, seen: Position, swap: bool) -> None:
    """Swap the coordinates of a site or of the team's base, or else confirm them as they are."""
    with workspace.editing(slug) as work:
        team, site = work.team(team_id), work.site(site_id) if site_id else None
        now = (site.team_id, position_of(site.latitude, site.longitude)) if site else (team.id, team.rules.base)
        require_unchanged(now, (team_id, seen))
        if swap:
            require_unchanged(bool(swapped(seen)), True)
        if site and swap:
            record = load_record(work)
            placed = SitePlaced(record.ref(record.sites[record.at_of_id[site.id]]), swapped(seen))
            decide(work, placed, note("Changed the coordinates of {site}", site=site.name))
            rebuild(work)
        elif swap:
            set_team_rules(work, team, replace(team.rules, base=swapped(seen)))
            replan_teams(work, [team.id])
        elif seen not in team.rules.confirmed:
            said = note("Confirmed the coordinates of {name}", name=(site or team).name)
            set_team_rules(work, team, replace(team.rules, confirmed=(*team.rules.confirmed, seen)), said)
            replan_teams(work, [team.id])
