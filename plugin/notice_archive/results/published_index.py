"""Reads the `index.json` of the site as it was last published."""

import json
import re
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib.error import HTTPError
from urllib.request import Request, urlopen

from ..problems import refusal
from ..text.limits import MB

_INDEX_BYTES = 200 * MB


class PublishedIndex(NamedTuple):
    entries: dict[str, dict[str, Any]]  # by slug, dated or not
    generator: str | None  # the version that wrote it; release 1 did not say


def read_index(source: str, *, may_be_absent: bool = False) -> PublishedIndex:
    """Only "not found" counts as absent; any other failure is an error."""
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
            return PublishedIndex({}, None)
        advice = ": if nothing is published yet, pass --first-publication" if absent else ""
        raise refusal(source, 1, f"the published index cannot be read ({error}){advice}") from None
    is_ours = isinstance(index, dict) and index.get("schema_version") == 1
    lists = (index.get("notices"), index.get("undated", [])) if is_ours else (None,)
    if not all(isinstance(entries, list) and all(map(_is_entry, entries)) for entries in lists):
        raise refusal(source, 1, "this is not an archive's index: give the path or address of api/v1/index.json")
    entries = (*index["notices"], *index.get("undated", []))
    return PublishedIndex({entry["slug"]: entry for entry in entries}, index.get("generator"))


def _is_entry(entry: object) -> bool:
    keys = ("number", "slug", "status", "digest")
    return isinstance(entry, dict) and all(isinstance(entry.get(key), str) for key in keys)
