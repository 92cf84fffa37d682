"""Our fields in a record of MARCXML, which may stand in an SRU or OAI-PMH answer."""

import re
from collections.abc import Iterator
from html import escape

from ...dialects.marc.footnote_mark import is_ours
from ...readers.record import Record
from ...readers.source import Source
from ...readers.xml import elements, xml_records
from ...zdb.field import Field, pack

END = elements.RECORD_END
_COMMENT = re.compile(rb"<!--.*?-->|<!\[CDATA\[.*?\]\]>", re.DOTALL)
_FIRST_FIELD = re.compile(rb"(\s*)<([\w.-]+:|)(?:leader|controlfield|datafield)[\s>]")
_HAS_FIELDS = re.compile(rb"[<:](?:leader[\s>]|(?:controlfield|datafield)\s[^>]*?tag\s*=\s*[\"']\w{3}[\"'])")
_DATAFIELD = re.compile(rb"<[\w.:-]*datafield(\s[^>]*)(?<!/)>(.*?)</[\w.:-]*datafield\s*>", re.DOTALL)
_ATTRIBUTE = re.compile(r"(\w+)\s*=\s*[\"'](.*?)[\"']")
_SOURCE = re.compile(r"code\s*=\s*[\"']2[\"'][^>]*>([^<]*)")


def ends_in_a_comment(piece: bytes) -> bool:
    return b"<!" in piece and bool(elements.open_section(piece, b""))


def _masked(piece: bytes) -> bytes:
    """With a filler in place of each comment and CDATA section, so that patterns find only real tags."""
    return _COMMENT.sub(lambda comment: b"_" * len(comment[0]), piece) if b"<!" in piece else piece


def _start_of_record(masked: bytes) -> int:
    """That of the innermost, which ends with the piece. An envelope has the same name."""
    return max((start.start() for start in elements.RECORD_START.finditer(masked)), default=0)


def read(source: Source, piece: bytes, line: int) -> Iterator[Record]:
    masked = _masked(piece)
    if not (first := _HAS_FIELDS.search(masked)):
        return
    start = _start_of_record(masked[: first.start()])
    line += piece.count(b"\n", 0, start)
    text = source.decode(piece[start:], line, source.number + 1)
    start_tag = elements.root_for(piece[start : first.end()]).decode()
    if (root := elements.parse_packed(source, f"{start_tag}{text}</rest>", line)) is not None:
        yield from xml_records.read_record(source, root[0], line - 1, len(piece))


def with_fields(piece: bytes, fields: list[Field], encoding: str | None) -> bytes:
    """Our fields get the prefix and the indentation of the record's first one."""
    masked = _masked(piece)
    first = _FIRST_FIELD.search(masked)
    assert first  # the record has been read
    kept, position = b"", 0
    for found in _DATAFIELD.finditer(masked):
        if _is_ours(found):
            kept += piece[position : found.start()].rstrip()
            position = found.end()
    end = len(piece[: piece.rindex(b"</")].rstrip())
    text = "".join([first[1].decode() + _element(field, first[2].decode()) for field in fields])
    return kept + piece[position:end] + text.encode(encoding or "ascii", "xmlcharrefreplace") + piece[end:]


def _is_ours(datafield: re.Match[bytes]) -> bool:
    attributes = dict(_ATTRIBUTE.findall(datafield[1].decode("latin-1")))
    content = pack(("2", source) for source in _SOURCE.findall(datafield[2].decode("latin-1")))
    indicators = attributes.get("ind1", "") + attributes.get("ind2", "")
    return is_ours(Field(attributes.get("tag", ""), content, indicators=indicators))


def _element(field: Field, prefix: str) -> str:
    subfields = "".join(
        f'<{prefix}subfield code="{code}">{escape(value, quote=False)}</{prefix}subfield>'
        for code, value in field.subfields()
    )
    first, second = field.indicators[0], field.indicators[1]
    return f'<{prefix}datafield tag="{field.tag}" ind1="{first}" ind2="{second}">{subfields}</{prefix}datafield>'
