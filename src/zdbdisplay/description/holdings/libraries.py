"""A library, as the ISIL directory or one of its copies describes it."""

from collections.abc import Container, Iterable, Iterator, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import compress

from msgspec import Struct
from msgspec.structs import replace

from ...coverage.model import NO_COVERAGE
from ...problems import Message
from ...zdb.field import Field
from ...zdb.identifiers import ISIL
from ...zdb.text import unmarked
from ..cleaning import clean
from ..model import Holding

_MOST_COMPARED = 20  # copies of one library


class Library(Struct, frozen=True, omit_defaults=True):
    name: str = ""
    isil: str = ""
    sigel: str = ""
    place: str = ""
    region: str = ""
    url: str = ""  # of its catalogue

    @property
    def code(self) -> str:
        return self.isil or self.sigel


@lru_cache(5000)  # the same libraries come with title after title
def comparable(code: str) -> str:
    """An ISIL or Sigel in a form in which the two match: `B 479` and DE-B479, or `6/017` and DE-6-017."""
    code = code.casefold().removeprefix("de-").replace(" ", "").replace("/", "-")
    return code.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def library_key(holding: Holding) -> str:
    """The key that groups copies by library. A local code or a name gets a `~`, so as not to pass for a Sigel."""
    if ISIL.fullmatch(holding.isil):
        return comparable(holding.isil)
    if holding.sigel:
        return comparable(holding.sigel)
    return f"~{comparable(holding.isil or holding.library)}" if holding.isil or holding.library else ""


def _says_nothing(holding: Holding, known_urls: Container[str]) -> bool:
    """Whether the copy has only its library's name, data for the staff, and addresses in `known_urls`."""
    if holding.run or holding.shelfmarks or any(each.url not in known_urls for each in holding.addresses):
        return False
    said = (holding.locations, holding.gaps, holding.comments, holding.material, holding.details)
    return not any(said) and holding.coverage == NO_COVERAGE


def with_a_line(holdings: Sequence[Holding], known_urls: Container[str] = ()) -> list[bool]:
    """For each copy, whether it is shown. One that says nothing is only if it alone names its library."""
    shown = [not _says_nothing(each, known_urls) for each in holdings]
    if not all(shown):
        named = {"", *map(library_key, compress(holdings, shown))}
        for position, holding in enumerate(holdings):
            shown[position] |= library_key(holding) not in named
            named.add(library_key(holding))
    return shown


def without_repeats(holdings: Sequence[Holding], known_urls: Container[str] = ()) -> list[Holding]:
    """The copies to show as text: those with a line, unless they have no run and say less than another of theirs."""
    shown = list(compress(holdings, with_a_line(holdings, known_urls)))
    if all(each.run for each in shown):
        return shown
    by_library: dict[str, list[Holding]] = {}
    for each in shown:
        by_library.setdefault(library_key(each), []).append(each)
    return [each for each in shown if each.run or not _says_less(each, by_library[library_key(each)])]


def _says_less(holding: Holding, of_its_library: list[Holding]) -> bool:
    if len(of_its_library) == 1 or not library_key(holding):
        return False
    facts = _facts(holding)
    return any(facts < _facts(other) for other in of_its_library[:_MOST_COMPARED])


def _facts(copy: Holding) -> set[object]:
    comments = [each.removesuffix(" unter:") for each in copy.comments]  # `Zugang unter:` leads to the address
    places = (*copy.shelfmarks, *copy.locations, *copy.addresses)
    extent = (copy.run, *copy.gap_notes, *copy.coverage.walls)
    return {copy.library, *places, *extent, copy.loan, *copy.material, *copy.details, *comments} - {""}


def held_by(holdings: Iterable[Holding], libraries: Iterable[str]) -> list[Holding]:
    wanted = set(map(comparable, libraries)) - {""}
    return [each for each in holdings if comparable(each.isil) in wanted or comparable(each.sigel) in wanted]


def unmatched(codes: Iterable[str], libraries: Iterable[Library]) -> Iterator[Message]:
    """A warning for each home library that is not among these, unless there are none at all."""
    known = {comparable(code): code for each in libraries for code in (each.sigel, each.isil) if code}
    for code in codes:
        if comparable(code) not in known:
            for nearest in get_close_matches(comparable(code), known, 1, 0):
                yield Message("the home library {0!r} has no copy here; the nearest is {1!r}", code, known[nearest])


def from_directory(fields: Sequence[Field]) -> tuple[Library, list[str]]:
    """Reads a record of the ISIL directory. Returns the library and its look-up keys, best first."""
    clean(fields)

    def first(tag: str, code: str, where: tuple[str, str] | None = None) -> str:
        own = (each for each in fields if each.tag == tag and (not where or each.first(where[0]) == where[1]))
        shown = (each for each in own if tag != "032P" or each.first("p") != "n")
        return " ".join(next(filter(None, (each.first(code) for each in shown)), "").split())

    library = Library(
        name=unmarked(first("029A", "a") or first("029@", "a", ("4", "c"))),
        isil=first("008H", "e"),
        sigel=first("008H", "d"),
        place=first("032P", "b", ("2", "S")),
        region=first("035I", "a"),
        url=first("009Q", "u", ("z", "B")),
    )
    codes = [library.isil, library.sigel, *(code for each in fields if each.tag == "008H" for code in each.all("h"))]
    return library, [*dict.fromkeys(map(comparable, filter(None, codes))), f"~idn{first('003@', '0').lower()}"]


def named(holding: Holding, library: Library, *, is_from_directory: bool) -> Holding:
    """The copy with its library's details filled in. A name from the directory replaces the copy's own."""
    return replace(
        holding,
        library=(library.name if is_from_directory else holding.library) or holding.library or library.name,
        isil=holding.isil or library.isil,
        sigel=holding.sigel or library.sigel,
        place=library.place,
        region=holding.region or library.region,
        library_url=library.url,
    )
