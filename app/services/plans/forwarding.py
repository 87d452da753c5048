"""All that goes into the workbook: the plan, and the calendars that follow from it."""

from dataclasses import dataclass
from datetime import date

from app.errors import Refusal
from app.language import _
from app.planning.packing.lists import Packing
from app.planning.results import PlanSummary, TeamPlan
from app.planning.verdict.findings import Verdict
from app.planning.workdays import last_day
from app.services.calendar.diary import Diary
from app.services.calendar.drafts import current_diaries
from app.services.calendar.packing import packing_from
from app.services.calendar.reading import TeamCalendar, calendar_of, usual_start
from app.services.plans.from_files import PLANNED_MONTHS
from app.services.programmes import ProgrammeInfo, programme_info
from app.services.registry.teams import TeamInfo, team_info
from app.services.rollout.waiting_teams import require_not_waiting
from app.services.workspace import Workspace
from app.store import plans


@dataclass(frozen=True)
class TeamPart:
    team: TeamInfo
    plan: TeamPlan | None = None  # None: it waits, is retired or has no sites
    calendar: TeamCalendar | None = None  # None: it waits, or has neither a plan nor a visit left
    waits_until: date | None = None  # in a pilot


@dataclass(frozen=True)
class Forwarded:
    programme: ProgrammeInfo
    summary: PlanSummary
    verdict: Verdict
    parts: list[TeamPart]
    only: TeamPart | None  # in a team's own workbook, which tells nothing of the others
    packing: Packing | None  # None: the files record no methods

    @property
    def name(self) -> str:
        return self.only.team.name if self.only else self.programme.name

    @property
    def plans(self) -> list[TeamPlan]:
        return [part.plan for part in self.parts if part.plan]

    @property
    def calendars(self) -> list[TeamCalendar]:
        return [part.calendar for part in self.parts if part.calendar]


def _part(diary: Diary, months: int, waits_until: date | None) -> TeamPart:
    team = team_info(diary.team)
    if waits_until:
        return TeamPart(team, waits_until=waits_until)
    first = usual_start(diary).replace(day=1)
    last = min(last_day(first, months), diary.shown_until)
    if not diary.plan:
        if not (left := [row.date for row in diary.rows if first <= row.date <= last]):
            return TeamPart(team)
        last = last_day(left[-1].replace(day=1), 1)
    return TeamPart(team, diary.plan, calendar_of(diary, first, last))


def plan_to_forward(
    workspace: Workspace, slug: str, team_id: int | None = None, months: int | None = None
) -> Forwarded:
    """Of one team or of all. A draft that is out of date is made again first."""
    if months is not None and not 1 <= months <= PLANNED_MONTHS:
        raise Refusal(_("A calendar can be 1 to {limit} months long.", limit=PLANNED_MONTHS))
    diaries = current_diaries(workspace, slug, team_id)
    programme = programme_info(workspace, slug)
    require_not_waiting(programme.waiting, [team_id] if team_id else None)
    with workspace.reading(slug) as work:
        summary, verdict = (
            plans.plan_summary(work.session, programme.id),
            plans.plan_verdict(work.session, programme.id),
        )
        packing = packing_from(work, diaries)
    parts = [_part(diary, months or PLANNED_MONTHS, programme.waiting.get(diary.team.id)) for diary in diaries]
    return Forwarded(programme, summary, verdict, parts, parts[0] if team_id else None, packing)
