"""The table `sets`: for each value of a facet, and the like, the numbers of its titles as a compressed bitmap."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from pyroaring import BitMap

from ....database import Query
from ....problems import Problem, StorageError
from ... import schema

# The kinds of set besides the facets.
ALL, INITIAL = "all", "initial"
FROM, UNTIL = "from", "until"  # by the first and the last year in which a title may have appeared
LENGTH, COPIES = "length", "copies"  # by the number of words in its name, and of its copies


def union(sets: Iterable[BitMap]) -> BitMap:
    return BitMap.union(BitMap(), *sets)


def _unpacked(data: bytes) -> BitMap:
    try:
        return BitMap.deserialize(data)
    except (ValueError, IndexError, TypeError) as error:
        raise StorageError(Problem("the catalogue's table `sets` is damaged")) from error


class TitleSets:
    """Reads the table `sets`. The bitmaps from `of` are cached until the next load, so callers must not change them."""

    def __init__(self, query: Query) -> None:
        self._query = query
        self._kept: dict[str, tuple[str, dict[str, BitMap]]] = {}

    def of(self, kind: str) -> dict[str, BitMap]:
        stamp, kept = schema.setting(self._query, "stamp"), self._kept.get(kind)
        if not kept or kept[0] != stamp:
            rows = self._query("SELECT value, titles FROM sets WHERE kind = ?", kind)
            kept = self._kept[kind] = stamp, {value: _unpacked(data) for value, data in rows}
        return kept[1]

    def having(self, kind: str, values: Iterable[str]) -> BitMap:
        sql = "SELECT titles FROM sets WHERE kind = ? AND value = ?"
        return union(_unpacked(data) for value in values for (data,) in self._query(sql, kind, value))

    def by_number(self, kind: str) -> list[tuple[int, BitMap]]:
        """Each value with its titles, lowest first, for a kind whose values are numbers."""
        return sorted((int(value), titles) for value, titles in self.of(kind).items())

    def counts(self, kind: str, titles: BitMap) -> dict[str, int]:
        counts = {value: titles.intersection_cardinality(own) for value, own in self.of(kind).items()}
        return {value: count for value, count in counts.items() if count}

    def appeared(self, first: int, last: int) -> BitMap:
        """The titles that may have appeared in one of these years."""
        begun = union(titles for year, titles in self.by_number(FROM) if year <= last)
        return begun - union(titles for year, titles in self.by_number(UNTIL) if year < first)


class SetChanges:
    """Applies the changes of one load to the table `sets`."""

    def __init__(self, query: Query) -> None:
        self._query, self._stored = query, TitleSets(query)
        self._added = defaultdict[tuple[str, str], BitMap](BitMap)

    def remove(self, titles: BitMap) -> Iterator[tuple[str, str, BitMap]]:
        """Removes the titles from all sets. Yields each changed set's kind and value, and the titles that it lost."""
        for kind, value in self._query("SELECT kind, value FROM sets"):
            before = self._stored.having(kind, [value])
            if own := before & titles:
                self._store(kind, value, before - own)
                yield kind, value, own

    def add(self, title: int, memberships: Iterable[tuple[str, str]]) -> None:
        for each in memberships:
            self._added[each].add(title)

    def finish(self) -> None:
        for (kind, value), titles in self._added.items():
            self._store(kind, value, self._stored.having(kind, [value]) | titles)

    def _store(self, kind: str, value: str, titles: BitMap) -> None:
        self._query("DELETE FROM sets WHERE kind = ? AND value = ?", kind, value)
        if titles:
            titles.run_optimize()
            self._query("INSERT INTO sets VALUES (?, ?, ?, ?)", kind, value, len(titles), titles.serialize())
