"""A team's calendar for a page, and any stretch of it for a download."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

from app.errors import NotFound, Refusal
from app.language import _
from app.names import fold
from app.planning.calendar.breaches import Breach, find_breaches
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import Outing, itinerary
from app.planning.calendar.scheduler import schedule
from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.calendar.diary import DAY, Diary, event_uid
from app.services.calendar.drafts import current_diary
from app.services.direct import MOST_MONTHS, SPARE_MONTHS, fresh_brief, require_window
from app.services.places import public_holidays
from app.services.replanning import holidays_between
from app.services.teams import TeamInfo, list_teams, team_info
from app.services.workspace import Workspace
from app.store.documents import Redraft


@dataclass(frozen=True)
class TeamCalendar:
    team: TeamInfo
    first_day: date
    draft_from: date
    last_day: date
    outings: list[Outing]
    made: Mapping[Booking, int]
    visit_of: Mapping[Booking, Booking]
    unplanned: tuple[Booking, ...]
    breaches: list[Breach]
    redraft: Redraft | None
    holidays: Mapping[date, str]
    names: Mapping[int, str]
    stops: list[tuple[int, str]]
    stamp: str


def breaches_of(diary: Diary) -> list[Breach]:
    return [breach for breach in find_breaches(diary.brief, diary.brief.previous) if breach.since <= diary.shown_until]


def team_calendar(workspace: Workspace, slug: str, team_id: int) -> TeamCalendar:
    diary = current_diary(workspace, slug, team_id)
    first, last = min([diary.first_day, *(row.date for row in diary.rows[:1])]), diary.shown_until
    named = {
        **public_holidays(diary.options.country, range(first.year, last.year + 1)),
        **diary.options.extra_holidays,
    }
    return TeamCalendar(
        team=team_info(diary.team),
        first_day=first,
        draft_from=diary.start,
        last_day=last,
        outings=[outing for outing in diary.outings if outing.day <= last],
        made=diary.made,
        visit_of=diary.matches.visit_of,
        unplanned=diary.matches.unplanned,
        breaches=breaches_of(diary),
        redraft=diary.team.redraft,
        holidays={day: named[day] for day in holidays_between(diary.options, first.replace(day=1), last)},
        names=diary.names,
        stops=[(site.id, site.name) for site in diary.plan.sites if site.stop == site.id] if diary.plan else [],
        stamp=diary.stamp,
    )


def _stretch(diary: Diary, start: date | None, months: int) -> list[Outing]:
    start = start or max(diary.first_day, diary.today.replace(day=1))
    end, brief = last_day(start, months), diary.brief
    if start > add_months(diary.start, MOST_MONTHS):
        raise Refusal(_("A calendar cannot start more than {limit} months ahead.", limit=MOST_MONTHS))
    stored, known = diary.outings, [*brief.fixed, *brief.previous]
    unstored: list[Booking] = []
    if diary.plan and start < diary.first_day and not any(row.status != "draft" or row.pinned for row in diary.rows):
        # Nobody has been promised anything, so give the calendar as it would be had it begun then.
        holidays = holidays_between(diary.options, start.replace(day=1), add_months(end, 15))
        stored, known, unstored = (
            [],
            [],
            schedule(fresh_brief(diary.plan, diary.basis, start, months, holidays)),
        )
    elif diary.plan and end > brief.end:
        last = add_months(end, SPARE_MONTHS)
        holidays = holidays_between(diary.options, brief.end, last)
        unstored = schedule(
            replace(brief, start=brief.end + DAY, end=last, holidays=holidays, fixed=known, previous=())
        )
    if diary.plan and unstored:
        planned = itinerary(diary.plan, brief.curve, [*known, *unstored])
        stored = stored + [replace(planned[b], uid=event_uid(diary.salt, diary.team.id, b, -1)) for b in unstored]
    return [outing for outing in stored if start <= outing.day <= end]


def team_named(workspace: Workspace, slug: str, name: str) -> int:
    for team in list_teams(workspace, slug):
        if fold(team.name) == fold(name):
            return team.id
    raise NotFound(_("There is no such team in this programme."))


def calendar_between(
    workspace: Workspace, slug: str, team_ids: list[int] | None, start: date | None, months: int
) -> list[tuple[str, list[Outing]]]:
    """Each team's name and outings. By default from this month, or from when the calendar begins."""
    require_window(start, months)
    teams = [team for team in list_teams(workspace, slug) if team_ids is None or team.id in team_ids]
    found = [(team.name, _stretch(current_diary(workspace, slug, team.id), start, months)) for team in teams]
    return [(name, outings) for name, outings in found if outings] or found[:1]
