"""Pydantic's errors as problems that an author can act on."""

from collections.abc import Iterator
from typing import Any, NamedTuple, Self, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from typing_extensions import is_typeddict

from ..problems import MOST_PROBLEMS, closest, quoted, suggestion
from .yaml_tree import KeyPath


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)  # most are only parts of another

    @classmethod
    def blank(cls) -> Self:
        """With no key stated. Calling the class would build a validator for it."""
        return cls.model_construct()

    @model_validator(mode="before")
    @classmethod
    def _blank_is_absent(cls, value: Any) -> Any:
        if isinstance(value, dict) and None in value.values():
            return {key: item for key, item in value.items() if item is not None or key not in cls.model_fields}
        return value


class UnplacedProblem(NamedTuple):
    """A problem whose line has yet to be looked up."""

    key_path: KeyPath
    message: str
    meant: KeyPath | None = None  # for a misspelt key, the one that was probably meant

    @classmethod
    def missing(cls, key_path: KeyPath, advice: str) -> "UnplacedProblem":
        return cls(key_path, f"{dotted(key_path)} is missing: {advice}")


def dotted(key_path: KeyPath) -> str:
    return ".".join(step for step in key_path if isinstance(step, str))


def problems_of(error: ValidationError, model: Any) -> Iterator[UnplacedProblem]:
    """Each problem, up to a few times as many as are shown: finding the key that was meant is slow."""
    for detail in error.errors(include_url=False)[: 5 * MOST_PROBLEMS]:
        # Union tags are written <like this>; they and pydantic's [key] are no part of the file.
        key_path = tuple(s for s in detail["loc"] if not (isinstance(s, str) and s.startswith(("<", "[key"))))
        name, kind = dotted(key_path), detail["type"]
        if kind == "extra_forbidden":
            key, known = str(detail["loc"][-1]), _keys_at(model, detail["loc"][:-1])
            meant = closest(key, known)
            message = f"unknown key {quoted(name or key)}: {suggestion(key, known)}"
            yield UnplacedProblem(key_path, message, (*key_path[:-1], meant) if meant else None)
        elif kind == "missing":
            yield UnplacedProblem.missing(key_path, "add it")
        elif detail["input"] is None:
            yield UnplacedProblem(key_path, f"{name} has an empty item: fill it in or remove it")
        elif kind == "value_error":
            yield UnplacedProblem(key_path, f"{name}: {detail['ctx']['error']}")
        elif kind in ("model_type", "dict_type"):
            keys = ", ".join(_keys_at(model, detail["loc"]))
            yield UnplacedProblem(key_path, f"{name} needs keys with values below it{keys and f': {keys}'}")
        elif kind == "list_type":
            yield UnplacedProblem(key_path, f"{name} needs a list: write [a, b], or start each item's line with '- '")
        elif kind == "too_long":
            yield UnplacedProblem(key_path, f"{name} has more than the limit of {detail['ctx']['max_length']:,} items")
        else:
            yield UnplacedProblem(key_path, f"{name}: {detail['msg']}")


def _keys_at(annotation: Any, key_path: KeyPath) -> list[str]:
    keys = _keys(annotation)
    for step in key_path:
        if isinstance(step, str) and step in keys:
            keys = _keys(keys[step])
    return list(keys)


def _keys(annotation: Any) -> dict[str, Any]:
    """The fields of the first model inside a type such as `list[Contract] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return {name: field.annotation for name, field in annotation.model_fields.items()}
    if is_typeddict(annotation):
        return dict(annotation.__annotations__)
    return next(filter(None, map(_keys, get_args(annotation))), {})
