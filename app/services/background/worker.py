"""Claims jobs from their table and does them. Each of the server's processes runs one, in a thread."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import select

from app import clock
from app.errors import NotFound, Unavailable
from app.planning.calendar.scheduler import schedule
from app.services.background.scheduler_process import SchedulerProcess
from app.services.calendar.drafts import Scheduler, bring_up_to_date
from app.services.jobs import log_fault
from app.services.plans.diagnosing import store_diagnostics
from app.services.workspace import Workspace
from app.store import job_queue
from app.store.models import ProgrammeRow

_PAUSE, _IDLE = 0.25, 300  # seconds: between looks at an empty table, and until the scheduler's memory is freed
_OUTAGE = 5  # seconds between tries while the database is away, since each is logged


def do_one_job(workspace: Workspace, scheduler: Scheduler = schedule) -> bool:
    """False if there was none."""
    database = workspace.database
    with database.reading() as session:
        if (job := job_queue.next_job(session, clock.now())) is None:
            return False
        slug = session.get_one(ProgrammeRow, job.programme_id).slug
    with database.writing() as session:
        if not job_queue.claim(session, job.id, clock.now()):
            return True
    try:
        if job.team_id:
            bring_up_to_date(workspace, slug, job.team_id, scheduler)
        else:
            store_diagnostics(workspace, slug)
    except NotFound:
        pass  # undone or deleted meanwhile
    except Unavailable:
        raise
    except Exception as fault:  # it is not tried for ever: the page that needs it will try, and say so
        log_fault(fault)
    with database.writing() as session:
        job_queue.finish(session, job.id)
    return True


def _ask_for_everything(workspace: Workspace) -> None:
    """A draft also ages with the date. Those that are still current cost only a look."""
    with workspace.database.reading() as session:
        slugs = session.scalars(select(ProgrammeRow.slug)).all()
    for slug in slugs:
        with suppress(NotFound), workspace.editing(slug) as work:
            job_queue.ask_for_diagnostics(work.session, work.programme.id)
            job_queue.ask_for_drafts(work.session, work.programme.id)


def _work(workspace: Workspace, over: threading.Event, process: SchedulerProcess) -> None:
    checked_on, last_job = None, time.monotonic()
    while not over.is_set():
        try:
            if checked_on != clock.today():
                _ask_for_everything(workspace)
                checked_on = clock.today()
            if do_one_job(workspace, process.schedule):
                last_job = time.monotonic()
                continue
        except Unavailable:
            over.wait(_OUTAGE)
        except Exception as fault:
            log_fault(fault)
            over.wait(_IDLE / 10)
        if time.monotonic() - last_job > _IDLE:
            process.stop()
        over.wait(_PAUSE)
    process.stop()


@contextmanager
def working(workspace: Workspace) -> Iterator[None]:
    over = threading.Event()
    thread = threading.Thread(target=_work, args=(workspace, over, SchedulerProcess()), daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join(5)
