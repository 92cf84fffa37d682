"""The lists of titles, in filing order, and how many titles have each value of a facet."""

from collections import Counter
from collections.abc import Iterable, Iterator

from msgspec import msgpack

from ..description.model import Serial
from ..description.searchable import facets_of
from . import filing, forms
from .database import Query
from .records import as_json
from .search import indexing
from .versions import digest_of

ALL = "titles"


class Lister:
    """Keeps the lists and the search current."""

    def __init__(self, query: Query) -> None:
        self._query, self._counts = query, Counter[str]()

    def add(self, title: int, serial: Serial, page: str) -> None:
        entry, key = forms.list_entry(serial, page), filing.sort_key(serial.marked_title)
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


class Lists:
    def __init__(self, query: Query) -> None:
        self._query = query

    def count(self) -> int:
        return next((int(count) for (count,) in self._query("SELECT count FROM counts WHERE name = ?", ALL)), 0)

    def counts(self, facet: str) -> dict[str, int]:
        """How many titles have each value, such as each `initial`. The commonest come first."""
        sql = "SELECT name, count FROM counts WHERE name BETWEEN ?1 || ':' AND ?1 || ';' AND count ORDER BY 2 DESC, 1"
        return {name.partition(":")[2]: count for name, count in self._query(sql, facet)}

    def under(self, facet: str, value: str, start: int = 0, limit: int = -1) -> list[tuple[int, int]]:
        """The number of each title, and a digest of its entry."""
        condition = "initial = ?" if facet == "initial" else "id IN (SELECT rowid FROM words WHERE facets MATCH ?)"
        sql = f"SELECT id, digest FROM entries WHERE {condition} ORDER BY initial, sort_key LIMIT ? OFFSET ?"
        return self._query(sql, value if facet == "initial" else indexing.token(f"{facet}:{value}"), limit, start)

    def having(self, facet: str, values: Iterable[str]) -> list[int]:
        tokens = " OR ".join(indexing.token(f"{facet}:{value}") for value in values)
        return (
            [title for (title,) in self._query("SELECT rowid FROM words WHERE facets MATCH ?", tokens)]
            if tokens
            else []
        )

    def entries(self, titles: list[int]) -> Iterator[forms.ListEntry]:
        rows = self._query("SELECT data FROM json_each(?) CROSS JOIN entries ON entries.id = value", as_json(titles))
        return (forms.ENTRY.decode(data) for (data,) in rows)
