"""The bytes that a first search fetches in Chromium, compressed as a static host would."""

import gzip
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import quote

from playwright.sync_api import sync_playwright


def search_bytes(site: Path, queries: list[str]) -> dict[str, int]:
    """For each query, all that is fetched beyond what the empty search page fetches, with a cold cache."""
    fetched: dict[str, int] = {}

    class Handler(SimpleHTTPRequestHandler):
        def log_message(self, format: str, *args: Any) -> None:
            path = Path(self.translate_path(self.path))
            if path.is_file():
                content = path.read_bytes()
                fetched[str(path)] = min(len(content), len(gzip.compress(content, 6)))

    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(site)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    costs = {}
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("google-chrome"))
        for query in ["", *queries]:
            fetched.clear()
            page = browser.new_context().new_page()
            page.goto(f"http://127.0.0.1:{server.server_port}/en/search/?q={quote(query)}")
            page.wait_for_selector("na-search[data-ready]" + (" tbody tr" if query else ""))
            page.wait_for_load_state("networkidle")
            costs[query] = sum(fetched.values())
    server.shutdown()
    return {query: costs[query] - costs[""] for query in queries}
