"""Every programme in turn."""

from typing import Any

from sqlalchemy import Connection, MetaData, select

from app.compat.upgrade.methods import scrub_methods
from app.compat.upgrade.sites import carry_sites
from app.compat.upgrade.stored import Stored, adapter
from app.compat.upgrade.teams import carry_teams
from app.compat.upgrade.visits import carry_corrections, carry_rulings

_TABLES = ("programmes", "teams", "sites", "uploads", "entries", "listings", "visits", "rulings", "audit", "decisions")


def _as_json(record: Any) -> str:
    return adapter(record.__class__).dump_json(record).decode()


def carry_decisions_over(connection: Connection) -> None:
    """The `decisions` table exists, and nothing of schema 0001 has been dropped yet."""
    metadata = MetaData()
    metadata.reflect(connection, only=(*_TABLES, "plans"))
    tables = metadata.tables
    for programme in connection.execute(select(tables["programmes"])).all():
        stored = Stored(connection, tables, programme)
        carry_teams(stored)
        carry_sites(stored, stored.record().keys)
        carry_corrections(stored)
        carry_rulings(stored)
        for one in stored.decisions:
            values = {"by": one.by, "at": one.at, "after_upload": one.after_upload, "state": "stands"}
            texts = {"what": _as_json(one.what), "said": _as_json(one.said)}
            connection.execute(tables["decisions"].insert().values(programme_id=programme.id, **values, **texts))
    scrub_methods(connection, tables)
