"""MARC 21 in ISO 2709, as UTF-8 or MARC-8.

Records and fields are cut at their terminators, and the directory gives only tags and order. So a wrong length,
a line break between records or a change of encoding by an editor loses nothing.
"""

import re
from collections.abc import Iterator

from ...problems import Message
from ...zdb.field import Field
from .. import limits
from ..record import Record
from ..source import Source, utf8_with_byte_marks
from ..syntax import marc_field
from .marc8 import decode

_RECORD_END = re.compile(b"\x1d")
_LEADER_AND_DIRECTORY = re.compile(rb"([ -~]{24})((?:[0-9A-Za-z]{3}[0-9]{9})+)\x1e")
_ENTRY = re.compile(r"(...)....(.....)")


def read(source: Source) -> Iterator[Record]:
    offset = 0
    for line, piece in source.pieces(_RECORD_END):
        data = piece.lstrip(b"\x00\x1a\x1d\t\n ") if piece else b""
        if piece is None:
            source.number += 1
            source.error(limits.RECORD_TOO_LARGE, line)
            continue
        if data:
            source.number += 1
            line += piece.count(b"\n", 0, len(piece) - len(data))
            yield from source.record("marc", _fields(source, data, line, offset), line, len(data))
        offset += len(piece)


def _fields(source: Source, data: bytes, line: int, offset: int) -> list[Field]:
    directory_end = data.find(b"\x1e") + 1
    start = data.rfind(b"\n", 0, directory_end) + 1  # a heading may stand above the record
    head = _LEADER_AND_DIRECTORY.match(data, start)
    if not data.rstrip().endswith(b"\x1d"):
        source.error(Message("the file ends inside the record that starts near byte {0}", offset), line)
        return []
    if not head:
        source.error(Message("the record near byte {0} has no valid leader and directory", offset), line)
        return []
    leader, entries = head[1].decode(), _ENTRY.findall(head[2].decode())
    body = data[directory_end:-1].removesuffix(b"\x1e")
    if body.count(b"\x1e") + 1 != len(entries):
        source.error(Message("the directory of the record near byte {0} does not match its fields", offset), line)
        return []
    texts = _decode(source, body, leader, line).split("\x1e")
    by_position = dict(zip(sorted(position for _, position in entries), texts, strict=False))
    fields = [Field("LDR", leader)]
    for tag, position in entries:
        text = by_position.get(position, "")
        if text[2:3] == "\x1f":
            fields.append(Field(tag, text[2:], indicators=text[:2]))
        else:
            fields += marc_field(source, tag, "", text, line)
    return fields


def _decode(source: Source, body: bytes, leader: str, line: int) -> str:
    # Many UTF-8 files claim MARC-8 in their leaders.
    is_utf8 = leader[9] == "a" or (b"\x1b" not in body and b"&#x" not in body and utf8_with_byte_marks(body))
    if is_utf8 or source.encoding:
        return source.decode(body, line)

    return decode(source, body, line)
