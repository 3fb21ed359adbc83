"""The pages that the navigation leads to. They are real MkDocs pages, so that written pages can link to them."""

import json
from pathlib import Path

from markupsafe import escape
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel

from ...problems import NoticeError, refusal
from ..export import MANIFEST, exported_before
from ..pages.listings import HUBS, INTRODUCED
from ..publication import Publication
from ..site_folder import clash, nests

_SOURCE = str(Path(__file__).with_name("hub.md"))


def add_hubs(files: Files, publication: Publication, config: MkDocsConfig) -> dict[str, str]:
    """Returns each hub's name by its file. A written page in the place of one in `INTRODUCED` is its introduction."""
    languages = publication.settings.languages
    written = published(files)
    hubs, problems = {}, []
    for code, name, folder in [(languages[0], "", ""), *((c, n, f"{c}/{n}") for c in languages for n in HUBS)]:
        address = f"{folder}index.html"
        own = next((file for file in written if nests(file.dest_uri, address)), None)
        if own is None:
            title = publication.renderers[code].language.say(f"{HUBS[name]}.tab")
            files.append(own := _generated(folder, title, config))
        elif own.dest_uri == "index.html":
            continue  # the site has its own page at the root
        elif name not in INTRODUCED or own.dest_uri != address or not own.is_documentation_page():
            problems.append(clash(source_of(own), address if own.dest_uri == address else own.dest_uri))
        hubs[own.src_uri] = name
    if problems:
        _refuse_an_export(Path(config.docs_dir), written)
        raise NoticeError(problems)
    return hubs


def _refuse_an_export(docs: Path, files: list[File]) -> None:
    """Its pages are in the way too, but to rename them would publish the archive twice."""
    if not exported_before(docs.resolve()).isdisjoint(file.src_uri for file in files):
        message = "these files are from `notices export`, and a build makes them itself: delete them"
        raise refusal(docs / MANIFEST, 1, message)


def published(files: Files) -> list[File]:
    return [file for file in files if file.inclusion not in (InclusionLevel.EXCLUDED, InclusionLevel.DRAFT)]


def source_of(file: File) -> str:
    return file.abs_src_path or file.src_uri


def _generated(folder: str, title: str, config: MkDocsConfig) -> File:
    meta: dict[str, object] = {"title": str(escape(title)), "search": {"exclude": True}}
    if "rss" in config.plugins:  # it would announce each hub as new with every build, and skips only drafts
        meta["draft"] = True
    content = f"---\n{json.dumps(meta)}\n---\n"
    file = File.generated(config, f"{folder}index.md", content=content, inclusion=InclusionLevel.NOT_IN_NAV)
    file.abs_src_path = _SOURCE
    return file
