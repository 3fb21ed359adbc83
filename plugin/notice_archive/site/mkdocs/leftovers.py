"""What `--dirty` leaves of the last build, and must not."""

import shutil
from pathlib import Path

from mkdocs.structure.files import Files

from ...results import addresses
from ..pages.listings import HUBS
from ..site_folder import SiteFolder


def remove_leftovers(site: SiteFolder, files: Files, languages: list[str]) -> None:
    """A notice that has gone takes its figures along. Other files in the site's folder stay, as `--dirty` asks."""
    for result in Path(site.path(f"{addresses.API}notices")).glob("*.json"):
        for original in Path(site.folder).glob(addresses.original_file(result.stem, ".*")):
            original.unlink()
    folders = ("notices/", "pagefind/", *filter(None, HUBS))
    lists = (f"{addresses.API}{name}/" for name in ("notices", "isin", "codes"))
    for name in (*lists, *(f"{code}/{folder}" for code in languages for folder in folders)):
        shutil.rmtree(site.path(name), ignore_errors=True)
    # MkDocs skips a page that is newer than its source. But any may show a notice, and search needs the text of all.
    for file in files.documentation_pages():
        if Path(file.abs_dest_path).is_file():
            Path(file.abs_dest_path).unlink()
