"""Renders and writes pages, in this process or in several."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple

from msgspec import msgpack

from ..catalogue.catalogue import Catalogue
from ..display.resolvers import Lookup
from ..problems import Problem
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
        # Not forked: a child must not inherit open databases.
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start)
        arguments, running = pickle.dumps(self._arguments), deque[Future[Batch]]()
        try:
            for jobs in batches:
                with _interrupts_deferred():
                    running.append(pool.submit(_write, arguments, jobs))
                if len(running) > 4 * processes:
                    yield running.popleft().result()
            while running:
                yield running.popleft().result()
        except BaseException:
            for child in multiprocessing.active_children():
                child.kill()
            raise
        finally:
            pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_deferred() -> Iterator[None]:
    """A process that starts inside inherits this, so Ctrl-C cannot make it print a traceback while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles it
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker that outlived a killed export would write into the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@cache
def _worker(arguments: bytes) -> Worker:
    return Worker(*pickle.loads(arguments))


def _write(arguments: bytes, jobs: list[bytes]) -> Batch:
    """`arguments` are those of `Worker`, pickled so that a process can tell that it has made it already."""
    return _worker(arguments).write(jobs)
