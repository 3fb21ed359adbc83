"""What may not change once it is published."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..problems import Problem
from ..text.source import read_source
from .record_types import Entry

_OFFICIAL = ("official_price", "published_ratio", "terms")


class Current(NamedTuple):
    entry: Entry
    path: Path


def broken_promises(
    source: str, published: Mapping[str, dict[str, Any]], current: Mapping[str, Current]
) -> Iterator[Problem]:
    for slug, old in published.items():
        if slug not in current:
            yield Problem.at(
                source,
                1,
                f"{old['number']} is published but has gone, and others link to it: put its file back, "
                "and issue a correction or a cancellation that follows it",
            )
            continue
        new, path = current[slug]
        # A final result stays protected after a later notice has superseded or cancelled it.
        if (old["status"] == "final" or old.get("basis") in _OFFICIAL) and old["digest"] != new["digest"]:
            ratios = (
                f" (ratio {old['ratio']} is now {new['ratio']})"
                if old.get("ratio", new["ratio"]) != new["ratio"]
                else ""
            )
            yield read_source(path).problem(
                ("number",),
                f"the final figures of {old['number']} are published and have changed{ratios}: undo the change, "
                "here or in a notice that this one follows, and issue a correction instead",
            )
