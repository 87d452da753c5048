import pytest
from playwright.sync_api import expect

from app.services.access import accounts
from app.services.travel import team_trips
from tests.acting import PASSWORD, log
from tests.browser.page_faults import Inspector
from tests.planning.travel.cases import as_files, neighbours
from tests.services.rollout.piloting import through_a_pilot
from tests.web.test_pages import pages, with_a_month_done


@pytest.fixture
def database_kind():
    """The markup does not depend on the database, and the page tests cover both."""
    return "sqlite"


def test_every_page_fits_a_phone_in_french_and_has_no_serious_finding(open_page, workspace, set_today):
    manager = with_a_month_done(workspace, set_today, teams=2, sites=12)
    manager.upload(
        log(
            "2023-01-02,Team 1,Kibaale,9,1,2",
            "2025-01-02,Team 1,Kibale,9,1.1,2",
            header="date,team,site,clients,lat,lon",
        )
    )
    places = as_files(neighbours(1, [12, 12]))[1] + b"Swapped,Team 2,33.2,1.5,,\n"
    manager.upload(places)
    for name, changes in {"Team 1": {"trip_days": 3, "days": 4}, "Team 2": {"days": 20}}.items():
        team_trips.change_trips(*manager.at, manager.team(name).id, manager.team(name).version, changes)
    manager.change_many(["Site 2-1"], "team", manager.team("Team 1").id)
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    page = open_page(viewport={"width": 360, "height": 800}, locale="fr-FR")
    inspector = Inspector(page)

    inspector.check("/sign-in")
    page.request.post("/sign-in", form={"email": "admin@example.org", "password": PASSWORD})
    page.goto("/p/trial/simulation")
    page.locator("[name=repeats]").fill("2")
    page.keyboard.press("Enter")
    expect(page.locator(".chart")).to_have_count(3)
    for data, shows in [
        (log("1,2,3", "4,5,6", header="a,b,c"), ".asked"),
        (log("2026-02-23,Team 1,Site 1-3,1", "2025-05-05,Team 1,Kibaalle,1", "x,y,z,1"), ".card.bad"),
    ]:
        page.goto("/p/trial/uploads")
        page.set_input_files("[type=file]", {"name": "a.csv", "mimeType": "text/csv", "buffer": data})
        expect(page.locator(shows).first).to_be_visible()
        inspector.check()
    page.goto(f"/p/trial/teams/{manager.team('Team 1').id}/calendar")
    expect(page.locator(".notice.bad")).to_be_in_viewport()
    assert page.locator(".outing").first.bounding_box()["y"] < 400  # the upper half, even below a warning
    what_if = f"/p/trial/teams/{manager.team('Team 1').id}/trips?days=1"
    for address in [*pages(manager).values(), what_if, "/account", "/admin/accounts/1"]:
        if "." not in address and address != "/healthz":
            inspector.check(address)
    page.set_viewport_size({"width": 1280, "height": 800})  # where the layout differs: the month grid and the columns
    for address in pages(manager).values():
        if address.endswith(("/calendar", "/print", "/trial")):
            inspector.check(address)
    page.set_viewport_size({"width": 360, "height": 800})
    for address in through_a_pilot(workspace, set_today):
        inspector.check(address)
    assert inspector.faults == []
