"""The MARC-8 character set, by pymarc's copy of the code tables.

pymarc's own converter knows each set in one half of the byte range only, and drops what it does not know.
"""

import re
from functools import cache

from pymarc.marc8_mapping import CODESETS, ODD_MAP

from ..source import Source

_ASCII, _EXTENDED_LATIN, _EAST_ASIAN = 0x42, 0x45, 0x31
_CONTROLS = {0x09: " ", 0x0A: " ", 0x20: " ", 0x88: "\x98", 0x89: "\x9c", 0x8D: "\u200d", 0x8E: "\u200c"}
_UNKNOWN = "\ufffd"

_ESCAPE = re.compile(rb"\x1b\$?([(,)-]?)!?([!-~])")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")  # for characters that MARC-8 lacks


@cache
def _sets() -> dict[int, dict[int, tuple[str, bool]]]:
    """The code tables: (character, whether it combines) by a code's seven low bits, as a set may be in either half."""
    sets = {
        name: {code & 0x7F7F7F: (chr(point), bool(combines)) for code, (point, combines) in table.items()}
        for name, table in CODESETS.items()
    }
    sets[_EAST_ASIAN] |= {code: (chr(point), False) for code, point in ODD_MAP.items()}
    # The two halves of a ligature or double tilde are one mark in Unicode, after the first letter.
    sets[_EXTENDED_LATIN] |= {0x6B: ("\u0361", True), 0x6C: ("", True), 0x7A: ("\u0360", True), 0x7B: ("", True)}
    return sets


def decode(source: Source, body: bytes, line: int) -> str:
    text = "\x1e".join(map(_decode_field, body.split(b"\x1e")))
    if _UNKNOWN in text:
        source.error("the leader says MARC-8, but the text is not: name its encoding with --encoding", line)
    return _REFERENCE.sub(lambda match: chr(max(int(match[1], 16), 0x20)), text)


def _decode_field(data: bytes) -> str:
    halves, text, marks, position = [_ASCII, _EXTENDED_LATIN], "", "", 0
    while position < len(data):
        byte, width = data[position], 1
        if byte == 0x1B and (escape := _ESCAPE.match(data, position)):
            halves[escape[1] in (b")", b"-")] = _ASCII if escape[2] == b"s" else escape[2][0]
            position = escape.end()
            continue
        if byte == 0x1F:  # the code of a subfield is ASCII, whichever set is in force
            text += marks + data[position : position + 2].decode("ascii", "replace")
            marks, position = "", position + 2
            continue
        if byte in _CONTROLS:
            letter, combines = _CONTROLS[byte], False
        else:
            name = halves[byte >= 0x80]
            width = 3 if name == _EAST_ASIAN else 1
            code = int.from_bytes(data[position : position + width]) & 0x7F7F7F
            letter, combines = _sets().get(name, {}).get(code, (_UNKNOWN, False))
        if combines:  # a mark stands before its letter
            marks += letter
        else:
            text += letter + marks
            marks = ""
        position += width
    return text + marks
