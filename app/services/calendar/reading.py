"""A team's calendar for a page, and any stretch of it for a download."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from app.errors import NotFound, Refusal
from app.language import Note, _
from app.names import fold
from app.planning.calendar.breaches import Breach, find_breaches, sum_up_overload
from app.planning.calendar.brief import Booking
from app.planning.calendar.itinerary import Outing, itinerary, on_trips
from app.planning.calendar.scheduler import schedule
from app.planning.travel.area import Area
from app.planning.units import add_months
from app.planning.workdays import last_day
from app.services.calendar.diary import DAY, Diary
from app.services.calendar.drafts import current_diaries
from app.services.geography import public_holidays
from app.services.plans.from_files import MOST_MONTHS, SPARE_MONTHS, fresh_brief, require_window
from app.services.plans.replanning import holidays_between
from app.services.registry.teams import TeamInfo, list_teams, team_info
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
    leaders_pins: frozenset[int] = frozenset()  # ids of outings
    overload: Note | None = None  # stands for the breaches that come of too few days
    other_breaches: list[Breach] = field(default_factory=list)
    has_history: bool = True
    market_days: Mapping[int, tuple[int, ...]] = field(default_factory=dict)  # by stop
    begins: date = date.min  # before it there is only what was pinned, published or cancelled
    area: Area | None = None  # of a team that has a base, or may sleep away


def breaches_of(diary: Diary) -> list[Breach]:
    return [breach for breach in find_breaches(diary.brief, diary.brief.previous) if breach.since <= diary.shown_until]


def team_calendar(workspace: Workspace, slug: str, team_id: int) -> TeamCalendar:
    [diary] = current_diaries(workspace, slug, team_id)
    return calendar_of(diary, min([diary.first_day, *(row.date for row in diary.rows[:1])]), diary.shown_until)


def calendar_of(diary: Diary, first: date, last: date) -> TeamCalendar:
    named = {**public_holidays(diary.options.country, range(first.year, last.year + 1)), **diary.options.extra_holidays}
    breaches = breaches_of(diary)
    overload, others = sum_up_overload(diary.plan.summary, breaches) if diary.plan else (None, breaches)
    return TeamCalendar(
        team=team_info(diary.team),
        first_day=first,
        draft_from=diary.start,
        last_day=last,
        outings=diary.outings_between(first, last),
        made=diary.made,
        visit_of=diary.matches.visit_of,
        unplanned=diary.matches.unplanned,
        breaches=breaches,
        redraft=diary.team.redraft,
        holidays={day: named[day] for day in holidays_between(diary.options, first.replace(day=1), last)},
        names=diary.names,
        stops=[(site.id, site.name) for site in diary.plan.sites if site.stop == site.id] if diary.plan else [],
        stamp=diary.seen,
        leaders_pins=frozenset(row.id for row in diary.rows if row.pinned_by_leader),
        overload=overload,
        other_breaches=others,
        has_history=not diary.plan or diary.plan.summary.has_history,
        begins=diary.first_day,
        market_days={target.id: target.rules.preferred_weekdays for target in diary.brief.targets},
        area=diary.area if diary.team.rules.base or diary.team.rules.trip_days > 1 else None,
    )


def usual_start(diary: Diary) -> date:
    """Of a download: this month, or when the calendar begins."""
    held = (row.date for row in diary.rows if row.pinned and row.date >= diary.today)
    return max(min([diary.first_day, *held]), diary.today.replace(day=1))


def _stretch(diary: Diary, start: date | None, months: int) -> list[Outing]:
    start = start or usual_start(diary)
    end, brief = last_day(start, months), diary.brief
    if start > add_months(diary.start, MOST_MONTHS):
        raise Refusal(_("A calendar cannot start more than {limit} months ahead.", limit=MOST_MONTHS))
    stored, known = diary.outings_between(start, end), [*brief.fixed, *brief.previous]
    unstored: list[Booking] = []
    if diary.plan and start < diary.first_day and not any(row.status != "draft" or row.pinned for row in diary.rows):
        # Nobody has been promised anything, so give the calendar as it would be had it begun then.
        holidays = holidays_between(diary.options, start.replace(day=1), add_months(end, 15))
        stored, known, unstored = ([], [], schedule(fresh_brief(diary.plan, diary.basis, start, months, holidays)))
    elif diary.plan and end > brief.end:
        last = add_months(end, SPARE_MONTHS)
        holidays = holidays_between(diary.options, brief.end, last)
        unstored = schedule(
            replace(brief, start=brief.end + DAY, end=last, holidays=holidays, fixed=known, previous=())
        )
    if diary.plan and unstored:
        planned = itinerary(diary.plan, brief.curve, [*known, *unstored])
        stored = stored + [replace(planned[b], uid=diary.uid_for(b)) for b in unstored]
        stored = on_trips(stored, diary.area.trips([*(diary.standing if known else ()), *unstored]))
    return [outing for outing in stored if start <= outing.day <= end]


def team_named(workspace: Workspace, slug: str, name: str) -> int:
    for team in list_teams(workspace, slug):
        if fold(team.name) == fold(name):
            return team.id
    raise NotFound(_("There is no such team in this programme."))


def calendar_between(
    workspace: Workspace, slug: str, team_ids: list[int] | None, start: date | None, months: int
) -> list[tuple[str, list[Outing]]]:
    """Each team's name and outings. By default from this month, or from when the calendar begins.

    A team that waits in a pilot has none to hand out.
    """
    require_window(start, months)
    diaries = [
        diary for team in ([None] if team_ids is None else team_ids) for diary in current_diaries(workspace, slug, team)
    ]
    found = [(diary.team.name, _stretch(diary, start, months)) for diary in diaries if not diary.waits]
    return [(name, outings) for name, outings in found if outings] or found[:1]


@dataclass(frozen=True)
class SharedMonth:
    first: date
    previous: date | None
    next: date | None
    teams: list[TeamInfo]
    days: list[tuple[date, list[list[Outing]]]]  # each team's outings, on every day that has any

    @property
    def categories(self) -> list[float]:
        return sorted({o.category for _day, cells in self.days for cell in cells for o in cell if o.category})


def shown_month(asked: date, first_day: date, last_day: date) -> tuple[date, date | None, date | None]:
    """The nearest month that the calendar has, and those before and after it if it has them."""
    month = min(max(asked, first_day), last_day).replace(day=1)
    after = add_months(month, 1)
    return month, add_months(month, -1) if month > first_day else None, after if after <= last_day else None


def month_of_all_teams(workspace: Workspace, slug: str, asked: date) -> SharedMonth | None:
    with workspace.reading(slug) as work:
        begins = max((team.calendar_start or date.min for team in work.teams()), default=date.min)
    until = last_day(max(asked, begins).replace(day=1), 1) + 14 * DAY  # to the end of a stay
    diaries = [d for d in current_diaries(workspace, slug, None, until) if (d.plan or d.rows) and not d.waits]
    if not diaries:
        return None
    first = min(day for diary in diaries for day in (diary.first_day, *(row.date for row in diary.rows[:1])))
    month, *around = shown_month(asked, first, max(diary.shown_until for diary in diaries))
    days: dict[date, list[list[Outing]]] = defaultdict(lambda: [[] for _diary in diaries])
    for column, diary in enumerate(diaries):
        for outing in diary.outings_between(month, last_day(month, 1), with_trips=diary.team.rules.trip_days > 1):
            if outing.status != "cancelled":
                days[outing.day][column].append(outing)
    return SharedMonth(month, around[0], around[1], [team_info(diary.team) for diary in diaries], sorted(days.items()))
