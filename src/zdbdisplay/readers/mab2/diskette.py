"""MAB2 in diskette format: a line of `###` and the leader, then one field a line."""

import re
from collections.abc import Iterator

from ...problems import Message
from ...zdb.field import SUBFIELD, Field
from .. import limits
from ..record import Record
from ..source import Source
from ..syntax import mab_field
from .iso5426 import decode

_RECORD_END = re.compile(b"\n(?=###)")
_LEADER_LENGTH = 24


def read(source: Source) -> Iterator[Record]:
    for line, piece in source.pieces(_RECORD_END):
        if piece is not None and not piece.startswith(b"###"):
            if piece.strip():
                source.warn("text before the first record is skipped", line)
            continue
        source.number += 1
        if piece is None or piece.count(b"\n") > limits.RECORD_FIELDS:
            source.error(limits.TOO_MANY_FIELDS if piece else limits.RECORD_TOO_LARGE, line)
        else:
            text = decode(source, piece, line, is_diskette=True)
            yield from source.record("mab", _fields(source, text, line), line, len(piece))


def _fields(source: Source, text: str, first_line: int) -> list[Field]:
    head, *lines = text.rstrip("\x1a").split("\n")
    leader = head[3:].strip()
    if leader[6:10] != "M2.0":
        source.error(Message("the record has no valid {0} leader", "MAB2"), first_line)
        return []
    fields = [Field("LDR", leader[:-1].ljust(_LEADER_LENGTH - 1) + leader[-1])]  # an editor may shorten its blanks
    for line, part in enumerate(lines, first_line + 1):
        if part.startswith("001") and any(field.tag == "001" for field in fields):
            source.error(Message("the record has no valid {0} leader", "MAB2"), line)
            break
        if part.strip():
            content = part[4:].replace("$", SUBFIELD) if part[4:5] == "$" else part[4:]
            fields += mab_field(source, part[:3], part[3:4], content, line)
    return fields
