from datetime import date

import pytest

from app.errors import Refusal
from app.intake.report import Layout, Reading, Source
from app.language import speaking
from app.planning.programme import Period, SiteRules, TeamRules
from app.services.ingest import uploads
from app.services.plans.from_files import load_files
from app.services.registry.sites import SiteFilter
from app.services.rules import bulk_edits
from app.services.rules.site_table import site_table
from app.services.rules.site_workbook import site_workbook
from tests.acting import Manager, log

on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])
SITES = (
    "North,A,D1",
    "North,B,D1",
    "North,Gulu,D1",
    "North,Gulu,D2",
    "North,=Old,",
    "North,Oli,",
    "Lake,Oli,",
    "Lake,E,",
)
VISITS = log(
    *(f"2025-{month}-0{day},{site},20" for month in (10, 11, 12) for day, site in enumerate(SITES, 1)),
    header="date,team,site,district,clients",
)


@pytest.fixture
def manager(built_once):
    return built_once(Manager, VISITS)


def all_rules(manager):
    return {site.id: site.rules for site in site_table(*manager.at, SiteFilter(), None).sites}


def send(manager, book):
    return uploads.import_files(*manager.at, [Source("sites.xlsx", book)], Layout())


@on_sqlite
def test_a_download_changes_nothing_and_brings_every_rule_back(manager):
    manager.upload(log("E,Lake,5", header="site,team,max months"))
    manager.change("=Old", name="New", team="Lake", position=(1.23456789, 32.1))
    manager.change(manager.site("Oli", "Lake"), team="North")
    namesake = next(name for _team, name in manager.sites if name.startswith("Oli ("))
    changes = [
        (["A", namesake], "preferred_weekdays", (1, 4)),
        (["A"], "weekdays", (0, 1, 2, 3, 4)),
        (["A", "Gulu (D2)"], "closed", Period(date(2026, 3, 2), date(2026, 3, 6))),
        (["A", "New"], "closed", Period(date(2026, 12, 15), date(2027, 2, 3), True)),
        (["A"], "min_months", 0.25),
        (["New"], "fixed_months", 2),
        (["New"], "days_per_visit", 2),
        (["A", "E"], "priority", 1.25),
        (["E"], "locked", True),
        (["B"], "served_with", manager.site("Gulu (D2)").id),
    ]
    edits = [manager.change_many(*change) for change in changes]
    rules, sites = all_rules(manager), manager.sites
    english = site_workbook(*manager.at, SiteFilter())
    with speaking("fr"):
        french = site_workbook(*manager.at, SiteFilter())
    assert (send(manager, english).id, send(manager, french).id) == (None, None)
    bulk_edits.take_back_edit(*manager.at, bulk_edits.Edit(edits[0].first, edits[-1].last))
    assert all_rules(manager) != rules
    send(manager, french)
    assert (all_rules(manager), manager.sites) == (rules, sites)


@on_sqlite
def test_a_misspelt_row_that_is_merged_clears_nothing_unseen(workspace):
    manager = Manager(workspace, log("2025-12-01,North,Kibaale,20"))
    manager.change_many(["Kibaale"], "max_months", 3)
    token, review = manager.review(log("Kibale,North,Tue,", header="Site,Team,Market day,Max months"))
    manager.confirm(token, [review.preview.misspellings[0].key])
    assert manager.site("Kibaale").rules == SiteRules(preferred_weekdays=(1,), max_months=3)


def test_the_review_shows_what_is_cleared_and_undo_takes_the_rules_back(manager):
    manager.change_many("A", "max_months", 3)
    manager.change_many("AB", "preferred_weekdays", (1,))
    before = all_rules(manager)
    token, review = manager.review(log("A,North,,", "Fresh,North,Fri,B", header="Site,Team,Market day,Served with"))
    assert [change.lines for change in review.preview.rule_changes] == [
        [("Market day", "Tue", "")],
        [("Market day", "", "Fri"), ("Served with", "", "B")],
    ]
    manager.change_many("A", "preferred_weekdays", (2,))
    assert manager.confirm(token).is_renewed
    manager.change_many("A", "preferred_weekdays", (1,))
    assert manager.confirm(token).is_renewed
    upload = manager.confirm(token)
    assert manager.site("A").rules == SiteRules(max_months=3)
    assert manager.site("Fresh").rules == SiteRules(preferred_weekdays=(4,), served_with=manager.site("B").id)
    assert str(manager.decisions[-1].said) == "Took the local knowledge of Fresh from file.csv"
    manager.undo(upload)
    assert all_rules(manager) == before


@on_sqlite
def test_rules_that_do_not_fit_the_programme_are_bad_rows(manager):
    manager.change_many("A", "weekdays", (0,))
    rows = "A,Tue,", "B,,Nowhere", "Oli,Wed,", "E,Thu,", "E,Fri,", "=Old,Someday,"
    data = log(*rows, header="Site,Market day,Served with")
    with pytest.raises(Refusal, match="row 3, column “Served with”: the team has no site"):
        manager.upload(log(*rows[:2], header="Site,Market day,Served with"))
    assert len(manager.decisions) == 1
    _token, review = manager.review(data, Layout(shape="sites"))
    assert [(bad.row, bad.column) for bad in review.intake.bad_rows] == [
        (2, "Market day"),
        (3, "Served with"),
        (4, "Site"),
        (6, "Site"),
        (7, "Market day"),
    ]


def test_a_plan_from_files_uses_the_rules():
    listed = log("A,North,Tue,3,", "B,North,,,A", header="Site,Team,Market day,Max months,Served with")
    loaded = load_files([Source("visits.csv", VISITS), Source("sites.csv", listed)], Reading(date(2026, 1, 10)), False)
    sites = {site.name: site for site in loaded.programme.sites}
    assert sites["A"].rules == SiteRules(preferred_weekdays=(1,), max_months=3)
    assert sites["B"].rules == SiteRules(served_with=sites["A"].id)


TRAVEL = "Site,Team,Base latitude,Base longitude,Trip days"


def test_one_row_gives_its_team_a_base_until_the_upload_is_undone(manager):
    token, review = manager.review(log("A,North,0.95,30.8,", "B,North,,,4", "E,Lake,,,", header=TRAVEL))
    assert [change.lines for change in review.preview.team_changes] == [
        [("Base", "", "0.95, 30.8"), ("Trip days", "1", "4")]
    ]
    upload = manager.confirm(token)
    assert [manager.team(name).rules for name in ("North", "Lake")] == [
        TeamRules(base=(0.95, 30.8), trip_days=4),
        TeamRules(),
    ]
    with speaking("fr"):
        french = site_workbook(*manager.at, SiteFilter())
    assert send(manager, french).id is None
    manager.undo(upload)
    assert manager.team("North").rules == TeamRules()
    send(manager, french)
    assert manager.team("North").rules == TeamRules(base=(0.95, 30.8), trip_days=4)


def from_files(*rows, header):
    sources = [Source("visits.csv", VISITS), Source("sites.csv", log(*rows, header=header))]
    return load_files(sources, Reading(date(2026, 1, 10)), False)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,North,2,30,", "row 3, column “Base latitude”: row 2 gives this team another value"),
        ("B,North,1,,", "not a latitude and a longitude"),
        ("B,North,,,0", "a trip lasts 1 to 14"),
    ],
)
def test_a_team_cell_that_cannot_be_right_is_a_bad_row(row, cause):
    with pytest.raises(Refusal, match=cause):
        from_files("A,North,1,30,5", row, header=TRAVEL)


def test_a_priority_is_a_weight_and_never_a_word():
    weights = from_files("A,North,2", "B,North,", header="Site,Team,Priority").programme.sites
    assert {site.name: site.rules.priority for site in weights if site.rules.priority != 1} == {"A": 2}
    assert "holds words" in str(from_files("A,North,High", "B,North,Low", header="Site,Team,Priority").notes[0])
    with pytest.raises(Refusal, match="a priority is a weight"):
        from_files("A,North,2", "B,North,0", header="Site,Team,Priority")
