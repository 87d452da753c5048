import re

from app.services.plans.changing_teams import changing_teams
from app.web.charts.sites import furthest_out
from tests.services.rollout.piloting import BEFORE_START, draw, ready


def test_figure_1_names_the_outliers_of_each_team_and_sites_keep_their_jargon_folded(manager, client):
    teams = changing_teams(*manager.at, 2).shown
    changes = [team.summary.more_often + team.summary.less_often for team in teams]
    assert changes == sorted(changes, reverse=True)
    assert changing_teams(*manager.at, 1, page=2).shown == teams[1:]
    page = client.get("/p/trial/days").text
    assert (page.count('class="chart"'), page.count('tabindex="-1"'), " style=" in page) == (2, 60, False)
    for team in teams:
        busy, quiet = furthest_out(team.sites, 1)
        assert (busy.change, quiet.change) == ("more", "less")
        assert (busy.m_irt > quiet.m_irt, busy.interval_now > quiet.interval_now) == (True, True)
        names = re.findall(r"name fitted[^>]*>\s*([^<]*?)\s*</text>", page)
        assert {busy.name, quiet.name} <= {f"Site {name}" for name in names}

    before, folded = client.get(f"/p/trial/sites/{busy.id}").text.split("How this was worked out", 1)
    assert re.findall(r"<b>(.*?)</b>", before) == [f"{busy.expected_clients:.0f}"]
    assert ("IRT" in before, "draws about" in before, "IRT" in folded, "draws about" in folded) == (
        False,
        False,
        True,
        True,
    )
    assert not re.search("IRT|CRT", client.get(f"/p/trial/teams/{busy.team}").text)


def test_figure_1_leaves_out_the_teams_that_wait_in_a_pilot(workspace, client, set_today):
    set_today(BEFORE_START)
    waiting = draw(ready(workspace)).waiting
    page = client.get("/p/trial/days").text
    assert (page.count('class="chart"'), "wait in the pilot are left out" in page) == (4 - len(waiting), True)
    assert not any(f'/teams/{team.id}"' in page for team in waiting)
