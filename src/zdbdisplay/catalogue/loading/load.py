"""Changes a catalogue, in one transaction."""

import os
import sqlite3
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Protocol

from ... import jobs, processes
from ...database import Database, SqlRows, refuse_newer
from ...dialects import Kind
from ...pipeline.grouping import Group, of_kinds
from ...pipeline.reading import Input
from ...problems import N_, Message, Problem, Report, log_problem
from .. import code_version, schema, stored_records
from ..digests import digest_of
from .current_titles import Merger
from .deliveries import Delivery, deliveries
from .derived_tables import Deriver, start_anew
from .transaction import transaction


class Progress(Protocol):
    def __call__(self, step: str, total: int | None = None) -> Callable[[], object]:
        """Starts a step of the load, and returns what to call after each record or title."""


KINDS: tuple[Kind, ...] = ("title", "holdings", "deleted", "library")

_WORK = """
CREATE TEMP TABLE changed_titles (id INTEGER PRIMARY KEY);
CREATE TEMP TABLE changed_keys (key TEXT PRIMARY KEY, leads_elsewhere INTEGER) WITHOUT ROWID;
CREATE TEMP TABLE changed_libraries (key TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TEMP TABLE released (record INTEGER PRIMARY KEY);
CREATE TEMP TABLE seeds (key TEXT PRIMARY KEY) WITHOUT ROWID
"""
_UNUSED_RECORDS = """
DELETE FROM records WHERE id IN (SELECT record FROM released)
    AND NOT EXISTS (SELECT 1 FROM titles WHERE record = records.id)
    AND NOT EXISTS (SELECT 1 FROM copies WHERE record = records.id)
    AND NOT EXISTS (SELECT 1 FROM directory WHERE record = records.id)
"""
_BYTES_FOR_A_READER = 8_000_000  # a smaller file does not repay the start of a process


def no_progress(step: str, total: int | None = None) -> Callable[[], object]:
    return lambda: None


class Load:
    """One load into a catalogue, as `loading` yields it. Afterwards `counts` and `waiting` say what it did."""

    def __init__(self, connection: sqlite3.Connection, progress: Progress, *, is_fetched: bool) -> None:
        self.records = 0  # that could be read
        self.waiting = 0  # copies without their title
        self._connection, self._progress = connection, progress
        self._merger = Merger(self.query, is_fetched=is_fetched)
        schema.create(self.query, _WORK)

    @property
    def counts(self) -> Counter[tuple[str, str]]:
        """The number of changes, keyed by (`titles`, `copies` or `libraries`; `added`, `changed` or `deleted`)."""
        return self._merger.counts

    def query(self, sql: str, /, *parameters: object) -> SqlRows:
        return self._connection.execute(sql, parameters).fetchall()

    def add(self, input: Input, report: Report) -> None:
        """Loads a file of records, or another catalogue."""
        path = Path(os.path.realpath(input.source)) if isinstance(input.source, str | os.PathLike) else None
        if path and schema.is_catalogue(path):
            self.add_groups(lambda report: _stored_groups(Path(str(input.source))), report)
        elif path and jobs.allowed() > 1 and _is_large_file(path):
            read = partial(deliveries, partial(_groups, input._replace(source=path)))
            with closing(processes.ahead(read, report)) as found:
                self._merge(found, report)
        else:
            self.add_groups(partial(_groups, input), report)

    def add_groups(
        self, read: Callable[[Report], Iterable[Group]], report: Report, seen: set[int] | None = None
    ) -> None:
        """Loads the groups of records that `read` yields, and adds the numbers of their titles to `seen`."""
        self._merge(deliveries(read, report), report, seen)

    def _merge(self, found: Iterable[Delivery], report: Report, seen: set[int] | None = None) -> None:
        advance = self._progress(N_("reading"))
        for delivery in found:
            title = self._merger.add(delivery, report)
            if title and seen is not None:
                seen.add(title)
            self.records += 1
            advance()

    def remove(self, title: int) -> None:
        self._merger.remove(title)

    def finish(self, *, is_temporary: bool) -> None:
        is_stale = code_version.has_changed(self.query)
        if is_stale:
            start_anew(self.query)
        code_version.sign(self.query, is_temporary=is_temporary)
        is_first = not self.query("SELECT 1 FROM outlines LIMIT 1")
        if is_first:
            self.query("DELETE FROM waiting WHERE title_key IN (SELECT key FROM changed_keys)")
        if is_stale or self._merger.history:
            stamp = digest_of(schema.setting(self.query, "stamp"), self._merger.history, is_stale)
            schema.set_setting(self.query, "stamp", str(stamp))
            Deriver(self.query, stamp, is_first=is_first).run(lambda total: self._progress(N_("preparing"), total))
            self.query(_UNUSED_RECORDS)
        self.waiting = self.query("SELECT coalesce(sum(count), 0) FROM waiting")[0][0]


@contextmanager
def loading(
    path: Path,
    progress: Progress = no_progress,
    report: Report = log_problem,
    *,
    is_fetched: bool = False,
    is_temporary: bool = False,
) -> Iterator[Load]:
    """Yields a `Load` in one transaction, and makes the catalogue if there is none. An error leaves it as it was."""
    with transaction(path, is_temporary=is_temporary) as connection:
        load = Load(connection, progress, is_fetched=is_fetched)
        if code_version.is_known(load.query) and code_version.has_changed(load.query):
            message = Message(
                "was made by another release, so its titles are prepared anew; `upgrade` does that ahead of time"
            )
            report(Problem(message, "warning", str(path)))
        yield load
        load.finish(is_temporary=is_temporary)


def _is_large_file(path: Path) -> bool:
    """Whether a second process should read the file. Not under `/dev`: there `/dev/stdin` would mean something else."""
    return os.path.isfile(path) and not path.is_relative_to("/dev") and path.stat().st_size >= _BYTES_FOR_A_READER


def _groups(input: Input, report: Report) -> Iterator[Group]:
    return of_kinds(KINDS, input.groups(report, whole=True), report)


def _stored_groups(path: Path) -> Iterator[Group]:
    with closing(Database(path)) as database, database.snapshot():
        refuse_newer(path, database.query("PRAGMA user_version")[0][0], schema.FORMAT_VERSION)
        last = 0
        while rows := database.query("SELECT id, data FROM records WHERE id > ? ORDER BY id LIMIT 100", last):
            yield from (stored_records.decode(data) for _, data in rows)
            last = rows[-1][0]
