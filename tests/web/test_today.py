"""The leader's page as plain forms, and what the phone's script relies on."""

import pytest

from app.services.access import accounts
from app.web.middleware.guard import LEFT_COOKIE
from tests.acting import PASSWORD, Manager, log, sign_in

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def manager(workspace, client):
    manager = Manager(workspace, log("2025-11-03,Team 1,<b>Gulu</b>,30"))
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    accounts.add_account(
        workspace, "ana@example.org", "leader", PASSWORD, [manager.info.id], [manager.team("Team 1").id]
    )
    sign_in(client, "ana@example.org")
    return manager


def test_a_leader_lands_on_today_and_can_report_without_a_script(manager, client):
    page = client.get("/today", follow_redirects=True)
    assert (page.url.path, "<b>Gulu" in page.text) == ("/p/trial/teams/1/today", False)
    told = {"key": "a" * 32, "site": 1, "day": "2026-01-09", "clients": 7, "method:DMPA": ""}
    assert "“many” is not a whole number" in client.post(page.url, data=told | {"clients": "many"}).text
    for _tap in range(2):
        assert "Your report has arrived" in client.post(page.url, data=told, follow_redirects=True).text
    assert [visit[3] for visit in manager.visits] == [30, 7]
    client.post(page.url, data={"take_back": told["key"]})
    assert len(manager.visits) == 1


def test_the_outbox_answers_for_each_entry_and_only_to_the_account_that_made_them(manager, client):
    entries = [
        f"key={key * 32}&site=1&day=2026-01-09&{said}" for key, said in [("a", "reason=Amina"), ("b", "clients=7")]
    ]
    address = "/p/trial/teams/1/today/outbox"
    assert client.post(address, data={"account": 1, "entry": entries}).headers["location"].startswith("/sign-in")
    assert len(manager.visits) == 1
    refused, accepted = client.post(address, data={"account": 2, "entry": entries}).json()["refusals"]
    assert (refused.startswith("reason must be one of"), accepted, len(manager.visits)) == (True, None, 2)


def test_signing_out_with_no_signal_ends_the_session_with_the_next_request(manager, client):
    client.get(
        "/healthz", headers={"cookie": f"outreach_session={client.cookies['outreach_session']}; {LEFT_COOKIE}=1"}
    )
    assert client.get("/today").headers["location"].startswith("/sign-in")
    sign_in(client, "ana@example.org")
    assert client.post("/sign-out").headers["clear-site-data"] == '"storage"'
