"""Reads bytes into records, with one module for each serialisation. Readers do not know what a tag means."""

from collections.abc import Iterator

from ..problems import Message
from . import json, solr
from .detect import detect, foreign_kind
from .mab2 import band, diskette
from .marc import aleph_sequential, iso2709, marcmaker, text_lines
from .pica import import_format, normalized, pica3, plain
from .record import Record
from .source import Source
from .xml import xml_records

FORMATS = {
    "pica3": pica3.read,
    "pica-plain": plain.read,
    "pica-normalized": normalized.read,
    "pica-binary": normalized.read,
    "pica-import": import_format.read,
    "pica-xml": xml_records.read,
    "ppxml": xml_records.read,
    "pica-json": json.read,
    "marcxml": xml_records.read,
    "iso2709": iso2709.read,
    "marc-json": json.read,
    "marcmaker": marcmaker.read,
    "marc-lines": text_lines.read,
    "aleph-sequential": aleph_sequential.read,
    "solr": solr.read,
    "mab2": band.read,
    "mab2-diskette": diskette.read,
    "mabxml": xml_records.read,
    "xml": xml_records.read,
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
        if not (record or source.errors) and FORMATS[format] not in (xml_records.read, json.read, solr.read):
            source.error(Message("no record in the format {0} was found", format))
    else:
        source.error("the input is not PICA, MARC or MAB2 in any form that is known (--from names the format)", 1)
