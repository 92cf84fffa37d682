"""SQLite files: opening them by any path, reading them from any thread, and their errors as ours."""

import os
import sqlite3
import threading
import weakref
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path, PurePath
from typing import Any, BinaryIO, Literal, Protocol
from urllib.parse import quote

from .problems import Message, Problem, StorageError, reason

_MAGIC = b"SQLite format 3\0"
_WAIT = 10  # seconds that a reader waits for a lock, which it meets only while a log is being recovered

SqlRows = list[tuple[Any, ...]]
Verb = Literal["read", "written", "written in full"]


class Query(Protocol):
    def __call__(self, sql: str, /, *parameters: object) -> SqlRows: ...


def has_application_id(path: Path, application_id: int) -> bool:
    """Through SQLite: to open and close the file in any other way would drop this process's locks on it."""
    if not path.is_file():
        return False
    try:
        connection = connect(path, "mode=ro&immutable=1")
        try:
            return bool(connection.execute("PRAGMA application_id").fetchone()[0] == application_id)
        finally:
            connection.close()
    except sqlite3.Error as error:
        if error.sqlite_errorcode in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CANTOPEN):
            return False
        with path.open("rb") as file:  # it is damaged, or in the middle of a checkpoint
            head = file.read(72)
        return head.startswith(_MAGIC) and head[68:] == application_id.to_bytes(4)


def uri(path: PurePath) -> str:
    """SQLite takes no host in a URI, so that of a UNC path stays a part of the path."""
    text = path.as_posix()
    return f"file://{'' if text.startswith('/') else '/'}{quote(os.fsencode(text), safe='/:')}"


def connect(path: Path, options: str) -> sqlite3.Connection:
    connection = sqlite3.connect(
        f"{uri(path.absolute())}?{options}", timeout=_WAIT, isolation_level=None, check_same_thread=False, uri=True
    )
    connection.set_progress_handler(lambda: None, 100_000)  # lets Python see Ctrl-C during a long statement
    connection.execute("PRAGMA trusted_schema = OFF")
    return connection


class Busy(StorageError):
    """Another process is writing."""


class ReadOnly(StorageError):
    """This process may not write."""


def busy(path: Path, verb: Verb = "written") -> Busy:
    return Busy(_failure(path, verb, Message("another process is writing to it")))


def storage_error(path: Path, verb: Verb, error: Exception) -> BaseException:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    if code == sqlite3.SQLITE_INTERRUPT:
        return KeyboardInterrupt()
    if code == sqlite3.SQLITE_BUSY:
        return busy(path, verb)
    kind, cause = StorageError, reason(error)
    if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN) or isinstance(error, PermissionError):
        kind = ReadOnly
        if in_the_way := [each.name for each in log_files(path) if each.exists() and not os.access(each, os.W_OK)]:
            cause = Message(
                "a reader has left {0} write-protected; stop all readers, and remove them", ", ".join(in_the_way)
            )
    return kind(_failure(path, verb, cause))


def _failure(path: Path, verb: Verb, cause: str) -> Problem:
    messages = {
        "read": Message("cannot be read: {0}", cause),
        "written": Message("cannot be written: {0}", cause),
        "written in full": Message("cannot be written in full: {0}", cause),
    }
    return Problem(messages[verb], file=str(path))


def log_files(path: Path) -> list[Path]:
    return [Path(f"{path}-wal"), Path(f"{path}-shm")]


@contextmanager
def locked(path: Path) -> Iterator[bool]:
    """Whether the lock on this file could be had. Its holder may remove the file, as its last step.

    SQLite's lock works on every system, and ends with the process that holds it.
    """
    with path.open("ab") as file, closing(connect(path, "mode=rwc")) as lock:
        try:
            lock.executescript("PRAGMA busy_timeout = 0; PRAGMA journal_mode = OFF; BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY and _is_at(path, file):
                raise
            yield False
        else:
            yield _is_at(path, file)


def _is_at(path: Path, file: BinaryIO) -> bool:
    with suppress(FileNotFoundError):
        return os.path.samestat(path.stat(), os.fstat(file.fileno()))
    return False


def require_features(path: Path) -> None:
    if lack := _lacking_feature():
        message = Message("needs SQLite 3.34 or later with FTS5 and JSON1; this Python has {0}", lack)
        raise StorageError(Problem(message, file=str(path)))


@cache
def _lacking_feature() -> str:
    """This SQLite and what it lacks, if it lacks anything."""
    if sqlite3.sqlite_version_info < (3, 34):
        return Message("{0}, which is older", sqlite3.sqlite_version)
    with closing(sqlite3.connect(":memory:")) as connection:
        for name, sql in (
            ("FTS5", "CREATE VIRTUAL TABLE t USING fts5 (a)"),
            ("JSON1", "SELECT * FROM json_each('[]')"),
        ):
            try:
                connection.execute(sql)
            except sqlite3.Error:
                return Message("{0} without {1}", sqlite3.sqlite_version, name)
    return ""


def refuse_newer(path: Path, version: int, newest: int) -> None:
    if version > newest:
        message = Message("has the format version {0}, which needs a newer zdbdisplay", version)
        raise StorageError(Problem(message, file=str(path)))


class _Pinned(threading.local):
    connection: sqlite3.Connection | None = None


def _close_all(connections: list[sqlite3.Connection], pid: int) -> None:
    """Empties the list, from which other threads may take meanwhile. Only the process that opened them may do so."""
    with suppress(IndexError):
        while os.getpid() == pid:
            connections.pop().close()


class Database:
    """For reading. Each query takes a connection that no other thread is using."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._idle: list[sqlite3.Connection] = []
        self._pinned, self._pid, self._is_closed = _Pinned(), os.getpid(), False
        self._state: tuple[object, ...] = ()
        self._is_unshared = False
        weakref.finalize(self, _close_all, self._idle, self._pid)  # Python warns of a connection that is just dropped

    def query(self, sql: str, /, *parameters: object) -> SqlRows:
        pinned = self._pinned.connection
        try:
            connection = pinned or self._take()
            try:
                return connection.execute(sql, parameters).fetchall()
            finally:
                if not pinned:
                    self._give_back(connection)
        except (sqlite3.Error, OSError, UnicodeError) as error:
            raise storage_error(self.path, "read", error) from error

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """All queries of this thread see the same state, whatever is loaded meanwhile."""
        if self._pinned.connection:
            yield
            return
        try:
            connection = self._pinned.connection = self._take()
        except (sqlite3.Error, OSError) as error:
            raise storage_error(self.path, "read", error) from error
        try:
            self.query("BEGIN")
            yield
        finally:
            self._pinned.connection = None
            connection.rollback()
            self._give_back(connection)

    def copy_to(self, path: Path) -> None:
        """Into a file that is in use too: its readers go on, and see the copy when that is whole."""

        def check(status: int, *pages: int) -> None:  # between the steps, Python also sees Ctrl-C
            if status == sqlite3.SQLITE_BUSY:
                raise busy(path)

        with self.snapshot(), closing(connect(path, "mode=rwc")) as copy:
            assert self._pinned.connection
            self.query("PRAGMA schema_version")  # starts the snapshot, so that a load cannot restart the copying
            copy.execute("PRAGMA busy_timeout = 500")
            self._pinned.connection.backup(copy, pages=10_000, progress=check)
            copy.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        self._is_closed = True
        _close_all(self._idle, self._pid)

    def _take(self) -> sqlite3.Connection:
        if self._pid != os.getpid():  # a connection must neither be used nor closed after a fork
            self._inherited, self._pid = self._idle.copy(), os.getpid()
            self._idle.clear()
        if (state := self._file_state()) != self._state:
            self._state = state
            _close_all(self._idle, self._pid)
        try:
            return self._idle.pop()
        except IndexError:
            return self._connect()

    def _give_back(self, connection: sqlite3.Connection) -> None:
        if self._is_closed:
            connection.close()
        else:
            self._idle.append(connection)

    def _file_state(self) -> tuple[object, ...]:
        """Changes when the file is replaced; and when it is written to, if SQLite cannot tell us that."""
        status = os.stat(self.path)
        if self._is_unshared:
            return status.st_ino, status.st_ctime_ns, os.path.exists(f"{self.path}-wal")
        return (status.st_ino,)

    def _connect(self) -> sqlite3.Connection:
        if not (os.stat(self.path).st_mode & 0o222 or log_files(self.path)[0].exists()):
            return self._without_log()  # SQLite would make one, as write-protected as the file, and leave it behind
        connection = connect(self.path, "mode=rw")  # the last connection that may write removes the log beside the file
        try:
            connection.execute("PRAGMA query_only = ON")
            connection.execute("PRAGMA user_version")
        except sqlite3.Error as error:
            connection.close()
            if error.sqlite_errorcode & 0xFF not in (sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY):
                raise
            return self._without_log()  # the folder is read-only, so there can be none
        return connection

    def _without_log(self) -> sqlite3.Connection:
        self._is_unshared = True
        return connect(self.path, "mode=ro&immutable=1")
