"""A binary stream as chunks: unpacked, in an encoding that contains ASCII, with LF as its only line end."""

import codecs
import gzip
import zlib
from collections.abc import Iterator
from itertools import chain
from typing import Protocol

from ..problems import Message

CHUNK = 64 * 1024
GZIP = b"\x1f\x8b"
HEAD = 8 * 1024
_WIDE_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


class Readable(Protocol):
    def read(self, size: int, /) -> bytes: ...


class ChunkFile:
    """Lets an iterator of chunks be read like a file."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = chunks
        self._rest = b""

    def read1(self, size: int) -> bytes:
        """Reads up to `size` bytes of the current chunk, without waiting for more."""
        self._rest = self._rest or next(self._chunks, b"")
        return self.read(min(size, len(self._rest)))

    def read(self, size: int) -> bytes:
        while len(self._rest) < size and (chunk := next(self._chunks, b"")):
            self._rest += chunk
        data, self._rest = self._rest[:size], self._rest[size:]
        return data


def chunks_of(stream: Readable) -> Iterator[bytes]:
    read = getattr(stream, "read1", stream.read)  # read1 does not wait for a pipe to fill
    while chunk := read(CHUNK):
        if isinstance(chunk, str):
            raise TypeError("records are read from a binary file: open it with 'rb'")
        yield chunk


def is_tar(head: bytes) -> bool:
    return head[257:262] == b"ustar"


def peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """The beginning of the data, and all of the data."""
    head = b""
    while len(head) < HEAD and (chunk := next(chunks, None)) is not None:
        head += chunk
    return head, chain([head], chunks)


def unpacked(chunks: Iterator[bytes]) -> Iterator[bytes]:
    head, chunks = peek(chunks)
    if not head.startswith(GZIP):
        yield from chunks
        return

    try:
        with gzip.GzipFile(fileobj=ChunkFile(chunks)) as file:  # type: ignore[call-overload]
            yield from chunks_of(file)
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise OSError(Message("the gzip data are damaged or cut off ({0})", str(error))) from None


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32, told by a byte-order mark or by the zero bytes beside tags and blanks."""
    for mark, encoding in _WIDE_MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 8 and min(even, odd) * 8 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def as_utf8(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    """Transcodes to UTF-8. Damage becomes an invalid byte, so that it is reported with its line."""
    for text in codecs.iterdecode(chunks, encoding, "replace"):
        yield text.encode().replace("\ufffd".encode(), b"\xff")


def with_plain_line_ends(chunks: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for chunk in chunks:
        if after_return:
            chunk = chunk.removeprefix(b"\n")
        after_return = chunk.endswith(b"\r")
        yield chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in chunk else chunk
