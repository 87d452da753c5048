"""What each team should pack for a month of its calendar."""

from collections.abc import Sequence
from datetime import date

from sqlalchemy import select

from app.planning.calendar.itinerary import Outing
from app.planning.packing.forecast import Forecast, forecast_for
from app.planning.packing.lists import Packing, team_list
from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.calendar.diary import DAY, Diary
from app.services.calendar.drafts import current_diaries
from app.services.calendar.reading import shown_month
from app.services.remembered import Remembered
from app.services.rollout.waiting_teams import require_not_waiting, waiting_teams
from app.services.workspace import UnitOfWork, Workspace
from app.store.frames import load_visits
from app.store.models import PlanRow, VisitRow

_forecasts = Remembered[Forecast | None]()


def _has_methods(work: UnitOfWork) -> bool:
    query = select(VisitRow.date).where(VisitRow.programme_id == work.programme.id, VisitRow.methods.is_not(None))
    return work.session.scalar(query.limit(1)) is not None


def records_methods(workspace: Workspace, slug: str) -> bool:
    with workspace.reading(slug) as work:
        return _has_methods(work)


def _forecast(work: UnitOfWork, month: date, season: tuple[float, ...]) -> Forecast | None:
    """Kept for as long as the visits stay the same, since every team's list needs all of them."""
    stamps = select(PlanRow.fit_stamp, PlanRow.visit_digests).where(PlanRow.programme_id == work.programme.id)
    key = work.programme.salt, repr(tuple(work.session.execute(stamps).one())), month, season
    return _forecasts.get(key, lambda: forecast_for(load_visits(work.session, work.programme.id), month, season))


def _to_come(diary: Diary, first: date, last: date) -> list[Outing]:
    awaited = {row.id for row in diary.rows if first <= row.date <= last and diary.is_awaited(row)}
    return [outing for outing in diary.outings_between(first, last, with_trips=False) if outing.id in awaited]


def _or_next_month(month: date | None, today: date) -> date:
    return month or add_months(today.replace(day=1), 1)


def packing_from(work: UnitOfWork, diaries: Sequence[Diary], asked: date | None = None) -> Packing | None:
    """For those teams that do not wait in a pilot. None where the visits record nothing to pack.

    It is for the calendar's month nearest to the one asked for, by default the next, and never for days gone by.
    """
    if not diaries or not _has_methods(work):
        return None
    today, end = work.today, max(diary.shown_until for diary in diaries)
    first = min(day for diary in diaries for day in (diary.first_day, *(row.date for row in diary.rows[:1])))
    month, previous, following = shown_month(_or_next_month(asked, today), max(first, today), end)
    if not (forecast := _forecast(work, month, diaries[0].basis.model.demand.season)):
        return None
    since, last = max(month, today), last_day(month, 1)
    lists = [
        team_list(forecast, diary.team.id, diary.team.name, outings)
        for diary in diaries
        if not diary.waits and (outings := _to_come(diary, since, last))
    ]
    waiting = tuple(diary.team.name for diary in diaries if diary.waits)
    return Packing(month, since, previous, following, tuple(lists), waiting, forecast.supplies, forecast.grounds)


def packing_for(workspace: Workspace, slug: str, asked: date | None, team_id: int | None = None) -> Packing | None:
    """Of one team or of all. Only so much of their calendars is loaded as that month needs."""
    with workspace.reading(slug) as work:
        require_not_waiting(waiting_teams(work), [team_id] if team_id else None)
        teams, today = [work.team(team_id)] if team_id else work.teams(), work.today
        if not teams or not _has_methods(work):
            return None
    begins = max(_or_next_month(team.calendar_start, today) for team in teams)
    until = last_day(max(_or_next_month(asked, today), begins, today).replace(day=1), 1) + 14 * DAY  # to a stay's end
    diaries = current_diaries(workspace, slug, team_id, until)
    with workspace.reading(slug) as work:
        return packing_from(work, diaries, asked)
