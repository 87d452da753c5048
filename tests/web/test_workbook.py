import html
import io
import re
import zipfile
from dataclasses import replace
from datetime import date, datetime

import pytest

from app import clock
from app.errors import Refusal
from app.exports.spreadsheet import Table, as_csv
from app.intake.reader import read_files
from app.intake.report import Reading, Source
from app.language import speaking
from app.planning.programme import Period
from app.planning.results import Gain, Outcome, Range
from app.services.calendar import edits, publishing, reading
from app.services.jobs import Running
from app.services.plans.forwarding import TeamPart, plan_to_forward
from app.services.registry import teams
from app.services.workspace import Workspace
from app.web.pages import calendars
from app.web.workbook.book import plan_workbook
from tests.acting import Manager, log
from tests.web.workbooks import sheets, text_of

NORTH = "2025-11-07,North,A,5", "2025-11-10,North,B,7"
WITH_METHOD = "date,team,site,clients,Units: DMPA"


def grid(rows):
    """By date, the name and the details that stand under it."""
    return {
        cell: (rows[at + 1][column], rows[at + 2][column] if at + 2 < len(rows) else "")
        for at, row in enumerate(rows[:-1])
        for column, cell in enumerate(row)
        if isinstance(cell, date)
    }


def test_the_grid_follows_the_calendar_through_a_change_that_nobody_has_looked_at(workspace):
    manager = Manager(workspace, log(*NORTH), country="UG")
    north = manager.team("North")
    publishing.publish(*manager.at, north.id, date(2026, 2, 28))
    before = reading.team_calendar(*manager.at, north.id)
    cancelled, published, draft = before.outings[:3]
    edits.cancel_visit(*manager.at, north.id, before.stamp, cancelled.id, True)
    off = replace(north.rules, days_off=(Period(draft.day, draft.day),))
    teams.change_team_rules(*manager.at, north.id, manager.team("North").version, off)
    manager.change_many(["A"], "days_per_visit", 2)

    days = grid(sheets(plan_workbook(plan_to_forward(*manager.at)))["North"])
    assert days[cancelled.day] == (cancelled.site, "Cancelled")
    assert "clients · published" in days[published.day][1]
    assert days[draft.day] == ("Day off", "")
    assert days[date(2026, 12, 25)] == ("Christmas Day", "Public holiday")
    assert any("day 2 of 2" in details and details.endswith("draft") for _name, details in days.values())
    outings = reading.team_calendar(*manager.at, north.id).outings
    booked = {o.day: o.site for o in outings if o.day < date(2027, 2, 1)}
    assert {day: name for day, (name, _details) in days.items() if name in ("A", "B")} == booked


def test_visits_that_no_longer_fit_and_late_files_are_marked_on_every_sheet(workspace):
    manager = Manager(workspace, log(*NORTH, "2025-11-11,North,C,6", "2025-12-30,South,D,6"))
    north = manager.team("North")
    publishing.publish(*manager.at, north.id, date(2026, 2, 28))
    days = {o.site: o.day for o in reading.team_calendar(*manager.at, north.id).outings if o.status == "published"}
    manager.change_many(["A"], "retire", None)
    manager.change_many(["B"], "team", manager.team("South").id)
    manager.change_many(["C"], "weekdays", ((days["C"].weekday() + 1) % 5,))

    book = sheets(plan_workbook(plan_to_forward(*manager.at, months=1)))
    assert all(grid(book["North"])[day][1].endswith("breaks a limit") for day in days.values())
    assert "⚠ A · Has a visit on" in text_of(book["North"])
    remarks = {row[1]: row[10] for row in book["Recommendations"]}
    assert remarks["B"].startswith("next visit by North")
    assert remarks["C"].startswith("⚠ next visit breaks a limit")
    assert re.search("visits known only up to 11 Nov 2025, ⚠ . limits cannot", book["Summary"][-2][-1])
    assert not re.search("known only|⚠", book["Summary"][-1][-1])


@pytest.fixture(scope="module")
def made(new_config):
    """Of the programme, and of North alone."""
    workspace = Workspace.connect(new_config("sqlite", empty=False))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(clock, "now", lambda: datetime(2026, 1, 10, 12))
        manager = Manager(workspace, log(*(f"{row},4" for row in (*NORTH, "2025-11-08,South,C,6")), header=WITH_METHOD))
        found = plan_to_forward(*manager.at, months=1), plan_to_forward(*manager.at, manager.team("North").id, 1)
    workspace.database.engine.dispose()
    return found


def test_awkward_names_stay_text_and_each_team_has_a_sheet_that_its_name_opens(made):
    names = ["Summary", "History", "=1+1", "{=A1}", "a[]:*?/\\b", "🚙" * 20, "L'eau & R&G", "x" * 32, "x" * 33]
    part = made[0].parts[0]
    renamed = [replace(part.team, id=number, name=name) for number, name in enumerate(names)]
    parts = [replace(part, team=team, calendar=replace(part.calendar, team=team)) for team in renamed]
    content = plan_workbook(replace(made[0], parts=parts))
    book, files = sheets(content), zipfile.ZipFile(io.BytesIO(content))
    links = re.findall(r'location="\'(.*?)\'!A1"', files.read("xl/worksheets/sheet1.xml").decode())
    assert [book[html.unescape(link).replace("''", "'")][0][0] for link in links] == names
    assert [row[0] for row in book["Summary"][-len(names) :]] == names
    assert not any(re.search(b"<f[ >]", files.read(file)) for file in files.namelist() if "/sheet" in file)


@pytest.mark.parametrize(
    ("doubt", "days_worked", "says"),
    [(None, 20, "about 10% more clients"), ("short", 20, "too early to say"), (None, 9, "not a fair measure")],
)
def test_a_gain_that_is_withheld_has_no_figure(made, doubt, days_worked, says):
    share = Range(0.1, 0.05, 0.15)
    gain, found = Gain(share.times(20), share, share.times(4800)), made[0]
    clients, north = Outcome(20, 21, 22, gain, gain, days_worked, 20, doubt=doubt), found.parts[0]
    north = replace(north, plan=replace(north.plan, summary=replace(north.plan.summary, clients=clients)))
    found = replace(found, summary=replace(found.summary, clients=clients), parts=[north])
    rows = sheets(plan_workbook(found))["Summary"]
    figures = [text_of([rows[at + 1]]) for at, row in enumerate(rows) if row[0] == "Now"]
    assert says in text_of(rows)
    assert (figures, rows[-1][7:10]) == (
        ([], ["", "", ""]) if clients.withheld else (["20.0 | 22.0 | 0.1 | 480.0"], [0.1, 0.05, 0.15])
    )


def test_a_teams_own_workbook_tells_nothing_of_the_others(made):
    book = sheets(plan_workbook(made[1]))
    assert list(book) == ["Summary", "Recommendations", "What to pack", "North"]
    assert not any("South" in text_of(rows) for rows in book.values())


def test_a_pinned_next_visit_is_not_called_a_draft_and_the_reasons_stay_off_the_printed_page(made):
    [part] = made[1].parts
    pinned = replace(part.calendar, outings=[replace(outing, pinned=True) for outing in part.calendar.outings])
    content = plan_workbook(replace(made[1], parts=[replace(part, calendar=pinned)]))
    assert sheets(content)["Recommendations"][-1][9] == "pinned"
    assert b">Recommendations!$A$1:$K$6<" in zipfile.ZipFile(io.BytesIO(content)).read("xl/workbook.xml")


def test_a_name_too_long_for_a_link_stands_whole_and_its_row_still_opens_the_calendar(made):
    short, long = made[0].parts
    content = plan_workbook(replace(made[0], parts=[short, replace(long, team=replace(long.team, name="Far " * 20))]))
    summary = zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml").decode()
    assert re.findall(r'<hyperlink ref="([A-Z])', summary) == ["A", "K"]


def test_in_a_pilot_the_gain_is_said_to_include_the_teams_that_wait(made):
    until, (north, south) = date(2026, 9, 30), made[0].parts
    programme = replace(made[0].programme, waiting={south.team.id: until})
    found = replace(made[0], programme=programme, parts=[north, TeamPart(south.team, waits_until=until)])
    assert "also those that wait" in text_of(sheets(plan_workbook(found))["Summary"])


def test_what_to_pack_is_each_teams_list(made):
    rows = sheets(plan_workbook(made[0]))["What to pack"]
    packs = [[team.name, team.amounts[0].pack] for team in made[0].packing.teams]
    assert [[row[0], row[3]] for row in rows[3:6]] == [["Team", "DMPA"], *packs]


def test_the_workbook_is_refused_as_an_upload(made):
    with pytest.raises(Refusal, match="is a plan made by Outreach Planner"):
        read_files([Source("visits.xlsx", plan_workbook(made[0]))], Reading(date(2026, 3, 1)))


@pytest.mark.parametrize("code", ["en", "fr"])
def test_no_sheet_saved_as_csv_is_read_without_a_question(made, code):
    with speaking(code):
        book = sheets(plan_workbook(made[0]))
    for name, (first, *rows) in book.items():
        intake = read_files([Source(f"{name}.csv", as_csv(Table(first, rows)))], Reading(date(2026, 3, 1)))
        assert any(question.weight == "blocks" for question in intake.questions), name


def test_a_browser_waits_for_the_drafts_and_an_empty_programme_says_that_it_is(workspace, client, monkeypatch):
    Manager(workspace)
    client.headers.update({"accept": "text/html", "accept-language": "fr"})
    with monkeypatch.context() as patch:
        patch.setattr(calendars, "drafts_in_the_making", lambda *at: Running("Half way", 0.5))
        waiting = client.get("/p/trial/plan.xlsx?months=3").headers["location"]
        assert "Half way" in client.get(waiting).text
    assert client.get(waiting).headers["refresh"] == "0; url=/p/trial/plan.xlsx?months=3"
    [(name, rows)] = sheets(client.get("/p/trial/plan.xlsx?months=3").content).items()
    assert (name, "pas de plan" in text_of(rows)) == ("Résumé", True)
    assert client.get("/p/trial/plan.xlsx?months=13").status_code == 422
