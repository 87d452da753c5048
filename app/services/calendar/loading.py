"""Read the diaries of one team or of all, in the same few queries."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, make_dataclass
from datetime import date
from itertools import starmap
from typing import Any

from sqlalchemy import Integer, String, cast, func, select
from sqlalchemy.orm import Session

from app.planning.calendar.adherence import MOVED_WITHIN
from app.planning.calendar.brief import Booking
from app.planning.programme import Period, Position
from app.services.calendar.diary import DAY, Diary
from app.services.workspace import UnitOfWork
from app.store.models import BookingRow, ReportRow, SiteRow, TeamRow, VisitRow
from app.store.plans import load_plan
from app.store.reports import IS_CALLED_OFF, IS_MISSED, STANDS

_PlainRow: Any = make_dataclass("_PlainRow", BookingRow.__table__.columns.keys(), slots=True)


@dataclass(frozen=True)
class _Sites:
    """Filled in as bookings and visits name sites that the plan does not."""

    stop_of: dict[int, int]
    names: dict[int, str]
    positions: dict[int, Position]
    serving: dict[int, str]


def _bookings(
    session: Session, teams: Sequence[int], drafts_until: date, to_change: bool, within: Period | None
) -> Mapping[int, list[BookingRow]]:
    wanted = (
        BookingRow.team_id.in_(teams),
        ((BookingRow.status != "draft") | BookingRow.pinned | (BookingRow.date <= drafts_until)),
        *([BookingRow.date.between(within.first, within.last)] if within else []),
    )
    query, rows = select(BookingRow).where(*wanted).order_by(BookingRow.date, BookingRow.id), defaultdict(list)
    # Plain rows have the same fields and load several times faster, but a change to them is not stored.
    for row in session.scalars(query) if to_change else starmap(_PlainRow, session.connection().execute(query).all()):
        rows[row.team_id].append(row)
    return rows


def _look_up(session: Session, sites: _Sites, booked: set[tuple[int, int]]) -> None:
    """The sites that are in the calendar of a team, but not in its plan. Each comes with that team."""
    in_plan = SiteRow.present & ~SiteRow.retired & ~TeamRow.retired
    columns = SiteRow.id, SiteRow.name, SiteRow.same_as, SiteRow.latitude, SiteRow.longitude, TeamRow.id, TeamRow.name
    places = select(*columns, in_plan).join(TeamRow).where(SiteRow.id.in_({site for site, _team in booked}))
    homes = {}
    for site, name, same_as, north, east, team, team_name, is_planned in session.connection().execute(places):
        sites.names[site] = name
        if north is not None and east is not None:
            sites.positions[site] = north, east
        if is_planned:
            homes[site] = team, team_name
        if same_as:
            sites.stop_of[site] = sites.stop_of.get(same_as, same_as)
            sites.names.setdefault(sites.stop_of[site], name)
    sites.serving.update({site: homes[site][1] for site, team in booked if site in homes and homes[site][0] != team})


def _filed_under_another(work: UnitOfWork, since: date) -> Mapping[tuple[int, date], int]:
    """By site and day, the team that reported a visit which the files give to another, as after a move."""
    site = func.coalesce(SiteRow.same_as, SiteRow.id)
    own = VisitRow.programme_id == ReportRow.programme_id, VisitRow.team_id == ReportRow.team_id
    has_it = select(VisitRow.date).where(*own, VisitRow.site_id == site, VisitRow.date == ReportRow.filed_on).exists()
    query = select(site, ReportRow.filed_on, ReportRow.team_id).join_from(ReportRow, SiteRow)
    query = query.where(ReportRow.programme_id == work.programme.id, STANDS, ReportRow.standing == "filed")
    query = query.where(ReportRow.filed_on >= since, ~has_it).order_by(ReportRow.id)
    return {(at, day): team for at, day, team in work.session.execute(query) if day}


def _visits_made(
    work: UnitOfWork, teams: Sequence[int], sites: _Sites, since: date
) -> Mapping[int, dict[Booking, int]]:
    """A visit answers the calendar of the team that reported it, whichever team a file names."""
    reported_by = _filed_under_another(work, since)
    ours = VisitRow.team_id.in_(teams) | VisitRow.site_id.in_({site for site, _day in reported_by})
    query = select(VisitRow.team_id, VisitRow.site_id, SiteRow.name, VisitRow.date, VisitRow.clients)
    query = query.join(SiteRow, SiteRow.id == VisitRow.site_id).where(
        VisitRow.programme_id == work.programme.id, VisitRow.date >= since, ours
    )
    made: dict[int, dict[Booking, int]] = defaultdict(dict)
    for filed_under, site, name, day, clients in work.session.execute(query):
        team = reported_by.get((site, day), filed_under)
        booking = Booking(day, sites.stop_of.get(site, site))
        made[team][booking] = made[team].get(booking, 0) + clients
        sites.names[site] = name
    return made


def _called_off(session: Session, teams: Sequence[int], sites: _Sites) -> Mapping[int, set[Booking]]:
    query = select(ReportRow.team_id, func.coalesce(SiteRow.same_as, SiteRow.id), ReportRow.date)
    query = query.join_from(ReportRow, SiteRow).where(ReportRow.team_id.in_(teams), IS_MISSED)
    missed: dict[int, set[Booking]] = defaultdict(set)
    for team, site, day in session.execute(query):
        missed[team].add(Booking(day, sites.stop_of.get(site, site)))
    return missed


def _inherited(work: UnitOfWork, teams: Sequence[int], sites: _Sites) -> Mapping[int, dict[int, date]]:
    """A site that changed teams still gets the visits that its old team announced."""
    awaited = BookingRow.status == "published", BookingRow.date > func.coalesce(TeamRow.known_until, date.min)
    query = select(SiteRow.team_id, SiteRow.id, BookingRow.date).select_from(BookingRow)
    query = query.join(SiteRow, SiteRow.id == BookingRow.site_id).join(TeamRow, TeamRow.id == BookingRow.team_id)
    query = query.where(SiteRow.team_id.in_(teams), SiteRow.team_id != BookingRow.team_id, SiteRow.present, *awaited)
    query = query.where(~IS_CALLED_OFF)
    if len(teams) > 1:  # all of them, whose bookings are found faster by team than site by site
        query = query.where(TeamRow.programme_id == work.programme.id)
    last: dict[int, dict[int, date]] = defaultdict(dict)
    for team, site, day in work.session.execute(query.order_by(BookingRow.date)):
        last[team][sites.stop_of.get(site, site)] = day
    return last


def booked_dates(work: UnitOfWork) -> Mapping[int, list[str]]:
    """By team, a line for each booking, for `Diary.seen_with`. That is several times faster than loading them."""
    parts = BookingRow.date, BookingRow.site_id, BookingRow.status, cast(BookingRow.pinned, Integer)
    day, site, status, pinned = (cast(part, String) for part in parts)
    lines = func.aggregate_strings(day + " " + site + " " + status + " " + pinned, ",")
    teams = select(TeamRow.id).where(TeamRow.programme_id == work.programme.id)
    query = select(BookingRow.team_id, lines).where(BookingRow.team_id.in_(teams)).group_by(BookingRow.team_id)
    return {team: own.split(",") for team, own in work.session.execute(query)}


def load_diaries(
    work: UnitOfWork,
    team_id: int | None = None,
    drafts_until: date = date.max,
    to_change: bool = False,
    within: Period | None = None,
) -> list[Diary]:
    """Loose drafts after `drafts_until` are left out. The stamp does not depend on them, but the brief does.

    With only the bookings `within` a period, a diary can tell which of those were kept, and nothing else.
    """
    session, programme = work.session, work.programme
    session.flush()
    teams = [work.team(team_id)] if team_id else work.teams()
    ids, plan = [team.id for team in teams], load_plan(session, programme.id, team_id)
    team_plans = {team.summary.id: team for team in plan.teams}
    planned = [site for team in plan.teams for site in team.sites]
    sites = _Sites({site.id: site.stop for site in planned if site.stop != site.id}, {}, {}, {})
    rows = _bookings(session, ids, drafts_until, to_change, within)
    booked = {(row.site_id, team) for team, own in rows.items() for row in own}
    _look_up(session, sites, booked - {(site.id, site.team) for site in planned})
    first = min((row.date for own in rows.values() for row in own if row.status == "published"), default=date.max)
    made = _visits_made(work, ids, sites, first - MOVED_WITHIN * DAY)
    inherited = {} if within else _inherited(work, ids, sites)
    called_off = _called_off(session, ids, sites)
    sites.names.update({site.id: site.name for site in planned})
    return [
        Diary(
            team=team,
            plan=team_plans.get(team.id),
            basis=plan.summary.basis,
            options=programme.options,
            salt=programme.salt,
            today=work.today,
            rows=rows[team.id],
            stop_of=sites.stop_of,
            names=sites.names,
            made=made[team.id],
            inherited=inherited.get(team.id, {}),
            called_off=frozenset(called_off[team.id]),
            waits=team.key in programme.rollout.waiting(work.today),
            positions=sites.positions,
            serving=sites.serving,
        )
        for team in teams
    ]
