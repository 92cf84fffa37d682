"""PICA+ normalized and binary: 0x1E ends a field, and a line break or 0x1D a record."""

import re
from collections.abc import Iterator

from ..problems import excerpt
from ..zdb.field import Field
from . import limits
from .record import Record
from .source import Source
from .syntax import BAD_PICA_CODE, PICA_TAG, pica_field_from_text

_ANY_END = re.compile(b"[\n\x1d]")
_LINE_END = re.compile(b"\n")
# Tag, occurrence and content of a field that is written as the format prescribes.
_REGULAR_FIELD = re.compile(f"\x1e({PICA_TAG})(?:/(?!00)([0-9][0-9]))? (\x1f[^\x1e]+)")
_LEADER = re.compile("[0-9][^\x1e\x1f]{4,}\x1e")  # some exports put one before the first field


def read(source: Source) -> Iterator[Record]:
    is_normalized = b"\x1e\n" in source.head and b"\x1d" not in source.head
    for line, piece in source.pieces(_LINE_END if is_normalized else _ANY_END):
        if piece is not None and not piece.strip(b"\x1a\x1d \t\n"):
            continue
        if piece is not None and not source.number and b"\x1f" not in piece:
            source.warn("text before the first record is skipped", line)
            continue
        source.number += 1
        if piece is None:
            source.error(limits.RECORD_TOO_LARGE, line)
        elif len(piece) > limits.RECORD_FIELDS and piece.count(b"\x1e") > limits.RECORD_FIELDS:
            source.error(limits.TOO_MANY_FIELDS, line)
        else:
            text = source.decode(piece, line).strip("\x1d\ufeff \t\n")
            yield from source.record("pica+", _fields(source, text, line), line, len(text))


def _fields(source: Source, text: str, line: int) -> list[Field]:
    if leader := _LEADER.match(text):
        text = text[leader.end() :]
    *parts, rest = text.split("\x1e")
    if rest or not parts:
        fault = f"no field separator after {excerpt(rest)}" if rest else "it has no fields"
        source.error(f"the record is cut off or damaged: {fault}", line)
        return []
    regular = _REGULAR_FIELD.findall(f"\x1e{text}")
    if len(regular) < len(parts) or BAD_PICA_CODE.search(text):  # find out what is wrong with which
        return [field for part in parts if part for field in pica_field_from_text(source, part, line)]
    unwanted = source.unwanted("pica+")
    return [Field(tag, content, occurrence) for tag, occurrence, content in regular if tag not in unwanted]
