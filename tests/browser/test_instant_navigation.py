from playwright.sync_api import expect

from ..support import build, notice, project


def test_language_and_widgets_follow_instant_navigation(tmp_path, serve, open_page):
    url = serve(tmp_path / "site")
    theme = {"name": "material", "font": False, "features": ["navigation.instant"]}
    files = {
        "docs/en/guide.md": "# Guide\n\n[In Dutch](../nl/gids.md)\n",
        "docs/nl/gids.md": "# Gids\n\n[](notice:T/1)",
    }
    build(project(tmp_path, notice(), files=files, theme=theme, site_url=url))
    page = open_page(f"{url}en/guide/")
    page.wait_for_load_state("networkidle")
    page.evaluate("window.stayed = true")
    page.get_by_role("link", name="In Dutch").click()
    expect(page.locator("html")).to_have_attribute("lang", "nl")
    page.get_by_role("link", name="T/1").click()
    expect(page.locator("na-calculator[data-ready]")).to_be_visible()
    assert page.evaluate("window.stayed")

    page.click(".na-switch a[hreflang=en]")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    assert page.evaluate("window.stayed") is None
