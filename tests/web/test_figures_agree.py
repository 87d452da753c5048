"""What a page says that a change costs is what the plan then loses, and no page gives a gain that another withholds."""

import re
from datetime import date, timedelta

import pytest

from app.services.plans.evidence import what_if
from app.services.plans.who_waits import who_waits
from app.services.registry.sites import site_report
from app.services.rules.bulk_edits import ALONE
from tests.acting import Manager, log
from tests.worlds import Kind, World


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def manager(workspace, set_today):
    set_today(date(2024, 7, 5))
    return Manager(workspace, World(Kind(teams=1, sites=45, months=14, days=17, pairs=2, stays=2), 1).csv())


def yearly_gain(manager):
    return manager.document["gain"]["over_current"]["per_year"]["value"]


def words(client, page):
    return " ".join(re.sub(r"<.*?>", " ", client.get(f"/p/trial{page}").text, flags=re.S).split())


def test_a_rule_about_stops_or_stays_costs_what_the_yearly_gain_loses(manager, client):
    for name, matter, value, said in (
        ("Site 1-1 annex", "served_with", ALONE, "This costs the team about"),
        ("Site 1-20", "days_per_visit", 4, "This costs the team about"),
        ("Site 1-21", "served_with", manager.site("Site 1-22").id, "This brings the team about"),
    ):
        before, site = yearly_gain(manager), manager.site(name).id
        manager.change_many([name], matter, value)
        assert site_report(*manager.at, site).cost.value == pytest.approx(before - yearly_gain(manager), rel=0.05)
        assert said in words(client, f"/sites/{site}")


def test_a_limit_costs_what_the_yearly_gain_loses_where_fewer_days_are_worked(manager, client):
    before = yearly_gain(manager)
    costs = {3.9: who_waits(*manager.at).limit.result, 3: what_if(*manager.at, None).short_maximum}
    for version, (months, cost) in enumerate(costs.items(), 1):
        client.post("/p/trial/settings/apply", data={"version": version, "max_months": months})
        assert cost.change.value == pytest.approx(yearly_gain(manager) - before, rel=0.02)


def two_months(sites, last):
    """Of 42 busy visits, to the sites in turn."""
    return [f"{last - timedelta(n * 7 // 5)},New,New {n % sites},{60 + n}" for n in range(42)]


def test_a_short_log_is_given_no_gain_on_any_page(workspace, client, set_today):
    set_today(date(2024, 7, 5))
    Manager(workspace, log(*two_months(40, date(2024, 6, 30))))
    assert not re.search(r"[+−][\d.]+%", words(client, "/policies"))
    assert "would gain most" not in words(client, "/what-if")
    assert "38 sites have too few visits to tell" in words(client, "")


def test_a_new_team_is_named_where_it_counts_and_leads_no_page(manager, client):
    manager.upload(log(*two_months(15, manager.plan.summary.last_visit)))
    assert "would gain most with Team 1" in words(client, "/what-if")
    assert "These figures leave out: New." in words(client, "/policies")
    assert all("are given no gain: New." in words(client, page) for page in ("/what-if", "/waits"))
