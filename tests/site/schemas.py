"""The schemas of `api/v1/`, as the types give them. Running this module writes them into the package."""

from functools import partial

from pydantic import TypeAdapter
from pydantic_core import to_json

from notice_archive.notices.format.notice_file import SCHEMA_DIALECT, notice_schema
from notice_archive.results.records.record_types import Record
from notice_archive.site.data.descriptions import SCHEMAS
from notice_archive.site.data.list_types import Index, Manifest


def schema_of(shape):
    return {"$schema": SCHEMA_DIALECT, **TypeAdapter(shape).json_schema()}


MAKERS = {
    "notice.json": notice_schema,
    "result.json": partial(schema_of, Record),
    "index.json": partial(schema_of, Index),
    "manifest.json": partial(schema_of, Manifest),
}

if __name__ == "__main__":
    for name, make in MAKERS.items():
        (SCHEMAS / name).write_bytes(to_json(make(), indent=2))
