"""Publishing: from then on, dates never move by themselves."""

from datetime import date

from sqlalchemy import delete

from app.errors import Conflict, Refusal
from app.language import _, note
from app.services.calendar.diary import DAY, Diary, digest
from app.services.calendar.drafts import fresh_diary
from app.services.calendar.loading import booked_dates, load_diaries
from app.services.plans.announcements import announcement
from app.services.plans.team_replanning import replan_teams
from app.services.rollout.waiting_teams import handed_the_plan
from app.services.workspace import UnitOfWork, Workspace
from app.store import job_queue
from app.store.models import FURTHER_DAY, BookingRow, TeamRow


def _to_publish(diary: Diary, until: date) -> list[BookingRow]:
    """A stay that begins by then is published whole."""
    settled = diary.team.published_until or date.min
    drafts = (row for row in diary.rows if row.status == "draft" and (row.date >= diary.today or row.date > settled))
    return [row for row in drafts if diary.days_of(row)[0] <= until]


def promise(diary: Diary, until: date) -> None:
    """Publish the draft visits up to a date, and note what is expected of each."""
    rows = _to_publish(diary, until)
    outings = {outing.id: outing for outing in diary.outings_between(rows[0].date, rows[-1].date)} if rows else {}
    for row in rows:
        outing = outings[row.id]
        row.status, row.sequence = "published", row.sequence + 1
        row.pinned_by_leader = False
        row.promised_clients = outing.expected_clients if outing.has_estimate else None
        row.promised_gap = FURTHER_DAY if outing.stay_day > 1 else outing.days_since_last


def _joint_stamp(work: UnitOfWork, drafted: str | None = None) -> str:
    """`drafted` has a 1 for each team whose dates count. The others had none yet, so their inputs stand in."""
    diaries, dates = load_diaries(work, drafts_until=date.min), booked_dates(work)
    if drafted is None:
        drafted = "".join(str(int(diary.team.draft_stamp == diary.stamp)) for diary in diaries)
    flagged = zip(diaries, drafted, strict=False)
    parts = [d.seen_with(dates.get(d.team.id, ())) if flag == "1" else d.stamp for d, flag in flagged]
    return f"{digest((len(diaries), parts))}-{drafted}"


def stamp_of_all(workspace: Workspace, slug: str) -> str:
    """For a form that acts on every team. It drafts nothing."""
    with workspace.reading(slug) as work:
        return _joint_stamp(work)


def _require_all_as_seen(work: UnitOfWork, stamp: str) -> None:
    _require_same(_joint_stamp(work, stamp.partition("-")[2]), stamp)


def require_as_seen(diary: Diary, stamp: str) -> None:
    _require_same(diary.seen, stamp)


def _require_same(now: str, seen: str) -> None:
    if now != seen:
        raise Conflict(
            _(
                "The calendar changed while you were looking at it, so nothing was done. "
                "Check the new one and try again."
            )
        )


def publish(workspace: Workspace, slug: str, team_id: int | None, until: date, stamp: str | None = None) -> list[str]:
    """One team's calendar, or that of every team that has not yet published so far. With a stamp, only as seen.

    Names the teams that are passed over because their calendar begins after that date.
    """
    with workspace.editing(slug) as work:
        if stamp is not None and not team_id:
            _require_all_as_seen(work, stamp)
        published, later = 0, []
        for team in handed_the_plan(work, team_id):
            diary = fresh_diary(work, team.id)
            if stamp is not None and team_id:
                require_as_seen(diary, stamp)
            if until > diary.shown_until:
                raise Refusal(_("The calendar can be published up to {day:date} at most.", day=diary.shown_until))
            if diary.plan and until >= diary.start:
                published += len(_to_publish(diary, until))
                promise(diary, until)
                team.published_until, team.redraft = until, None
                team.told = announcement(diary.plan, diary.basis.settings)
                work.record(note("Published the calendar of {team} up to {day:date}", team=team.name, day=until))
            elif diary.plan and until < diary.first_day:
                later.append(team.name)
        if not published:
            raise Refusal(_("There is nothing to publish up to {day:date}. Choose a later date.", day=until))
        replan_teams(work, [team_id] if team_id else [team.id for team in work.teams()])
        return later


def withdraw(workspace: Workspace, slug: str, team_id: int, after: date, stamp: str | None = None) -> None:
    """Make the published visits after a date a draft again, as when a wrong date was typed."""
    with workspace.editing(slug) as work:
        [diary] = load_diaries(work, team_id, to_change=True)
        if stamp is not None:
            require_as_seen(diary, stamp)
        if not diary.team.published_until or not work.today <= after < diary.team.published_until:
            raise Refusal(_("Choose a date from today to before the end of what is published."))
        for row in diary.rows:
            if row.status == "published" and diary.days_of(row)[0] > after:
                row.status, row.sequence = "draft", row.sequence + 1
        diary.team.published_until = after if after >= diary.first_day else None
        work.record(note("Withdrew the calendar of {team} after {day:date}", team=diary.team.name, day=after))
        if not diary.team.published_until:
            diary.team.told = None
        replan_teams(work, [team_id])


def draft_afresh(work: UnitOfWork, team: TeamRow, start: date) -> None:
    """From this date, unless the team has published."""
    if team.published_until is None and team.calendar_start != start:
        team.calendar_start, team.redraft, team.draft_stamp = start, None, ""
        unpinned = BookingRow.team_id == team.id, BookingRow.status == "draft", ~BookingRow.pinned
        work.session.execute(delete(BookingRow).where(*unpinned))


def begin_on(workspace: Workspace, slug: str, start: date, stamp: str | None = None) -> None:
    """Start afresh on this date, for the teams that have published nothing."""
    with workspace.editing(slug) as work:
        if stamp is not None:
            _require_all_as_seen(work, stamp)
        if not work.today <= start <= work.today + 366 * DAY:
            raise Refusal(_("The calendar can begin on any day from today to a year ahead."))
        for team in handed_the_plan(work, None):
            draft_afresh(work, team, start)
        work.record(note("Set the calendar to begin on {day:date}", day=start))
        job_queue.ask_for_drafts(work.session, work.programme.id)
