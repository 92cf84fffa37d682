"""What an OpenURL says, in version 0.1, 1.0 or both at once."""

import html
import re
from collections.abc import Iterable, Iterator
from urllib.parse import parse_qsl

from ..catalogue.search.citations.numbers import number_of
from ..catalogue.search.openurl_title import Cited
from ..catalogue.stored_records import without_surrogates
from ..zdb.text import printable

_ISSN = re.compile(r"(?i)(?<![0-9])([0-9]{4})[-– ]?([0-9]{3}[0-9X])(?![0-9])")  # 99900033
_ZDB_ID = re.compile(r"(?i)\bzdb-?id[=:] ?([0-9]{1,9})-?([0-9X])\b")  # zdbid=9900003-9
_YEAR = re.compile(r"(?<![0-9])((?:1[4-9]|20)[0-9]{2})(?:[0-9]{2}){0,2}(?![0-9])")  # also 20100211
_SICI = re.compile(r"(?i)([0-9]{4}-[0-9]{3}[0-9X])\(([^()]*)\)([0-9]*)")  # 9990-0033(19300101)9:1<62:EUF>2.0.TX;2-F
_DOI = re.compile(r"\b10\.[0-9.]+/\S+")  # info:doi/10.1000/182
_PMID = re.compile(r"(?i)\bpmid[:/]([0-9]+)")  # info:pmid/123
_BARE_AMPERSAND = re.compile(r"&amp;(?![\w.]+=)")  # title=Wind+&amp;+Wetter, but not title=Wind&amp;date=1950
_ENTITY = re.compile(r"&(?:amp;)*(#?\w+;)")  # &uuml;, and &amp;amp; where it was escaped twice
_ESCAPE = re.compile(r"[\\%]u([0-9a-fA-F]{4})")  # \u00fc
_MEDIUM = re.compile(r"(?i) ?[(\[](?:online|print|internet|(?:electronic|elektronische) res+ource)[)\]]")  # (Online)
_BOOKS = ("book", "bookitem", "dissertation")
_MOST_VALUES, _LONGEST = 4, 500


def read(query: bytes) -> Cited:
    given: dict[str, list[str]] = {}
    for key, value in _pairs(query.decode("latin-1")):
        if value := " ".join(printable(value).split())[:_LONGEST]:
            given.setdefault(key, []).append(value)

    def values(*keys: str) -> list[str]:
        return _first_few(value for key in keys for value in given.get(key, ()))

    identifiers = values("rft_id") + values("id")
    sici = _SICI.search(" ".join(values("sici") + identifiers))
    sici_issn, sici_date, sici_volume = sici.groups() if sici else ("", "", "")
    issns = [*values("issn", "eissn"), *(each for each in identifiers if "issn:" in each.lower()), sici_issn]
    private = values("pid", "rft_dat") + [f"zdbid={each}" for each in values("zdbid")]
    kinds = [each.lower().rpartition(":")[2] for each in values("genre", "rft_val_fmt")]
    isbns = values("isbn", "eisbn")
    seems_a_book = any(kind in _BOOKS for kind in kinds) or bool(isbns or values("btitle"))
    is_book = seems_a_book and "article" not in kinds
    # Beside `jtitle` or `btitle`, `title` may be the article's.
    names = (is_book and values("btitle")) or values("jtitle") or values("btitle")
    names = (names or [each for each in values("title") if each not in values("atitle")]) + values("stitle")
    year = _YEAR.search(" ".join([*values("date", "year", "chron"), sici_date]))
    return Cited(
        zdb_ids=_numbers(_ZDB_ID, private),
        issns=_numbers(_ISSN, issns),
        names=_first_few(map(_plain_name, names)),
        volume=_volume((values("volume") or [sici_volume])[0]),
        year=int(year[1]) if year else None,
        is_book=is_book,
        isbn=isbns[0] if isbns else "",
        article_id=_article_id(" ".join(identifiers + values("doi") + [f"pmid:{each}" for each in values("pmid")])),
    )


def _pairs(query: str, *, is_nested: bool = False) -> Iterator[tuple[str, str]]:
    """Each character of the query stands for a byte. `url_ctx_val` holds a whole query of its own."""
    for key, value in parse_qsl(_BARE_AMPERSAND.sub("%26", query), encoding="latin-1"):
        key = key.lower().removeprefix("amp;").removeprefix("rft.")
        if key == "url_ctx_val" and not is_nested:
            yield from _pairs(value, is_nested=True)
        else:
            yield key, _decoded(value.encode("latin-1"))


def _decoded(value: bytes) -> str:
    """Older sources send Latin-1, as Windows has it."""
    try:
        return value.decode()
    except UnicodeError:
        return value.decode("cp1252", "replace")


def _first_few(values: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, values)))[:_MOST_VALUES]


def _numbers(pattern: re.Pattern[str], texts: list[str]) -> list[str]:
    return _first_few("-".join(parts).upper() for parts in pattern.findall(" | ".join(texts)))


def _plain_name(name: str) -> str:
    name = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), name)
    name = _ENTITY.sub(lambda found: html.unescape(f"&{found[1]}"), name)
    return " ".join(printable(without_surrogates(_MEDIUM.sub("", name))).split())


def _volume(text: str) -> int | None:
    return number_of(found[0] if (found := re.search("[0-9]+", text)) else text.upper().rstrip("."))


def _article_id(identifiers: str) -> str:
    if doi := _DOI.search(identifiers):
        return f"DOI {doi[0]}"
    return f"PMID {pmid[1]}" if (pmid := _PMID.search(identifiers)) else ""
