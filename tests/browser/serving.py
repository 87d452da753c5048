"""The application on a loopback port, in a thread, so that it shares the test's clock."""

import threading
import time
from contextlib import contextmanager
from unittest.mock import patch

import uvicorn

from app.services.background.job_process import JobProcess
from app.services.background.tasks import carry_out
from app.web.application import create_app
from tests.postgres import free_port


class InThisProcess(JobProcess):
    """The same jobs, on the test's clock. The tests of the worker and of real servers start the process."""

    def carry_out(self, workspace, task):
        carry_out(workspace, task)


@contextmanager
def serving(workspace):
    port = free_port()
    server = uvicorn.Server(
        uvicorn.Config(create_app(workspace), port=port, log_config=None, timeout_graceful_shutdown=2)
    )
    thread = threading.Thread(target=server.run, daemon=True)
    with patch("app.services.background.worker.JobProcess", InThisProcess):
        thread.start()
        while not server.started and thread.is_alive():
            time.sleep(0.01)
    try:
        yield f"http://127.0.0.1:{port}"
    finally:
        server.should_exit = True
        thread.join()
