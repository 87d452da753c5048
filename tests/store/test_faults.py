"""Each failure of a database is named, in the answer and in the log."""

import time

import psycopg
import pytest
from sqlalchemy import exc, text

from app.errors import Unavailable
from app.services.installation.config import Config
from app.services.installation.startup import open_workspace
from app.store import database
from tests.acting import Manager, log


def opened(url, folder):
    return open_workspace(Config(DATABASE_URL=url, data_dir=folder))


@pytest.fixture(scope="module")
def guest(postgres):
    """A role with no rights, and one that must give a password."""
    postgres.execute("CREATE ROLE guest LOGIN")
    postgres.execute("CREATE ROLE guarded LOGIN PASSWORD 'right'")
    rules = postgres.folder / "data" / "pg_hba.conf"
    rules.write_text("host all guarded all scram-sha-256\nhost all barred all reject\n" + rules.read_text())
    postgres.execute("SELECT pg_reload_conf()")
    time.sleep(0.3)
    return lambda url, user="guest": url.replace("//postgres@", f"//{user}@")


@pytest.mark.parametrize(
    ("user", "ending", "cause"),
    [
        ("guarded:wrong", "", "user name or password"),
        ("nobody", "", "user name or password"),
        ("barred", "", "pg_hba.conf"),
        ("postgres", "_missing", "does not exist"),
        ("postgres", "?sslmode=require", "SSL"),
        ("guest", "", "may not create tables"),
    ],
)
def test_a_database_that_cannot_be_opened_says_why(postgres, guest, tmp_path, caplog, user, ending, cause):
    with pytest.raises(Unavailable, match=cause):
        opened(guest(postgres.new_database(), user) + ending, tmp_path)
    assert "Database failure" in caplog.text
    assert "wrong" not in caplog.text


def test_tables_of_another_user_are_not_called_damaged(new_config, guest, tmp_path):
    with pytest.raises(Unavailable, match="no right to this database or its tables"):
        opened(guest(new_config("postgresql", empty=False).database_url), tmp_path)


def test_a_full_disk_is_named_and_logged(workspace, caplog):
    full = ["DO $$ BEGIN RAISE disk_full; END $$"]
    if workspace.database.is_sqlite:
        full = ["PRAGMA max_page_count = 1", "CREATE TABLE ballast AS SELECT zeroblob(1000000)"]
    with pytest.raises(Unavailable, match="disk is full"), workspace.database.writing() as session:
        list(map(session.execute, map(text, full)))
    assert "Database failure: full" in caplog.text


def test_a_fault_of_ours_is_not_blamed_on_the_database(workspace):
    with pytest.raises(exc.IntegrityError), workspace.database.writing() as session:
        session.execute(text("INSERT INTO programmes (id) VALUES (1)"))
    with pytest.raises(exc.DBAPIError), workspace.database.reading() as session:
        session.execute(text("SELECT no_such_function()"))


def test_a_query_that_takes_too_long_is_stopped(new_config, monkeypatch):
    workspace = open_workspace(new_config("postgresql", empty=False))
    monkeypatch.setattr(database, "LONGEST_READ", 0.05)
    with pytest.raises(Unavailable, match="took too long"), workspace.database.reading() as session:
        session.execute(text("SELECT pg_sleep(30)"))


def test_a_transaction_leaves_nothing_on_its_connection_that_a_pooler_would_lose(new_config):
    workspace = open_workspace(new_config("postgresql", empty=False))
    manager = Manager(workspace, log("2025-01-07,N,A,5", "2025-01-08,N,B,6"))
    manager.upload(log("2025-02-07,N,A,5", "2025-02-08,N,B,6"))
    pooled = [workspace.database.engine.raw_connection() for _ in range(5)]
    for connection in (one.driver_connection for one in pooled):
        assert isinstance(connection, psycopg.Connection)
        assert connection.execute("SELECT count(*) FROM pg_prepared_statements").fetchone() == (0,)
        assert connection.execute("SHOW statement_timeout").fetchone() == ("0",)
    workspace.database.engine.dispose()


def test_a_file_that_is_no_database_is_called_damaged(tmp_path):
    (tmp_path / "outreach.sqlite3").write_bytes(b"not a database" * 100)
    with pytest.raises(Unavailable, match="file is damaged"):
        opened(None, tmp_path)


@pytest.mark.parametrize("damage", ["DROP TABLE audit", "ALTER TABLE programmes DROP COLUMN salt"])
def test_a_missing_table_or_column_is_named(workspace, damage):
    with workspace.database.writing() as session:
        session.execute(text(damage))
    with pytest.raises(Unavailable, match="lacks a table or a column"):
        Manager(workspace)
