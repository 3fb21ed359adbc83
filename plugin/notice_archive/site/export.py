"""The archive as Markdown pages and static files, for a site builder that runs no plugins."""

import json
import shutil
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from ..config.settings import Settings
from ..problems import refusal
from .pages.listings import HUBS
from .pages.rendering import Page, asset_tags
from .publication import Publication, closing_line
from .site_folder import SiteFolder

MANIFEST = ".notice-archive-export"


def export(settings: Settings, folder: Path, *, overwrite: bool) -> str:
    """Write the export into `folder`, and return its totals. Nothing there changes until all is ready."""
    publication = Publication(settings)
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".export-", dir=folder.parent) as scratch:
        staged = SiteFolder(Path(scratch))
        publication.write(staged, _as_markdown, [])
        renderers = list(publication.renderers.values())
        pages = [publication.listings.hub(name, renderer) for renderer in renderers for name in HUBS]
        exported = _exported_before(folder)
        if "index.md" in exported or not (folder / "index.md").exists():
            pages.append(publication.listings.front(renderers[0], ""))
        staged.write_all(map(_as_markdown, pages))
        totals = closing_line(len(publication.summaries), staged)
        _move(staged.folder, folder, exported, overwrite)
    return totals


def _as_markdown(page: Page) -> tuple[str, str]:
    # Themes print a title as it is, so it is escaped here. JSON strings are YAML strings.
    title, description = (json.dumps(escape(text), ensure_ascii=False) for text in (page.title, page.description))
    head = f"title: {title}\ndescription: {description}\nhide: [navigation, toc]\nsearch: {{exclude: true}}"
    tags = asset_tags("../" * page.address.count("/"))
    return f"{page.address}index.md", f"---\n{head}\n---\n\n<div>{tags}\n{page.body}\n</div>\n"


def _exported_before(folder: Path) -> set[str]:
    manifest = folder / MANIFEST
    names = manifest.read_text(encoding="utf-8").splitlines() if manifest.is_file() else []
    return {name for name in names if name and (folder / name).resolve().is_relative_to(folder)}


def _move(staged: Path, folder: Path, exported: set[str], overwrite: bool) -> None:
    names = sorted(path.relative_to(staged).as_posix() for path in staged.rglob("*") if path.is_file())
    taken = [name for name in names if (folder / name).exists()]
    if taken and not overwrite:
        message = f"this file exists, as do {len(taken) - 1} more of the export's: pass --force to replace them"
        raise refusal(folder / taken[0], 1, message)
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.move(staged / name, folder / name)
    for name in exported - set(names):  # an outdated figure must not stay on the site
        (folder / name).unlink(missing_ok=True)
    (folder / MANIFEST).write_text("".join(f"{name}\n" for name in names), encoding="utf-8")
