"""Which pages a site has, and for each a stamp of what it is made from."""

from collections.abc import Iterator
from string import ascii_lowercase

from msgspec import Struct

from ..catalogue import filing
from ..catalogue.store import Catalogue
from ..display.urls import catalogue_url
from .settings import Settings

TITLES_PER_PAGE = 200
INITIALS = (filing.DIGITS, *ascii_lowercase, filing.OTHER)


class TitlePage(Struct, tag=True):
    path: str
    number: int
    stamp: int


class Redirect(Struct, tag=True):
    path: str
    url: str


class ListPage(Struct, tag=True):
    path: str
    initial: str
    number: int
    of: int
    titles: list[tuple[int, int]]  # number, and digest of the entry
    initials: list[str]  # those that have titles


class FrontPage(Struct, tag=True):
    path: str
    count: int
    initials: list[str]
    titles: list[tuple[int, int]]  # all, if they fit on a page


Page = TitlePage | Redirect | ListPage | FrontPage


def title_path(name: str) -> str:
    return f"titles/{name}.html"


def list_path(initial: str, number: int = 1) -> str:
    return f"list/{initial}.html" if number == 1 else f"list/{initial}-{number}.html"


def made_from(page: Page) -> str:
    """Without the numbers of titles, which differ between two catalogues of the same content."""
    match page:
        case TitlePage():
            return str(page.stamp)
        case Redirect():
            return page.url
        case ListPage():
            return repr((page.of, [digest for _, digest in page.titles], page.initials))
        case FrontPage():
            return repr((page.count, [digest for _, digest in page.titles], page.initials))


def title_pages(catalogue: Catalogue) -> Iterator[TitlePage]:
    return (TitlePage(title_path(name), number, stamp) for number, name, stamp in catalogue.pages())


def former_pages(catalogue: Catalogue) -> Iterator[Redirect]:
    """The address of a title that is simply deleted has no `url`."""
    for name, target in catalogue.former_pages():
        yield Redirect(title_path(name), (target.url or catalogue_url(target) or "") if target else "")


def initials_of(catalogue: Catalogue) -> list[str]:
    counts = catalogue.lists.counts("initial")
    return [initial for initial in INITIALS if initial in counts]


def front_pages(catalogue: Catalogue, settings: Settings) -> list[FrontPage]:
    count, initials = len(catalogue), initials_of(catalogue)
    titles = (
        [each for initial in initials for each in catalogue.lists.under(initial)] if count <= TITLES_PER_PAGE else []
    )
    return [FrontPage(path, count, initials, titles) for path in ("index.html", *["search.html"] * settings.search)]


def list_pages(catalogue: Catalogue) -> Iterator[ListPage]:
    initials = initials_of(catalogue)
    for initial in initials:
        titles = catalogue.lists.under(initial)
        starts = range(0, len(titles), TITLES_PER_PAGE)
        for number, start in enumerate(starts, 1):
            own = titles[start : start + TITLES_PER_PAGE]
            yield ListPage(list_path(initial, number), initial, number, len(starts), own, initials)
