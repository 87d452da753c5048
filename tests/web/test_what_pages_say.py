"""Pages say what the product assumes, and lead with where things stand."""

from datetime import date

import pytest

from app.services.calendar import publishing, reading
from app.services.registry.sites import SiteFilter
from app.services.rules.site_table import site_table
from app.services.travel import team_trips
from app.store.documents import Pilot, Rollout
from tests.acting import Manager, log
from tests.planning.travel.cases import as_files, neighbours
from tests.reporting import Leader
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


def test_a_site_gives_its_next_published_visit_wherever_it_has_gone(workspace, client, set_today):
    manager = Manager(workspace, log("2025-12-01,North,Akora,7", "2025-12-02,North,Oli,7", "2025-12-01,South,Bu,9"))
    site, north = manager.site("Akora").id, manager.team("North").id

    def said():
        return words(client.get(f"/p/trial/sites/{site}").text)

    days = [outing.day for outing in reading.team_calendar(*manager.at, north).outings if outing.stop == site]
    first, second = (f"next published visit is on {day:%a} {day.day} {day:%b %Y}" for day in days[:2])
    assert "not published yet" in said()
    publishing.publish(*manager.at, north, date(2026, 4, 30))
    assert f"{first}." in said()
    manager.change_many(["Akora"], "team", manager.team("South").id)
    assert f"{first}, by North." in said()
    set_today(days[0])
    Leader(manager, "North").missed("Akora", str(days[0]))
    assert second in said()
    with workspace.editing("trial") as work:
        starts, waits = ((team.key,) for team in work.teams())
        work.programme.rollout = Rollout(pilot=Pilot(work.today, date(2026, 12, 31), starts, waits, work.today, 0.1))
    assert "published" not in said()


def test_a_visit_made_early_is_not_the_next_and_counts_in_the_month_of_the_calendar(workspace, client, set_today):
    manager = Manager(workspace, log("2025-12-01,North,Akora,7"))
    publishing.publish(*manager.at, manager.team("North").id, date(2026, 2, 28))
    set_today(date(2026, 1, 31))
    manager.upload(log("2026-01-30,North,Akora,12"))
    assert "not published yet" in client.get(f"/p/trial/sites/{manager.site('Akora').id}").text
    said = words(client.get("/p/trial/calendar/results").text)
    assert "count in the month for which it was published" in said
    assert "February 2026 100% 0 1 0 0" in said


def test_a_calendar_gives_no_kilometres_for_a_team_that_looks_swapped(workspace, client):
    manager = Manager(workspace, log(*(f"2025-12-01,Team {n},Site {n},7" for n in (1, 2, 3))))
    places = "Site 1,Team 1,1.5,32.5", "Site 2,Team 2,1.6,32.7", "Site 3,Team 3,32.6,1.4"
    manager.upload(log(*places, header="site,team,latitude,longitude"))
    for name, base, is_doubted in [("Team 1", (1.5, 32.6), False), ("Team 3", (32.6, 1.5), True)]:
        team = manager.team(name)
        team_trips.change_trips(*manager.at, team.id, team.version, {"base": base})
        assert ("longitude are swapped" in client.get(f"/p/trial/teams/{team.id}/calendar").text) == is_doubted
        assert ("it drives" in client.get(f"/p/trial/teams/{team.id}/trips").text) != is_doubted


def test_names_with_numbers_are_listed_as_people_count(workspace, client):
    manager, names = Manager(workspace), ["Site 1-2", "Site 1-10", "Site 2-1", "Site 10-1"]
    rows = (f"2025-12-0{n},North,{name},7,Zone {name[5:]}" for n, name in enumerate(reversed(names), 1))
    token, review = manager.review(log(*rows, header="date,team,site,clients,district"))
    assert [site for site, _team in review.preview.new_sites] == names
    manager.confirm(token)
    for order in ("name", "team", "district"):
        assert [site.name for site in site_table(*manager.at, SiteFilter(order=order), None).sites] == names


def test_a_calendar_of_all_teams_is_named_after_the_programme_even_if_empty(workspace, client):
    manager = Manager(workspace, log("2025-12-01,North,A,7", "2025-12-01,South,B,7"))
    for path, name in [("", "trial"), (f"/teams/{manager.team('North').id}", "north")]:
        answer = client.get(
            f"/p/trial{path}/calendar/download", params={"start": "2020-01-01", "months": 1}, follow_redirects=True
        )
        assert f'"calendar-{name}.csv"' in answer.headers["content-disposition"]
