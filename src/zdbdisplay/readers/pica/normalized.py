"""PICA+ normalized and binary: 0x1E ends a field, and a line break or 0x1D a record."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...problems import Message, excerpt
from ...zdb.field import SUBFIELD, Field
from .. import limits
from ..record import Record
from ..source import Source
from ..syntax import BAD_PICA_CODE, PICA_TAG, pica_field_from_text

_ANY_END = re.compile(b"[\n\x1d]")
_LINE_END = re.compile(b"\n")
_REGULAR_HEAD = re.compile(f"({PICA_TAG})(?:/(?!00)([0-9][0-9]))?")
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
        fault = Message("no field separator after {0}", excerpt(rest)) if rest else Message("it has no fields")
        source.error(Message("the record is cut off or damaged: {0}", fault), line)
        return []
    if BAD_PICA_CODE.search(text):  # find out in which field
        return [field for part in parts if part for field in pica_field_from_text(source, part, line)]
    fields, unwanted = [], source.unwanted("pica+")
    for part in parts:
        head, _, content = part.partition(" \x1f")
        if head in unwanted:
            continue
        if content and (regular := _tag_and_occurrence(head[:8])):
            fields.append(Field(regular[0], SUBFIELD + content, regular[1]))
        elif part:
            fields += pica_field_from_text(source, part, line)
    return fields


@lru_cache(1000)
def _tag_and_occurrence(head: str) -> tuple[str, ...] | None:
    """Splits a field's head into tag and occurrence. None unless they are written as the format prescribes."""
    regular = _REGULAR_HEAD.fullmatch(head)
    return regular.groups("") if regular else None
