"""How titles are to be shown: the one object that a host, a command or a site configures."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Literal

from ..pipeline.reading import PathLike
from ..problems import Report
from .home_links import HomeLinks
from .language.label_check import check_labels
from .language.po_files import available_languages
from .language.translations import Wording
from .presenter import Presenter
from .resolvers import LinkedTitles, Resolver
from .templating.environment import Templates
from .templating.overrides import check_overrides
from .urls import LinkUrl, link_function

DEFAULT_ARROW = "--- >"

Output = Literal["text", "html"]


@dataclass
class Options:
    """The arguments of `Renderer`. It keeps the templates and languages that it loads, for all threads."""

    lang: str = "de"
    resolver: Resolver | None = None
    arrow: str = DEFAULT_ARROW
    templates: PathLike | None = None
    labels: Mapping[str, str] | None = None
    link_url: LinkUrl | None = None
    libraries: Iterable[str] = ()
    home_libraries: Iterable[str] = ()
    home: HomeLinks | None = None

    def __post_init__(self) -> None:
        self.templates = self.folder = Path(self.templates).absolute() if self.templates else None
        self.labels = dict(self.labels or {})
        self.libraries, self.home_libraries = _codes(self.libraries), _codes(self.home_libraries)
        self.linked_titles = LinkedTitles(self.resolver)
        self._url_of = link_function(self.link_url)
        self._templates = {
            "text": Templates(self.folder, html=False),
            "html": Templates(self.folder, html=True),
            "html in json": Templates(self.folder, html=True, with_twins=False),  # JSON has the wording, and no theme
        }
        self._wordings: dict[str, Wording] = {}
        self._presenters: dict[tuple[str, str], Presenter] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Options, tuple(getattr(self, each.name) for each in fields(self))

    def check(self, report: Report, languages: Iterable[str] = ()) -> None:
        """Raises what is wrong with the languages or the templates now, rather than at the first record."""
        if self.folder:
            check_overrides(self.folder, self._templates["html"], report)
        for lang in (self.lang, *languages):
            self.wording(lang)
        if self.labels:
            check_labels(self.labels, self.languages, self.folder, report)

    @property
    def languages(self) -> list[str]:
        """The available languages, the configured one first."""
        own = self.lang.replace("-", "_")
        return [self.lang, *(lang for lang in available_languages(self.folder) if lang.replace("-", "_") != own)]

    def wording(self, lang: str) -> Wording:
        if lang not in self._wordings:  # two threads may both build it, to the same effect
            self._wordings[lang] = Wording(lang, self.folder, self.labels)
        return self._wordings[lang]

    def presenter(self, to: Output | Literal["html in json"], lang: str | None = None) -> Presenter:
        lang = lang or self.lang
        if (to, lang) not in self._presenters:
            if to not in self._templates:
                raise ValueError(f"unknown output {to!r}; known are text and html")
            templates, wording = self._templates[to], self.wording(lang)
            self._presenters[to, lang] = Presenter(templates, wording, self.arrow.strip(), self._url_of, self.home)
        return self._presenters[to, lang]


def _codes(given: Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)
