"""One file for everything, the same from both databases: a zip of a manifest and each table as lines of JSON.

Tables are found by looking at the database, not at today's models, so a backup of an older schema is loaded
into that schema and then migrated like any other database.
"""

import json
import zipfile
import zlib
from collections.abc import Callable, Collection
from datetime import date, datetime
from itertools import islice
from typing import IO, Any

from sqlalchemy import Connection, Date, DateTime, MetaData, Table, exc, func, select, text

from app.errors import Refusal
from app.language import _
from app.store.models import Base
from app.store.schema import migrate, revision_of, revisions

FORMAT = 1
_NOT_KEPT = {"alembic_version", "entry_packs", "jobs", "sessions", "sign_in_attempts", "source_credentials"}
_OF_OLDER_SCHEMAS = {"rulings"}  # a backup may be made before an upgrade
_BATCH = 2000


def _reflect(connection: Connection, former: Collection[str] = ()) -> MetaData:
    """Ours only: a PostgreSQL database may hold others' tables too."""
    metadata = MetaData()
    metadata.reflect(
        connection, only=lambda name, _: name in {*Base.metadata.tables, *_NOT_KEPT, *_OF_OLDER_SCHEMAS, *former}
    )
    return metadata


def _kept_tables(connection: Connection, former: Collection[str] = ()) -> list[Table]:
    return [table for table in _reflect(connection, former).sorted_tables if table.name not in _NOT_KEPT]


def write_backup(connection: Connection, file: IO[bytes], now: datetime) -> None:
    tables = {}
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for table in _kept_tables(connection):
            rows = 0
            query = select(table).order_by(*table.primary_key).execution_options(yield_per=_BATCH)
            with archive.open(f"{table.name}.jsonl", "w", force_zip64=True) as member:
                for batch in connection.execute(query).partitions():
                    member.write("".join(json.dumps(list(row), default=str) + "\n" for row in batch).encode())
                    rows += len(batch)
            tables[table.name] = {"columns": table.columns.keys(), "rows": rows}
        manifest = {"format": FORMAT, "schema": revision_of(connection), "made": now.isoformat(), "tables": tables}
        archive.writestr("outreach-backup.json", json.dumps(manifest, indent=1))


def holds_data(connection: Connection) -> bool:
    tables = _reflect(connection).tables
    return any(
        connection.scalar(select(func.count()).select_from(tables[name]))
        for name in ("programmes", "users")
        if name in tables
    )


def _parser(table: Table, column: str) -> Callable[[Any], Any]:
    kind = table.columns[column].type
    if isinstance(kind, DateTime | Date):
        parse = datetime.fromisoformat if isinstance(kind, DateTime) else date.fromisoformat
        return lambda value: value and parse(value)
    return lambda value: value


def _load(connection: Connection, table: Table, member: IO[bytes], about: dict[str, Any]) -> None:
    parsers, rows = {name: _parser(table, name) for name in about["columns"]}, 0
    while lines := list(islice(member, _BATCH)):
        batch = [
            {n: parse(v) for (n, parse), v in zip(parsers.items(), json.loads(line), strict=True)} for line in lines
        ]
        connection.execute(table.insert(), batch)
        rows += len(batch)
    if rows != about["rows"]:
        raise ValueError(table.name)
    if connection.dialect.name == "postgresql" and "id" in table.columns and rows:
        connection.execute(
            text(f"SELECT setval(pg_get_serial_sequence('{table.name}', 'id'), max(id)) FROM {table.name}")
        )


def load_backup(connection: Connection, file: IO[bytes]) -> None:
    """In place of whatever is there, within the caller's transaction."""
    try:
        with zipfile.ZipFile(file) as archive:
            manifest = json.loads(archive.read("outreach-backup.json"))
            if manifest["format"] > FORMAT or manifest["schema"] not in revisions():
                raise Refusal(
                    _("This backup was made by a newer Outreach Planner. Upgrade the program; nothing was changed.")
                )
            _reflect(connection).drop_all(connection)
            migrate(connection, manifest["schema"])
            for table in _kept_tables(connection, manifest["tables"]):
                with archive.open(f"{table.name}.jsonl") as member:
                    _load(connection, table, member, manifest["tables"][table.name])
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        TypeError,
        ValueError,
        exc.IntegrityError,
        exc.DataError,
    ):
        raise Refusal(_("This is not a whole Outreach Planner backup. Nothing was changed.")) from None
    migrate(connection)
