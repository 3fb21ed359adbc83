import gc

import pytest
from hypothesis import HealthCheck, settings

from .support import ROOT, SUB_PATH, build, served

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

gc.set_threshold(50_000)  # at Python's default, the search for cycles is up to a tenth of this process's time


def pytest_itemcollected(item):
    if item.path.parent.name in ("site", "browser", "release_1", "release_2") or "site" in item.fixturenames:
        item.add_marker("slow")


@pytest.fixture(autouse=True)
def _away_from_the_repository(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SITE_URL", raising=False)


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """This repository's own site."""
    folder = tmp_path_factory.mktemp("site")
    build(ROOT, "--site-dir", folder, env={"SITE_URL": f"https://archive.example{SUB_PATH}"})
    return folder


@pytest.fixture(scope="session")
def url(site):
    with served(site) as address:
        yield address
