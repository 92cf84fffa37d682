"""Hands work to other processes, which end with this one."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from .problems import Problem, Report

Job = TypeVar("Job")
Result = TypeVar("Result")

# Only our commands raise it: a new process imports the main module again, which a library's script may not expect.
_ALLOWED = ContextVar("allowed", default=1)
_CONTEXT = multiprocessing.get_context("spawn")  # not forked: a child must not inherit open databases


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def allowed() -> int:
    return _ALLOWED.get()


@contextmanager
def allowing(count: int) -> Iterator[None]:
    token = _ALLOWED.set(count)
    try:
        yield
    finally:
        _ALLOWED.reset(token)


def results_of(work: Callable[[Job], Result], jobs: Iterable[Job], count: int) -> Generator[Result, None, None]:
    """In the order of the jobs, of which only a few are taken ahead. Raises BrokenExecutor if a process is killed."""
    pool = ProcessPoolExecutor(count, _CONTEXT, _start)
    running = deque[Future[Result]]()
    try:
        for job in jobs:
            with _interrupts_deferred():
                running.append(pool.submit(work, job))
            if len(running) > 4 * count:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    except BaseException:
        for child in multiprocessing.active_children():
            child.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def ahead(stage: Callable[[Report], Iterable[Result]], report: Report) -> Generator[Result, None, None]:
    """The items and problems of the stage, in their order, from a process that is as far ahead as a pipe holds.

    Raises BrokenExecutor if that process ends early.
    """
    receiver, sender = _CONTEXT.Pipe(duplex=False)
    process = _CONTEXT.Process(target=_send, args=(stage, sender))
    with receiver, sender:
        try:
            with _interrupts_deferred():
                process.start()
            sender.close()  # or the pipe would outlast the process
            while (event := _receive(receiver)) is not None:
                if isinstance(event, Problem):
                    report(event)
                else:
                    yield event
        finally:
            if process.pid:
                process.kill()
                process.join()


def _send(stage: Callable[[Report], Iterable[object]], sender: Connection) -> None:
    _start()
    with suppress(BrokenPipeError):  # the parent was killed
        for item in stage(sender.send):
            sender.send(item)
        sender.send(None)


def _receive(receiver: Connection) -> Any:
    try:
        return receiver.recv()
    except (EOFError, OSError) as error:
        raise BrokenExecutor("the process that reads the input has ended early") from error


@contextmanager
def _interrupts_deferred() -> Iterator[None]:
    """A process that starts inside inherits this, so Ctrl-C cannot make it print a traceback while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # which unblocks SIGINT, so it must not start inside
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent handles it
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker that outlived a killed command would disturb the next one."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
