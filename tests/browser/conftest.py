import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.serving import serving

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]


@pytest.fixture(scope="package")
def chromium():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("No Chromium on PATH, so the browser tests did not run.")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def open_page(chromium, workspace):
    """Opens a page on a running server. The test fails on any error in its console."""
    errors, contexts = [], []

    def on_console(message):
        # Chromium reports a refused form as a failed load; the refusal itself is what the test then reads.
        expected = (*(f"status of {code}" for code in (401, 409, 422)), "ERR_INTERNET_DISCONNECTED")
        if message.type == "error" and not any(text in message.text for text in expected):
            errors.append(message.text)

    with serving(workspace) as address:

        def open_one(**options):
            contexts.append(chromium.new_context(base_url=address, **options))
            page = contexts[-1].new_page()
            page.on("console", on_console)
            page.on("pageerror", lambda error: errors.append(str(error)))
            page.on(
                "request",
                lambda request: request.url.startswith((address, "data:", "blob:")) or errors.append(request.url),
            )
            return page

        yield open_one
        for context in contexts:
            context.close()
    assert errors == []
