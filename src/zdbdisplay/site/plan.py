"""Gives each title its address and its place in the A-Z list, and so knows every file before one is written."""

import hashlib
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

from .. import catalogue, filing
from ..identifiers import IDN, ZDB_ID

TITLES_PER_PAGE = 200
INITIALS = (filing.DIGITS, *ascii_lowercase, filing.OTHER)

# A name has no underscore, so a repeated one can take `_2`.
_PLAN = """
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE names (id INTEGER PRIMARY KEY, name, repeat);
INSERT INTO names SELECT id, name, row_number() OVER (PARTITION BY name ORDER BY id)
    FROM (SELECT id, page_name(idn, zdb_id, local_id, title, creator, years) AS name FROM titles) ORDER BY id;
UPDATE titles SET url = (
    SELECT name || CASE repeat WHEN 1 THEN '' ELSE '_' || repeat END || '.html' FROM names WHERE names.id = titles.id
);
CREATE TABLE listing (position INTEGER PRIMARY KEY, id, initial);
INSERT INTO listing (id, initial) SELECT id, initial FROM filing JOIN titles USING (id)
    ORDER BY initial = 'other', initial, key, sort_key(creator), years, url;
"""


class ListPage(NamedTuple):
    initial: str
    number: int
    of: int
    first: int  # positions in the table `listing`
    last: int

    @property
    def path(self) -> str:
        return list_path(self.initial, self.number)


def list_path(initial: str, number: int = 1) -> str:
    return f"list/{initial}.html" if number == 1 else f"list/{initial}-{number}.html"


def page_name(idn: str | None, zdb_id: str | None, local_id: str | None, *description: str) -> str:
    """Stable from run to run. Only identifiers of a known shape go into a file name as they are."""
    if idn and IDN.fullmatch(idn):
        return idn
    if not idn and zdb_id and ZDB_ID.fullmatch(zdb_id.upper()):
        return f"zdb-{zdb_id.upper()}"
    return "t-" + hashlib.sha256(ascii(idn or zdb_id or local_id or description).encode()).hexdigest()[:16]


def make(work: Path) -> None:
    with closing(sqlite3.connect(catalogue.database(work))) as database:
        database.create_function("page_name", -1, page_name, deterministic=True)
        database.create_function("sort_key", 1, lambda name: name and filing.sort_key(name), deterministic=True)
        database.executescript(_PLAN)


def sections(titles: catalogue.Catalogue) -> dict[str, range]:
    """The positions of each initial that has titles."""
    rows = titles.query("SELECT initial, min(position), max(position) FROM listing GROUP BY initial ORDER BY 2")
    return {initial: range(first, last + 1) for initial, first, last in rows}


def list_pages(sections: dict[str, range]) -> Iterator[ListPage]:
    for initial, positions in sections.items():
        starts = positions[::TITLES_PER_PAGE]
        for number, first in enumerate(starts, 1):
            yield ListPage(initial, number, len(starts), first, min(first + TITLES_PER_PAGE - 1, positions[-1]))


def title_paths(titles: catalogue.Catalogue) -> Iterator[str]:
    last = -1
    while rows := titles.query("SELECT id, url FROM titles WHERE id > ? ORDER BY id LIMIT 1000", last):
        yield from (f"titles/{url}" for _, url in rows)
        last = rows[-1][0]
