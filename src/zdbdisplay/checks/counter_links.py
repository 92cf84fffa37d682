"""Finds the links whose target is in the input, and is not as the link needs it. It works on disk, for any size."""

import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from ..description.model import Serial, Target
from ..problems import Position

# 4245 has no counter-link. A temporary title (4244 z#) is answered by any 4244.
_LINKS = """
    SELECT title.file, title.record, links.line, links.field, links.inverse, links.names_type,
        title.idn, title.zdb_id, title.local_id, title.record_type,
        other.idn, other.zdb_id, other.local_id, other.record_type,
        links.field = '4245' OR coalesce(title.idn, title.zdb_id, title.local_id) IS NULL OR EXISTS (
            SELECT 1 FROM links AS back JOIN keys AS own ON own.key = back.key
            WHERE back.source IN (SELECT id FROM keys AS same WHERE same.key = links.key) AND own.id = links.source
                AND (back.relation = links.inverse
                    OR (back.field = links.field AND 'interim' IN (back.relation, links.relation)))
        )
    FROM links JOIN keys ON keys.key = links.key
    JOIN titles AS title ON title.id = links.source JOIN titles AS other ON other.id = keys.id
    WHERE keys.id != links.source AND title.is_checked
    GROUP BY links.rowid ORDER BY links.rowid
"""


class FoundLink(NamedTuple):
    position: Position  # with the line of the link
    field: str
    inverse: str  # the relation that its counter-link has
    names_type: bool  # whether its expansion has the target's record type
    source: Target
    target: Target
    is_answered: bool


def _title(idn: str | None, zdb_id: str | None, local_id: str | None, record_type: str) -> Target:
    return Target(idn=idn, zdb_id=zdb_id, local_id=local_id, record_type=record_type)


class CounterLinks:
    def __init__(self) -> None:
        self._database = sqlite3.connect("")  # a temporary file
        self._database.executescript(
            """
            CREATE TABLE titles (id INTEGER PRIMARY KEY, file, record, idn, zdb_id, local_id, record_type, is_checked);
            CREATE TABLE keys (key, id, PRIMARY KEY (key, id)) WITHOUT ROWID;
            CREATE TABLE links (source, key, field, relation, inverse, line, names_type);
            CREATE INDEX links_by_source ON links (source, key);
            CREATE INDEX keys_by_id ON keys (id);
            """
        )

    def add(self, serial: Serial, *, is_checked: bool) -> None:
        """A title that is not checked only counts as a target."""
        position, title = serial.origin.position, serial.target
        file = position.file.encode(errors="replace").decode()
        number = self._database.execute(
            "INSERT INTO titles VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
            (file, position.number, title.idn, title.zdb_id, title.local_id, title.record_type, is_checked),
        ).lastrowid
        keys = [(key, number) for key in (*title.keys, *serial.other_keys)]
        self._database.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?)", keys)
        for link in serial.links:
            if link.target.keys:
                relation, line = link.relation, link.line or position.line
                self._database.execute(
                    "INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?)",
                    (
                        number,
                        link.target.keys[0],
                        link.field,
                        relation.name,
                        relation.inverse,
                        line,
                        bool(link.target.record_type),
                    ),
                )

    def links(self) -> Iterator[FoundLink]:
        for file, record, line, field, inverse, names_type, *numbers, is_answered in self._database.execute(_LINKS):
            source, target = (_title(*each) for each in (numbers[:4], numbers[4:]))
            yield FoundLink(Position(file, record, line), field, inverse, names_type, source, target, is_answered)

    def close(self) -> None:
        self._database.close()
