"""Did it work, the pilot, and who waits longer, as the pages tell it."""

import csv
import re
from datetime import date

import pytest

from app.services.access import accounts, tokens
from app.services.calendar import publishing
from app.services.calendar.progress import planned_against_done
from tests.acting import PASSWORD, Manager, browser_for, sign_in
from tests.planning.verdict.following import START, Conditions, Country
from tests.services.rollout.piloting import BEFORE_START, draw, ready
from tests.web.workbooks import sheets, text_of


@pytest.fixture
def database_kind():
    """The services behind these pages are tested on both."""
    return "sqlite"


def lead(client, address):
    return " ".join(re.search(r'class="lead">(.*?)</p>', client.get(address).text, re.S)[1].split())


def test_the_overview_and_the_report_give_the_gain_achieved_only_once_the_plan_is_followed(
    workspace, client, set_today
):
    set_today(BEFORE_START)
    country = Country(1, Conditions(teams=2, months_before=12))
    manager = Manager(workspace, country.csv())
    publishing.publish(*manager.at, None, date(2025, 1, 31))
    set_today(date(2026, 1, 2))
    for months, follows, said, leads in (
        (2, True, "too early to tell", False),
        (12, False, "hardly moved", False),
        (12, True, "has brought about", True),
    ):
        upload = manager.upload(country.later(months, follows).csv(START))
        assert said in lead(client, "/p/trial/calendar/results")
        assert (lead(client, "/p/trial/calendar/results") in client.get("/p/trial").text) == leads
        assert ("The gain achieved" in client.get("/p/trial/report").text) == leads
        if not leads:
            manager.undo(upload)
    assert planned_against_done(*manager.at).total.gain_per_day.low > 0

    for since, status in (("2030-01-01", 422), ("2025-11-01", 303)):
        reply = client.post("/p/trial/calendar/results", data={"version": manager.info.version, "since": since})
        assert reply.status_code == status
    assert "too early to tell" in lead(client, "/p/trial/calendar/results")


def test_a_waiting_teams_plan_reaches_neither_its_leader_nor_a_download(workspace, client, set_today):
    set_today(BEFORE_START)
    manager = ready(workspace)
    assert "eight times in ten" in client.get("/p/trial/calendar/pilot").text
    drawn = draw(manager)
    team, site = drawn.waiting[0], next(name for own, name in manager.sites if own == drawn.waiting[0].name)
    home, site = f"/p/trial/teams/{team.id}", f"/p/trial/sites/{manager.site(site).id}"
    calendars = [f"{home}/calendar/print", f"{home}/calendar/download", f"{home}/plan.xlsx"]
    calendars += [f"{home}/calendar/packing/print", f"/api/programmes/trial/calendar.csv?team={team.name}"]
    assert {client.get(address).status_code for address in calendars} == {422}
    assert all("Do not share this plan" in client.get(address).text for address in (home, f"{home}/calendar", site))
    rows = csv.DictReader(client.get("/p/trial/recommendations.csv").content.decode("utf-8-sig").splitlines())
    assert {row["team"] for row in rows if row["category"]} == {one.name for one in drawn.starting}
    assert "waits in a pilot" in client.get("/api/programmes/trial/plan").json()["warnings"][-1]
    book = sheets(client.get("/api/programmes/trial/plan.xlsx?months=1").content)
    assert (
        {row[0] for row in book["Recommendations"][4:]} == set(list(book)[2:]) == {one.name for one in drawn.starting}
    )
    assert "2 teams wait in a pilot" in text_of(book["Summary"])
    assert [text_of([row[1:]]) for row in book["Summary"] if row[0] == team.name] == ["waits in the pilot"]
    feed = client.get(f"/feeds/{tokens.create_feed(*manager.at, team.id)}.ics")
    assert (feed.status_code, "VEVENT" in feed.text) == (200, False)

    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    accounts.add_account(workspace, "leader@example.org", "leader", PASSWORD, [manager.info.id], [team.id])
    leader, closed = browser_for(workspace), [home, site, "/p/trial/sites", "/api/programmes/trial/calendar.csv"]
    sign_in(leader, "leader@example.org")
    assert {leader.get(address).status_code for address in closed} == {403}
    assert "as it always has" in leader.get("/p/trial").text
    set_today(date(2025, 7, 1))
    sign_in(leader, "leader@example.org")
    assert leader.get(home).status_code == 200


def test_the_button_sets_the_limit_and_no_site_is_then_beyond_it(manager, client):
    assert all("lost trust" in client.get(f"/p/trial{page}").text for page in ("", "/model", "/waits"))
    client.post("/p/trial/settings/apply", data={"version": 1, "team": manager.team("Team 1").id, "days": 9})
    assert "grows beyond the 17 weeks" in lead(client, "/p/trial/waits")
    form = re.search(r'action="/p/trial/settings/apply"(.*?)</form>', client.get("/p/trial/waits").text, re.S)[1]
    client.post("/p/trial/settings/apply", data=dict(re.findall(r'name="(\w+)" value="(.*?)"', form)))
    assert (manager.document["waits"]["beyond_planned"], "17 weeks" in lead(client, "/p/trial/waits")) == (0, False)
