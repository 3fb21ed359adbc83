"""A built-in template is flattened, and its copy among a site's overrides is plain Jinja. Both must give the same."""

import shutil

import pytest

from notice_archive.config.config_file import load_settings
from notice_archive.site.contents import Theme, parts_of
from notice_archive.site.pages.listings import HUBS
from notice_archive.site.pages.templating import BUILT_IN
from notice_archive.site.publication import Publication

from ..support import ROOT, project, write
from .conftest import VARIED

OPTIONS = {
    "overrides_dir": "own",
    "contacts": [{"name": "D'Or & <Co>", "phone": "+00 1", "email": "desk@archive.example"}],
    "policy_statement": {"en": "Our *policy*."},
    "disclaimer": {"en": "Made up."},
    "messages": {"en": {"notice.event": "The <event> & \"{{its}}\" 'terms'"}},
}


def pages(folder, overridden):
    project(folder, *VARIED, files={"notices/original.pdf": b"%PDF-1.4", "own/keep": ""}, options=OPTIONS)
    shutil.copytree(ROOT / "notices", folder / "notices/more")
    for path in BUILT_IN.glob(overridden) if overridden else ():
        copy = folder / "own/templates" / path.relative_to(BUILT_IN)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)
    publication = Publication(load_settings(folder / "mkdocs.yml"))
    parts = parts_of(publication, Theme("index.html", lambda page: page.body(), lambda name: False))
    made = {name: text for part in parts if part.places[0].endswith(".html") for name, text in part.files()}
    for code, renderer in publication.renderers.items():
        made |= {(code, hub): publication.listings.hub(hub, renderer).body() for hub in HUBS}
        for summary in publication.summaries:
            made[code, summary.slug] = renderer.fragment("embed.html", renderer.place(""), summary=summary)
        made[code, 404] = renderer.fragment("not_found.html", renderer.place(""))
    return made


@pytest.fixture(scope="module")
def flattened(tmp_path_factory):
    return pages(tmp_path_factory.mktemp("flattened"), None)


@pytest.mark.parametrize("overridden", ["**/*.html", "parts/badges.html", "parts/[ls]*.html", "notice/[ct]*.html"])
def test_plain_jinja_gives_the_same_pages(tmp_path, flattened, overridden):
    assert "The &lt;event&gt; &amp; &#34;{its}&#34; &#39;terms&#39;" in flattened["en/notices/k-fx/index.html"]
    assert pages(tmp_path, overridden) == flattened


def test_a_sites_own_frame_can_include_the_content_by_name(tmp_path, flattened):
    frame = (BUILT_IN / "page.html").read_text().replace("{{ body -}}", "{% include content %}")
    assert "include content" in frame
    write(tmp_path, {"own/templates/page.html": frame})
    assert pages(tmp_path, None) == flattened
