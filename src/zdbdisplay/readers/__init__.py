"""Bytes to records: one module a serialisation. Readers do not know what a tag means."""

from collections.abc import Iterator

from ..problems import Message
from . import iso2709, json, mab_band, mab_diskette, marcmaker, pica3, pica_import, pica_normalized, pica_plain, xml
from .detect import detect, foreign_kind
from .record import Record
from .source import Source

FORMATS = {
    "pica3": pica3.read,
    "pica-plain": pica_plain.read,
    "pica-normalized": pica_normalized.read,
    "pica-binary": pica_normalized.read,
    "pica-import": pica_import.read,
    "pica-xml": xml.read,
    "ppxml": xml.read,
    "pica-json": json.read,
    "marcxml": xml.read,
    "iso2709": iso2709.read,
    "marc-json": json.read,
    "marcmaker": marcmaker.read,
    "mab2": mab_band.read,
    "mab2-diskette": mab_diskette.read,
    "mabxml": xml.read,
    "xml": xml.read,
    "json": json.read,
}


def records(source: Source, format: str | None = None) -> Iterator[Record]:
    if not source.head.strip():
        if not source.errors:
            source.error("the input is empty")
    elif kind := foreign_kind(source.head):
        source.error(Message("the file is {0}", kind))
    elif format := format or detect(source.head):
        record = None
        for record in FORMATS[format](source):
            yield record
        if not (record or source.errors) and FORMATS[format] not in (xml.read, json.read):
            source.error(Message("no record in the format {0} was found", format))
    else:
        source.error("the input is not PICA, MARC or MAB2 in any form that is known (--from names the format)", 1)
