"""A SQLite file that is only read, from any thread and after a fork."""

import os
import sqlite3
import threading
from pathlib import Path
from typing import Any

from ..problems import Problem, StorageError, reason


class Database:
    def __init__(self, path: Path, newest_version: int) -> None:
        self._path = path
        self._connect()
        if (version := self.query("PRAGMA user_version")[0][0]) > newest_version:
            self.close()
            raise self._error(f"has the format version {version}, which needs a newer zdbdisplay")

    def query(self, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
        if self._pid != os.getpid():  # neither a lock nor a connection may cross a fork
            self._connect()
        try:
            with self._lock:
                return self._connection.execute(sql, parameters).fetchall()
        except sqlite3.Error as error:
            raise self._error(f"cannot be read: {reason(error)}") from error

    def close(self) -> None:
        self._connection.close()

    def _connect(self) -> None:
        self._lock, self._pid = threading.Lock(), os.getpid()
        try:
            uri = f"{self._path.absolute().as_uri()}?mode=ro&immutable=1"
            self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
        except sqlite3.Error as error:
            raise self._error(f"cannot be read: {reason(error)}") from error

    def _error(self, message: str) -> StorageError:
        return StorageError(Problem(message, file=str(self._path)))
