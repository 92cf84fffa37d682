"""Reads the link index: the titles of a dump and the links between them, in SQLite."""

import os
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Self

from ..database import SqlRows, connect, refuse_newer, storage_error
from ..description.model import Serial, Target
from ..facts.family import FAMILY_LIMIT, Family
from ..pipeline.reading import PathLike
from ..problems import Message, Problem, StorageError
from .graph import IndexGraph
from .writing import FORMAT_VERSION, is_index, write_index


class LinkIndex:
    """A saved link index. It is a resolver, serves many threads, and can be pickled."""

    def __init__(self, path: PathLike) -> None:
        self._path = Path(path).absolute()
        self._lock, self._pid = threading.Lock(), os.getpid()
        self._connection = self._connect()

    @classmethod
    def build(cls, serials: Iterable[Serial], path: PathLike) -> Self:
        """Write an index of the serials to `path`, and open it. Without a single title, nothing is written."""
        if not write_index(serials, Path(path)):
            raise StorageError(Problem("there is no title to index", file=os.fspath(path)))
        return cls(path)

    def __call__(self, idns: list[str]) -> dict[str, Target]:
        return self._graph(idns)

    def family(self, title: Serial | str, limit: int = FAMILY_LIMIT) -> Family:
        """The family of a serial, or of the title with this IDN, up to `limit` members. Links count in both directions.

        Raises KeyError for an IDN that no title of the index has.
        """
        if isinstance(title, Serial):
            return self._graph.family(title, limit=limit)
        if not (number := self._graph.number_of(title)):
            raise KeyError(title)
        return self._graph.stored_family(number, limit)

    def moved(self, keys: list[str]) -> dict[str, Target]:
        """The titles that have taken over these numbers."""
        return {key: target for key, target in self(keys).items() if key not in target.keys}

    def all_keys(self) -> Iterator[str]:
        last = ""
        while rows := self._query("SELECT key FROM keys WHERE key > ? ORDER BY key LIMIT 1000", last):
            yield from (key for (key,) in rows)
            last = rows[-1][0]

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[type[Self], tuple[Path]]:
        return type(self), (self._path,)

    @property
    def _graph(self) -> IndexGraph:
        return IndexGraph(self._query)

    def _connect(self) -> sqlite3.Connection:
        if not is_index(self._path):
            fault = Message("is no link index") if self._path.exists() else Message("does not exist")
            raise StorageError(Problem(fault, file=str(self._path)))
        try:
            with ExitStack() as unless_all_is_well:
                connection = unless_all_is_well.enter_context(closing(connect(self._path, "mode=ro&immutable=1")))
                refuse_newer(self._path, connection.execute("PRAGMA user_version").fetchone()[0], FORMAT_VERSION)
                unless_all_is_well.pop_all()
        except sqlite3.Error as error:
            raise storage_error(self._path, "read", error) from error
        return connection

    def _query(self, sql: str, *parameters: object) -> SqlRows:
        if self._pid != os.getpid():  # neither a lock nor a connection may cross a fork
            self._lock, self._connection, self._pid = threading.Lock(), self._connect(), os.getpid()
        try:
            with self._lock:
                return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            raise storage_error(self._path, "read", error) from error
