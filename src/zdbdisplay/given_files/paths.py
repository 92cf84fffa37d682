"""Tells a catalogue from a file of records, and makes working folders."""

import os
import shutil
import sys
import tempfile
import weakref
from contextlib import ExitStack
from pathlib import Path

from ..pipeline.reading import Input


def temporary_folder(stack: ExitStack) -> Path:
    """A folder that lasts as long as `stack`. Unlike `TemporaryDirectory`, a forked child does not remove it."""
    path = Path(tempfile.mkdtemp(prefix="zdbdisplay-"))
    stack.callback(shutil.rmtree, path, ignore_errors=True)
    return path


def close_with(owner: object, stack: ExitStack) -> None:
    """Closes the stack when its owner goes. A forked worker that ends does not take the files of the others with it."""
    pid = os.getpid()
    weakref.finalize(owner, lambda: stack.close() if os.getpid() == pid else None)


def catalogue_path(input: Input) -> Path | None:
    if not isinstance(input.source, str | os.PathLike) or not _may_be_database(path := Path(input.source)):
        return None
    from ..catalogue.schema import is_catalogue

    return path if is_catalogue(path) else None


def _may_be_database(path: Path) -> bool:
    """Once SQLite is loaded, only it may look: to close the file in another way would drop its locks on it."""
    if "sqlite3" in sys.modules:
        return True
    if not (path.is_file() and os.access(path, os.R_OK)):
        return False
    with path.open("rb") as file:
        return file.read(6) == b"SQLite"
