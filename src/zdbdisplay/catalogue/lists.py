"""The lists of titles, in filing order, and how many titles have each value of a facet."""

from collections.abc import Iterable, Iterator

from ..database import Query
from . import packed_titles
from .records import as_json
from .search import indexing

ALL = "titles"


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

    def entries(self, titles: list[int]) -> Iterator[packed_titles.ListEntry]:
        rows = self._query("SELECT data FROM json_each(?) CROSS JOIN entries ON entries.id = value", as_json(titles))
        return (packed_titles.ENTRY.decode(data) for (data,) in rows)
