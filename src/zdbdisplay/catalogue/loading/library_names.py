"""Keeps the table `libraries` current."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec import msgpack

from ...database import Query
from ...description.library import Library, from_directory, library_key
from ...description.model import Holding
from .. import records
from ..libraries import FROM_COPIES


class Said(NamedTuple):
    """What a copy says of its library. One with a name comes before one without, and then the one changed last."""

    is_named: bool
    changed: str
    name: str
    isil: str
    sigel: str
    region: str


def said_by(holdings: Iterable[Holding]) -> dict[str, Said]:
    said = [
        (library_key(each), Said(bool(each.library), each.changed, each.library, each.isil, each.sigel, each.region))
        for each in holdings
    ]
    return {key: own for key, own in sorted(said) if key[:1] not in "~"}


class Register:
    """`changed` has the keys under which something else is now found."""

    def __init__(self, query: Query) -> None:
        self.changed: set[str] = set()
        self._query = query
        self._said: dict[str, Said] = {}

    def note(self, said: dict[str, Said]) -> None:
        for key, own in said.items():
            self._said[key] = max(own, self._said.get(key, own))

    def add_record(self, number: str) -> None:
        query = self._query
        self.changed.update(key for (key,) in query("SELECT key FROM libraries WHERE source = ?", number))
        query("DELETE FROM libraries WHERE source = ?", number)
        for (data,) in query("SELECT data FROM directory JOIN records ON id = record WHERE key = ?", number):
            if fields := records.decode(data).record.fields:  # a deletion has none
                library, keys = from_directory(fields)
                for rank, key in enumerate(keys[:FROM_COPIES]):
                    query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, rank, number, msgpack.encode(library))
                self.changed.update(keys)

    def finish(self) -> None:
        for key, (is_named, changed, name, isil, sigel, region) in self._said.items():
            source, data = f"~{'named' * is_named} {changed}", msgpack.encode(Library(name, isil, sigel, region=region))
            before = self._query("SELECT source, data FROM libraries WHERE key = ? AND rank = ?", key, FROM_COPIES)
            if not before or before[0][0] <= source:
                self._query("DELETE FROM libraries WHERE key = ? AND rank = ?", key, FROM_COPIES)
                self._query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, FROM_COPIES, source, data)
                if before and before[0][1] != data:
                    self.changed.add(key)
