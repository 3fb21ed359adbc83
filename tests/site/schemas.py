"""The schemas of `api/v1/`, as the records' types give them. Running this module writes them into the package."""

from pydantic import TypeAdapter
from pydantic_core import to_json

from notice_archive.notices.format.notice_file import SCHEMA_DIALECT
from notice_archive.results.records.record_types import Record
from notice_archive.site.data.descriptions import SCHEMAS
from notice_archive.site.data.list_types import Index, Manifest

SHAPES = {"result.json": Record, "index.json": Index, "manifest.json": Manifest}


def schema_of(shape):
    return {"$schema": SCHEMA_DIALECT, **TypeAdapter(shape).json_schema()}


if __name__ == "__main__":
    for name, shape in SHAPES.items():
        (SCHEMAS / name).write_bytes(to_json(schema_of(shape), indent=2))
