"""Puts a title together from the stored records: its own, and those of its copies."""

from collections.abc import Sequence

from ..database import Query
from ..description.model import Origin
from ..problems import ignore
from ..zdb.field import Field
from ..zdb.identifiers import unqualified_keys
from . import numbers, records
from .schema import ALONE


def origin_of(query: Query, title: int, keys: Sequence[str]) -> Origin:
    ((record, data),) = query(
        "SELECT record, data FROM titles JOIN records ON records.id = record WHERE titles.id = ?", title
    )
    group = records.decode(data)
    parts = records.parts(group, ignore)
    assert parts  # or it would not have been stored as a title
    translation, copies = parts
    fields = [field for copy in copy_fields(query, keys, {record: copies}) for field in copy]
    return Origin(group.record.position, translation.fields + fields, translation.dialect != "zdb")


def copy_fields(
    query: Query, keys: Sequence[str], known: dict[int, list[list[Field]]], *, with_deleted: bool = False
) -> list[list[Field]]:
    """The fields of each copy that names one of the keys. `known` has the copies of records already translated."""
    lookalikes = [key for key in unqualified_keys(keys) if key not in keys and not numbers.holder(query, key)]
    rows = [
        row
        for key in (*keys, *lookalikes)
        for row in query(
            """SELECT came = ?1, CASE came WHEN ?1 THEN id ELSE position END, id, record, position, title_key
            FROM copies WHERE title_key = ?2 AND record AND (?3 OR NOT deleted)""",
            *(ALONE, key, with_deleted),
        )
    ]
    copies = []
    for *_, record, position, key in sorted(rows):
        if record not in known:
            group = records.decode(query("SELECT data FROM records WHERE id = ?", record)[0][0])
            is_anothers = key in lookalikes and group.record.content("003").strip()
            parts = records.parts(group, ignore) if group.record.fields and not is_anothers else None
            known[record] = parts[1] if parts else []
        copies += known[record][position : position + 1]
    return copies
