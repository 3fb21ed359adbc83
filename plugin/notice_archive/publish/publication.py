"""A checked archive, and the writing of everything that it publishes."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic_core import to_json

from ..archive import addresses
from ..archive.loader import Chain, Progress, open_folder
from ..archive.parallel import collector_paused, spread
from ..archive.record import entry_of, records_of
from ..archive.record_types import Entry
from ..archive.settings import Settings
from .data_files import data_files
from .feeds import atom_feed, calendar
from .identifier_index import identifier_files
from .language import Language
from .listings import Listings
from .notice_page import notice_page
from .output import Output
from .rendering import ASSETS, Page, Renderer
from .result_csv import result_csv
from .summary import newest_first, summaries_of
from .word_index import Indexer, WrittenPage, notice_record, page_record

# Puts the site's frame around a page, and gives the file's name and content.
Dress = Callable[[Page], tuple[str, str]]


class Publication:
    """Creating one checks every notice and writes nothing, so a bad notice leaves the old site as it was.

    Only summaries are kept. `write` adjusts each chain again, which costs less than holding every table.
    """

    def __init__(self, settings: Settings, *, directory_urls: bool = True, progress: Progress | None = None) -> None:
        self.settings = settings
        self.renderers = renderers_for(settings, directory_urls)
        self._shelf = open_folder(settings.notices_path, settings)
        self.summaries = newest_first([s for chain in self._shelf.each_chain(summaries_of, progress) for s in chain])
        self.by_slug = {summary.slug: summary for summary in self.summaries}

    @cached_property
    def listings(self) -> Listings:
        return Listings(self.summaries)

    def write(
        self, site: Output, dress: Dress, written: list[WrittenPage], progress: Progress | None = None
    ) -> list[str]:
        """Write all but the hub pages, which are the site builder's. Returns the addresses of the pages."""
        with collector_paused(), TemporaryDirectory(prefix="notice-archive-") as scratch:
            records = Output(Path(scratch))
            self._write_search_records(records, written)
            indexer = Indexer(records, site, self.settings.languages)

            def on_chain(done: int, total: int) -> None:
                indexer.advance()
                if progress:
                    progress(done, total)

            try:
                indexer.advance()
                chains = self._shelf.each_chain(lambda chain: self._write_chain(chain, site, dress), on_chain)
                indexer.advance()
                pages = self._write_lists(site, dress, {entry["slug"]: entry for chain in chains for entry in chain})
                indexer.finish()
            finally:
                indexer.stop()
        return pages + [addresses.notice_page(code, slug) for code in self.renderers for slug in self.by_slug]

    def _write_search_records(self, records: Output, written: list[WrittenPage]) -> None:
        for code, renderer in self.renderers.items():
            language = renderer.language
            front = WrittenPage(code, f"{code}/", language.say("front.title"), "")
            # Pagefind refuses to index nothing, so an empty archive offers its front page.
            pages = [page for page in written if page.language == code] or ([] if self.summaries else [front])
            records.write_all((f"{code}/p-{number}.html", page_record(page)) for number, page in enumerate(pages))
            records.write_all((f"{code}/n-{s.slug}.html", notice_record(s, language)) for s in self.summaries)

    def _write_chain(self, chain: Chain, site: Output, dress: Dress) -> list[Entry]:
        records = records_of(chain, self.settings)
        for notice, record in zip(chain, records, strict=True):
            site.write(addresses.result_file(notice.slug), to_json(record))
            site.write(addresses.result_file(notice.slug, "csv"), result_csv(record))
            if notice.original:
                site.write(addresses.original_file(notice.slug, notice.original.suffix), notice.original.read_bytes())
            for renderer in self.renderers.values():
                site.write(*dress(notice_page(notice, record, self.by_slug[notice.slug], renderer)))
        return [entry_of(record, self.settings) for record in records]

    def _write_lists(self, site: Output, dress: Dress, entries: dict[str, Entry]) -> list[str]:
        def write_page(render: Callable[[], Page]) -> str:
            page = render()
            site.write(*dress(page))
            return page.address

        pages = list(spread(write_page, [job for r in self.renderers.values() for job in self.listings.others(r)]))
        site.write_all(data_files(self.summaries, entries, self.settings))
        site.write_all(identifier_files(self.summaries))
        for code, renderer in self.renderers.items():
            language = renderer.language
            site.write(f"{code}/feed.xml", atom_feed(self.summaries, language, self.settings))
            site.write(f"{code}/calendar.ics", calendar(self.summaries, language, self.settings))
            site.write(f"{ASSETS}messages/{code}.json", to_json(language.for_scripts()))
        for path in sorted((Path(__file__).parent / "assets").iterdir()):
            site.write(ASSETS + path.name, path.read_bytes())
        return pages


def renderers_for(settings: Settings, directory_urls: bool = True) -> dict[str, Renderer]:
    languages = [Language(code, settings) for code in settings.languages]
    index = "" if directory_urls else "index.html"
    return {language.code: Renderer(language, languages, settings, index) for language in languages}


def closing_line(notices: int, site: Output) -> str:
    files, size = site.totals()
    return f"{notices:,} notice{'' if notices == 1 else 's'}, {files:,} files, {size:,} bytes"
