"""Puts a title together from the stored records: its own, and those of its copies."""

from collections.abc import Sequence
from typing import NamedTuple

from ..database import Query
from ..description.model import Origin
from ..problems import ignore
from ..zdb.field import Field
from ..zdb.identifiers import unqualified_keys
from . import redirects, stored_records
from .schema import ALONE


class StoredCopy(NamedTuple):
    record: int
    position: int  # among the copies of that record
    is_lookalike: bool  # it names the title by a number that only looks like the title's own


class Sources(NamedTuple):
    """Stored records, as they are read from the tables. Another process can translate them."""

    records: dict[int, bytes]
    copies: list[StoredCopy]
    own: int = 0  # the record of the title
    came_with_copies: bool = False  # ever, as far as the release that loaded it could tell


def title_sources(query: Query, title: int, keys: Sequence[str]) -> Sources:
    ((record, data, copies_digest),) = query(
        "SELECT record, data, copies_digest FROM titles JOIN records ON records.id = record WHERE titles.id = ?", title
    )
    return copy_sources(query, keys, {record: data})._replace(own=record, came_with_copies=bool(copies_digest))


def copy_sources(query: Query, keys: Sequence[str], known: dict[int, bytes], *, with_deleted: bool = False) -> Sources:
    """The stored records of all copies that name one of the keys. `known` has records that are read already."""
    lookalikes = [key for key in unqualified_keys(keys) if key not in keys and not redirects.holder(query, key)]
    rows = [
        row
        for key in (*keys, *lookalikes)
        for row in query(
            """SELECT came = ?1, CASE came WHEN ?1 THEN id ELSE position END, id, record, position, title_key
            FROM copies WHERE title_key = ?2 AND record AND (?3 OR NOT deleted)""",
            *(ALONE, key, with_deleted),
        )
    ]
    copies = [StoredCopy(record, position, key in lookalikes) for *_, record, position, key in sorted(rows)]
    for record in {copy.record for copy in copies} - known.keys():
        known[record] = query("SELECT data FROM records WHERE id = ?", record)[0][0]
    return Sources(known, copies)


def origin_of(sources: Sources) -> Origin:
    group = stored_records.decode(sources.records[sources.own])
    parts = stored_records.parts(group, ignore)
    assert parts  # or it would not have been stored as a title
    translation, copies = parts
    if sources.copies or sources.came_with_copies:
        fields = copy_fields(sources, {sources.own: copies})
    else:  # any that its record has are in fields that an earlier release could not read, such as LOK
        fields = [field for copy in copies for field in copy]
    return Origin(group.record.position, translation.fields + fields, translation.dialect != "zdb")


def copy_fields(sources: Sources, known: dict[int, list[list[Field]]]) -> list[Field]:
    """The ZDB fields of all the copies. `known` has the copies of records that are translated already."""
    copies = []
    for record, position, is_lookalike in sources.copies:
        if record not in known:
            group = stored_records.decode(sources.records[record])
            is_anothers = is_lookalike and group.record.content("003").strip()
            parts = stored_records.parts(group, ignore) if group.record.fields and not is_anothers else None
            known[record] = parts[1] if parts else []
        copies += known[record][position : position + 1]
    return [field for copy in copies for field in copy]
