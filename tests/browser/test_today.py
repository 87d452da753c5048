from datetime import date, timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from app.services.access import accounts
from app.services.calendar import publishing
from app.services.field.following import follow_up
from tests.acting import PASSWORD, Manager
from tests.made_up import made_up
from tests.reporting import Leader

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])

HELD = "async () => [localStorage.length, await caches.keys(), await navigator.serviceWorker.getRegistrations()]"
LOSE_THE_FIRST_ANSWER = """{
  const send = fetch;
  globalThis.fetch = async (address, options) => {
    const reply = await send(address, options);
    if (!address.endsWith("/outbox") || !reply.ok || sessionStorage.lost) return reply;
    sessionStorage.lost = true;
    throw new TypeError("The signal went");
  };
}"""


def sign_in_as(page, name):
    page.fill("[name=email]", f"{name}@example.org")
    page.fill("[name=password]", PASSWORD)
    page.keyboard.press("Enter")


def report_done(card, clients):
    card.locator("summary", has_text="Done").click()
    card.get_by_label("Clients", exact=True).fill(str(clients))
    card.get_by_role("button", name="Save").click()


def test_reports_made_with_no_signal_on_a_shared_phone_arrive_once(open_page, workspace, set_today):
    manager = Manager(workspace, made_up(1, teams=1, sites=4).csv())
    publishing.publish(*manager.at, None, date(2026, 2, 28))
    first, second, third = Leader(manager).today.visits[:3]
    accounts.add_account(workspace, "admin@example.org", "admin", PASSWORD)
    for name in ("ana", "ben"):
        accounts.add_account(workspace, f"{name}@example.org", "leader", PASSWORD, [manager.info.id], [1])

    def stored():
        return [(r.day, r.clients or r.reason, r.by[:3], bool(r.taken_back_at)) for r in follow_up(*manager.at).reports]

    set_today(second.day)
    page = open_page(viewport={"width": 360, "height": 740})
    page.add_init_script(LOSE_THE_FIRST_ANSWER)
    page.goto("/today")
    sign_in_as(page, "ana")
    expect(page.get_by_text("This page is kept on this phone")).to_be_visible()

    page.context.set_offline(True)
    page.goto("/today")
    today = page.locator("#present .visit")
    report_done(today, 230)
    today.get_by_role("button", name="Take back").click()
    report_done(today, 23)
    page.locator("#past summary", has_text="Missed").click()
    page.get_by_role("button", name="Vehicle or fuel").click()
    page.evaluate("days => localStorage.clockAhead -= days * 86400e3", (third.day - second.day).days)
    page.reload()
    expect(today).to_contain_text(third.site)
    report_done(today, 11)
    expect(page.locator("#outbox").get_by_text("waiting to be sent")).to_have_count(4)
    found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    assert [one["id"] for one in found if one["impact"] in ("serious", "critical")] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    set_today(third.day)  # by when the session has run out
    page.context.set_offline(False)
    page.get_by_role("button", name="Send now").click()
    page.get_by_role("link", name="Sign in again").click()
    sign_in_as(page, "ben")
    expect(page.get_by_text("Reports made under another account")).to_be_visible()
    expect(page.get_by_text("This page is kept on this phone")).to_be_visible()
    assert stored() == []

    set_today(third.day + timedelta(1))
    page.reload()
    page.get_by_role("link", name="Sign in again").click()
    sign_in_as(page, "ana")
    expect(page.get_by_text("No signal. This is")).to_be_visible()
    assert len(stored()) == 4
    page.context.set_offline(True)
    page.context.set_offline(False)
    expect(page.get_by_text("Nothing is waiting on this phone")).to_be_visible()
    assert stored() == [
        (third.day, 11, "ana", False),
        (second.day, 23, "ana", False),
        (second.day, 230, "ana", True),
        (first.day, "vehicle", "ana", False),
    ]

    page.context.set_offline(True)
    page.get_by_text("Already reported").click()
    page.locator("#reported button").first.click()
    page.once("dialog", lambda warning: warning.accept() if "not been sent" in warning.message else warning.dismiss())
    page.get_by_text("Menu", exact=True).click()
    page.get_by_role("button", name="Sign out").click()
    expect(page.locator("main")).to_contain_text("You are signed out")
    assert page.evaluate(HELD) == [0, [], []]
    page.context.set_offline(False)
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()
