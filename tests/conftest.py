import gc
import os
import re
import shutil
import zlib
from collections import defaultdict
from dataclasses import replace
from datetime import datetime, time
from functools import partial

import pytest
from hypothesis import HealthCheck, settings

from app import clock
from app.services.installation.config import Config
from app.services.installation.startup import open_workspace
from app.services.programmes import list_programmes
from app.services.workspace import Workspace
from app.sources import remote
from tests.postgres import Postgres
from tests.sources.connected import MOCKS, usual_submissions

pytest_plugins = ["tests.shortcuts"]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # as the command does

# Where the database itself is on trial.
ALWAYS_ON_BOTH = ("tests/store/", "tests/compat/", "tests/services/background/", "tests/services/installation/")
# These begin the run, or one process would be left to end it alone.
LONGEST = ("tests/browser/", "tests/web/test_pages.py", "tests/web/test_real_server.py", "tests/web/test_roles.py")


def pytest_addoption(parser):
    parser.addoption("--both", action="store_true", help="Run every database test on SQLite and on PostgreSQL.")


def pytest_collection_modifyitems(config, items):
    """The other database tests are shared out between the two by name, to save time."""
    twins = defaultdict(list)
    for item in items:
        if "database_kind" in item.fixturenames and not item.nodeid.startswith(ALWAYS_ON_BOTH):
            twins[re.sub("sqlite|postgresql", "", item.nodeid, count=1)].append(item)
    spared = {pair[zlib.crc32(name.encode()) % 2] for name, pair in twins.items() if len(pair) == 2}
    if not config.getoption("--both"):
        config.hook.pytest_deselected(items=list(spared))
        items[:] = [item for item in items if item not in spared]
    items.sort(key=lambda item: not item.nodeid.startswith(LONGEST))
    gc.freeze()  # all that is loaded by now stays


@pytest.fixture(autouse=True)
def _no_real_installation(monkeypatch, tmp_path):
    for name in [name for name in os.environ if name.startswith("OUTREACH_") or name == "DATABASE_URL"]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("OUTREACH_DATA_DIR", str(tmp_path / "data"))


@pytest.fixture(autouse=True)
def set_today(monkeypatch):
    """The made-up histories end with 2025. Servers in processes of their own still see the real date."""

    def set_to(moment):
        monkeypatch.setattr(
            clock, "now", lambda: moment if isinstance(moment, datetime) else datetime.combine(moment, time(12))
        )

    set_to(datetime(2026, 1, 10, 12))
    return set_to


@pytest.fixture(scope="session")
def postgres():
    server = Postgres()
    yield server
    server.remove()


@pytest.fixture(scope="session")
def new_config(request, tmp_path_factory):
    """An empty installation, or a copy of one that Alembic has already built."""
    built = {}

    def make(kind, empty=True):
        if not empty and kind not in built:
            built[kind] = make(kind)
            open_workspace(built[kind]).database.engine.dispose()
        folder, url = tmp_path_factory.mktemp("data"), None
        if kind == "postgresql":
            url = request.getfixturevalue("postgres").new_database(None if empty else built[kind].database_url)
        elif not empty:
            shutil.copytree(built[kind].data_dir, folder, dirs_exist_ok=True)
        return Config(DATABASE_URL=url, data_dir=folder)

    return make


@pytest.fixture(params=["sqlite", "postgresql"])
def database_kind(request):
    return request.param


def _for_one_test(request, config):
    if config.database_url:
        request.addfinalizer(partial(request.getfixturevalue("postgres").drop, config.database_url))
    return config


@pytest.fixture
def config(request, new_config, database_kind):
    return _for_one_test(request, new_config(database_kind))


@pytest.fixture
def workspace(request, new_config, database_kind):
    opened = Workspace.connect(_for_one_test(request, new_config(database_kind, empty=False)))
    yield opened
    opened.database.engine.dispose()


@pytest.fixture(scope="session")
def _built():
    return {}


@pytest.fixture
def built_once(request, workspace, _built):
    """Fills the empty workspace by `build`, which returns a Manager. Later tests of the run get a copy of the result.

    Only what it stores in the database is copied: set the date and patch outside it.
    """

    def fill(build, *arguments):
        database, url = workspace.database, workspace.config.database_url
        assert not list_programmes(workspace)
        database.engine.dispose()
        postgres = None if database.is_sqlite else request.getfixturevalue("postgres")
        file, key = workspace.config.data_dir / "outreach.sqlite3", (build, arguments, database.is_sqlite, clock.now())
        if key not in _built:
            manager = build(workspace, *arguments)
            database.engine.dispose()
            assert not file.with_suffix(".sqlite3-wal").exists()
            _built[key] = type(manager), manager.slug, postgres.new_database(url) if postgres else file.read_bytes()
        elif postgres:
            postgres.overwrite(url, _built[key][2])
        else:
            file.write_bytes(_built[key][2])
        kind, slug, _copy = _built[key]
        return kind.of(workspace, slug)

    return fill


@pytest.fixture
def no_pauses(monkeypatch):
    """A source is tried again as often as ever, but at once."""
    for name in ("PULLING", "ASKING"):
        limits = getattr(remote, name)
        monkeypatch.setattr(remote, name, replace(limits, pauses=(0,) * len(limits.pauses)))


@pytest.fixture
def system():
    return "central"


@pytest.fixture
def mock(system, no_pauses):
    with MOCKS[system](usual_submissions()) as server:
        yield server
