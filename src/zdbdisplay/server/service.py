"""What the routes render with."""

from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

from flask import g

from .. import catalogue
from ..display.renderer import Renderer
from ..links import among_files
from ..model import Target
from ..problems import Report
from ..reading import Input
from ..wording import available_languages


class Service(Renderer):
    """The renderer, with the titles that the server was started with."""

    def __init__(
        self,
        inputs: Sequence[Input],
        links: Sequence[among_files.Lookup],
        report: Report,
        stack: ExitStack,
        **display: Any,
    ) -> None:
        folder = among_files.temporary_folder(stack)
        self.count = catalogue.build(inputs, folder, report)
        self.titles = stack.enter_context(catalogue.Catalogue(folder))
        resolvers: list[among_files.Lookup] = [self._among_posted, self.titles, *links]
        super().__init__(resolver=among_files.Chain(resolvers), **display)
        self.languages = sorted(available_languages(self._folder), key=lambda lang: lang != self._lang)

    def _among_posted(self, keys: list[str]) -> dict[str, Target]:
        posted = g.get("posted", {})
        return {key: posted[key] for key in keys if key in posted}

    def page(self, template: str, lang: str, **variables: Any) -> str:
        return self._presenter("html", lang).render(template, **variables)

    def asset(self, name: str) -> str:
        return self._presenter("html", None).templates.source(name)
