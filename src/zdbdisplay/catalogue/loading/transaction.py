"""The file during a load: it changes whole or not at all, and a new one appears only when it is whole."""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor
from contextlib import closing, contextmanager, nullcontext, suppress
from pathlib import Path

import msgspec

from ...database import Database, connect, log_files, refuse_newer, require_features, storage_error
from ...problems import Problem, StorageError
from .. import schema

_CACHE_KILOBYTES = 64_000


@contextmanager
def transaction(path: Path, *, is_temporary: bool) -> Iterator[sqlite3.Connection]:
    require_features(path)
    is_new = _is_new(path)
    is_private = is_new or is_temporary  # nobody reads it, and after an error nobody wants it
    try:
        with (
            _aside(path) if is_new and not is_temporary else nullcontext(path) as file,
            closing(connect(file, "mode=rwc")) as connection,
        ):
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
    """A catalogue at `path` is replaced, in one transaction, under those who read it."""
    with closing(Database(source)) as database, _aside(path) if _is_new(path) else nullcontext(path) as file:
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
def _aside(path: Path) -> Iterator[Path]:
    """A hidden file that takes the place at the end. One that a killed process has left is removed."""
    place = path.resolve()
    partial = place.with_name(f".{place.name}.part")
    if partial.exists():
        try:
            with closing(connect(partial, "mode=rw")) as earlier:
                earlier.executescript("PRAGMA busy_timeout = 0; BEGIN IMMEDIATE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise storage_error(path, "written", error) from error
        partial.unlink()
    try:
        yield partial
        with partial.open("rb+") as file:
            os.fsync(file.fileno())
        if place.exists():
            shutil.copymode(place, partial)
        for stale in log_files(place):  # of a catalogue that was deleted; SQLite would apply it to this one
            stale.unlink(missing_ok=True)
        partial.replace(place)
    finally:
        partial.unlink(missing_ok=True)
