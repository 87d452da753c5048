"""The large tables, read and written in bulk as DataFrames."""

import hashlib
import io
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from sqlalchemy import Integer, Select, String, bindparam, cast, delete, select, update
from sqlalchemy.orm import Session

from app.intake.report import SITE_COLUMNS, VISIT_COLUMNS
from app.store.columns import FLOATS, as_frame, stored_values, typed
from app.store.documents import Document
from app.store.models import Base, EntryRow, ListingRow, PlanRow, UploadRow, VisitRow
from app.store.packs import load_packs

ENTRY_COLUMNS = [*VISIT_COLUMNS, "action", "upload"]
_BATCH = 50_000


def _copied(session: Session, query: Select[*tuple[Any, ...]]) -> pd.DataFrame:
    """PostgreSQL's bulk export, which pandas parses several times faster than the driver makes rows."""
    connection, names, file = session.connection(), list(query.selected_columns.keys()), io.BytesIO()
    driver, compiled = (
        connection.connection.driver_connection,
        query.compile(connection, compile_kwargs={"render_postcompile": True}),
    )
    assert driver
    with driver.cursor() as cursor, cursor.copy(f"COPY ({compiled}) TO STDOUT (FORMAT csv)", compiled.params) as copy:
        file.writelines(copy)
    if not file.tell():
        return pd.DataFrame(columns=names, dtype=object)
    file.seek(0)
    # Fractions stay text for now, since not every pandas parses them to the last digit.
    as_text = [name for name, column in query.selected_columns.items() if not isinstance(column.type, Integer)]
    nulls = {name: [""] for name in (*FLOATS, "counted")}
    return pd.read_csv(file, names=names, dtype=dict.fromkeys(as_text, object), keep_default_na=False, na_values=nulls)


def _fetched(session: Session, query: Select[*tuple[Any, ...]]) -> pd.DataFrame:
    with session.connection().execute(query) as result:
        return pd.DataFrame(result.cursor.fetchall(), columns=list(result.keys()), dtype=object)


def _columns(session: Session, query: Select[*tuple[Any, ...]]) -> dict[str, np.ndarray]:
    frame = (_fetched if session.get_bind().dialect.name == "sqlite" else _copied)(session, query)
    return {str(name): typed(str(name), column.to_numpy()) for name, column in frame.items()}


def _frame(session: Session, query: Select[*tuple[Any, ...]]) -> pd.DataFrame:
    return as_frame(_columns(session, query))


def _column(table: type[Base], name: str) -> Any:
    """Dates come as text: NumPy reads that many times faster than date objects."""
    column = getattr(table, name)
    return cast(column, String if name == "date" else Integer).label(name) if name in ("date", "counted") else column


def load_entries(session: Session, programme_id: int) -> pd.DataFrame:
    """With ENTRY_COLUMNS, in the order in which they were stored."""
    packs, columns = load_packs(session, programme_id), (_column(EntryRow, name) for name in ENTRY_COLUMNS[:-1])
    # Named one by one, so that the database does not read the packed ones' rows only to leave them out.
    ours = select(UploadRow.id).where(UploadRow.programme_id == programme_id)
    others = EntryRow.upload_id.in_(sorted({*session.scalars(ours)} - packs.keys()) if packs else ours)
    query = select(*columns, EntryRow.upload_id.label("upload")).where(others).order_by(EntryRow.id)
    parts = [*packs.values(), _columns(session, query)]
    entries = as_frame({name: np.concatenate([part[name] for part in parts]) for name in ENTRY_COLUMNS})
    is_in_order = not packs or entries["upload"].is_monotonic_increasing
    return entries if is_in_order else entries.sort_values("upload", kind="stable", ignore_index=True)


def load_listings(session: Session, programme_id: int) -> pd.DataFrame:
    query = select(*(getattr(ListingRow, name) for name in SITE_COLUMNS), ListingRow.upload_id.label("upload"))
    return _frame(session, query.join(UploadRow).where(UploadRow.programme_id == programme_id).order_by(ListingRow.id))


def load_visits(session: Session, programme_id: int, with_upload: bool = False) -> pd.DataFrame:
    """In the planner's columns, and perhaps `upload_id`."""
    names = ("date", "clients", "young", "adopters", "methods", "counted", *["upload_id"] * with_upload)
    columns = (_column(VisitRow, name) for name in names)
    query = select(VisitRow.site_id.label("site"), VisitRow.team_id.label("team"), *columns)
    return _frame(
        session,
        query.where(VisitRow.programme_id == programme_id).order_by(VisitRow.date, VisitRow.team_id, VisitRow.site_id),
    )


def _insert(session: Session, table: type[Base], names: Sequence[str], rows: Sequence[tuple[object, ...]]) -> None:
    """Of values as they are stored."""
    connection, into = session.connection(), f"""{table.__tablename__} ("{'", "'.join(names)}")"""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql(f"INSERT INTO {into} VALUES ({', '.join('?' * len(names))})", list(rows))
        return
    driver = connection.connection.driver_connection
    assert driver
    with driver.cursor() as cursor, cursor.copy(f"COPY {into} FROM STDIN") as copy:
        for row in rows:
            copy.write_row(row)


def insert_frame(session: Session, table: type[Base], frame: pd.DataFrame) -> None:
    session.flush()
    for start in range(0, len(frame), _BATCH):
        columns = (stored_values(name, frame[name].iloc[start : start + _BATCH]) for name in frame.columns)
        _insert(session, table, list(frame.columns), list(zip(*columns, strict=True)))


def insert_rows(session: Session, table: type[Base], names: Sequence[str], rows: Sequence[tuple[object, ...]]) -> None:
    """In this order. No column's default is filled in."""
    session.flush()
    dialect, columns = session.get_bind().dialect, []
    for name, values in zip(names, zip(*rows, strict=True), strict=True):
        kind = table.__table__.columns[name].type
        columns.append([kind.process_bind_param(v, dialect) for v in values] if isinstance(kind, Document) else values)
    _insert(session, table, names, list(zip(*columns, strict=True)))


def _digests(visits: pd.DataFrame, months: np.ndarray) -> dict[str, str]:
    methods = stored_values("methods", visits["methods"]) if visits["methods"].notna().any() else None
    plain = visits.assign(methods=methods, counted=visits["counted"].astype(float))
    hashes = pd.util.hash_pandas_object(plain.sort_index(axis=1), index=False).to_numpy()
    by_month = pd.Series(hashes).groupby(months.astype(np.int64)).indices
    return {
        str(months[rows[0]]): hashlib.sha256(np.sort(hashes[rows]).tobytes()).hexdigest()[:20]
        for rows in by_month.values()
    }


def _mark_outliers(session: Session, programme_id: int, visits: pd.DataFrame) -> None:
    marked = VisitRow.programme_id == programme_id, VisitRow.outlier_of.is_not(None)
    session.execute(update(VisitRow).where(*marked).values(outlier_of=None))
    outliers = visits[visits["outlier_of"].notna()]
    days = outliers["date"].to_numpy(dtype="datetime64[D]").tolist()
    columns = (outliers[name].tolist() for name in ("site_id", "team_id", "outlier_of"))
    rows = [
        dict(zip(("day", "site", "team", "expected"), row, strict=True)) for row in zip(days, *columns, strict=True)
    ]
    one = (
        VisitRow.site_id == bindparam("site"),
        VisitRow.team_id == bindparam("team"),
        VisitRow.date == bindparam("day"),
    )
    if rows:
        session.connection().execute(update(VisitRow).where(*one).values(outlier_of=bindparam("expected")), rows)


def replace_visits(session: Session, programme_id: int, visits: pd.DataFrame) -> None:
    """Writes only the months that differ. What was expected of an outlier changes with every fit, so it goes apart."""
    plan, ours = PlanRow.programme_id == programme_id, delete(VisitRow).where(VisitRow.programme_id == programme_id)
    rows, months = visits.drop(columns="outlier_of"), visits["date"].to_numpy(dtype="datetime64[M]")
    old, new = session.scalar(select(PlanRow.visit_digests).where(plan)) or {}, _digests(rows, months)
    stale = np.array(sorted({month for month, _digest in old.items() ^ new.items()}), dtype="datetime64[M]")
    if not old.items() & new.items():
        session.execute(ours)
    else:
        for first, after in zip(stale.astype("datetime64[D]"), (stale + 1).astype("datetime64[D]"), strict=True):
            session.execute(ours.where(VisitRow.date >= first.item(), VisitRow.date < after.item()))
    insert_frame(session, VisitRow, rows[np.isin(months, stale)].assign(programme_id=programme_id))
    _mark_outliers(session, programme_id, visits)
    session.execute(update(PlanRow).where(plan).values(visit_digests=new))
