"""Formats with one field a line, as people type, paste and download them.

This module finds the fields and the borders of records among headings, wrapped lines and empty lines.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ..problems import Message, excerpt
from . import limits
from .source import Source

_LINE_END = re.compile(b"\n+")
_RARE_LINE_END = re.compile("[\x0c\x85\u2028\u2029]")
_DOWNLOAD_HEADER = re.compile(r"SET:\s.{0,80}?TTL:(?:.{0,80}?PPN:\s*(\w+))?|PPN:\s*(\w+)$")
_CLIENT_MESSAGE = re.compile(r"(?:Eingabe|Warnung|Mailbox|Änderung|Status):")
# Nothing wraps a line that, with the next word, would be shorter than this.
_NARROWEST_PAGE = 40


@dataclass(frozen=True)
class Layout:
    """What a format's tags say about the borders of its records."""

    name: str
    tag: re.Pattern[str]  # matches a line that starts a field; group 1 is the tag
    broken_tag: re.Pattern[str]  # matches a line that was meant to
    unique: re.Pattern[str]  # matches a field that a record has once, so that a second one starts the next record
    opening: re.Pattern[str]  # matches a field of the first part of a record
    first_tag: str = ""  # always starts a record
    foreign_tag: str = ""  # opens a record whose other tags have another shape: PICA3 authority data
    is_copy: Callable[[str], bool] = lambda tag: False
    is_wrapped_year: Callable[[str, str], bool] = lambda previous_tag, text: False


@dataclass
class Line:
    number: int
    tag: str
    text: str  # the whole line, with its tag


@dataclass
class RecordLines:
    """The lines of one record."""

    line: int
    headed: bool = False
    number: str = ""  # from the header of a download
    lines: list[Line] = field(default_factory=list)
    size: int = 0
    unique_tags: set[str] = field(default_factory=set)
    opened: bool = False

    @property
    def oversize(self) -> bool:
        return self.size > limits.RECORD_SIZE or len(self.lines) > limits.RECORD_FIELDS


def blocks(source: Source, layout: Layout) -> Iterator[RecordLines]:
    for block in _Splitter(source, layout).blocks():
        if not block.oversize:
            yield block
        else:
            source.error(
                limits.RECORD_TOO_LARGE if block.size > limits.RECORD_SIZE else limits.TOO_MANY_FIELDS, block.line
            )


class _Splitter:
    def __init__(self, source: Source, layout: Layout) -> None:
        self.source, self.layout = source, layout
        self.block: RecordLines | None = None
        self.indent = 0  # of the line that started the last field
        self.width = 0  # of the last line
        self.last_number = 0
        self.double_spaced = False

    def blocks(self) -> Iterator[RecordLines]:
        for number, raw in self._physical_lines():
            text = raw.strip().strip("\ufeff\x1a")
            if not text:
                continue
            after_gap = number > self.last_number + 1
            indent = len(raw) - len(raw.lstrip())
            tag = self.layout.tag.match(text)
            if header := _DOWNLOAD_HEADER.match(text):
                yield from self._start(RecordLines(number, headed=True, number=header[1] or header[2] or ""))
            elif not tag and self._is_noise(text, indent):
                pass
            elif self._continues(text, indent, after_gap, tagged=bool(tag)):
                self._join(text, number, certain=indent > self.indent)
            elif tag:
                yield from self._add(Line(number, tag[1], text), after_gap)
                self.indent = indent
            else:
                self._reject(text, number)
            self.last_number, self.width = number, len(raw)
        if self.block:
            yield self.block

    def _physical_lines(self) -> Iterator[tuple[int, str]]:
        added = 0
        for number, piece in self.source.pieces(_LINE_END):
            if piece is None:
                self.source.number = self.source.number or 1
                self.source.error(Message("the line {0}", limits.FIELD_TOO_LONG), number + added)
                continue
            for offset, text in enumerate(_RARE_LINE_END.split(self.source.decode(piece, number).rstrip("\n"))):
                added += offset > 0
                yield number + added, text

    def _is_noise(self, text: str, indent: int) -> bool:
        if self.block and self.layout.foreign_tag in self.block.unique_tags:
            return True
        return indent <= self.indent and bool(_CLIENT_MESSAGE.match(text))

    def _continues(self, text: str, indent: int, after_gap: bool, *, tagged: bool) -> bool:
        if not self.block or not self.block.lines or (after_gap and not self.double_spaced):
            return False
        after_full_line = self.width + len(text.split(maxsplit=1)[0]) >= _NARROWEST_PAGE
        if tagged:
            previous = self.block.lines[-1].tag
            return (indent > self.indent or after_full_line) and self.layout.is_wrapped_year(previous, text)
        return indent > self.indent or (after_full_line and not self.layout.broken_tag.match(text))

    def _join(self, text: str, number: int, *, certain: bool) -> None:
        assert self.block
        line = self.block.lines[-1]
        if not certain:
            self.source.warn(Message("{0} is read as the wrapped end of field {1}", excerpt(text), line.tag), number)
        if len(line.text) <= 2 * limits.FIELD_LENGTH:  # enough for the field to be refused
            hyphenated = line.text.endswith("-") and line.text[-2].isalpha() and text[0].isupper()
            line.text += text if hyphenated or text[0] in "$ƒ" else f" {text}"
        self.block.size += len(text)

    def _reject(self, text: str, number: int) -> None:
        if self.block or self.layout.broken_tag.match(text):
            if not self.block:
                self.source.number += 1
                self.block = RecordLines(number)
            self.source.error(Message("{0} does not start with a {1} tag", excerpt(text), self.layout.name), number)
        else:
            self.source.warn_once("text before the first record is skipped", number)

    def _start(self, block: RecordLines) -> Iterator[RecordLines]:
        if self.block:
            yield self.block
        self.source.number += 1
        self.block, self.double_spaced = block, False

    def _add(self, line: Line, after_gap: bool) -> Iterator[RecordLines]:
        if not self.block or self._starts_record(self.block, line, after_gap):
            yield from self._start(RecordLines(line.number))
        elif self.block.lines:
            self.double_spaced = after_gap
            if after_gap and not self.block.headed and not self.layout.is_copy(line.tag):
                self.source.warn_once("the field after this empty line is read as part of the same record", line.number)
        block = self.block
        assert block
        if self.layout.unique.match(line.text):
            block.unique_tags.add(line.tag)
        block.opened = block.opened or bool(self.layout.opening.match(line.text))
        block.size += len(line.text)
        if not block.oversize:
            block.lines.append(line)

    def _starts_record(self, block: RecordLines, line: Line, after_gap: bool) -> bool:
        if block.headed or not block.lines:
            return False
        if after_gap and self.layout.foreign_tag in block.unique_tags:
            return True
        if line.tag == self.layout.first_tag or (line.tag in block.unique_tags and self.layout.unique.match(line.text)):
            return True
        if self.layout.is_copy(line.tag) or block.lines[-1].tag == self.layout.first_tag:
            return False
        # Tags ascend within a record, so a low tag after a high one opens the next.
        opens = self.layout.opening.match(line.text) and line.tag < block.lines[-1].tag
        if after_gap and self.double_spaced:  # there an empty line says nothing
            return bool(opens) and line.tag <= block.lines[0].tag
        if after_gap:
            return bool(opens) or not block.opened
        return bool(opens) and line.tag == block.lines[0].tag and bool(block.unique_tags - {line.tag})
