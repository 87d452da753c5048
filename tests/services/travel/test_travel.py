"""Bases, trips, moves and coordinates, as a manager meets them."""

import csv
import html
import re
from datetime import date

import pytest

from app.errors import Conflict
from app.planning.calendar import scheduler
from app.planning.travel.area import Area
from app.planning.travel.move_options import Limits
from app.planning.travel.moves import propose_moves
from app.services.calendar import publishing, reading
from app.services.travel import coordinate_checks, moving, team_trips
from app.services.travel.moving import LeavesShort, Ticked
from app.store.documents import Pilot, Rollout
from tests.acting import Manager, browser_for, log
from tests.planning.travel.cases import as_files, neighbours


@pytest.fixture
def database_kind():
    """The page tests run every query on both."""
    return "sqlite"


def two_neighbours(workspace):
    visits, sites = as_files(neighbours(1, [30, 8]))
    manager = Manager(workspace, visits, country="UG")
    manager.upload(sites)
    return manager


@pytest.fixture
def manager(built_once, monkeypatch):
    monkeypatch.setattr(scheduler, "ROUNDS", 40)
    return built_once(two_neighbours)


def set_trips(manager, name="Team 1", **changes):
    team = manager.team(name)
    team_trips.change_trips(*manager.at, team.id, team.version, changes)
    return team.id


def proposed(manager, most=3):
    return [Ticked(m.stop, m.giver.id, m.taker.id) for m in propose_moves(manager.plan, Limits(most)).moves]


def february(manager, team):
    return [o for o in reading.team_calendar(*manager.at, team).outings if o.day < date(2026, 3, 1)]


@pytest.mark.parametrize("database_kind", ["sqlite", "postgresql"])
def test_some_moves_are_made_and_taken_back(manager):
    before, ticked = manager.sites, proposed(manager)
    moving.make_moves(*manager.at, ticked[:2])
    assert [team.summary.sites for team in manager.plan.teams] == [28, 10]
    with pytest.raises(Conflict):
        moving.make_moves(*manager.at, ticked[1:])  # from a page that still shows the old teams
    newer, older = moving.moves_made(*manager.at)
    moving.take_back_moves(*manager.at, [older.id])
    assert [team.summary.sites for team in manager.plan.teams] == [29, 9]
    with pytest.raises(Conflict):
        moving.take_back_moves(*manager.at, [older.id, newer.id])
    moving.take_back_moves(*manager.at, [newer.id])
    assert (manager.sites, moving.moves_made(*manager.at)) == (before, [])


def test_a_published_plan_gets_the_intervals_that_the_moves_promise(manager):
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    [pair] = propose_moves(manager.plan, Limits(12)).pairs
    moving.make_moves(*manager.at, [Ticked(move.stop, move.giver.id, move.taker.id) for move in pair.moves])
    intervals = {site.id: site.interval_months for site in manager.plan.teams[1].sites}
    assert [intervals[move.stop] for move in pair.moves] == pytest.approx([move.interval_then for move in pair.moves])


def test_a_base_is_typed_or_taken_from_a_site(manager, workspace):
    team, site = manager.team("Team 2"), manager.plan.teams[1].sites[0]
    form = {"form": "trips", "version": team.version, "trip_days": 1, "base_latitude": 0, "base_longitude": 0}
    client, address = browser_for(workspace), f"/p/trial/teams/{team.id}/trips"
    assert "in the ocean" in client.post(address, data=form).text
    assert "between 1 and 14" in client.get(address + "?days=15").text
    client.post(address, data=form | {"base_site": site.id})
    assert manager.team("Team 2").rules.base == site.position


def test_moves_that_overload_a_team_are_made_only_if_the_manager_insists(manager):
    ticked = proposed(manager)
    set_trips(manager, "Team 2", days=1.5)
    with pytest.raises(LeavesShort, match=r"Team 2 would lack 0\.3 days"):
        moving.make_moves(*manager.at, ticked)
    moving.make_moves(*manager.at, ticked, anyway=True)
    assert manager.plan.teams[1].summary.sites == 11


def test_published_trips_outlast_the_move_of_one_of_their_sites(manager):
    team = set_trips(manager, trip_days=5)
    publishing.publish(*manager.at, team, date(2026, 2, 28))
    before = february(manager, team)
    stop = next(outing.stop for outing in before if outing.trip.nights)
    moving.make_moves(*manager.at, [Ticked(stop, team, manager.team("Team 2").id)])
    assert [outing.trip for outing in february(manager, team)] == [outing.trip for outing in before]


def test_the_calendar_its_print_out_and_its_downloads_agree_on_the_trips(manager, workspace):
    team, client = set_trips(manager, trip_days=3), browser_for(workspace)
    home, window = f"/p/trial/teams/{team}/calendar", "/download?start=2026-02-01&months=1&format="
    rows = list(csv.DictReader(client.get(home + window + "csv").content.decode("utf-8-sig").splitlines()))
    nights, km = sum(row["night_away"] == "yes" for row in rows), sum(float(row["straight_line_km"]) for row in rows)
    assert (nights > 4, max(row["trip_length"] for row in rows)) == (True, "3")
    for page in (home, home + "/print", "/p/trial/calendar/print"):
        said = re.search(r"(\d+) nights away,\s+([\d,]+) km in a straight line", client.get(page).text)
        assert (int(said[1]), int(said[2].replace(",", ""))) == (nights, pytest.approx(km, abs=1.5))
    assert client.get(home + window + "ics").text.replace("\r\n ", "").count("night away") == nights
    beyond = reading.calendar_between(*manager.at, [team], date(2027, 6, 1), 1)[0][1]
    assert any(outing.trip.nights for outing in beyond)


def test_a_what_if_saves_distance_costs_nights_and_stores_nothing(manager):
    team = manager.team("Team 1").id
    dates, found = february(manager, team), team_trips.team_travel(*manager.at, team, 5)
    km, share, nights = found.imagined.against(found.now)
    assert (found.now.driving.nights, km < 0, share < -0.25, nights > 50) == (0, True, True, True)
    assert found.imagined.clients == pytest.approx(found.now.clients, rel=0.01)
    assert february(manager, team) == dates


def test_wrong_coordinates_steer_nothing_until_they_are_swapped_or_confirmed(manager):
    rows = "Site 1-1,Team 1,32.9,1.5", "Site 1-2,Team 1,3.5,32.9", "New,Team 1,0,0"
    manager.upload(log(*rows, header="site,team,latitude,longitude"))
    team = set_trips(manager, trip_days=5)
    checks = coordinate_checks.check_coordinates(*manager.at)
    assert [(p.name, p.doubt.fault) for p in checks.doubted] == [("Site 1-1", "swapped"), ("Site 1-2", "far")]
    assert [place.name for place in checks.missing] == ["New"]
    outings = reading.team_calendar(*manager.at, team).outings
    assert {outing.site for outing in outings if not outing.trip} == {"Site 1-1", "Site 1-2", "New"}
    assert len(team_trips.team_travel(*manager.at, team).cautions) == 2
    for place, swap in zip(checks.doubted, (True, False), strict=True):
        coordinate_checks.settle(*manager.at, team, place.site_id, place.doubt.position, swap)
    with pytest.raises(Conflict):  # a second click must not swap them back
        coordinate_checks.settle(*manager.at, team, checks.doubted[0].site_id, (32.9, 1.5), True)
    assert team_trips.team_travel(*manager.at, team).area.doubts == {}
    manager.take_back("Confirmed the coordinates of Site 1-2")
    assert [place.name for place in coordinate_checks.check_coordinates(*manager.at).doubted] == ["Site 1-2"]


def test_a_swapped_base_or_a_whole_swapped_team_steers_nothing(manager, workspace):
    base = manager.team("Team 1").rules.base
    team = set_trips(manager, trip_days=5, base=base[::-1])
    assert not any(outing.trip for outing in february(manager, team))
    assert "only if latitude and longitude are swapped" in str(team_trips.team_travel(*manager.at, team).cautions[0])
    coordinate_checks.settle(*manager.at, team, None, base[::-1], True)
    assert manager.team("Team 1").rules.base == base

    own = manager.plan.teams[1]
    rows = (f"{site.name},Team 2,{site.position[1]},{site.position[0]}" for site in own.sites[1:])
    manager.upload(log(*rows, header="site,team,latitude,longitude"))
    team = set_trips(manager, "Team 2", trip_days=5, base=own.summary.rules.base[::-1])
    checks = coordinate_checks.check_coordinates(*manager.at)
    assert [place.site_id for place in checks.doubted] == [None, *(site.id for site in own.sites[1:])]
    assert checks.swapped_teams == ["Team 2"]
    assert {outing.trip for outing in february(manager, team)} == {None}
    assert set(Area.of(manager.plan.teams[1]).sites) == {own.sites[0].id}
    assert "Check the coordinates of 8 places" in browser_for(workspace).get("/p/trial").text


def test_a_team_outside_the_country_either_way_round_gets_a_caution(manager):
    def cautions():
        return [text for text in map(str, manager.plan.summary.notes) if "outside the programme's country" in text]

    assert cautions() == []
    rows = (f"{site.name},Team 2,{site.position[1]},{site.position[1]}" for site in manager.plan.teams[1].sites)
    manager.upload(log(*rows, header="site,team,latitude,longitude"))
    assert ["country: Team 2." in text for text in cautions()] == [True]


def test_neither_a_locked_site_nor_a_team_that_waits_in_a_pilot_is_in_a_move(manager, workspace):
    ticked = proposed(manager)
    moving.lock_site(*manager.at, ticked[0].stop)
    with pytest.raises(Conflict):
        moving.make_moves(*manager.at, ticked)
    assert ticked[0] not in proposed(manager)

    ticked, client = proposed(manager), browser_for(workspace)
    with workspace.editing("trial") as work:
        starts, waits = ((team.key,) for team in work.teams())
        work.programme.rollout = Rollout(pilot=Pilot(work.today, date(2026, 12, 31), starts, waits, work.today, 0.1))
    with pytest.raises(Conflict):  # from a page that was opened before the draw
        moving.make_moves(*manager.at, ticked)
    page = client.get("/p/trial/moves").text
    assert ('name="move"' in page, "neither give nor take a site: Team 2." in page) == (False, True)
    assert "No move is proposed while the pilot runs." in page
    assert propose_moves(manager.plan, Limits(), [ticked[0].giver]).moves == []
    assert "waits in the pilot" in client.get("/p/trial/map?by=category").text
    assert "would blur its result" in client.get(f"/p/trial/sites/{ticked[0].stop}/edit").text


def test_names_stay_text_on_every_map(manager, workspace):
    name, site = "<b>&x", proposed(manager)[0].stop
    manager.change(next(s.name for s in manager.plan.teams[0].sites if s.id == site), name=name)
    team, client = set_trips(manager, trip_days=5), browser_for(workspace)
    month = next(o.day for o in reading.team_calendar(*manager.at, team).outings if o.stop == site)
    for page in (f"/teams/{team}", f"/teams/{team}/calendar?month={month:%Y-%m}", "/moves"):
        text = client.get(f"/p/trial{page}").text
        assert (name in text, f"<title>{html.escape(name)}" in text) == (False, True), page


def test_without_a_country_the_other_teams_show_that_one_is_swapped(workspace):
    places = {"A": "1.5,32.1", "B": "1.9,32.4", "C": "2.2,32.9", "D": "32.5,1.7"}
    rows = (f"2025-12-01,{team},Site {team},9,{at}" for team, at in places.items())
    manager = Manager(workspace, log(*rows, header="date,team,site,clients,latitude,longitude"))
    [caution] = coordinate_checks.check_coordinates(*manager.at).cautions
    assert "are swapped: D." in str(caution)
    assert caution in manager.plan.summary.notes
    assert [team_trips.team_travel(*manager.at, manager.team(name).id).cautions for name in "AD"] == [[], [caution]]
    [place] = coordinate_checks.check_coordinates(*manager.at).doubted
    assert (place.name, place.doubt.fault) == ("Site D", "swapped")
    assert [bool(Area.of(team).stops) for team in manager.plan.teams] == [True, True, True, False]
    coordinate_checks.settle(*manager.at, place.team_id, place.site_id, place.doubt.position, swap=False)
    assert Area.of(manager.plan.teams[3]).stops
    assert caution not in manager.plan.summary.notes
