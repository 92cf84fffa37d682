"""Renders and writes the pages. Each process has one `Pages`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from babel import Locale, UnknownLocaleError

from ..catalogue import filing
from ..catalogue.among_files import Chain, Lookup
from ..catalogue.family import Family
from ..catalogue.store import Catalogue
from ..description.model import Serial, Target
from ..description.years import years_text
from ..display import timeline
from ..display.presenter import Presenter
from ..display.renderer import Renderer
from ..display.urls import catalogue_url
from ..problems import Problem, Report, ignore
from . import metadata, plan
from .files import WORK, Writer, Written
from .settings import Settings

ASSETS = {"assets/zdbdisplay.css": "zdbdisplay.css", "assets/site.css": "site/site.css"}
SEARCH_ASSETS = {"assets/search.js": "site/search.js"}


class Batch(NamedTuple):
    files: list[Written]
    problems: list[Problem]
    titles: int = 0


class Listed(NamedTuple):
    title: str
    url: str
    creator: str
    years: str
    issn: str
    carrier: str = ""
    relation: str = ""


class Choice(NamedTuple):
    """An entry of a row of links."""

    label: str
    url: str | None
    current: bool = False
    lang: str = ""


def front_paths(settings: Settings) -> list[str]:
    pages = [settings.prefix(lang) + page for lang in settings.languages for page in _front_pages(settings)]
    return [*pages, *_assets(settings)]


def _front_pages(settings: Settings) -> dict[str, str]:
    return {"index.html": "site/home.html"} | ({"search.html": "site/search.html"} if settings.search else {})


def _assets(settings: Settings) -> dict[str, str]:
    return ASSETS | (SEARCH_ASSETS if settings.search else {})


class Pages:
    def __init__(self, root: Path, shares: int, settings: Settings, links: Sequence[Lookup]) -> None:
        self.catalogue = Catalogue(root / WORK, shares)
        self.writer = Writer(root)
        self.settings, self._elsewhere = settings, Chain(links)
        self._language_names = {lang: _language_name(lang) for lang in settings.languages}
        self.renderer = Renderer(
            settings.languages[0], Chain([self.catalogue.index, *links]), link_url=self._address, **settings.display
        )

    def _address(self, target: Target) -> str | None:
        return self.catalogue.index.find(target)[1].url or catalogue_url(target)

    def titles(self, numbers: range) -> Batch:
        rows = self.catalogue.pages(numbers)
        batch = Batch([], [], len(rows))
        for number, url, initial in rows:
            batch.files.extend(self._title_pages(number, f"titles/{url}", initial, batch.problems.append))
        return batch

    def _title_pages(self, number: int, path: str, initial: str, report: Report) -> list[Written]:
        serial = self.catalogue.serial(number)
        family = self._with_titles(self.catalogue.index.family_at(number, serial))
        incoming = self.catalogue.linking_to(number)
        files = []
        for lang in self.settings.languages:
            presenter = self.renderer.presenter("html", lang)
            linking = [
                Listed(
                    title.title,
                    title.url or "",
                    title.creator,
                    years_text(title.years),
                    title.issn,
                    relation=presenter.wording[timeline.RELATION_NAMES[relation]],
                )
                for title, relation in incoming
            ]
            variables = {
                "title": serial.title,
                "creator": serial.target.creator,
                "years": years_text(serial.target.years),
                "numbers": [*serial.issns, *filter(None, [serial.zdb_id])],
                "initial": Choice(self._initial_label(initial, presenter), f"../{plan.list_path(initial)}"),
                "description": self._description(serial, lang, report),
                "holdings": self.renderer.holdings(serial, lang=lang),
                "timeline": timeline.render(family, presenter),
                "linking_titles": linking,
                "catalogue_url": catalogue_url(serial.target),
                "json_ld": metadata.periodical(serial, self._canonical(lang, path)),
                "coins": metadata.coins(serial),
            }
            files.append(self._page("site/title.html", lang, path, variables))
            report = ignore  # the other languages have the same problems
        return files

    def _description(self, serial: Serial, lang: str, report: Report) -> str:
        """The display without the holdings, which go to the end of the page."""
        return self.renderer.html(replace(serial, holdings=()), lang=lang, on_problem=report)

    def _with_titles(self, family: Family) -> Family:
        """Members that only `--links` can name."""
        unnamed = [
            each.title.keys[0]
            for each in family.members[1:]
            if not each.title.title and not each.title.url and each.title.keys
        ]
        if not (found := self._elsewhere(unnamed)):
            return family
        members = [
            each._replace(title=found.get(each.title.keys[0], each.title)) if each.title.keys else each
            for each in family.members
        ]
        return family._replace(members=tuple(members))

    def list_page(self, page: plan.ListPage, sections: dict[str, range]) -> Batch:
        titles = self._listed(page.first, page.last, "../")
        near = sorted({1, page.of, *range(max(page.number - 3, 1), min(page.number + 3, page.of) + 1)})
        files = []
        for lang in self.settings.languages:
            presenter = self.renderer.presenter("html", lang)
            variables = {
                "initial": self._initial_label(page.initial, presenter),
                "initials": self._initials(sections, page.initial, "../", presenter),
                "titles": titles,
                "page": page.number,
                "pages": [Choice(str(n), f"../{plan.list_path(page.initial, n)}", n == page.number) for n in near],
                "previous": f"../{plan.list_path(page.initial, page.number - 1)}" if page.number > 1 else None,
                "next": f"../{plan.list_path(page.initial, page.number + 1)}" if page.number < page.of else None,
            }
            files.append(self._page("site/list.html", lang, page.path, variables))
        return Batch(files, [])

    def front(self, sections: dict[str, range]) -> Batch:
        count = sum(map(len, sections.values()))
        titles = self._listed(1, count, "") if count <= plan.TITLES_PER_PAGE else []
        templates = self.renderer.presenter("html", None).templates
        files = [
            self.writer.put(path, templates.source(name).encode()) for path, name in _assets(self.settings).items()
        ]
        for lang in self.settings.languages:
            initials = self._initials(sections, "", "", self.renderer.presenter("html", lang))
            for path, template in _front_pages(self.settings).items():
                files.append(self._page(template, lang, path, {"count": count, "initials": initials, "titles": titles}))
        return Batch(files, [])

    def _listed(self, first: int, last: int, root: str) -> list[Listed]:
        rows = self.catalogue.listed(first, last)
        return [
            Listed(
                title,
                f"{root}titles/{url}",
                creator,
                years_text(years),
                issn,
                "Online-Ausgabe" * record_type.startswith("O"),
            )
            for title, url, creator, years, issn, record_type in rows
        ]

    def _initials(self, sections: dict[str, range], current: str, root: str, presenter: Presenter) -> list[Choice]:
        return [
            Choice(
                self._initial_label(each, presenter),
                root + plan.list_path(each) if each in sections else None,
                each == current,
            )
            for each in plan.INITIALS
            if each in sections or each != filing.OTHER
        ]

    @staticmethod
    def _initial_label(initial: str, presenter: Presenter) -> str:
        return {filing.DIGITS: "0–9", filing.OTHER: presenter.wording["Other scripts"]}.get(initial, initial.upper())

    def _canonical(self, lang: str, path: str) -> str | None:
        return self.settings.base_url and self.settings.base_url + self.settings.prefix(lang) + path

    def _page(self, template: str, lang: str, path: str, variables: dict[str, Any]) -> Written:
        settings, presenter = self.settings, self.renderer.presenter("html", lang)
        own_path = settings.prefix(lang) + path
        top = "../" * own_path.count("/")
        languages = [
            Choice(name, top + settings.prefix(each) + path, each == lang, each.replace("_", "-"))
            for each, name in self._language_names.items()
        ]
        page = presenter.render(
            template,
            site_name=settings.name or presenter.wording["Serials catalogue"],
            top=top,
            root="../" * path.count("/"),
            canonical=self._canonical(lang, path),
            languages=languages if len(languages) > 1 else [],
            has_search=settings.search,
            **variables,
        )
        return self.writer.put(own_path, page)


def _language_name(lang: str) -> str:
    try:
        return Locale.parse(lang).get_display_name() or lang
    except (UnknownLocaleError, ValueError):
        return lang
