"""The character sets of MAB2: UTF-8, ISO 5426, and for old diskettes code page 850.

No maintained package has ISO 5426, so the table is ours.
"""

import codecs
import re

from ...zdb.text import NON_SORT_BEGIN, NON_SORT_END
from ..source import Source

_UNKNOWN = "\ufffd"
# From 0xA0 on, sixteen to a line. The marks in 0xC0 to 0xDF stand before their letter.
_UPPER_HALF = (
    "\ufffd¡„£$¥†§′‘“«♭©℗®"
    "ʿʾ‚\ufffd\ufffd\ufffd‡·″’”»♯ʹʺ¿"
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0313\u0315\u030b\u031b\u030c"
    "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0331\u0333\u0329\u032d\ufffd\ufe20\ufe21\ufe23"
    "\ufffdÆĐ\ufffd\ufffd\ufffdĲ\ufffdŁØŒ\ufffdÞ\ufffd\ufffd\ufffd"
    "\ufffdæđð\ufffdıĳ\ufffdłøœßþ\ufffd\ufffd\ufffd"
)
_CONTROLS = _UNKNOWN * 8 + NON_SORT_BEGIN + NON_SORT_END + _UNKNOWN * 22
_TABLE = bytes(range(0x80)).decode() + _CONTROLS + _UPPER_HALF
_MARKED = re.compile("([\u0300-\u036f\ufe20-\ufe23]+)([^\x00-\x1f\x98\x9c‡]?)")
_RING = "\u030a"

_DECLARED = re.compile(rb"(?:^|[\x1e\n])030 ...(.)")
_UTF8_SIGN = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\x98\x9c]|\xe2\x80\xa1")
_OLD_NON_SORT = re.compile("¬([^¬\n]*)¬")


def decode(source: Source, data: bytes, line: int, *, is_diskette: bool = False) -> str:
    """Decodes one record. Valid UTF-8 is read as such; otherwise field 030 declares the character set."""
    declared = found[1] if (found := _DECLARED.search(data)) else b""
    if source.encoding or (declared == b"u" and _UTF8_SIGN.search(data)):
        return source.decode(data, line)
    try:
        return data.decode()
    except UnicodeDecodeError:
        pass
    if is_diskette and declared != b"d":
        return _OLD_NON_SORT.sub(f"{NON_SORT_BEGIN}\\1{NON_SORT_END}", data.decode("cp850"))
    text = codecs.charmap_decode(data, "strict", _TABLE)[0]
    if _UNKNOWN in text:
        source.warn("the record has a byte that ISO 5426 lacks (--encoding names another set)", line)
    return _MARKED.sub(_marks_after_letter, text)


def _marks_after_letter(marked: re.Match[str]) -> str:
    marks, letter = marked.groups()
    if marks == _RING and not letter.isalpha():
        return f"°{letter}"
    return letter and letter + marks
