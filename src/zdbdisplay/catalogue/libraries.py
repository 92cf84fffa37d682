"""What is known of each library: from the ISIL directory, else from the copies that name it."""

from collections.abc import Iterable, Sequence

from msgspec import msgpack

from ..description.library import Library, comparable, from_directory, library_key, named
from ..description.model import Holding
from ..zdb.identifiers import ISIL
from . import records
from .database import Query

_FROM_COPIES = 99  # the rank of what copies say; that of the directory is the position among a library's keys
_LIBRARY = msgpack.Decoder(Library)
_BEST = "SELECT key, min(rank), data FROM libraries WHERE key IN (SELECT value FROM json_each(?)) GROUP BY key"


def look_up(query: Query, keys: Iterable[str]) -> dict[str, tuple[Library, bool]]:
    """Each library that is known, and whether it is from the directory."""
    rows = query(_BEST, records.as_json(set(keys)))
    return {key: (_LIBRARY.decode(data), rank < _FROM_COPIES) for key, rank, data in rows}


def with_names(query: Query, holdings: Sequence[Holding]) -> tuple[Holding, ...]:
    keys = list(map(library_key, holdings))
    known = look_up(query, keys)
    return tuple(
        named(holding, known[key][0], is_from_directory=known[key][1]) if key in known else holding
        for holding, key in zip(holdings, keys, strict=True)
    )


def keys_of(query: Query, codes: Iterable[str]) -> set[str]:
    """All under which the copies of these libraries may stand, given by ISIL, Sigel or local code."""
    codes = list(map(records.without_surrogates, codes))
    for library, _ in look_up(query, map(comparable, codes)).values():
        codes += filter(None, (library.isil, library.sigel))
    return {*map(comparable, codes), *(f"~{comparable(code)}" for code in codes if not ISIL.fullmatch(code))}


def met(query: Query) -> dict[str, bool]:
    """The ISIL of each library that has a copy, and whether the directory has it."""
    sql = """SELECT data, EXISTS (SELECT 1 FROM libraries WHERE key = own.key AND rank < ?1) FROM libraries AS own
        WHERE rank = ?1 AND EXISTS (SELECT 1 FROM counts WHERE name = 'library:' || key AND count) ORDER BY key"""
    found = {_LIBRARY.decode(data).isil: bool(is_known) for data, is_known in query(sql, _FROM_COPIES)}
    return {isil: is_known for isil, is_known in found.items() if ISIL.fullmatch(isil)}


class Register:
    """Keeps the table `libraries` current. `changed` has the keys under which something else is now found."""

    def __init__(self, query: Query) -> None:
        self.changed: set[str] = set()
        self._query = query
        self._said: dict[str, tuple[str, ...]] = {}

    def note(self, holding: Holding) -> None:
        """A copy with a name comes before one without, and then the one that was changed last."""
        key = library_key(holding)
        said = (
            "named" * bool(holding.library),
            holding.changed,
            holding.library,
            holding.isil,
            holding.sigel,
            holding.region,
        )
        if key[:1] not in "~" and said > self._said.get(key, ()):
            self._said[key] = said

    def add_record(self, number: str) -> None:
        query = self._query
        self.changed.update(key for (key,) in query("SELECT key FROM libraries WHERE source = ?", number))
        query("DELETE FROM libraries WHERE source = ?", number)
        for (data,) in query("SELECT data FROM directory JOIN records ON id = record WHERE key = ?", number):
            if fields := records.decode(data).record.fields:  # a deletion has none
                library, keys = from_directory(fields)
                for rank, key in enumerate(keys[:_FROM_COPIES]):
                    query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, rank, number, msgpack.encode(library))
                self.changed.update(keys)

    def finish(self) -> None:
        for key, (is_named, changed, name, isil, sigel, region) in self._said.items():
            source, data = f"~{is_named} {changed}", msgpack.encode(Library(name, isil, sigel, region=region))
            before = self._query("SELECT source, data FROM libraries WHERE key = ? AND rank = ?", key, _FROM_COPIES)
            if not before or before[0][0] <= source:
                self._query("DELETE FROM libraries WHERE key = ? AND rank = ?", key, _FROM_COPIES)
                self._query("INSERT INTO libraries VALUES (?, ?, ?, ?)", key, _FROM_COPIES, source, data)
                if before and before[0][1] != data:
                    self.changed.add(key)
