"""The descriptions of `api/v1/`: its JSON Schemas, and OpenAPI."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic_core import from_json, to_json

from ...config.settings import Settings
from ...results import addresses
from .lists import NEWEST

# `make schemas` writes these from the types of notices and records. Working them out would slow a small build.
SCHEMAS = Path(__file__).with_name("schemas")

_Schema = dict[str, Any]


def description_files(settings: Settings) -> Iterator[tuple[str, bytes]]:
    yield addresses.NOTICE_SCHEMA, _shipped_schema("notice")
    schemas = {}
    for name in ("Result", "Index", "Manifest"):
        content = _shipped_schema(name.lower())
        yield f"{addresses.API}schemas/{name.lower()}.json", content
        schemas[name] = from_json(content)
        del schemas[name]["$schema"]
    yield addresses.OPENAPI, to_json(_openapi(settings, _as_components(schemas)), indent=2)


def _shipped_schema(name: str) -> bytes:
    """Read as text, so that a checkout with Windows line ends publishes the same bytes."""
    return (SCHEMAS / f"{name}.json").read_text(encoding="utf-8").encode()


def _as_components(schemas: dict[str, _Schema]) -> dict[str, _Schema]:
    """OpenAPI keeps the parts of all schemas in one place."""
    components: dict[str, _Schema] = {}
    for name, schema in schemas.items():
        moved = from_json(to_json(schema).replace(b'"#/$defs/', b'"#/components/schemas/'))
        components |= moved.pop("$defs", {}) | {name: moved}
    return components


def _openapi(settings: Settings, schemas: dict[str, _Schema]) -> dict[str, Any]:
    slug = ("slug", "As the index gives it: CA/2012/281/A is ca-2012-281-a.")
    return {
        "openapi": "3.1.0",
        "info": {"title": settings.site_name, "version": "1"},
        "servers": [{"url": (settings.site_url + addresses.API).rstrip("/") if settings.site_url else "."}],
        "paths": {
            "/index.json": _get("listNotices", "Every notice, the last issued first", "Index"),
            "/latest.json": _get("listLatest", f"The {NEWEST} notices issued last", "Index"),
            "/manifest.json": _get("getManifest", "Every code and ISIN that has a list, with its hash", "Manifest"),
            "/isin/{isin}.json": _get(
                "findByIsin", "Notices that name an ISIN, and its share's ratios", "Index", ("isin", "In capitals.")
            ),
            "/codes/{code}.json": _get(
                "findByCode", "Notices that name a contract code, and its states", "Index", ("code", "In capitals.")
            ),
            "/notices/{slug}.json": _get("getResult", "One result", "Result", slug),
            "/notices/{slug}.csv": _get("getResultCsv", "One result, a row for each series", None, slug),
        },
        "components": {"schemas": schemas},
    }


def _get(name: str, summary: str, schema: str | None, parameter: tuple[str, str] | None = None) -> dict[str, Any]:
    content = (
        {"application/json": {"schema": {"$ref": f"#/components/schemas/{schema}"}}}
        if schema
        else {"text/csv": {"schema": {"type": "string"}}}
    )
    operation: dict[str, Any] = {
        "operationId": name,
        "summary": summary,
        "responses": {"200": {"description": summary, "content": content}},
    }
    if parameter:
        key, about = parameter
        operation["parameters"] = [
            {"name": key, "in": "path", "required": True, "description": about, "schema": {"type": "string"}}
        ]
        operation["responses"]["404"] = {"description": "The archive has no such notice."}
    return {"get": operation}
