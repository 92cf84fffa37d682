"""An answer of Solr, in JSON or XML, whose documents each hold a whole record, as those of VuFind do."""

from collections.abc import Iterator
from typing import Any

from ..problems import Message
from . import json
from .detect import detect
from .json_stream import JsonStream
from .marc import iso2709
from .record import Record
from .source import Source
from .xml import xml_records
from .xml.elements import elements

_FIELDS = ("fullrecord_marcxml", "fullrecord", "marc_ss")  # of K10plus-Zentral, VuFind and Blacklight
_READERS = {"iso2709": iso2709.read, "xml": xml_records.read, "json": json.read}


def read(source: Source) -> Iterator[Record]:
    number = 0
    for document, line in _xml_documents(source) if source.head.lstrip().startswith(b"<") else _json_documents(source):
        source.number = number = number + 1
        stored = next((document[name] for name in _FIELDS if document.get(name)), "")
        data = str(stored[0] if isinstance(stored, list) else stored).encode(errors="replace")
        if not (reader := _READERS.get(detect(data) or "")):
            source.error(Message("the document has no MARC record in {0}", ", ".join(_FIELDS)), line)
            continue
        inner = source.inner(data, line)
        inner.encoding = "utf-8"  # whatever the record says of itself
        for record in reader(inner):
            yield Record(record.syntax, record.fields, source.position(line))
    if not (number or source.errors):
        source.warn("the answer holds no records")


def _json_documents(source: Source) -> Iterator[tuple[dict[str, Any], int]]:
    """Those of whole answers, or bare ones."""
    for value, line, _ in JsonStream(source):
        match value:
            case {"response": {"docs": list(documents)} as answer}:
                _note_page(source, answer.get("numFound"), len(documents))
            case _:
                documents = [value]
        yield from ((each if isinstance(each, dict) else {}, line) for each in documents)


def _xml_documents(source: Source) -> Iterator[tuple[dict[str, Any], int]]:
    for result, offset, _ in elements(source, ("result",)):
        _note_page(source, result.get("numFound"), len(result))
        for document in result:
            yield {each.get("name"): "".join(each.itertext()) for each in document}, offset + document.sourceline


def _note_page(source: Source, found: object, given: int) -> None:
    if found is not None and str(found) != str(given):
        source.warn_of_gap(Message("this is only one page of a longer answer"))
