"""Renders the pages of a site from a catalogue."""

import threading
from collections.abc import Sequence
from dataclasses import replace

from ..catalogue.catalogue import Catalogue
from ..catalogue.graph import Graph
from ..coverage.answers.questions import Question
from ..description.model import Serial, Target
from ..display.composer import Composer
from ..display.holdings import overview
from ..display.language.labels import FACET_NAMES
from ..display.language.po_files import locale_of
from ..display.presenter import Presenter
from ..display.resolvers import Chain, Lookup
from ..display.urls import catalogue_url
from ..problems import N_, Report, ignore
from . import metadata, plan, results, title_page, views
from .indexed import indexed
from .ordering import Wanted, order_link, wanted_title
from .settings import Settings
from .views import Choice, Listed, Variables

ASSETS = {
    "assets/zdbdisplay.css": "zdbdisplay.css",
    "assets/zdbdisplay.js": "zdbdisplay.js",
    "assets/site.css": "site/site.css",
}
LIVE_ASSETS = {"assets/suggest.js": "site/suggest.js"}
SEARCH_ASSETS = {"assets/search.js": "site/search.js"}


class _PageLinks(threading.local):
    """Resolves the links of the page that this thread is rendering."""

    graph: Graph

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        return self.graph(keys)

    def moved(self, keys: list[str]) -> dict[str, Target]:
        return self.graph.moved(keys)

    def body_and_place(self, title: Target) -> tuple[str, str]:
        return self.graph.body_and_place(title)

    def address(self, target: Target) -> str | None:
        return self.graph.find(target)[1].url or catalogue_url(target)


class Pages:
    def __init__(self, catalogue: Catalogue, settings: Settings, links: Sequence[Lookup]) -> None:
        self._catalogue, self._settings = catalogue, settings
        self._links = _PageLinks()
        self._language_names = {lang: _language_name(lang) for lang in settings.languages}
        self._options = replace(settings.display, resolver=Chain([self._links, *links]), link_url=self._links.address)

    def assets(self) -> dict[str, bytes]:
        templates = self._options.presenter("html").templates
        names = (
            ASSETS | (SEARCH_ASSETS if self._settings.search else {}) | (LIVE_ASSETS if self._settings.is_live else {})
        )
        return {path: templates.source(name).encode() for path, name in names.items()}

    def render(
        self, page: plan.Page, languages: Sequence[str], report: Report, question: Question | None = None
    ) -> list[str]:
        """The page in each language; in none if its title has been deleted since it was planned."""
        match page:
            case plan.TitlePage():
                template, variables = "site/title.html", self._title(page, languages, report, question)
            case plan.ListPage():
                template, variables = "site/list.html", [self._list(page, lang) for lang in languages]
            case plan.FrontPage():
                template = "site/home.html" if page.path == "index.html" else "site/search.html"
                variables = [self._front(page, lang) for lang in languages]
            case plan.Redirect():
                template, variables = "site/redirect.html", [{"url": page.url} for _ in languages]
        path = page.path + (results.question_query(question.year, question.volume, self._settings) if question else "")
        return [self._page(template, lang, path, each) for lang, each in zip(languages, variables, strict=False)]

    def results(self, asked: results.Asked, number: int, lang: str, cited: Wanted | None = None) -> str:
        """`cited` is what an OpenURL has asked for. Raises ValueError for filters that cannot be used."""
        presenter = self._options.presenter("html", lang)
        variables = results.results(self._catalogue, self._settings, asked, number, cited, presenter)
        variables["initials"] = views.initials(plan.initials_of(self._catalogue), "", "", presenter)
        return self._page("site/results.html", lang, results.search_url(asked, number), variables)

    def error(self, reason: str, query: str, year: str, lang: str, top: str) -> str:
        """`top` leads from the wrong address to the top of the site."""
        presenter, root = self._options.presenter("html", lang), top + self._settings.prefix(lang)
        initials = views.initials(plan.initials_of(self._catalogue), "", root, presenter)
        variables = {"reason": reason, "query": query, "year": year, "initials": initials}
        return self._page("site/error.html", lang, results.search_url({"q": [query]}), variables, top)

    def completions(self, typed: str, lang: str) -> list[dict[str, str]]:
        return results.completions(self._catalogue, typed, self._options.presenter("html", lang))

    def _title(
        self, page: plan.TitlePage, languages: Sequence[str], report: Report, question: Question | None
    ) -> list[Variables]:
        if not (serial := self._catalogue.serial(page.number)):
            return []
        graph = self._links.graph = self._catalogue.graph(with_pages=True)
        family = self._options.linked_titles.with_titles(graph.family(serial, page.number))
        context = self._context(serial, question)
        incoming = [neighbour for neighbour in graph.incoming(page.number) if neighbour.node != page.number]
        variables = []
        for lang in languages:
            composer = Composer(self._options, "html", lang, report)
            presenter = composer.presenter
            variables.append(
                {
                    **title_page.variables(serial, family, context, composer),
                    "linking_titles": title_page.linking_titles(incoming, presenter),
                    "record_url": self._settings.record_link(serial),
                    "json_ld": metadata.periodical(serial, self._canonical(lang, page.path)),
                    "indexed": indexed(serial, composer.held(serial), presenter) if self._settings.search else None,
                }
            )
            report = ignore  # the other languages have the same problems
        return variables

    def _context(self, serial: Serial, question: Question | None) -> overview.Context:
        """Given a year and a volume, the page answers for the year, and the order form gets both."""
        year, volume = (question.year, question.volume) if question else (None, None)
        order_url = self._settings.order_url and order_link(
            self._settings.order_url, wanted_title(serial, year, volume)
        )
        asked = question._replace(volume=None) if question and year is not None else question
        return overview.Context(asked, is_page=True, is_live=self._settings.is_live, order_url=order_url)

    def _list(self, page: plan.ListPage, lang: str) -> Variables:
        presenter, way = self._options.presenter("html", lang), page.way
        current = way.value if way.facet == "initial" else ""
        return {
            "heading": presenter.wording[FACET_NAMES.get(way.facet, N_("Titles A–Z"))],
            "initial": views.way_name(way, presenter),
            "initials": views.initials(dict.fromkeys(page.initials, 0), current, "../", presenter) if current else [],
            "titles": self._listed(page.titles, "../", presenter),
            **views.paging(page.number, page.of, lambda number: f"../{plan.list_path(way, number)}"),
        }

    def _front(self, page: plan.FrontPage, lang: str) -> Variables:
        presenter = self._options.presenter("html", lang)
        ways: dict[str, views.Facet] = {}
        for way, count in page.ways:
            value = way.library.code if way.library else way.value
            url = results.search_url({way.facet: [value]}) if self._settings.is_live else plan.list_path(way)
            facet = ways.setdefault(way.facet, views.Facet(way.facet, presenter.wording[FACET_NAMES[way.facet]], []))
            facet.choices.append(Choice(views.way_name(way, presenter), url, titles=count))
        return {
            "count": page.count,
            "initials": views.initials(page.initials, "", "", presenter),
            "titles": self._listed(page.titles, "", presenter),
            "ways": list(ways.values()),
            "order_url": self._settings.order_url and order_link(self._settings.order_url, Wanted()),
            "facets": {facet: presenter.wording[name] for facet, name in FACET_NAMES.items()},
        }

    def _listed(self, titles: list[tuple[int, int]], root: str, presenter: Presenter) -> list[Listed]:
        return [
            views.listed(entry, root, presenter)
            for entry in self._catalogue.lists.entries([number for number, _ in titles])
        ]

    def _canonical(self, lang: str, path: str) -> str | None:
        return self._settings.base_url and self._settings.base_url + self._settings.prefix(lang) + path

    def _page(self, template: str, lang: str, path: str, variables: Variables, top: str | None = None) -> str:
        settings, presenter = self._settings, self._options.presenter("html", lang)
        root = "../" * path.count("/") if top is None else top + settings.prefix(lang)
        top = "../" * (settings.prefix(lang) + path).count("/") if top is None else top
        languages = [
            Choice(name, top + settings.prefix(each) + path, each == lang, each.replace("_", "-"))
            for each, name in self._language_names.items()
        ]
        return presenter.render(
            template,
            site_name=settings.name or presenter.wording.gettext("Serials catalogue"),
            top=top,
            root=root,
            canonical=self._canonical(lang, path.partition("?")[0]),
            languages=languages if len(languages) > 1 else [],
            footer_links=[Choice(presenter.wording[label], url) for label, url in settings.footer_links.items()],
            is_live=settings.is_live,
            has_search=settings.search or settings.is_live,
            number=presenter.names.number,
            **variables,
        )


def _language_name(lang: str) -> str:
    locale = locale_of(lang)
    return (locale and locale.get_display_name()) or lang
