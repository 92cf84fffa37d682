"""The MARC-8 character set, through pymarc's converter."""

import re

from pymarc.marc8 import MARC8ToUnicode
from pymarc.marc8_mapping import CODESETS

from ..zdb.text import NON_SORT_BEGIN, NON_SORT_END
from .source import Source

# pymarc drops control characters, so these pass around it.
_CONTROLS = re.compile(b"(\x1f[ -~]|[\x1f\x88\x89])")
_NON_SORT = {b"\x88": NON_SORT_BEGIN, b"\x89": NON_SORT_END}
_DEFINED = bytes(range(0x80)) + bytes(CODESETS[MARC8ToUnicode.ansel])
_EAST_ASIAN = 0x31  # three bytes a character
_ESCAPE = re.compile(rb"(\x1b[$(),-]{0,2}[!-~])")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")  # for characters that MARC-8 lacks


def decode(source: Source, body: bytes, line: int) -> str:
    try:
        if b"\x1b" not in body and body.translate(None, _DEFINED):
            raise ValueError
        text = "\x1e".join(_decode_field(field) for field in body.split(b"\x1e"))
    except (ValueError, IndexError, TypeError):
        source.error("the leader says MARC-8, but the text is not: name its encoding with --encoding", line)
        return body.decode("ascii", "replace")
    return _REFERENCE.sub(lambda match: chr(max(int(match[1], 16), 0x20)), text)


def _decode_field(field: bytes) -> str:
    converter, parts = MARC8ToUnicode(quiet=True), []
    for index, part in enumerate(_CONTROLS.split(field)):
        if index % 2:
            parts.append(_NON_SORT.get(part) or part.decode())
            continue
        for run in _ESCAPE.split(part):
            if _ESCAPE.fullmatch(run):
                converter.translate(run + b"   ")  # only switches the character set
            elif b"\x1b" in run or (converter.g0 == _EAST_ASIAN and len(run) % 3):
                raise ValueError  # pymarc would print a message of its own
            else:
                parts.append(converter.translate(run))
    return "".join(parts)
