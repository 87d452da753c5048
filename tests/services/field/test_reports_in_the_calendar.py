"""A report speaks of one visit, and of no other."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from app.services.calendar import publishing
from app.services.calendar.reading import team_calendar
from app.services.field.following import follow_up
from app.services.field.receiving import receive
from app.services.plans import plan_reports, preferences
from app.services.registry.data_checks import data_quality
from tests.acting import Manager, log
from tests.made_up import made_up
from tests.reporting import Leader

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


def with_february_published(workspace):
    manager = Manager(workspace, made_up(1, teams=2, sites=5).csv())
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    return manager


@pytest.fixture
def manager(built_once, set_today):
    manager = built_once(with_february_published)
    set_today(date(2026, 2, 28))
    return manager


def published(manager, team="Team 1"):
    return [o for o in team_calendar(*manager.at, manager.team(team).id).outings if o.status == "published"]


def from_the_files(manager):
    overview = plan_reports.overview(*manager.at)
    return (
        [manager.team(name).known_until for name in ("Team 1", "Team 2")],
        preferences.days_worked(*manager.at),
        (overview.month_to_upload, overview.teams_not_reporting, overview.summary.last_visit),
        replace(overview.verdict, months=None),
        {team: [(m.days, m.clients) for m in own] for team, own in overview.verdict.months.teams.items()},
        data_quality(*manager.at).gaps,
    )


def test_reports_cover_no_other_visit_and_leave_the_days_worked_alone(manager):
    before, leader, (*others, missed, done) = from_the_files(manager), Leader(manager), published(manager)
    leader.done(done.stop, done.day + timedelta(1), 31)
    leader.missed(missed.stop, missed.day, "vehicle")

    assert [outing.result for outing in published(manager)] == ["awaited"] * len(others) + ["missed", "moved"]
    assert {outing.result for outing in published(manager, "Team 2")} == {"awaited"}
    assert from_the_files(manager) == before
    found = follow_up(*manager.at)
    assert {team.team.name: len(team.unreported) for team in found.teams} == {
        "Team 1": len(others),
        "Team 2": len(published(manager, "Team 2")),
    }
    assert found.reasons == [("Vehicle or fuel", 1)]
    assert [visit.day for visit in leader.today.visits if not visit.reports] == [outing.day for outing in others]

    manager.upload(log(f"{done.day},Team 1,{done.site},30"))
    assert [visit for visit in leader.today.visits if visit.day <= done.day] == []


def test_a_missed_visit_is_caught_up_at_once_and_not_if_that_was_a_wrong_tap(workspace, set_today):
    manager = Manager(workspace, made_up(1, teams=1, sites=40).csv())
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    set_today(date(2026, 2, 28))
    leader, slow = Leader(manager), max(published(manager), key=lambda outing: (outing.category, outing.day))

    def next_visit():
        return min(o.day for o in team_calendar(*leader.at).outings if o.stop == slow.stop and o.status == "draft")

    assert next_visit() > date(2026, 4, 15)
    report = leader.missed(slow.stop, slow.day)
    assert follow_up(*manager.at).missed[0].next_on == next_visit() <= date(2026, 3, 6)
    leader.take_back(report)
    assert next_visit() > date(2026, 4, 15)
    assert plan_reports.overview(*manager.at).lately_missed == 0


def test_reports_alone_do_not_tell_how_many_days_a_team_works(workspace):
    manager = Manager(workspace, log("Team 1,Gulu", "Team 1,Lira", header="team,site"))
    Leader(manager).done("Gulu", "2026-01-09", 31)
    assert manager.visits == [("2026-01-09", "Team 1", "Gulu", 31)]
    assert (preferences.days_worked(*manager.at), manager.team("Team 1").known_until) == ({}, None)


def test_a_reported_visit_is_not_held_against_its_team_when_filed_under_another_or_removed(manager):
    leader, (moved, *others, removed) = Leader(manager), published(manager)
    receive(*leader.at, [leader.entry(moved.stop, moved.day, 31), leader.entry(removed.stop, removed.day, 32)])
    manager.correct(removed.site, str(removed.day), remove=True)
    manager.change(moved.site, team="Team 2")
    manager.upload(log(f"{moved.day},Team 2,{moved.site},33"))

    assert (str(moved.day), "Team 2", moved.site, 33) in manager.visits
    assert published(manager)[0].result == "done"
    assert manager.team("Team 2").known_until.year == 2025
    [team] = follow_up(*leader.at).teams
    assert [day for day, _site in team.unreported] == [outing.day for outing in others]


def test_a_stay_or_a_neighbour_served_a_day_late_is_shown_as_reported(workspace, set_today):
    manager = Manager(workspace, made_up(1, teams=1, sites=4).csv())
    long, lead, neighbour, _other = (name for _team, name in manager.sites)
    manager.change_many([long], "days_per_visit", 2)
    manager.change_many([neighbour], "served_with", manager.site(lead).id)
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    set_today(date(2026, 3, 2))
    leader = Leader(manager)

    def cards(site):
        return [visit for visit in leader.today.visits if visit.site == site]

    second_day, shared = cards(long)[1].day, cards(lead)[0].day
    told = (long, second_day, 20), (lead, shared, 21), (neighbour, shared + timedelta(1), 22)
    receive(*leader.at, [leader.entry(*each) for each in told])
    assert (cards(long)[0].reports, cards(long)[0].stay_reported) == ([], [second_day])
    assert [report.clients for site in (lead, neighbour) for report in cards(site)[0].reports] == [21, 22]
