"""The one object that a host configures and calls."""

import logging
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

import jinja2
from markupsafe import Markup

from ..description.library import held_by
from ..description.model import Holding, Serial
from ..inputs.reading import PathLike
from ..problems import Problem, ReadError, Report, TemplateError
from .presenter import ROWS, Presenter
from .records import AnyRecord, as_serial
from .resolvers import Resolved, Resolver, completed_target, resolve
from .templates import Templates
from .urls import LinkUrl, link_function
from .views import Row
from .wording import Wording, available_languages

if TYPE_CHECKING:
    from ..description.coverage.answers import Question
    from .availability import Answered

DEFAULT_ARROW = "--- >"

Output = Literal["text", "html"]

_SUFFIXES = {"text": "txt", "html": "html"}

_log = logging.getLogger("zdbdisplay")
_log.addHandler(logging.NullHandler())


def log_problem(problem: Problem) -> None:
    _log.log(logging.ERROR if problem.severity == "error" else logging.WARNING, "%s", problem)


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
        self._lang, self._resolver, self._arrow = lang, resolver, arrow.strip()
        self._folder = Path(templates).absolute() if templates else None
        self._labels, self._link_url = dict(labels or {}), link_url
        self._libraries = (libraries,) if isinstance(libraries, str) else tuple(libraries)
        self._home = (home_libraries,) if isinstance(home_libraries, str) else tuple(home_libraries)
        self._on_problem = on_problem or log_problem
        self._prepare()

    def _prepare(self) -> None:
        if self._folder and not self._folder.is_dir():
            raise TemplateError(Problem("is not a folder of templates", file=str(self._folder)))
        self._url_of = link_function(self._link_url)
        self._templates = {"text": Templates(self._folder, html=False), "html": Templates(self._folder, html=True)}
        self._wordings = {self._lang: Wording(self._lang, self._folder, self._labels)}
        self._presenters: dict[tuple[str, str | None], Presenter] = {}
        if self._folder:
            self._templates["html"].check(self._folder)

    def __getstate__(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in vars(self).items()
            if name not in ("_url_of", "_templates", "_wordings", "_presenters")
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._prepare()

    def text(self, record: AnyRecord, *, lang: str | None = None, on_problem: Report | None = None) -> str:
        """The whole display as lines of `Label: value`, without a final line break."""
        return self._title(record, "text", lang, on_problem)

    def html(self, record: AnyRecord, *, lang: str | None = None, on_problem: Report | None = None) -> Markup:
        """The whole display as an HTML fragment."""
        return cast(Markup, self._title(record, "html", lang, on_problem))

    def data(self, record: AnyRecord, *, lang: str | None = None, on_problem: Report | None = None) -> dict[str, Any]:
        """The whole display as the object that `render --to json` writes."""
        from .data import title_data

        serial, resolved = self._load(record, on_problem)
        return title_data(serial, self.held(serial), resolved, self.presenter("text", lang))

    def diagnostic(self, record: AnyRecord, *, on_problem: Report | None = None) -> str:
        """The record in the ZDB's diagnostic format: PICA3 with the expansions of its links."""
        from ..diagnostics import pica3

        return pica3.write(*self._load(record, on_problem))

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
        presenter = self.presenter(to, lang)
        serial, resolved = self._load(record, on_problem, with_links=key in ("history", "links"))
        return _rows([row for row in presenter.rows(serial, resolved) if row.key == key], to, presenter)

    def holdings(
        self, record: AnyRecord, *, to: Output = "html", lang: str | None = None, on_problem: Report | None = None
    ) -> str:
        """The holdings, in HTML as a table; empty if there are none."""
        return self._holdings(self._load(record, on_problem, with_links=False)[0], to, self.presenter(to, lang))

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
        """The objects that `holdings --to json` writes. If the resolver is a `Catalogue`, relatives answer too."""
        from ..description.coverage.answers import Question
        from .availability import as_data

        if any(number is not None and not 0 <= number <= 9999 for number in (year, volume)):
            raise ValueError("a year or volume lies between 0 and 9999")
        serial = self._load(record, on_problem, with_links=False)[0]
        return as_data(self.ask(serial, Question(year, volume, today or date.today())), self.presenter("text", lang))

    def footnote(
        self, field: AnyRecord, *, to: Output = "text", lang: str | None = None, on_problem: Report | None = None
    ) -> str:
        """The footnote that one field gives, such as `4242 !017186099!`. Of several fields, the first footnote."""
        serial, resolved = self._load(field, on_problem)
        if not serial.footnotes:
            raise ReadError(serial.origin.position.problem("this is no field that gives a footnote", "error"))
        return self.presenter(to, lang).value(serial.footnotes[0], resolved).text

    def timeline(self, record: AnyRecord, *, lang: str | None = None, on_problem: Report | None = None) -> Markup:
        """The title's history as inline SVG with a list; empty if it has no relations.

        It shows the whole family if the resolver is a `Catalogue` or `LinkIndex`, else the record's own links.
        """
        from ..catalogue.family import direct_family
        from . import timeline

        family_of = getattr(self._resolver, "family", None)
        serial, resolved = self._load(record, on_problem, with_links=family_of is None)
        if family_of is None:
            family = direct_family(serial, [completed_target(link, resolved) for link in serial.links])
        else:
            family = family_of(serial)
        return Markup(timeline.render(family, self.presenter("html", lang)))

    def install(self, environment: jinja2.Environment) -> None:
        """Add the filters `zdb_html`, `zdb_text`, `zdb_row`, `zdb_holdings`, `zdb_timeline` and `zdb_footnote`."""
        for name in ("html", "text", "row", "holdings", "timeline"):
            environment.filters[f"zdb_{name}"] = getattr(self, name)
        environment.filters["zdb_footnote"] = partial(self.footnote, to="html")

    def _title(self, record: AnyRecord, to: Output, lang: str | None, on_problem: Report | None) -> str:
        serial, resolved = self._load(record, on_problem)
        presenter = self.presenter(to, lang)
        rows = _rows(presenter.rows(serial, resolved), to, presenter)
        holdings = self._holdings(serial, to, presenter) if serial.holdings else ""
        return presenter.render(f"title.{_SUFFIXES[to]}", rows=rows, holdings=holdings, serial=serial)

    def _load(self, record: AnyRecord, on_problem: Report | None, with_links: bool = True) -> tuple[Serial, Resolved]:
        report = on_problem or self._on_problem
        serial = as_serial(record, report)
        return serial, resolve(serial, self._resolver, report) if with_links and serial.footnotes else {}

    def _holdings(self, serial: Serial, to: Output, presenter: Presenter) -> str:
        if not (holdings := self.held(serial)):
            return presenter.templates.empty
        from . import copies

        if to == "text":
            return presenter.render("holdings.txt", holdings=[copies.copy_view(each, presenter) for each in holdings])
        at_home = len(held_by(holdings, self._home)) if self._home else 0
        return presenter.render("holdings.html", **copies.table(serial, holdings, at_home, presenter))

    def held(self, serial: Serial) -> Sequence[Holding]:
        """The copies that it shows, the home library's first. For our commands and server, and not public."""
        holdings = held_by(serial.holdings, self._libraries) if self._libraries else serial.holdings
        return sorted(holdings, key=lambda each: not held_by([each], self._home)) if self._home else holdings

    def ask(self, serial: Serial, question: "Question") -> "list[Answered]":
        """For our commands and server, and not public."""
        from .availability import ask

        relatives = getattr(self._resolver, "relatives", lambda serial: ())
        return ask(serial, question, relatives(serial), self.held)

    @property
    def languages(self) -> list[str]:
        """Its own, then the others that it has words for. For our site and server, and not public."""
        return sorted(available_languages(self._folder), key=lambda lang: lang != self._lang)

    def presenter(self, to: Output, lang: str | None = None) -> Presenter:
        """For our site and server, and not public."""
        return self._presenters.get((to, lang)) or self._presenters.setdefault(
            (to, lang), self._new_presenter(to, lang)
        )

    def _new_presenter(self, to: Output, lang: str | None) -> Presenter:
        if to not in self._templates:
            raise ValueError(f"unknown output {to!r}; known are text and html")
        lang = lang or self._lang
        if lang not in self._wordings:  # two threads may both build it, to the same effect
            self._wordings[lang] = Wording(lang, self._folder, self._labels)
        return Presenter(self._templates[to], self._wordings[lang], self._arrow, self._url_of)


def _rows(rows: list[Row], to: Output, presenter: Presenter) -> str:
    return presenter.render(f"rows.{_SUFFIXES[to]}", rows=rows) if rows else presenter.templates.empty
