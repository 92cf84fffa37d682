"""Finds links whose target is in the input but does not link back. It works on disk, so a dump may be of any size."""

import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from ..description.model import Serial

_RECIPROCAL_FIELDS = {"4241": "4242", "4242": "4241"}  # every other field answers itself

# 4245 has no counter-link. A temporary title (4244 z#) is answered by any 4244.
_MISSING = """
    SELECT file, record, links.line, title.idn, links.field, keys.key
    FROM links JOIN keys ON keys.key = links.key JOIN titles AS title ON title.id = links.source
    WHERE links.field != '4245' AND keys.id != links.source AND title.has_key AND NOT EXISTS (
        SELECT 1 FROM links AS back JOIN keys AS own ON own.key = back.key
        WHERE back.source IN (SELECT id FROM keys AS same WHERE same.key = links.key) AND own.id = links.source
            AND (back.relation = links.inverse
                OR (back.field = links.field AND 'interim' IN (back.relation, links.relation)))
    )
    GROUP BY links.rowid ORDER BY links.rowid
"""


class Missing(NamedTuple):
    file: str
    record: int
    line: int
    idn: str | None
    field: str
    wanted: str  # the target, and the field that it lacks


class CounterLinks:
    def __init__(self) -> None:
        self._database = sqlite3.connect("")  # a temporary file
        self._database.executescript(
            """
            CREATE TABLE titles (id INTEGER PRIMARY KEY, file, record, idn, has_key);
            CREATE TABLE keys (key, id, PRIMARY KEY (key, id)) WITHOUT ROWID;
            CREATE TABLE links (source, key, field, relation, inverse, line);
            CREATE INDEX links_by_source ON links (source, key);
            CREATE INDEX keys_by_id ON keys (id);
            """
        )

    def add(self, serial: Serial) -> None:
        record, keys = serial.origin.position, serial.target.keys
        file = record.file.encode(errors="replace").decode()
        number = self._database.execute(
            "INSERT INTO titles VALUES (NULL, ?, ?, ?, ?)", (file, record.number, serial.idn, bool(keys))
        ).lastrowid
        self._database.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?)", [(key, number) for key in keys])
        self._database.executemany(
            "INSERT INTO links VALUES (?, ?, ?, ?, ?, ?)",
            [
                (
                    number,
                    link.target.keys[0],
                    link.field,
                    link.relation.name,
                    link.relation.inverse,
                    link.line or record.line,
                )
                for link in serial.links
                if link.target.keys
            ],
        )

    def missing(self) -> Iterator[Missing]:
        for file, record, line, idn, field, key in self._database.execute(_MISSING):
            yield Missing(file, record, line, idn, field, f"{_RECIPROCAL_FIELDS.get(field, field)} in {key}")

    def close(self) -> None:
        self._database.close()
