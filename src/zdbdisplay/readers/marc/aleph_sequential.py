"""MARC in Aleph's sequential format, in which each line has its record's number: `000000011 24500 L $$aTitle`."""

import re
from collections.abc import Iterator
from itertools import groupby, islice

from ...problems import Message, excerpt
from ...zdb.field import SUBFIELD, Field
from .. import limits
from ..record import Record
from ..source import Source
from ..syntax import marc_field

_LINE_END = re.compile(b"\n")
_LINE = re.compile(r"([0-9]{9}) (\w{3})(..) [A-Z] ?(.*)")


def read(source: Source) -> Iterator[Record]:
    for number, own_lines in groupby(_lines(source), lambda line: line[1][1]):
        source.number += 1
        lines = list(islice(own_lines, limits.RECORD_FIELDS + 1))
        start, size = lines[0][0], max(len(parts[0]) for _, parts in lines)
        if any(parts[2] == "LDR" and "M2.0" in parts[4] for _, parts in lines):
            source.error("the record is MAB2, which is not read in Aleph's sequential format", start)
            continue
        fields = [field for line, parts in lines for field in _field(source, parts, line)]
        if not any(field.tag == "001" for field in fields):
            fields.append(Field("001", number, line=start))
        yield from source.record("marc", fields, start, size)


def _lines(source: Source) -> Iterator[tuple[int, re.Match[str]]]:
    for line, piece in source.pieces(_LINE_END):
        if piece is None:
            source.error(Message("the line {0}", limits.FIELD_TOO_LONG), line)
        elif parts := _LINE.fullmatch(text := source.decode(piece, line).strip().replace(SUBFIELD, " ")):
            yield line, parts
        elif text:
            source.error(Message("{0} does not start with a {1} tag", excerpt(text), "Aleph"), line)


def _field(source: Source, parts: re.Match[str], line: int) -> list[Field]:
    _, tag, indicators, content = parts.groups()
    if tag == "FMT":  # Aleph's name for what the leader says
        return []
    if tag == "LDR" or tag < "010":
        return marc_field(source, tag, "", content.replace("^", " "), line)
    return marc_field(source, tag, indicators, content.replace("$$", SUBFIELD), line)
