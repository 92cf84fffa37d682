"""The years in which a title appeared."""

import re
from functools import lru_cache
from typing import NamedTuple

from ..zdb.field import Field

YEAR = re.compile(r"(?<![0-9])(?:1[4-9]|20)[0-9]{2}(?![0-9])")
NOT_BEFORE = 2026  # the present, for axes that must be the same on any day
_UNCERTAIN_YEAR = re.compile(r"(?<![0-9])(?:1[4-9]|20)[0-9?]{2}(?![0-9])")
_ONLY_A_CENTURY = re.compile(r"([0-9?]{2}\?\?)(?:-(?:\1|[12]?\?*))?")  # `19??`, `19??-`, `18??-1???`
_CEASED = ("Ersch. eingest.", "Erscheinen eingestellt")


class Span(NamedTuple):
    first: int
    last: int | None  # the last that is certain; None while the title runs
    earliest: int  # these two differ from the first two where a digit is unknown
    latest: int | None
    text: str


def years_of(field: Field, numbering: str, *, is_serial: bool) -> str:
    """From 1100: `1962-1976`, `1962-` while the title runs, or `1962-?` if only its numbering says that it ceased."""
    first, last = (year if year.strip("0") and year != "9999" else "" for year in (field.first("a"), field.first("b")))
    if not last and first:
        last = "?" if numbering.endswith(_CEASED) else "" if is_serial else first
    if last and (first or last != "?"):
        return f"{first}-{last}"
    return field.first("n") or (first and f"{first}-")


def says_nothing(years: str) -> bool:
    """Whether all that is known is the century in which the title began."""
    return "??" in years and bool(_ONLY_A_CENTURY.fullmatch(years))


def shown_years(field: Field, years: str) -> str:
    """The years to show: as printed (1100 $n), unless that is missing or calls a ceased title running."""
    printed, (first, _, last) = field.first("n"), years.partition("-")
    if printed and (years == printed or not printed.rstrip("] ").endswith("-")):
        return printed
    return first if first == last else years


@lru_cache(1000)  # a page asks for the same years several times
def span(years: str) -> Span | None:
    if not (found := _UNCERTAIN_YEAR.findall(years)):
        return None
    low, high = ([int(year.replace("?", digit)) for year in found] for digit in "09")
    start, end = found[low.index(min(low))], found[high.index(max(high))]
    first = min(high[low.index(min(low))], max(low))
    if years.rstrip("] ").endswith("-"):
        return Span(first, None, min(low), None, f"{start}–")
    if years.endswith("-?"):
        return Span(first, max(low), min(low), None, f"{start}–?")
    return Span(first, max(low), min(low), max(high), start if start == end else f"{start}–{end}")


def years_text(years: str) -> str:
    return known.text if (known := span(years)) else ""
