"""Keeps the theme's compiled templates between rebuilds. Jinja compiles one again when its text has changed."""

from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket


class CompiledTheme(BytecodeCache):
    def __init__(self) -> None:
        self._code: dict[tuple[str, ...], bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if code := self._code.get(_key(bucket.environment, bucket.key)):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[_key(bucket.environment, bucket.key)] = bucket.bytecode_to_string()


def _key(environment: Environment, template: str) -> tuple[str, ...]:
    """Other plugins' extensions and filters go into the code too."""
    return template, *environment.extensions, *environment.filters
