"""What is known of each library: from the ISIL directory, else from the copies that name it."""

from collections.abc import Iterable, Sequence

from msgspec import msgpack

from ..database import Query
from ..description.holdings.libraries import Library, comparable, library_key, named
from ..description.model import Holding
from ..zdb.identifiers import ISIL
from . import stored_records

FROM_COPIES = 99  # the rank of what copies say; that of the directory is the position among a library's keys
_LIBRARY = msgpack.Decoder(Library)
_BEST = "SELECT key, min(rank), data FROM libraries WHERE key IN (SELECT value FROM json_each(?)) GROUP BY key"


def look_up(query: Query, keys: Iterable[str]) -> dict[str, tuple[Library, bool]]:
    """Each library that is known, and whether it is from the directory."""
    rows = query(_BEST, stored_records.as_json(set(keys)))
    return {key: (_LIBRARY.decode(data), rank < FROM_COPIES) for key, rank, data in rows}


def with_names(query: Query, holdings: Sequence[Holding]) -> tuple[Holding, ...]:
    keys = list(map(library_key, holdings))
    known = look_up(query, keys)
    return tuple(
        named(holding, known[key][0], is_from_directory=known[key][1]) if key in known else holding
        for holding, key in zip(holdings, keys, strict=True)
    )


def keys_of(query: Query, codes: Iterable[str]) -> set[str]:
    """All keys under which the copies of these libraries may be stored. A code is an ISIL, a Sigel or a local code."""
    codes = list(map(stored_records.without_surrogates, codes))
    for library, _ in look_up(query, map(comparable, codes)).values():
        codes += filter(None, (library.isil, library.sigel))
    return {*map(comparable, codes), *(f"~{comparable(code)}" for code in codes if not ISIL.fullmatch(code))}


def met(query: Query) -> list[tuple[Library, bool]]:
    """Each library that has a copy, and whether the directory has it."""
    sql = """SELECT data, EXISTS (SELECT 1 FROM libraries WHERE key = own.key AND rank < ?1) FROM libraries AS own
        WHERE rank = ?1 AND EXISTS (SELECT 1 FROM sets WHERE kind = 'library' AND value = key) ORDER BY key"""
    return [(_LIBRARY.decode(data), bool(is_known)) for data, is_known in query(sql, FROM_COPIES)]
