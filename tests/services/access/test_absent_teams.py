import re

import pytest

from app.services.access import accounts
from tests.acting import PASSWORD, Manager, browser_for, log, sign_in

LEADER, SOUTH = "leader@example.org", log("2025-01-08,South,Lira,10")


@pytest.fixture
def manager(workspace):
    """Its leader has two teams, and the upload that brought the second was undone."""
    manager = Manager(workspace, log("2025-01-07,North,Oli,10"))
    upload = manager.upload(SOUTH)
    manager.north, manager.south = manager.team("North").id, manager.team("South").id
    accounts.add_account(workspace, LEADER, "leader", PASSWORD, teams=[manager.north, manager.south])
    manager.undo(upload)
    return manager


def test_a_leader_keeps_an_absent_team_for_as_long_as_they_are_a_leader(workspace, manager):
    leader = accounts.find_account(workspace, LEADER)
    accounts.change_account(workspace, leader.id, leader.version, "leader", [], [])
    assert accounts.find_account(workspace, LEADER).teams == {manager.south}
    accounts.change_account(workspace, leader.id, leader.version + 1, "viewer", [], [])
    assert accounts.find_account(workspace, LEADER).programmes == set()


@pytest.mark.parametrize("database_kind", ["sqlite"])
@pytest.mark.parametrize("taken_away", [False, True])
def test_the_form_names_an_absent_team_and_drops_it_only_when_asked(workspace, manager, taken_away):
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    client, address = browser_for(workspace), f"/admin/accounts/{accounts.find_account(workspace, LEADER).id}"
    sign_in(client, "admin@example.org")
    page, form = client.get(address).text, {}
    assert "Take away South" in page
    for kind, name, value, ticked in re.findall(r'<input type="(\w+)" name="(\w+)" value="(\w*)"( checked)?', page):
        if kind == "hidden" or ticked or (taken_away and name == "drop_team"):
            form.setdefault(name, []).append(value)
    manager.upload(SOUTH)  # while the form is open
    assert client.post(address, data=form).status_code == 303
    assert accounts.find_account(workspace, LEADER).leads(manager.team("South").id) != taken_away
    assert accounts.find_account(workspace, LEADER).leads(manager.north)
