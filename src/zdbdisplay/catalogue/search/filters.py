"""What a search is narrowed to."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...problems import Message
from ...zdb.codes import country_code
from ..stored_records import without_surrogates

_YEARS = re.compile(r"([0-9]{1,4})(?:-([0-9]{1,4}))?")
_LONGEST_PERIOD = 100
_SPELLINGS = {"language": str.lower, "country": country_code, "form": str.lower, "status": str.lower}


class Filters(NamedTuple):
    values: dict[str, list[str]]  # by facet. A hit has one of the values of each.
    years: range | None


def filters_of(year: int | str | None, **facets: str | Iterable[str]) -> Filters:
    """Normalises the filters. Raises ValueError unless the year is empty, a number, or a period such as `1970-1979`."""
    found = _YEARS.fullmatch(str(year).strip()) if year not in (None, "") else None
    years = range(int(found[1]), int(found[2] or found[1]) + 1) if found else None
    if year not in (None, "") and not (years and len(years) <= _LONGEST_PERIOD):
        raise ValueError(Message("a year is a number, or a period of up to 100 years such as 1970-1979"))
    values = {}
    for name, given in facets.items():
        own = [without_surrogates(each).strip() for each in ([given] if isinstance(given, str) else given)]
        if any(own):
            values[name] = list(dict.fromkeys(map(_SPELLINGS.get(name, str), filter(None, own))))
    return Filters(values, years)
