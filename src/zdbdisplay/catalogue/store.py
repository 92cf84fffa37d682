"""The titles of some files in a working folder, for commands that need them in any order.

It is a link index with the serials beside it. Several processes can fill it, each with its share of the titles.
"""

import pickle
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import replace
from itertools import chain
from pathlib import Path

from ..description.model import Serial, Target
from ..inputs.reading import Input, to_serial
from ..problems import Problem, Report, ignore
from . import filing
from .index import LinkIndex, open_index
from .index_writer import IndexWriter

_SCHEMA = """
CREATE TABLE serials (id INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE filing (id INTEGER PRIMARY KEY, initial, key, shown_title);
"""


def database(folder: Path, share: int = 0) -> Path:
    """The first share's file also holds the index and the filing keys of all."""
    return folder / f"titles-{share}.sqlite"


def build(
    inputs: Sequence[Input],
    folder: Path,
    report: Report,
    *,
    pool: Executor | None = None,
    shares: int = 1,
    advance: Callable[[], object] = lambda: None,
) -> int:
    """Returns the number of titles. `advance` is called for each record."""
    others = (
        [pool.submit(_fill_other_share, inputs, folder, share, shares) for share in range(1, shares)] if pool else []
    )
    with closing(IndexWriter(database(folder))) as writer:
        _fill(writer, inputs, 0, shares, report, report, advance)
        for share, future in enumerate(others, 1):
            for problem in future.result():
                report(problem)
            writer.merge(database(folder, share), "filing")
        writer.finish()
        return int(writer.connection.execute("SELECT count(*) FROM titles").fetchone()[0])


def _fill_other_share(inputs: Sequence[Input], folder: Path, share: int, shares: int) -> list[Problem]:
    """Every share reads all records, which costs less than sending them over. Only the first reports on reading."""
    problems: list[Problem] = []
    with closing(IndexWriter(database(folder, share))) as writer:
        _fill(writer, inputs, share, shares, ignore, problems.append, lambda: None)
    return problems


def _fill(
    writer: IndexWriter,
    inputs: Sequence[Input],
    share: int,
    shares: int,
    report_reading: Report,
    report: Report,
    advance: Callable[[], object],
) -> None:
    writer.connection.executescript(_SCHEMA)
    for number, group in enumerate(chain.from_iterable(each.groups(report_reading) for each in inputs)):
        advance()
        if number % shares == share and (serial := to_serial(group, report)):
            writer.add(number, serial)
            data = pickle.dumps(replace(serial, origin=serial.origin._replace(fields=[])))
            key = filing.sort_key(serial.marked_title)
            writer.connection.execute("INSERT INTO serials VALUES (?, ?)", (number, data))
            writer.connection.execute(
                "INSERT INTO filing VALUES (?, ?, ?, ?)", (number, filing.initial(key), key, serial.title)
            )


# A name has no underscore, so a repeated one can take `_2`.
_PLAN = """
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE names (id INTEGER PRIMARY KEY, name, repeat);
INSERT INTO names SELECT id, name, row_number() OVER (PARTITION BY name ORDER BY id)
    FROM (SELECT id, page_name(idn, zdb_id, local_id, title, creator, years) AS name FROM titles) ORDER BY id;
UPDATE titles SET url = (
    SELECT name || CASE repeat WHEN 1 THEN '' ELSE '_' || repeat END || '.html' FROM names WHERE names.id = titles.id
);
CREATE TABLE listing (position INTEGER PRIMARY KEY, id, initial);
INSERT INTO listing (id, initial) SELECT id, initial FROM filing JOIN titles USING (id)
    ORDER BY initial = 'other', initial, key, sort_key(creator), years, url;
"""


def give_addresses(folder: Path, page_name: Callable[..., str]) -> None:
    """Give each title the address of its page, and its position in the A-Z list."""
    with closing(sqlite3.connect(database(folder))) as connection:
        connection.create_function("page_name", -1, page_name, deterministic=True)
        connection.create_function("sort_key", 1, lambda name: name and filing.sort_key(name), deterministic=True)
        connection.executescript(_PLAN)


class Catalogue:
    def __init__(self, folder: Path, shares: int = 1) -> None:
        self.index = LinkIndex(database(folder))
        self._shares = [open_index(database(folder, share)) for share in range(shares)]
        self._query = self._shares[0].query

    def close(self) -> None:
        self.index.close()
        for share in self._shares:
            share.close()

    def serial(self, number: int) -> Serial:
        share = self._shares[number % len(self._shares)]
        # Only `build` writes these files, in a folder that lasts as long as the command.
        serial: Serial = pickle.loads(share.query("SELECT data FROM serials WHERE id = ?", number)[0][0])
        return serial

    def linking_to(self, number: int) -> list[tuple[Target, str]]:
        """The titles that link to this one, each with what it is to it."""
        incoming = self.index.incoming(number)
        return list(dict.fromkeys((each.title, each.relation) for each in incoming if each.node != number))

    def last_number(self) -> int:
        return int(self._query("SELECT max(id) FROM titles")[0][0])

    def pages(self, numbers: range) -> list[tuple[int, str, str]]:
        """Number, address and initial of these titles."""
        sql = "SELECT id, url, initial FROM titles JOIN filing USING (id) WHERE id >= ? AND id < ?"
        return self._query(sql, numbers.start, numbers.stop)

    def addresses(self, *, repeats_only: bool = False) -> Iterator[tuple[int, str]]:
        sql = "SELECT id, url FROM names JOIN titles USING (id) WHERE repeat > ? AND id > ? ORDER BY id LIMIT 1000"
        last = -1
        while rows := self._query(sql, repeats_only, last):
            yield from rows
            last = rows[-1][0]

    def sections(self) -> dict[str, range]:
        """The positions of each initial that has titles."""
        rows = self._query("SELECT initial, min(position), max(position) FROM listing GROUP BY initial ORDER BY 2")
        return {initial: range(first, last + 1) for initial, first, last in rows}

    def listed(self, first: int, last: int) -> list[tuple[str, str, str, str, str, str]]:
        """Title, address, creator, years, ISSN and record type at these positions."""
        sql = """SELECT shown_title, url, creator, years, issn, record_type
            FROM listing JOIN titles USING (id) JOIN filing USING (id)
            WHERE position BETWEEN ? AND ? ORDER BY position"""
        return self._query(sql, first, last)
