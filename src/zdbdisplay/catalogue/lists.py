"""The lists of titles, in filing order, and how many titles have each value of a facet."""

from collections.abc import Iterator

from ..database import Query
from . import packed_titles
from .search.index.bitmaps import ALL, TitleSets
from .stored_records import as_json


class Lists:
    def __init__(self, query: Query, sets: TitleSets) -> None:
        self._query, self._sets = query, sets

    def count(self) -> int:
        return sum(self.counts(ALL).values())

    def counts(self, facet: str) -> dict[str, int]:
        """How many titles have each value, such as each `initial`. The commonest come first."""
        return dict(self._query("SELECT value, count FROM sets WHERE kind = ? ORDER BY 2 DESC, 1", facet))

    def under(self, facet: str, value: str, start: int = 0, limit: int = -1) -> list[tuple[int, int]]:
        """The titles with this value of the facet, in filing order: the number of each, and a digest of its entry."""
        condition = "initial = ?"
        if facet != "initial":
            condition, value = "id IN (SELECT value FROM json_each(?))", as_json(self._sets.having(facet, [value]))
        sql = f"SELECT id, digest FROM entries WHERE {condition} ORDER BY initial, sort_key LIMIT ? OFFSET ?"
        return self._query(sql, value, limit, start)

    def entries(self, titles: list[int]) -> Iterator[packed_titles.ListEntry]:
        rows = self._query("SELECT data FROM json_each(?) CROSS JOIN entries ON entries.id = value", as_json(titles))
        return (packed_titles.ENTRY.decode(data) for (data,) in rows)
