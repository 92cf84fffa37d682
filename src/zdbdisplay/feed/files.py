"""The file that `enrich` reads and the one that it writes: packed or not, and whole or absent."""

import codecs
import gzip
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from ..given_files.paths import temporary_folder
from ..problems import Message
from ..readers import streams

_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")


class PlainFile(NamedTuple):
    """The input, unpacked and in an encoding that contains ASCII, to be read at any position."""

    file: IO[bytes]
    wide_encoding: str | None = None  # UTF-16 or UTF-32, if it came in one; `file` then has UTF-8


def plain_file(stream: IO[bytes], stack: ExitStack) -> PlainFile:
    """The stream itself where that will do, else a temporary copy. Raises OSError if it is damaged."""
    is_a_file = stream.seekable() and stream.tell() == 0
    packed, chunks = streams.peek(streams.chunks_of(stream))
    head, chunks = streams.peek(streams.unpacked(chunks))
    wide = streams.wide_encoding(head[: streams.HEAD])
    if is_a_file and not (wide or packed.startswith(streams.GZIP)):
        stream.seek(0)
        return PlainFile(stream)
    if wide:  # by the name with the byte order, so that the mark stays a character
        wide = next((name for name in _WIDE if head.startswith("\ufeff".encode(name))), wide)
        chunks = transcoded(chunks, wide, "utf-8")
    copy = stack.enter_context((temporary_folder(stack) / "input").open("w+b"))
    copy.writelines(chunks)
    copy.seek(0)
    return PlainFile(copy, wide)


def transcoded(chunks: Iterator[bytes], source: str, target: str) -> Iterator[bytes]:
    try:
        for text in codecs.iterdecode(chunks, source, "surrogatepass"):
            yield text.encode(target, "surrogatepass")
    except UnicodeError as error:
        raise OSError(Message("the file is not in the encoding given: {0}", str(error))) from None


def write_whole(name: str, chunks: Iterator[bytes]) -> None:
    """A file gets its new content only once all of that is on the disk. It is packed if its name ends in `.gz`."""
    with _opened(name) as file:
        if name.lower().endswith(".gz"):
            with gzip.GzipFile("", "wb", 6, file, mtime=0) as packed:
                packed.writelines(chunks)
        else:
            file.writelines(chunks)


@contextmanager
def _opened(name: str) -> Iterator[IO[bytes]]:
    if name == "-":
        yield sys.stdout.buffer
        return
    if os.path.exists(name) and not os.path.isfile(name):  # a pipe or a device cannot be replaced
        with open(name, "wb") as file:
            yield file
        return
    path = Path(name).resolve()
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with partial.open("wb") as file:
            if path.exists():
                shutil.copymode(path, partial)
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, name) from None
    finally:
        partial.unlink(missing_ok=True)
