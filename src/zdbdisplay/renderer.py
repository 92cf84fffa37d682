"""The one object that a host configures and calls."""

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any, Self, cast

import jinja2
from markupsafe import Markup

from .coverage.answers.questions import Question
from .description.model import Serial
from .display.composer import Composer
from .display.holdings.availability import as_data
from .display.host_input import AnyRecord, PymarcField, as_serial
from .display.language.labels import ROWS
from .display.options import DEFAULT_ARROW, Options, Output
from .display.parts import parts_of
from .display.resolvers import Chain, Resolver
from .display.urls import LinkUrl
from .given_files.files import link_files
from .given_files.paths import close_with
from .pipeline.reading import PathLike
from .problems import ReadError, Report, log_problem
from .settings import display_arguments, read_settings


class Renderer:
    """Renders titles. Make it once: it serves any number of threads, and can be pickled if its arguments can.

    Each method takes a `Serial`, one record as text or bytes, or a `pymarc.Record`. Its `lang` and `on_problem`
    apply to that call alone. Problems that nobody receives go to the logger `zdbdisplay`.
    """

    def __init__(
        self,
        lang: str = "de",
        resolver: Resolver | None = None,
        *,
        arrow: str = DEFAULT_ARROW,
        templates: PathLike | None = None,
        labels: Mapping[str, str] | None = None,
        link_url: LinkUrl | None = None,
        libraries: Iterable[str] = (),
        on_problem: Report | None = None,
        home_libraries: Iterable[str] = (),
    ) -> None:
        self._report = on_problem or log_problem
        self._options = Options(lang, resolver, arrow, templates, labels, link_url, libraries, home_libraries)
        self._options.check(self._report)

    @classmethod
    def from_settings(cls, path: PathLike, **arguments: Any) -> Self:
        """A renderer in the style of a `zdbdisplay.toml`. The arguments are the usual ones, and win over the file."""
        values, stack = read_settings(Path(path)), ExitStack()
        if values["links"] and "resolver" not in arguments:
            arguments["resolver"] = Chain(
                link_files(values["links"], arguments.get("on_problem") or log_problem, stack)
            )
        renderer = cls(**display_arguments(values) | arguments)
        close_with(renderer, stack)
        return renderer

    def text(
        self,
        record: AnyRecord,
        *,
        parts: str | Iterable[str] | None = None,
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> str:
        """The display, or these parts of it, as lines of `Label: value`, without a final line break."""
        composer, serial = self._start(record, "text", lang, on_problem)
        return composer.title(serial, None if parts is None else parts_of(parts))

    def html(
        self,
        record: AnyRecord,
        *,
        parts: str | Iterable[str] | None = None,
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> Markup:
        """The display, or these parts of it, as an HTML fragment."""
        composer, serial = self._start(record, "html", lang, on_problem)
        return cast(Markup, composer.title(serial, None if parts is None else parts_of(parts)))

    def data(
        self,
        record: AnyRecord,
        *,
        parts: str | Iterable[str] | None = None,
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> dict[str, Any]:
        """The display, or these parts of it, as the object that `render --to json` writes."""
        composer, serial = self._start(record, "text", lang, on_problem)
        return composer.data(serial, None if parts is None else parts_of(parts))

    def diagnostic(self, record: AnyRecord, *, on_problem: Report | None = None) -> str:
        """The record in the ZDB's diagnostic format: PICA3 with the expansions of its links."""
        composer, serial = self._start(record, "text", None, on_problem)
        return composer.diagnostic(serial)

    def row(
        self,
        record: AnyRecord,
        key: str,
        *,
        to: Output = "html",
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> str:
        """One row with its label, such as `links`; empty if the title has no value for it."""
        if key not in ROWS:
            raise ValueError(f"unknown row {key!r}; known are {', '.join(ROWS)}")
        composer, serial = self._start(record, to, lang, on_problem)
        return composer.parts(serial, (key,))

    def holdings(
        self, record: AnyRecord, *, to: Output = "html", lang: str | None = None, on_problem: Report | None = None
    ) -> str:
        """The holdings, in HTML with a line for each library; empty if there are none."""
        composer, serial = self._start(record, to, lang, on_problem)
        return composer.holdings(serial)

    def copies(
        self,
        record: AnyRecord,
        *,
        year: int | None = None,
        volume: int | None = None,
        today: date | None = None,
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> list[dict[str, Any]]:
        """The copies as `holdings --to json` writes them. With a year and a `Catalogue`, related titles' copies too."""
        if any(number is not None and not 0 <= number <= 9999 for number in (year, volume)):
            raise ValueError("a year or volume lies between 0 and 9999")
        composer, serial = self._start(record, "text", lang, on_problem)
        return as_data(composer.ask(serial, Question(year, volume, today or date.today())), composer.presenter)

    def footnote(
        self,
        field: AnyRecord | PymarcField,
        *,
        to: Output = "text",
        lang: str | None = None,
        on_problem: Report | None = None,
    ) -> str:
        """The footnote of one field, such as `4242 !017186099!` or a `pymarc.Field`. Of several fields, the first."""
        composer, serial = self._start(field, to, lang, on_problem)
        if not serial.footnotes:
            raise ReadError(serial.origin.position.problem("this is no field that gives a footnote", "error"))
        return composer.presenter.value(serial.footnotes[0], composer.resolved(serial)).text

    def timeline(self, record: AnyRecord, *, lang: str | None = None, on_problem: Report | None = None) -> Markup:
        """The title's history as inline SVG with a list; empty if it has no relations.

        It shows the whole family if the resolver is a `Catalogue` or `LinkIndex`, else the record's own links.
        """
        composer, serial = self._start(record, "html", lang, on_problem)
        return Markup(composer.parts(serial, ("timeline",)))

    def install(self, environment: jinja2.Environment) -> None:
        """Add the filters `zdb_html`, `zdb_text`, `zdb_row`, `zdb_holdings`, `zdb_timeline` and `zdb_footnote`."""
        for name in ("html", "text", "row", "holdings", "timeline"):
            environment.filters[f"zdb_{name}"] = getattr(self, name)
        environment.filters["zdb_footnote"] = partial(self.footnote, to="html")

    def _start(
        self, record: AnyRecord | PymarcField, to: Output, lang: str | None, on_problem: Report | None
    ) -> tuple[Composer, Serial]:
        report = on_problem or self._report
        return Composer(self._options, to, lang, report), as_serial(record, report)
