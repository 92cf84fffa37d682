"""What the routes render with."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from typing import Any

from flask import g

from ..catalogue import among_files, store
from ..description.model import Target
from ..display.renderer import Renderer
from ..inputs.reading import Input
from ..problems import Problem, Report


class Service:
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
        self.count = store.build(inputs, folder, report)
        self.titles = stack.enter_context(closing(store.Catalogue(folder)))
        resolvers: list[among_files.Lookup] = [self._among_posted, self.titles.index, *links]
        self.renderer = Renderer(resolver=among_files.Chain(resolvers), **display)
        self.languages = self.renderer.languages

    def _among_posted(self, keys: list[str]) -> dict[str, Target]:
        posted = g.get("posted", {})
        return {key: posted[key] for key in keys if key in posted}

    def in_language(self, problem: Problem, lang: str) -> Problem:
        return self.renderer.presenter("text", lang).wording.problem(problem)

    def page(self, template: str, lang: str, **variables: Any) -> str:
        return self.renderer.presenter("html", lang).render(template, **variables)

    def asset(self, name: str) -> str:
        return self.renderer.presenter("html", None).templates.source(name)
