"""The page of a live search: its hits, and links that set and lift its filters."""

import math
from collections.abc import Iterable
from datetime import date
from urllib.parse import urlencode

from ..catalogue.catalogue import Catalogue
from ..catalogue.search.completions import completed_titles
from ..catalogue.search.filters import filters_of
from ..coverage.answers.questions import Question
from ..description.holdings.libraries import comparable, held_by
from ..description.model import Serial
from ..display import facets
from ..display.holdings.libraries import AnsweredCopy, by_library, rank, years_of_library
from ..display.holdings.summary import summary
from ..display.language.labels import FACET_NAMES
from ..display.presenter import Presenter
from ..facts.lifespan import answered
from ..facts.searchable import FACETS
from . import plan, views
from .ordering import Wanted, order_link, wanted_by_search
from .settings import Settings

HITS_PER_PAGE = 20
_MOST_VALUES = 60
_COMPLETIONS = 8

Asked = dict[str, list[str]]  # `q` and the filters, as in the address


def search_url(asked: Asked, page: int = 1) -> str:
    return "search.html?" + urlencode({**asked, **({"page": [page]} if page > 1 else {})}, doseq=True)


def question_query(year: int | None, volume: int | None, settings: Settings) -> str:
    """For a title's page, which answers for the year if there is one. Then only its order link needs the volume."""
    numbers = {"year": year, "volume": volume if year is None or settings.order_url else None}
    query = urlencode({name: number for name, number in numbers.items() if number is not None})
    return query and f"?{query}"


def completions(catalogue: Catalogue, typed: str, presenter: Presenter) -> list[dict[str, str]]:
    entries = catalogue.lists.entries(completed_titles(catalogue.index, typed, _COMPLETIONS))
    return [
        {
            "title": each.title,
            "url": each.url,
            "facts": " · ".join(filter(None, (each.creator or each.place, each.years, each.form))),
        }
        for each in (views.listed(entry, "", presenter) for entry in entries)
    ]


def results(
    catalogue: Catalogue, settings: Settings, asked: Asked, page: int, cited: Wanted | None, presenter: Presenter
) -> views.Variables:
    """Raises ValueError for filters that cannot be used."""
    typed, year = (" ".join(asked.get(name, ())) for name in ("q", "year"))
    others = {name: asked.get(name, []) for name in FACETS if name != "year"}
    filters, on_page = filters_of(year, **others), range((page - 1) * HITS_PER_PAGE, page * HITS_PER_PAGE)
    found = catalogue.hits(typed, filters, on_page, literal=asked.get("literal") == ["1"])
    reading, home = found.reading, settings.display.home_libraries
    one_year = filters.years[0] if filters.years and len(filters.years) == 1 else reading.year
    question = Question(one_year, reading.volume if one_year is None else None, date.today())
    entries = catalogue.lists.entries(found.numbers)
    name = reading.read_as.title if reading.read_as else typed
    wanted = (
        None if found.total else cited or (wanted_by_search(typed, name, one_year, reading.volume) if name else None)
    )
    libraries = {code: count for code, count in found.counts["library"].items() if settings.shows_library(code)}
    counts = found.counts | {"library": libraries}
    return {
        "query": typed,
        "year": year,
        "kept": [(name, value) for name, values in others.items() for value in values],
        "total": found.total if asked else None,
        "titles": [
            views.listed(entry, "", presenter)._replace(
                original=entry.original,
                url=plan.title_path(entry.page) + question_query(one_year, reading.volume, settings),
                held=_held(catalogue.serial(number), home, question, presenter) if home else (),
            )
            for entry, number in zip(entries, found.numbers, strict=True)
        ],
        "question": question if question.is_asked else None,
        "read_as": reading.read_as and facets.reading_text(*reading.read_as[:3], presenter),
        "is_absent": bool(reading.read_as and reading.read_as.is_absent),
        "article_id": cited.article_id if cited and not typed else "",
        "order_url": order_link(settings.order_url, wanted) if settings.order_url and wanted else None,
        "literal": views.Choice(typed, search_url(asked | {"literal": ["1"]})),
        "suggestion": reading.suggestion
        and views.Choice(reading.suggestion, search_url(asked | {"q": [reading.suggestion], "literal": []})),
        "filters": [
            facet for name in FACETS if (facet := _facet(name, counts[name], asked, catalogue, presenter)).choices
        ],
        **views.paging(page, max(math.ceil(found.total / HITS_PER_PAGE), 1), lambda number: search_url(asked, number)),
    }


def _held(
    serial: Serial | None, home: Iterable[str], question: Question, presenter: Presenter
) -> list[views.HomeHolding]:
    copies = [AnsweredCopy(*each) for each in answered(serial)] if serial else []
    held = []
    for group in by_library(copy for copy in copies if held_by([copy.holding], home)):
        first = group[0].holding
        answers = [copy.answer(question) for copy in group if not copy.holding.coverage.is_supplement]
        best = min(answers, key=rank, default="no") if question.is_asked else ""
        years = summary(years_of_library(group), presenter)
        held.append(views.HomeHolding(first.library or first.isil or first.sigel, best, years))
    return held or [views.HomeHolding("", "no", "")]


def _facet(facet: str, counts: dict[str, int], asked: Asked, catalogue: Catalogue, presenter: Presenter) -> views.Facet:
    """A value that is set is all that its facet shows, and its link lifts it."""
    chosen = asked.get(facet, [])
    values = chosen or list(reversed(counts) if facet == "year" else counts)[:_MOST_VALUES]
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
    return views.Facet(facet, presenter.wording[FACET_NAMES[facet]], choices)
