"""Pages say what the product assumes, and lead with where things stand."""

from datetime import date

import pytest

from app.services.calendar import publishing, reading
from app.services.travel import team_trips
from tests.acting import Manager, log
from tests.planning.travel.cases import as_files, neighbours
from tests.web.test_review_reading import page, start, words
from tests.worlds import Kind, World

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


def test_a_review_names_the_team_that_it_assumes_and_the_columns_that_it_leaves(workspace, client):
    data = log("2025-01-13,Akora,7,dry", header="date,site,clients,weather")
    said = words(page(client, start(client, Manager(workspace), data)))
    assert "Team 1 (assumed) 7" in said
    assert "Not used: weather · How the file was read" in said


def test_the_site_list_shows_the_habits_that_the_plan_follows(workspace, client, set_today):
    set_today(date(2024, 7, 5))
    manager = Manager(workspace, World(Kind(teams=1, sites=30, days=10, pairs=2, stays=2), 1).csv())
    stay, pair = "By habit: a stay of 2 days", "By habit: served with Site 1-2"
    assert [words(client.get("/p/trial/sites").text).count(habit) for habit in (stay, pair)] == [2, 1]
    manager.change_many(["Site 1-28"], "days_per_visit", 1)
    assert words(client.get("/p/trial/sites").text).count(stay) == 1


def test_today_has_the_trip_of_the_calendar_even_where_it_runs_into_the_draft(workspace, client):
    visits, places = as_files(neighbours(1, [12]))
    manager = Manager(workspace, visits)
    manager.upload(places)
    team = manager.team("Team 1")
    team_trips.change_trips(*manager.at, team.id, team.version, {"trip_days": 3})
    first = next(o for o in reading.team_calendar(*manager.at, team.id).outings if o.trip and o.trip.nights)
    publishing.publish(*manager.at, team.id, first.day)
    said = words(client.get(f"/p/trial/teams/{team.id}/today").text)
    assert f"Day 1 of a trip of {len(first.trip.days)} days, night away" in said


def test_the_calendars_and_the_checks_lead_with_where_things_stand(workspace, client):
    manager = Manager(workspace, log("2025-12-01,North,Akora,7", "2025-12-01,South,Bululu,9"))
    assert "The checks found nothing to mend." in client.get("/p/trial/quality").text
    assert "still a draft" in client.get("/p/trial/calendar").text
    for team, last, lead in [("North", 28, "1 team of 2 has"), ("South", 20, "Every team is published up to 20 Feb")]:
        publishing.publish(*manager.at, manager.team(team).id, date(2026, 2, last))
        assert lead in client.get("/p/trial/calendar").text
    manager.upload(log("2025-09-01,North,Akora,8"))
    assert "These deserve a look." in client.get("/p/trial/quality").text
