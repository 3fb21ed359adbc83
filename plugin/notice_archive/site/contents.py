"""What the site holds besides its hubs and word index: where each part is, and how to make it.

A build makes every part, and `mkdocs serve` the one that is asked for.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from pydantic_core import to_json

from ..results import addresses
from ..results.records.result_csv import result_csv
from .data.descriptions import description_files
from .data.feeds import feed_files
from .data.lists import list_files
from .data.page_register import register_files
from .pages.companies import CompanyHistory
from .pages.listings import Planned
from .pages.notice_page import notice_page
from .pages.rendering import ASSETS, Page
from .prepared import Prepared
from .publication import Publication
from .search.identifier_index import identifier_files
from .summary import newest_first

Files = Iterable[tuple[str, str | bytes]]


class Part(NamedTuple):
    """Files that are made together. A place is a file's name, or a folder's with a closing slash."""

    places: tuple[str, ...]
    make: Callable[[], Files]

    def files(self) -> Files:
        """What its pages say is worked out at once. They are rendered as they are taken."""
        return self._checked(self.make())

    def _checked(self, files: Files) -> Files:
        for name, content in files:
            if not name.startswith(self.places):  # a build would write it, and `serve` never find it
                raise LookupError(f"{name} is not among the places of its part: {', '.join(self.places)}")
            yield name, content


class Theme(NamedTuple):
    """How a site builder wants its pages."""

    file_name: str  # in the folder that is the page's address
    around: Callable[[Page], str | bytes]
    has_own: Callable[[str], bool]  # whether the site has a page of its own for that file


def parts_of(publication: Publication, theme: Theme) -> list[Part]:
    """The shared parts take most memory, so they wait for the notices, by when Pagefind has mostly ended.

    Short ones come last, so that the cores finish together.
    """
    return [*_notices(publication, theme), *_shared(publication), *_lists(publication, theme)]


def page_addresses(parts: Iterable[Part], theme: Theme) -> list[str]:
    ending = f"/{theme.file_name}"
    return [place.removesuffix(theme.file_name) for part in parts for place in part.places if place.endswith(ending)]


def page_file(page: Page, theme: Theme) -> tuple[str, str | bytes]:
    return page.address + theme.file_name, theme.around(page)


def _page_files(pages: list[Page], theme: Theme) -> Files:
    return (page_file(page, theme) for page in pages)


def _shared(publication: Publication) -> Iterator[Part]:
    summaries, settings = publication.summaries, publication.settings

    def file(name: str, content: Callable[[], bytes]) -> Part:
        return Part((name,), lambda: [(name, content())])

    yield Part((addresses.API,), partial(list_files, publication.notices, publication.register))
    yield Part((f"{ASSETS}register/",), partial(register_files, publication.register, summaries))
    yield Part((f"{addresses.API}schemas/", addresses.OPENAPI), partial(description_files, settings))
    yield Part((f"{ASSETS}identifiers/",), partial(identifier_files, summaries))
    for language in publication.languages:
        code = language.code
        yield Part((f"{code}/feed.xml", f"{code}/calendar.ics"), partial(feed_files, summaries, language, settings))
        yield file(f"{ASSETS}messages/{code}.json", partial(to_json, language.for_scripts()))
    assets = Path(__file__).parent / "assets"
    for path in sorted(assets.rglob("*.*")):
        yield file(ASSETS + path.relative_to(assets).as_posix(), path.read_bytes)


def _lists(publication: Publication, theme: Theme) -> Iterator[Part]:
    def pages(planned: list[Planned]) -> Files:
        return _page_files([each() for each in planned], theme)

    def feeds(isin: str, company: CompanyHistory) -> Files:
        for language in publication.languages:
            yield from feed_files(newest_first(company.notices), language, publication.settings, (isin, company.name))

    # A page is made in all its languages together, since they share what is worked out for it.
    for translations in zip(*map(publication.listings.others, publication.renderers.values()), strict=True):
        wanted = [
            each for each in translations if not (each.gives_way and theme.has_own(each.address + theme.file_name))
        ]
        if wanted:
            yield Part(tuple(each.address + theme.file_name for each in wanted), partial(pages, wanted))
    for isin, company in publication.listings.company_pages.items():
        folders = tuple([addresses.company_page(code, isin) for code in publication.renderers])
        yield Part(folders, partial(feeds, isin, company))


def _notices(publication: Publication, theme: Theme) -> Iterator[Part]:
    def files(notice: Prepared) -> Files:
        slug, (record, result_json) = notice.summary.slug, notice.result()
        data: Files = [
            (addresses.result_file(slug), result_json),
            (addresses.result_file(slug, "csv"), result_csv(record)),
        ]
        pages = [notice_page(notice, record, renderer) for renderer in publication.renderers.values()]
        return chain(data, original(notice), _page_files(pages, theme))

    def original(notice: Prepared) -> Files:
        if notice.original:
            yield addresses.original_file(notice.summary.slug, notice.original.suffix), notice.original.read_bytes()

    for notice in publication.notices:
        slug = notice.summary.slug
        places = [addresses.notice_page(code, slug) + theme.file_name for code in publication.renderers]
        places += addresses.result_file(slug), addresses.result_file(slug, "csv")
        if notice.original:
            places.append(addresses.original_file(slug, notice.original.suffix))
        yield Part(tuple(places), partial(files, notice))
