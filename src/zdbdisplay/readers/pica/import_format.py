"""The PICA+ import format: 0x1D before a record, and each field on a line that 0x1E opens."""

import re
from collections.abc import Iterator

from .. import limits
from ..record import Record
from ..source import Source
from ..syntax import pica_field_from_text

_RECORD_START = re.compile(b"\x1d")


def read(source: Source) -> Iterator[Record]:
    for first_line, piece in source.pieces(_RECORD_START):
        if piece is not None and b"\x1e" not in piece:  # comments, and whatever precedes the first record
            continue
        source.number += 1
        if piece is None or max(piece.count(b"\n"), piece.count(b"\x1e")) > limits.RECORD_FIELDS:
            source.error(limits.TOO_MANY_FIELDS if piece else limits.RECORD_TOO_LARGE, first_line)
            continue
        fields = []
        for line, text in enumerate(source.decode(piece, first_line).removesuffix("\x1d").split("\n"), first_line):
            if not text.startswith("#"):
                for part in filter(str.strip, text.split("\x1e")):  # some writers leave out the line breaks
                    fields += pica_field_from_text(source, part, line)
        yield from source.record("pica+", fields, first_line, len(piece))
