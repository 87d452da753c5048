import logging
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import partial
from types import SimpleNamespace

import pytest
from sqlalchemy import select

from app import clock
from app.errors import Unavailable
from app.planning.calendar.scheduler import schedule
from app.planning.programme import SiteRules
from app.services import programmes
from app.services.background import worker
from app.services.background.tasks import carry_out
from app.services.background.waiting import drafts_in_the_making
from app.services.background.worker import do_one_job
from app.services.calendar import drafts, reading
from app.services.plans import diagnosing, evidence
from app.services.registry import site_edits
from app.store import job_queue
from app.store.models import BookingRow, JobRow
from tests.acting import Manager, browser_for
from tests.made_up import made_up

on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


def programme(workspace, teams=2):
    return Manager(workspace, made_up(1, teams=teams, sites=6, visits=3).csv())


def do_all(workspace, scheduler=schedule):
    while do_one_job(workspace, partial(carry_out, scheduler=scheduler)):
        pass


def jobs(workspace):
    with workspace.database.reading() as session:
        return sorted((job.kind, job.team_id or 0) for job in session.scalars(select(JobRow)))


def drafted(workspace):
    with workspace.database.reading() as session:
        return sorted(map(tuple, session.execute(select(BookingRow.team_id, BookingRow.site_id, BookingRow.date))))


def only_on(manager, weekday):
    site = manager.site("Site 1-1")
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(weekdays=(weekday,)))


def weekdays_shown(manager):
    outings = reading.team_calendar(*manager.at, manager.team("Team 1").id).outings
    return {outing.day.weekday() for outing in outings if outing.site == "Site 1-1"}


def test_pages_have_nothing_left_to_work_out_once_the_jobs_are_done(workspace, monkeypatch):
    manager = programme(workspace)
    on_the_spot = evidence.model_report(*manager.at)[1]
    do_all(workspace)
    only_on(manager, 2)
    assert jobs(workspace) == [("draft", manager.team("Team 1").id)]
    do_all(workspace)
    monkeypatch.setattr(drafts, "_store", None)
    monkeypatch.setattr(diagnosing, "diagnose", None)
    assert (weekdays_shown(manager), evidence.model_report(*manager.at)[1]) == ({2}, on_the_spot)


@on_sqlite
def test_a_page_does_not_show_the_old_draft_while_its_job_waits(workspace):
    manager = programme(workspace)
    do_all(workspace)
    only_on(manager, 3)
    assert weekdays_shown(manager) == {3}


def test_an_edit_made_while_the_scheduler_runs_is_not_lost(workspace):
    manager, edits = programme(workspace, teams=1), [1, 4]

    def interrupted(brief):
        assert workspace.database.engine.pool.checkedout() == 0
        if edits:
            only_on(manager, edits.pop())
        return schedule(brief)

    drafts.bring_up_to_date(*manager.at, manager.team("Team 1").id, interrupted)
    assert {day.weekday() for _team, site, day in drafted(workspace) if site == manager.site("Site 1-1").id} == {1}


def test_several_workers_do_each_job_once(workspace):
    programme(workspace, teams=5)
    briefs = []
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda _: do_all(workspace, lambda brief: briefs.append(brief) or schedule(brief)), range(3)))
    assert (len(briefs), jobs(workspace), len({team for team, *_ in drafted(workspace)})) == (5, [], 5)


def test_the_job_of_a_worker_that_died_goes_to_the_next(workspace, set_today):
    programme(workspace, teams=1)
    with workspace.database.writing() as session:
        job = job_queue.next_job(session, clock.now())
        assert [job_queue.claim(session, job.id, clock.now()) for _ in range(2)] == [True, False]
    do_all(workspace)
    assert drafted(workspace) == []
    set_today(clock.now() + 2 * job_queue.CLAIM)
    do_all(workspace)
    assert (bool(drafted(workspace)), jobs(workspace)) == (True, [])


@on_sqlite
def test_a_job_that_fails_is_logged_without_its_message_and_holds_up_no_other(workspace, caplog):
    def broken(brief):
        raise ValueError(brief.targets)

    manager = programme(workspace)
    with caplog.at_level(logging.ERROR):
        do_all(workspace, broken)
    assert ("ValueError" in caplog.text, "Target(" in caplog.text, jobs(workspace)) == (True, False, [])
    assert weekdays_shown(manager)


def test_a_database_that_is_away_is_not_asked_at_every_pause(monkeypatch):
    def away(_workspace):
        raise Unavailable("away")

    waits = []
    monkeypatch.setattr(worker, "_ask_for_everything", away)
    worker._work(None, SimpleNamespace(is_set=lambda: bool(waits), wait=waits.append), worker.JobProcess())
    assert sum(waits) >= 5


def test_a_deleted_programme_takes_its_jobs_along(workspace):
    programmes.delete_programme(*programme(workspace).at, "Trial")
    assert (jobs(workspace), do_one_job(workspace)) == ([], False)


@on_sqlite
def test_a_draft_that_nobody_has_looked_at_still_begins_next_month(workspace, set_today):
    manager = programme(workspace, teams=1)
    do_all(workspace)
    set_today(date(2026, 3, 15))
    calendar = reading.team_calendar(*manager.at, manager.team("Team 1").id)
    assert (calendar.first_day, calendar.outings[0].day.month, calendar.redraft) == (date(2026, 4, 1), 4, None)


@on_sqlite
def test_a_person_sees_how_far_the_drafts_are_and_a_program_just_waits(workspace):
    manager, client, as_browser = programme(workspace, teams=5), browser_for(workspace), {"accept": "text/html"}
    do_one_job(workspace)
    assert drafts_in_the_making(*manager.at, patience=0).share == 0.2
    waiting = client.get("/p/trial/calendar/download?format=xlsx", headers=as_browser).headers["location"]
    assert "1 of 5 teams" in client.get(waiting, headers=as_browser).text
    assert client.get("/p/trial/calendar/download").text.count("Team 1") > 12
    do_all(workspace)
    assert client.get(waiting, headers=as_browser).headers["refresh"].endswith("/calendar/download?format=xlsx")
