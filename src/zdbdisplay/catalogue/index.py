"""Reads the link index: the titles of a dump and the links between them, in SQLite."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Self

from ..description.model import Serial, Target
from ..inputs.reading import PathLike
from ..problems import Problem, StorageError, reason
from .database import Database
from .family import FAMILY_LIMIT, Family, Neighbour, Node, own_neighbours, unknown_node, walk
from .index_writer import FORMAT_VERSION, TARGET_COLUMNS, is_index, write_index

_OF_TITLE = ", ".join(f"titles.{column}" for column in TARGET_COLUMNS)
_OF_LINK = ", ".join(f"links.{column}" for column in TARGET_COLUMNS)
_BY_KEY = f"SELECT id, {_OF_TITLE} FROM keys JOIN titles USING (id) WHERE key = ?"
_OUTGOING = f"""
    SELECT node, relation, leads_on, {_OF_LINK}, {_OF_TITLE}
    FROM links LEFT JOIN titles ON typeof(node) = 'integer' AND id = node WHERE source = ? ORDER BY position LIMIT ?"""
_INCOMING = f"""
    SELECT source, inverse, leads_on, {_OF_TITLE}
    FROM links JOIN titles ON id = source WHERE node = ? AND leads_on >= ? ORDER BY source, position LIMIT ?"""
_WIDTH = len(TARGET_COLUMNS)
_ALL = -1


def _target(row: tuple[Any, ...]) -> Target:
    target = Target._make(row)
    return target._replace(is_filing_title=bool(target.is_filing_title))


def open_index(path: Path) -> Database:
    try:
        if not is_index(path):
            raise StorageError(Problem("is no link index" if path.exists() else "does not exist", file=str(path)))
    except OSError as error:
        raise StorageError(Problem(f"cannot be read: {reason(error)}", file=str(path))) from error
    return Database(path, FORMAT_VERSION)


class LinkIndex:
    """A saved link index. It is a resolver, serves many threads, and can be pickled."""

    def __init__(self, path: PathLike) -> None:
        self._path = Path(path).absolute()
        self._database = open_index(self._path)

    @classmethod
    def build(cls, serials: Iterable[Serial], path: PathLike) -> Self:
        """Write an index of the serials to `path`, and open it. Without a single title, nothing is written."""
        if not write_index(serials, Path(path)):
            raise StorageError(Problem("there is no title to index", file=os.fspath(path)))
        return cls(path)

    def __call__(self, idns: list[str]) -> dict[str, Target]:
        return {idn: _target(rows[0][1:]) for idn in idns if (rows := self._database.query(_BY_KEY, idn))}

    def family(self, title: Serial | str, limit: int = FAMILY_LIMIT) -> Family:
        """The family of a serial, or of the title with this IDN, up to `limit` members. Links count in both directions.

        Raises KeyError for an IDN that no title of the index has.
        """
        if isinstance(title, Serial):
            node = self.find(title.target)[0]
            return self.family_at(unknown_node(title.target, "self", 0) if node is None else node, title, limit)
        node, target = self.find(Target(idn=title))
        if node is None:
            raise KeyError(title)
        return walk(
            node, target, self._neighbours(node, limit, True), lambda each: self._neighbours(each, limit), limit
        )

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[type[Self], tuple[Path]]:
        return type(self), (self._path,)

    def family_at(self, node: Node, serial: Serial, limit: int = FAMILY_LIMIT) -> Family:
        """The serial's own links count, not those stored for it: it may be newer than the index."""
        first = own_neighbours(serial, [self.find(link.target) for link in serial.links])
        first += self.incoming(node, 2 * limit, True)
        return walk(node, serial.target, first, lambda each: self._neighbours(each, limit), limit)

    def find(self, target: Target) -> tuple[int | None, Target]:
        """The number and description of the title that a link means; or none, and what the link says."""
        for key in target.keys:
            for row in self._database.query(_BY_KEY, key):
                found = _target(row[1:])
                if key == target.keys[0] or not (target.idn and found.idn):
                    return row[0], found
        return None, target

    def _neighbours(self, node: Node, limit: int, distant_too: bool = False) -> list[Neighbour]:
        rows = (
            self._database.query(_OUTGOING, node, _ALL if distant_too else 4 * limit) if isinstance(node, int) else []
        )
        outgoing = [
            Neighbour(
                row[0],
                _target(row[3 + _WIDTH :] if isinstance(row[0], int) else row[3 : 3 + _WIDTH]),
                row[1],
                bool(row[2]),
            )
            for row in rows
        ]
        return outgoing + self.incoming(node, 2 * limit, distant_too)

    def incoming(self, node: Node, limit: int = _ALL, distant_too: bool = True) -> list[Neighbour]:
        rows = self._database.query(_INCOMING, node, not distant_too, limit)
        return [Neighbour(row[0], _target(row[3:]), row[1], bool(row[2])) for row in rows]
