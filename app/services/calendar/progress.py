"""Whether the published calendars were kept, and whether the promised clients came."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

from sqlalchemy import func, select

from app.planning.calendar.adherence import MOVED_WITHIN
from app.planning.programme import Period
from app.planning.results import Range
from app.planning.verdict.findings import Finding, Verdict
from app.planning.workdays import last_day
from app.services.calendar.diary import Diary
from app.services.calendar.loading import load_diaries
from app.services.registry.teams import TeamInfo, team_info
from app.services.remembered import Remembered
from app.services.workspace import UnitOfWork, Workspace
from app.store import plans
from app.store.models import BookingRow, ReportRow, TeamRow
from app.store.reports import IS_MISSED


@dataclass(frozen=True)
class _Day:
    """A published visit that an upload has reported on, or a visit that was not planned."""

    day: date
    result: str
    expected: float | None  # None: nothing was promised
    clients: int | None


@dataclass(frozen=True)
class Tally:
    done: int
    moved: int
    missed: int
    unplanned: int
    expected: float  # at all the published visits
    expected_where_made: float
    clients_where_made: int
    clients: int  # at all real visits
    before_per_day: float | None = None  # what the earlier mix of visits would have drawn in the same months
    gain_per_day: Range | None = None  # over that; known only for the whole programme

    @property
    def made(self) -> int:
        return self.done + self.moved

    @property
    def published(self) -> int:
        return self.done + self.moved + self.missed

    @property
    def adherence(self) -> float | None:
        return self.made / self.published if self.published else None

    @property
    def per_day(self) -> float | None:
        days = self.done + self.moved + self.unplanned
        return self.clients / days if days else None


def _days(diary: Diary) -> list[_Day]:
    matches, days = diary.matches, []
    for row in diary.rows:
        booking = diary.booking(row)
        if row.status == "published" and (result := matches.result(booking)) != "awaited":
            clients = diary.made[matches.visit_of[booking]] if result != "missed" else None
            days.append(_Day(row.date, result, row.promised_clients, clients))
    return days + [_Day(visit.day, "unplanned", 0, diary.made[visit]) for visit in matches.unplanned]


def _tally(days: Sequence[_Day]) -> Tally:
    results = Counter(day.result for day in days)
    made = [day for day in days if day.result in ("done", "moved") and day.expected is not None]
    return Tally(
        done=results["done"],
        moved=results["moved"],
        missed=results["missed"],
        unplanned=results["unplanned"],
        expected=sum(day.expected or 0 for day in days),
        expected_where_made=sum(day.expected or 0 for day in made),
        clients_where_made=sum(day.clients or 0 for day in made),
        clients=sum(day.clients or 0 for day in days),
    )


_Tallies = Mapping[tuple[int | None, date], Tally]
_tallied = Remembered[_Tallies]()


def _tallies(work: UnitOfWork, months: Period) -> _Tallies:
    margin, found = timedelta(MOVED_WITHIN), defaultdict(list)  # a visit near the edge may answer one beyond it
    for diary in load_diaries(work, drafts_until=date.min, within=Period(months.first - margin, months.last + margin)):
        for day in (day for day in _days(diary) if day.day in months):
            for team in (None, diary.team.id):
                found[team, day.day.replace(day=1)].append(day)
    return {key: tally for key, days in found.items() if (tally := _tally(days)).published}


def tallies_between(work: UnitOfWork, teams: Sequence[TeamRow], first: date, last: date) -> _Tallies:
    """By team (None for all) and month, where a published visit has been reported on. These are whole months."""
    session, ours, months = work.session, work.programme.id, Period(first, last_day(last.replace(day=1), 1))
    published = BookingRow.team_id.in_([team.id for team in teams]), BookingRow.status == "published"
    edits = select(func.count(), func.sum(BookingRow.sequence)).where(*published)  # each one raises a sequence
    missed = select(func.sum(ReportRow.id)).where(ReportRow.programme_id == ours, IS_MISSED).scalar_subquery()
    key = plans.fit_stamp(session, ours), *session.execute(edits.add_columns(missed)).one()
    return _tallied.get((*key, months, *(team.known_until for team in teams)), lambda: _tallies(work, months))


def _with_gain(tally: Tally, found: Finding | None, team_id: int | None) -> Tally:
    if not found or not found.gain:
        return tally
    if team_id is None:
        return replace(tally, before_per_day=found.per_day_without_plan, gain_per_day=found.gain.per_day)
    return replace(tally, before_per_day=team.compared_with) if (team := found.team(team_id)) else tally


@dataclass(frozen=True)
class Progress:
    total: Tally
    teams: list[tuple[TeamInfo, Tally]]
    months: list[tuple[date, Tally]]
    verdict: Verdict = field(default_factory=Verdict)
    since: date | None = None  # when the plan began, if a manager said so


def planned_against_done(workspace: Workspace, slug: str, team_id: int | None = None) -> Progress:
    with workspace.reading(slug) as work:
        by_team = [
            (team_info(diary.team), _days(diary)) for diary in load_diaries(work, team_id, drafts_until=date.min)
        ]
        verdict, since = plans.plan_verdict(work.session, work.programme.id), work.programme.rollout.since
    every = [day for _team, days in by_team for day in days]
    by_month = defaultdict(list)
    for day in every:
        by_month[day.day.replace(day=1)].append(day)
    teams = [(team, _with_gain(_tally(days), verdict.by_mix, team.id)) for team, days in by_team if days]
    months = [(month, _tally(by_month[month])) for month in sorted(by_month)]
    return Progress(_with_gain(_tally(every), verdict.by_mix, team_id), teams, months, verdict, since)
