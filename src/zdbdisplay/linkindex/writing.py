"""Writes the link index. docs/storage.md describes its tables."""

import os
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from ..database import connect, has_application_id, storage_error
from ..description.model import Serial, Target
from ..facts.family import unknown_node
from ..problems import Problem, StorageError
from .graph import TARGET_COLUMNS, IndexGraph

FORMAT_VERSION = 1
APPLICATION_ID = 0x5A444249  # "ZDBI"

_VALUES = ", ".join("?" * len(Target._fields))

_SCHEMA = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE titles (id INTEGER PRIMARY KEY, {TARGET_COLUMNS});
CREATE TABLE keys (key TEXT PRIMARY KEY, id INTEGER NOT NULL) WITHOUT ROWID;
CREATE TABLE links (
    source INTEGER, position INTEGER, node, field, relation, inverse, leads_on, {TARGET_COLUMNS},
    PRIMARY KEY (source, position)
) WITHOUT ROWID;
CREATE TABLE other_keys (key TEXT, id INTEGER);
"""
# Where two titles have the same key, the first keeps it. A further key that two titles share leads to neither.
_FINISH = """
INSERT OR IGNORE INTO keys
    SELECT idn, id FROM titles WHERE idn IS NOT NULL
    UNION ALL SELECT 'zdb:' || upper(zdb_id), id FROM titles WHERE zdb_id IS NOT NULL
    UNION ALL SELECT local_id, id FROM titles WHERE local_id IS NOT NULL
    ORDER BY 1, 2;
INSERT OR IGNORE INTO keys SELECT key, min(id) FROM other_keys GROUP BY key HAVING min(id) = max(id);
DROP TABLE other_keys;
UPDATE links SET node = coalesce(title_meant(idn, zdb_id, local_id), node);
CREATE INDEX links_by_node ON links (node);
"""


class IndexWriter:
    """Fills a new file, in memory that does not grow with it."""

    def __init__(self, path: Path) -> None:
        self.connection = connect(path, "mode=rwc")
        self.connection.executescript(f"{_SCHEMA} BEGIN;")

    def add(self, number: int, serial: Serial) -> None:
        self.connection.execute(f"INSERT INTO titles VALUES (?, {_VALUES})", (number, *serial.target))
        self.connection.executemany(
            "INSERT INTO other_keys VALUES (?, ?)", [(key, number) for key in serial.other_keys]
        )
        self.connection.executemany(
            f"INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?, {_VALUES})",
            [
                (
                    number,
                    position,
                    unknown_node(link.target, number, position),
                    link.field,
                    link.relation.name,
                    link.relation.inverse,
                    link.relation.family,
                    *link.target,
                )
                for position, link in enumerate(serial.links)
                if link.target.title or link.target.keys
            ],
        )

    def finish(self) -> None:
        graph = IndexGraph(lambda sql, *parameters: self.connection.execute(sql, parameters).fetchall())

        def title_meant(idn: str | None, zdb_id: str | None, local_id: str | None) -> int | None:
            return graph.find(Target(idn=idn, zdb_id=zdb_id, local_id=local_id))[0]

        self.connection.create_function("title_meant", 3, title_meant)
        self.connection.executescript(_FINISH)

    def close(self) -> None:
        self.connection.close()


def is_index(path: Path) -> bool:
    return has_application_id(path, APPLICATION_ID)


def write_index(serials: Iterable[Serial], path: Path) -> int:
    """Replaces the file only when the new one is whole and has a title. Returns the number of titles."""
    count, partial = 0, path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        if path.exists() and path.stat().st_size and not is_index(path):
            raise StorageError(Problem("exists and is no link index, so it is not replaced", file=str(path)))
        try:
            partial.unlink(missing_ok=True)
            with closing(IndexWriter(partial)) as writer:
                for count, serial in enumerate(serials, 1):
                    writer.add(count, serial)
                writer.finish()
            if count:
                with partial.open("rb+") as file:
                    os.fsync(file.fileno())
                partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except (OSError, sqlite3.Error) as error:
        raise storage_error(path, "written", error) from error
    return count
