"""Bring a database to the schema that this program expects."""

import sqlite3
from contextlib import closing
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from app.errors import Refusal
from app.language import _
from app.resources import resource
from app.store.database import Database


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(resource("migrations")).replace("%", "%%"))
    return config


def revisions() -> list[str]:
    """Oldest first."""
    return [script.revision for script in ScriptDirectory.from_config(alembic_config()).walk_revisions()][::-1]


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def migrate(connection: Connection, target: str = "head") -> None:
    command.upgrade(alembic_config(connection), target)


def _copy_sqlite(path: Path, revision: str) -> None:
    with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(f"{path}.schema-{revision}.bak")) as copy:
        source.backup(copy)


def upgrade(database: Database) -> None:
    known = revisions()
    with database.reading() as session:
        if revision_of(session.connection()) == known[-1]:
            return
    with database.reshaping() as connection:
        current = revision_of(connection)
        if current and current not in known:
            raise Refusal(
                _("This database was made by a newer Outreach Planner. Upgrade the program; nothing was changed.")
            )
        if current and current != known[-1] and database.is_sqlite:
            _copy_sqlite(Path(str(database.engine.url.database)), current)
        migrate(connection)
    if current:
        database.erase_remains()
