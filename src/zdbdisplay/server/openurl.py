"""What an OpenURL says, in version 0.1, 1.0 or both at once."""

import re
from urllib.parse import parse_qsl

from ..catalogue.search.citations import number_of
from ..catalogue.search.cited_title import Cited

_ISSN = re.compile(r"(?<![0-9])([0-9]{4})[-– ]?([0-9]{3}[0-9X])(?![0-9])")
_YEAR = re.compile(r"(?<![0-9])((?:1[4-9]|20)[0-9]{2})(?:[0-9]{2}){0,2}(?![0-9])")  # also 20100211
_NO_SERIALS = ("book", "bookitem", "dissertation")
_MOST_VALUES, _LONGEST = 4, 500


def _pairs(query: bytes) -> list[tuple[str, str]]:
    """Older sources send Latin-1."""
    try:
        return parse_qsl(query.decode(), errors="strict")
    except UnicodeError:
        return parse_qsl(query.decode("latin-1"), encoding="latin-1")


def cited_in(query: bytes) -> tuple[Cited, bool]:
    """Also whether it may mean a serial by its name."""
    given: dict[str, list[str]] = {}
    for key, value in _pairs(query):
        if value := " ".join(value.split())[:_LONGEST]:
            given.setdefault(key.lower().removeprefix("amp;").removeprefix("rft."), []).append(value)

    def values(*keys: str) -> list[str]:
        return list(dict.fromkeys(value for key in keys for value in given.get(key, ())))[:_MOST_VALUES]

    numbers = values("issn", "eissn") + [each for each in values("rft_id", "id") if "issn:" in each.lower()]
    issns = ["-".join(parts) for each in numbers for parts in _ISSN.findall(each.upper())][:_MOST_VALUES]
    # Beside `jtitle`, `title` may be the article's.
    names = (values("jtitle") or [each for each in values("title") if each not in values("atitle")]) + values("stitle")
    years = [int(found[1]) for each in values("date", "year", "chron") if (found := _YEAR.search(each))]
    volumes = [_volume(each) for each in values("volume")]
    kinds = [each.lower().rpartition(":")[2] for each in values("genre", "rft_val_fmt")]
    cited = Cited(issns, names, volumes[0] if volumes else None, years[0] if years else None)
    return cited, not any(kind in _NO_SERIALS for kind in kinds)


def _volume(text: str) -> int | None:
    return number_of(found[0] if (found := re.search("[0-9]+", text)) else text.upper().rstrip("."))
