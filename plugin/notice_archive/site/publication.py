"""A checked archive, and the writing of everything that it publishes."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from pathlib import Path

from pydantic_core import to_json

from ..config.settings import Settings
from ..notices.loader import open_folder
from ..parallel import Progress, collector_paused, in_parallel
from ..problems import NoticeError, counted
from ..results import addresses
from ..results.archive import each_chain
from ..results.result_csv import result_csv
from .data.data_files import data_files
from .data.feeds import feed_files
from .language import Language
from .pages.companies import Company
from .pages.listings import Listings
from .pages.notice_page import notice_page
from .pages.rendering import ASSETS, Page, Renderer
from .prepared import Prepared, prepare
from .references import References
from .search.identifier_index import identifier_files
from .search.word_index import WrittenPage, indexing
from .site_folder import SiteFolder
from .summary import newest_first

# Puts the site's frame around a page, and gives the file's name and content.
AddTheme = Callable[[Page], tuple[str, str]]


class Publication:
    """Creating one checks every notice and writes nothing, so a bad notice leaves the old site as it was."""

    def __init__(self, settings: Settings, *, directory_urls: bool = True, progress: Progress | None = None) -> None:
        self.settings = settings
        languages = [Language(code, settings) for code in settings.languages]
        with collector_paused():
            archive = open_folder(settings.notices_path, settings)
            chains, self.doubts = each_chain(archive, partial(prepare, settings=settings), progress)
            self._notices = [prepared for chain in chains for prepared in chain]
        self.summaries = newest_first([prepared.summary for prepared in self._notices])
        self.references = References(self.summaries)
        self.doubts += self.references.dead_links((source for chain in archive.chains for source in chain), settings)
        index = "" if directory_urls else "index.html"
        self.renderers = {each.code: Renderer(each, languages, settings, index, self.references) for each in languages}

    @cached_property
    def listings(self) -> Listings:
        return Listings(self.summaries)

    def write(
        self, site: SiteFolder, add_theme: AddTheme, written: list[WrittenPage], progress: Progress | None = None
    ) -> list[str]:
        """Write all but the hub pages, which are the site builder's. Returns the addresses of the pages."""
        languages = [renderer.language for renderer in self.renderers.values()]
        pages: list[str] = []
        for language in languages:
            site.reserve(f"{language.code}/pagefind")
        if clashes := site.take_clashes():
            raise NoticeError(clashes)
        with collector_paused(), indexing(self.summaries, written, languages, site) as indexer:
            jobs = list(self._jobs(site, add_theme))
            outcomes = in_parallel(lambda job: (job(), site.take_clashes()), jobs)
            for done, (made, in_the_way) in enumerate(outcomes, start=1):
                pages += made or ()
                clashes += in_the_way
                indexer.advance()
                if progress:
                    progress(done, len(jobs))
            if clashes:
                raise NoticeError(clashes)
        return pages

    def _jobs(self, site: SiteFolder, add_theme: AddTheme) -> Iterator[Callable[[], list[str] | None]]:
        """The long ones first, so that the cores finish together. Each returns the pages that it wrote."""

        def write_page(render: Callable[[], Page]) -> list[str]:
            page = render()
            site.write(*add_theme(page))
            return [page.address]

        def write_notice(notice: Prepared) -> list[str]:
            slug, record = notice.summary.slug, notice.record()
            site.write(addresses.result_file(slug), notice.result_json)
            site.write(addresses.result_file(slug, "csv"), result_csv(record))
            if notice.original:
                site.write(addresses.original_file(slug, notice.original.suffix), notice.original.read_bytes())
            renders = (partial(notice_page, notice, record, renderer) for renderer in self.renderers.values())
            return [address for render in renders for address in write_page(render)]

        def write_feeds(isin: str, company: Company) -> None:
            for renderer in self.renderers.values():
                site.write_all(
                    feed_files(newest_first(company.notices), renderer.language, self.settings, (isin, company.name))
                )

        yield lambda: site.write_all(self._shared_files())
        for renderer in self.renderers.values():
            yield from (partial(write_page, render) for render in self.listings.others(renderer))
        yield from (partial(write_feeds, *page) for page in self.listings.company_pages.items())
        yield from (partial(write_notice, notice) for notice in self._notices)

    def _shared_files(self) -> Iterator[tuple[str, bytes]]:
        entries = {notice.summary.slug: notice.entry_json for notice in self._notices}
        yield from data_files(self.summaries, entries, self.settings)
        yield from identifier_files(self.summaries)
        for code, renderer in self.renderers.items():
            yield from feed_files(self.summaries, renderer.language, self.settings)
            yield f"{ASSETS}messages/{code}.json", to_json(renderer.language.for_scripts())
        for path in sorted((Path(__file__).parent / "assets").iterdir()):
            yield ASSETS + path.name, path.read_bytes()


def closing_line(notices: int, site: SiteFolder) -> str:
    files, size = site.totals()
    return f"{counted(notices, 'notice')}, {files:,} files, {size:,} bytes"
