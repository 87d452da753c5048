from datetime import date

import pytest

from app.errors import Conflict, Forbidden, Refusal
from app.planning.programme import Period, SiteRules
from app.services.registry.sites import SiteFilter
from app.services.rules import bulk_edits
from app.services.rules.site_table import site_table
from tests.acting import Manager, log

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])
ROWS = "North,A,Hill,30", "North,B,Vale,20", "North,C,Hill,10", "Lake,D,Hill,9"
RAINS, ROAD = Period(date(2026, 4, 1), date(2026, 4, 30), True), Period(date(2026, 6, 1), date(2026, 6, 5))


@pytest.fixture
def manager(built_once):
    return built_once(Manager, log(*(f"2025-12-01,{row}" for row in ROWS), header="date,team,site,district,clients"))


def test_one_rule_is_set_or_cleared_and_the_others_stay(manager):
    manager.change_many("A", "max_months", 3)
    manager.change_many("AB", "preferred_weekdays", (1,))
    manager.change_many("AB", "closed", RAINS)
    manager.change_many("A", "closed", ROAD)
    assert manager.site("A").rules == SiteRules(preferred_weekdays=(1,), closed=(RAINS, ROAD), max_months=3)
    manager.change_many("AB", "reopen", 0)
    manager.change_many("ABC", "preferred_weekdays")
    assert [manager.site(name).rules for name in "AB"] == [SiteRules(closed=(ROAD,), max_months=3), SiteRules()]
    assert [str(one.said) for one in manager.decisions[-2:]] == [f"Changed the market day of {n}" for n in "AB"]
    assert manager.change_many("ABC", "preferred_weekdays") is None


def test_a_site_for_which_it_is_impossible_refuses_the_whole_by_name(manager):
    manager.change_many("B", "weekdays", (0, 1))
    for names, matter, value, named in (
        ("ABC", "preferred_weekdays", (4,), "B (North)"),
        ("BD", "served_with", manager.site("A").id, "D (Lake)"),
    ):
        with pytest.raises(Refusal, match="none was changed") as refused:
            manager.change_many(names, matter, value)
        assert [cause.partition(":")[0] for cause in refused.value.causes] == [named]
    assert len(manager.decisions) == 1


def test_a_bound_from_a_site_list_stays_beside_a_new_one_and_is_not_quietly_kept(manager):
    manager.upload(log("A,4", header="site,max months"))
    with pytest.raises(Refusal, match=r"A \(North\): An earlier site list"):
        manager.change_many("A", "max_months")
    manager.change_many("A", "min_months", 2)
    assert manager.site("A").rules == SiteRules(min_months=2, max_months=4)


def test_a_whole_edit_is_taken_back_and_later_ones_stand(manager):
    moved = manager.change_many("AB", "team", manager.team("Lake").id)
    manager.change_many("AB", "retire")
    bulk_edits.take_back_edit(*manager.at, moved)
    assert [(manager.site(name).team.name, manager.site(name).retired) for name in "AB"] == [("North", True)] * 2
    with pytest.raises(Refusal, match="already been taken back"):
        bulk_edits.take_back_edit(*manager.at, moved)


def test_a_stale_form_is_refused_and_a_leader_only_changes_rules(manager):
    site = manager.site("A")
    stamp = bulk_edits.selection(*manager.at, [site.id], None).stamp
    with pytest.raises(Forbidden):
        bulk_edits.change_sites(*manager.at, [site.id], stamp, "retire", None, {site.team.id})
    manager.change_many("A", "fixed_months", 2)
    with pytest.raises(Conflict):
        bulk_edits.change_sites(*manager.at, [site.id], stamp, "fixed_months", 3)


def test_the_table_is_filtered_and_sorted_and_a_leader_ticks_only_their_own(manager):
    def names(teams=None, **only):
        return "".join(site.name for site in site_table(*manager.at, SiteFilter(**only), teams).sites)

    north = manager.team("North").id
    manager.change_many("B", "fixed_months", 6)
    assert (names(order="team"), names(order="district"), names(order="seldom")) == ("DABC", "ACDB", "BACD")
    assert (names(team_id=north, district="Hill"), names(category=6), names({north})) == ("AC", "B", "ABC")
    assert [site.name for site in bulk_edits.selection(*manager.at, SiteFilter(district="Hill"), {north}).sites] == [
        "A",
        "C",
    ]
