"""The process reads the real clock, so these tests do too."""

import logging
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from sqlalchemy import update

from app import clock
from app.errors import Unavailable
from app.services.background.job_process import JobProcess, _send
from app.services.background.tasks import Task
from app.services.background.worker import do_one_job, working
from app.services.calendar import drafts
from app.services.calendar.loading import load_diaries
from app.services.plans import diagnosing, evidence
from app.store.models import TeamRow
from tests.services.background.test_worker import do_all, drafted, jobs, programme

REAL_TIME = clock.now


@pytest.fixture(autouse=True)
def _real_clock(set_today):
    set_today(REAL_TIME())


@pytest.fixture
def process():
    own = JobProcess()
    yield own
    own.stop()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("database_kind", ["postgresql"])
def test_the_servers_worker_has_whole_jobs_done_in_a_process_that_ends_with_it(workspace, new_config, monkeypatch):
    other = type(workspace).connect(new_config("sqlite", empty=False))
    programme(other, teams=1)
    do_all(other)
    manager, before = programme(workspace, teams=1), set(psutil.Process().children())
    monkeypatch.setattr(drafts, "_store", None)
    monkeypatch.setattr(diagnosing, "diagnose", None)
    with working(workspace):
        wait_until(lambda: not jobs(workspace))
        [child] = set(psutil.Process().children()) - before
        assert "postgresql" not in " ".join(child.cmdline())
    assert not child.is_running()
    assert drafted(workspace) == drafted(other) != []
    assert evidence.model_report(*manager.at)[1]


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_killed_process_is_replaced_by_one_that_reports_to_the_server_and_ends_with_it(workspace, process, caplog):
    manager = programme(workspace, teams=1)
    task = Task(manager.slug, manager.team("Team 1").id)
    with caplog.at_level(logging.WARNING), ThreadPoolExecutor(1) as pool:
        done = pool.submit(do_one_job, workspace, process.carry_out)
        wait_until(lambda: process._process)
        process._process.kill()
        assert (done.result(), jobs(workspace)) == (True, [("diagnostics", 0)])
        with workspace.reading(manager.slug) as work:
            [diary] = load_diaries(work)
        assert (bool(diary.rows), diary.team.draft_stamp) == (True, diary.stamp)

        with workspace.database.writing() as session:
            session.connection().exec_driver_sql("UPDATE teams SET redraft = 'a secret'")
        process.carry_out(workspace, task)
        assert ("ValidationError" in caplog.text, "a secret" in caplog.text) == (True, False)

        with workspace.database.writing() as session:
            session.execute(update(TeamRow).values(redraft=None, draft_stamp=""))
            session.connection().exec_driver_sql("ALTER TABLE bookings RENAME TO away")
        with pytest.raises(Unavailable):
            process.carry_out(workspace, task)
        assert "Database failure" in caplog.text

        with workspace.database.writing() as session:
            session.connection().exec_driver_sql("ALTER TABLE away RENAME TO bookings")
        with workspace.database.writing() as session:
            session.connection()  # the write lock, without which the job cannot end
            _send(process._process.stdin, task)
            process._process.stdin.close()  # as when the server is killed
            assert process._process.wait(60) == 0


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_job_that_ends_every_process_is_given_up(workspace, process, caplog, monkeypatch):
    programme(workspace, teams=1)
    monkeypatch.setenv("PYTHONHASHSEED", "Python refuses to start with this")
    do_one_job(workspace, process.carry_out)
    assert (len(caplog.records), jobs(workspace)) == (2, [("diagnostics", 0)])
