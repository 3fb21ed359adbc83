import os
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from ..support import served

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# Chromium renders these parts of its own window for each context, which is a third of the time that one takes.
UNUSED = "InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup"

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        message = "no Chromium or Chrome on PATH: install one (apt install chromium), or add its folder to PATH"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[f"--disable-features={UNUSED}"])


@pytest.fixture
def faults():
    """Console errors, failed requests and requests to other hosts. A test fails if any is left."""
    found = []
    yield found
    assert found == []


@pytest.fixture
def serve():
    """Serves a site until the pages are closed, so that no late request fails."""
    with ExitStack() as servers:
        yield lambda site: servers.enter_context(served(site))


@pytest.fixture
def open_page(browser, faults, serve):
    contexts = []

    def open_page(url, **options):
        context = browser.new_context(**{"viewport": {"width": 1300, "height": 900}} | options)
        contexts.append(context)
        origin = "/".join(url.split("/")[:3])

        def elsewhere(route):
            faults.append(route.request.url)
            route.abort()

        context.route(lambda address: not address.startswith(origin), elsewhere)
        page = context.new_page()
        page.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        page.on("requestfailed", lambda request: "ABORTED" in request.failure or faults.append(request.url))
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
