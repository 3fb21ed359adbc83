"""Full-text search: a compact record for each notice and written page, indexed by Pagefind."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import NamedTuple

from pagefind.service import get_executable

from ...parallel import in_batches
from ..language import Language
from ..pages.prose import to_html, words_of
from ..scratch import scratch_folder
from ..site_folder import SiteFolder
from ..summary import Summary
from .letters import plain_spellings

# Pagefind otherwise writes a file for each record, which would be two more files for each notice.
_FRAGMENT_FILES = 500
_NOT_IN_ID = re.compile(r"[\s'&]")
_UNUSED = ("pagefind-*ui.*", "pagefind-highlight.js")
# When a part of the index does not load, Pagefind logs that and answers as if the part were empty. This line goes
# before its script, so that `assets/search/words.js` can tell a failure from a word that is nowhere.
_COUNT_FAULTS = (
    b"export let faults=0;"
    b"const console={...globalThis.console,error(...said){faults++;globalThis.console.error(...said)}};\n"
)


class WrittenPage(NamedTuple):
    language: str
    address: str
    title: str
    text: str


class IndexingError(RuntimeError):
    pass


def notice_record(summary: Summary, language: Language) -> str:
    """Each word once: the index of a word that most notices have is most of what a search fetches."""
    say = language.messages
    words = [
        *summary.other_names,
        *(say[f"words.{kind}"] for kind in summary.kinds),
        say.get(f"words.{summary.method}", ""),
        say.get(f"words.{summary.stage}", ""),
        language.market(summary.market) if summary.market else "",
        *summary.codes,
        summary.effective[:4] if summary.effective else say["format.no_day"],
        *(words_of(to_html(language.translation(text).text)) for text in summary.texts),
    ]
    facets = [("market", summary.market), ("status", summary.status), ("effective", summary.effective)]
    facets += (("event", kind) for kind in summary.kinds)
    facets.append(("outdated", None if summary.is_latest else "yes"))
    marks = [f'<i data-pagefind-filter="{name}:{value}"></i>' for name, value in facets if value]
    # Pagefind indexes the words of all metadata, at a third of its memory. An element's id it only hands back.
    marks += _meta("number", summary.number), f"<i id='{_as_id(summary.search_row)}'></i>"
    return _record(summary.company, " ".join(filter(None, words)), summary.day, summary.issued, marks)


def page_record(page: WrittenPage) -> str:
    return _record(page.title, page.text, "0", "0", [_meta("address", f"./{page.address}")])


def _meta(name: str, value: str) -> str:
    return f'<i data-pagefind-meta="{name}[title]" title="{escape(value)}"></i>'


@lru_cache(maxsize=128)  # each language has the same row
def _as_id(json: bytes) -> str:
    """The same JSON without white space, which Pagefind would drop, and fit to stand between single quotes."""
    return _NOT_IN_ID.sub(lambda found: f"\\u{ord(found[0]):04x}", json.decode())


def _record(title: str, text: str, effective: str, issued: str, marks: Iterable[str]) -> str:
    order = f'<i data-pagefind-sort="effective:{effective}"></i><i data-pagefind-sort="issued:{issued}"></i>'
    if spellings := plain_spellings(f"{title} {text}"):
        order += _meta("spellings", spellings)
    return f"<html><body>{''.join(marks)}{order}<h1>{escape(title)}</h1><p>{escape(text)}</p></body></html>"


@contextmanager
def indexing(
    summaries: list[Summary], written: list[WrittenPage], languages: list[Language], site: SiteFolder
) -> Iterator["Indexer"]:
    """Index in the background while the block runs, and wait for the end when it is left."""
    with scratch_folder() as scratch:
        records = SiteFolder(scratch)
        for language in languages:
            code = language.code
            front = WrittenPage(code, f"{code}/", language.say("front.title"), "")
            # Pagefind refuses to index nothing, so an empty archive offers its front page.
            pages = [page for page in written if page.language == code] or ([] if summaries else [front])
            records.write_all((f"{code}/p-{number}.html", page_record(page)) for number, page in enumerate(pages))

        def write_records(batch: Sequence[Summary]) -> list[None]:
            for language in languages:
                made = {f"{language.code}/n-{each.slug}.html": notice_record(each, language) for each in batch}
                records.write_all(made.items())
            return [None] * len(batch)

        list(in_batches(write_records, summaries))
        indexer = Indexer(records, site, [language.code for language in languages])
        try:
            indexer.advance()
            yield indexer
            indexer.finish()
        finally:
            indexer.stop()


def pagefind_command(records: str, target: str, language: str) -> list[str]:
    executable = get_executable()
    if executable is None:
        raise IndexingError("Pagefind is missing: install it with pip install 'pagefind[bin]'")
    options = ["--force-language", language, "--max-fragments", str(_FRAGMENT_FILES), "--silent"]
    return [str(executable), "--site", records, "--output-path", target, *options]


class Indexer:
    """Runs Pagefind in the background, on one language at a time to bound memory."""

    def __init__(self, records: SiteFolder, site: SiteFolder, languages: list[str]) -> None:
        self._records, self._site = records.folder, site.folder
        self._waiting = list(languages)
        self._running: tuple[subprocess.Popen[bytes], Path] | None = None

    def advance(self) -> None:
        """Start on the next language if the last is done."""
        if self._running and self._running[0].poll() is not None:
            self._collect()
        if self._waiting and not self._running:
            code = self._waiting.pop(0)
            target = self._site / code / "pagefind"
            command = pagefind_command(code, str(target), code)
            # Settings that are meant for another use of Pagefind would change the index.
            env = {name: value for name, value in os.environ.items() if not name.upper().startswith("PAGEFIND_")}
            with (self._records / "log").open("wb") as log:
                self._running = subprocess.Popen(command, cwd=self._records, env=env, stdout=log, stderr=log), target

    def finish(self) -> None:
        while self._running or self._waiting:
            self.advance()
            self._collect()

    def stop(self) -> None:
        if self._running:
            self._running[0].kill()
            self._running[0].wait()

    def _collect(self) -> None:
        if not self._running:
            return
        process, target = self._running
        status, self._running = process.wait(), None  # in this order, so that a stop during the wait still finds it
        if status:
            said = (self._records / "log").read_text(errors="replace").strip()
            raise IndexingError(f"Pagefind failed: {said or f'it was killed, or ended with status {status}'}")
        script = target / "pagefind.js"
        script.write_bytes(_COUNT_FAULTS + script.read_bytes())
        for pattern in _UNUSED:
            for path in target.glob(pattern):
                path.unlink()
        # Now, while other work goes on, and not at the end, when the build would wait for it.
        shutil.rmtree(self._records / target.parent.name, ignore_errors=True)
