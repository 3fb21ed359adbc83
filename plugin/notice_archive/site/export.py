"""The archive as Markdown pages and static files, for a site builder that runs no plugins."""

import json
import os
import shutil
from html import escape
from pathlib import Path

from ..config.own_folders import keep_apart, own_folders, own_folders_near
from ..config.settings import Settings
from ..problems import NoticeError, refusal
from ..results import addresses
from .contents import Theme, page_file, parts_of
from .pages.listings import HUBS
from .pages.rendering import ASSETS, Page, asset_tags
from .publication import Publication
from .scratch import scratch_folder
from .site_folder import SiteFolder, clash
from .writing import write_site

MANIFEST = ".notice-archive-export"


def export(settings: Settings, folder: Path, *, overwrite: bool) -> str:
    """Write the export into `folder`, and return its totals. Nothing there changes until all is ready."""
    folders = own_folders_near(folder) | own_folders(settings)
    keep_apart(folder, folders)
    publication = Publication(settings)
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with scratch_folder(folder.parent) as scratch:
        staged = SiteFolder(scratch)
        exported = exported_before(folder)
        theme = Theme("index.md", _as_markdown, lambda name: bool(_written_pages(folder, name, exported)))
        renderers = list(publication.renderers.values())
        pages = [publication.listings.hub(name, renderer) for renderer in renderers for name in HUBS]
        if not theme.has_own("index.md"):
            pages.append(publication.listings.front(renderers[0], ""))
        staged.write_all(page_file(page, theme) for page in pages)
        totals = write_site(staged, publication, parts_of(publication, theme), [])
        top = Path(staged.path(""))
        names = sorted(path.relative_to(top).as_posix() for path in top.rglob("*") if path.is_file())
        _check_room(folder, names, exported, folders, overwrite)
        _move(staged, SiteFolder(folder), names, exported)
    return totals


def _as_markdown(page: Page) -> str:
    # Themes print a title as it is, so it is escaped here. JSON strings are YAML strings.
    title, description = (json.dumps(escape(text), ensure_ascii=False) for text in (page.title, page.description))
    head = f"title: {title}\ndescription: {description}\nhide: [navigation, toc]\nsearch: {{exclude: true}}"
    tags = asset_tags("../" * page.address.count("/"))
    return f"---\n{head}\n---\n\n<div>{tags}\n{page.body()}\n</div>\n"


def exported_before(folder: Path) -> set[str]:
    manifest = folder / MANIFEST
    names = manifest.read_text(encoding="utf-8").splitlines() if manifest.is_file() else []
    return {name for name in names if name and (folder / name).resolve().is_relative_to(folder)}


def _written_pages(folder: Path, name: str, exported: set[str]) -> list[Path]:
    """The site's own pages with the address of `name`: a/index.md has that of a.md and of a/README.md."""
    if not name.endswith("index.md"):
        return []
    address = name.removesuffix("index.md")
    rivals = (name, f"{address}README.md", *([f"{address[:-1]}.md"] if address else []))
    paths = (folder / rival for rival in rivals if rival not in exported)
    # The list of exported files may have been lost, but an exported page is known by its assets.
    return [path for path in paths if path.is_file() and f"{ASSETS}archive.js".encode() not in path.read_bytes()]


def _check_room(folder: Path, names: list[str], exported: set[str], own: dict[Path, str], overwrite: bool) -> None:
    for step in {step for name in (*names, *exported) for step in Path(name).parents}:
        if (folder / step).is_symlink():
            keep_apart(folder / step, own)
        if (folder / step).is_file():
            raise NoticeError([clash(folder / step, step.as_posix())])
    clashes = [
        clash(page, name.replace("index.md", "index.html"))
        for name in names
        for page in _written_pages(folder, name, exported)
    ]
    if clashes := clashes or [clash(folder / name, name) for name in names if (folder / name).is_dir()]:
        raise NoticeError(clashes)
    taken = [name for name in names if (folder / name).exists()]
    if taken and not overwrite:
        message = f"this file exists, as do {len(taken) - 1} more of the export's: pass --force to replace them"
        raise refusal(folder / taken[0], 1, message)


def _move(staged: SiteFolder, target: SiteFolder, names: list[str], exported: set[str]) -> None:
    # Listed first, so that the next export can clear up after one that is stopped halfway.
    target.write(MANIFEST, "".join(f"{name}\n" for name in sorted({*names, *exported})))
    for name in sorted(names, key=lambda name: name == addresses.MANIFEST):
        os.makedirs(os.path.dirname(target.path(name)), exist_ok=True)
        Path(target.path(name)).unlink(missing_ok=True)  # from another disk, a move would write through a link
        shutil.move(staged.path(name), target.path(name))
    for name in exported - set(names):  # an outdated figure must not stay on the site
        Path(target.path(name)).unlink(missing_ok=True)
    target.write(MANIFEST, "".join(f"{name}\n" for name in names))
