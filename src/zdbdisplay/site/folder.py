"""The export folder and its manifest: which files are ours. docs/storage.md describes the format.

A file is entered in the manifest before it is written, so after a kill the next run still knows it as ours.
"""

import json
import os
import re
import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from ..problems import Problem, StorageError
from .files import STATE, WORK, Written, current, digest_of

FORMAT_VERSION = 1
_UNKNOWN = "-"
_STALE = "NOT wanted AND instr(path, ?) = 1 AND instr(path, ?) != 1"
_ENTRY = re.compile(r"([0-9a-f]+|-) ((?:\w[\w.-]*/)*\w[\w.-]*)\n")


class Folder:
    def __init__(self, root: Path, files: sqlite3.Connection) -> None:
        self.root, self.work = root, root / WORK
        self.written = self.unchanged = self.removed = 0
        self._manifest = root / STATE / "manifest"
        self._files = files
        self._real_folders = {""}
        files.executescript(
            """PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
            CREATE TABLE files (path TEXT PRIMARY KEY, digest TEXT, wanted INTEGER) WITHOUT ROWID"""
        )

    def if_up_to_date(self, fingerprint: str) -> int | None:
        """The number of titles, if the last run had this fingerprint and all its files are as it left them."""
        header = self._header()
        if header.get("fingerprint") != fingerprint:
            return None
        count = 0
        for path, digest in self._entries():
            count += 1
            if digest_of(current(f"{self.root}/{path}") or b"") != digest:
                return None
        self.unchanged = count
        return int(header.get("titles", 0))

    def load(self) -> None:
        self._header()
        self._files.executemany("INSERT OR IGNORE INTO files VALUES (?, ?, 0)", self._entries())

    def claim(self, paths: Iterable[str]) -> None:
        """Enter files that are about to be written. Refuses if one exists that is somebody else's."""
        for path in paths:
            self._refuse_links(path)
            is_ours = self._files.execute("UPDATE files SET wanted = 1 WHERE path = ?", (path,)).rowcount
            if not is_ours:
                if os.path.lexists(f"{self.root}/{path}"):
                    raise self._error(
                        path, "was not written by zdbdisplay and is in the way: move it, or export to another folder"
                    )
                self._files.execute("INSERT INTO files VALUES (?, ?, 1)", (path, _UNKNOWN))
        self.save()

    def record(self, results: list[Written]) -> None:
        self._files.executemany(
            "UPDATE files SET digest = ? WHERE path = ?", [(each.digest, each.path) for each in results]
        )
        changed = sum(each.changed for each in results)
        self.written += changed
        self.unchanged += len(results) - changed

    def count_stale(self, *, but_for: str) -> int:
        return int(self._files.execute(f"SELECT count(*) FROM files WHERE {_STALE}", ("", but_for)).fetchone()[0])

    def remove_stale(self, *, within: str = "", but_for: str = "/") -> None:
        """Remove what an earlier run wrote and this one has not claimed. The arguments are prefixes of paths."""
        folders: set[Path] = set()
        for (path,) in self._files.execute(f"SELECT path FROM files WHERE {_STALE}", (within, but_for)):
            self._refuse_links(path)
            with suppress(FileNotFoundError):
                os.unlink(self.root / path)
                self.removed += 1
            folders.update(Path(path).parents[:-1])
        self._files.execute(f"DELETE FROM files WHERE {_STALE}", (within, but_for))
        for folder in sorted(folders, reverse=True):
            with suppress(OSError):  # it is not empty
                (self.root / folder).rmdir()

    def save(self, **header: object) -> None:
        partial = self.work / "manifest"
        with partial.open("w", encoding="utf-8", newline="\n") as file:
            file.write(json.dumps({"format": FORMAT_VERSION, **header}) + "\n")
            file.writelines(
                f"{digest} {path}\n"
                for path, digest in self._files.execute("SELECT path, digest FROM files ORDER BY path")
            )
            file.flush()
            os.fsync(file.fileno())
        partial.replace(self._manifest)

    def _header(self) -> dict[str, int | str]:
        if not self._manifest.exists():
            return {}
        with self._manifest.open("rb") as file:
            try:
                header = dict(json.loads(file.readline()))
                is_newer = header["format"] > FORMAT_VERSION
            except (ValueError, TypeError, KeyError):
                raise self._error(f"{STATE}/manifest", "is damaged: restore it, or export to an empty folder") from None
        if is_newer:
            raise self._error("", f"has the format version {header['format']}, which needs a newer zdbdisplay")
        return header

    def _entries(self) -> Iterator[tuple[str, str]]:
        """A line that is no plain relative path is ignored, so that nothing outside the folder is ever removed."""
        if self._manifest.exists():
            with self._manifest.open(encoding="utf-8", errors="replace") as file:
                yield from ((entry[2], entry[1]) for line in file if (entry := _ENTRY.fullmatch(line)))

    def _refuse_links(self, path: str) -> None:
        folder = path.rpartition("/")[0]
        if folder not in self._real_folders:
            self._refuse_links(folder)
            if (self.root / folder).is_symlink() or (self.root / folder).is_file():
                raise self._error(folder, "is a file or a link where the site needs a folder of its own")
            self._real_folders.add(folder)

    def _error(self, path: str, message: str) -> StorageError:
        return StorageError(Problem(message, file=str(self.root / path)))


@contextmanager
def opened(root: Path) -> Iterator[Folder]:
    """The folder, locked against a second export. If nothing gets written, no trace of the attempt stays."""
    state, work, existed = root / STATE, root / WORK, root.exists()
    if state.is_symlink() or (existed and not root.is_dir()):
        raise StorageError(Problem("is not a folder that can be exported to", file=str(root)))
    state.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        # SQLite's lock works on every system, and ends with the process that holds it.
        lock = stack.enter_context(closing(sqlite3.connect(state / "lock", timeout=0, isolation_level=None)))
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            is_busy = error.sqlite_errorcode == sqlite3.SQLITE_BUSY
            raise StorageError(
                Problem("another export is writing to it" if is_busy else str(error), file=str(root))
            ) from None
        stack.callback(_tidy, root, existed)
        shutil.rmtree(work, ignore_errors=True)
        work.mkdir()
        yield Folder(root, stack.enter_context(closing(sqlite3.connect(work / "files.sqlite"))))


def _tidy(root: Path, existed: bool) -> None:
    shutil.rmtree(root / WORK, ignore_errors=True)
    if not (root / STATE / "manifest").exists():
        with suppress(OSError):
            (root / STATE / "lock").unlink()
            (root / STATE).rmdir()
            if not existed:
                root.rmdir()
