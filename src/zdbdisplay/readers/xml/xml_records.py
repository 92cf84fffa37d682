"""MARCXML, PICA XML, PPXML and MABxml, bare or inside SRU and OAI-PMH answers. Namespaces may be missing."""

from collections.abc import Iterator

from ...problems import Message
from ...zdb.field import SUBFIELD, Field
from ..record import Envelope, Record, Syntax
from ..source import Source
from ..syntax import marc_field, pica_field
from . import aleph, mabxml
from .elements import Element, elements, local_name, parse_packed

_ENVELOPE_PARTS = {"recordSchema", "recordPacking", "recordXMLEscaping", "recordData", "header", "metadata"}
_HARVESTER_PARTS = {"status", "hrid"}
_CONTROL_TAGS = {f"00{digit}" for digit in range(1, 10)}
_RECORDS = ("record", "datensatz")
_CONTAINERS = (
    "collection",
    "datei",
    "ListRecords",
)  # show that a file without records is an empty answer
_PAGING = ("numberOfRecords", "resumptionToken", "request")


class _Paging:
    """What SRU and OAI-PMH say about the whole of which the file is a page, or several pages."""

    def __init__(self) -> None:
        self.records = 0
        self.set = ""
        self._hits = 0
        self._has_started = self._has_next = self._is_continued = False

    def note(self, name: str, element: Element) -> None:
        text = (element.text or "").strip()
        if name == "numberOfRecords" and text.isascii() and text.isdigit():
            self._hits = max(self._hits, int(text[:18]))
        elif name == "resumptionToken":
            self._has_next = bool(text)
            self._is_continued |= not self._has_started and element.get("cursor", "0") != "0" and not text
            self._has_started = True
        elif name == "request":
            self.set = element.get("set", self.set)
            self._is_continued |= not self._has_started and "resumptionToken" in element.attrib

    def is_one_page(self) -> bool:
        return self._has_next or self._is_continued or self._hits > self.records


def read(source: Source) -> Iterator[Record]:
    is_answer, unwrapped, answer = False, 0, _Paging()
    for element, offset, size in elements(source, (*_RECORDS, "diagnostic", "error", *_CONTAINERS, *_PAGING)):
        name, line = local_name(element), offset + element.sourceline
        first_child = local_name(element[0]) if len(element) else ""
        if name in _CONTAINERS or name in _PAGING or element.get("code") == "noRecordsMatch":
            is_answer = True
            answer.note(name, element)
        elif name not in _RECORDS:
            _report_diagnostic(source, element, line)
        elif first_child in _HARVESTER_PARTS:
            yield from _harvested(source, element, offset, size)
        elif first_child in _ENVELOPE_PARTS:
            if source.number + source.errors == unwrapped:  # nothing inside has been dealt with
                yield from _envelope(source, element, line, size, answer.set)
            answer.records += 1
            unwrapped = source.number + source.errors
        else:
            yield from read_record(source, element, offset, size)
    if answer.is_one_page():
        source.warn_of_gap(Message("this is only one page of a longer answer"))
    if not (source.number or source.errors):
        if is_answer:
            source.warn("the answer holds no records")
        else:
            source.error("this XML holds no MARCXML, PICA XML, PPXML or MABxml record")


def _harvested(source: Source, wrapper: Element, offset: int, size: int) -> Iterator[Record]:
    """Reads a harvester's `record`: status, number, and PICA XML fields, with an `item` around those of each copy."""
    source.number += 1
    line, is_deleted = offset + wrapper.sourceline, wrapper.findtext("{*}status", "").strip() in ("delete", "deleted")
    envelope = Envelope("harvester", wrapper.findtext("{*}hrid", "").strip(), deleted=is_deleted)
    if is_deleted:
        yield Record("pica+", [], source.position(line), envelope=envelope)
        return
    fields = []
    for part in wrapper.iterfind("{*}metadata/*"):
        if local_name(part) == "item":
            fields.append(Field("101@"))  # parts the copies, whose occurrences may be the same
        fields += _pica_fields(source, part.iter("{*}datafield"), offset, "tag", "occurrence", "code")
    if not fields:
        source.error("the record has no fields", line)
    for record in source.record("pica+", fields, line, size):
        record.envelope = envelope
        yield record


def _report_diagnostic(source: Source, element: Element, line: int) -> None:
    parts = [element.findtext("{*}message"), element.findtext("{*}details")]
    text = ": ".join(part.strip() for part in parts if part) or (element.text or "").strip()
    code = element.findtext("{*}uri") or element.get("code")
    source.error(Message("the server answered: {0}", (text or "?") + (f" ({code.strip()})" if code else "")), line)


def _envelope(source: Source, envelope: Element, line: int, size: int, requested_set: str) -> Iterator[Record]:
    """Reads an envelope that holds a deletion or a record packed as a string, or reports a record in another schema."""
    packed = envelope.findtext("{*}recordData", "").strip()
    if (header := envelope.find("{*}header[@status='deleted']")) is not None:
        source.number += 1
        identifier, date = (header.findtext(f"{{*}}{name}", "").strip() for name in ("identifier", "datestamp"))
        sets = [(each.text or "").strip() for each in header.iterfind("{*}setSpec")]
        deletion = Envelope("oai", identifier, date, deleted=True, set=max([requested_set, *sets], key=len))
        yield Record("marc", [], source.position(line), envelope=deletion)
    elif (root := parse_packed(source, packed, line) if packed else None) is not None:
        for element in root.iter("{*}record", "{*}datensatz", "{*}diagnostic"):
            if local_name(element) in _RECORDS:
                yield from read_record(source, element, line - 1, size)
            else:
                _report_diagnostic(source, element, line)
        if next(root.iter("{*}record", "{*}datensatz", "{*}diagnostic"), None) is None:
            _report_other_schema(source, envelope, line)
    elif not packed:
        _report_other_schema(source, envelope, line)


def _report_other_schema(source: Source, envelope: Element, line: int) -> None:
    source.number += 1
    schema = envelope.findtext("{*}recordSchema") or Message("another schema")
    source.error(Message("the record is in {0}; ask the server for MARC21-xml or PicaPlus-xml", schema), line)


def read_record(source: Source, record: Element, offset: int, size: int) -> Iterator[Record]:
    source.number += 1
    line, errors = offset + record.sourceline, source.errors
    syntax: Syntax = "pica+"
    if record.tag.endswith("datensatz"):
        syntax, fields = "mab", mabxml.fields_of(source, record, offset)
    elif len(record) and local_name(record[0]) in ("global", "owner"):
        fields = _pica_fields(source, record.iter("{*}tag"), offset, "id", "occ", "id")
    elif len(record) and len(record[-1].get("tag", "")) == 4:
        fields = _pica_fields(source, iter(record), offset, "tag", "occurrence", "code")
    elif aleph.is_mab(record):
        syntax, fields = "mab", aleph.fields_of(source, record, offset)
    else:
        syntax, fields = "marc", _marc_fields(source, record, offset)
    if not fields and source.errors == errors:
        source.error("the record has no fields", line)
    for found in source.record(syntax, fields, line, size):
        if (parent := record.getparent()) is not None and local_name(parent) == "collection":
            found.collection = source.collection_number(parent)
        yield found


def _content(field: Element, code: str) -> str:
    """Packs a field's subfield elements into its content. XML cannot hold 0x1F, so values need no escaping."""
    content = ""
    for each in field:
        content += f"{SUBFIELD}{each.get(code) or '?'}{''.join(each.itertext()) if len(each) else each.text or ''}"
    return content


def _pica_fields(
    source: Source, found: Iterator[Element], offset: int, tag: str, occurrence: str, code: str
) -> list[Field]:
    fields = []
    for each in found:
        line = offset + each.sourceline
        fields += pica_field(source, each.get(tag, ""), each.get(occurrence, ""), _content(each, code), line)
    return fields


def _marc_fields(source: Source, record: Element, offset: int) -> list[Field]:
    fields, unwanted = [], source.unwanted("marc")
    for each in record:
        tag = each.get("tag", "")
        if tag in unwanted:
            continue
        line = offset + each.sourceline
        if tag in _CONTROL_TAGS:
            fields.append(Field(tag, each.text or "", line=line))
        elif len(tag) == 3 and (content := _content(each, "code")):
            fields.append(
                Field(tag, content, indicators=(each.get("ind1") or " ") + (each.get("ind2") or " "), line=line)
            )
        elif not tag and (name := local_name(each)) not in ("datafield", "controlfield"):
            fields += [Field("LDR", each.text or "", line=line)] if name == "leader" else []
        else:
            fields += marc_field(source, tag, "", each.text or "", line)
    return fields
