from dataclasses import replace
from datetime import date

import pytest

from app.planning.settings import Settings
from app.services.calendar import publishing, reading
from app.services.plans import plan_reports, preferences
from app.services.registry.sites import SiteFilter
from app.services.rules import bulk_edits
from app.services.rules.site_workbook import site_workbook
from tests.acting import Manager, log
from tests.worlds import Kind, World, sites_of

END_OF_SEPTEMBER = date(2024, 9, 30)


@pytest.fixture
def world(set_today):
    set_today(date(2024, 7, 5))
    return World(Kind(teams=1, sites=30, days=10, pairs=2, stays=2), 1)


@pytest.fixture
def manager(workspace, world):
    manager = Manager(workspace, world.csv())
    settle(manager, Settings(days=10))
    return manager


def settle(manager, settings):
    with manager.at[0].reading(manager.at[1]) as work:
        version = work.programme.version
    preferences.change_settings(*manager.at, version, settings, {})


def planned(manager):
    return {site.name: site for site in sites_of(plan_reports.read_plan(*manager.at))}


def change(manager, name, matter, value):
    ids = [manager.site(name).id]
    bulk_edits.change_sites(*manager.at, ids, bulk_edits.selection(*manager.at, ids, None).stamp, matter, value)


def published(manager):
    outings = reading.team_calendar(*manager.at, manager.team("Team 1").id).outings
    return sorted((o.day, site) for o in outings if o.status == "published" for site in o.site.split(" + "))


def test_parting_and_rejoining_a_habitual_pair_keeps_what_was_announced_at_each(manager):
    publishing.publish(*manager.at, None, date(2025, 2, 28))
    announced = published(manager)
    assert any(site == "Site 1-1 annex" for _, site in announced)
    for neighbour, shares in ((bulk_edits.ALONE, False), (manager.site("Site 1-1").id, True), (None, True)):
        change(manager, "Site 1-1 annex", "served_with", neighbour)
        assert (planned(manager)["Site 1-1 annex"].stop == manager.site("Site 1-1").id) == shares
        assert published(manager) == announced


def test_a_site_list_overrules_habits_and_its_download_says_so(manager):
    def habits():
        sites = planned(manager)
        return sites["Site 1-28"].rules.days_per_visit, sites["Site 1-2 annex"].joins_by_habit

    manager.upload(b"Site,Team,Days per visit,Served with\nSite 1-28,Team 1,1,\nSite 1-2 annex,Team 1,,Alone\n")
    assert habits() == (1, False)
    overruled = site_workbook(*manager.at, SiteFilter())
    change(manager, "Site 1-28", "days_per_visit", None)
    change(manager, "Site 1-2 annex", "served_with", None)
    assert habits() == (2, True)
    manager.upload(overruled)
    assert habits() == (1, False)


def test_categories_hold_from_publishing_until_it_is_withdrawn_or_the_method_changes(manager, world):
    def months_pass():
        known = len(world.rows)
        for _ in range(6):
            world.work_a_month()
        manager.upload(log(*(f"{day.replace(year=2021)},{team},{s},{n}" for s, day, n, team in world.rows[known:])))

    publishing.publish(*manager.at, None, END_OF_SEPTEMBER)
    before = {name: site.category for name, site in planned(manager).items()}
    months_pass()
    kept = [site for site in planned(manager).values() if site.kept]
    assert kept
    assert all(site.category == before[site.name] for site in kept)
    settle(manager, replace(Settings(days=10), estimator="crt"))
    assert not any(site.told for site in planned(manager).values())
    settle(manager, Settings(days=10))
    assert [site for site in planned(manager).values() if site.kept] == kept
    publishing.withdraw(*manager.at, manager.team("Team 1").id, date(2024, 7, 5))
    assert all(planned(manager)[site.name].category != site.category for site in kept)
