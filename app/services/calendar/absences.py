"""“We cannot go out”: days off or a closure, and new dates for the visits that are stranded. No draft is made."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import date

from sqlalchemy import func, select

from app.errors import Conflict, Forbidden, Refusal
from app.language import _, note
from app.planning.calendar.brief import Booking, Brief
from app.planning.calendar.itinerary import sites_by_stop
from app.planning.calendar.rebooking import LOOK_BACK, Rebooking, is_ruled_out, rebook, stranded_stays
from app.planning.programme import NO_SITE_RULES, Period, SiteRules
from app.services.calendar.diary import DAY, Diary
from app.services.calendar.loading import load_diaries
from app.services.calendar.publishing import promise
from app.services.plans.replanning import holidays_between
from app.services.plans.team_replanning import replan_teams
from app.services.registry.teams import TeamInfo, team_info
from app.services.rules.bulk_edits import Edit, Ticked, decide_for_sites, ticked_sites
from app.services.rules.rule_changes import set_team_rules
from app.services.rules.site_table import RuledSite
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import BookingRow, SiteRow, TeamRow
from app.store.plans import joined_by_habit


@dataclass(frozen=True)
class Absence:
    """Of a team or of some sites. Without a period, it stands for the conflicts that are already there."""

    team_id: int | None = None
    sites: Ticked = ()
    period: Period | None = None


@dataclass(frozen=True)
class StrandedVisit:
    team_id: int
    team: str
    site: str
    move: Rebooking


@dataclass(frozen=True)
class Proposal:
    team: TeamInfo | None
    sites: list[RuledSite]
    period: Period | None
    visits: list[StrandedVisit]

    @property
    def without_date(self) -> int:
        return sum(not visit.move.now for visit in self.visits)

    @property
    def stamp(self) -> str:
        seen = self.team and self.team.id, [site.id for site in self.sites], self.period, self.visits
        return hashlib.sha256(repr(seen).encode()).hexdigest()[:20]


def _held(diary: Diary) -> dict[Booking, list[BookingRow]]:
    """Merged sites may each have a row on one day."""
    held = defaultdict(list)
    for row in diary.rows:
        if (row.status == "published" or row.pinned) and diary.is_awaited(row):
            held[diary.booking(row)].append(row)
    return held


def _blocked(diary: Diary, brief: Brief) -> set[Booking]:
    rules, today = {target.id: target.rules for target in brief.targets}, diary.today
    return {
        booking
        for booking, rows in _held(diary).items()
        if booking.stop in rules
        and booking.day >= today - LOOK_BACK
        and is_ruled_out(
            booking.day, rules[booking.stop], brief.rules, brief.holidays, rows[0].pinned or booking.day < today
        )
    }


def _brief_with(diary: Diary, period: Period, stops: Collection[int] | None) -> Brief:
    """With these stops closed, or else the whole team off."""
    brief = diary.brief
    if stops is None:
        return replace(brief, rules=replace(brief.rules, days_off=(*brief.rules.days_off, period)))
    closed = (
        replace(target, rules=replace(target.rules, closed=(*target.rules.closed, period)))
        if target.id in stops
        else target
        for target in brief.targets
    )
    return replace(brief, targets=list(closed))


def _stranded(diary: Diary, period: Period | None, sites: Sequence[RuledSite]) -> list[StrandedVisit]:
    if not diary.plan:
        return []
    stops = {diary.stop_of.get(site.id, site.id) for site in sites} if sites else None
    brief = _brief_with(diary, period, stops) if period else diary.brief
    blocked = [
        booking
        for booking in _blocked(diary, brief)
        if (not period or booking.day in period) and (stops is None or booking.stop in stops)
    ]
    if not blocked:
        return []
    members, first = sites_by_stop(diary.plan), max(diary.today + DAY, diary.first_day)
    return [
        StrandedVisit(diary.team.id, diary.team.name, " + ".join(site.name for site in members[move.stop]), move)
        for move in rebook(brief, set(blocked), diary.today, first, diary.shown_until)
    ]


def _propose(
    work: UnitOfWork, absence: Absence, own_teams: Collection[int] | None, to_change: bool = False
) -> tuple[Proposal, list[Diary]]:
    if absence.team_id and own_teams is not None and absence.team_id not in own_teams:
        raise Forbidden(_("Your account does not allow this. An admin can change that."))
    team = team_info(work.team(absence.team_id)) if absence.team_id else None
    sites = ticked_sites(work, absence.sites, own_teams) if absence.sites and not team else []
    if not (team or sites) and (absence.period or absence.sites):
        raise Refusal(_("Tick at least one site."))
    wanted = {team.id} if team else {site.team_id for site in sites} or own_teams
    only = next(iter(wanted)) if wanted and len(wanted) == 1 and not own_teams else absence.team_id
    diaries = [d for d in load_diaries(work, only, date.min, to_change) if wanted is None or d.team.id in wanted]
    visits = [visit for diary in diaries for visit in _stranded(diary, absence.period, sites)]
    return Proposal(team, sites, absence.period, visits), diaries


def propose(workspace: Workspace, slug: str, absence: Absence, own_teams: Collection[int] | None = None) -> Proposal:
    """`own_teams` are a leader's; a manager has None."""
    with workspace.reading(slug) as work:
        return _propose(work, absence, own_teams)[0]


def _move(work: UnitOfWork, diary: Diary, visits: Sequence[StrandedVisit], cancel_the_rest: bool) -> None:
    held, until, is_announced = _held(diary), diary.team.published_until, False
    for visit in visits:
        move = visit.move
        if move.now:
            for was, now in zip(move.was, move.now, strict=True):
                for row in held[Booking(was, move.stop)]:
                    row.date, row.sequence, row.pinned_by_leader = now, row.sequence + 1, False
                    is_announced |= row.status == "draft" and now <= (until or date.min)
            work.record(
                note(
                    "Moved the visit to {site} from {old:date} to {new:date}",
                    site=visit.site,
                    old=move.was[0],
                    new=move.now[0],
                )
            )
        elif cancel_the_rest:
            for row in (row for was in move.was for row in held[Booking(was, move.stop)]):
                row.status, row.pinned, row.sequence = "cancelled", False, row.sequence + 1
            work.record(note("Cancelled the visit to {site} on {day:date}", site=visit.site, day=move.was[0]))
    if until and is_announced:
        promise(load_diaries(work, diary.team.id, to_change=True)[0], until)


def confirm(
    workspace: Workspace,
    slug: str,
    absence: Absence,
    stamp: str,
    cancel_the_rest: bool = False,
    own_teams: Collection[int] | None = None,
) -> Edit | None:
    """Gives the decisions about sites, if any. A leader's entry moves no visit."""
    if own_teams is not None and not absence.period:
        raise Forbidden(_("That date is already published. Only a manager can change it."))
    with workspace.editing(slug) as work:
        proposal, diaries = _propose(work, absence, own_teams, to_change=True)
        if proposal.stamp != stamp:
            raise Conflict(
                _("Something changed while you were reading this, so nothing was done. Read it again, then confirm.")
            )
        for diary in diaries if own_teams is None else ():
            _move(work, diary, [visit for visit in proposal.visits if visit.team_id == diary.team.id], cancel_the_rest)
        edit, period, team = None, proposal.period, proposal.team
        if period and team and period not in team.rules.days_off:
            set_team_rules(work, work.team(team.id), replace(team.rules, days_off=(*team.rules.days_off, period)))
        elif period and proposal.sites:
            edit = decide_for_sites(work, proposal.sites, "closed", period)
        replan_teams(work, {diary.team.id for diary in diaries} | ({team.id} if team else set()))
        return edit


def _teams_in_doubt(work: UnitOfWork, teams: Sequence[TeamRow]) -> set[int]:
    """From the rows alone, so that a programme without conflicts is spared the reading of its plan."""
    session, ours, by_id = work.session, SiteRow.programme_id == work.programme.id, {team.id: team for team in teams}
    rules_at: dict[int, list[SiteRules]] = defaultdict(lambda: [NO_SITE_RULES])
    ruled = select(SiteRow.id, SiteRow.rules).where(ours, SiteRow.present, SiteRow.rules != NO_SITE_RULES)
    own = dict(session.execute(ruled).all())
    joined = joined_by_habit(session, work.programme.id) if own else {}
    lead_of = {**joined, **{site: rules.served_with or joined.get(site, site) for site, rules in own.items()}}
    for site, rules in own.items():
        rules_at[lead_of[site]].append(rules)
    columns = BookingRow.team_id, BookingRow.date, BookingRow.pinned, SiteRow.id, SiteRow.same_as
    held = (BookingRow.status == "published") | BookingRow.pinned, BookingRow.date >= work.today - LOOK_BACK
    booked = select(*columns).join_from(BookingRow, SiteRow).where(BookingRow.team_id.in_(by_id), *held)
    rows = session.execute(booked).all()
    today = work.today
    holidays = holidays_between(work.programme.options, today, max(row.date for row in rows)) if rows else ()
    return {
        team
        for team, day, pinned, site, same_as in rows
        for rules in rules_at[lead_of.get(same_as or site, same_as or site)]
        if is_ruled_out(day, rules, by_id[team].rules, holidays, pinned or day < today)
    }


def stranded_by_team(work: UnitOfWork, teams: Sequence[TeamRow]) -> dict[str, int]:
    """How many visits each team has on a closed day or a day off, by its name."""
    if not (doubted := _teams_in_doubt(work, teams)):
        return {}
    diaries = load_diaries(work, min(doubted) if len(doubted) == 1 else None, date.min)
    counts = {
        diary.team.name: len(stranded_stays(diary.brief, _blocked(diary, diary.brief), diary.today))
        for diary in diaries
        if diary.team.id in doubted
    }
    return {team: count for team, count in counts.items() if count}


def at_retired_sites(work: UnitOfWork) -> dict[int, list[date]]:
    """By team, the days of its coming published and pinned visits to sites that are in no team's plan."""
    ours = SiteRow.programme_id == work.programme.id
    unplanned = select(SiteRow.id).where(ours, SiteRow.present, SiteRow.category.is_(None)).correlate(None)
    sites = select(SiteRow.id).where(ours, func.coalesce(SiteRow.same_as, SiteRow.id).in_(unplanned))
    query = select(BookingRow.team_id, BookingRow.date).where(BookingRow.site_id.in_(sites))
    held = (BookingRow.status == "published") | BookingRow.pinned, BookingRow.date >= work.today
    days = defaultdict(list)
    for team, day in work.session.execute(query.where(*held).distinct().order_by(BookingRow.date)):
        days[team].append(day)
    return dict(days)
