"""What the routes render with."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from flask import g

from ..catalogue.catalogue import Catalogue
from ..description.holdings.libraries import held_by
from ..description.model import Serial, Target
from ..display import facets
from ..display.options import Options
from ..display.resolvers import Chain, Lookup
from ..display.urls import link_function
from ..facts.imprint import parallel_issns
from ..problems import Problem
from ..site.pages import Pages
from ..site.settings import Settings, site_arguments
from ..zdb.identifiers import ISSN, key_of
from ..zdb.text import printable


def without_folder(problem: Problem) -> Problem:
    """The public must not learn the server's paths."""
    return replace(problem, file=PurePath(problem.file).name)


class Service:
    """The options for fragments, the pages, and the catalogue that the server was started with."""

    def __init__(self, catalogue: Catalogue, links: Sequence[Lookup], settings: Settings) -> None:
        self.catalogue, self.settings, self.languages = catalogue, settings, settings.languages
        self._link_url = link_function(settings.display.link_url)
        resolver = Chain([self._among_posted, catalogue, *links])
        self.options = replace(settings.display, resolver=resolver, link_url=self._address)
        self.pages = Pages(catalogue, settings, links)

    def _among_posted(self, keys: list[str]) -> dict[str, Target]:
        posted = g.get("posted", {})
        return {key: posted[key] for key in keys if key in posted}

    def _address(self, target: Target) -> str | None:
        home_link_url = g.get("home_link_url")
        url = home_link_url(title) if home_link_url and (title := self._at_home(target)) else None
        return url or (g.get("link_url") or self._link_url)(target)

    def _at_home(self, target: Target) -> Target | None:
        """The title with all its numbers, if a home library holds it; without home libraries, if we have it."""
        number, title = self.catalogue.graph().find(target)
        if number and (home := self.options.home_libraries):
            serial = self.catalogue.serial(number)
            return title if serial and held_by(serial.holdings, home) else None
        return title if number else None

    def with_parallel_issn(self, identifier: str) -> list[Serial]:
        """The titles that know this number as the ISSN of another edition of theirs."""
        kind, _, issn = key_of(identifier).partition(":")
        found = self.catalogue.search(issn, literal=True) if kind == "issn" and ISSN.fullmatch(issn) else ()
        return [serial for serial in found if issn in parallel_issns(serial)]

    def choice(self, serials: Sequence[Serial], lang: str) -> str:
        presenter = self.options.presenter("html", lang)
        titles = [
            (serial.idn or serial.zdb_id or serial.target.local_id, serial.title, facets.hit_facts(serial, presenter))
            for serial in serials
        ]
        return presenter.render("server/choice.html", titles=titles)

    def in_language(self, problem: Problem, lang: str) -> Problem:
        return replace(without_folder(problem), message=printable(self.options.wording(lang).message(problem.message)))

    def asset(self, name: str) -> str:
        return self.options.presenter("html").templates.source(name)


def live_settings(display: Options, values: Mapping[str, Any]) -> Settings:
    return Settings(tuple(display.languages), display=display, is_live=True, **site_arguments(values))
