"""Jinja's environment, with two of its hooks used for speed. Templates behave as in any other."""

from collections.abc import MutableMapping
from typing import Any

import jinja2
import markupsafe
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame


def escape(value: Any) -> str:
    """As `markupsafe.escape`, but what is only written out need not become a `Markup` first."""
    if value.__class__ is str:
        if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
            return markupsafe.escape(value)
        return value
    return value if value.__class__ is markupsafe.Markup else markupsafe.escape(value)


class _CodeGenerator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escape")


class Environment(jinja2.Environment):
    code_generator_class = _CodeGenerator

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a ChainMap, which takes longer to copy at each call than a footnote to render."""
        return {**self.globals, **(d or {})}
