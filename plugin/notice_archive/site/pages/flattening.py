"""Rewrites a built-in template into one that gives the same text in less than half the time.

Jinja allows for much that these templates never do, at a cost for each include, macro, call, look-up and value. So
includes and macros are put in their place, fixed messages are looked up ready-made, and the rest goes straight to
Python through filters. Only Jinja's documented syntax tree is used. A site's own templates are never rewritten.

A built-in template may therefore call a macro only as a whole `{{ }}`, must write `a.b` for an attribute and `a["b"]`
for an item, and may not join markup with `~` or `join`. A test compares each with plain Jinja.

What is put in its place is compiled in each place. So a large part that several pages use goes through `rendered()`.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from string import Formatter
from typing import Any

from jinja2 import Environment, nodes
from markupsafe import Markup, escape

Macros = dict[str, nodes.Macro]

FIXED = "_fixed"


def _escaped(value: object) -> str:
    """As `escape`, without making a `Markup` of text that has nothing to escape."""
    if type(value) is not str:
        return value if type(value) is Markup else escape(value)
    if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
        return escape(value)
    return value


FILTERS: dict[str, Callable[..., Any]] = {
    "_escaped": _escaped,
    "_call": operator.call,
    "_attribute": getattr,
    "_item": operator.getitem,
}


def fixed_messages(messages: Mapping[str, str]) -> dict[str, str]:
    """The messages that take no values, as HTML."""
    keys = (key for key, text in messages.items() if all(part[1] is None for part in Formatter().parse(text)))
    return {key: _escaped(messages[key].format()) for key in keys}


class Flattener:
    """Its trees are the same in every language. They need `FILTERS`, and a global `FIXED` from `fixed_messages`."""

    def __init__(self, environment: Environment, source: Callable[[str], str | None]) -> None:
        """`source` gives None for a template that the site has replaced."""
        self._environment, self._source = environment, source
        self._read: dict[str, tuple[list[nodes.Node], Macros] | None] = {}

    def template(self, name: str) -> nodes.Template:
        tree = nodes.Template(list(self._statements([nodes.Include(nodes.Const(name), True, False)], {})))
        tree.body.insert(0, _mention_of_names(tree))
        tree.set_lineno(1)
        tree.set_environment(self._environment)
        return tree

    def _file(self, name: str) -> tuple[list[nodes.Node], Macros] | None:
        if name not in self._read:
            self._read[name] = None
            if (source := self._source(name)) is not None:
                macros: Macros = {}
                body = list(self._statements(self._environment.parse(source).body, macros))
                imports = [node for node in body if isinstance(node, nodes.FromImport)]  # from the site's templates
                for macro in macros.values():
                    macro.body = [*imports, *macro.body]
                self._read[name] = body, macros
        return self._read[name]

    def _statements(self, body: Iterable[nodes.Node], macros: Macros) -> Iterator[nodes.Node]:
        for node in body:
            match node:
                case nodes.Include(template=nodes.Const(value=name)) if file := self._file(name):
                    yield nodes.Scope(file[0])
                case nodes.FromImport(template=nodes.Const(value=name)) if file := self._file(name):
                    macros.update((macro, copy(file[1][macro])) for macro in map(str, node.names))
                case nodes.Macro():
                    macros[node.name] = self._within(node, macros)
                case nodes.Output():
                    yield from (self._output(part, macros) for part in node.nodes)
                case _:
                    yield self._within(node, macros)

    def _output(self, node: nodes.Expr, macros: Macros) -> nodes.Node:
        match node:
            case nodes.TemplateData():
                return nodes.Output([node])
            case nodes.Call(node=nodes.Name(name=name)) if macro := macros.get(name):
                names = [parameter.name for parameter in macro.args]
                values = dict(zip(names[::-1], macro.defaults[::-1], strict=False))
                values |= zip(names, node.args, strict=False)
                values |= ((keyword.key, keyword.value) for keyword in node.kwargs)
                return nodes.With(macro.args, [self._value(values[name]) for name in names], macro.body)
            case nodes.Call(node=nodes.Name(name="t"), args=[nodes.Const() as key], kwargs=[]):
                return nodes.Output([_filtered(nodes.Name(FIXED, "load"), "_item", key)])
        return nodes.Output([_filtered(self._value(node), "_escaped")])

    def _value(self, node: nodes.Node) -> Any:
        match node := self._within(node, {}):
            case nodes.Call():
                return nodes.Filter(node.node, "_call", node.args, node.kwargs, node.dyn_args, node.dyn_kwargs)
            case nodes.Getattr():
                return _filtered(node.node, "_attribute", nodes.Const(node.attr))
            case nodes.Getitem() if not isinstance(node.arg, nodes.Slice):
                return _filtered(node.node, "_item", node.arg)
        return node

    def _within(self, node: nodes.Node, macros: Macros) -> Any:
        for name, field in node.iter_fields():
            if isinstance(field, nodes.Node):
                setattr(node, name, self._value(field))
            elif isinstance(field, list) and field and isinstance(field[0], nodes.Node):
                is_body = isinstance(field[0], nodes.Stmt)
                setattr(node, name, list(self._statements(field, macros) if is_body else map(self._value, field)))
        return node


def _mention_of_names(tree: nodes.Template) -> nodes.Node:
    """It never runs. Jinja looks a name up once if it stands at the top, and else again in each part and each round."""
    names = sorted({name.name for name in tree.find_all(nodes.Name) if name.ctx == "load"} - {"loop"})
    mention = nodes.ExprStmt(nodes.Tuple([nodes.Name(name, "load") for name in names], "load"))
    return nodes.If(nodes.Const(False), [mention], [], [])


def _filtered(value: nodes.Expr, name: str, *arguments: nodes.Expr) -> nodes.Filter:
    return nodes.Filter(value, name, list(arguments), [], None, None)
