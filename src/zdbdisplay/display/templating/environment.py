"""The Jinja environment: a library's templates before ours, and their mistakes with file and line."""

import re
import traceback
from collections.abc import Iterable, MutableMapping
from pathlib import Path
from typing import Any

import jinja2
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.meta import find_referenced_templates
from markupsafe import Markup

from ...problems import Message, Problem, TemplateError, reason
from ...user_files import read_text
from . import filters

_PACKAGE = Path(__file__).parents[2]
# A wheel has the templates inside the package; a checkout has them at its top.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parents[1] / "templates"
SUFFIXES = (".html", ".jinja", ".txt", ".xml")
_REAL_TAG = re.compile(r"(?i)</\w+>|<(?:br|wbr|hr)\b|<\w+\s[\w\s-]+=|<!--")
_BARE_AMPERSAND = re.compile(r"&(?!#?\w+;)")


def stylesheet() -> str:
    """CSS for the HTML fragments. Its rules apply only inside elements of our `zdb-` classes."""
    return (BUILT_IN / "zdbdisplay.css").read_text("utf-8")


def script() -> str:
    """JavaScript that narrows the holdings tables of a page by year, volume, region or place."""
    return (BUILT_IN / "zdbdisplay.js").read_text("utf-8")


def html_twin(name: str) -> str | None:
    """The name under which a library can give a footnote its own markup."""
    return name.removesuffix(".jinja") + ".html" if re.fullmatch(r"footnotes/\w+\.jinja", name) else None


class _Environment(jinja2.Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> dict[str, Any]:
        """Merges the globals into a plain dict. Jinja's ChainMap would slow each rendering and each include."""
        return {**self.globals, **(d or {})}


class _Unindent(Extension):
    """Strips the indentation of templates that ask for it, so that indenting them does not change the pages."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        return re.sub(r"(?m)^[ \t]+", "", source) if "{# Indentation is not output. #}" in source else source


class _WordingAsText(Extension):
    """In HTML, escapes what is typed in a `.jinja` wording. One with real tags was written for HTML, and is kept."""

    def filter_stream(self, stream: TokenStream) -> Iterable[Token]:
        tokens = list(stream)
        typed = "x".join([token.value for token in tokens if token.type == "data"])  # `x` for each variable
        if not (stream.name or "").endswith(".jinja") or _REAL_TAG.search(typed):
            return tokens
        return [token._replace(value=_escaped(token.value)) if token.type == "data" else token for token in tokens]


def _escaped(text: str) -> str:
    return _BARE_AMPERSAND.sub("&amp;", text).replace("<", "&lt;").replace(">", "&gt;")


class Templates:
    """All templates, either for HTML or for plain text."""

    def __init__(self, overrides: Path | None, *, html: bool, with_twins: bool = True) -> None:
        self.html, self._with_twins = html, html and with_twins
        self.empty = Markup() if html else ""
        self._folders = [overrides, BUILT_IN] if overrides else [BUILT_IN]
        self._own = {f"footnotes/{path.name}" for path in overrides.glob("footnotes/*")} if overrides else set()
        built_in = jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(BUILT_IN)})
        self._loader = jinja2.ChoiceLoader([jinja2.FileSystemLoader(self._folders, encoding="utf-8-sig"), built_in])
        self._environment = _Environment(
            loader=self._loader,
            extensions=[_Unindent, _WordingAsText] if html else [_Unindent],
            autoescape=html,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            cache_size=-1,
        )
        self.filters = filters.HTML if html else filters.TEXT
        self._environment.filters.update(self.filters)
        self._loaded: dict[str, jinja2.Template] = {}

    def render(self, name: str, variables: dict[str, Any]) -> str:
        template = self._loaded.get(name) or self._load(name)
        try:
            text = template.render(variables).strip()
        except Exception as error:
            raise self._located(error, name) from error
        return Markup(text) if self.html else text

    def has(self, name: str) -> bool:
        """Whether the library has this template for a footnote, or for HTML its twin."""
        return name in self._own or (self._with_twins and html_twin(name) in self._own)

    def source(self, name: str) -> str:
        """The text of a stylesheet or script, which a library can replace like a template."""
        path = next(path for folder in self._folders if (path := folder / name).is_file())
        return read_text(path, TemplateError).replace("\r\n", "\n")

    def included_by(self, name: str) -> set[str | None]:
        """The names that a template includes, extends or imports; None for a computed one. Raises its mistakes."""
        try:
            self._environment.get_template(name)
            source = self._loader.get_source(self._environment, name)[0]
            return set(find_referenced_templates(self._environment.parse(source)))
        except (jinja2.TemplateError, UnicodeError, OSError) as error:
            raise self._located(error, name) from error

    def _load(self, name: str) -> jinja2.Template:
        twin = html_twin(name) if self._with_twins else None
        try:
            template = self._environment.select_template([twin, name]) if twin else self._environment.get_template(name)
        except (jinja2.TemplateError, UnicodeError, OSError) as error:
            raise self._located(error, name) from error
        self._loaded[name] = template
        return template

    def _located(self, error: Exception, name: str) -> TemplateError:
        if isinstance(error, jinja2.TemplateSyntaxError):
            return TemplateError(Problem(error.message or "", file=error.filename or name, line=error.lineno))
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.filename.endswith(SUFFIXES)]
        file, line = (frames[-1].filename, frames[-1].lineno) if frames else (name, None)
        is_missing = isinstance(error, jinja2.TemplateNotFound)
        message = Message("there is no template {0}", str(error)) if is_missing else reason(error)
        return TemplateError(Problem(message, file=file, line=line))
