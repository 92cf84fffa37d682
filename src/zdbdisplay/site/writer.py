"""Writes one file of the site: whole or not at all, and only if it differs."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from .written_files import UNKNOWN, File

STATE = ".zdbdisplay"
WORK = f"{STATE}/work"


class Written(NamedTuple):
    file: File
    changed: bool


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]


def current(path: str) -> bytes | None:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read()
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
        return None


class Writer:
    def __init__(self, root: Path) -> None:
        self._root = f"{root}/"
        self._partial = f"{root}/{WORK}/{os.getpid()}/page"
        self._folders = {""}
        os.makedirs(os.path.dirname(self._partial), exist_ok=True)  # its own, as processes would queue for a shared one

    def put(self, path: str, content: str | bytes, stamp: str = UNKNOWN) -> Written:
        data = f"{content}\n".encode() if isinstance(content, str) else content
        changed = current(self._root + path) != data
        if changed:
            if (folder := path.rpartition("/")[0]) not in self._folders:
                os.makedirs(self._root + folder, exist_ok=True)
                self._folders.add(folder)
            try:
                with open(self._partial, "wb") as file:
                    file.write(data)
            except OSError as error:
                raise OSError(error.errno, error.strerror, self._root + path) from None
            os.replace(self._partial, self._root + path)
        return Written(File(path, digest_of(data), stamp), changed)
