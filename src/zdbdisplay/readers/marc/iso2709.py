"""MARC 21 in ISO 2709, as UTF-8 or MARC-8, and as Solr stores it, with its terminators spelt out."""

import re
from collections.abc import Iterator

from ...problems import Message
from ...zdb.field import Field
from .. import limits
from ..record import Record
from ..source import Source, utf8_with_byte_marks
from ..syntax import marc_field
from . import marc8
from .directory import FIELD_END, RECORD_END, RawRecord, take_apart

END = re.compile(RECORD_END)
_END_OR_SPELT_OUT = re.compile(RECORD_END + b"|#29;")
_SPELT_OUT = re.compile(b"#(29|30|31);")
_BETWEEN = b"\x00\x1a\x1d\t\r\n \xef\xbb\xbf"  # the last three are a byte order mark


def read(source: Source) -> Iterator[Record]:
    for line, piece in source.pieces(END if FIELD_END in source.head else _END_OR_SPELT_OUT):
        if piece is None:
            source.number += 1
            source.error(limits.RECORD_TOO_LARGE, line)
        else:
            if FIELD_END not in piece:
                piece = _SPELT_OUT.sub(lambda sign: bytes([int(sign[1])]), piece)
            yield from read_piece(source, piece, line)


def read_piece(source: Source, piece: bytes, line: int) -> Iterator[Record]:
    """The record in the bytes up to one record terminator, if they hold more than filling."""
    start = start_of_record(piece)
    if start == len(piece):
        return
    source.number += 1
    line += piece.count(b"\n", 0, start)
    if not piece.endswith(RECORD_END):
        source.error(Message("the file ends inside the record that starts near byte {0}", source.offset), line)
        return
    try:
        raw = take_apart(piece[start:])
    except ValueError as error:
        source.error(Message(error.args[0], source.offset), line)
        return
    yield from source.record("marc", _fields(source, raw, is_utf8(raw.leader, piece), line), line, len(piece))


def start_of_record(piece: bytes) -> int:
    """Where the leader starts, after any filling or heading."""
    start = len(piece) - len(piece.lstrip(_BETWEEN))
    return max(start, piece.rfind(b"\n", start, max(piece.find(FIELD_END), 0)) + 1)


def is_utf8(leader: str, data: bytes) -> bool:
    """Whether a record reads as UTF-8. Many such records claim MARC-8 in their leaders."""
    return leader[9] == "a" or (b"\x1b" not in data and b"&#x" not in data and bool(utf8_with_byte_marks(data)))


def _fields(source: Source, raw: RawRecord, is_utf8: bool, line: int) -> list[Field]:
    """Decodes the fields that are wanted, and no others."""
    unwanted = source.unwanted("marc")
    wanted = [position for position, tag in enumerate(raw.tags) if tag not in unwanted]
    body = FIELD_END.join([raw.fields[position] for position in wanted])
    text = source.decode(body, line) if is_utf8 or source.encoding else marc8.decode(source, body, line)
    fields = [Field("LDR", raw.leader)]
    for position, content in zip(wanted, text.split("\x1e"), strict=False):
        if content[2:3] == "\x1f":
            fields.append(Field(raw.tags[position], content[2:], indicators=content[:2]))
        else:
            fields += marc_field(source, raw.tags[position], "", content, line)
    return fields
