"""Background jobs in a process of their own. In a thread they would take turns with every page, and slow them all.

Run as a program, it is sent the settings and then each job on standard input, where no other user can read the
database's password. It ends as soon as that closes, so it cannot outlive the server, however that is stopped.
"""

import contextlib
import gc
import logging
import os
import pickle
import signal
import subprocess
import sys
import threading
from logging.handlers import QueueHandler
from queue import SimpleQueue
from typing import IO, Any

from app.errors import Unavailable
from app.services.background.tasks import Task, carry_out
from app.services.jobs import log_fault
from app.services.workspace import Workspace

_ENDED = EOFError, OSError, pickle.UnpicklingError
# Low enough to give way to pages, and no lower: an edit waits while this process stores a draft.
_NICENESS = 5


def _send(pipe: IO[bytes], message: object) -> None:
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


def _start() -> subprocess.Popen[bytes]:
    command, pipe = [sys.executable, "-P", "-m", __name__], subprocess.PIPE
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": os.pathsep.join(sys.path)}
    process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=one_thread)
    if sys.platform != "win32":  # where a lower priority can mean no time at all, even while holding the write lock
        with contextlib.suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + _NICENESS)
    return process


class JobProcess:
    """For one thread. It is started when it is first needed."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def carry_out(self, workspace: Workspace, task: Task) -> None:
        """Should the process die, another tries. The task itself may be the cause, so it is then left to a page."""
        for _attempt in range(2):
            try:
                records, outage = self._ask(workspace, task)
            except _ENDED as fault:
                log_fault(fault)
                continue
            for record in records:
                logging.getLogger(record.name).handle(record)
            if outage:
                raise outage
            return

    def _ask(self, workspace: Workspace, task: Task) -> Any:
        if is_new := self._process is None:
            self._process = _start()
        assert self._process
        assert self._process.stdin
        assert self._process.stdout
        try:
            if is_new:
                _send(self._process.stdin, workspace.config)
            _send(self._process.stdin, task)
            return pickle.load(self._process.stdout)
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError), process:
                process.kill()


def _set_aside(standard: IO[str], mode: str) -> IO[bytes]:
    """Native code may print among the answers, and on Windows it hangs on loading while standard input is read."""
    private = os.fdopen(os.dup(standard.fileno()), mode)
    os.dup2(os.open(os.devnull, os.O_RDWR), standard.fileno())
    return private


def _listen(requests: IO[bytes], inbox: SimpleQueue[Any]) -> None:
    try:
        while True:
            inbox.put(pickle.load(requests))
    finally:
        os._exit(0)  # even in the middle of a job, whose transaction the database then rolls back


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the server too, which would start another
    gc.freeze()
    inbox, logged, answers = SimpleQueue[Any](), SimpleQueue[logging.LogRecord](), _set_aside(sys.stdout, "wb")
    threading.Thread(target=_listen, args=(_set_aside(sys.stdin, "rb"), inbox), daemon=True).start()
    logging.getLogger("app").addHandler(QueueHandler(logged))
    workspace = Workspace.connect(inbox.get())
    while True:
        outage = None
        try:
            carry_out(workspace, inbox.get())
        except Unavailable as refusal:
            outage = refusal
        _send(answers, ([logged.get() for _record in range(logged.qsize())], outage))


if __name__ == "__main__":
    _serve()
