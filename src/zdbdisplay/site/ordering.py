"""The link to a library's order form or link resolver: its address, with an OpenURL 1.0 of what the reader wants."""

from typing import NamedTuple
from urllib.parse import quote, urlencode, urlsplit

from ..description.model import Serial
from ..facts.imprint import distinct_title
from ..zdb.identifiers import ISSN, as_zdb_id


class Wanted(NamedTuple):
    name: str = ""
    issn: str = ""
    zdb_id: str = ""
    year: int | None = None
    volume: int | None = None
    is_book: bool = False
    article_id: str = ""  # such as `DOI 10.1000/182`
    isbn: str = ""


def wanted_title(serial: Serial, year: int | None, volume: int | None) -> Wanted:
    return Wanted(distinct_title(serial), serial.target.issn, serial.zdb_id or "", year, volume)


def wanted_by_search(name: str, year: int | None, volume: int | None) -> Wanted:
    """What a reader has typed in the place of a name may be a number."""
    if ISSN.fullmatch(name.upper()):
        return Wanted(issn=name.upper(), year=year, volume=volume)
    if zdb_id := as_zdb_id(name):
        return Wanted(zdb_id=zdb_id, year=year, volume=volume)
    return Wanted(name, year=year, volume=volume)


def order_link(order_url: str, wanted: Wanted) -> str:
    """zdbdisplay.js and search.js set `rft.date` and `rft.volume` as the reader types."""
    genre, (scheme, _, article) = "book" if wanted.is_book else "journal", wanted.article_id.partition(" ")
    pairs = {
        "url_ver": "Z39.88-2004",
        "ctx_ver": "Z39.88-2004",
        "rft_val_fmt": f"info:ofi/fmt:kev:mtx:{genre}",
        "rft.genre": "article" if article and not wanted.is_book else genre,
        "rft.btitle" if wanted.is_book else "rft.jtitle": wanted.name,
        "rft.issn": wanted.issn,
        "rft.isbn": wanted.isbn,
        "rft_id": article and f"info:{scheme.lower()}/{article}",
        "pid": wanted.zdb_id and f"zdbid={wanted.zdb_id}",  # as the EZB's resolver takes it
        "rft.date": wanted.year,
        "rft.volume": wanted.volume,
    }
    query = urlencode({key: value for key, value in pairs.items() if value not in ("", None)}, quote_via=quote)
    address = urlsplit(order_url)
    return address._replace(query="&".join(filter(None, (address.query.rstrip("&"), query)))).geturl()
