"""MARCMaker, the text form of MarcEdit: `=245  00$aTitle`."""

import re
from collections.abc import Iterator

from ...zdb.field import SUBFIELD
from ..lines import Layout, blocks
from ..record import Record
from ..source import Source
from ..syntax import marc_field
from .mnemonics import expand

_LEADER = re.compile("=LDR|=000")
_LAYOUT = Layout(
    "MARCMaker",
    tag=re.compile(r"=([0-9A-Z]{3})(?:\s|$)"),
    broken_tag=re.compile(r"=\w"),
    unique=re.compile("=LDR|=000|=001|=245"),
    opening=re.compile("=LDR|=00[01]"),
    first_tag="LDR",
)


def read(source: Source) -> Iterator[Record]:
    for block in blocks(source, _LAYOUT):
        fields = []
        for line in block.lines:
            tag = "LDR" if _LEADER.match(line.text) else line.tag
            if tag == "LDR" or tag < "010":
                indicators, content = "", line.text[4:].lstrip().replace("\\", " ")
            else:
                head, sign, rest = line.text[4:].replace(SUBFIELD, " ").partition("$")
                indicators, content = head[-2:].replace("\\", " "), expand((sign + rest).replace("$", SUBFIELD))
            fields += marc_field(source, tag, indicators, content, line.number)
        yield from source.record("marc", fields, block.line, block.size)
