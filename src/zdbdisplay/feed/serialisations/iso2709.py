"""Our fields in a record of ISO 2709. The other fields are never decoded."""

from ...dialects.marc.footnote_mark import NOTE_INDICATORS, SOURCE, is_ours
from ...readers.marc.directory import RawRecord, put_together, take_apart
from ...readers.marc.iso2709 import start_of_record
from ...zdb.field import SUBFIELD, Field
from . import marc8

_MARKS = (SOURCE.encode(), f"{NOTE_INDICATORS}{SUBFIELD}".encode())


def with_fields(piece: bytes, fields: list[Field], encoding: str | None) -> bytes | None:
    start = start_of_record(piece)
    record = take_apart(piece[start:])
    kept = list(zip(record.tags, record.fields, strict=True))
    if any(mark in piece for mark in _MARKS):
        kept = [(tag, data) for tag, data in kept if not _is_ours(tag, data)]
    if not fields and len(kept) == len(record.tags):
        return piece
    kept += [(field.tag, _encoded(field, encoding)) for field in fields]
    whole = put_together(RawRecord(record.leader, [tag for tag, _ in kept], [data for _, data in kept]))
    return whole and piece[:start] + whole


def _is_ours(tag: str, data: bytes) -> bool:
    text = data.decode("latin-1")  # the mark is in ASCII
    return is_ours(Field(tag, text[2:], indicators=text[:2]))


def _encoded(field: Field, encoding: str | None) -> bytes:
    text = field.indicators + field.content
    if encoding:
        return text.encode(encoding, "xmlcharrefreplace")
    return SUBFIELD.encode().join(map(marc8.encode, text.split(SUBFIELD)))
