"""A Python-Markdown extension: `[text](notice:NUMBER)` links to a notice, and `![](notice:NUMBER)` embeds it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.extensions import Extension
from markdown.treeprocessors import Treeprocessor

from ..config.config_file import load_settings
from ..problems import refusal
from .pages.rendering import PageLinks
from .publication import Publication
from .references import SCHEME
from .summary import Summary


@dataclass(frozen=True)
class Target:
    """The page being converted. `report` takes a reference that leads nowhere, and the reason."""

    publication: Publication
    place: PageLinks
    report: Callable[[str, str], None]


class NoticeLinks(Extension):
    """The plugin adds this by itself and sets `target` for each page. The options are for use without it."""

    def __init__(self, **options: Any) -> None:
        self.config = {
            "config_file": ["mkdocs.yml", "The configuration that names the archive."],
            "language": ["", "The language to link to; by default the archive's first."],
            "base_url": ["/", "The address of the site's root."],
        }
        super().__init__(**options)
        self.target: Target | None = None

    def extendMarkdown(self, md: Markdown) -> None:
        # After MkDocs' own link processor (0), which would look for a file at the finished address.
        md.treeprocessors.register(_Resolver(md, self), "notice_links", -1)

    def current_target(self) -> Target:
        if self.target is None:
            publication = Publication(load_settings(Path(self.getConfig("config_file"))))
            renderer = publication.renderers[self.getConfig("language") or publication.settings.languages[0]]
            root = self.getConfig("base_url").rstrip("/") + "/"
            self.target = Target(publication, renderer.place("", root), _refuse)
        return self.target


def _refuse(reference: str, reason: str) -> None:
    raise refusal("<markdown>", 1, f"{reference} {reason}")


class _Resolver(Treeprocessor):
    def __init__(self, md: Markdown, extension: NoticeLinks) -> None:
        super().__init__(md)
        self._extension = extension

    def run(self, root: Element) -> None:
        for paragraph in root.iter("p"):
            alone = len(paragraph) == 1 and not f"{paragraph.text or ''}{paragraph[0].tail or ''}".strip()
            if alone and paragraph[0].tag == "img" and (found := self._find(paragraph[0].get("src", ""), False)):
                target = self._extension.current_target()
                renderer = target.publication.renderers[target.place.language]
                paragraph.remove(paragraph[0])
                paragraph.text = self.md.htmlStash.store(
                    str(renderer.fragment("embed.html", target.place, summary=found[0]))
                )
        for image in list(root.iter("img")):  # an embed inside a sentence has room only for a link
            if image.get("src", "").startswith(SCHEME):
                image.tag, image.text, image.attrib = "a", image.get("alt"), {"href": image.get("src", "")}
        for link in root.iter("a"):
            if found := self._find(link.get("href", ""), True):
                summary, anchor = found
                link.set("href", self._extension.current_target().place.notice(summary.slug) + anchor)
                if not link.text and not len(link):
                    link.text = summary.number

    def _find(self, reference: str, report: bool) -> tuple[Summary, str] | None:
        if not reference.startswith(SCHEME):
            return None
        target = self._extension.current_target()
        try:
            return target.publication.references.find(reference)
        except LookupError as error:
            if report:
                target.report(reference, str(error))
            return None
