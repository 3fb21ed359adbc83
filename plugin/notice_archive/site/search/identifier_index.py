"""Exact look-ups for the search page, cut into shards so that one search fetches little."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from pydantic_core import to_json

from ...text.names import LEGAL_FORMS
from ..pages.rendering import ASSETS
from ..summary import Summary
from .letters import fold
from .rows import row

SHARDS = 127  # `assets/identifiers.js` has the same count and hash


def identifier_files(summaries: list[Summary]) -> Iterator[tuple[str, bytes]]:
    """A key has the rows of the notices that name it, and of the newest notice on each of their events."""
    rows = {summary.slug: row(summary) for summary in summaries}
    exact: dict[str, dict[str, None]] = defaultdict(dict)
    named: dict[str, dict[str, None]] = defaultdict(dict)
    for summary in summaries:
        slugs = {summary.slug: None, summary.latest: None}
        for key in (fold(summary.number), *summary.isins, *summary.codes):
            exact[key] |= slugs
        for key in _name_keys(summary.company) | _name_keys(summary.new_name or ""):
            named[key] |= slugs
    shards: list[list[bytes]] = [[] for _ in range(SHARDS)]
    for key in sorted({*exact, *named}):
        by_key = b",".join([rows[slug] for slug in exact[key]])
        by_name = b",".join([rows[slug] for slug in named[key] if slug not in exact[key]])
        shards[_shard(key)].append(b'%b:{"exact":[%b],"name":[%b]}' % (to_json(key), by_key, by_name))
    for number, shard in enumerate(shards):
        yield f"{ASSETS}identifiers/{number}.json", b"{%b}" % b",".join(shard)


@cache
def _name_keys(name: str) -> frozenset[str]:
    """The ways to call a company: in full, without legal form, by its first word or by its initials."""
    words = [word for word in map(fold, name.split()) if word]
    if words[1:] and words[-1] in LEGAL_FORMS:
        words.pop()
    initials = (fold(word) for word in name.split() if word.isupper() and fold(word) in words)
    return frozenset((fold(name), "".join(words), *words[:1], *initials)) - {""}


def _shard(key: str) -> int:
    value = 0
    for code in key.encode():
        value = (value * 31 + code) % SHARDS
    return value
