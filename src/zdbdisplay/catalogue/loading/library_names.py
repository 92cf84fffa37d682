"""Keeps the table `libraries` current."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec import msgpack

from ...database import Query
from ...description.holdings.libraries import Library, from_directory, library_key
from ...description.model import Holding
from .. import packed_titles, stored_records
from ..libraries import FROM_COPIES
from ..search.index.bitmaps import TitleSets


class LibraryMention(NamedTuple):
    """What a copy says of its library. One with a name comes before one without, and then the one changed last."""

    is_named: bool
    changed: str
    name: str
    isil: str
    sigel: str
    region: str


def said_by(holdings: Iterable[Holding]) -> dict[str, LibraryMention]:
    said = [
        (
            library_key(each),
            LibraryMention(bool(each.library), each.changed, each.library, each.isil, each.sigel, each.region),
        )
        for each in holdings
    ]
    return {key: own for key, own in sorted(said) if key and not key.startswith("~")}


class Register:
    """Updates the table `libraries` during a load. `changed` collects the keys whose library data have changed."""

    def __init__(self, query: Query) -> None:
        self.changed: set[str] = set()
        self._query = query
        self._said: dict[str, LibraryMention] = {}  # the best of the new and changed titles
        self._unsaid: dict[
            str, LibraryMention
        ] = {}  # the best of the deleted titles, and of the changed ones as they were

    def note(self, said: dict[str, LibraryMention]) -> None:
        _keep_best(self._said, said)

    def forget(self, title: int) -> None:
        """Withdraws what a title's copies say of their libraries. Call it while the title is still stored as it was."""
        _keep_best(self._unsaid, self._said_in(title))

    def add_record(self, number: str) -> None:
        query = self._query
        self.changed.update(key for (key,) in query("SELECT key FROM libraries WHERE source = ?", number))
        query("DELETE FROM libraries WHERE source = ?", number)
        for (data,) in query("SELECT data FROM directory JOIN records ON id = record WHERE key = ?", number):
            if fields := stored_records.decode(data).record.fields:  # a deletion has none
                library, keys = from_directory(fields)
                for rank, key in enumerate(keys[:FROM_COPIES]):
                    query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, rank, number, msgpack.encode(library))
                self.changed.update(keys)

    def finish(self) -> None:
        """Stores the best that copies say of each affected library. The sets of its titles must be current by now."""
        for key in sorted({*self._said, *self._unsaid}):
            before, new = self._stored(key), self._said.get(key)
            if before and self._unsaid.get(key) == before and not (new and new >= before):
                now = self._next_best(key, before)
            else:
                now = max(filter(None, (before, new)), default=None)
            if now != before:
                self._store(key, now)
            if before and now and _library(now) != _library(before):
                self.changed.add(key)

    def _next_best(self, key: str, withdrawn: LibraryMention) -> LibraryMention | None:
        """The best that a copy still says of the library, read from its titles. None can be better than `withdrawn`."""
        best = None
        for title in TitleSets(self._query).having("library", [key]):
            best = max(filter(None, (best, self._said_in(title).get(key))), default=None)
            if best == withdrawn:
                break
        return best

    def _said_in(self, title: int) -> dict[str, LibraryMention]:
        rows = self._query("SELECT data FROM serials WHERE id = ?", title)
        return said_by(packed_titles.SERIAL.decode(rows[0][0]).holdings) if rows else {}

    def _stored(self, key: str) -> LibraryMention | None:
        for source, data in self._query(
            "SELECT source, data FROM libraries WHERE key = ? AND rank = ?", key, FROM_COPIES
        ):
            own = msgpack.decode(data, type=Library)
            return LibraryMention(bool(own.name), source.removeprefix("~"), own.name, own.isil, own.sigel, own.region)
        return None

    def _store(self, key: str, said: LibraryMention | None) -> None:
        """Replaces what copies say of the library. Its source is `~` and the date; no directory number has a `~`."""
        self._query("DELETE FROM libraries WHERE key = ? AND rank = ?", key, FROM_COPIES)
        if said:
            data = msgpack.encode(_library(said))
            self._query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, FROM_COPIES, f"~{said.changed}", data)


def _keep_best(best: dict[str, LibraryMention], said: dict[str, LibraryMention]) -> None:
    for key, own in said.items():
        best[key] = max(own, best.get(key, own))


def _library(said: LibraryMention) -> Library:
    return Library(said.name, said.isil, said.sigel, region=said.region)
