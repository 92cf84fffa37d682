"""One input file for its reader: bounded pieces, decoded text, and problems with their position."""

import codecs
import io
import re
from collections.abc import Callable, Container, Iterator

from ..problems import Message, Partial, Position, Problem, Report, Severity, reason
from ..zdb.field import Field
from ..zdb.text import NON_SORT_BEGIN, NON_SORT_END
from . import limits, streams
from .record import Record, Syntax

_UTF8_LETTER = re.compile(rb"[\xc3-\xc5\xcc\xd0\xd1][\x80-\xbf]|\xc6\x92|\xe2\x80[\x80-\xbf]")
# Inside a word, these bytes are umlauts of DOS and Mac code pages, and nothing sensible in Windows-1252.
_OTHER_CODE_PAGE = re.compile(rb"[A-Za-z][\x80\x84\x86\x8e\x94\x99\x9f][a-z]|[a-z]\x8a[a-z]")
_ENCODED_TWICE = re.compile("Ã[\x80-\xbfŸœ„–]|[aouAOU]Ìˆ")
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_LONGEST_TERMINATOR = 128


def utf8_with_byte_marks(data: bytes) -> str | None:
    """Decodes UTF-8 whose non-sort marks are single bytes, as in some DNB files. None if anything else is amiss."""
    text = data.decode("utf-8", "surrogateescape").replace("\udc98", NON_SORT_BEGIN).replace("\udc9c", NON_SORT_END)
    return None if _ESCAPED_BYTE.search(text) else text


def has_utf8_letters(data: bytes) -> bool:
    return bool(_UTF8_LETTER.search(data))


class Source:
    def __init__(
        self, stream: streams.Readable, name: str, encoding: str | None, report: Report, *, as_it_is: bool = False
    ) -> None:
        """Unless the stream is wanted `as_it_is`, it is unpacked, and gets UTF-8 for UTF-16 and LF for any line end."""
        self.name = name
        self.number = 0  # of the record being read
        self.encoding = codecs.lookup(encoding).name if encoding else None  # known for certain
        self.declared_encoding: str | None = None  # what the file says of itself; an editor may have changed it
        self.errors = 0
        self.offset = 0  # of the piece being read, in bytes
        self.unwanted: Callable[[Syntax], Container[str]] = lambda syntax: ()  # tags that a reader may pass over
        self._report = report
        self._warned: set[str] = set()
        self._seen_utf8 = False
        self._collection: object = None
        self._collections = 0
        chunks = streams.chunks_of(stream) if as_it_is else streams.with_plain_line_ends(self._open(stream))
        self.head, self.chunks = streams.peek(chunks)

    def _open(self, stream: streams.Readable) -> Iterator[bytes]:
        try:
            head, chunks = streams.peek(self._guarded(streams.unpacked(streams.chunks_of(stream))))
            wide = streams.wide_encoding(head[: streams.HEAD])
            if not wide and self.encoding and "4000\n".encode(self.encoding).removeprefix(codecs.BOM_UTF8) != b"4000\n":
                wide = self.encoding
            if wide:
                self.encoding = "utf-8"
                chunks = streams.as_utf8(chunks, wide)
            yield next(chunks, b"").removeprefix(codecs.BOM_UTF8)
            yield from chunks
        except UnicodeError as error:
            self.error(Message("the file is not in the encoding given: {0}", str(error)))

    def _guarded(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        try:
            yield from chunks
        except OSError as error:
            self.error(Message("cannot read on: {0}", reason(error)))

    def report(self, severity: Severity, message: str, line: int | None, record: int | None = None) -> None:
        """Reports a problem in the current record, or in the one numbered `record`; 0 means that it is not known."""
        self.errors += severity == "error"
        number = self.number if record is None else record
        self._report(Problem(message, severity, self.name, number if number and line else None, line))

    def error(self, message: str, line: int | None = None) -> None:
        self.report("error", message, line)

    def warn(self, message: str, line: int | None = None) -> None:
        self.report("warning", message, line)

    def warn_of_gap(self, message: str) -> None:
        self._report(Partial(message, "warning", self.name))

    def warn_once(self, message: str, line: int, record: int | None = None) -> None:
        if message not in self._warned:
            self._warned.add(message)
            self.report("warning", message, line, record)

    def pieces(self, terminator: re.Pattern[bytes]) -> Iterator[tuple[int, bytes | None]]:
        """The data, cut after each terminator, with the line on which each piece starts.

        A piece over the size limit is None, and is never held in memory.
        """
        buffer, line, dropped, dropped_lines = bytearray(), 1, 0, 0
        for chunk in self.chunks:
            start, unsearched = 0, max(0, len(buffer) - _LONGEST_TERMINATOR)
            buffer += chunk
            for end in [match.end() for match in terminator.finditer(buffer, unsearched)]:
                piece = bytes(buffer[start:end])
                yield line, piece if dropped + len(piece) <= limits.RECORD_SIZE else None
                line += piece.count(b"\n") + dropped_lines
                self.offset += dropped + len(piece)
                start, dropped, dropped_lines = end, 0, 0
            if len(buffer) - start > limits.RECORD_SIZE:
                start = len(buffer) - _LONGEST_TERMINATOR
                dropped += start
                dropped_lines += buffer.count(b"\n", 0, start)
            del buffer[:start]
            if dropped > limits.SKIPPED_SIZE:
                yield line, None
                self.error("the end of that record is not in sight; the rest of the file is not read")
                return
        if buffer:
            yield line, None if dropped else bytes(buffer)

    def decode(self, data: bytes, line: int, record: int | None = None) -> str:
        """Decodes bytes. What is not UTF-8 is read as Windows-1252, unless something speaks against that."""
        try:
            text = data.decode(self.encoding or "utf-8")
        except UnicodeError as error:
            return self._decode_otherwise(data, line + data.count(b"\n", 0, getattr(error, "start", 0)), record)
        if len(text) < len(data):
            self._seen_utf8 = True
            if ("Ã" in text or "Ì" in text) and _ENCODED_TWICE.search(text):
                self.warn_once("the text looks like UTF-8 that was read as Windows-1252 and saved again", line, record)
        return text

    def _decode_otherwise(self, data: bytes, line: int, record: int | None) -> str:
        encoding = self.encoding or "utf-8"
        mixed = self._seen_utf8 or has_utf8_letters(data)
        if encoding == "utf-8" and (mixed or b"\x98" in data) and (text := utf8_with_byte_marks(data)):
            return text
        try:
            if self.declared_encoding and not self.encoding:
                return data.decode(self.declared_encoding)
            if not (self.encoding or mixed or _OTHER_CODE_PAGE.search(data)):
                text = data.decode("cp1252")
                self.warn_once(
                    "the file is not UTF-8 and is read as Windows-1252 (--encoding names another)", line, record
                )
                return text
        except (UnicodeError, LookupError):
            pass
        advice = (
            Message("it is damaged or mixes encodings")
            if mixed or self.encoding
            else Message("name its encoding with --encoding")
        )
        self.report("error", Message("the text is not valid {0}: {1}", encoding.upper(), advice), line, record)
        return data.decode(encoding, "replace")

    def inner(self, data: bytes, line: int) -> "Source":
        """A source for one record that stands within this file. Its problems are reported as those of this record."""

        def report(problem: Problem) -> None:
            self.report(problem.severity, problem.message, line + (problem.line or 1) - 1)

        inner = Source(io.BytesIO(data), self.name, self.encoding, report)
        inner.unwanted, inner._warned = self.unwanted, self._warned
        return inner

    def position(self, line: int) -> Position:
        return Position(self.name, self.number, line)

    def collection_number(self, collection: object) -> int:
        """The running number of a record's XML collection. It goes up whenever the collection changes."""
        if collection is not self._collection:
            self._collection, self._collections = collection, self._collections + 1
        return self._collections

    def record(self, syntax: Syntax, fields: list[Field], line: int, size: int) -> Iterator[Record]:
        """Yields the fields as a record, and reports what is over a limit. `size` is the length of the whole record."""
        if len(fields) > limits.RECORD_FIELDS:
            self.error(limits.TOO_MANY_FIELDS, line)
            return
        if size > limits.FIELD_LENGTH:
            for field in fields:
                if len(field.content) > limits.FIELD_LENGTH:
                    self.error(Message("field {0} {1}", field.tag, limits.FIELD_TOO_LONG), field.line or line)
            fields = [field for field in fields if len(field.content) <= limits.FIELD_LENGTH]
        if fields:
            yield Record(syntax, fields, self.position(line))
