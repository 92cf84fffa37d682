"""Keeps the lists of titles and the search current."""

from collections import Counter

from msgspec import msgpack

from ...database import Query
from ...description.model import Serial
from ...description.searchable import facets_of
from .. import filing, packed_titles
from ..digests import digest_of
from ..lists import ALL
from ..search import indexing


class Lister:
    def __init__(self, query: Query) -> None:
        self._query, self._counts = query, Counter[str]()

    def add(self, title: int, serial: Serial, page: str) -> None:
        entry, key = packed_titles.list_entry(serial, page), filing.sort_key(serial.marked_title)
        initial, order = filing.initial(key), "\t".join((key, filing.sort_key(entry.creator), entry.years, page))
        self._query(
            "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)",
            *(title, initial, order, digest_of(entry), entry.title, msgpack.encode(entry)),
        )
        facets = [f"{facet}:{value}" for facet, values in facets_of(serial).items() for value in values]
        indexing.add(self._query, title, serial, facets)
        self._counts.update([ALL, f"initial:{initial}", *facets])

    def remove(self, title: int) -> None:
        for initial, facets in self._query(
            "SELECT initial, own FROM entries JOIN facets USING (id) WHERE id = ?", title
        ):
            self._counts.subtract([ALL, f"initial:{initial}", *filter(None, facets.split(" "))])
        self._query("DELETE FROM entries WHERE id = ?", title)
        indexing.remove(self._query, title)

    def finish(self) -> None:
        for change in self._counts.items():
            self._query(
                "INSERT INTO counts VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET count = count + ?2", *change
            )
