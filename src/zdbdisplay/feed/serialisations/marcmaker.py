"""Our fields in a record of MARCMaker."""

import re
from collections.abc import Iterator
from unicodedata import normalize

from ...dialects.marc.footnote_mark import is_ours
from ...readers.marc import marcmaker
from ...readers.marc.mnemonics import DIACRITICS
from ...readers.record import Record
from ...readers.source import Source
from ...zdb.field import SUBFIELD, Field
from .marc8 import letters_with_marks

END = re.compile(rb"[\r\n](?==(?:LDR|000)\s)")
_FIELD = re.compile(rb"(?:\r\n?|\n)=(\w{3}) +([^$\r\n]*)([^\r\n]*)")  # with the line end before it
_LINE_END = re.compile(rb"\r\n?|\n")
_SIGNS = str.maketrans({"$": "{dollar}", "{": "{lcub}", "}": "{rcub}", "\\": "{bsol}", SUBFIELD: "$"})
_NAMES = {mark: name for name, mark in reversed(DIACRITICS.items())}


def read(source: Source, piece: bytes, line: int) -> Iterator[Record]:
    if not re.match(rb"(?:\xef\xbb\xbf)?=(?:LDR|000)", piece):  # a heading
        return
    source.number += 1
    records = list(marcmaker.read(source.inner(piece, line)))
    if len(records) > 1:
        source.error("a further record seems to start inside this one, without a leader", line)
    for record in records[:1]:
        yield Record("marc", record.fields, source.position(line))


def with_fields(piece: bytes, fields: list[Field], encoding: str | None) -> bytes:
    line_end = found[0] if (found := _LINE_END.search(piece)) else b"\n"
    kept = _FIELD.sub(lambda line: b"" if _is_ours(line) else line[0], piece)
    end = len(kept.rstrip(b"\r\n\x1a"))
    return kept[:end] + b"".join([line_end + _line(field, encoding) for field in fields]) + kept[end:]


def _is_ours(line: re.Match[bytes]) -> bool:
    tag, indicators, content = (each.decode("latin-1") for each in line.groups())
    return is_ours(Field(tag, content.replace("$", SUBFIELD), indicators=indicators))


def _line(field: Field, encoding: str | None) -> bytes:
    indicators, data = field.indicators.replace(" ", "\\"), b""
    for letter in letters_with_marks(field.content.translate(_SIGNS)):
        try:
            data += letter.encode(encoding or "ascii")
        except UnicodeError:
            data += _mnemonics(letter).encode()
    return f"={field.tag}  {indicators}".encode() + data


def _mnemonics(letter: str) -> str:
    base, *marks = list(normalize("NFD", letter))
    if base.isascii() and base.isalpha() and all(mark in _NAMES for mark in marks):
        return "".join([f"{{{_NAMES[mark]}}}" for mark in marks]) + base
    return "".join([each if each.isascii() else f"{{U+{ord(each):04X}}}" for each in letter])
