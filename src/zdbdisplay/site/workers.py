"""Processes that take over part of an export."""

import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import Any

from .pages import Batch, Pages

# A method of `Pages`, and its arguments.
Task = tuple[Callable[..., Batch], tuple[Any, ...]]


@contextmanager
def pool(jobs: int) -> Iterator[ProcessPoolExecutor | None]:
    if jobs == 1:
        yield None
        return
    # Not forked: a child must not inherit open databases.
    executor = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start)
    try:
        yield executor
    finally:
        executor.shutdown(cancel_futures=True)


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles it
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker that outlived a killed export would write into the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@cache
def _pages(arguments: bytes) -> Pages:
    return Pages(*pickle.loads(arguments))


def run(arguments: bytes, task: Task) -> Batch:
    """`arguments` are those of `Pages`, pickled so that a process can tell that it has made it already."""
    method, method_arguments = task
    return method(_pages(arguments), *method_arguments)
