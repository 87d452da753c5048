"""A team's name and working days."""

from dataclasses import dataclass
from datetime import date

from app.errors import Refusal
from app.language import _, note
from app.names import fold
from app.planning.programme import TeamRules
from app.records.decisions import SiteMoved, TeamRenamed, TeamRetired, TeamsMerged
from app.services.plans.team_replanning import replan_teams
from app.services.registry.deciding import decide, require_none_since
from app.services.registry.rebuilding import load_record, rebuild
from app.services.rules.rule_changes import set_team_rules
from app.services.workspace import Workspace, require_unchanged, required_name
from app.store.models import DecisionRow, TeamRow


@dataclass(frozen=True)
class TeamInfo:
    id: int
    name: str
    retired: bool
    rules: TeamRules
    version: int
    known_until: date | None
    calendar_start: date | None
    published_until: date | None
    has_feed: bool


def team_info(team: TeamRow) -> TeamInfo:
    return TeamInfo(
        team.id,
        team.name,
        team.retired,
        team.rules,
        team.version,
        team.known_until,
        team.calendar_start,
        team.published_until,
        bool(team.feed_hash),
    )


def find_team(workspace: Workspace, slug: str, team_id: int) -> TeamInfo:
    with workspace.reading(slug) as work:
        return team_info(work.team(team_id))


def list_teams(workspace: Workspace, slug: str) -> list[TeamInfo]:
    with workspace.reading(slug) as work:
        return [team_info(team) for team in work.teams()]


def change_team_rules(workspace: Workspace, slug: str, team_id: int, version: int, rules: TeamRules) -> None:
    with workspace.editing(slug) as work:
        team = work.team(team_id)
        require_unchanged(team.version, version)
        if rules != team.rules:
            work.programme.version += rules.days != team.rules.days
            set_team_rules(work, team, rules)
            replan_teams(work, [team.id])


def rename_team(workspace: Workspace, slug: str, team_id: int, version: int, name: str) -> None:
    """Files may go on using either name."""
    with workspace.editing(slug) as work:
        team, name = work.team(team_id), required_name(name)
        require_unchanged(team.version, version)
        if name == team.name:
            return
        record = load_record(work)
        meant = record.keys.final(record.keys.own(name))
        if any(
            meant == key or fold(other.name) == fold(name) for key, other in record.teams.items() if key != team.key
        ):
            raise Refusal(
                _("Another team has, or had, the name {name}. If it is the same team, merge the two.", name=name)
            )
        said = note("Renamed {old} to {new}", old=team.name, new=name)
        decide(work, TeamRenamed(team.key, name, record.teams[team.key].given_names, team.name), said)
        rebuild(work)


def retire_team(workspace: Workspace, slug: str, team_id: int, retired: bool, seen: int | None = None) -> None:
    """`seen` is the newest decision that the user could know of."""
    with workspace.editing(slug) as work:
        team = work.team(team_id)
        require_none_since(work, seen, (TeamsMerged, SiteMoved), DecisionRow.team_id == team.id)
        if team.retired != retired:
            said = note("Retired {name}", name=team.name) if retired else note("Restored {name}", name=team.name)
            decide(work, TeamRetired(team.key, retired), said)
            rebuild(work)
