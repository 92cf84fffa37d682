"""The page of a live search: its hits, and links that set and lift its filters."""

from urllib.parse import urlencode

from ..catalogue.catalogue import Catalogue
from ..catalogue.search.filters import filters_of
from ..description.library import comparable
from ..description.searchable import FACETS
from ..display import facets
from ..display.presenter import Presenter
from . import plan, views
from .settings import Settings

HITS_PER_PAGE = 20
_MOST_VALUES = 60

Asked = dict[str, list[str]]  # `q` and the filters, as in the address


def search_url(asked: Asked, page: int = 1) -> str:
    return "search.html?" + urlencode({**asked, **({"page": [page]} if page > 1 else {})}, doseq=True)


def results(catalogue: Catalogue, settings: Settings, asked: Asked, page: int, presenter: Presenter) -> views.Variables:
    """Raises ValueError for a year that is none."""
    typed, year = (" ".join(asked.get(name, ())) for name in ("q", "year"))
    others = {name: asked.get(name, []) for name in FACETS if name != "year"}
    found = catalogue.hits(typed, filters_of(year, **others), range((page - 1) * HITS_PER_PAGE, page * HITS_PER_PAGE))
    libraries = {code: count for code, count in found.counts["library"].items() if settings.shows_library(code)}
    counts = found.counts | {"library": libraries}
    return {
        "query": typed,
        "year": year,
        "kept": [(name, value) for name, values in others.items() for value in values],
        "total": found.total if asked else None,
        "titles": [views.listed(entry, "", presenter) for entry in catalogue.lists.entries(found.numbers)],
        "suggestion": found.suggestion
        and views.Choice(found.suggestion, search_url(asked | {"q": [found.suggestion]})),
        "filters": [
            group for name in FACETS if (group := _group(name, counts[name], asked, catalogue, presenter)).choices
        ],
        **views.paging(page, max(-(-found.total // HITS_PER_PAGE), 1), lambda number: search_url(asked, number)),
    }


def _group(facet: str, counts: dict[str, int], asked: Asked, catalogue: Catalogue, presenter: Presenter) -> views.Group:
    """A value that is set is all that its facet shows, and its link lifts it."""
    chosen = asked.get(facet, [])
    values = chosen or list(counts)[:: -1 if facet == "year" else 1][:_MOST_VALUES]
    known = catalogue.libraries(list(map(comparable, values))) if facet == "library" else {}
    choices = [
        views.Choice(
            views.way_name(plan.Way(facet, value, known.get(comparable(value))), presenter),
            search_url(asked | {facet: [each for each in chosen if each != value] if chosen else [value]}),
            current=bool(chosen),
            titles=0 if chosen else counts[value],
        )
        for value in values
    ]
    return views.Group(facet, presenter.wording[facets.FACET_NAMES[facet]], choices)
