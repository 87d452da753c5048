"""Visits of several days, and teams with no history, from the stored calendar to pages and downloads."""

import re
from datetime import date, datetime

import pytest

from app.exports.ical import as_icalendar
from app.exports.tables import calendar_table, recommendations_table
from app.planning.programme import SiteRules
from app.services.calendar import edits, publishing, reading
from app.services.calendar.progress import planned_against_done
from app.services.registry import site_edits
from tests.acting import Manager, browser_for, log
from tests.services.calendar.test_calendars import Planner


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def planner(workspace):
    planner = Planner(workspace)
    site = planner.site("Site 1-1")
    site_edits.change_site_rules(*planner.at, site.id, site.version, SiteRules(fixed_months=1, days_per_visit=2))
    return planner


def stay_days(planner):
    return [outing for outing in planner.calendar.outings if outing.site == "Site 1-1"]


def test_a_stay_is_pinned_moved_and_cancelled_whole(planner):
    first, second = stay_days(planner)[4:6]
    assert [(o.stay_day, o.stay_days) for o in (first, second)] == [(1, 2), (2, 2)]
    planner.by_hand(edits.pin_visit, second.stop, second.day, False, True)
    assert [o.id for o in stay_days(planner) if o.pinned] == [first.id, second.id]
    planner.by_hand(edits.move_visit, second.id, date(2026, 4, 17), True)
    assert [o.day for o in stay_days(planner) if o.pinned] == [date(2026, 4, 17), date(2026, 4, 20)]
    pinned = [o for o in stay_days(planner) if o.pinned]
    assert [row[7:10] for row in calendar_table(pinned).rows] == [("draft", "yes", 1), ("draft", "yes", 2)]
    assert "day 1 of 2 (pinned)" in as_icalendar("", pinned, datetime(2026, 1, 1)).decode()
    planner.by_hand(edits.cancel_visit, first.id, True)
    cancelled = [o for o in stay_days(planner) if o.status == "cancelled"]
    titles = re.findall("SUMMARY:(.*)\r", as_icalendar("", cancelled, datetime(2026, 1, 1)).decode())
    assert titles == [f"Cancelled: Site 1-1 – Team 1\\, day {day} of 2" for day in (1, 2)]


def test_a_stay_is_published_whole_and_is_no_breach_once_made(planner, set_today):
    first, second, third, fourth = stay_days(planner)[:4]
    publishing.publish(*planner.on, third.day)
    assert [o.day for o in stay_days(planner) if o.status == "published"][-1] == fourth.day
    set_today(second.day)
    planner.upload(log(*(f"{o.day},Team 1,Site 1-1,30" for o in (first, second))))
    assert planned_against_done(*planner.at).total.done == 2
    assert not [breach for breach in planner.calendar.breaches if breach.stop == first.stop]


def test_a_published_stay_keeps_its_length_and_its_days_already_spent(planner, set_today):
    publishing.publish(*planner.on, date(2026, 3, 31))
    site = planner.site("Site 1-1")
    site_edits.change_site_rules(*planner.at, site.id, site.version, SiteRules(fixed_months=1))
    first, second = stay_days(planner)[:2]
    assert [(o.stay_day, o.stay_days) for o in (first, second)] == [(1, 2), (2, 2)]
    assert not [breach for breach in planner.calendar.breaches if breach.kind == "soon"]
    set_today(second.day)
    planner.by_hand(edits.cancel_visit, second.id, True)
    assert [o.status for o in stay_days(planner)[:2]] == ["published", "cancelled"]


@pytest.mark.parametrize("others", [None, log("2025-11-03,Old,Bay,30", "2025-12-01,Old,Cape,20")])
def test_a_team_without_history_visits_evenly_and_promises_no_clients(workspace, others):
    manager = Manager(workspace, others)
    manager.upload(log(*(f"New,Place {n}" for n in range(40)), header="team,site"))
    [team] = [team for team in manager.plan.teams if team.summary.name == "New"]
    assert {site.category for site in team.sites} == {2}
    assert "visited evenly" in str(team.summary.notes[0])
    publishing.publish(*manager.at, team.summary.id, date(2026, 2, 28))
    outings = reading.team_calendar(*manager.at, team.summary.id).outings
    assert {row[6] for row in calendar_table(outings).rows} == {None}
    assert {cell for row in recommendations_table([team], "clients").rows for cell in row[6:10]} == {None}
    assert b"clients" not in as_icalendar("", outings, datetime(2026, 1, 1))
    home = f"/teams/{team.summary.id}"
    client = browser_for(workspace)
    pages = [home, f"{home}/calendar", f"{home}/calendar/print", f"{home}/calendar/visits/{outings[0].id}"]
    for page in [*pages, f"/sites/{team.sites[0].id}", f"/policies?team={team.summary.id}"]:
        answer = client.get(f"/p/{manager.slug}{page}")
        assert answer.status_code == 200
        assert not re.search(r"\d clients|likely \d|Clients a day", answer.text), page
