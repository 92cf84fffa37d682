"""PICA3, the form that cataloguers type. Its subfield signs depend on the tag, so the dialect reads them."""

import re
from collections.abc import Iterator

from ...zdb.field import SUBFIELD, Field
from ..lines import Layout, Line, blocks
from ..record import Record
from ..source import Source

_NUMBER_OR_CODE = re.compile(
    r"[0-9]{4}\s+(?:\|.\|)?(?:[0-9-]{7,}[0-9Xx]\*?|[0-9-]{7,}[0-9Xx]\*.*|/[13].*|[a-z](?:;[a-z])*)"
)


def _is_wrapped_year(previous_tag: str, text: str) -> bool:
    """Whether a line such as `1999 in 2000` continues a note, though it looks like a field."""
    return "1600" <= text[:4] < "2050" and previous_tag > "3" and not _NUMBER_OR_CODE.fullmatch(text)


_LAYOUT = Layout(
    "PICA3",
    tag=re.compile(r"([0-9]{4}|E[0-9]{3}|005(?=\s+T))(?:\s|$|(?=[!{$]))"),
    broken_tag=re.compile(
        r"(?=\w{4}\s)[0-9]+[A-Za-z]+[0-9]+\s|[0-9]\w{1,4}\s+[^!]{0,40}(?:![0-9]+X?!|\{)|[0-9]{3}[A-Z@]\s"
    ),
    unique=re.compile(r"0100|0500|005\s|4000\s*+(?!\$[TU])"),
    opening=re.compile(r"[0-3][0-9]{3}|4000|005\s"),
    foreign_tag="005",
    is_copy=lambda tag: tag.startswith(("48", "7", "8", "E")),
    is_wrapped_year=_is_wrapped_year,
)


def _content(line: Line) -> str:
    """The line after its tag. No-break spaces from web pages become blanks, which are part of PICA3's signs."""
    return line.text[len(line.tag) :].lstrip().replace("\xa0", " ").replace(SUBFIELD, " ")


def read(source: Source) -> Iterator[Record]:
    for block in blocks(source, _LAYOUT):
        fields = [Field(line.tag, _content(line), line=line.number) for line in block.lines]
        if fields and block.number and "0100" not in block.unique_tags:
            fields.insert(0, Field("0100", block.number, line=block.line))
        yield from source.record("pica3", fields, block.line, block.size)
