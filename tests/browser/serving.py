"""The application on a loopback port, in a thread, so that it shares the test's clock."""

import threading
import time
from contextlib import contextmanager

import uvicorn

from app.web.application import create_app
from tests.postgres import free_port


@contextmanager
def serving(workspace):
    port = free_port()
    server = uvicorn.Server(
        uvicorn.Config(create_app(workspace), port=port, log_config=None, timeout_graceful_shutdown=2)
    )
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    while not server.started and thread.is_alive():
        time.sleep(0.01)
    try:
        yield f"http://127.0.0.1:{port}"
    finally:
        server.should_exit = True
        thread.join()
