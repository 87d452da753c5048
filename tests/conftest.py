import os
from datetime import datetime, time

import pytest
from hypothesis import HealthCheck, settings

from app import clock
from app.services.config import Config
from app.services.startup import open_workspace
from tests.postgres import Postgres

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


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


@pytest.fixture
def new_config(request, tmp_path_factory):
    def make(kind):
        url = request.getfixturevalue("postgres").new_database() if kind == "postgresql" else None
        return Config(DATABASE_URL=url, data_dir=tmp_path_factory.mktemp("data"))

    return make


@pytest.fixture(params=["sqlite", "postgresql"])
def config(request, new_config):
    return new_config(request.param)


@pytest.fixture
def workspace(config):
    opened = open_workspace(config)
    yield opened
    opened.database.engine.dispose()
