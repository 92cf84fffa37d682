"""Renders and writes pages, in this process or in several."""

import pickle
from collections.abc import Generator, Iterable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from msgspec import msgpack

from ..catalogue.catalogue import Catalogue
from ..display.resolvers import Lookup
from ..problems import Problem
from ..processes import results_of
from .pages import Pages
from .plan import Page
from .settings import Settings
from .writer import Writer, Written

_JOB = msgpack.Decoder(tuple[Page, str])


class Batch(NamedTuple):
    files: list[Written]
    problems: list[Problem]
    pages: int


def job(page: Page, stamp: str) -> bytes:
    return msgpack.encode((page, stamp))


class Worker:
    def __init__(self, root: Path, catalogue: Catalogue, settings: Settings, links: Sequence[Lookup]) -> None:
        self.pages, self.writer = Pages(catalogue, settings, links), Writer(root)
        self._arguments = (root, catalogue, settings, links)
        self._catalogue, self._settings = catalogue, settings

    def write(self, jobs: list[bytes]) -> Batch:
        batch, languages = Batch([], [], len(jobs)), self._settings.languages
        with self._catalogue.snapshot():
            for page, stamp in map(_JOB.decode, jobs):
                for lang, html in zip(
                    languages, self.pages.render(page, languages, batch.problems.append), strict=False
                ):
                    batch.files.append(self.writer.put(self._settings.prefix(lang) + page.path, html, stamp))
        return batch

    def write_all(self, batches: Iterable[list[bytes]], processes: int) -> Generator[Batch, None, None]:
        if processes == 1:
            yield from map(self.write, batches)
            return
        yield from results_of(partial(_write, pickle.dumps(self._arguments)), batches, processes)


@cache
def _worker(arguments: bytes) -> Worker:
    return Worker(*pickle.loads(arguments))


def _write(arguments: bytes, jobs: list[bytes]) -> Batch:
    """`arguments` are those of `Worker`, pickled so that a process can tell that it has made it already."""
    return _worker(arguments).write(jobs)
