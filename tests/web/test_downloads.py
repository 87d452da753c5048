from datetime import date

import pytest

from app.exports.ical import MOST_IMPORTED_BYTES
from app.planning.calendar.itinerary import Outing
from app.services.access.accounts import add_account
from app.services.calendar import publishing
from app.services.programmes import create_programme
from app.web.downloads import calendar_response
from tests.acting import PASSWORD, Manager, browser_for, log, sign_in


def test_a_leader_of_teams_in_two_programmes_gets_each_ones_calendar(workspace):
    manager = Manager(workspace, log("2025-11-07,North,A,5", "2025-11-08,South,B,6"))
    first = manager.at[1], manager.team("North").id
    manager.at = workspace, create_programme(workspace, "Other", None).slug
    manager.upload(log("2025-11-07,East,C,5"))
    add_account(workspace, "admin@example.org", "admin", PASSWORD)
    add_account(workspace, "leader@example.org", "leader", PASSWORD, teams=[first[1], manager.team("East").id])
    sign_in(client := browser_for(workspace), "leader@example.org")
    for slug, team in ((first[0], "North"), (manager.at[1], "East")):
        rows = client.get(f"/api/programmes/{slug}/calendar.csv").text.splitlines()[1:]
        assert {row.split(",")[2] for row in rows} == {team}


@pytest.mark.parametrize(("visits", "is_too_large"), [(2500, False), (4000, True)])
def test_a_phone_calendar_past_googles_limit_says_so(visits, is_too_large):
    outing = Outing(date(2026, 2, 3), "Kingfisher", 1, "Kyamiranda Trading Centre", 3, 91, 27, uid="a" * 32)
    response = calendar_response("Uganda", [("Kingfisher", [outing] * visits)], "ics")
    assert (len(response.body) > MOST_IMPORTED_BYTES) == ("x-outreach-warning" in response.headers) == is_too_large


def test_a_published_visit_to_a_site_that_has_changed_teams_names_the_new_team(workspace):
    manager = Manager(workspace, log("2025-11-07,North,A,5", "2025-11-10,North,B,7", "2025-11-08,South,C,6"))
    publishing.publish(*manager.at, manager.team("North").id, date(2026, 2, 28))
    manager.change("A", team="South")
    manager.change_many(["B"], "retire")
    client, address = browser_for(workspace), "/api/programmes/trial/calendar.{}?team=North"
    rows = [row.split(",")[3:5] for row in client.get(address.format("csv")).text.splitlines()[1:]]
    assert sorted(rows) == [["A", "later visits by South"], ["B", "not in the plan"]]
    assert "clients. Later visits by South." in client.get(address.format("ics")).text
