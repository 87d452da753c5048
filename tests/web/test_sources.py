import pytest

from app.services.access import accounts
from app.services.sources import allowed_hosts
from tests.acting import PASSWORD, Manager, sign_in
from tests.sources.connected import VISITS, Connected
from tests.sources.mocks.server import SECRET
from tests.web.changes import leads_to

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


def test_only_an_admin_allows_a_server_and_a_refused_form_shows_no_credential(workspace, client, mock):
    manager = Manager(workspace)
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    accounts.add_account(workspace, "manager@example.org", "manager", PASSWORD, [manager.info.id])
    sign_in(client, "manager@example.org")
    form = {"form": "connect", "system": "central", "address": mock.address, "user": mock.user, "secret": SECRET}
    for more, status in [({"allow": 1}, 403), ({}, 422), ({"address": f"https://me:{SECRET}@example.org"}, 422)]:
        reply = client.post("/p/trial/sources", data=form | more)
        assert (reply.status_code, SECRET in reply.text) == (status, False)
    assert (mock.requests, allowed_hosts.allowed_hosts(workspace)) == ([], [])


def test_a_review_needs_its_choices_and_shows_a_forms_labels_as_text(workspace, client, mock):
    mock.sites["s01"] = ("<b>Mango</b>", "")
    source = Connected(Manager(workspace), mock).start()
    asked = client.post(f"/p/trial/sources/{source.id}/pull", data={"review": 1})
    assert (leads_to(client, asked, "Visits already known"), source.info.state) == (True, "working")
    del mock.submissions[:3]
    started = client.post(f"/p/trial/sources/{source.id}/pull")
    assert leads_to(client, started, "&lt;b&gt;Mango")
    review = started.headers["location"]
    stamp = client.get(review).text.split('name="stamp" value="')[1].split('"')[0]
    assert client.post(review, data={"stamp": "older", "lost": "follow"}).status_code == 409
    assert "Choose what should happen" in client.post(review, data={"stamp": stamp}).text
    assert leads_to(client, client.post(review, data={"cancel": 1}), "It waits for a review")
    assert (client.get(review).status_code, len(source.manager.visits)) == (404, len(VISITS))
