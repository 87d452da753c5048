"""Denied by default: sessions, tokens, hosts and what each role sees."""

import html
import re
from dataclasses import replace
from datetime import datetime

import pytest
from sqlalchemy import text

from app.errors import Refusal
from app.language import speaking
from app.services.access import accounts, audit
from app.web import server
from app.web.application import create_app
from app.web.permissions import rule_of
from tests.acting import PASSWORD, browser_for, log, sign_in
from tests.web.cast import ACCOUNTS, cast_of, is_denied
from tests.web.routes import all_routes


@pytest.fixture
def cast(manager):
    return cast_of(manager)


def test_every_route_has_a_rule_and_one_without_is_refused(workspace):
    assert [route.path for route in all_routes() if rule_of(route) is None] == []
    app = create_app(workspace)
    app.get("/forgotten")(lambda: "secret")
    assert [
        browser_for(workspace, app=app).get(path).status_code for path in ("/forgotten", "/docs", "/openapi.json")
    ] == [403, 404, 404]


def test_a_leader_sees_their_own_team_only(manager, cast):
    leader, team = cast["leader"], manager.team("Team 1")
    for address in ("/p/trial/sites", "/p/trial/sites?q=Sit+2-1", "/api/programmes/trial/calendar.csv"):
        assert "Site 1-" in leader.get(address).text
        assert "Site 2-" not in leader.get(address).text
    assert leader.get("/api/programmes/trial/calendar.csv?team=Team 2").status_code == 403
    leader.post(f"/p/trial/teams/{team.id}/settings", data={"version": 1, "days": 5, "weekdays": [0, 1]})
    assert (manager.team("Team 1").rules.weekdays, manager.team("Team 1").rules.days) == ((0, 1), None)


def test_an_id_from_another_programme_leads_nowhere(manager, cast):
    site, intruder = manager.site("Site 1-1"), cast["other-manager"]
    for address in (
        f"sites/{site.id}",
        f"teams/{site.team.id}",
        f"teams/{site.team.id}/calendar",
        "uploads/1",
        f"calendar/download?team={site.team.id}",
        f"policies?team={site.team.id}",
    ):
        assert "Site 1-" not in intruder.get(f"/p/other/{address}").text
        assert "Team 1" not in intruder.get(f"/p/other/{address}").text
    assert intruder.post("/p/other/quality/retire", data={"site": site.id}).status_code == 404
    assert intruder.post("/p/other/uploads/1/undo").status_code == 404


def is_signed_in(client):
    return client.get("/api/programmes").status_code == 200


def test_a_session_ends_with_time_a_new_password_removal_or_signing_out(manager, cast, set_today):
    second = browser_for(manager.workspace)
    sign_in(second, "Viewer@Example.org ")
    change = {"current": PASSWORD, "password": "another long phrase", "password_again": "another long phrase"}
    assert cast["viewer"].post("/account/password", data=change | {"current": "wrong"}).status_code == 422
    assert is_signed_in(second)
    cast["viewer"].post("/account/password", data=change)
    assert (is_signed_in(cast["viewer"]), is_signed_in(second)) == (True, False)
    accounts.remove_account(manager.workspace, "leader@example.org")
    second.cookies = dict(cast["manager"].cookies)
    cast["manager"].post("/sign-out")
    assert (is_signed_in(cast["leader"]), is_signed_in(second), is_signed_in(cast["admin"])) == (False, False, True)
    set_today(datetime(2026, 1, 11, 0, 1))
    assert not is_signed_in(cast["admin"])


def test_the_last_admin_cannot_go(manager, cast):
    admin = accounts.find_account(manager.workspace, "admin@example.org")
    assert cast["admin"].post(f"/admin/accounts/{admin.id}/remove").status_code == 422
    assert cast["admin"].post(f"/admin/accounts/{admin.id}", data={"version": 1, "role": "viewer"}).status_code == 422


def test_sign_in_is_throttled_without_locking_the_owner_out(manager, cast, set_today):
    guesser = browser_for(manager.workspace, address="127.0.0.9")
    assert [sign_in(guesser, "admin@example.org", "guess").status_code for _ in range(6)] == [401] * 5 + [429]
    assert sign_in(guesser, "admin@example.org").status_code == 429
    assert sign_in(cast["stranger"], "admin@example.org").status_code == 303
    set_today(datetime(2026, 1, 10, 12, 16))
    assert sign_in(guesser, "admin@example.org").status_code == 303


@pytest.mark.parametrize(
    "target", ["//other.example", "https://other.example", "/\\other.example", "/\t/other.example"]
)
def test_nobody_is_sent_on_to_another_site(client, target):
    assert client.get("/language/fr", params={"next": target}).headers["location"] == "/"


def shown_once(reply):
    return html.unescape(re.search(r'name="(?:token|feed)" value="([^"]+)"', reply.text)[1])


def test_tokens_and_calendar_links_work_until_revoked_and_are_stored_hashed(manager, cast):
    home, stranger = f"/p/trial/teams/{manager.team('Team 1').id}", cast["stranger"]
    token, link = (
        shown_once(cast["viewer"].post("/account/tokens", data={"name": "Report"})),
        shown_once(cast["manager"].post(f"{home}/feed")),
    )
    bearer = {"authorization": f"Bearer {token}"}
    assert stranger.get("/api/programmes/trial/plan", headers=bearer).status_code == 200
    assert stranger.post("/api/programmes/trial/uploads", headers=bearer).status_code == 403
    assert is_denied(stranger.post("/account/tokens", headers=bearer))
    assert ("Site 1-" in stranger.get(link).text, "Site 2-" in stranger.get(link).text) == (True, False)
    with manager.workspace.database.reading() as session:
        stored = str(
            [
                session.execute(text(f"SELECT * FROM {table}")).all()
                for table in ("users", "sessions", "api_tokens", "teams", "audit")
            ]
        )
    assert "$argon2id$" in stored
    assert not any(
        secret in stored for secret in (token, link[-40:-4], PASSWORD, cast["admin"].cookies["outreach_session"])
    )
    assert cast["manager"].post("/account/tokens/1/revoke").status_code == 404
    cast["viewer"].post("/account/tokens/1/revoke")
    cast["manager"].post(f"{home}/feed/revoke")
    assert (stranger.get("/api/programmes", headers=bearer).status_code, stranger.get(link).status_code) == (401, 404)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"sec-fetch-site": "cross-site"}, 403),
        ({"sec-fetch-site": "same-site"}, 403),
        ({"origin": "http://127.0.0.1:9"}, 403),
        ({"origin": "null"}, 403),
        ({"origin": "http://127.0.0.1"}, 201),
        ({}, 201),
    ],
)
def test_a_post_from_another_site_is_refused(client, headers, status):
    assert client.post("/api/programmes", json={"name": "A"}, headers=headers).status_code == status


def test_without_an_account_it_answers_only_on_its_own_computer(workspace):
    named = replace(workspace, config=workspace.config.model_copy(update={"allowed_hosts": "plan.example.org"}))
    assert browser_for(named, "http://localhost:8000").get("/").status_code == 200
    assert browser_for(named, "http://plan.example.org").get("/").status_code == 403
    assert browser_for(named, address="192.0.2.1").get("/").status_code == 403
    assert browser_for(named).get("/", headers={"x-forwarded-for": "127.0.0.1"}).status_code == 403
    with pytest.raises(Refusal, match="outreach user add"):
        server.require_listenable(workspace, "0.0.0.0", 8000)
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    assert browser_for(named, "http://plan.example.org", "192.0.2.1").get("/sign-in").status_code == 200
    assert browser_for(named, "http://other.example").get("/sign-in").status_code == 403


def test_the_audit_trail_says_who_did_what(manager, cast):
    client = cast["manager"]
    upload = client.post("/api/programmes/trial/uploads", files={"file": ("may.csv", log("2025-05-01,N,A,1"))}).json()[
        "upload"
    ]
    client.post(f"/p/trial/uploads/{upload}/undo")
    client.post("/p/trial/settings/apply", data={"version": 1, "policy": "two"})
    client.post("/p/trial/calendar/publish", data={"until": "2026-02-28"})
    events = audit.audit_trail(manager.workspace)[0]
    assert [(event.by, str(event.what)) for event in events[1:5]] == [
        ("manager@example.org", what)
        for what in (
            "Published the calendar of Team 1 up to 28 Feb 2026",
            "Changed the plan's settings: Policy: Three categories → Two categories",
            "Undid may.csv",
            "Uploaded may.csv: 1 new visit, 0 changed, 0 sites listed",
        )
    ]
    with speaking("fr"):
        assert "Trois catégories → Deux catégories" in str(events[2].what)
        assert not [event for event in events if ": leader" in str(event.what)]
    assert sum("Made an account" in str(event.what) for event in events) == len(ACCOUNTS)
