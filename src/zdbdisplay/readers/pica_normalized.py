"""PICA+ normalized and binary: 0x1E ends a field, and a line break or 0x1D a record."""

import re
from collections.abc import Iterator

from ..problems import excerpt
from . import limits
from .record import Field, Record
from .source import Source
from .syntax import BAD_PICA_CODE, PICA_TAG, pica_field_from_text

_RECORD_END = re.compile(b"[\n\x1d]")
_USUAL_FIELD = re.compile(f"(?<![^\x1e])({PICA_TAG})(?:/(?!00)([0-9][0-9]))? (\x1f[^\x1e]*)\x1e")
_LEADER = re.compile("[0-9][^\x1e\x1f]{4,}\x1e")  # some exports put one before the first field


def read(source: Source) -> Iterator[Record]:
    for line, piece in source.pieces(_RECORD_END):
        if piece is not None and not piece.strip(b"\x1a\x1d \t\n"):
            continue
        if piece is not None and not source.number and b"\x1f" not in piece:
            source.warn("text before the first record is skipped", line)
            continue
        source.number += 1
        if piece is None:
            source.error(limits.RECORD_TOO_LARGE, line)
        elif piece.count(b"\x1e") > limits.RECORD_FIELDS:
            source.error(limits.TOO_MANY_FIELDS, line)
        else:
            text = source.decode(piece, line).strip("\x1d\ufeff \t\n")
            yield from source.record("pica+", _fields(source, text, line), line, len(text))


def _fields(source: Source, text: str, line: int) -> list[Field]:
    usual = _USUAL_FIELD.findall(text)
    if len(usual) == text.count("\x1e") and text.endswith("\x1e") and not BAD_PICA_CODE.search(text):
        return [Field(*each) for each in usual if each[0] not in source.unwanted]
    if leader := _LEADER.match(text):
        text = text[leader.end() :]
    *parts, rest = text.split("\x1e")
    if rest:
        source.error(f"the record is cut off or damaged: no field separator after {excerpt(rest)}", line)
        return []
    if not parts:
        source.error("the record has no fields", line)
    return [field for part in parts if part for field in pica_field_from_text(source, part, line)]
