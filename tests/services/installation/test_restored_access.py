import io
import shutil
from datetime import datetime, timedelta
from itertools import count

import pytest

from app import clock
from app.cli import installation
from app.errors import NotFound, NotSignedIn
from app.resources import resource
from app.services import programmes
from app.services.access import accounts, audit, sessions, tokens
from app.services.installation import backups
from app.services.installation.startup import open_workspace
from app.services.registry import teams
from app.services.workspace import Workspace
from app.store import schema
from tests.acting import PASSWORD, Manager, log

ADMIN, ANN, NEW_PASSWORD = "admin@example.org", "ann@example.org", "quince harbour violin"
on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


class Installation(Manager):
    def __init__(self, workspace):
        super().__init__(workspace, log("2025-01-07,North,Oli,10", "2025-01-08,South,Lira,10"))
        accounts.add_account(workspace, ADMIN, "admin", PASSWORD)
        accounts.add_account(workspace, ANN, "manager", PASSWORD, [self.info.id])
        self.admin, self.ann = (accounts.find_account(workspace, email).id for email in (ADMIN, ANN))
        self.north, self.south = self.team("North").id, self.team("South").id
        self.keys = {
            "nightly": tokens.create_token(workspace, self.admin, "nightly"),
            "weekly": tokens.create_token(workspace, self.admin, "weekly"),
            "ann": tokens.create_token(workspace, self.ann, "laptop"),
            "north": tokens.create_feed(*self.at, self.north),
            "south": tokens.create_feed(*self.at, self.south),
        }
        self.backup = backup_of(workspace)

    def revoke_nightly(self):
        tokens.revoke_token(self.workspace, self.admin, tokens.list_tokens(self.workspace, self.admin)[0].id)

    def working(self, workspace=None):
        return {name for name, key in self.keys.items() if works(workspace or self.workspace, key)}


def backup_of(workspace):
    backups.back_up(workspace, file := io.BytesIO())
    return file.getvalue()


def works(workspace, key):
    try:
        return bool(sessions.whoever(workspace, None, key) or tokens.feed_owner(workspace, key))
    except NotFound:
        return False


def signs_in(workspace, email, password):
    try:
        return bool(sessions.sign_in(workspace, email, password, "127.0.0.1"))
    except NotSignedIn:
        return False


def restore(workspace, backup):
    """Returns what the audit trail says of it."""
    backups.restore(workspace, io.BytesIO(backup), replace=True)
    said = [str(event.what) for event in audit.audit_trail(workspace)[0]]
    return "\n".join(said[: 1 + next(n for n, line in enumerate(said) if line.startswith("Restored a backup"))])


@pytest.fixture(autouse=True)
def _time_passes(set_today, monkeypatch):
    seconds = count()
    monkeypatch.setattr(clock, "now", lambda: datetime(2026, 1, 10) + timedelta(seconds=next(seconds)))


@pytest.fixture
def server(workspace):
    return Installation(workspace)


def test_what_was_revoked_replaced_or_removed_stays_so_however_often_it_is_restored(workspace, server):
    server.revoke_nightly()
    teams.rename_team(*server.at, server.north, server.team("North").version, "Upland")
    tokens.create_feed(*server.at, server.north)
    accounts.remove_account(workspace, ANN)
    for _again in range(2):
        said = restore(workspace, server.backup)
        assert server.working() == {"weekly", "south"}
        assert [account.email for account in accounts.list_accounts(workspace)] == [ADMIN]
        assert f"Kept the API token nightly of {ADMIN} revoked" in said
        assert "Kept the calendar link of North in Trial revoked" in said
        assert f"Kept the account of {ANN} removed" in said


@on_sqlite
def test_a_reset_password_stands_and_rights_that_come_back_are_named(workspace, server):
    accounts.set_password(workspace, ANN, NEW_PASSWORD)
    accounts.change_account(workspace, server.ann, 1, "viewer", [], [])
    said = restore(workspace, server.backup)
    assert server.working() == server.keys.keys() - {"ann"}
    assert (signs_in(workspace, ANN, PASSWORD), signs_in(workspace, ANN, NEW_PASSWORD)) == (False, True)
    assert f"Kept the newer password of {ANN}" in said
    assert f"Gave {ANN} the access that it had in the backup: Manager" in said


@on_sqlite
@pytest.mark.parametrize("in_use", [False, True])
def test_another_installation_knows_of_no_revocation_and_says_what_works(server, new_config, in_use):
    other = Workspace.connect(new_config("sqlite", empty=not in_use))
    if in_use:
        accounts.add_account(other, ADMIN, "admin", NEW_PASSWORD)
        Manager(other, log("2025-01-07,North,Oli,10"))
    said = restore(other, server.backup)
    assert server.working(other) == server.keys.keys()
    assert signs_in(other, ADMIN, PASSWORD)
    assert all(name in said for name in (ANN, f"nightly ({ADMIN})", "North (Trial)", "South (Trial)"))
    assert "Kept" not in said


@on_sqlite
def test_what_a_restore_lost_is_named_and_works_again_when_it_is_taken_back(workspace, server):
    accounts.add_account(workspace, "new@example.org", "viewer", PASSWORD)
    server.keys["later"] = tokens.create_token(workspace, server.admin, "nightly")
    server.keys["new north"] = tokens.create_feed(*server.at, server.north)
    before, newer = server.working(), backup_of(workspace)
    said = restore(workspace, server.backup)
    assert server.working() == before - {"later", "new north"}
    assert f"no longer work. Accounts: new@example.org. API tokens: nightly ({ADMIN}). Calendar links: North" in said
    assert "Kept" not in restore(workspace, newer)
    assert server.working() == before


@on_sqlite
def test_a_standby_takes_the_newer_password_of_a_newer_backup(workspace, server, new_config):
    standby = Workspace.connect(new_config("sqlite", empty=False))
    restore(standby, server.backup)
    accounts.set_password(workspace, ANN, NEW_PASSWORD)
    server.keys["later"] = tokens.create_token(workspace, server.ann, "later")
    restore(standby, backup_of(workspace))
    assert signs_in(standby, ANN, NEW_PASSWORD)
    assert server.working(standby) == server.working()


@on_sqlite
def test_a_deleted_programme_comes_back_with_the_links_that_it_still_had(workspace, server):
    tokens.revoke_feed(*server.at, server.north)
    for _again in range(2):
        programmes.delete_programme(*server.at, "Trial")
        assert "Calendar links: South (Trial)." in restore(workspace, server.backup)
        assert server.working() == server.keys.keys() - {"north"}


@on_sqlite
def test_a_removed_last_admin_comes_back_locked_so_that_the_server_stays_closed(workspace, server):
    accounts.add_account(workspace, "new@example.org", "admin", PASSWORD)
    accounts.remove_account(workspace, ADMIN)
    accounts.remove_account(workspace, ANN)
    assert f"outreach user reset-password {ADMIN}" in restore(workspace, server.backup)
    assert (sessions.whoever(workspace, None, None), signs_in(workspace, ADMIN, PASSWORD)) == (None, False)
    assert server.working() == {"north", "south"}


@on_sqlite
def test_the_command_says_what_stays_revoked_in_a_backup_of_an_older_schema(server, tmp_path, monkeypatch, capsys):
    newest = schema.revisions()[-1]
    shutil.copytree(resource("migrations"), tmp_path / "migrations")
    (tmp_path / "migrations/versions/9999_later.py").write_text(
        f"import sqlalchemy as sa\nfrom alembic import op\nrevision, down_revision = '9999', '{newest}'\n"
        "def upgrade():\n    op.add_column('api_tokens', sa.Column('later', sa.Text()))\n"
    )
    monkeypatch.setattr(schema, "resource", lambda name: tmp_path / name)
    monkeypatch.setenv("OUTREACH_DATA_DIR", str(server.workspace.config.data_dir))
    open_workspace(server.workspace.config)
    server.revoke_nightly()
    (tmp_path / "old.zip").write_bytes(server.backup)
    installation.restore(tmp_path / "old.zip", replace=True)
    assert f"Kept the API token nightly of {ADMIN} revoked" in capsys.readouterr().out
    assert server.working() == server.keys.keys() - {"nightly"}
