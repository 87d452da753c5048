"""Up to which day each team's visits are known, so that a published one that is not among them was missed."""

from collections.abc import Mapping
from datetime import date, datetime

import numpy as np
import pandas as pd
from sqlalchemy import select

from app import clock
from app.records.arrivals import ARRIVING
from app.records.coding import coded
from app.records.record import Record
from app.records.reports.report import REPORTED
from app.services.workspace import UnitOfWork
from app.store.models import UploadRow


def _files(work: UnitOfWork) -> Mapping[int, datetime]:
    """When each was uploaded. A pull has no digest, even once its source is disconnected."""
    files = UploadRow.programme_id == work.programme.id, UploadRow.digest != ""
    return dict(work.session.execute(select(UploadRow.id, UploadRow.at).where(*files)).all())


def _own(rows: pd.DataFrame, record: Record) -> pd.DataFrame:
    """A visit that another team reported, as at a site that has moved, says nothing of this team's forms."""
    refiled = [(visit.at, visit.by, pd.Timestamp(visit.day)) for visit in record.reports.refiled]
    return rows[~pd.MultiIndex.from_frame(rows[["at", "by", "date"]]).isin(refiled)] if refiled else rows


def _closed_months(entries: pd.DataFrame, came: Mapping[int, datetime]) -> Mapping[tuple[str, date], date]:
    """By team and month, the last date in that month of the files that hold the team and came after its end."""
    days = entries["date"].to_numpy(dtype="datetime64[D]").tolist()
    held = sorted(set(zip(days, entries["upload"].tolist(), entries["by"].tolist(), strict=True)))
    ends = {(upload, day.replace(day=1)): day for day, upload, _team in held}
    closed: dict[tuple[str, date], date] = {}
    for month, upload, team in {(day.replace(day=1), upload, team) for day, upload, team in held}:
        if upload in came and came[upload].date().replace(day=1) > month:
            closed[team, month] = max(ends[upload, month], closed.get((team, month), month))
    return closed


def mark_coverage(work: UnitOfWork, record: Record) -> None:
    """Up to the team's own last visit. Only a file of a finished month says more, and only of the teams in it."""
    visits = _own(record.visits.table, record)
    (team_of, teams), filed = coded(visits["by"].to_numpy()), (visits["upload"] != REPORTED).to_numpy()
    ends = visits["date"][filed].groupby(team_of[filed]).max()
    last = dict(zip(teams[ends.index].tolist(), ends.dt.date, strict=True))
    months = np.array(list(last.values()), dtype="datetime64[M]")
    day_of, days = coded(record.entries["date"].to_numpy())
    latest = record.entries[np.isin(days.astype("datetime64[M]"), months)[day_of]]
    closed = _closed_months(_own(latest, record), _files(work)) if last else {}
    for team in work.teams():
        own = last.get(team.key)
        team.known_until = own and max(own, closed.get((team.key, own.replace(day=1)), own))


def covers_more(work: UnitOfWork, record: Record) -> bool:
    """Whether the arriving file, though its visits are all known, shows that a team made no later ones."""
    arriving = record.entries[record.entries["upload"] == ARRIVING]
    closed = _closed_months(_own(arriving, record), {ARRIVING: clock.now()})
    known = ((team.key, team.known_until) for team in work.teams())
    return any(day and closed.get((key, day.replace(day=1)), day) > day for key, day in known)
