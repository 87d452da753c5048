"""A published visit to a shared stop was announced at each of its sites, and stays so when they part."""

import hashlib
from collections.abc import Mapping

from sqlalchemy import delete, select

from app.planning.programme import NO_SITE_RULES
from app.services.workspace import UnitOfWork
from app.store.models import BookingRow, SiteRow, TeamRow


def leads(work: UnitOfWork) -> dict[int, int]:
    """By site, the neighbour whose stop it shares. Only that one has rows in the calendar."""
    ours = SiteRow.programme_id == work.programme.id, SiteRow.present, ~SiteRow.retired
    ruled = work.session.execute(select(SiteRow.id, SiteRow.rules).where(*ours, SiteRow.rules != NO_SITE_RULES))
    wanted = {site: rules.served_with for site, rules in ruled if rules.served_with}
    active = set(work.session.scalars(select(SiteRow.id).where(*ours))) if wanted else set()
    return {site: lead for site, lead in wanted.items() if lead in active}


def _published(work: UnitOfWork, site_id: int) -> list[BookingRow]:
    query = select(BookingRow).join(TeamRow).where(BookingRow.site_id == site_id, BookingRow.status == "published")
    return list(work.session.scalars(query.where(BookingRow.date >= work.today)))


def keep_announced_visits(work: UnitOfWork, before: Mapping[int, int], after: Mapping[int, int]) -> None:
    for site, lead in before.items() - after.items():
        if all((row := work.session.get(SiteRow, key)) and row.present for key in (site, lead)):
            own = {row.date for row in _published(work, site)}
            for visit in (visit for visit in _published(work, lead) if visit.date not in own):
                uid = hashlib.sha256(f"{visit.uid} {site}".encode()).hexdigest()[:32]
                work.session.add(
                    BookingRow(team_id=visit.team_id, site_id=site, date=visit.date, status="published", uid=uid)
                )
    for site, lead in after.items() - before.items():
        for visit in _published(work, lead):
            same = BookingRow.team_id == visit.team_id, BookingRow.date == visit.date, BookingRow.status == "published"
            work.session.execute(delete(BookingRow).where(BookingRow.site_id == site, *same))
