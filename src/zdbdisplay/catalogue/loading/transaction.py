"""The file during a load: it changes whole or not at all, and a new one appears only when it is whole."""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack, closing, contextmanager, nullcontext, suppress
from pathlib import Path

import msgspec

from ...database import Database, busy, connect, locked, log_files, refuse_newer, require_features, storage_error
from ...problems import Problem, StorageError
from .. import schema

_CACHE_KILOBYTES = 64_000


@contextmanager
def transaction(path: Path, *, is_temporary: bool) -> Iterator[sqlite3.Connection]:
    require_features(path)
    try:
        with nullcontext(path) if is_temporary else _file_to_write(path) as file:
            is_new = _is_new(file)
            is_private = is_new or is_temporary  # nobody reads it, and after an error nobody wants it
            with closing(connect(file, "mode=rwc")) as connection:
                refuse_newer(path, connection.execute("PRAGMA user_version").fetchone()[0], schema.FORMAT_VERSION)
                # With a write-ahead log, readers go on during a load.
                journal, synchronous = ("OFF", "OFF") if is_private else ("WAL", "FULL")
                connection.executescript(
                    f"""PRAGMA busy_timeout = 500; PRAGMA journal_mode = {journal}; PRAGMA synchronous = {synchronous};
                    PRAGMA cache_size = -{_CACHE_KILOBYTES}; BEGIN IMMEDIATE; {schema.STORED if is_new else ""}"""
                )
                yield connection
                connection.commit()
                with suppress(sqlite3.OperationalError):  # the load has succeeded
                    connection.execute("PRAGMA journal_mode = WAL" if is_new else "PRAGMA wal_checkpoint(TRUNCATE)")
    except (sqlite3.Error, msgspec.MsgspecError, BrokenExecutor) as error:
        raise storage_error(path, "written", error) from error


def copy_catalogue(source: Path, path: Path) -> None:
    """Copies a catalogue to `path`. One that is there is replaced in one transaction, even while it is being read."""
    with _as_errors_of(path), closing(Database(source)) as database, _file_to_write(path) as file:
        if file == path:
            with closing(Database(path)) as earlier:
                refuse_newer(path, earlier.query("PRAGMA user_version")[0][0], schema.FORMAT_VERSION)
        database.copy_to(file)


def _is_new(path: Path) -> bool:
    is_new = not path.exists() or (path.is_file() and not path.stat().st_size)
    if not (is_new or schema.is_catalogue(path)):
        raise StorageError(Problem("exists and is no catalogue, so it is not changed", file=str(path)))
    return is_new


@contextmanager
def _file_to_write(path: Path) -> Iterator[Path]:
    """The catalogue, or for a new one a hidden file that takes its place at the end."""
    if _is_new(path):
        with _sole_right_to_make(path):
            if _is_new(path):  # another process may have made it before we had the lock
                with _aside(path) as partial:
                    yield partial
                return
    yield path


@contextmanager
def _sole_right_to_make(path: Path) -> Iterator[None]:
    """Locks out others who would make this catalogue. It uses a lock file, as SQLite's lock ends before the rename."""
    lock = _hidden(path, "lock")
    with ExitStack() as stack:
        with _as_errors_of(path):
            if not stack.enter_context(locked(lock)):
                raise busy(path)
        try:
            yield
        finally:
            with suppress(OSError):  # Windows cannot remove a file that is open
                lock.unlink()


@contextmanager
def _aside(path: Path) -> Iterator[Path]:
    place, partial = path.resolve(), _hidden(path, "part")
    with _as_errors_of(path):
        _remove(partial)  # of a process that was killed
    try:
        yield partial
        with _as_errors_of(path):
            with partial.open("rb+") as file:
                os.fsync(file.fileno())
            if place.exists():
                shutil.copymode(place, partial)
            for stale in log_files(place):  # of a catalogue that was deleted; SQLite would apply it to this one
                stale.unlink(missing_ok=True)
            partial.replace(place)
    finally:
        _remove(partial)


def _hidden(path: Path, ending: str) -> Path:
    place = path.resolve()
    return place.with_name(f".{place.name}.{ending}")


def _remove(database: Path) -> None:
    for file in (database, Path(f"{database}-journal"), *log_files(database)):
        file.unlink(missing_ok=True)


@contextmanager
def _as_errors_of(path: Path) -> Iterator[None]:
    """Reports errors of SQLite and the system as errors of `path`, since the user knows nothing of the hidden files."""
    try:
        yield
    except (sqlite3.Error, OSError) as error:
        raise storage_error(path, "written", error) from error
