"""Which pages a site has, and for each a stamp of what it is made from."""

import hashlib
import math
import re
from collections.abc import Iterator
from string import ascii_lowercase

from msgspec import Struct

from ..catalogue import filing
from ..catalogue.catalogue import Catalogue
from ..description.holdings.libraries import Library
from ..display.urls import catalogue_url
from .settings import Settings

TITLES_PER_PAGE = 200
INITIALS = (filing.DIGITS, *ascii_lowercase, filing.OTHER)
_WAYS_IN = ("subject", "form", "library")
_LIBRARIES_SHOWN = 20


class Way(Struct):
    """A value of a facet, as a way into the catalogue."""

    facet: str
    value: str
    library: Library | None = None


class TitlePage(Struct, tag=True):
    path: str
    number: int
    stamp: int


class Redirect(Struct, tag=True):
    path: str
    url: str


class ListPage(Struct, tag=True):
    path: str
    way: Way
    number: int
    of: int
    titles: list[tuple[int, int]]  # number, and digest of the entry
    initials: list[str]  # those that have titles


class FrontPage(Struct, tag=True):
    path: str
    count: int
    initials: dict[str, int]
    titles: list[tuple[int, int]]  # all, if they fit on a page
    ways: list[tuple[Way, int]]  # each with its number of titles


Page = TitlePage | Redirect | ListPage | FrontPage


def title_path(name: str) -> str:
    return f"titles/{name}.html"


def list_path(way: Way, number: int = 1) -> str:
    name = (
        way.value
        if re.fullmatch(r"[a-z0-9.]+", way.value)
        else "_" + hashlib.sha256(way.value.encode()).hexdigest()[:12]
    )
    stem = name if way.facet == "initial" else f"{way.facet}_{name}"
    return f"list/{stem}.html" if number == 1 else f"list/{stem}-{number}.html"


def made_from(page: Page) -> str:
    """Without the numbers of titles, which differ between two catalogues of the same content."""
    match page:
        case TitlePage():
            return str(page.stamp)
        case Redirect():
            return page.url
        case ListPage():
            return repr((page.way, page.of, [digest for _, digest in page.titles], page.initials))
        case FrontPage():
            return repr((page.count, [digest for _, digest in page.titles], page.initials, page.ways))


def title_pages(catalogue: Catalogue) -> Iterator[TitlePage]:
    return (TitlePage(title_path(name), number, stamp) for number, name, stamp in catalogue.pages())


def former_pages(catalogue: Catalogue) -> Iterator[Redirect]:
    """The address of a title that is simply deleted has no `url`."""
    for name, target in catalogue.former_pages():
        yield Redirect(title_path(name), (target.url or catalogue_url(target) or "") if target else "")


def initials_of(catalogue: Catalogue) -> dict[str, int]:
    counts = catalogue.lists.counts("initial")
    return {initial: counts[initial] for initial in INITIALS if initial in counts}


def ways_in(catalogue: Catalogue, settings: Settings) -> list[tuple[Way, int]]:
    """All subject groups and forms, and the libraries with most titles."""
    subjects, forms, counts = map(catalogue.lists.counts, _WAYS_IN)
    keys = [key for key in counts if not key.startswith("~") and settings.shows_library(key)]
    libraries = catalogue.libraries(keys[:_LIBRARIES_SHOWN])
    return [
        *((Way("subject", value), count) for value, count in sorted(subjects.items())),
        *((Way("form", value), count) for value, count in forms.items()),
        *((Way("library", key, library), counts[key]) for key, library in libraries.items()),
    ]


def front_page(catalogue: Catalogue, settings: Settings, path: str) -> FrontPage:
    count, initials = len(catalogue), initials_of(catalogue)
    listed = initials if count <= TITLES_PER_PAGE else {}
    titles = [each for initial in listed for each in catalogue.lists.under("initial", initial)]
    return FrontPage(path, count, initials, titles, ways_in(catalogue, settings))


def front_pages(catalogue: Catalogue, settings: Settings) -> list[FrontPage]:
    paths = ["index.html", "search.html"] if settings.search else ["index.html"]
    return [front_page(catalogue, settings, path) for path in paths]


def list_pages(catalogue: Catalogue, settings: Settings) -> Iterator[ListPage]:
    initials = list(initials_of(catalogue))
    for way in [*(Way("initial", each) for each in initials), *(way for way, _ in ways_in(catalogue, settings))]:
        titles = catalogue.lists.under(way.facet, way.value)
        starts = range(0, len(titles), TITLES_PER_PAGE)
        for number, start in enumerate(starts, 1):
            on_page = titles[start : start + TITLES_PER_PAGE]
            yield ListPage(list_path(way, number), way, number, len(starts), on_page, initials)


def list_page(catalogue: Catalogue, initial: str, number: int) -> ListPage | None:
    """One page of the A-Z list, without planning the others."""
    initials, way = initials_of(catalogue), Way("initial", initial)
    last = math.ceil(initials.get(initial, 0) / TITLES_PER_PAGE)
    if not 1 <= number <= last:
        return None
    titles = catalogue.lists.under("initial", initial, (number - 1) * TITLES_PER_PAGE, TITLES_PER_PAGE)
    return ListPage(list_path(way, number), way, number, last, titles, list(initials))
