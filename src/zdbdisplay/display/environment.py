"""Jinja's environment, with its hooks used for speed. Templates behave as in any other."""

from collections.abc import Callable
from functools import partial
from typing import Any

import jinja2
import markupsafe
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame

from .views import Copy, Row, Value

# The loop variables of our templates. Looking up their attributes would be a third of the time of rendering.
_VIEWS = {"copy": Copy, "row": Row, "value": Value}

# `Markup(text)` for a plain `str`, without the look for an `__html__` method that makes it four times as slow.
markup: Callable[[str], markupsafe.Markup] = partial(str.__new__, markupsafe.Markup)


def escape(value: Any) -> str:
    """As `markupsafe.escape`, but what is only written out need not become a `Markup` first."""
    if value.__class__ is str:
        if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
            return markupsafe.escape(value)
        return value
    if value.__class__ is markupsafe.Markup:
        return value
    return str(value) if value.__class__ in (int, float) else markupsafe.escape(value)


class _CodeGenerator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import Copy, Row, Value, escape")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        """`row.label` reads the attribute directly, if `row` turns out to be a `Row`."""
        view = _VIEWS.get(node.node.name) if isinstance(node.node, nodes.Name) else None
        if view and node.attr in view.__annotations__:
            variable = frame.symbols.ref(node.node.name)  # type: ignore[attr-defined]
            self.write(f"({variable}.{node.attr} if {variable}.__class__ is {view.__name__} else ")
        else:
            self.write("(")
        super().visit_Getattr(node, frame)
        self.write(")")


class Environment(jinja2.Environment):
    code_generator_class = _CodeGenerator
