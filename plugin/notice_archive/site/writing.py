"""Writes every part of a site, and its word index."""

from ..parallel import Progress, collector_paused, in_parallel
from ..problems import NoticeError, Problem, counted
from .contents import Part
from .publication import Publication
from .search.word_index import WrittenPage, indexing
from .site_folder import SiteFolder


def write_site(
    site: SiteFolder,
    publication: Publication,
    parts: list[Part],
    written: list[WrittenPage],
    progress: Progress | None = None,
) -> None:
    def write(part: Part) -> list[Problem]:
        site.write_all(part.files())
        return site.take_clashes()

    reserve_index(site, publication)
    clashes: list[Problem] = []
    with collector_paused(), indexing(publication.summaries, written, publication.languages, site) as indexer:
        for done, in_the_way in enumerate(in_parallel(write, parts), start=1):
            clashes += in_the_way
            indexer.advance()
            if progress:
                progress(done, len(parts))
        if clashes:
            raise NoticeError(clashes)


def reserve_index(site: SiteFolder, publication: Publication) -> tuple[str, ...]:
    """The folders of the word index. Raises if the site has files of its own there."""
    folders = [f"{language.code}/pagefind" for language in publication.languages]
    for folder in folders:
        site.reserve(folder)
    if clashes := site.take_clashes():
        raise NoticeError(clashes)
    return tuple(f"{folder}/" for folder in folders)


def closing_line(notices: int, site: SiteFolder) -> str:
    files, size = site.totals()
    return f"{counted(notices, 'notice')}, {files:,} files, {size:,} bytes"
