import io
import re
import zipfile
from dataclasses import replace
from datetime import date

import pytest
from python_calamine import CalamineWorkbook

from app.errors import Refusal
from app.planning.programme import Period
from app.services.calendar import edits, publishing, reading
from app.services.jobs import Running
from app.services.plans.forwarding import plan_to_forward
from app.services.registry import teams
from app.web.pages import calendars
from app.web.workbook.book import plan_workbook
from tests.acting import Manager, log
from tests.services.rollout.piloting import BEFORE_START, draw, ready

PLAN = "/api/programmes/trial/plan.xlsx"
VISITS = log("2025-11-07,North,A,5", "2025-11-10,North,B,7", "2025-11-08,South,C,6")


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def text_of(rows):
    return " | ".join(str(cell) for row in rows for cell in row if cell != "")


def grid(rows):
    """By date, the name and the details that stand under it."""
    return {
        cell: (rows[at + 1][column], rows[at + 2][column] if at + 2 < len(rows) else "")
        for at, row in enumerate(rows[:-1])
        for column, cell in enumerate(row)
        if isinstance(cell, date)
    }


def test_the_grid_follows_the_calendar_through_a_change_that_nobody_has_looked_at(workspace, client):
    manager = Manager(workspace, VISITS, country="UG")
    north = manager.team("North")
    publishing.publish(*manager.at, north.id, date(2026, 2, 28))
    before = reading.team_calendar(*manager.at, north.id)
    cancelled, published, draft = before.outings[:3]
    edits.cancel_visit(*manager.at, north.id, before.stamp, cancelled.id, True)
    off = replace(north.rules, days_off=(Period(draft.day, draft.day),))
    teams.change_team_rules(*manager.at, north.id, manager.team("North").version, off)
    manager.change_many(["A"], "days_per_visit", 2)

    days = grid(sheets(client.get(PLAN).content)["North"])
    assert days[cancelled.day] == (cancelled.site, "Cancelled")
    assert days[published.day][1].endswith("clients · published")
    assert days[draft.day] == ("Day off", "")
    assert days[date(2026, 12, 25)] == ("Christmas Day", "Public holiday")
    assert any("day 2 of 2" in details and details.endswith("draft") for _name, details in days.values())
    outings = reading.team_calendar(*manager.at, north.id).outings
    booked = {o.day: o.site for o in outings if o.day < date(2027, 2, 1)}
    assert {day: name for day, (name, _details) in days.items() if name in ("A", "B")} == booked


def test_awkward_names_stay_text_and_each_team_has_a_sheet_that_its_name_opens(workspace, client):
    names = [
        "Summary",
        "History",
        "=1+1",
        "{=A1}",
        "a[]:*?/\\b",
        "🚙" * 20,
        "L'eau & R&G",
        "x" * 31 + "1",
        "x" * 31 + "2",
    ]
    Manager(workspace, log(*(f"{name},=B{n}" for n, name in enumerate(names)), header="team,site"))
    content = client.get(PLAN, params={"months": 1}).content
    book, parts = sheets(content), zipfile.ZipFile(io.BytesIO(content))
    links = re.findall(r'location="\'(.*?)\'!A1"', parts.read("xl/worksheets/sheet1.xml").decode())
    opened = [book[link.replace("''", "'").replace("&amp;", "&")][0][0] for link in links]
    assert opened == [row[0] for row in book["Summary"][-len(names) :]]
    assert sorted(opened) == sorted(names)
    assert not any(re.search(b"<f[ >]", parts.read(part)) for part in parts.namelist() if "/sheet" in part)
    assert "No visits yet" in text_of(book["Summary"])


def test_a_programme_with_nothing_in_it_gets_a_summary_that_says_so(workspace, client):
    Manager(workspace)
    [(name, rows)] = sheets(client.get("/p/trial/plan.xlsx", headers={"accept-language": "fr"}).content).items()
    assert (name, "Il n’y a pas de plan" in text_of(rows)) == ("Résumé", True)
    assert client.get("/p/trial/plan.xlsx?months=13").status_code == 422


def test_the_gain_is_the_overviews_and_one_that_is_withheld_has_no_figure(manager, client):
    rows = sheets(client.get(PLAN, params={"months": 1}).content)["Summary"]
    lead = next(row[0] for row in rows if str(row[0]).startswith("The plan ") and "as of" not in row[0])
    assert lead in client.get("/p/trial").text
    assert manager.plan.summary.clients.withheld == "days"
    assert "Clients a year" not in text_of(rows)
    assert rows[-1][7:10] == ["", "", ""]

    found = plan_to_forward(*manager.at, months=1)
    clients = replace(found.summary.clients, days_worked=found.summary.clients.days_planned)
    rows = sheets(plan_workbook(replace(found, summary=replace(found.summary, clients=clients))))["Summary"]
    figures = rows[next(at for at, row in enumerate(rows) if row[0] == "Now") + 1]
    gain = clients.over_current
    expected = [clients.current, clients.recommended, gain.share.value, gain.per_year.value]
    assert [cell for cell in figures if cell != ""] == pytest.approx(expected)


def test_a_pilots_waiting_teams_are_named_and_left_out(workspace, client, set_today):
    set_today(BEFORE_START)
    manager = ready(workspace)
    drawn = draw(manager)
    book, waiting = sheets(client.get(PLAN, params={"months": 1}).content), {team.name for team in drawn.waiting}
    assert set(book) == {"Summary", "Recommendations", *(team.name for team in drawn.starting)}
    assert {row[0] for row in book["Recommendations"][4:]} == {team.name for team in drawn.starting}
    assert "2 teams wait in a pilot" in text_of(book["Summary"])
    assert {text_of([row[1:]]) for row in book["Summary"] if row[0] in waiting} == {"waits in the pilot"}
    assert client.get(f"/p/trial/teams/{drawn.waiting[0].id}/plan.xlsx").status_code == 422


def test_a_teams_own_workbook_tells_nothing_of_the_others_and_is_refused_as_an_upload(workspace, client):
    manager = Manager(workspace, VISITS)
    content = client.get(f"/p/trial/teams/{manager.team('North').id}/plan.xlsx?months=1").content
    book = sheets(content)
    assert list(book) == ["Summary", "Recommendations", "North"]
    assert not any("South" in text_of(rows) for rows in book.values())
    with pytest.raises(Refusal, match="is a plan made by Outreach Planner"):
        manager.upload(content)


def test_a_browser_is_shown_the_progress_of_the_drafts_and_then_gets_the_workbook(workspace, client, monkeypatch):
    Manager(workspace)
    html = {"accept": "text/html"}
    with monkeypatch.context() as patch:
        patch.setattr(calendars, "drafts_in_the_making", lambda *at: Running("Half way", 0.5))
        waiting = client.get("/p/trial/plan.xlsx?months=3", headers=html).headers["location"]
        assert "Half way" in client.get(waiting, headers=html).text
    assert client.get(waiting, headers=html).headers["refresh"] == "0; url=/p/trial/plan.xlsx?months=3"
