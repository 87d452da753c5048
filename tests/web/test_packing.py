import io
import re
from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from app.planning.settings import Settings
from app.services.calendar import edits, publishing
from app.services.calendar.packing import packing_for
from app.services.calendar.reading import team_calendar
from app.services.plans.preferences import change_settings
from tests.acting import Manager, log
from tests.reporting import Leader
from tests.services.rollout.piloting import BEFORE_START, country, draw

HEADER = "date,team,site,clients,Units: Jadelle,Units: DMPA,Units: Implant removal"
FEBRUARY = date(2026, 2, 1)


def visits(months, counts="20,10,6,4"):
    rows = (f"2025-{m}-{10 + 4 * s},Team {t},Site {t}-{s},{counts}" for m in months for t in (1, 2) for s in range(4))
    return log(*rows, header=HEADER)


def with_few_days(workspace, data):
    manager = Manager(workspace)
    change_settings(*manager.at, manager.info.version, Settings(days=3), {})
    manager.upload(data)
    return manager


@pytest.fixture
def manager(built_once):
    return built_once(with_few_days, visits([10, 11]))


def test_the_list_follows_the_calendar_and_the_visits(manager, set_today):
    team = manager.team("Team 1").id
    publishing.publish(*manager.at, team, date(2026, 2, 28))
    calendar = team_calendar(*manager.at, team)
    outings = [outing for outing in calendar.outings if outing.day.month == 2 and outing.day.year == 2026]
    [own] = packing_for(*manager.at, None, team).teams
    assert (own.days, own.draft_days) == (3, 0)
    assert own.clients == pytest.approx(sum(outing.expected_clients for outing in outings))
    assert [amount.expected / own.clients for amount in own.amounts] == pytest.approx([0.3, 0.5])

    manager.upload(visits([12], "20,0,20,0"))
    assert packing_for(*manager.at, None, team).totals[0].expected > 0.5 * own.clients

    edits.cancel_visit(*manager.at, team, team_calendar(*manager.at, team).stamp, outings[2].id, True)
    assert packing_for(*manager.at, FEBRUARY, team).days == 2
    set_today(outings[1].day)
    under_way = packing_for(*manager.at, date(2020, 1, 1), team)
    assert (under_way.first, under_way.since, under_way.days, under_way.previous) == (FEBRUARY, outings[1].day, 1, None)
    Leader(manager).done(outings[1].site, str(outings[1].day), 20)
    assert packing_for(*manager.at, FEBRUARY, team).teams == ()


def test_the_pages_and_the_download_give_the_same_amounts(manager, client):
    home = f"/p/trial/teams/{manager.team('Team 1').id}/calendar"
    assert f"{home}/packing?month=2026-02" in client.get(home).text
    assert "/calendar/packing?month=2026-02" in client.get("/p/trial/calendar").text
    book = CalamineWorkbook.from_filelike(io.BytesIO(client.get("/p/trial/calendar/packing.xlsx").content))
    headers, first, second, total = (row[3:] for row in book.get_sheet_by_index(0).to_python() if row[3])
    assert headers == ["DMPA", "Jadelle"]
    assert total == [one + other for one, other in zip(first, second, strict=True)]
    for address, amounts in {
        "/p/trial/calendar/packing": total,
        f"{home}/packing": first,
        f"{home}/packing/print": first,
    }.items():
        page = client.get(address).text
        assert [int(n) for n in re.findall(r"<b>(\d+)</b>", page)] == amounts
        assert "too little history" in page
        assert ("Team 2" in page) == (amounts is total)


def test_without_methods_there_is_one_line_and_no_link(workspace, client):
    manager = Manager(workspace, log("2025-11-03,Team 1,A,9"))
    assert "pack" not in client.get(f"/p/trial/teams/{manager.team('Team 1').id}/calendar").text
    page = client.get("/p/trial/calendar").text
    assert ("To see what to pack" in page, "/packing" in page) == (True, False)
    assert "To see what to pack" in client.get("/p/trial/calendar/packing.xlsx", follow_redirects=True).text


def test_a_team_that_waits_in_a_pilot_is_named_but_gets_no_list(workspace, set_today):
    set_today(BEFORE_START)
    header, *rows = country().csv().decode().splitlines()
    manager = with_few_days(workspace, log(*(f"{row},DMPA" for row in rows), header=f"{header},method"))
    drawn, packing = draw(manager), packing_for(*manager.at, None)
    assert {team.name for team in packing.teams} == {team.name for team in drawn.starting}
    assert set(packing.waiting) == {team.name for team in drawn.waiting}
