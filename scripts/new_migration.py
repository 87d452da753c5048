"""Write the migration from the newest schema to the models: python scripts/new_migration.py "Add something"."""

import sys
import tempfile
from pathlib import Path

from alembic import command

from app.store.database import Database, database_url
from app.store.schema import alembic_config, migrate, revisions

with tempfile.TemporaryDirectory() as folder, Database(database_url(None, Path(folder))).reshaping() as connection:
    migrate(connection)
    command.revision(alembic_config(connection), sys.argv[1], autogenerate=True, rev_id=f"{len(revisions()) + 1:04}")
