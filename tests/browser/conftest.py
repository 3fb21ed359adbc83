import os
import shutil
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from ..support import served

# The headless shell is the quickest.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# Chromium renders these parts of its own window for each context, which is a third of the time that one takes.
UNUSED = "InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup"
FLAGS = [
    f"--disable-features={UNUSED},RenderDocument",  # with that, each page that a tab loads gets a new frame
    "--disable-gpu",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
DESKTOP = {"viewport": {"width": 1300, "height": 900}}

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        message = "no Chromium or Chrome on PATH: install one (apt install chromium), or add its folder to PATH"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def faults():
    """Console errors, failed requests and requests to other hosts. A test fails if any is left."""
    found = []
    yield found
    assert found == []


@pytest.fixture(scope="session")
def serve():
    """Gives a site a new address for good, so that no late request fails and no cached file is another site's."""
    with ExitStack() as servers:
        yield lambda site: servers.enter_context(served(site))


@pytest.fixture(scope="session")
def shared_tab(browser):
    with browser.new_context(**DESKTOP) as context:
        yield context.new_page()


@pytest.fixture
def open_page(browser, shared_tab, faults):
    """Pages open in one tab, which takes half the time. `own_tab` is for a test that alters it.

    `today` is the reader's day, and other options are those of a browser's context.
    """

    def open_page(address, own_tab=False, today=None, **options):
        if own_tab or today or options or shared_tab.url != "about:blank":
            page = stack.enter_context(browser.new_context(**DESKTOP | options)).new_page()
        else:
            page = shared_tab
            stack.callback(page.goto, "about:blank")
        own = "/".join(address.split("/")[:3]), "blob:", "data:"
        listeners = {
            "console": lambda message: message.type in ("error", "warning") and faults.append(message.text),
            "pageerror": lambda error: faults.append(str(error)),
            "request": lambda request: request.url.startswith(own) or faults.append(request.url),
            "response": lambda response: response.status >= 400 and faults.append(response.url),
            "requestfailed": lambda request: "ABORTED" in request.failure or faults.append(request.url),
        }
        for event, listener in listeners.items():
            page.on(event, listener)
            stack.callback(page.remove_listener, event, listener)
        if today:
            page.clock.set_fixed_time(f"{today}T12:00:00")
        page.goto(address)
        return page

    with ExitStack() as stack:
        yield open_page
