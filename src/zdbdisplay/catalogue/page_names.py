"""The name of a title's page, which stays the same from release to release."""

import hashlib

from ..database import Query
from ..description.model import Target
from ..zdb.identifiers import IDN, ZDB_ID


def page_name(title: Target) -> str:
    """The title's IDN or ZDB-ID if of a known shape, else a hash: safe as a file name, and without underscores."""
    if title.idn and IDN.fullmatch(title.idn):
        return title.idn
    if not title.idn and title.zdb_id and ZDB_ID.fullmatch(title.zdb_id.upper()):
        return f"zdb-{title.zdb_id.upper()}"
    known_by = title.idn or title.zdb_id or title.local_id or (title.title, title.creator, title.years)
    return "t-" + hashlib.sha256(ascii(known_by).encode()).hexdigest()[:16]


def name_by_key(key: str) -> str:
    if key.startswith("zdb:"):
        return page_name(Target(zdb_id=key[4:]))
    return page_name(Target(idn=key) if IDN.fullmatch(key) else Target(local_id=key))


def give_page(query: Query, number: int, title: Target) -> str:
    """Stores and returns a unique page name. Titles without a number may share a name; later ones get `_2` etc."""
    ((idn, page),) = query("SELECT idn, page FROM titles WHERE id = ?", number)
    name = page_name(title._replace(idn=idn))
    if not page or page.partition("_")[0] != name:
        ((count,),) = query(
            "SELECT count(*) FROM titles WHERE page = ?1 OR page BETWEEN ?1 || '_' AND ?1 || '_~'", name
        )
        page = f"{name}_{count + 1}" if count else name
        while query("SELECT 1 FROM titles WHERE page = ?", page):
            page += "0"
        query("UPDATE titles SET page = ? WHERE id = ?", page, number)
    return str(page)
