"""MARC as `yaz-marcdump` prints it: a leader, and then lines such as `245 00 $a Title`."""

import re
from collections.abc import Iterator

from ...zdb.field import SUBFIELD, Field
from ..lines import Layout, blocks
from ..record import Record
from ..source import Source
from ..syntax import marc_field

_LEADER = r"(?:(?:LDR|LEADER) +)?([0-9]{5}[a-z].{6}[0-9 ]{5}.*)"
_LAYOUT = Layout(
    "MARC",
    tag=re.compile(rf"((?={_LEADER})|[0-9A-Z]{{3}}(?= ))"),
    broken_tag=re.compile(r"[0-9]{2}"),
    unique=re.compile("001 |245 "),
    opening=re.compile(f"{_LEADER}|001 "),
    first_tag="",  # a leader has none
)
_SPACED_CODE = re.compile(r"(?:^| )\$([0-9A-Za-z])(?: |$)")  # so `US$ 5` and `$5.00` stay text
_CODE = re.compile(r" ?\$([0-9A-Za-z])")


def read(source: Source) -> Iterator[Record]:
    for block in blocks(source, _LAYOUT):
        fields = []
        for line in block.lines:
            text = line.text.replace(SUBFIELD, " ")
            if leader := re.fullmatch(_LEADER, text):
                fields.append(Field("LDR", leader[1], line=line.number))
            elif line.tag < "010" or "$" not in text[4:8]:
                fields += marc_field(source, line.tag, "", text[4:], line.number)
            else:
                start = text.index("$")
                indicators = re.sub(r"[#_\\]", " ", text[4:start][:2]).ljust(2)
                code = _SPACED_CODE if _SPACED_CODE.match(text[start:]) else _CODE
                fields += marc_field(
                    source, line.tag, indicators, code.sub(rf"{SUBFIELD}\1", text[start:]), line.number
                )
        yield from source.record("marc", fields, block.line, block.size)
