"""The month, the teams that need attention, and the one-page report."""

import re
from datetime import date, timedelta

import pytest

from app.planning.programme import Period
from app.services.calendar import publishing
from app.services.calendar.progress import planned_against_done
from app.services.calendar.reading import team_calendar
from app.services.plans.plan_reports import overview
from app.web.views.matters import teams_in_need
from tests.acting import Manager, log
from tests.reporting import Leader
from tests.services.rollout.piloting import BEFORE_START, draw, ready
from tests.web.test_figures_agree import words
from tests.worlds import Kind, World


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def world():
    """Up to December 2022."""
    return World(Kind(teams=4, sites=24, months=12, days=12, clients=40), 1)


def rows_of(world, keep=lambda day, team: True):
    return log(*(f"{day},{team},{site},{clients}" for site, day, clients, team in world.rows if keep(day, team)))


def kinds(manager):
    return {team.name: [one.kind for one in team.matters] for team in teams_in_need(overview(*manager.at))}


def test_after_a_published_month_both_pages_name_each_team_with_its_reason(workspace, client, set_today, world):
    set_today(date(2022, 12, 31))
    manager = Manager(workspace, world.csv())
    first = words(client, "")
    assert first.index("clients per outreach day") < first.index("clients were served in December 2022")

    publishing.publish(*manager.at, None, date(2023, 2, 28))
    published = {n: team_calendar(*manager.at, manager.team(f"Team {n}").id).outings for n in (1, 2, 3, 4)}
    january = {n: [one for one in own if one.day < date(2023, 2, 1)] for n, own in published.items()}
    made = [(one, 0.4) for one in january[1]] + [(one, 1) for one in january[2][::2] + january[4]]
    set_today(date(2023, 2, 3))
    manager.upload(log(*(f"{o.day},{o.team},{o.site},{round(o.expected_clients * share)}" for o, share in made)))
    closed, *_, retired = (one for one in published[4] if date(2023, 2, 6) <= one.day <= date(2023, 2, 28))
    manager.change_many([closed.site], "closed", Period(closed.day, closed.day))
    manager.change_many([retired.site], "retire")

    assert list(kinds(manager).items()) == [
        ("Team 4", ["stranded", "retired"]),
        ("Team 3", ["unreported"]),
        ("Team 1", ["short"]),
        ("Team 2", ["missed"]),
    ]
    assert overview(*manager.at).latest.last_kept == planned_against_done(*manager.at).months[0][1]
    page, report, own = (words(client, path) for path in ("", "/report", f"/teams/{manager.team('Team 2').id}/report"))
    assert page.index("are reported for January 2023") < page.index("4 teams need") < page.index("per outreach day")
    assert "Team 4 · 1 visit falls on a closed day or a day off. 1 visit still stands at a site that is no" in page
    assert all(said in report for said in ("no longer served: Team 4", "not reported: Team 3", "short: Team 1"))
    assert "published visits were not made in January 2023" in own
    assert not re.search("Team [134]|Site [134]", own)

    before = overview(*manager.at).latest.last_kept.missed
    Leader(manager, "Team 3").missed(january[3][-1].stop, january[3][-1].day)
    assert overview(*manager.at).latest.last_kept.missed == before + 1


def test_a_month_that_has_only_begun_or_has_fewer_days_is_not_a_fall_in_clients(workspace, client, set_today, world):
    def keep(day, team):
        return day < date(2022, 12, 12) and not (team == "Team 2" and day.month == 11 and day.day < 18)

    set_today(date(2022, 12, 14))
    manager = Manager(workspace, rows_of(world, keep))
    assert "served in November 2022. That is about what was expected" in words(client, "")
    assert "Not reported (a guess" in words(client, "/report")
    assert kinds(manager) == {"Team 2": ["days"]}

    set_today(date(2022, 12, 14) + timedelta(21))
    manager.upload(rows_of(world, lambda day, team: day.month == 12 and team != "Team 3"))
    page = words(client, "")
    assert page.index("The visits of 1 team are not all in") < page.index("clients per outreach day")
    assert "Team 3 · Its visits are known only up to" in page

    manager.change_many([site for team, site in manager.sites if team == "Team 3"], "retire")
    assert "clients were served in December 2022" in words(client, "")


def test_a_mistyped_count_is_named_and_hides_no_fall(workspace, client, set_today, world):
    set_today(date(2023, 1, 3))
    (site, day, _clients, _team), *others = [r for r in world.rows if r[3] == "Team 1" and r[1].month == 12]
    fallen = [f"{day},Team 1,{site},{clients // 3}" for site, day, clients, _team in others]
    manager = Manager(workspace, rows_of(world, lambda day, team: (team, day.month) != ("Team 1", 12)))
    manager.upload(log(f"{day},Team 1,{site},2500", *fallen))
    assert kinds(manager) == {"Team 1": ["special", "short"]}
    for path in ("", "/report", f"/teams/{manager.team('Team 1').id}/report"):
        assert "Of these, 2,500 come from special events or mistyped counts. The rest is" in words(client, path)
    assert f"day={day}" in client.get("/p/trial/quality").text.partition('id="excluded"')[2]


def test_earlier_months_that_are_missing_and_a_second_name_are_brought_up(workspace, client, set_today, world):
    set_today(date(2023, 1, 3))
    left_out = {("Team 1", 10), ("Team 1", 11), ("Team 2", 11), ("Team 2", 12), ("Team 3", 12)}
    manager = Manager(workspace, rows_of(world, lambda day, team: (team, day.month) not in left_out))
    renamed = [r for r in world.rows if r[3] == "Team 3" and r[1].month == 12]
    manager.upload(log(*(f"{day},Third,{site},{clients}" for site, day, clients, _team in renamed)))
    page = words(client, "")
    assert "Team 1 · No visits are reported for: October 2022, November 2022." in page
    assert re.search(r"Team 2 · Its visits are known only up to \d+ Oct 2022", page)
    assert "Third · It is new in the files. Is it another team under a second name?" in page


def test_a_report_says_how_many_sites_have_too_few_visits_to_tell(workspace, client, set_today, world):
    set_today(date(2023, 1, 3))
    manager = Manager(workspace, rows_of(world, lambda day, team: day.month > 9))
    untold = sum(not site.interval_now for team in manager.plan.teams for site in team.sites)
    assert f" {untold} sites have too few visits to tell" in words(client, "/report")


def test_no_report_hands_a_waiting_team_the_plan(workspace, client, set_today):
    set_today(BEFORE_START)
    manager = ready(workspace)
    drawn = draw(manager)
    assert client.get(f"/p/trial/teams/{drawn.waiting[0].id}/report").status_code == 422
    every = client.get("/p/trial/report/teams").text
    assert sorted(re.findall("<h2>(.*?)</h2>", every)) == sorted(team.name for team in drawn.starting)
    starting = {team.id for team in drawn.starting}
    less = sum(team.summary.less_often for team in manager.plan.teams if team.summary.id in starting)
    assert re.search(rf"\b{less} sites? \w+ to be visited much less", words(client, "/report"))
