"""Local knowledge for many sites, in a few steps each."""

import re
from datetime import date

import pytest
from playwright.sync_api import expect

from app.services.calendar import publishing
from app.services.plans.plan_reports import overview
from app.services.registry.sites import SiteFilter
from app.services.rules.site_table import site_table
from tests.acting import Manager
from tests.made_up import made_up


class Steps:
    """Counts every click, choice and typed value from the first page on, but not the ticks beside the sites."""

    def __init__(self, page):
        self.page, self.count = page, 0
        page.goto("/p/trial")

    def press(self, name, role="button"):
        self.count += 1
        self.page.get_by_role(role, name=name, exact=True).first.click()

    def choose(self, name, label):
        self.count += 1
        self.page.locator(f"main select[name={name}]").select_option(label=label)

    def enter_dates(self, first, last):
        self.count += 2
        self.page.get_by_label("From", exact=True).fill(first)
        self.page.get_by_label("To", exact=True).fill(last)

    def tick_sites(self, count):
        for index in range(count):
            self.page.locator("[name=site]").nth(index).check()


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_market_days_a_closure_and_a_breakdown_take_under_ten_steps_each(open_page, workspace):
    manager = Manager(workspace, made_up(1, teams=2, sites=32).csv())
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    page = open_page(java_script_enabled=False, viewport={"width": 360, "height": 740})

    market = Steps(page)
    market.press("Sites", "link")
    market.tick_sites(30)
    market.press("Change…")
    market.press("Tue", "checkbox")
    market.press("Save and replan")
    expect(page.locator("main")).to_contain_text("30 sites were changed")

    closure = Steps(page)
    closure.press("Sites", "link")
    closure.tick_sites(12)
    closure.choose("matter", "Closure: we cannot go there")
    closure.press("Change…")
    closure.enter_dates("2026-02-02", "2026-02-13")
    closure.press("Show what this changes")
    closure.press("Save and move the visits")
    expect(page.locator("main")).to_contain_text("12 sites were changed")

    breakdown = Steps(page)
    breakdown.press("Calendar", "link")
    breakdown.press("Team 2", "link")
    breakdown.press("We cannot go out", "link")
    breakdown.enter_dates("2026-02-09", "2026-02-13")
    breakdown.press("Show what this changes")
    expect(page.locator("main")).to_contain_text(re.compile(r"\d visits need another date"))
    breakdown.press("Save and move the visits")
    expect(page.locator("main")).to_contain_text("The calendar has been changed.")

    assert (market.count, closure.count, breakdown.count) == (4, 7, 7)
    rules = [site.rules for site in site_table(*manager.at, SiteFilter(), None).sites]
    assert (sum(own.preferred_weekdays == (1,) for own in rules), sum(bool(own.closed) for own in rules)) == (30, 12)
    assert (len(manager.team("Team 2").rules.days_off), overview(*manager.at).stranded) == (1, {})

    page.goto("/p/trial/calendar/print?month=2026-02")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == 2
