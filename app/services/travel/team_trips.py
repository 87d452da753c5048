"""One team's base and trips: as they are, as they could be, and changing them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from app.errors import Refusal
from app.language import Note, _
from app.planning.programme import Position
from app.planning.results import TeamPlan
from app.planning.travel.area import Area
from app.planning.travel.cautions import travel_cautions
from app.planning.travel.what_if import TripYear, trip_year, with_trip_days
from app.services.calendar.drafts import current_diaries
from app.services.plans.plan_reports import read_plan
from app.services.plans.planner_input import position_of
from app.services.registry.teams import TeamInfo, change_team_rules, find_team
from app.services.workspace import Workspace


@dataclass(frozen=True)
class TeamTravel:
    team: TeamInfo
    plan: TeamPlan | None
    area: Area
    cautions: list[Note]
    now: TripYear | None = None  # None without a base and sites that can be believed
    imagined: TripYear | None = None


def team_travel(workspace: Workspace, slug: str, team_id: int, trip_days: int | None = None) -> TeamTravel:
    """With `trip_days`, the calendar is planned once more as a what-if, and nothing of that is stored."""
    team, stored = find_team(workspace, slug, team_id), read_plan(workspace, slug, team_id)
    plan = next(iter(stored.teams), None)
    asked = team.rules if trip_days is None else replace(team.rules, trip_days=trip_days)
    area = Area.of(plan) if plan else Area.around(team.rules, ())
    names = {site.id: site.name for site in plan.sites} if plan else {}
    found = TeamTravel(team, plan, area, travel_cautions(team.name, replace(area, rules=asked), names))
    if not (plan and area.base and area.stops):
        return found
    [diary] = current_diaries(workspace, slug, team_id)
    demand = diary.basis.model.demand
    now = trip_year(plan, diary.brief, diary.brief.previous, demand)
    imagined = with_trip_days(plan, diary.brief, asked.trip_days, demand) if asked != team.rules else None
    return replace(found, now=now, imagined=imagined)


def position_of_site(workspace: Workspace, slug: str, site_id: int) -> Position:
    with workspace.reading(slug) as work:
        site = work.site(site_id)
        if position := position_of(site.latitude, site.longitude):
            return position
        raise Refusal(_("{site} has no coordinates.", site=site.name))


def change_trips(workspace: Workspace, slug: str, team_id: int, version: int, changes: Mapping[str, Any]) -> None:
    """`changes` are fields of the team's rules. The others stay."""
    rules = replace(find_team(workspace, slug, team_id).rules, **changes)
    if "base" in changes and rules.base and not any(rules.base):
        raise Refusal(_("0, 0 is in the ocean. Leave both empty if the base is not known."))
    change_team_rules(workspace, slug, team_id, version, rules)
