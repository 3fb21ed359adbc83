"""A Jinja environment that does once, while compiling, what would be the same on every page.

Templates behave as in plain Jinja. Rendering them is the largest cost of a build, and this halves it.
"""

from collections.abc import Callable, Mapping
from types import FunctionType, MethodType
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, Template, TemplateError, nodes
from jinja2.runtime import Context, Macro
from jinja2.visitor import NodeTransformer


class _Context(Context):
    def call(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        """Only our own functions are in reach, and none asks Jinja for the context."""
        kwargs.pop("_loop_vars", None)
        kwargs.pop("_block_vars", None)
        if type(function) in (MethodType, FunctionType):
            return function(*args, **kwargs)
        if type(function) is Macro:
            return function(self.eval_ctx, *args, **kwargs)
        return super().call(function, *args, **kwargs)


class Templates:
    def __init__(self, loader: BaseLoader, messages: Mapping[str, str]) -> None:
        self.environment = Environment(
            loader=loader,
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.environment.context_class = _Context
        self._messages = messages
        self._compiled: dict[tuple[str, str], Template] = {}

    def render(self, name: str, context: dict[str, Any], content: str = "") -> str:
        """`content` is the template that `{% include content %}` stands for."""
        if (name, content) not in self._compiled:
            tree = _Folder(self.environment, self._messages, content).parsed(name)
            self._compiled[name, content] = self.environment.from_string(tree)
        template = self._compiled[name, content]
        variables = self.environment.globals | context | {"content": content}
        try:
            return "".join(template.root_render_func(template.new_context(variables, shared=True)))
        except (TemplateError, KeyError) as error:
            fault = f"there is no message or value {error}" if isinstance(error, KeyError) else error
            raise TemplateError(f"in the template {content or name}, or one that it includes: {fault}") from None


class _Folder(NodeTransformer):
    """Puts each included template in its place, and each fixed message's text."""

    def __init__(self, environment: Environment, messages: Mapping[str, str], content: str) -> None:
        self._environment, self._messages, self._content = environment, messages, content
        self._open: list[str] = []

    def parsed(self, name: str) -> nodes.Template:
        assert self._environment.loader
        source, filename, _ = self._environment.loader.get_source(self._environment, name)
        self._open.append(name)
        tree: nodes.Template = self.visit(self._environment.parse(source, name, filename))
        self._open.pop()
        tree.set_environment(self._environment)
        return tree

    def visit_Include(self, node: nodes.Include) -> nodes.Node:
        target = node.template
        is_content = isinstance(target, nodes.Name) and target.name == "content"
        name = self._content if is_content else target.value if isinstance(target, nodes.Const) else None
        if not isinstance(name, str) or name in self._open or node.ignore_missing or not node.with_context:
            return node
        tree = self.parsed(name)
        if tree.find(nodes.Extends) or tree.find(nodes.Block):
            return node
        return nodes.Scope(tree.body, lineno=node.lineno)

    def visit_Call(self, node: nodes.Call) -> nodes.Node:
        match node:
            case nodes.Call(node=nodes.Name(name="t"), args=[nodes.Const(value=key)], kwargs=[]) if (
                key in self._messages
            ):
                return nodes.Const(self._messages[key].format(), lineno=node.lineno)
        return self.generic_visit(node)
