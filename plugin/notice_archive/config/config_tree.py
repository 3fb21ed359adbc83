"""A MkDocs configuration as it was typed, with the file and line of each value.

It is put together as MkDocs does it, through `INHERIT`, `!ENV`, aliases and merge keys. But scalars stay text,
because YAML's own typing makes an octal number of the phone number 0205504444, and false of the language `no`.
"""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from pathlib import Path
from typing import Any

import yaml

from ..problems import Problem, refusal
from ..text import limits
from ..text.decoding import read_bytes, read_text
from ..text.values import without_direction

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULL = "tag:yaml.org,2002:null"
_DEPTH = 100  # `nav` may go deeper than any notice


@dataclass(frozen=True)
class Value:
    file: Path
    line: int  # of its key, if it has one
    text: str | None = None
    items: list["Value"] | None = None
    keys: dict[str, "Value"] | None = None
    size: int = field(default=1, compare=False)  # in values, counting what aliases repeat

    def get(self, key: str) -> "Value":
        """What is absent is empty, and stands where it would have to be added."""
        return (self.keys or {}).get(key) or Value(self.file, self.line)

    def typed(self) -> Any:
        """As dicts, lists and strings."""
        if self.size > limits.VALUES:
            raise refusal(self.file, self.line, f"more than the limit of {limits.VALUES:,} values")
        if self.keys is not None:
            return {key: value.typed() for key, value in self.keys.items()}
        return self.text if self.items is None else [item.typed() for item in self.items]

    def problem(self, key_path: Iterable[str | int], message: str) -> Problem:
        value = self
        for step in key_path:
            if isinstance(step, str):
                value = value.get(step)
            elif value.items:
                value = value.items[min(step, len(value.items) - 1)]
        return Problem.at(value.file, value.line, message)


def read_config(file: Path) -> Value:
    """The configuration in a file, laid over those that it inherits from."""
    return reduce(_overlay, reversed(list(lineage(file))))


def docs_dir_of(config: Value, folder: Path) -> Path:
    """The folder of a site's written pages, in a configuration whose paths start from `folder`."""
    return folder / (config.get("docs_dir").text or "docs")


def lineage(file: Path) -> Iterator[Value]:
    """What the file itself holds, and then what each file holds that it inherits from."""
    for _ in range(limits.NESTING + 2):
        config = _read_one(file)
        yield config
        inherit = config.get("INHERIT")
        if inherit.text is None:
            return
        file = Path(os.path.normpath(file.parent / inherit.text))
        if not os.path.isfile(file):
            raise refusal(inherit.file, inherit.line, f"INHERIT: there is no file {inherit.text}")
    raise refusal(inherit.file, inherit.line, "INHERIT goes round in a cycle: the first file inherits from none")


def _read_one(file: Path) -> Value:
    text = _text_of(file)
    try:
        loader = _Loader(text)
        root = loader.get_single_node()
        config = _Reader(file, loader).value(root, 0) if root else Value(file, 1)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        message = f"the file is not valid YAML: {getattr(error, 'problem', error)}"
        raise refusal(file, mark.line + 1 if mark else 1, message) from None
    if config.keys is None:
        raise refusal(file, 1, "the file is not a MkDocs configuration")
    return config


def _text_of(file: Path) -> str:
    """Not tidied as a notice is: a no-break space in a message, or an accent in a folder's name, is meant."""
    try:
        return read_bytes(file, limits.NOTICE_BYTES).decode("utf-8-sig")
    except UnicodeDecodeError:
        return read_text(file, limits.NOTICE_BYTES)


def _overlay(base: Value, own: Value) -> Value:
    if base.keys is None or own.keys is None:
        return own
    keys = base.keys | {key: _overlay(base.get(key), value) for key, value in own.keys.items()}
    return replace(own, keys=keys, size=base.size + own.size)


class _Reader:
    def __init__(self, file: Path, loader: yaml.SafeLoader) -> None:
        self._file, self._loader = file, loader
        self._known: dict[yaml.Node, Value] = {}  # an alias is read once, however often it is used

    def value(self, node: yaml.Node, depth: int) -> Value:
        if depth > _DEPTH:
            raise refusal(self._file, _line(node), f"nested deeper than the limit of {_DEPTH} levels")
        if node not in self._known:
            self._known[node] = self._read(node, depth + 1)
        return self._known[node]

    def _read(self, node: yaml.Node, depth: int) -> Value:
        here = Value(self._file, _line(node))
        if node.tag == "!ENV":
            return self._from_environment(node, depth)
        if isinstance(node, yaml.MappingNode):
            self._loader.flatten_mapping(node)
            keys = {
                self.value(k, depth).text or "": replace(self.value(v, depth), line=_line(k)) for k, v in node.value
            }
            return replace(here, keys=keys, size=1 + sum(value.size for value in keys.values()))
        if isinstance(node, yaml.SequenceNode):
            items = [self.value(item, depth) for item in node.value]
            return replace(here, items=items, size=1 + sum(item.size for item in items))
        # Other tags, such as !!python/name, are for themes and other plugins.
        is_text = node.tag.startswith("tag:yaml.org,2002:") and node.tag != _NULL and "python/" not in node.tag
        # A phone number that is copied from an address book comes between marks of direction.
        return replace(here, text=without_direction(node.value)) if is_text else here

    def _from_environment(self, node: yaml.Node, depth: int) -> Value:
        """`!ENV NAME`, or `!ENV [NAME, OTHER_NAME, default]`."""
        names = node.value if isinstance(node, yaml.SequenceNode) else [node]
        default = None
        if len(names) > 1:
            *names, default = names
        for name in names:
            if isinstance(name, yaml.ScalarNode) and (text := os.environ.get(name.value)) is not None:
                return Value(self._file, _line(node), None if text in ("", "~", "null", "Null", "NULL") else text)
        return self.value(default, depth) if default else Value(self._file, _line(node))


def _line(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1
