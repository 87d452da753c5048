"""The application on a loopback port, in a thread, so that it shares the test's clock."""

import threading
import time
from contextlib import contextmanager
from unittest.mock import patch

import uvicorn

from app.planning.calendar.scheduler import schedule
from app.services.background.scheduler_process import SchedulerProcess
from app.web.application import create_app
from tests.postgres import free_port


class InThisProcess(SchedulerProcess):
    """The same scheduler, without starting Python for each test. The tests of the worker and of real servers do."""

    def schedule(self, brief):
        return schedule(brief)


@contextmanager
def serving(workspace):
    port = free_port()
    server = uvicorn.Server(
        uvicorn.Config(create_app(workspace), port=port, log_config=None, timeout_graceful_shutdown=2)
    )
    thread = threading.Thread(target=server.run, daemon=True)
    with patch("app.services.background.worker.SchedulerProcess", InThisProcess):
        thread.start()
        while not server.started and thread.is_alive():
            time.sleep(0.01)
    try:
        yield f"http://127.0.0.1:{port}"
    finally:
        server.should_exit = True
        thread.join()
