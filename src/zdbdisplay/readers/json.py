"""PICA JSON and MARC-in-JSON: single records, one a line, or an array of them."""

from collections.abc import Iterator

from ..zdb.field import SUBFIELD, Field
from .json_stream import JsonStream
from .record import Record
from .source import Source
from .syntax import marc_field, pica_field


def read(source: Source) -> Iterator[Record]:
    for value, line, size in JsonStream(source):
        if isinstance(value, dict) and isinstance(value.get("fields"), list):
            yield from source.record("marc", marc_fields(source, value, line), line, size)
            continue
        items = value.get("record") if isinstance(value, dict) else value
        if isinstance(items, list) and items:
            yield from source.record(
                "pica+", [f for item in items for f in _pica_field(source, item, line)], line, size
            )
        else:
            source.error("this JSON is neither PICA JSON nor MARC-in-JSON", line)
    if not (source.number or source.errors):
        source.warn("the answer holds no records")


def _content(pairs: list[tuple[object, object]]) -> str:
    """Packs (code, value) pairs into a field's content. Empty unless all codes and values are text."""
    if not all(isinstance(code, str) and len(code) == 1 and isinstance(value, str) for code, value in pairs):
        return ""
    return "".join(f"{SUBFIELD}{code}{str(value).replace(SUBFIELD, ' ')}" for code, value in pairs)


def _pica_field(source: Source, item: object, line: int) -> list[Field]:
    match item:
        case [str(tag), str() | None as occurrence, *rest]:
            pairs = list(zip(rest[::2], rest[1::2], strict=False))  # an odd last element is an annotation
            return pica_field(source, tag, occurrence or "", _content(pairs), line)
    source.error("a field is not of the form [tag, occurrence, code, value, …]", line)
    return []


def marc_fields(source: Source, record: dict[str, object], line: int) -> list[Field]:
    items, leader = record["fields"], record.get("leader")
    assert isinstance(items, list)
    fields = [Field("LDR", leader)] if isinstance(leader, str) else []
    for item in items:
        match list(item.items()) if isinstance(item, dict) else None:
            case [(tag, str(content))]:
                fields += marc_field(source, tag, "", content, line)
            case [(tag, {"subfields": list(subfields)} as data)] if all(isinstance(each, dict) for each in subfields):
                indicators = "".join(str(data.get(key) or " ")[0] for key in ("ind1", "ind2"))
                content = _content([pair for each in subfields for pair in each.items()])
                fields += marc_field(source, tag, indicators, content, line)
            case _:
                source.error("a field is not of the form {tag: text} or {tag: {subfields: […]}}", line)
    if not items:
        source.error("the record has no fields", line)
    return fields
