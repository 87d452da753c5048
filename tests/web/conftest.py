import pytest

from tests.acting import Manager, browser_for
from tests.made_up import made_up


@pytest.fixture
def manager(built_once):
    return built_once(Manager, made_up(1, teams=2, sites=30).csv())


@pytest.fixture
def client(workspace):
    return browser_for(workspace)
