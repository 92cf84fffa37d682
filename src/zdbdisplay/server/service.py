"""What the routes render with."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from flask import g

from ..catalogue.catalogue import Catalogue
from ..description.model import Serial, Target
from ..display import facets
from ..display.composer import Composer
from ..display.resolvers import Chain, Lookup
from ..display.urls import link_function
from ..problems import Problem
from ..site.pages import Pages
from ..site.settings import Settings
from ..zdb.text import printable


def without_folder(problem: Problem) -> Problem:
    """The public must not learn the server's paths."""
    return replace(problem, file=PurePath(problem.file).name)


class Service:
    """A composer, and the catalogue that the server was started with."""

    def __init__(self, catalogue: Catalogue, links: Sequence[Lookup], site_name: str | None, **display: Any) -> None:
        self.catalogue = catalogue
        self._link_url = link_function(display.pop("link_url", None))
        self.composer = Composer(
            resolver=Chain([self._among_posted, catalogue, *links]), link_url=self._address, **display
        )
        self.languages = self.composer.languages
        of_pages = {name: value for name, value in display.items() if name != "lang"}
        self.settings = Settings(tuple(self.languages), site_name, display=of_pages, is_live=True)
        self.pages = Pages(catalogue, self.settings, links)

    def _among_posted(self, keys: list[str]) -> dict[str, Target]:
        posted = g.get("posted", {})
        return {key: posted[key] for key in keys if key in posted}

    def _address(self, target: Target) -> str | None:
        return (g.get("link_url") or self._link_url)(target)

    def choice(self, serials: Sequence[Serial], lang: str) -> str:
        presenter = self.composer.presenter("html", lang)
        titles = [
            (serial.idn or serial.zdb_id or serial.target.local_id, serial.title, facets.hit_facts(serial, presenter))
            for serial in serials
        ]
        return presenter.render("server/choice.html", titles=titles)

    def in_language(self, problem: Problem, lang: str) -> Problem:
        return replace(
            without_folder(problem),
            message=printable(self.composer.presenter("text", lang).wording.message(problem.message)),
        )

    def page(self, template: str, lang: str, **variables: Any) -> str:
        return self.composer.presenter("html", lang).render(template, **variables)

    def asset(self, name: str) -> str:
        return self.composer.presenter("html", None).templates.source(name)
