"""Making proposed moves between teams, and taking them back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from app.errors import Refusal
from app.language import Note, _
from app.planning.results import Plan
from app.planning.travel.regrouping import Regrouping
from app.records.decisions import SiteMoved
from app.services.registry.deciding import standing
from app.services.rollout.waiting_teams import waiting_teams
from app.services.rules import bulk_edits
from app.services.rules.bulk_edits import Edit
from app.services.rules.site_table import ruled_sites
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store.models import DecisionRow, SiteRow
from app.store.plans import load_plan


class Ticked(NamedTuple):
    """A move as its user saw it."""

    stop: int
    giver: int
    taker: int


class LeavesShort(Refusal):
    can_insist = True


def _require_as_seen(plan: Plan, ticked: Collection[Ticked]) -> None:
    teams, stops = {team.summary.id for team in plan.teams}, {move.stop for move in ticked}
    sites = [(site, team.summary.id) for team in plan.teams for site in team.sites if site.stop in stops]
    now = {(site.stop, team, site.rules.locked) for site, team in sites}
    require_unchanged(now, {(move.stop, move.giver, False) for move in ticked})
    require_unchanged({move.taker for move in ticked} - teams, set())
    if len(stops) < len(set(ticked)) or any(move.giver == move.taker for move in ticked):
        raise Refusal(_("The request is not as expected."))


def _require_enough_days(plan: Plan, moved: dict[int, int]) -> None:
    regrouping = Regrouping(plan)
    causes = [
        _(
            "{team} would lack {days: day|days} a month, and sites would wait up to {wait: day|days}.",
            team=regrouping.teams[team].summary.name,
            days=max(round(solved.days_missing, 1), 0.1),
            wait=solved.longest_wait,
        )
        for team in regrouping.left_short(moved)
        for solved in [regrouping.solved(team, moved)]
    ]
    if causes:
        raise LeavesShort(_("These moves alone would leave a team short of days, so none was made."), causes)


def make_moves(workspace: Workspace, slug: str, ticked: Collection[Ticked], anyway: bool = False) -> Edit:
    """A decision for each site, and all of them or none."""
    if not ticked:
        raise Refusal(_("Tick at least one site."))
    with workspace.editing(slug) as work:
        plan, moved = load_plan(work.session, work.programme.id), {move.stop: move.taker for move in ticked}
        _require_as_seen(plan, ticked)
        require_unchanged(
            {team for move in ticked for team in (move.giver, move.taker)} & {*waiting_teams(work)}, set()
        )
        if not anyway:
            _require_enough_days(plan, moved)
        takers = {site.id: moved[site.stop] for team in plan.teams for site in team.sites if site.stop in moved}
        rows = bulk_edits.move_sites(work, ruled_sites(work, list(takers)), takers)
        return Edit(min(row.id for row in rows), max(row.id for row in rows))


def lock_site(workspace: Workspace, slug: str, site_id: int) -> None:
    with workspace.editing(slug) as work:
        bulk_edits.decide_for_sites(work, bulk_edits.ticked_sites(work, [site_id], None), "locked", True)


@dataclass(frozen=True)
class MoveMade:
    id: int  # of its decision
    said: Note
    by: str
    at: datetime | None


def _standing_moves(work: UnitOfWork) -> list[DecisionRow]:
    """A site's earlier moves come into view as its later ones are taken back."""
    present = DecisionRow.site_id.in_(select(SiteRow.id).where(SiteRow.present))
    rows = work.session.scalars(standing(work).where(DecisionRow.state == "stands", present))
    return [row for row in rows if isinstance(row.what, SiteMoved)]


def moves_made(workspace: Workspace, slug: str) -> list[MoveMade]:
    """Newest first, from whichever page they were made."""
    with workspace.reading(slug) as work:
        return [MoveMade(row.id, row.said, row.by, row.at) for row in reversed(_standing_moves(work))]


def take_back_moves(workspace: Workspace, slug: str, decisions: Sequence[int]) -> None:
    if not decisions:
        raise Refusal(_("Tick at least one site."))
    with workspace.editing(slug) as work:
        rows = [row for row in _standing_moves(work) if row.id in decisions]
        require_unchanged(len(rows), len(set(decisions)))
        bulk_edits.take_back_all(work, rows)
