"""The link to a library's order form or link resolver: its address, with an OpenURL 1.0 of what the reader wants."""

import re
from typing import NamedTuple
from urllib.parse import quote, urlencode, urlsplit

from ..description.model import Serial
from ..facts.imprint import distinct_title
from ..zdb.identifiers import ISSN, as_zdb_id

# Signs that a name has an author or the article's title in it: `Doe J. Enzymes. Biochemistry`. search.js has the same.
_MORE_THAN_A_NAME = re.compile(
    r"""[,;:?!"“„]|^[\w-]+ [A-Z]{1,3}\. |(?:\w{9}|\w{5}[aeiosy]|\w{3}(?:ion|ng|en))\. \w\w"""
)


class Wanted(NamedTuple):
    name: str = ""
    issn: str = ""
    zdb_id: str = ""
    year: int | None = None
    volume: int | None = None
    is_book: bool = False
    article_id: str = ""  # such as `DOI 10.1000/182`
    isbn: str = ""
    citation: str = ""  # as the reader typed it


def wanted_title(serial: Serial, year: int | None, volume: int | None) -> Wanted:
    return Wanted(distinct_title(serial), serial.target.issn, serial.zdb_id or "", year, volume)


def wanted_by_search(typed: str, name: str, year: int | None, volume: int | None) -> Wanted:
    """What a search asked for. `name` is the journal's as it was read: it may be a number, or too unsure to send."""
    if ISSN.fullmatch(name.upper()):
        return Wanted(issn=name.upper(), year=year, volume=volume)
    if zdb_id := as_zdb_id(name):
        return Wanted(zdb_id=zdb_id, year=year, volume=volume)
    sure_name = "" if _MORE_THAN_A_NAME.search(name) else name
    return Wanted(sure_name, year=year, volume=volume, citation="" if typed == sure_name else typed)


def order_link(order_url: str, wanted: Wanted) -> str:
    """zdbdisplay.js and search.js set `rft.date` and `rft.volume` as the reader types."""
    genre, (scheme, _, article) = "book" if wanted.is_book else "journal", wanted.article_id.partition(" ")
    pairs = {
        "url_ver": "Z39.88-2004",
        "ctx_ver": "Z39.88-2004",
        "rfr_id": "info:sid/zdbdisplay",
        "rft_val_fmt": f"info:ofi/fmt:kev:mtx:{genre}",
        "rft.genre": "article" if article and not wanted.is_book else genre,
        "rft.btitle" if wanted.is_book else "rft.jtitle": wanted.name,
        "rft.issn": wanted.issn,
        "rft.isbn": wanted.isbn,
        "rft_id": article and f"info:{scheme.lower()}/{article}",
        "pid": wanted.zdb_id and f"zdbid={wanted.zdb_id}",  # OpenURL 0.1's key, in which clients of the EZB send it
        "rft.date": wanted.year,
        "rft.volume": None if wanted.is_book else wanted.volume,  # the format for books has no such key
        "rft_dat": wanted.citation,
    }
    query = urlencode({key: value for key, value in pairs.items() if value not in ("", None)}, quote_via=quote)
    address = urlsplit(order_url)
    return address._replace(query="&".join(filter(None, (address.query.rstrip("&"), query)))).geturl()
