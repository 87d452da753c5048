"""How fast pages answer, on the demo."""

import shutil
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import partial
from itertools import cycle, takewhile

import httpx2
import numpy as np
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.measuring import DATABASES, Figures, background_work, installation, seconds
from tests.acting import real_server
from tests.browser.conftest import QUIET
from tests.made_up import made_up

PAGES = [
    "",
    "/days",
    "/teams/1",
    "/teams/1/calendar",
    "/sites/5",
    "/sites?q=ka",
    "/calendar",
    "/calendar/month",
    "/calendar/packing",
    "/calendar/results",
    "/uploads",
    "/quality",
    "/model",
    "/policies",
    "/what-if",
    "/settings",
]
NEED_BACKGROUND_WORK = {"/calendar/month", "/calendar/packing", "/model"}
ONE_VISIT = f"date,team,site,clients\n{date.today()},Acacia,New site,20".encode()


def _readers_during_an_upload(client: httpx2.Client) -> str:
    over = threading.Event()

    def read(start: int) -> list[int]:
        statuses = []
        while not over.is_set() and len(statuses) < 200:
            statuses.append(client.get(f"/p/demo{PAGES[(start + len(statuses)) % len(PAGES)]}").status_code)
        return statuses

    with ThreadPoolExecutor(50) as pool:
        readers = [pool.submit(read, n) for n in range(50)]
        try:
            taken = seconds(
                lambda: client.post(
                    "/api/programmes/demo/uploads", files={"file": ("log", made_up(1).csv())}
                ).raise_for_status()
            )
        finally:
            over.set()
    statuses = [status for reader in readers for status in reader.result()]
    return f"{sum(status != 200 for status in statuses)} errors in {len(statuses)} pages; the upload took {taken:.0f} s"


def latency() -> Figures:
    for database in DATABASES:
        with installation(database) as config, real_server(config, "--demo") as (client, _):

            def get(page: str) -> None:
                client.get(f"/p/demo{page}").raise_for_status()

            for page in PAGES:
                get(page)
            with background_work(config):
                pass
            started, meanwhile = time.perf_counter(), []
            with background_work(config) as is_left:
                client.post("/api/programmes/demo/uploads", files={"file": ("log", ONE_VISIT)}).raise_for_status()
                first = seconds(partial(get, "/teams/1/calendar"))
                for page in takewhile(lambda _: is_left(), cycle(p for p in PAGES if p not in NEED_BACKGROUND_WORK)):
                    meanwhile.append(1000 * seconds(partial(get, page)))
            yield f"{database}, an upload and all 24 drafts, with a reader", f"{time.perf_counter() - started:.1f} s"
            yield f"{database}, a calendar that is asked for before its turn", f"{1000 * first:.0f} ms"
            yield f"{database}, 95th percentile meanwhile", f"{np.percentile(meanwhile, 95):.0f} ms of {len(meanwhile)}"
            yield f"{database}, all 24 downloaded afterwards", f"{seconds(partial(get, '/calendar/download')):.1f} s"
            taken, size = seconds(partial(get, "/plan.xlsx")), len(client.get("/p/demo/plan.xlsx").content)
            yield f"{database}, the workbook", f"{taken:.1f} s, {size / 1000:.0f} kB"
            times = {page: [1000 * seconds(partial(get, page)) for _ in range(41)][1:] for page in PAGES}
            slowest = sorted(
                ((np.percentile(own, 95), page or "overview") for page, own in times.items()), reverse=True
            )
            overall = np.percentile(list(times.values()), 95)
            yield (
                f"{database}, 95th percentile of {len(PAGES)} pages",
                f"{overall:.0f} ms; slowest {', '.join(f'{page} {ms:.0f}' for ms, page in slowest[:3])}",
            )
            yield f"{database}, 50 readers during an upload", _readers_during_an_upload(client)


def _on_a_slow_link(browser: Browser) -> Page:
    """400 kbit/s, and 400 ms for a round trip."""
    page = browser.new_page()
    network = page.context.new_cdp_session(page)
    network.send("Network.enable")
    conditions = {"offline": False, "latency": 400, "downloadThroughput": 50_000, "uploadThroughput": 50_000}
    network.send("Network.emulateNetworkConditions", conditions)
    return page


def _time_and_size(page: Page) -> tuple[float, float]:
    """Seconds and kB since the page was asked for, once the browser has painted what it has."""
    now = page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))")
    return now / 1000, sum(page.evaluate("performance.getEntries().map(entry => entry.transferSize ?? 0)")) / 1000


def slow_link() -> Figures:
    with (
        installation("SQLite") as config,
        real_server(config, "--demo") as (client, _),
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        for name, address in (("the overview", ""), ("Figure 1 for 12 teams", "/days"), ("a team page", "/teams/1")):
            client.get(f"/p/demo{address}").raise_for_status()  # the server's first answer loads its templates
            page = _on_a_slow_link(browser)
            page.goto(f"{client.base_url}/p/demo{address}")
            page.locator(".plot").last.wait_for()
            drawn, size = _time_and_size(page)
            yield f"{name}, nothing cached", f"{size:.0f} kB with style and script; all charts after {drawn:.1f} s"
        page.locator("[data-zoom]").first.click()
        page.locator(".live .point").first.wait_for(timeout=120_000)
        zoomed, with_library = _time_and_size(page)
        yield "the first zoom", f"{with_library - size:,.0f} kB; {zoomed - drawn:.0f} s"
