"""Gives each title its address and its place in the A-Z list, and so knows every file before one is written."""

import hashlib
from collections.abc import Iterator
from string import ascii_lowercase
from typing import NamedTuple

from ..catalogue import filing
from ..zdb.identifiers import IDN, ZDB_ID

TITLES_PER_PAGE = 200
INITIALS = (filing.DIGITS, *ascii_lowercase, filing.OTHER)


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


def list_pages(sections: dict[str, range]) -> Iterator[ListPage]:
    for initial, positions in sections.items():
        starts = positions[::TITLES_PER_PAGE]
        for number, first in enumerate(starts, 1):
            yield ListPage(initial, number, len(starts), first, min(first + TITLES_PER_PAGE - 1, positions[-1]))
