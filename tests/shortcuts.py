"""Work that every test would do again with the same result is done once in a run, or cheaply."""

from dataclasses import replace
from functools import cache

import httpcore2
import pytest
from anyio.from_thread import start_blocking_portal
from fastapi.testclient import TestClient
from pwdlib import PasswordHash
from pwdlib.hashers.argon2 import Argon2Hasher
from sqlalchemy import create_engine, event
from sqlalchemy.engine.default import DefaultDialect
from sqlalchemy.util import LRUCache

from app.planning.calendar import scheduler
from app.services.access import secrets
from app.store import database

_solved = {}


@pytest.fixture(autouse=True)
def quick_passwords(monkeypatch):
    """Argon2 with next to no effort. A module overrides this fixture to get the real one."""
    monkeypatch.setattr(secrets, "_ARGON2", PasswordHash([Argon2Hasher(time_cost=1, memory_cost=64)]))


@pytest.fixture(autouse=True)
def remembered_calendars(request, monkeypatch):
    """The scheduler is pure and seeded, as the tests in `planning` show, so elsewhere a brief is solved once."""
    solve = scheduler.solve

    def solve_once(brief, seed=0):
        if (key := (repr(brief), seed, scheduler.ROUNDS)) not in _solved:  # some tests allow fewer rounds
            _solved[key] = solve(brief, seed)
        return replace(_solved[key], brief=brief, bookings=list(_solved[key].bookings))

    if not request.node.nodeid.startswith("tests/planning/"):
        monkeypatch.setattr(scheduler, "solve", solve_once)


@pytest.fixture(autouse=True, scope="session")
def _quick_engines():
    """The tests' engines share their compiled statements, and SQLite does not wait for the disk."""
    shared = {"compiled_cache": LRUCache(3000)}

    def quick_engine(url, **options):
        engine = create_engine(url, execution_options=shared, **options)
        if engine.name == "sqlite":
            event.listen(engine, "connect", lambda connection, _record: connection.execute("PRAGMA synchronous = OFF"))
        return engine

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(database, "create_engine", quick_engine)
        # A compiled statement is filed under its engine's own dialect object.
        patch.setattr(DefaultDialect, "__eq__", lambda one, other: type(one) is type(other))
        patch.setattr(DefaultDialect, "__hash__", lambda one: hash(type(one)))
        yield


@pytest.fixture(autouse=True, scope="session")
def _one_event_loop():
    """A test client would start a loop and its threads for each request."""
    with start_blocking_portal() as portal, pytest.MonkeyPatch.context() as patch:
        patch.setattr(TestClient, "portal", portal)
        yield


@pytest.fixture(autouse=True, scope="session")
def _certificates_read_once():
    """Each HTTP client would load the system's authorities, though the mocks speak plain HTTP."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(httpcore2, "default_ssl_context", cache(httpcore2.default_ssl_context))
        yield
