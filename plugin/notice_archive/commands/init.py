"""`notices init`: a publisher's own archive."""

import json
import re
from importlib.metadata import distribution
from pathlib import Path

import click

from ..config.own_folders import keep_apart, own_folders_near
from ..problems import NoticeError
from .arguments import PATH, force_option
from .files import SCHEMA_NAME, exists_already, schema_text, write_file

SCAFFOLD = Path(__file__).parent / "scaffold"
_NAME = "mkdocs-notice-archive"
_FILES = {
    "mkdocs.yml": "mkdocs.yml",
    ".github/workflows/publish.yml": "publish.yml",
    "site_src/en/about.md": "about.en.md",
    "site_src/nl/about.md": "about.nl.md",
}


@click.command("init")
@click.argument("folder", metavar="DIR", type=PATH)
@force_option
def command(folder: Path, force: bool) -> None:
    """Start a new archive, with a workflow that publishes it."""
    requirement = init_archive(folder, overwrite=force)
    click.echo(f"Started an archive in {folder}. Go there, then run: notices new --help, or mkdocs serve")
    if "file://" in requirement:
        click.echo("requirements.txt names a path on this machine: give it an address that your CI can reach.")


def init_archive(folder: Path, *, overwrite: bool) -> str:
    """Write the files, and return the requirement that the archive's CI will install."""
    requirement = _requirement()
    files = {name: _scaffold(source) for name, source in _FILES.items()}
    files |= {"requirements.txt": f"{requirement}\n", SCHEMA_NAME: schema_text()}
    extras = {".gitignore": "/site/\n.venv/\n", "notices/.gitkeep": "", "README.md": _scaffold("readme.md")}
    # An archive may be started again in its own folder, but none in the notices or overrides of another.
    own = own_folders_near(folder) | own_folders_near(folder.resolve().parent) | own_folders_near(Path())
    for name in files:
        keep_apart(folder / name, own)
    taken = [exists_already(folder / name) for name in files if (folder / name).exists()]
    if taken and not overwrite:
        raise NoticeError(taken)
    # A fresh repository often has these already, and the archive builds without ours.
    files |= {name: text for name, text in extras.items() if not (folder / name).exists()}
    for name, text in files.items():
        write_file(folder / name, text, overwrite=overwrite)
    return requirement


def _scaffold(name: str) -> str:
    return (SCAFFOLD / name).read_text(encoding="utf-8")


def _requirement() -> str:
    """This package, from wherever it was installed: its name alone could be someone else's on an index."""
    installed = distribution(_NAME)
    origin = json.loads(installed.read_text("direct_url.json") or "{}")
    if "url" not in origin:
        return f"{_NAME}=={installed.version}"
    url = re.sub(r"^(https?://)[^/@]*@", r"\1", origin["url"])
    if vcs := origin.get("vcs_info"):
        url = f"{vcs['vcs']}+{url}@{vcs['commit_id']}"
    return f"{_NAME} @ {url}"
