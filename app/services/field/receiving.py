"""Storing reports and taking them back. A phone that hears no answer sends again, so each has its effect once."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta

from sqlalchemy import func, select

from app import clock
from app.errors import Conflict, NotFound, Refusal
from app.language import _, note
from app.methods import storable_name
from app.names import fold
from app.planning.settings import require_between
from app.records.reports.report import Reason
from app.services.field.lines import report_lines
from app.services.field.reasons import reason_names
from app.services.registry.deciding import newest_upload
from app.services.registry.rebuilding import rebuild
from app.services.workspace import UnitOfWork, Workspace
from app.store import job_queue
from app.store.models import BookingRow, DecisionRow, ReportRow, SiteRow, TeamRow, VisitRow
from app.store.plans import plan_summary
from app.store.reports import STANDS

OLDEST = timedelta(92)  # an earlier date is more likely a slip than news
MOST_CLIENTS, MOST_UNITS = 2000, 100_000


@dataclass(frozen=True)
class Told:
    """A visit that was made has `clients`, and one that was missed a `reason`."""

    key: str
    site_id: int
    day: date
    clients: int | None = None
    reason: Reason | None = None
    young: int | None = None
    adopters: int | None = None
    methods: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class TakeBack:
    key: str  # the report's


def _require_counts(work: UnitOfWork, told: Told) -> None:
    if told.reason:
        if told.methods or (told.clients, told.young, told.adopters) != (None, None, None):
            raise Refusal(_("A missed visit has no clients."))
        return
    if told.clients is None:
        raise Refusal(_("Give the number of clients, or the reason why the visit was missed."))
    require_between(told.clients, 0, MOST_CLIENTS, _("The number of clients"))
    if not all(0 <= (part or 0) <= told.clients for part in (told.young, told.adopters)):
        raise Refusal(_("Young clients and adopters are among the clients, so they cannot be more."))
    known = plan_summary(work.session, work.programme.id).detail.methods if told.methods else ()
    for method, units in told.methods.items():
        if storable_name(method, set(map(fold, known))) != method:
            raise Refusal(_("A method is not one of the programme's. Report the visit again."))
        require_between(units, 0, MOST_UNITS, method)


def _require_sound(work: UnitOfWork, told: Told) -> None:
    if not re.fullmatch(r"[0-9a-f]{32}", told.key):
        raise Refusal(_("The request is not as expected."))
    if not (first := work.today - OLDEST) <= told.day <= work.today:
        raise Refusal(_("Choose a date from {first:date} to {last:date}.", first=first, last=work.today))
    _require_counts(work, told)


def _site(work: UnitOfWork, team: TeamRow, site_id: int) -> SiteRow:
    """It may have been merged, moved or undone since the phone last heard of it."""
    session, site = work.session, work.session.get(SiteRow, site_id)
    if site and site.programme_id == work.programme.id:
        ids = site.id, site.same_as or site.id
        ties = (
            select(SiteRow.id).where(SiteRow.id.in_(ids), SiteRow.team_id == team.id),
            select(BookingRow.id).where(BookingRow.site_id.in_(ids), BookingRow.team_id == team.id),
            select(VisitRow.date).where(VisitRow.site_id.in_(ids), VisitRow.team_id == team.id),
        )
        if any(session.scalar(query.limit(1)) for query in ties):
            return site
    raise NotFound(_("This site is no longer one of the team's. Tell your manager about the visit."))


def _is_known(work: UnitOfWork, team: TeamRow, site: SiteRow, told: Told, methods: Mapping[str, int] | None) -> bool:
    """Whether just this was said before, as in another tab. A different report on the same visit is refused."""
    same = ReportRow.team_id == team.id, ReportRow.date == told.day, STANDS
    here = func.coalesce(SiteRow.same_as, SiteRow.id) == (site.same_as or site.id)
    if (row := work.session.scalar(select(ReportRow).join(SiteRow).where(*same, here).limit(1))) is None:
        return False
    said = told.reason, told.clients, told.young, told.adopters, methods
    if (row.reason, row.clients, row.young, row.adopters, row.methods) == said:
        return True
    earlier = reason_names()[row.reason] if row.reason else _("Done: {n: client|clients}", n=row.clients)
    raise Conflict(
        _(
            "This visit was already reported ({report}). If that is wrong, take it back and report again.",
            report=earlier,
        )
    )


def _store(work: UnitOfWork, team: TeamRow, told: Told) -> ReportRow | None:
    _require_sound(work, told)
    site, methods = _site(work, team, told.site_id), {name: n for name, n in told.methods.items() if n} or None
    if _is_known(work, team, site, told, methods):
        return None
    decisions = select(func.max(DecisionRow.id)).where(DecisionRow.programme_id == work.programme.id)
    row = ReportRow(
        programme_id=work.programme.id,
        team_id=team.id,
        site_id=site.id,
        key=told.key,
        label=site.label,
        date=told.day,
        reason=told.reason,
        clients=told.clients,
        young=told.young,
        adopters=told.adopters,
        methods=methods,
        after_upload=newest_upload(work),
        after_decision=work.session.scalar(decisions) or 0,
        by=work.by,
        at=clock.now(),
    )
    work.session.add(row)
    if told.clients is None:
        work.record(note("{site}, {day:date}: reported as missed", site=site.name, day=told.day))
    else:
        work.record(
            note("{site}, {day:date}: reported with a count of {n}", site=site.name, day=told.day, n=told.clients)
        )
    return row


def _take_back(work: UnitOfWork, row: ReportRow, manages: bool) -> ReportRow:
    if row.corrected and not manages:
        raise Refusal(_("A manager has corrected this visit. Only a manager can change it."))
    [line] = report_lines(work, ReportRow.id == row.id)
    row.taken_back_at, row.taken_back_by = clock.now(), work.by
    work.record(note("{site}, {day:date}: report taken back", site=line.site, day=row.date))
    return row


def _apply(work: UnitOfWork, team: TeamRow, entry: Told | TakeBack, manages: bool) -> ReportRow | None:
    """The row that changed, if any. A refusal comes before any change."""
    known = work.session.scalar(select(ReportRow).where(ReportRow.team_id == team.id, ReportRow.key == entry.key))
    if isinstance(entry, Told):
        return None if known else _store(work, team, entry)
    return _take_back(work, known, manages) if known and not known.taken_back_at else None


def _touches_visits(work: UnitOfWork, row: ReportRow) -> bool:
    """A missed visit changes only its team's draft, unless the record has to weigh it against a file."""
    if row.clients is not None:
        return True
    day = select(VisitRow.date).where(VisitRow.programme_id == row.programme_id, VisitRow.date == row.date)
    site = work.session.get_one(SiteRow, row.site_id)
    return not site.present or bool(work.session.scalar(day.where(VisitRow.site_id == site.id).limit(1)))


def receive(
    workspace: Workspace, slug: str, team_id: int, entries: Sequence[Told | TakeBack], manages: bool = False
) -> list[Refusal | None]:
    """In the order in which they were made, and for each why it was refused. One refusal does not hold up the rest."""
    with workspace.editing(slug) as work:
        team, changed = work.team(team_id), []
        refusals: list[Refusal | None] = []
        for entry in entries:
            try:
                changed.append(_apply(work, team, entry, manages))
                refusals.append(None)
            except Refusal as refusal:
                refusals.append(refusal)
            work.session.flush()
        if any(_touches_visits(work, row) for row in changed if row):
            rebuild(work)
        elif any(changed):
            job_queue.ask_for_drafts(work.session, work.programme.id, [team.id])
        return refusals
