"""MAB2 in band format: a leader without a directory, 0x1E after each field and 0x1D after the record.

The length in the leader is often wrong, and is ignored.
"""

import re
from collections.abc import Iterator

from ...problems import Message
from ...zdb.field import Field
from .. import limits
from ..record import Record
from ..source import Source
from ..syntax import mab_field
from .iso5426 import decode

_RECORD_END = re.compile(b"\x1d")
_LEADER = re.compile(rb"(?m)^[ -~]{6}M2\.0[ -~]{14}")


def read(source: Source) -> Iterator[Record]:
    for line, piece in source.pieces(_RECORD_END):
        data = piece.lstrip(b"\x00\x1a\x1d\t\n ") if piece else b""
        if piece is not None and not data:
            continue
        source.number += 1
        if piece is None:
            source.error(limits.RECORD_TOO_LARGE, line)
        elif piece.count(b"\x1e") > limits.RECORD_FIELDS:
            source.error(limits.TOO_MANY_FIELDS, line)
        else:
            line += piece.count(b"\n", 0, len(piece) - len(data))
            yield from source.record("mab", _fields(source, data, line), line, len(data))


def _fields(source: Source, data: bytes, line: int) -> list[Field]:
    leader = _LEADER.search(data)  # a heading may stand above the record
    if not data.endswith(b"\x1d"):
        source.error("the file ends inside the record", line)
    elif not leader or b"\x1e" in data[: leader.start()]:
        source.error(Message("the record has no valid {0} leader", "MAB2"), line)
    elif _LEADER.search(data, leader.end()):
        source.error(Message("the record is cut off or damaged: {0}", Message("the next starts inside it")), line)
    else:
        parts = decode(source, data[leader.end() : -1], line).split("\x1e")
        fields = [field for part in parts if part for field in mab_field(source, part[:3], part[3:4], part[4:], line)]
        return [Field("LDR", leader[0].decode()), *fields]
    return []
