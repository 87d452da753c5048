"""Moving, swapping, pinning and cancelling visits by hand."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date

from app.errors import NotFound, Refusal
from app.language import _, note
from app.planning.calendar.brief import Booking
from app.planning.calendar.stays import stay_from
from app.services.calendar.diary import Diary
from app.services.calendar.drafts import fresh_diary, new_row
from app.services.calendar.loading import load_diaries
from app.services.calendar.publishing import promise, require_as_seen
from app.services.calendar.reading import breaches_of
from app.services.plans.team_replanning import replan_teams
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import BookingRow

_MANAGERS_LIMITS = ("late", "soon", "too-many-days")


class BreaksALimit(Refusal):
    """The change is possible, but must be asked for again with `anyway`."""

    can_insist = True


@contextmanager
def _by_hand(
    workspace: Workspace, slug: str, team_id: int, stamp: str, anyway: bool, manages: bool = True
) -> Iterator[tuple[UnitOfWork, Diary]]:
    """Makes the change and replans around it, then takes it all back if a limit is newly broken."""
    with workspace.editing(slug) as work:
        diary = fresh_diary(work, team_id)
        require_as_seen(diary, stamp)
        known = {(breach.kind, breach.stop, breach.since, breach.day) for breach in breaches_of(diary)}
        overdue = {(kind, stop, since) for kind, stop, since, _day in known}
        fixed_before = set(diary.brief.fixed) | set(diary.brief.previous)
        yield work, diary
        if diary.team.published_until:
            promise(load_diaries(work, team_id, to_change=True)[0], diary.team.published_until)
        after = fresh_diary(work, team_id)
        touched = {booking.stop for booking in set(after.brief.fixed) - fixed_before}
        broken = [
            b
            for b in breaches_of(after)
            if (b.kind, b.stop, b.since, b.day) not in known
            and (b.stop in touched or ((b.kind, b.stop, b.since) not in overdue and not _is_stretched(after, b.stop)))
        ]
        causes = [f"{after.names[b.stop]}: {b.what}" if b.stop else str(b.what) for b in broken]
        if not manages and any(b.kind in _MANAGERS_LIMITS for b in broken):
            raise Refusal(
                _("This date breaks a limit of the plan. Choose another, or ask a manager to pin it."), causes
            )
        if causes and not anyway:
            raise BreaksALimit(_("This change breaks a limit, so it has not been made yet."), causes)


def _is_stretched(diary: Diary, stop: int | None) -> bool:
    """With too few days such a stop is late whatever is done, so that is no news."""
    return any(target.id == stop and target.interval > target.max_gap for target in diary.brief.targets)


def _row(diary: Diary, booking_id: int) -> BookingRow:
    row = next((row for row in diary.rows if row.id == booking_id), None)
    if row is None:
        raise NotFound(_("This visit is no longer in the calendar."))
    if row.status != "cancelled" and not diary.is_awaited(row):
        raise Refusal(_("An upload or the team has already reported on this visit, so it cannot be changed."))
    return row


def _out_of_range(diary: Diary) -> Refusal:
    first = max(diary.today, diary.first_day.replace(day=1))
    return Refusal(_("Choose a date from {first:date} to {last:date}.", first=first, last=diary.shown_until))


def _place(diary: Diary, row: BookingRow, day: date) -> None:
    """On a day of someone's choosing. A loose draft visit that is there gives way."""
    if not max(diary.today, diary.first_day.replace(day=1)) <= day <= diary.shown_until:
        raise _out_of_range(diary)
    row.date, row.pinned, row.sequence = day, row.status == "draft" or row.pinned, row.sequence + 1
    row.pinned_by_leader = False


def _require_free(diary: Diary, day: date, moving: Sequence[BookingRow]) -> None:
    for other in diary.rows:
        if other not in moving and other.date == day and other.status != "cancelled" and other not in diary.loose:
            raise Refusal(
                _(
                    "The team is at {site} on {day:day}. Swap the two visits, or choose another day.",
                    site=diary.names[other.site_id],
                    day=day,
                )
            )


def _days_from(diary: Diary, first: date, length: int) -> list[date]:
    if first > diary.shown_until:
        raise _out_of_range(diary)
    if len(days := stay_from(diary.brief, first, length)) < length:
        raise Refusal(
            _(
                "This visit takes {n: working day|working days} in a row, "
                "and the team does not have them from that date.",
                n=length,
            )
        )
    return days


def _place_stay(diary: Diary, rows: Sequence[BookingRow], first: date) -> None:
    for row, day in zip(rows, _days_from(diary, first, len(rows)), strict=True):
        _require_free(diary, day, rows)
        row.status = "draft" if row.status == "cancelled" else row.status
        _place(diary, row, day)


def move_visit(
    workspace: Workspace, slug: str, team_id: int, stamp: str, booking_id: int, day: date, anyway: bool
) -> None:
    with _by_hand(workspace, slug, team_id, stamp, anyway) as (work, diary):
        rows = diary.stay(_row(diary, booking_id))
        row = rows[0]
        work.record(
            note(
                "Moved the visit to {site} from {old:date} to {new:date}",
                site=diary.names[row.site_id],
                old=row.date,
                new=day,
            )
        )
        _place_stay(diary, rows, day)


def swap_visits(
    workspace: Workspace, slug: str, team_id: int, stamp: str, booking_id: int, other_id: int, anyway: bool
) -> None:
    with _by_hand(workspace, slug, team_id, stamp, anyway) as (work, diary):
        ones, others = diary.stay(_row(diary, booking_id)), diary.stay(_row(diary, other_id))
        one, other = ones[0], others[0]
        if one is other or "cancelled" in (one.status, other.status):
            raise Refusal(_("Choose another visit to swap with."))
        if len(ones) != len(others):
            raise Refusal(
                _("These visits take different numbers of days, so they cannot be swapped. Move them instead.")
            )
        day, other_day = one.date, other.date
        for row, new_day in zip([*ones, *others], [row.date for row in (*others, *ones)], strict=True):
            _place(diary, row, new_day)
        work.record(
            note(
                "Swapped the visits to {site} ({day:date}) and {other} ({other_day:date})",
                site=diary.names[one.site_id],
                day=day,
                other=diary.names[other.site_id],
                other_day=other_day,
            )
        )


def cancel_visit(workspace: Workspace, slug: str, team_id: int, stamp: str, booking_id: int, anyway: bool) -> None:
    with _by_hand(workspace, slug, team_id, stamp, anyway) as (work, diary):
        row = _row(diary, booking_id)
        for part in diary.stay(row):
            part.status, part.pinned, part.sequence = "cancelled", False, part.sequence + 1
        work.record(note("Cancelled the visit to {site} on {day:date}", site=diary.names[row.site_id], day=row.date))


def _require_draft(diary: Diary, day: date, rows: list[BookingRow]) -> None:
    statuses = {row.status for row in rows}
    if day <= (diary.team.published_until or date.min) or "published" in statuses:
        raise Refusal(_("That date is already published. Only a manager can change it."))
    if "cancelled" in statuses:
        raise Refusal(_("That visit was cancelled. Only a manager can put it back."))


def _pin_day(work: UnitOfWork, diary: Diary, booking: Booking, may_publish: bool) -> None:
    there = [row for row in diary.rows if diary.booking(row) == booking]
    if not may_publish:
        _require_draft(diary, booking.day, there)
    row = there[0] if there else new_row(diary, booking)
    by_leader = not may_publish and (not row.pinned or row.pinned_by_leader)
    _require_free(diary, booking.day, [row])
    row.status = "draft" if row.status == "cancelled" else row.status
    _place(diary, row, booking.day)
    work.session.add(row)
    row.pinned_by_leader = by_leader


def pin_visit(
    workspace: Workspace, slug: str, team_id: int, stamp: str, site_id: int, day: date, anyway: bool, may_publish: bool
) -> None:
    """Hold a visit to this site on this day, whether or not the draft had one."""
    with _by_hand(workspace, slug, team_id, stamp, anyway, may_publish) as (work, diary):
        if site_id not in {target.id for target in diary.brief.targets}:
            raise Refusal(_("Choose one of the team's sites."))
        known = next((row for row in diary.rows if diary.booking(row) == Booking(day, site_id)), None)
        if known and known.status != "cancelled" and diary.stay(known):
            days = [row.date for row in diary.stay(known)]
        else:
            days = _days_from(diary, day, diary.stay_lengths[site_id])
        for each in days:
            _pin_day(work, diary, Booking(each, site_id), may_publish)
        work.record(note("Pinned a visit to {site} on {day:date}", site=diary.names[site_id], day=day))
        replan_teams(work, [team_id])  # pinned visits can raise a site's frequency


def unpin_visit(
    workspace: Workspace, slug: str, team_id: int, stamp: str, booking_id: int, may_publish: bool = True
) -> None:
    with _by_hand(workspace, slug, team_id, stamp, anyway=True) as (work, diary):
        row = _row(diary, booking_id)
        if row.pinned and not may_publish and not row.pinned_by_leader:
            raise Refusal(_("A manager chose this date. Only a manager can unpin it."))
        for part in diary.stay(row):
            part.pinned = False
        work.record(note("Unpinned the visit to {site} on {day:date}", site=diary.names[row.site_id], day=row.date))
        replan_teams(work, [team_id])
