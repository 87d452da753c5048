"""Claims jobs from their table and has them done. Each of the server's processes runs one, in a thread."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import select

from app import clock
from app.errors import NotFound, Unavailable
from app.services.background.job_process import JobProcess
from app.services.background.tasks import Task, carry_out
from app.services.jobs import log_fault
from app.services.workspace import Workspace
from app.store import job_queue
from app.store.models import ProgrammeRow

_PAUSE, _IDLE = 0.25, 300  # seconds: between looks at an empty table, and until the process's memory is freed
_OUTAGE = 5  # seconds between tries while the database is away, since each is logged


def do_one_job(workspace: Workspace, do: Callable[[Workspace, Task], None] = carry_out) -> bool:
    """False if there was none."""
    database = workspace.database
    with database.reading() as session:
        if (job := job_queue.next_job(session, clock.now())) is None:
            return False
        slug = session.get_one(ProgrammeRow, job.programme_id).slug
    with database.writing() as session:
        if not job_queue.claim(session, job.id, clock.now()):
            return True
    do(workspace, Task(slug, job.team_id))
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


def _work(workspace: Workspace, over: threading.Event, process: JobProcess) -> None:
    checked_on, last_job = None, time.monotonic()
    while not over.is_set():
        try:
            if checked_on != clock.today():
                _ask_for_everything(workspace)
                checked_on = clock.today()
            if do_one_job(workspace, process.carry_out):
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
    thread = threading.Thread(target=_work, args=(workspace, over, JobProcess()), daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join(5)
