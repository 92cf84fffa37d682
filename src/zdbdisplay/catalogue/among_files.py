"""Resolves links among files of records and saved indexes."""

import shutil
import tempfile
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

from ..description.model import Serial, Target
from ..inputs.reading import Input
from ..problems import Report

Lookup = Callable[[list[str]], dict[str, Target]]


class Chain:
    """Asks each resolver for what those before it did not know."""

    def __init__(self, resolvers: Sequence[Lookup]) -> None:
        self._resolvers = resolvers

    def __call__(self, keys: list[str]) -> dict[str, Target]:
        found: dict[str, Target] = {}
        for resolver in self._resolvers:
            if missing := [key for key in keys if key not in found]:
                found |= {key: target for key, target in resolver(missing).items() if target.title}
        return found


def temporary_folder(stack: ExitStack) -> Path:
    """A folder that lasts as long as `stack`. Unlike `TemporaryDirectory`, a forked child does not remove it."""
    path = Path(tempfile.mkdtemp(prefix="zdbdisplay-"))
    stack.callback(shutil.rmtree, path, ignore_errors=True)
    return path


def temporary_index(serials: Iterable[Serial], stack: ExitStack) -> Lookup:
    """An index that lasts as long as `stack`."""
    from .index import LinkIndex
    from .index_writer import write_index

    path = temporary_folder(stack) / "links.sqlite"
    return stack.enter_context(LinkIndex(path)) if write_index(serials, path) else Chain([])


def when_needed(serials: Callable[[], Iterable[Serial]], stack: ExitStack) -> Lookup:
    """Indexes the serials when the first link asks. Most links carry their expansion, and then no pass is spent."""
    built: list[Lookup] = []

    def lookup(keys: list[str]) -> dict[str, Target]:
        if not built:
            built.append(Chain([]))  # if building fails, it is not tried for every record
            built[0] = temporary_index(serials(), stack)
        return built[0](keys)

    return lookup


def from_files(paths: Iterable[Path], report: Report, stack: ExitStack) -> list[Lookup]:
    """A resolver for each file of records or saved index."""
    from .index import LinkIndex
    from .index_writer import is_index

    return [
        stack.enter_context(LinkIndex(path))
        if is_index(path)
        else temporary_index(Input(path, str(path)).serials(report), stack)
        for path in paths
    ]
