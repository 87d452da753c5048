"""What is remembered follows each thing that it depends on."""

from dataclasses import replace
from datetime import date
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from sqlalchemy import insert

from app import clock
from app.language import speaking
from app.planning.calendar.brief import Booking
from app.planning.programme import SiteRules, TeamRules
from app.services.calendar.loading import booked_dates, load_diaries
from app.services.plans import evidence
from app.services.plans.changing_teams import changing_teams
from app.services.registry import site_edits, teams
from app.services.registry.data_checks import data_quality
from app.services.remembered import Remembered
from app.store import plans
from app.store.models import BookingRow
from app.web.views.team_panels import team_panels
from tests.acting import Manager, log
from tests.made_up import made_up

on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"])


def as_if_forgotten(ask):
    remembered = ask()
    with patch.object(Remembered, "get", lambda _self, _key, work_out, _given=None: work_out()):
        assert remembered == ask()
    return remembered


def diary_of(manager):
    with manager.workspace.reading(manager.slug) as work:
        return load_diaries(work)[0]


@pytest.fixture
def manager(workspace):
    return Manager(workspace, made_up(1, teams=1, sites=6, visits=3).csv())


def test_an_answer_is_worked_out_again_only_for_another_key_or_other_records():
    remembered, answers = Remembered(), iter(range(9))
    asked = ("a", [1]), ("a", [1]), ("b", [1]), ("a", [2]), ("a", [2]), ("b", [1])
    assert [remembered.get(key, answers.__next__, given) for key, given in asked] == [0, 0, 1, 2, 2, 1]


@on_sqlite
def test_comparisons_and_a_drafts_aims_follow_a_sites_rules_a_teams_rules_and_the_model(manager):
    def answers():
        compared, what_if = evidence.policy_comparison(*manager.at, None), evidence.what_if(*manager.at, None)
        return compared.results, what_if.margins, diary_of(manager).brief.targets

    def other_settings_alone():
        with manager.workspace.editing(manager.slug) as work:
            summary = plans.plan_summary(work.session, work.programme.id)
            basis = replace(summary.basis, settings=replace(summary.basis.settings, max_months=3))
            plans.save_summary(work.session, work.programme.id, replace(summary, basis=basis), clock.now())

    site, team, before = manager.site("Site 1-1"), manager.team("Team 1"), as_if_forgotten(answers)
    for edit in (
        lambda: site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(fixed_months=6)),
        lambda: teams.change_team_rules(*manager.at, team.id, team.version, TeamRules(days=3)),
        other_settings_alone,
    ):
        edit()
        before, earlier = as_if_forgotten(answers), before
        assert all(now != then for now, then in zip(before, earlier, strict=True))


@on_sqlite
def test_a_drafts_aims_follow_a_missed_visit_and_one_that_another_team_announced(manager):
    diary, day = diary_of(manager), date(2026, 1, 20)
    stop = diary.brief.targets[0].id
    row = SimpleNamespace(id=1, date=day, site_id=stop, status="published", pinned=False, promised_gap=None)
    kept = replace(diary, rows=[row])
    missed, inherited = replace(kept, called_off=frozenset({Booking(day, stop)})), replace(kept, inherited={stop: day})
    first = [one.brief.targets[0] for one in (kept, missed, replace(kept), inherited)]
    assert [(target.missed, target.last_visit == day) for target in first] == [(0, 0), (1, 0), (0, 0), (0, 1)]
    assert kept.stamp != inherited.stamp


@on_sqlite
def test_the_teams_panels_follow_the_language_the_address_and_the_plan(manager):
    def panels(base="/p/trial"):
        return as_if_forgotten(lambda: team_panels(changing_teams(*manager.at, 3), base))

    first, site = panels(), manager.site("Site 1-1")
    with speaking("fr"):
        assert panels() != first
    assert panels("/p/other") != first
    site_edits.change_site_rules(*manager.at, site.id, site.version, SiteRules(fixed_months=6))
    assert panels() != first


def test_the_data_checks_follow_uploads_and_retirements(workspace):
    def found():
        quality = data_quality(*manager.at)
        pairs = [(a.name, a.visits, b.name, b.visits) for a, b in quality.duplicates]
        return [gap.months for gap in quality.gaps], pairs, [site.name for site in quality.unseen]

    manager = Manager(workspace, log("2025-10-21,N,Kyabigambire,20", "2025-12-22,N,Kyabigambire,25"))
    assert found() == ([[date(2025, 11, 1)]], [], [])
    manager.upload(log("2025-11-20,N,Kyabigambira,20"))
    assert found() == ([], [("Kyabigambira", 1, "Kyabigambire", 2)], [])
    site_edits.retire_sites(*manager.at, [manager.site("Kyabigambira").id], True)
    manager.upload(log("2024-11-20,N,Oyam,20"))
    assert found()[1:] == ([], ["Oyam"])


def test_the_form_for_all_teams_sees_a_calendar_as_its_own_page_does(workspace):
    manager = Manager(workspace, log("2025-12-22,N,A,25"))
    site = manager.site("A")
    with workspace.editing(manager.slug) as work:
        for day, status, pinned in ((9, "draft", True), (3, "published", False), (20, "draft", False)):
            booking = {"date": date(2026, 2, day), "status": status, "pinned": pinned, "uid": str(day)}
            work.session.execute(insert(BookingRow).values(team_id=site.team.id, site_id=site.id, **booking))
        [whole], [short] = load_diaries(work), load_diaries(work, drafts_until=date.min)
        assert short.seen != short.seen_with(booked_dates(work)[site.team.id]) == whole.seen
