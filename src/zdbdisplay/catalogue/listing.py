"""The lists of titles, in filing order."""

from collections.abc import Iterator

from msgspec import msgpack

from ..description.library import library_key
from ..description.model import Serial
from . import filing, forms, records
from .database import Query
from .versions import digest_of

ALL = "titles"


def add(query: Query, title: int, serial: Serial, page: str) -> None:
    target, key = serial.target, filing.sort_key(serial.marked_title)
    libraries = sorted(set(map(library_key, serial.holdings)) - {""})
    entry = forms.ListEntry(
        serial.title, page, target.creator, target.years, target.issn, target.record_type, libraries
    )
    query("INSERT INTO held SELECT value, ? FROM json_each(?)", title, records.as_json(libraries))
    initial, order = filing.initial(key), "\t".join((key, filing.sort_key(target.creator), target.years, page))
    query("INSERT INTO entries VALUES (?, ?, ?, ?, ?)", title, initial, order, digest_of(entry), msgpack.encode(entry))
    _count(query, [ALL, f"initial:{initial}", *(f"library:{key}" for key in libraries)], 1)


def remove(query: Query, title: int) -> None:
    for initial, data in query("SELECT initial, data FROM entries WHERE id = ?", title):
        libraries = forms.ENTRY.decode(data).libraries
        _count(query, [ALL, f"initial:{initial}", *(f"library:{key}" for key in libraries)], -1)
        query(
            "DELETE FROM held WHERE title = ? AND key IN (SELECT value FROM json_each(?))",
            title,
            records.as_json(libraries),
        )
    query("DELETE FROM entries WHERE id = ?", title)


def _count(query: Query, names: list[str], step: int) -> None:
    for name in names:
        query("INSERT INTO counts VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET count = count + ?2", name, step)


class Lists:
    def __init__(self, query: Query) -> None:
        self._query = query

    def count(self) -> int:
        return next((int(count) for (count,) in self._query("SELECT count FROM counts WHERE name = ?", ALL)), 0)

    def counts(self, facet: str) -> dict[str, int]:
        """How many titles have each value, such as each `initial`."""
        rows = self._query("SELECT name, count FROM counts WHERE name BETWEEN ?1 || ':' AND ?1 || ';' AND count", facet)
        return {name.partition(":")[2]: count for name, count in rows}

    def under(self, initial: str, start: int = 0, limit: int = -1) -> list[tuple[int, int]]:
        """The number of each title, and a digest of its entry."""
        sql = "SELECT id, digest FROM entries WHERE initial = ? ORDER BY sort_key LIMIT ? OFFSET ?"
        return self._query(sql, initial, limit, start)

    def entries(self, titles: list[int]) -> Iterator[forms.ListEntry]:
        rows = self._query(f"SELECT id, data FROM entries WHERE id IN ({','.join('?' * len(titles))})", *titles)
        found = {title: data for title, data in rows}  # noqa: C416
        return (forms.ENTRY.decode(found[title]) for title in titles if title in found)
