"""Take the manual's pictures by going through a first and a second month: python -m scripts.screenshots."""

import csv
import shutil
import tempfile
from datetime import date, datetime
from pathlib import Path
from unittest.mock import patch

import numpy as np
from playwright.sync_api import Page, sync_playwright

from app.exports.spreadsheet import as_csv
from app.services.demo.made_up_log import made_up_log
from app.services.installation.config import Config
from app.services.installation.startup import open_workspace
from tests.acting import log
from tests.browser.conftest import QUIET
from tests.browser.serving import serving
from tests.browser.test_journeys import choose_file, click, download

FOLDER = Path("docs/images")


def picture(page: Page, name: str, height: int, width: int = 1200) -> None:
    page.set_viewport_size({"width": width, "height": height})
    page.reload()
    page.screenshot(path=FOLDER / f"{name}.png")
    page.set_viewport_size({"width": 1200, "height": 800})


def first_month(page: Page) -> list[dict[str, str]]:
    page.goto("/")
    page.get_by_role("textbox", name="Name").fill("Example (made-up data)")
    page.locator("[name=country]").select_option("UG")
    click(page, "Create the programme")
    choose_file(page, as_csv(made_up_log(date(2027, 1, 1), teams=8)), "made-up-history.csv")
    click(page, "Import and replan")
    click(page, "See the plan", "link")
    picture(page, "overview", 850)
    click(page, "Acacia", "link")
    picture(page, "team", 1300)
    click(page, "Calendar", "link")
    click(page, "Publish")
    page.get_by_text("Choose the team or the dates").click()
    page.get_by_label("Months").fill("1")
    return list(csv.DictReader(download(page, "CSV").read_text(encoding="utf-8-sig").splitlines()))


def second_month(page: Page, planned: list[dict[str, str]]) -> None:
    rng = np.random.default_rng(1)
    made = [
        [r["date"], r["team"], r["site"], str(rng.poisson(float(r["expected_clients"])))]
        for r in planned
        if rng.random() > 0.1
    ]
    made[5][2] = made[5][2][:3] + made[5][2][2:]  # a slip of the keys
    choose_file(page, log(*map(",".join, made)), "made-up-january.csv")
    page.locator("[name=same_as]").wait_for()
    picture(page, "review", 1050)
    page.locator("[name=same_as]").check()
    click(page, "Import and replan")
    click(page, "See the plan", "link")
    picture(page, "month", 1000)
    click(page, "One-page report", "link")
    picture(page, "report", 1320)
    click(page, "Calendar", "link")
    click(page, "Planned against done", "link")
    picture(page, "results", 1000)
    page.goto(page.get_by_role("link", name="Acacia").get_attribute("href") + "?month=2027-01")
    picture(page, "calendar", 940)
    picture(page, "calendar-phone", 940, 360)


def second_thoughts(page: Page) -> None:
    page.get_by_role("link", name="How often").click()
    page.locator(".names a").first.click()
    page.get_by_role("link", name="Edit").first.click()
    page.get_by_label("Clients").fill("31")
    click(page, "Save and replan")
    click(page, "Market day, closures and other changes", "link")
    page.locator("[name=preferred]").nth(1).check()
    page.get_by_role("button", name="Save and replan").first.click()
    click(page, "Data checks", "link")
    click(page, "Decisions", "link")
    picture(page, "decisions", 640)


def trips(page: Page) -> None:
    page.goto("/")
    click(page, "Open a demo with made-up data")
    page.goto(page.get_by_role("link", name="Acacia", exact=True).first.get_attribute("href") + "/calendar")
    page.locator("#trips").screenshot(path=FOLDER / "trips.png")


with tempfile.TemporaryDirectory() as data, patch("app.clock.now", return_value=datetime(2026, 12, 31, 18)) as now:
    FOLDER.mkdir(exist_ok=True)
    with serving(open_workspace(Config(DATABASE_URL=None, data_dir=data))) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        tab = browser.new_page(base_url=address)
        january = first_month(tab)
        now.return_value = datetime(2027, 2, 1, 9)
        second_month(tab, january)
        second_thoughts(tab)
        trips(tab)
