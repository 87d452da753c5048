"""Clocks, memory and throwaway installations."""

import contextlib
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from itertools import count
from statistics import median

import psutil
from sqlalchemy import select

from app.services.installation.config import Config
from app.services.workspace import Workspace
from app.store.models import JobRow
from tests.postgres import Postgres

Figures = Iterator[tuple[str, str]]
DATABASES = ("SQLite", "PostgreSQL")


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The median."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return median(times)


def seconds_and_megabytes(work: Callable[[], object], pid: int) -> tuple[float, float]:
    """With the peak resident memory of a process and its children together, sampled every 20 ms."""
    process, over, peak = psutil.Process(pid), threading.Event(), [0]

    def watch() -> None:
        family, samples = [process], count()
        while not over.wait(0.02):
            with contextlib.suppress(psutil.Error):
                if next(samples) % 10 == 0:  # finding them reads every process, which takes time from the work
                    family = [process, *process.children(recursive=True)]
                peak.append(sum(member.memory_info().rss for member in family))

    threading.Thread(target=watch, daemon=True).start()
    try:
        return seconds(work), max(peak) / 1e6
    finally:
        over.set()


@contextlib.contextmanager
def background_work(config: Config) -> Iterator[Callable[[], bool]]:
    """Gives a way to ask whether the server has any left, and waits for the rest at the end."""
    database = Workspace.connect(config).database

    def is_left() -> bool:
        with database.reading() as session:
            return bool(session.scalar(select(JobRow.id).limit(1)))

    yield is_left
    while is_left():
        time.sleep(0.05)
    database.engine.dispose()


@contextlib.contextmanager
def installation(database: str) -> Iterator[Config]:
    with contextlib.ExitStack() as stack:
        folder, url = stack.enter_context(tempfile.TemporaryDirectory()), None
        if database == "PostgreSQL":
            server = Postgres(durable=True)
            stack.callback(server.remove)
            url = server.new_database()
        yield Config.model_validate({"DATABASE_URL": url, "data_dir": folder})
