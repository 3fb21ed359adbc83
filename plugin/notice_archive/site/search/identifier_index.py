"""Exact look-ups for the search page, cut into shards so that one search fetches little."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from pydantic_core import to_json

from ...text.names import LEGAL_FORMS
from ..pages.rendering import ASSETS
from ..summary import Summary
from .letters import fold

SHARDS = 127  # `assets/identifiers.js` has the same count, hash and order of a row's fields


def identifier_files(summaries: list[Summary]) -> Iterator[tuple[str, bytes]]:
    keys: dict[str, dict[str, list[object]]] = defaultdict(lambda: {"exact": [], "name": []})
    for s in summaries:
        row: tuple[object, ...] = (s.slug, s.number, s.company, s.kinds, s.market, s.issued, s.effective, s.status)
        row += (s.ratio, s.fictional, s.has_caveats, bool(s.reversed))
        exact = {fold(s.number), *s.isins, *s.codes}
        for key in exact:
            keys[key]["exact"].append(row)
        for key in (_name_keys(s.company) | _name_keys(s.new_name or "")) - exact:
            keys[key]["name"].append(row)
    shards: list[dict[str, object]] = [{} for _ in range(SHARDS)]
    for key in sorted(keys):
        shards[_shard(key)][key] = keys[key]
    for number, shard in enumerate(shards):
        yield f"{ASSETS}identifiers/{number}.json", to_json(shard)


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
