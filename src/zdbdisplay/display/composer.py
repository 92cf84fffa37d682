"""Puts displays together. `Renderer` is its public face; the site, the server and the commands use it directly."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal

from ..coverage.answers import Question
from ..description.family import direct_family
from ..description.library import held_by
from ..description.model import Holding, Serial
from ..diagnostics import pica3
from ..inputs.reading import PathLike
from ..problems import Problem, Report, TemplateError, log_problem
from . import availability, copies, timeline
from .data import title_data
from .presenter import Presenter
from .resolvers import KnowsFamilies, KnowsRedirects, KnowsRelatives, Resolved, Resolver, completed_target, resolve
from .templates import Templates
from .urls import LinkUrl, link_function
from .views import Row
from .wording import Wording, available_languages

DEFAULT_ARROW = "--- >"

Output = Literal["text", "html"]

_SUFFIXES = {"text": "txt", "html": "html"}


class Composer:
    """It has the arguments of `Renderer`. A method without `lang` or `report` takes those given here."""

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
        self.report = on_problem or log_problem
        self._redirects = resolver if isinstance(resolver, KnowsRedirects) else None
        self._families = resolver if isinstance(resolver, KnowsFamilies) else None
        self._relatives = resolver if isinstance(resolver, KnowsRelatives) else None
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

    @property
    def languages(self) -> list[str]:
        """Its own, then the others that it has words for."""
        return sorted(available_languages(self._folder), key=lambda lang: lang != self._lang)

    def presenter(self, to: Output, lang: str | None = None) -> Presenter:
        if (to, lang) not in self._presenters:  # two threads may both build it, to the same effect
            if to not in self._templates:
                raise ValueError(f"unknown output {to!r}; known are text and html")
            name = lang or self._lang
            if name not in self._wordings:
                self._wordings[name] = Wording(name, self._folder, self._labels)
            self._presenters[to, lang] = Presenter(self._templates[to], self._wordings[name], self._arrow, self._url_of)
        return self._presenters[to, lang]

    def resolved(self, serial: Serial, report: Report | None = None) -> Resolved:
        return resolve(serial, self._resolver, self._redirects, report or self.report) if serial.footnotes else {}

    def held(self, serial: Serial) -> Sequence[Holding]:
        """The copies that it shows, the home library's first."""
        holdings = held_by(serial.holdings, self._libraries) if self._libraries else serial.holdings
        return sorted(holdings, key=lambda each: not held_by([each], self._home)) if self._home else holdings

    def ask(self, serial: Serial, question: Question) -> list[availability.Answered]:
        relatives = () if self._relatives is None else self._relatives.relatives(serial)
        return availability.ask(serial, question, relatives, self.held)

    def title(self, serial: Serial, to: Output, lang: str | None = None, report: Report | None = None) -> str:
        presenter = self.presenter(to, lang)
        rows = _rows(presenter.rows(serial, self.resolved(serial, report)), to, presenter)
        holdings = self.holdings(serial, to, lang) if serial.holdings else ""
        return presenter.render(f"title.{_SUFFIXES[to]}", rows=rows, holdings=holdings, serial=serial)

    def row(self, serial: Serial, key: str, to: Output, lang: str | None, report: Report | None) -> str:
        presenter = self.presenter(to, lang)
        resolved = self.resolved(serial, report) if key in ("history", "links") else {}
        return _rows([row for row in presenter.rows(serial, resolved) if row.key == key], to, presenter)

    def holdings(self, serial: Serial, to: Output, lang: str | None) -> str:
        presenter = self.presenter(to, lang)
        if not (holdings := self.held(serial)):
            return presenter.templates.empty
        if to == "text":
            return presenter.render("holdings.txt", holdings=[copies.copy_view(each, presenter) for each in holdings])
        at_home = len(held_by(holdings, self._home)) if self._home else 0
        return presenter.render("holdings.html", **copies.table(serial, holdings, at_home, presenter))

    def timeline(self, serial: Serial, lang: str | None, report: Report | None) -> str:
        if self._families is None:
            resolved = self.resolved(serial, report)
            family = direct_family(serial, [completed_target(link, resolved) for link in serial.links])
        else:
            family = self._families.family(serial)
        return timeline.render(family, self.presenter("html", lang))

    def data(self, serial: Serial, lang: str | None = None, report: Report | None = None) -> dict[str, Any]:
        return title_data(serial, self.held(serial), self.resolved(serial, report), self.presenter("text", lang))

    def diagnostic(self, serial: Serial, report: Report | None = None) -> str:
        return pica3.write(serial, self.resolved(serial, report))


def _rows(rows: list[Row], to: Output, presenter: Presenter) -> str:
    return presenter.render(f"rows.{_SUFFIXES[to]}", rows=rows) if rows else presenter.templates.empty
