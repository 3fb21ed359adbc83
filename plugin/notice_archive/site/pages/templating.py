"""Renders templates: a site's own as plain Jinja, and the built-in ones in their quicker form."""

import marshal
from collections.abc import Callable, Mapping
from pathlib import Path
from types import CodeType
from typing import Any

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    Template,
    TemplateError,
    TemplateSyntaxError,
)
from markupsafe import Markup

from ...parallel import meanwhile
from ...problems import refusal
from .flattening import FILTERS, FIXED, Flattener, fixed_messages

BUILT_IN = Path(__file__).parent.parent / "templates"


class Code:
    """The compiled form of the built-in templates, which is the same in every language."""

    def __init__(self) -> None:
        self._by_name: dict[str, CodeType] = {}
        self._awaited: Callable[[], bytes | None] | None = None

    def start_compiling(self, names: list[str], compiled: Callable[[str], CodeType]) -> None:
        """It is a seventh of a small build, and each worker of a large one would do it again."""
        self._awaited = meanwhile(lambda: marshal.dumps({name: compiled(name) for name in names}))

    def of(self, name: str, compiled: Callable[[str], CodeType]) -> CodeType:
        awaited, self._awaited = self._awaited, None
        if awaited and (packed := awaited()):
            self._by_name = marshal.loads(packed)
        if name not in self._by_name:
            self._by_name[name] = compiled(name)
        return self._by_name[name]


class Templates:
    def __init__(
        self,
        overrides: Path | None,
        messages: Mapping[str, str],
        names: Mapping[str, Any],
        filters: Mapping[str, Callable[..., Any]],
        code: Code,
    ) -> None:
        """The languages of one site share their `code`."""
        built_in, own = FileSystemLoader(BUILT_IN), FileSystemLoader([overrides] if overrides else [])
        self.environment = Environment(
            loader=ChoiceLoader([own, built_in, PrefixLoader({"default": built_in})]),
            autoescape=lambda name: name is not None,  # a flattened template has no name, and escapes by itself
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            optimized=False,  # it takes a quarter of the time to compile, and finds nothing
        )
        self.environment.globals.update({**names, "rendered": self._rendered, FIXED: fixed_messages(messages)})
        self.environment.filters.update({**filters, **FILTERS})
        self._overridden = {name for name in own.list_templates() if name.endswith(".html")}
        self._code = code
        self._compiled: dict[str, Template] = {}
        self._flattener = Flattener(self.environment, self._source)
        for name in sorted(self._overridden):  # a broken override must stop the build before the old site is cleared
            try:
                self.environment.get_template(name)
            except TemplateSyntaxError as error:
                raise refusal(error.filename or name, error.lineno, error.message or "") from None

    def compile_meanwhile(self) -> None:
        """For a whole site. Call it before anything is rendered, and render something before a fork."""
        pages = sorted(path.name for path in BUILT_IN.glob("*.html"))
        self._code.start_compiling([*pages, "parts/notice_table.html"], self._flattened)

    def render(self, name: str, context: dict[str, Any]) -> str:
        if name not in self._compiled:
            self._compiled[name] = self._compile(name)
        try:
            return self._compiled[name].render(context)
        except (TemplateError, KeyError, TypeError) as error:  # the last for a macro with other parameters
            problem = f"there is no message or value {error}" if isinstance(error, KeyError) else error
            raise TemplateError(f"in the template {name}, or one that it includes: {problem}") from None

    def _rendered(self, name: str, /, **context: Any) -> Markup:
        return Markup(self.render(name, context))

    def _compile(self, name: str) -> Template:
        return Template.from_code(self.environment, self._code.of(name, self._flattened), self.environment.globals)

    def _flattened(self, name: str) -> CodeType:
        return self.environment.compile(self._flattener.template(name))

    def _source(self, name: str) -> str | None:
        return None if name in self._overridden else (BUILT_IN / name).read_text(encoding="utf-8")
