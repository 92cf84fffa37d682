"""PICA+ plain: `021A $aTitle`, or with the `ƒ` of the cataloguing client's downloads."""

import re
from collections.abc import Iterator

from ...zdb.field import SUBFIELD
from ..lines import Layout, blocks
from ..record import Record
from ..source import Source
from ..syntax import PICA_TAG, pica_field_from_text

_LAYOUT = Layout(
    "PICA+",
    tag=re.compile(rf"({PICA_TAG})(?:[\s/$ƒ]|$)"),
    broken_tag=re.compile(r"[0-9][\w@/]{1,8}\s+[$ƒ]"),
    unique=re.compile("001[@A]|002@|003@|021A(?!.*[$ƒ][TU])"),
    opening=re.compile("0[01]|021A"),
    is_copy=lambda tag: tag[0] != "0",
)
_CLIENT_SIGN = re.compile(r"[^\sƒ$]+\s*([ƒ\x83])")  # 0x83 is ƒ that was read as Latin-1


def _with_subfield_signs(text: str) -> str:
    text = text.replace(SUBFIELD, " ")
    if sign := _CLIENT_SIGN.match(text):
        return text.replace(sign[1], SUBFIELD)
    return "$".join([part.replace("$", SUBFIELD) for part in text.split("$$")])


def read(source: Source) -> Iterator[Record]:
    for block in blocks(source, _LAYOUT):
        fields = []
        for line in block.lines:
            fields += pica_field_from_text(source, _with_subfield_signs(line.text), line.number)
        yield from source.record("pica+", fields, block.line, block.size)
