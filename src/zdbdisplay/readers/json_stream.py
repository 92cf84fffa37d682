"""Streams the records out of JSON in bounded memory, and goes on after one that is not well formed."""

import json
import re
from collections.abc import Iterator

from ..problems import Message
from . import limits
from .source import Source

_RECORD_START = re.compile(r'\{\s*"(?:leader|fields|record|_id)"|\[\s*\[\s*"[012][0-9]{2}[A-Z@]"')
# What stands between records: commas, and the brackets of an array that holds them.
_BETWEEN = re.compile(r'(?:[\s,\]\ufeff\x1e]++|\[(?=\s*+(?:[{\]]|\[\s*+\[))|\{\s*"(?:records|collection)"\s*:|\})*+')
_FIRST_VALUE = re.compile(r"^[ \t]*[\[{]", re.MULTILINE)
_CONTINUATION_BYTES = bytes(range(0x80, 0xC0))
_LOOKAHEAD = 256
_DECODER = json.JSONDecoder(strict=False)


class JsonStream:
    """The records of a JSON stream, each with its line and size, read by the standard decoder from a bounded buffer."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.buffer, self.position, self.line = "", 0, 1
        self.undecoded = b""
        self.exhausted = False

    def __iter__(self) -> Iterator[tuple[object, int, int]]:
        self._fill(_LOOKAHEAD)
        if first := _FIRST_VALUE.search(self.buffer):  # a heading may stand above
            self._advance(first.start())
        while self._skip_to_value():
            self.source.number += 1
            try:
                value, end = self._decode()
            except (ValueError, RecursionError) as error:
                self._report(error)
                self._skip_to_next_record()
            else:
                yield value, self.line, end - self.position
                self._advance(end)

    def _fill(self, size: int) -> None:
        if len(self.buffer) - self.position >= size or self.exhausted:
            return
        parts = [self.buffer[self.position :]]
        missing, line = size - len(parts[0]), self.line + parts[0].count("\n")
        while missing > 0 and not self.exhausted:
            chunk = next(self.source.chunks, None)
            self.exhausted = chunk is None
            data = self.undecoded + (chunk or b"")
            # A chunk may end inside a character.
            whole = len(data) if self.exhausted else len(data.rstrip(_CONTINUATION_BYTES)) - 1
            whole = max(whole, len(data) - 4, 0)
            self.undecoded = data[whole:]
            parts.append(self.source.decode(data[:whole], line, record=0))  # it reads ahead of the records
            missing -= len(parts[-1])
            line += data.count(b"\n", 0, whole)
        self.buffer, self.position = "".join(parts), 0

    def _advance(self, position: int) -> None:
        self.line += self.buffer.count("\n", self.position, position)
        self.position = position

    def _skip_to_value(self) -> bool:
        while True:
            self._fill(2 * _LOOKAHEAD)
            between = _BETWEEN.match(self.buffer, self.position)
            assert between
            if between.end() == self.position:
                return self.position < len(self.buffer)
            self._advance(between.end())

    def _decode(self) -> tuple[object, int]:
        while True:
            size = len(self.buffer) - self.position
            if size > limits.RECORD_NODES and sum(map(self.buffer.count, "[{")) > 2 * limits.RECORD_NODES:
                raise ValueError(limits.TOO_MANY_NODES)
            try:
                return _DECODER.raw_decode(self.buffer, self.position)
            except json.JSONDecodeError as error:
                incomplete = error.pos > len(self.buffer) - _LOOKAHEAD or error.msg.startswith("Unterminated")
                if self.exhausted or not incomplete:
                    raise
            if size >= limits.RECORD_SIZE:
                raise ValueError(limits.RECORD_TOO_LARGE)
            self._fill(min(2 * size, limits.RECORD_SIZE))

    def _report(self, error: Exception) -> None:
        if isinstance(error, json.JSONDecodeError):
            line = self.line + self.buffer.count("\n", self.position, error.pos)
            self.source.error(Message("the JSON is not well formed: {0}", error.msg.removesuffix(" at")), line)
        elif isinstance(error, RecursionError):
            self.source.error("the JSON is nested deeper than Python's recursion limit", self.line)
        else:
            self.source.error(error.args[0], self.line)

    def _skip_to_next_record(self) -> None:
        self._advance(self.position + 1)
        skipped = 0
        while not (start := _RECORD_START.search(self.buffer, self.position)):
            skipped += len(self.buffer) - self.position
            if skipped > limits.SKIPPED_SIZE:
                self.source.error("no further record is in sight; the rest of the file is not read")
                self.exhausted = True
            if self.exhausted:
                self._advance(len(self.buffer))
                return
            self._advance(max(self.position, len(self.buffer) - _LOOKAHEAD))
            self._fill(2 * _LOOKAHEAD)
        self._advance(start.start())
