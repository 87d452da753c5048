"""Leaders' reports, as the record takes them, and what it makes of them."""

from collections.abc import Mapping
from dataclasses import asdict, fields

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from app.records.identity.labels import Spelling
from app.records.reports.report import Fate, Report
from app.store.models import BookingRow, ReportRow, TeamRow

STANDS = ReportRow.taken_back_at.is_(None)
IS_MISSED = STANDS & ReportRow.reason.is_not(None)
_OF_THE_BOOKING = [getattr(ReportRow, name) == getattr(BookingRow, name) for name in ("team_id", "site_id", "date")]
IS_CALLED_OFF = select(ReportRow.id).where(IS_MISSED, *_OF_THE_BOOKING).exists()  # of a booking


def load_reports(session: Session, programme_id: int) -> list[Report]:
    rest = (getattr(ReportRow, name) for name in ("date", *(field.name for field in fields(Report)[4:])))
    query = select(ReportRow.id, ReportRow.site_id, TeamRow.key, ReportRow.label, *rest).join(TeamRow)
    rows = session.execute(query.where(ReportRow.programme_id == programme_id, STANDS).order_by(ReportRow.id))
    return [Report(own, site, Spelling(team, label), *said) for own, site, team, label, *said in rows]


def store_fates(session: Session, programme_id: int, fates: Mapping[int, Fate]) -> None:
    if not fates:
        return
    query = select(ReportRow.id, *(getattr(ReportRow, field.name) for field in fields(Fate)))
    stored = session.execute(query.where(ReportRow.programme_id == programme_id, STANDS))
    if changed := [{"id": own, **asdict(fates[own])} for own, *was in stored if Fate(*was) != fates[own]]:
        session.execute(update(ReportRow), changed)
