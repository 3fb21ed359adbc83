"""Compares the notices with the `index.json` of the site as it was last published."""

import json
import re
from collections.abc import Iterator, Mapping
from http.client import HTTPException
from pathlib import Path
from typing import Any, NamedTuple
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from ..problems import Problem, refusal
from ..text.limits import MB
from ..text.source import read_document
from .record_types import Entry

_INDEX_BYTES = 200 * MB
_OFFICIAL = ("official_price", "published_ratio", "terms")


class Current(NamedTuple):
    entry: Entry
    path: Path


def read_index(source: str, *, may_be_absent: bool = False) -> dict[str, dict[str, Any]]:
    """The published entries by slug. Only "not found" counts as absent; any other failure is an error."""
    try:
        if re.match("https?://", source):
            headers = {"User-Agent": "mkdocs-notice-archive", "Cache-Control": "no-cache"}
            stream = urlopen(Request(source, headers=headers), timeout=60)
        else:
            stream = open(source, "rb")  # noqa: SIM115
        with stream:
            index = json.loads(stream.read(_INDEX_BYTES))
    except (OSError, HTTPException, ValueError, RecursionError) as error:
        absent = isinstance(error, FileNotFoundError) or (isinstance(error, HTTPError) and error.code == 404)
        if absent and may_be_absent:
            return {}
        advice = ": if nothing is published yet, pass --first-publication" if absent else ""
        raise refusal(source, 1, f"the published index cannot be read ({error}){advice}") from None
    entries = index.get("notices") if isinstance(index, dict) and index.get("schema_version") == 1 else None
    if not isinstance(entries, list) or not all(map(_is_entry, entries)):
        raise refusal(source, 1, "this is not an archive's index: give the path or address of api/v1/index.json")
    return {entry["slug"]: entry for entry in entries}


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
            yield read_document(path).problem(
                ("number",),
                f"the final figures of {old['number']} are published and have changed{ratios}: undo the change, "
                "here or in a notice that this one follows, and issue a correction instead",
            )


def _is_entry(entry: object) -> bool:
    keys = ("number", "slug", "status", "digest")
    return isinstance(entry, dict) and all(isinstance(entry.get(key), str) for key in keys)
