"""Bytes to records: one module a serialisation. Readers do not know what a tag means."""

from collections.abc import Iterator
from importlib import import_module

from ..problems import Message
from .detect import detect, foreign_kind
from .record import Record
from .source import Source

# Format names and the modules whose `read` takes them. They are imported on demand: lxml alone takes longer to load
# than a record to render.
FORMATS = {
    "pica3": "pica3",
    "pica-plain": "pica_plain",
    "pica-normalized": "pica_normalized",
    "pica-binary": "pica_normalized",
    "pica-import": "pica_import",
    "pica-xml": "xml",
    "ppxml": "xml",
    "pica-json": "json",
    "marcxml": "xml",
    "iso2709": "iso2709",
    "marc-json": "json",
    "marcmaker": "marcmaker",
    "mab2": "mab_band",
    "mab2-diskette": "mab_diskette",
    "mabxml": "xml",
    "xml": "xml",
    "json": "json",
}


def records(source: Source, format: str | None = None) -> Iterator[Record]:
    if not source.head.strip():
        if not source.errors:
            source.error("the input is empty")
    elif kind := foreign_kind(source.head):
        source.error(Message("the file is {0}", kind))
    elif format := format or detect(source.head):
        record = None
        for record in import_module(f".{FORMATS[format]}", __name__).read(source):
            yield record
        if not (record or source.errors) and FORMATS[format] not in ("xml", "json"):
            source.error(Message("no record in the format {0} was found", format))
    else:
        source.error("the input is not PICA, MARC or MAB2 in any form that is known (--from names the format)", 1)
