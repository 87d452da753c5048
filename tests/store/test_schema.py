import io
import json
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from datetime import date
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text

from app.errors import Refusal
from app.exports.documents import plan_document
from app.planning.programme import SiteRules
from app.resources import resource
from app.services.access import accounts, audit, sessions
from app.services.calendar import publishing, reading
from app.services.ingest import upload_history
from app.services.installation import backups
from app.services.installation.startup import open_workspace
from app.services.plans import plan_reports
from app.services.registry import merging, site_edits, visits
from app.services.workspace import Workspace
from app.store import schema
from app.store.models import Base
from tests.acting import PASSWORD, Manager, environment, log
from tests.made_up import made_up

RELEASED = Path(__file__).parent / "released"


def furnish(workspace):
    """A little of everything that can be stored."""
    manager = Manager(workspace, made_up(1, teams=2, sites=6).csv(), "Trial é", "UG")
    manager.upload(log("2025-12-30,Team 1,Slip,17,DMPA", header="date,team,site,age,method"))
    manager.upload(log("Site 1-2,Team 1,1.5,30.25,3", header="site,team,lat,lon,max months"))
    site = manager.site("Site 1-1")
    merging.merge_sites(*manager.at, manager.site("Slip").id, site.id)
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(weekdays=(1, 3)))
    visits.overrule(*manager.at, site.id, site.team.id, site.visits[-1].day, False)
    publishing.publish(*manager.at, None, date(2026, 3, 31))
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    accounts.add_account(workspace, "leader@example.org", "leader", PASSWORD, teams=[site.team.id])
    return manager


def contents(workspace, slug="trial-e"):
    return (
        visits.export_visits(workspace, slug),
        plan_document(plan_reports.read_plan(workspace, slug)),
        reading.calendar_between(workspace, slug, None, None, 12),
        upload_history.list_uploads(workspace, slug),
        accounts.list_accounts(workspace),
    )


def backup_of(workspace):
    file = io.BytesIO()
    backups.back_up(workspace, file)
    return io.BytesIO(file.getvalue())


def test_the_migrations_make_the_models(workspace):
    with workspace.database.reading() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), Base.metadata) == []


# What is loaded beforehand is loaded once, and the four then reach the database closer together.
FOUR_TIMES_AT_ONCE = """
import multiprocessing, app.cli.main, app.services.access.accounts, app.services.installation.startup
processes = [multiprocessing.Process(target=app.cli.main.main) for _ in range(4)]
for process in processes:
    process.start()
for process in processes:
    process.join()
    print(process.exitcode)
"""


def test_several_processes_may_start_on_an_empty_database(config):
    command = [sys.executable, "-c", FOUR_TIMES_AT_ONCE, "user", "list"]
    done = subprocess.run(command, env=environment(config), capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr) == (["0"] * 4, "")
    with (database := Workspace.connect(config).database).reading() as session:
        assert schema.revision_of(session.connection()) == schema.revisions()[-1]
    database.engine.dispose()


def test_a_newer_database_is_refused_plainly(workspace):
    with workspace.database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(Refusal, match="newer Outreach Planner"):
        open_workspace(workspace.config)


def test_a_later_migration_keeps_the_data_and_sqlite_is_copied_first(workspace, built_once, tmp_path, monkeypatch):
    built_once(furnish)
    before, old_backup, newest = contents(workspace), backup_of(workspace), schema.revisions()[-1]
    shutil.copytree(resource("migrations"), tmp_path / "migrations")
    (tmp_path / "migrations/versions/9999_later.py").write_text(
        f"import sqlalchemy as sa\nfrom alembic import op\nrevision, down_revision = '9999', '{newest}'\n"
        "def upgrade():\n"
        f"    with op.batch_alter_table('teams', "
        f"recreate='{'always' if workspace.database.is_sqlite else 'auto'}') as table:\n"
        "        table.add_column(sa.Column('later', sa.Text()))\n"
    )
    monkeypatch.setattr(schema, "resource", lambda name: tmp_path / name)
    upgraded = open_workspace(workspace.config)
    assert contents(upgraded) == before
    backups.restore(upgraded, old_backup, replace=True)
    assert contents(upgraded) == before
    copies = list(workspace.config.data_dir.glob("*.bak"))
    assert len(copies) == workspace.database.is_sqlite
    for copy in copies:
        with closing(sqlite3.connect(copy)) as old:
            assert old.execute("SELECT version_num, (SELECT count(*) FROM visits) FROM alembic_version").fetchone() == (
                newest,
                61,
            )


def test_a_plan_in_an_older_format_is_made_again_at_start(workspace, built_once):
    before = built_once(furnish).document
    with workspace.database.writing() as session:
        session.execute(text("UPDATE plans SET format = 0, summary = '{}'"))
    assert plan_document(plan_reports.read_plan(open_workspace(workspace.config), "trial-e")) == before


@pytest.mark.parametrize("revision", schema.revisions())
def test_what_each_schema_stored_still_opens_whole(config, revision):
    """`released` holds a SQLite database and a backup of each schema, both made by `furnish`."""
    dump = (RELEASED / f"{revision}.sql").read_text(encoding="utf-8")
    published = dump.count(",'published',")
    if config.database_url is None:
        with closing(sqlite3.connect(config.data_dir / "outreach.sqlite3")) as stored:
            stored.executescript(dump)
    workspace = open_workspace(config)
    for restore in (False, True) if config.database_url is None else (True,):
        if restore:
            with (RELEASED / f"{revision}.zip").open("rb") as file:
                backups.restore(workspace, file, replace=True)
        exported, plan, calendar, history, people = contents(workspace)
        assert (len(exported.rows), plan["totals"]["sites"], history[1], [p.role for p in people]) == (
            61,
            12,
            3,
            ["admin", "leader"],
        )
        assert sum(outing.status == "published" for _, outings in calendar for outing in outings) == published > 20
        assert {o.day.weekday() for o in calendar[0][1] if o.site == "Site 1-1"} <= {1, 3}
        assert sessions.sign_in(workspace, "admin@example.org", PASSWORD, "127.0.0.1")


@pytest.mark.parametrize("target", ["sqlite", "postgresql"])
def test_a_backup_restores_to_the_same_within_and_across_databases(workspace, built_once, new_config, target):
    built_once(furnish)
    before, token = (contents(workspace), sessions.sign_in(workspace, "admin@example.org", PASSWORD, "127.0.0.1"))
    restored = open_workspace(new_config(target))
    backups.restore(restored, backup_of(workspace), replace=False)
    assert contents(restored) == before
    assert audit.audit_trail(restored)[0][2:] == audit.audit_trail(workspace)[0]
    assert sessions.whoever(restored, token, None) is None
    assert len(Manager(restored, log("2025-01-01,N,A,1")).visits) == 1  # new ids follow the restored ones


def test_a_backup_is_of_one_moment(workspace, built_once):
    manager = built_once(furnish)
    before = contents(workspace)

    class Interrupted(io.BytesIO):
        def write(self, data):
            if self.tell() == 0:
                manager.upload(log("2025-01-01,N,Meanwhile,1"))
            return super().write(data)

    backups.back_up(workspace, file := Interrupted())
    assert contents(workspace) != before
    backups.restore(workspace, io.BytesIO(file.getvalue()), replace=True)
    assert contents(workspace) == before


def altered(backup, name, change):
    archive, file = zipfile.ZipFile(backup), io.BytesIO()
    with zipfile.ZipFile(file, "w") as copy:
        for member in archive.namelist():
            copy.writestr(member, change(archive.read(member)) if member == name else archive.read(member))
    return file


def test_restore_never_overwrites_unasked_and_a_bad_backup_changes_nothing(workspace, built_once):
    manager = built_once(furnish)
    backup = backup_of(workspace)
    manager.upload(log("2025-01-01,N,Later,1"))
    before = contents(workspace)
    for file, replace, cause in [
        (backup, False, "--replace"),
        (io.BytesIO(backup.getvalue()[:3000]), True, "not a whole"),
        (altered(backup, "visits.jsonl", lambda data: data[: data.index(b"\n") + 1]), True, "not a whole"),
        (
            altered(backup, "outreach-backup.json", lambda data: json.dumps(json.loads(data) | {"schema": "9999"})),
            True,
            "newer",
        ),
    ]:
        with pytest.raises(Refusal, match=cause):
            backups.restore(workspace, file, replace)
        assert contents(workspace) == before
    with backups.restore(workspace, backup, replace=True).open("rb") as replaced:
        assert contents(workspace) != before
        backups.restore(workspace, replaced, replace=True)
    assert contents(workspace) == before
