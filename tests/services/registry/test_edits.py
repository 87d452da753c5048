from dataclasses import replace
from datetime import date

import pytest

from app.errors import Conflict, Refusal
from app.planning.estimation.history import Exclusion
from app.planning.programme import SiteRules, TeamRules
from app.services import programmes
from app.services.calendar import publishing, reading
from app.services.plans import preferences
from app.services.registry import merging, second_thoughts, site_edits, sites, teams, visits
from app.services.registry.data_checks import data_quality
from tests.acting import Manager, log

LOG = log(
    "2025-01-07,North,Kibaale,10",
    "2025-03-07,North,Kibaale,12",
    "2025-02-07,North,Kibale,14",
    "2025-01-08,South,Oli,20",
    "2025-03-28,South,Oli,22",
)
SHARED_NAME = log(*(f"2025-{month:02}-07,{'NS'[month % 2]},Kasana,9" for month in range(1, 5)))


@pytest.fixture
def manager(built_once):
    return built_once(Manager, LOG)


def test_a_renamed_site_is_found_under_either_name(manager):
    manager.change(manager.site("Oli"), "Oli Market")
    manager.upload(log("2025-05-01,South,Oli,1", "2025-06-01,South,oli market,1"))
    assert len(manager.site("Oli Market").visits) == 4
    with pytest.raises(Refusal, match="merge"):
        manager.change(manager.site("Kibale"), "kibaale")


def test_a_merge_is_remembered_and_can_be_taken_back(manager):
    slip, real = manager.site("Kibale"), manager.site("Kibaale")
    site_edits.change_site_rules(*manager.at, slip.id, slip.version, SiteRules(max_months=3))
    merging.merge_sites(*manager.at, slip.id, real.id)
    manager.upload(log("2025-05-01,North,Kibale,1"))
    merged = manager.site("Kibaale")
    assert (merged.id, len(merged.visits), len(manager.sites)) == (real.id, 4, 2)
    second_thoughts.unmerge_site(*manager.at, *merged.merged)
    again = manager.site("Kibale")
    assert (again.id, len(again.visits), again.rules.max_months) == (slip.id, 2, 3)


def test_two_teams_sites_of_one_name_can_be_made_one(workspace):
    manager = Manager(workspace, SHARED_NAME)
    north, south = manager.site("Kasana", "N"), manager.site("Kasana", "S")
    merging.merge_sites(*manager.at, north.id, south.id)
    assert (manager.sites, manager.site("Kasana").id, len(manager.site("Kasana").visits)) == (
        [("S", "Kasana")],
        south.id,
        4,
    )


def test_renaming_one_of_two_namesakes_leaves_the_other(workspace):
    manager = Manager(workspace, SHARED_NAME)
    manager.change(manager.site("Kasana", "N"), "Kasana Hill")
    manager.upload(log("2025-06-07,N,Kasana Hill,9", "2025-07-07,N,Kasana,9"))
    assert [len(manager.site(*site).visits) for site in [("Kasana Hill", "N"), ("Kasana", "S")]] == [4, 2]


def test_a_site_keeps_its_local_knowledge_when_a_later_file_gives_its_code(manager):
    site = manager.site("Oli")
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(weekdays=(1,)))
    upload = manager.upload(log("2025-05-01,South,Oli,1,C7", header="date,team,site,clients,site code"))
    assert (manager.site("Oli").id, manager.site("Oli").code) == (site.id, "C7")
    manager.undo(upload)
    assert (manager.site("Oli").code, manager.site("Oli").rules.weekdays) == ("", (1,))


def test_a_moved_site_stays_moved(manager):
    manager.change("Oli", team="North")
    manager.upload(log("2025-04-01,South,Oli,1"))
    assert [(team.summary.name, len(team.sites)) for team in manager.plan.teams] == [("North", 3)]


def test_what_is_retired_leaves_the_plan_but_not_the_totals(manager):
    site, team = manager.site("Kibale"), manager.team("South")
    site_edits.retire_sites(*manager.at, [site.id], True)
    teams.retire_team(*manager.at, team.id, True)
    assert ([s.name for t in manager.plan.teams for s in t.sites], manager.plan.summary.totals.visits) == (
        ["Kibaale"],
        5,
    )
    site_edits.retire_sites(*manager.at, [site.id], False)
    teams.retire_team(*manager.at, team.id, False)
    assert sum(len(t.sites) for t in manager.plan.teams) == 3


def test_a_renamed_team_is_found_under_either_name(manager):
    team = manager.team("South")
    teams.rename_team(*manager.at, team.id, team.version, "Lake")
    manager.upload(log("2025-05-01,South,Oli,1", "2025-06-01,Lake,Oli,1"))
    assert {visit[1] for visit in manager.visits} == {"North", "Lake"}
    with pytest.raises(Refusal):
        teams.rename_team(*manager.at, manager.team("North").id, 1, "south")


def test_new_sites_come_by_hand_or_in_a_list_and_are_planned_as_typical(manager):
    site_edits.add_site(*manager.at, "Hill", "South", "", (1.5, 30))
    listed = log("Oli,North,2,31,3", "Bay,East,,,", header="site,team,latitude,longitude,max months")
    upload = manager.upload(listed)
    assert manager.upload(listed).id is None
    oli, hill = manager.site("Oli"), manager.site("Hill")
    assert (oli.team.name, oli.latitude, oli.plan.rules.max_months) == ("North", 2, 3)
    assert (hill.plan.usable_visits, hill.latitude, manager.site("Bay").plan.category) == (0, 1.5, 1)
    manager.undo(upload)
    assert manager.sites == [("North", "Kibaale"), ("North", "Kibale"), ("South", "Hill"), ("South", "Oli")]


def test_a_visit_can_be_corrected_or_removed_and_that_undone(manager):
    site = manager.site("Oli")
    key = (*manager.at, site.id, site.team.id)
    visits.correct_visit(*key, date(2025, 1, 8), 20, (date(2025, 1, 9), 25))
    visits.correct_visit(*key, date(2025, 3, 28), 22, None)
    assert [(v.day, v.clients) for v in manager.site("Oli").visits] == [(date(2025, 1, 9), 25)]
    for correction in manager.decisions:
        second_thoughts.take_back(*manager.at, correction.id)
    assert [v.clients for v in manager.site("Oli").visits] == [22, 20]


def test_an_exclusion_can_be_overruled_for_good(manager):
    manager.upload(log("2025-01-09,South,Oli,50"))
    [stay] = data_quality(*manager.at).excluded
    assert (stay.exclusion, manager.site("Oli").plan.m_irt) == (Exclusion.SAME_STAY, 21)
    visits.overrule(*manager.at, stay.site_id, stay.team_id, stay.day, True)
    manager.upload(log("2025-06-09,South,Oli,8"))
    assert manager.site("Oli").plan.m_irt == 25


def test_the_data_checks_find_gaps_duplicates_and_forgotten_sites(manager):
    manager.upload(log("2024-01-01,North,Forgotten,5"))
    quality = data_quality(*manager.at)
    assert [gap.months for gap in quality.gaps if gap.team == "South"] == [[date(2025, 2, 1)]]
    assert [site.name for site in quality.unseen] == ["Forgotten"]
    [(slip, real)] = quality.duplicates
    assert (slip.name, real.name) == ("Kibale", "Kibaale")
    site_edits.declare_different(*manager.at, slip.id, real.id)
    assert data_quality(*manager.at).duplicates == []


def test_a_search_forgives_accents_and_slips_and_takes_wildcards_as_text(manager):
    def names(text):
        return [site.name for site in sites.search_sites(*manager.at, text, None)[0]]

    assert (names("ÓL"), names("Kibaalle")[0], names("%")) == (["Oli"], "Kibaale", [])


def test_a_form_saved_over_a_newer_change_is_caught(manager):
    seen, site, team = manager.info, manager.site("Oli"), manager.team("South")
    teams.change_team_rules(*manager.at, team.id, team.version, TeamRules(days=5))
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(max_months=3))
    for stale in (
        lambda: preferences.change_settings(*manager.at, seen.version, replace(seen.settings, days=9), {team.id: None}),
        lambda: teams.change_team_rules(*manager.at, team.id, team.version, TeamRules()),
        lambda: site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules()),
        lambda: visits.correct_visit(*manager.at, site.id, team.id, date(2025, 1, 8), 19, None),
    ):
        with pytest.raises(Conflict):
            stale()
    assert (manager.team("South").rules.days, manager.site("Oli").rules.max_months) == (5, 3)


def test_deleting_a_programme_takes_its_name_and_spares_the_others(manager):
    other = Manager(manager.workspace, LOG)
    with pytest.raises(Refusal):
        programmes.delete_programme(*manager.at, "wrong")
    programmes.delete_programme(*manager.at, "trial")
    assert [info.slug for info, _ in programmes.list_programmes(manager.workspace)] == ["trial-2"]
    assert len(other.visits) == 5


def test_a_misspelt_team_is_pointed_out_merged_for_good_and_can_be_taken_back(manager):
    manager.upload(log("2025-04-07,Nortth,Kibaale,11", "2025-04-08,Nortth,Pader,90"))
    before, slip, north = manager.visits, manager.team("Nortth"), manager.team("North")
    assert data_quality(*manager.at).similar_teams == [(slip, north)]
    visits.overrule(*manager.at, manager.site("Pader").id, slip.id, date(2025, 4, 8), False)
    reading.team_calendar(*manager.at, slip.id)

    merging.merge_teams(*manager.at, slip.id, north.id)
    later = manager.upload(log("2025-05-08,nortth,Pader,9"))
    assert {visit[1] for visit in manager.visits} == {"North", "South"}
    assert sorted(visit.exclusion for visit in manager.site("Pader", "North").visits) == [0, Exclusion.BY_MANAGER]
    assert data_quality(*manager.at).similar_teams == []

    manager.undo(later)
    second_thoughts.unmerge_team(*manager.at, "nortth")
    assert manager.visits == before
    assert {outing.site for outing in reading.team_calendar(*manager.at, manager.team("Nortth").id).outings} == {
        "Pader"
    }


def test_a_team_that_has_published_is_not_merged_away(manager):
    publishing.publish(*manager.at, manager.team("South").id, date(2026, 3, 31))
    with pytest.raises(Refusal, match="would be lost"):
        merging.merge_teams(*manager.at, manager.team("South").id, manager.team("North").id)
