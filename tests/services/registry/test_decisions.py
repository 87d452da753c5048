"""Sequences that need files' spellings to shift, which the model in test_sequences.py leaves fixed."""

from dataclasses import replace
from datetime import date

import pytest

from app.errors import Conflict, Refusal
from app.exports.spreadsheet import as_csv
from app.planning.programme import Period, SiteRules
from app.services.access import accounts, tokens
from app.services.calendar import edits, publishing, reading
from app.services.registry import decision_list, merging, second_thoughts, site_edits, teams, visits
from tests.acting import PASSWORD, Manager, log

ROWS = (
    "2025-06-02,North,Kibaale,10",
    "2025-08-04,North,Kibaale,12",
    "2025-07-07,North,Kibale,14",
    "2025-06-03,South,Oli,20",
    "2025-09-28,South,Oli,22",
    "2025-07-29,South,Pader,31",
)
WITH_DISTRICT = "date,team,site,clients,district"
# The rules are the same on both databases, and test_sequences.py plays them on both.
pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


@pytest.fixture
def manager(built_once):
    return built_once(Manager, log(*ROWS))


def with_a_merged_visit(workspace):
    manager = Manager(workspace, log(*ROWS))
    manager.upload(log("2025-08-04,North,Kibale,30"))
    manager.merge("Kibale", "Kibaale")
    return manager


def at(manager, site):
    return [(day[5:], clients) for day, _team, name, clients in manager.visits if name == site]


def test_corrections_hold_against_the_old_export_the_mended_one_and_our_own(manager):
    manager.correct("Oli", "2025-06-03", new_day="2025-03-06", clients=25)
    manager.correct("Pader", "2025-07-29", remove=True)
    right = manager.visits
    mended = [row.replace("2025-06-03", "2025-03-06") for row in ROWS]
    for n, rows in enumerate((ROWS, mended, [row.replace("Oli,20", "Oli,25") for row in mended], ROWS), 1):
        assert manager.upload(log(*rows, f"2025-11-0{n},North,Other,1")).summary.disputed == 0
        assert [visit for visit in manager.visits if visit[2] != "Other"] == right
    assert manager.upload(as_csv(visits.export_visits(*manager.at))).id is None


@pytest.mark.parametrize("row", ["2025-06-03,South,Oli,27", "2025-03-06,South,Oli,27"])
@pytest.mark.parametrize("use_files", [True, False])
def test_a_third_value_on_either_date_is_told_and_chosen_between(manager, row, use_files):
    manager.correct("Oli", "2025-06-03", new_day="2025-03-06", clients=25)
    upload = manager.upload(log(row))
    assert "Oli 2025-03-06" in str(upload.summary.notes[0])
    assert at(manager, "Oli") == [("03-06", 25), ("09-28", 22)]
    [dispute] = decision_list.open_disputes(*manager.at)
    with pytest.raises(Conflict):
        second_thoughts.settle_dispute(*manager.at, dispute.id, 26, use_files)
    second_thoughts.settle_dispute(*manager.at, dispute.id, 27, use_files)
    assert (manager.upload(log(row)).id, decision_list.open_disputes(*manager.at)) == (None, [])
    assert at(manager, "Oli") == [("03-06", 27 if use_files else 25), ("09-28", 22)]
    manager.undo(upload)
    assert at(manager, "Oli") == [("03-06", 25), ("09-28", 22)]


def test_two_visits_can_swap_dates(manager):
    for old, new in (("06-03", "01-01"), ("09-28", "06-03"), ("01-01", "09-28")):
        manager.correct("Oli", f"2025-{old}", new_day=f"2025-{new}")
    assert manager.upload(log(*ROWS)).id is manager.upload(as_csv(visits.export_visits(*manager.at))).id is None
    assert at(manager, "Oli") == [("06-03", 22), ("09-28", 20)]


def test_a_correction_finds_its_visit_in_a_file_that_says_more_or_is_spelt_right(workspace):
    manager = Manager(workspace)
    first = manager.upload(log(*ROWS))
    manager.correct("Oli", "2025-06-03", clients=25)
    manager.correct("Kibale", "2025-07-07", remove=True)
    manager.merge("Kibale", "Kibaale")
    right, respelt = manager.visits, [row.replace("Kibale", "Kibaale") + ",D1" for row in ROWS]
    second = manager.upload(log(*respelt, header=WITH_DISTRICT))
    assert manager.visits == right
    manager.undo(first)
    assert manager.visits == right
    manager.undo(second)
    assert (manager.sites, {one.state for one in manager.decisions}) == ([], {"waiting"})
    manager.upload(log(*respelt, header=WITH_DISTRICT))
    assert manager.visits == right


def test_a_name_given_up_is_free_unless_the_teams_files_used_it(manager):
    manager.change("Oli", name="Lira")
    manager.upload(log("2025-10-01,South,Lira,5"))
    manager.change("Lira", name="Oli")
    manager.upload(log("2025-10-01,South,Lira,5", "2025-10-05,North,Lira,70", "2025-11-05,North,Lira,80"))
    assert (at(manager, "Oli")[-1], at(manager, "Lira")) == (("10-01", 5), [("10-05", 70), ("11-05", 80)])


def test_another_teams_site_is_not_drawn_in_by_a_new_name_or_a_merged_one(manager):
    manager.change("Oli", name="Lira")
    manager.merge("Kibale", "Kibaale")
    manager.upload(log(*(f"2025-1{m}-05,{site},70" for m in (0, 1) for site in ("North,Lira", "South,Kibale"))))
    assert manager.sites == [
        ("North", "Kibaale"),
        ("North", "Lira"),
        ("South", "Kibale"),
        ("South", "Lira"),
        ("South", "Pader"),
    ]


def test_a_teams_name_given_up_is_free_and_is_not_taken_back_from_its_new_owner(manager):
    for old, new in (("South", "Lake"), ("Lake", "Hill")):
        teams.rename_team(*manager.at, manager.team(old).id, manager.team(old).version, new)
    manager.upload(log("2025-10-01,Lake,Bay,5"))
    assert ("Lake", "Bay") in manager.sites
    with pytest.raises(Refusal, match="now belongs to another"):
        manager.take_back("Lake to Hill")


@pytest.mark.parametrize(
    ("row", "clients"),
    [
        ("Kibaale,12", 42),
        ("Kibale,30", 42),
        ("Kibaale,42", 42),
        ("Kibale,31", 43),
        ("Kibaale,13", 43),
        ("Kibaale,44", 44),
    ],
)
def test_a_later_file_speaks_for_its_spelling_or_for_the_whole_merged_visit(built_once, row, clients):
    manager = built_once(with_a_merged_visit)
    manager.upload(log(f"2025-08-04,North,{row}", "2025-11-01,North,Other,1"))
    assert at(manager, "Kibaale")[-1] == ("08-04", clients)


def test_a_merged_visit_is_the_same_after_either_file_is_undone_and_uploaded_again(workspace):
    manager, files = Manager(workspace), [log(*ROWS), log("2025-08-04,North,Kibale,30")]
    uploads = [manager.upload(file) for file in files]
    manager.merge("Kibale", "Kibaale")
    for upload, file in zip(uploads, files, strict=True):
        manager.undo(upload)
        manager.upload(file)
        assert at(manager, "Kibaale")[-1] == ("08-04", 42)


@pytest.mark.parametrize(("on_conflict", "clients"), [("replace", 3), ("add", 15), ("keep", 12)])
def test_equal_counts_are_said_to_be_one_visit_and_stay_one(manager, on_conflict, clients):
    manager.upload(log("2025-08-04,North,Kibale,12"))
    said = merging.site_merge_consequences(*manager.at, manager.site("Kibale").id, manager.site("Kibaale").id)
    assert str(said.warnings[-1]) == "The programme's clients go from 121 to 109 (−12)."
    manager.merge("Kibale", "Kibaale")
    manager.upload(log("2025-08-04,North,Kibaale,3"), on_conflict)
    manager.upload(log("2025-08-04,North,Kibale,12", "2025-11-01,North,Other,1"))
    assert at(manager, "Kibaale")[-1] == ("08-04", clients)


def test_a_corrected_merged_visit_keeps_its_total_when_the_merge_is_taken_back(built_once):
    manager = built_once(with_a_merged_visit)
    manager.correct("Kibaale", "2025-08-04", clients=24)
    assert at(manager, "Kibaale")[-1] == ("08-04", 24)
    manager.take_back("Merged")
    assert sum(clients for day, _team, _site, clients in manager.visits if day == "2025-08-04") == 24


def test_merging_one_districts_site_into_the_bare_name_leaves_the_other(workspace):
    manager = Manager(workspace, log("2025-01-01,N,Gulu,1"))
    manager.upload(log("2025-02-01,N,Gulu,2,D1", header=WITH_DISTRICT))
    manager.upload(log("2025-03-01,N,Gulu,3,D2", header=WITH_DISTRICT))
    manager.merge("Gulu (D1)", "Gulu")
    assert [[visit.clients for visit in manager.site(name).visits] for name in ("Gulu", "Gulu (D2)")] == [[2, 1], [3]]


def test_merging_into_a_retired_site_keeps_it_in_the_plan_and_says_so(manager):
    site_edits.retire_sites(*manager.at, [manager.site("Kibaale").id], True)
    said = merging.site_merge_consequences(*manager.at, manager.site("Kibale").id, manager.site("Kibaale").id)
    assert "Kibaale is retired, but Kibale is not" in str(said.warnings[0])
    manager.merge("Kibale", "Kibaale")
    assert manager.site("Kibaale").plan.visits == 3
    manager.take_back("Merged")
    assert (manager.site("Kibaale").retired, manager.site("Kibale").retired) == (True, False)


def test_a_retirement_does_not_pass_to_another_teams_namesake(manager):
    east = log("2025-10-01,East,Mbale,5")
    upload = manager.upload(east)
    site_edits.retire_sites(*manager.at, [manager.site("Mbale").id], True)
    manager.undo(upload)
    manager.upload(log("2025-10-02,North,Mbale,5", "2025-11-02,North,Mbale,5"))
    manager.upload(east)
    assert [manager.site("Mbale", team).retired for team in ("North", "East")] == [False, True]


@pytest.mark.parametrize("name", ["Oli", "Oli Market"])
def test_a_team_renamed_at_the_source_is_merged_without_doubling_or_reviving_anything(manager, name):
    site_edits.retire_sites(*manager.at, [manager.site("Pader").id], True)
    manager.change("Oli", name="Oli Market")
    manager.merge("Kibale", "Kibaale")
    before = manager.visits, manager.sites
    manager.upload(log(*(row.replace("th,", "thern,").replace("Oli", name) for row in ROWS)))
    for team in ("North", "South"):
        merging.merge_teams(*manager.at, manager.team(f"{team}ern").id, manager.team(team).id)
    assert ((manager.visits, manager.sites), manager.site("Pader").retired) == (before, True)


def test_namesakes_that_were_told_apart_stay_apart_when_their_teams_are_merged(workspace):
    manager = Manager(workspace, log(*(f"2025-0{month}-07,{'NS'[month % 2]},Kasana,9" for month in range(1, 5))))
    manager.change(manager.site("Kasana", "N"), "Kasana Hill")
    merging.merge_teams(*manager.at, manager.team("S").id, manager.team("N").id)
    assert manager.sites == [("N", "Kasana"), ("N", "Kasana Hill")]


def test_a_rename_leaves_the_coordinates_to_the_files(workspace):
    header = "date,team,site,clients,latitude,longitude"
    manager = Manager(workspace, log("2025-01-01,N,A,1,1.123456789012,30", header=header))
    manager.change("A", name="B", position=(1.123456789, 30))
    manager.upload(log("B,N,2,31", header="site,team,latitude,longitude"))
    assert (manager.site("B").latitude, len(manager.decisions)) == (2, 1)


def test_a_form_opened_before_a_file_moved_the_site_is_refused(manager):
    seen = manager.site("Oli")
    manager.upload(log("Oli,North", header="site,team"))
    with pytest.raises(Conflict):
        manager.change(seen, name="Oli Market")


def test_a_site_is_not_retired_for_what_the_form_did_not_show(manager):
    site, seen = manager.site("Kibaale").id, decision_list.newest_decision(*manager.at)
    with pytest.raises(Conflict):
        site_edits.retire_sites(*manager.at, [site], True, seen, unvisited_since=date(2025, 8, 1))
    manager.merge("Kibale", "Kibaale")
    with pytest.raises(Conflict):
        site_edits.retire_sites(*manager.at, [site], True, seen)


def test_a_merge_is_refused_if_it_would_now_do_more_than_was_said(manager):
    pair = manager.site("Kibale").id, manager.site("Kibaale").id
    said = merging.site_merge_consequences(*manager.at, *pair)
    manager.upload(log("2025-08-04,North,Kibale,12"))
    with pytest.raises(Conflict):
        merging.merge_sites(*manager.at, *pair, said.stamp)


def test_all_that_hangs_on_a_team_and_its_sites_survives_undo_and_a_new_upload(workspace):
    manager = Manager(workspace)
    upload = manager.upload(log(*ROWS))
    north, south, oli = manager.team("North").id, manager.team("South").id, manager.site("Oli")
    site_edits.change_site_rules(*manager.at, oli.id, oli.version, SiteRules(served_with=manager.site("Pader").id))
    publishing.publish(*manager.at, south, date(2026, 3, 31))
    stamp = reading.team_calendar(*manager.at, north).stamp
    edits.pin_visit(*manager.at, north, stamp, manager.site("Kibale").id, date(2026, 5, 5), True, True)
    link = tokens.create_feed(*manager.at, north)
    accounts.add_account(workspace, "leader@example.org", "leader", PASSWORD, teams=[north])

    def held():
        outings = [o for _team, own in reading.calendar_between(*manager.at, None, None, 12) for o in own]
        promised = [(o.day, o.site, o.uid) for o in outings if o.pinned or o.status == "published"]
        return (
            promised,
            manager.site("Oli").plan.stop,
            tokens.feed_owner(workspace, link),
            accounts.list_accounts(workspace),
        )

    before = held()
    manager.undo(upload)
    assert (manager.sites, teams.list_teams(*manager.at)) == ([], [])
    manager.upload(log(*ROWS))
    assert (held(), len(before[0])) == (before, 3)


def upload_own_export(manager):
    manager.upload(as_csv(visits.export_visits(*manager.at)) + b"2025-12-01,West,Other,,,1,,,,\r\n")


def rename_team(manager):
    teams.rename_team(*manager.at, manager.team("South").id, manager.team("South").version, "Lake")


@pytest.mark.parametrize(
    "decide",
    [
        rename_team,
        lambda manager: manager.change("Oli", name="Lira"),
        lambda manager: manager.correct("Oli", "2025-06-03", new_day="2025-06-04"),
        lambda manager: manager.merge("Kibale", "Kibaale"),
    ],
    ids=["team's name", "site's name", "date", "merge"],
)
def test_taking_back_doubles_nothing_that_a_file_had_as_it_was_decided(manager, decide):
    before = manager.visits
    decide(manager)
    upload_own_export(manager)
    second_thoughts.take_back(*manager.at, manager.decisions[0].id)
    assert (manager.visits[:-1], len(manager.decisions)) == (before, 2)


def test_taking_back_a_count_that_files_now_share_says_that_it_stays(manager):
    manager.correct("Oli", "2025-06-03", clients=50)
    upload_own_export(manager)
    said = second_thoughts.take_back_consequences(*manager.at, manager.decisions[0].id)
    assert "stays as it is" in str(said.warnings[0])


def test_a_team_keeps_its_link_when_its_name_is_taken_back_after_all_files_use_it(workspace):
    manager = Manager(workspace)
    upload = manager.upload(log(*ROWS))
    link = tokens.create_feed(*manager.at, manager.team("South").id)
    rename_team(manager)
    manager.undo(upload)
    manager.upload(log(*(row.replace("South", "Lake") for row in ROWS)))
    manager.take_back("Renamed")
    assert tokens.feed_owner(workspace, link)[1] == manager.team("South").id


def test_each_piece_of_local_knowledge_is_taken_back_by_itself(manager):
    rains, harvest = Period(date(2026, 4, 1), date(2026, 4, 30)), Period(date(2026, 8, 1), date(2026, 8, 9))
    for change in ({"preferred_weekdays": (2,), "closed": (rains,)}, {"max_months": 3, "closed": (rains, harvest)}):
        site = manager.site("Oli")
        site_edits.change_site_rules(*manager.at, site.id, site.version, replace(site.rules, **change))
    first = manager.decisions[0]
    assert first.details == ["Market day: – → Wed", "Closed periods: + 1 Apr 2026 to 30 Apr 2026"]
    second_thoughts.take_back(*manager.at, first.id)
    assert manager.site("Oli").rules == SiteRules(closed=(harvest,), max_months=3)


def test_a_merge_does_not_add_back_the_count_that_was_corrected(manager):
    manager.correct("Kibaale", "2025-08-04", clients=50)
    manager.upload(log("2025-08-04,North,Kibale,12"))
    manager.merge("Kibale", "Kibaale")
    assert at(manager, "Kibaale")[-1] == ("08-04", 50)


def test_a_moved_sites_old_visits_under_its_new_team_are_the_same_visits(manager):
    manager.correct("Oli", "2025-06-03", clients=25)
    manager.change("Oli", team="North")
    before = manager.visits
    manager.upload(log(*(row.replace("South,Oli", "North,Oli") for row in ROWS), "2025-12-01,North,Oli,1"))
    assert manager.visits == [*before, ("2025-12-01", "North", "Oli", 1)]


def test_a_second_district_does_not_double_what_two_files_had(manager):
    before = manager.visits
    manager.upload(log(*(row + ",Luwero" for row in ROWS), header=WITH_DISTRICT))
    manager.upload(log("2025-12-03,North,Kibaale,22,Luweero", header=WITH_DISTRICT))
    assert manager.visits[:-1] == before


@pytest.mark.parametrize("leaves", ["Oli", "Pader"])
def test_both_sites_of_a_shared_stop_keep_its_published_date_when_they_part(manager, leaves):
    def published():
        outings = reading.team_calendar(*manager.at, manager.team("South").id).outings
        return sorted((outing.day, outing.site) for outing in outings if outing.status == "published")

    site = manager.site("Pader")
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(served_with=manager.site("Oli").id))
    publishing.publish(*manager.at, site.team.id, date(2026, 2, 28))
    [(day, both)] = published()
    manager.change(leaves, team="North")
    assert (both, published()) == ("Oli + Pader", [(day, "Oli"), (day, "Pader")])
    manager.take_back("Moved")
    assert published() == [(day, both)]
