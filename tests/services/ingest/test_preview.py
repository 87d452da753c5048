from datetime import date

import pytest

from app.services.ingest.reviews import Review
from app.services.registry import decision_list, site_edits, visits
from tests.acting import Manager, log
from tests.made_up import made_up

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])
JANUARY = log("2025-01-07,N,Kibaale,10", "2025-01-08,N,Mbale,20")


def test_a_review_left_open_is_shown_again_before_it_replaces_a_newer_count(workspace):
    manager = Manager(workspace, JANUARY)
    token, seen = manager.review(log("2025-02-07,N,Mbale,7"))
    manager.upload(log("2025-02-07,N,Mbale,9"))
    again = manager.confirm(token)
    assert (seen.preview.changes, type(again), manager.visits[-1][3]) == ((), Review, 9)
    assert [(change.old, change.new) for change in again.preview.changes] == [(9, 7)]
    assert (manager.confirm(token).summary.changed, manager.visits[-1][3]) == (1, 7)


def test_a_correction_can_be_chosen_against_in_the_review(workspace):
    manager = Manager(workspace, JANUARY)
    manager.correct("Kibaale", "2025-01-07", clients=11)
    manager.correct("Mbale", "2025-01-08", remove=True)
    token, seen = manager.review(log("2025-01-07,N,Kibaale,10", "2025-01-08,N,Mbale,21"))
    [dispute] = seen.preview.disputes
    assert (seen.preview.held, dispute.site, dispute.corrected, dispute.in_files) == (1, "Mbale", None, 21)
    assert manager.confirm(token, use_files={dispute.decision: True}).summary.notes == ()
    assert ([visit[3] for visit in manager.visits], decision_list.open_disputes(*manager.at)) == ([11, 21], [])


def month(site="Site 1-{n}", clients=25, year=2026):
    return log(*(f"{year}-01-0{n},Team 1,{site.format(n=n)},{clients}" for n in range(1, 9)))


def test_a_file_far_out_of_line_with_the_history_gets_a_question(workspace):
    manager = Manager(workspace, made_up(1, teams=1, sites=12).csv())
    files = [month(), month(clients=2), month(clients=300), month("Village {n}"), month(year=2015)]
    doubts = [[str(doubt)[:32] for doubt in manager.review(file)[1].preview.doubts] for file in files]
    assert doubts == [
        [],
        ["A typical visit has 2 clients in"],
        ["A typical visit has 300 clients "],
        ["8 of the file's 8 sites have had"],
        ["8 visits in this file (from 1 Ja"],
    ]
    assert "2 clients in this file" in str(manager.upload(month(clients=2)).summary.notes[0])


def test_an_older_history_that_runs_up_to_the_stored_one_gets_no_question(workspace):
    manager = Manager(workspace, made_up(1, teams=1, sites=12).csv())
    older = log(*(f"{date(year, m, 3)},Team 1,Site 1-1,25" for year in range(2019, 2025) for m in (1, 7)))
    assert manager.review(older)[1].preview.doubts == ()


def test_a_site_lists_review_says_what_it_changes_and_what_it_does_not(workspace):
    manager = Manager(workspace, log("2025-01-07,N,Kibaale,10", "2025-01-08,N,Mbale,20", "2025-01-08,S,Oli,20"))
    manager.change("Mbale", team="S")
    listed = log("Kibaale,S,1.5,30,3", "Mbale,N,,,", "Oli,S,,,", "Hill,S,,,", header="site,team,lat,lon,max months")
    preview = manager.review(listed)[1].preview
    assert [tuple(vars(change).values()) for change in preview.list_changes] == [
        ("Kibaale", "team", "N", "S", False),
        ("Kibaale", "position", None, "1.5, 30.0", False),
        ("Kibaale", "max_months", None, 3, False),
        ("Mbale", "team", "S", "N", True),
    ]
    assert preview.new_sites == (("Hill", "S"),)


def test_the_same_count_keeps_what_a_file_lacks_and_a_replaced_one_says_that_it_drops_it(workspace):
    def details():
        table = visits.export_visits(*manager.at)
        return [
            [row[table.headers.index(name)] or None for name in ("young clients", "units: DMPA")] for row in table.rows
        ]

    with_units, with_young = "date,team,site,clients,Units: DMPA", "date,team,site,clients,young clients"
    manager = Manager(
        workspace, log("2025-01-07,N,A,10,6", "2025-01-08,N,B,20,9", "2025-01-09,N,C,5,2", header=with_units)
    )
    again = manager.upload(log("2025-01-07,N,A,10,3", "2025-01-08,N,B,21,4", header=with_young))
    assert details() == [[3, 6], [4, None], [None, 2]]
    assert sum(str(note).startswith("1 visit comes with another count") for note in again.summary.notes) == 1
    assert not manager.upload(log("2025-01-09,N,C,6,3", header=with_units)).summary.notes


def test_a_new_name_in_two_districts_of_one_team_is_pointed_out_once(workspace):
    manager, header = Manager(workspace), "date,team,site,district,clients"
    rows = (
        "2025-01-07,N,Bay,Gulu,10",
        "2025-02-04,N,Bay,Omoro,12",
        "2025-01-08,N,Cape,Gulu,9",
        "2025-01-09,S,Cape,Lira,9",
    )
    [told] = manager.upload(log(*rows, header=header)).summary.notes
    assert "a site of its own: Bay (Gulu / Omoro). If" in str(told)
    assert not manager.upload(log("2025-03-04,N,Bay,Gulu,11", "2025-03-05,N,Bay,Omoro,8", header=header)).summary.notes


def test_new_visits_to_a_retired_site_are_pointed_out(workspace):
    manager = Manager(workspace, JANUARY)
    site_edits.retire_sites(*manager.at, [manager.site("Mbale").id], True)
    assert str(manager.upload(log("2025-02-07,N,Mbale,7")).summary.notes[0]).endswith("stays out of the plan: Mbale.")


def test_codes_and_districts_that_join_or_part_known_sites_get_a_question(workspace):
    manager, header = Manager(workspace, JANUARY), "date,team,site,clients,site code,district"
    manager.upload(log("2025-02-07,N,Kibaale,10,K1,", "2025-02-08,N,Mbale,9,,D1", header=header))
    doubts = [
        manager.review(log(f"2025-03-07,N,{row}", header=header))[1].preview.doubts
        for row in ("Kibaale,10,K1,", "Mbale,9,K1,")
    ]
    assert [len(found) for found in doubts] == [0, 1]
    assert "Kibaale / Mbale" in str(doubts[1][0])
    elsewhere = log("2025-03-07,N,Mbale,9,,D2", header=header)
    assert "has had D1 as its “district”" in str(manager.review(elsewhere)[1].intake.questions[0])
    assert "own: Mbale." in str(manager.upload(elsewhere).summary.notes[1])


def test_stored_visits_under_another_teams_name_get_a_question_and_the_merge_is_offered(workspace):
    manager = Manager(workspace, JANUARY)
    token, seen = manager.review(JANUARY.replace(b",N,", b",Lakeside,"))
    [offer] = seen.preview.misspellings
    assert (offer.written, offer.known, "count twice" in str(seen.preview.doubts[0])) == ("Lakeside", "N", True)
    assert (manager.confirm(token, [offer.key]).summary.notes, len(manager.visits)) == ((), 2)


def test_a_misspelling_is_offered_as_files_have_a_site_that_was_renamed_and_moved(workspace):
    manager = Manager(workspace, log("2025-01-07,North,Kibaale,10", "2025-01-08,South,Oli,20"))
    manager.change("Kibaale", name="Hilltop", team="South")
    offers = manager.review(log("2025-03-07,North,Kibale,10", "2025-03-08,South Team,Pader,1"))[1].preview.misspellings
    assert [(one.written, one.known) for one in offers] == [("Kibale", "Hilltop"), ("South Team", "South")]


def test_names_that_differ_by_markup_or_an_unseen_character_are_asked_about(workspace):
    marked = ["<b>Kasese</b>", "Kasese&nbsp;", "Ka\u200dsese", "Kasese_x000D_", "<span class=a>Kasese</span><br/>"]
    names = [*marked, "Kasese", '"Kas\nese\t"', "A &amp; B", "A & B", "<5 clinic", ">5 clinic 2"]
    rows = [f"2025-0{month}-{day + 1:02},N,{name},5" for day, name in enumerate(names) for month in (1, 2, 3)]
    manager = Manager(workspace)
    token, seen = manager.review(log(*rows, "2025-04-01,<i>N</i>,Mbale,5"))
    asked = {one.written: one.known.replace(" ", "") for one in seen.preview.misspellings}
    assert asked == dict.fromkeys(marked, "Kasese") | {"A &amp; B": "A&B", "<i>N</i>": "N"}
    manager.confirm(token, [one.key for one in seen.preview.misspellings])
    assert [name.replace(" ", "") for _team, name in manager.sites] == [
        "<5clinic",
        ">5clinic2",
        "A&B",
        "Kasese",
        "Mbale",
    ]


def test_a_known_site_that_a_file_puts_elsewhere_gets_a_question(workspace):
    header = "date,team,site,site code,district,latitude,longitude,clients"
    manager = Manager(workspace, log("2025-01-07,N,Kasese,,,1.5,32.1,9", "2025-01-08,N,Lira,7,Apac,,,9", header=header))

    def doubts(row):
        return " ".join(map(str, manager.review(log(f"2025-02-07,N,{row},9", header=header))[1].preview.doubts))

    assert "Kasese (111 km)" in doubts("Kasese,,,2.5,32.1")
    assert "Lira (Apac / Gulu)" in doubts("Lira,7,Gulu,,")
    assert [doubts(row) for row in ("Kasese,,,1.6,32.1", "Kasese,,,32.1,1.5", "Kasese 2,,,2.5,32.1")] == ["", "", ""]
