"""`0001-untidy` is a made-up programme that release 1.0 stored after many edits, with the visits that it showed."""

import io
import json
import sqlite3
import zipfile
from contextlib import closing

import pytest
from sqlalchemy import text

from app.exports.spreadsheet import as_csv
from app.methods import factor
from app.services.installation import backups
from app.services.installation.startup import open_workspace
from app.services.registry import visits
from app.services.workspace import Workspace
from app.store import backup
from tests.acting import Manager, log
from tests.store.test_schema import RELEASED


@pytest.fixture
def unupgraded(config, monkeypatch):
    """At schema 0001."""
    workspace = Workspace.connect(config)
    if config.database_url is None:
        with closing(sqlite3.connect(config.data_dir / "outreach.sqlite3")) as stored:
            stored.executescript((RELEASED / "0001-untidy.sql").read_text(encoding="utf-8"))
        return workspace
    with monkeypatch.context() as patch, workspace.database.reshaping() as connection:
        migrate = backup.migrate
        patch.setattr(backup, "migrate", lambda connection, target="0001": migrate(connection, target))
        backup.load_backup(connection, io.BytesIO((RELEASED / "0001-untidy.zip").read_bytes()))
    return workspace


def opened(workspace):
    manager = Manager.of(open_workspace(workspace.config), "untidy-made-up-data")
    assert as_csv(visits.export_visits(*manager.at)) == (RELEASED / "0001-untidy.csv").read_bytes()
    return manager


def test_it_shows_the_same_from_its_database_and_from_a_backup_made_before_the_upgrade(unupgraded):
    backups.back_up(unupgraded, made := io.BytesIO())
    assert "rulings.jsonl" in zipfile.ZipFile(made).namelist()
    workspace = opened(unupgraded).workspace
    backups.restore(workspace, io.BytesIO(made.getvalue()), replace=True)
    manager = opened(workspace)
    atiak, koro = manager.site("Atiak"), manager.site("Koro Hill")
    assert (atiak.rules.max_months, atiak.visits[0].counted, atiak.team.rules.days) == (3, False, 9)
    assert (koro.team.name, koro.latitude, manager.site("Bobi").retired) == ("Lake", 2.5, True)


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_its_edits_are_decisions_that_hold_and_can_be_taken_back(unupgraded):
    with unupgraded.database.writing() as session:
        session.execute(text("UPDATE sqlite_sequence SET seq = 500 WHERE name = 'sites'"))
    manager = opened(unupgraded)
    old_rows = "2025-05-05,South,Atiak,8", "2025-08-05,South,Atiak,9", "2025-09-29,South,Pader,30"
    assert manager.upload(log(*old_rows, "2025-07-07,North,Kibale,14", "2025-02-02,Nortth,Koro,4")).id is None
    assert {one.by for one in manager.decisions if "upgrade" not in str(one.said)} == {"manager@example.org"}
    for words in ("Merged Kibale", "Kept as Oli", "visit with 9 clients removed"):
        manager.take_back(words)
    back = {
        ("2025-08-04", "North", "Kibaale", 12),
        ("2025-10-05", "North", "Lira", 70),
        ("2025-08-05", "Lake", "Atiak", 9),
    }
    assert back <= set(manager.visits)
    assert manager.site("Lira").id > 500  # an id is never given twice


def test_remarks_among_the_methods_are_erased_and_units_and_years_of_protection_stay(unupgraded):
    units = {"Jadelle": 1, "jadelle for Akello": 2, "implant, Akello": 3, "Implant": 4, "Zinnia": 5, "Akello": 6}
    factors = {"implant,akello": 2.5, "implant": 3.8, "zinnia": 0.1, "akello": 0, "akelloundone": 0}
    change = {"text": "Changed: {changes}", "values": {"changes": f"cyp_factors: {{}} → {factors}"}}
    with unupgraded.database.writing() as session:
        settings = json.loads(session.scalar(text("SELECT settings FROM programmes"))) | {"cyp_factors": factors}
        for table, column, value in (
            ("entries", "methods", units),
            ("visits", "methods", units),
            ("programmes", "settings", settings),
            ("plans", "summary", settings),
        ):
            session.execute(text(f"UPDATE {table} SET {column} = :value"), {"value": json.dumps(value)})
        session.execute(text("UPDATE audit SET what = :what WHERE id = 1"), {"what": json.dumps(change)})
    backups.back_up(unupgraded, old := io.BytesIO())

    def check(workspace):
        manager = Manager.of(workspace, "untidy-made-up-data")
        chosen, exported = manager.info.settings.cyp_factors, visits.export_visits(*manager.at)
        names = [header.removeprefix("units: ") for header in exported.headers if header.startswith("units: ")]
        kept = dict(zip(names, exported.rows[0][-len(names) :], strict=True))
        assert kept == {"Jadelle": 3, "Implant *": 3, "Implant": 4, "Zinnia": 5, "Other method": 6}
        years = [
            sum(n * factor(name, own) for name, n in one.items()) for one, own in ((kept, chosen), (units, factors))
        ]
        assert years[0] == pytest.approx(years[1])
        backups.back_up(workspace, new := io.BytesIO())
        archive, files = zipfile.ZipFile(new), workspace.config.data_dir.glob("outreach.sqlite3*")
        stored = [*map(archive.read, archive.namelist()), *(f.read_bytes() for f in files if f.suffix != ".bak")]
        assert b"akello" not in b"".join(stored).lower()
        assert b"replaced {n} free texts" in archive.read("audit.jsonl")

    check(workspace := open_workspace(unupgraded.config))
    backups.restore(workspace, io.BytesIO(old.getvalue()), replace=True)
    check(workspace)
