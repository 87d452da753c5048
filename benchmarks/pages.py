"""How fast pages answer, on the demo."""

import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx2
import numpy as np
from playwright.sync_api import sync_playwright

from benchmarks.measuring import DATABASES, Figures, installation, seconds
from tests.acting import real_server
from tests.browser.conftest import QUIET
from tests.made_up import made_up

PAGES = [
    "",
    "/chart.json",
    "/teams/1",
    "/teams/1/calendar",
    "/sites/5",
    "/sites?q=ka",
    "/calendar",
    "/calendar/month",
    "/calendar/results",
    "/uploads",
    "/quality",
    "/model",
    "/policies",
    "/what-if",
    "/settings",
]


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
            time = seconds(
                lambda: client.post(
                    "/api/programmes/demo/uploads", files={"file": ("log", made_up(1).csv())}
                ).raise_for_status()
            )
        finally:
            over.set()
    statuses = [status for reader in readers for status in reader.result()]
    return f"{sum(status != 200 for status in statuses)} errors in {len(statuses)} pages; the upload took {time:.0f} s"


def latency() -> Figures:
    for database in DATABASES:
        with installation(database) as config, real_server(config, "--demo") as (client, _):

            def get(page: str) -> None:
                client.get(f"/p/demo{page}").raise_for_status()

            first = seconds(partial(get, "/teams/1/calendar")), seconds(partial(get, "/teams/2/calendar"))
            yield f"{database}, a calendar's first view after a change", f"{1000 * first[1]:.0f} ms"
            yield f"{database}, the first download of all 24", f"{seconds(partial(get, '/calendar/download')):.1f} s"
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


def slow_link() -> Figures:
    with (
        installation("SQLite") as config,
        real_server(config, "--demo") as (client, _),
        sync_playwright() as playwright,
    ):
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET).new_page()
        conditions = {"offline": False, "latency": 400, "downloadThroughput": 50_000, "uploadThroughput": 50_000}
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.send("Network.emulateNetworkConditions", conditions)
        page.goto(f"{client.base_url}/p/demo/teams/1")
        page.wait_for_selector(".chart[data-drawn]", timeout=120_000)
        drawn, entries = page.evaluate("[performance.now(), performance.getEntries().map(entry => entry.toJSON())]")
        painted = next(entry["startTime"] for entry in entries if entry["name"] == "first-contentful-paint")
        sizes = {entry["name"]: entry.get("transferSize", 0) / 1000 for entry in entries}
        library = sum(size for name, size in sizes.items() if "plotly" in name)
        yield (
            "a team page with its style and script",
            f"{sum(sizes.values()) - library:.0f} kB; the chart library {library:,.0f} kB, once",
        )
        yield (
            "at 400 kbit/s and 400 ms, nothing cached",
            f"readable after {painted / 1000:.1f} s, charts after {drawn / 1000:.0f} s",
        )
