"""The titles of some files in a working folder, for commands that need them in any order.

It is a link index with the serials beside it. Several processes can fill it, each with its share of the titles.
"""

import pickle
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from . import dialects, filing
from .links.family import Family
from .links.index import LinkIndex
from .links.index_writer import IndexWriter
from .model import Serial, Target
from .problems import Problem, Report, ignore
from .reading import Input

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
        if number % shares == share and (serial := dialects.to_serial(group, report)):
            writer.add(number, serial)
            data = pickle.dumps(replace(serial, record=replace(serial.record, fields=[])))
            key = filing.sort_key(serial.marked_title)
            writer.connection.execute("INSERT INTO serials VALUES (?, ?)", (number, data))
            writer.connection.execute(
                "INSERT INTO filing VALUES (?, ?, ?, ?)", (number, filing.initial(key), key, serial.title)
            )


class Catalogue(LinkIndex):
    def __init__(self, folder: Path, shares: int = 1) -> None:
        super().__init__(database(folder))
        self._others = [LinkIndex(database(folder, share)) for share in range(1, shares)]

    def close(self) -> None:
        for other in self._others:
            other.close()
        super().close()

    def serial(self, number: int) -> Serial:
        share = [self, *self._others][number % (len(self._others) + 1)]
        # Only `build` writes these files, in a folder that lasts as long as the command.
        serial: Serial = pickle.loads(share._query("SELECT data FROM serials WHERE id = ?", number)[0][0])
        return serial

    def find(self, target: Target) -> tuple[int | None, Target]:
        return self._find(target)

    def family_of(self, number: int, serial: Serial) -> Family:
        return self._family(number, serial)

    def linking_to(self, number: int) -> list[tuple[Target, str]]:
        """The titles that link to this one, each with what it is to it."""
        return list(
            dict.fromkeys((each.title, each.relation) for each in self._incoming(number) if each.node != number)
        )

    def query(self, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
        return self._query(sql, *parameters)
