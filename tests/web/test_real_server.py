"""`outreach serve` as a process: killed, crowded, cut off from its database, and behind a proxy."""

import contextlib
import time
from concurrent.futures import ThreadPoolExecutor

import httpx2
import pytest

from app.exports.documents import plan_document
from app.services.access import accounts
from app.services.ingest import upload_history
from app.services.installation.config import Config
from app.services.installation.startup import open_workspace
from tests.acting import PASSWORD, Manager, browser_for, log, real_server, sign_in
from tests.made_up import made_up

API = "/api/programmes/trial"


def send(client, data, name="visits.csv"):
    return client.post(f"{API}/uploads", files={"file": (name, data)})


def test_killed_during_an_upload_it_restarts_with_all_of_it_or_none(workspace):
    manager, big = Manager(workspace, log("2025-01-07,N,A,10")), made_up(1, teams=5).csv()
    outcomes = []
    for share in (None, 0.2, 0.6, 0.85):  # the first upload is let finish, and times the others
        if len(manager.visits) > 1:
            manager.undo(upload_history.list_uploads(*manager.at)[0][0])
        with real_server(workspace.config) as (client, process), ThreadPoolExecutor(1) as pool:
            assert (client.head("/healthz").status_code, client.head(f"{API}/plan").content) == (200, b"")
            assert client.get(f"{API}/plan").json()["totals"]["visits"] == 1
            started, sending = time.monotonic(), pool.submit(send, client, big)
            if share is None:
                sending.result().raise_for_status()
                duration = time.monotonic() - started
            else:
                time.sleep(share * duration)
            process.kill()
            process.wait()
            with contextlib.suppress(httpx2.TransportError):
                sending.result()
        with workspace.editing("trial"):  # waits for the dead server's transaction to end
            pass
        stored, plan = manager.visits, manager.plan
        outcomes.append(len(stored))
        assert (
            sum(site.clients for team in plan.teams for site in team.sites)
            == plan.summary.totals.clients
            == sum(v[3] for v in stored)
        )
    assert set(outcomes) == {1, 1651}


def test_eight_uploads_at_once_give_the_result_of_some_order(workspace):
    manager = Manager(workspace)
    files = {
        f"{n}.csv": log(f"2025-01-07,N,Shared,{n + 1}", f"2025-02-{n + 10},N,Own {n},9", f"2025-03-07,T{n},New,9")
        for n in range(8)
    }
    with real_server(workspace.config, OUTREACH_WORKERS="2") as (client, _), ThreadPoolExecutor(8) as pool:
        assert {reply.status_code for reply in pool.map(lambda name: send(client, files[name], name), files)} == {200}
    one_by_one = Manager(workspace, name="In turn")
    for upload in reversed(upload_history.list_uploads(*manager.at)[0]):
        one_by_one.upload(files[upload.name])
    assert (len(manager.visits), manager.visits) == (17, one_by_one.visits)
    assert plan_document(manager.plan) == plan_document(one_by_one.plan)


def test_pages_say_so_while_postgresql_is_stopped_and_recover_by_themselves(postgres, tmp_path):
    workspace = open_workspace(Config(DATABASE_URL=postgres.new_database(), data_dir=tmp_path))
    Manager(workspace, log("2025-01-07,N,A,10"))
    client, paths = browser_for(workspace), ("/p/trial", "/healthz", f"{API}/plan")
    postgres.stop()
    try:
        assert [client.get(path).status_code for path in (*paths, "/static/style.css")] == [503, 503, 503, 200]
        assert "The database does not answer" in client.get("/p/trial").text
    finally:
        postgres.start()
    assert [client.get(path).status_code for path in paths] == [200] * 3


@pytest.mark.parametrize("trusted", ["127.0.0.1", "127.0.0.2"])
def test_behind_a_trusted_https_proxy_cookies_are_secure(workspace, trusted):
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    with real_server(workspace.config, OUTREACH_ALLOWED_HOSTS="plan.example.org", OUTREACH_TRUSTED_PROXIES=trusted) as (
        client,
        _,
    ):
        client.headers.update(
            {"host": "plan.example.org", "origin": "https://plan.example.org", "x-forwarded-proto": "https"}
        )
        reply = sign_in(client, "admin@example.org")
    flags = set(reply.headers["set-cookie"].split("; "))
    assert (reply.headers["location"], {"HttpOnly", "SameSite=lax"} <= flags) == ("/", True)
    assert ("Secure" in flags) == ("strict-transport-security" in reply.headers) == (trusted == "127.0.0.1")
