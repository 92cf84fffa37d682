"""Our fields in a record of MARC-in-JSON."""

import json
import re
from collections.abc import Iterator

from ...dialects.marc.footnote_mark import is_ours
from ...problems import Message
from ...readers.json import marc_fields
from ...readers.record import Record
from ...readers.source import Source
from ...zdb.field import Field, pack

# Before each object whose first key is no tag, subfield code or part of a field.
END = re.compile(rb'[\s,:\[\]}\x1e](?=\{\s{0,60}"(?!ind[12]"|subfields")(?:\w\w|_id|\w{4,40})"\s{0,9}:)')
_FIELDS = re.compile(r'"fields"\s*:\s*\[')
_BEFORE_ITEM = re.compile(r"\s*,?(\s*)")
_DECODER = json.JSONDecoder(strict=False)


def read(source: Source, piece: bytes, line: int) -> Iterator[Record]:
    if b'"fields"' not in piece and b'"leader"' not in piece:
        return
    source.number += 1
    text = source.decode(piece, line)
    try:
        value, _ = _DECODER.raw_decode(text, text.index("{"))
    except (ValueError, RecursionError) as error:
        source.error(Message("the JSON is not well formed: {0}", getattr(error, "msg", error)), line)
        return
    if isinstance(value.get("fields"), list):
        yield from source.record("marc", marc_fields(source, value, line), line, len(piece))
    else:
        source.error("the record has no fields", line)


def with_fields(piece: bytes, fields: list[Field], encoding: str | None) -> bytes:
    """The other fields keep their text, so that no key changes its place and no character its spelling."""
    text = piece.decode("latin-1")  # keeps each byte
    start = _FIELDS.search(text)
    assert start  # the record has been read
    items, position, indentation = [], start.end(), ""
    while (before := _BEFORE_ITEM.match(text, position)) and text[before.end()] != "]":
        item, position = _DECODER.raw_decode(text, before.end())
        indentation = before[1]
        if not _is_ours(item):
            items.append(piece[before.start() : position])
    for field in fields:
        written = json.dumps(_item(field), ensure_ascii=encoding != "utf-8")
        items.append(f",{indentation}{written}".encode())
    return piece[: start.end()] + b"".join(items).lstrip(b",") + piece[position:]


def _is_ours(item: object) -> bool:
    match list(item.items()) if isinstance(item, dict) else None:
        case [(tag, {"subfields": list(subfields)} as field)]:
            content = pack(("2", each.get("2", "")) for each in subfields if isinstance(each, dict))
            return is_ours(Field(tag, content, indicators=f"{field.get('ind1')}{field.get('ind2')}"))
    return False


def _item(field: Field) -> dict[str, object]:
    subfields = [{code: value} for code, value in field.subfields()]
    return {field.tag: {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}}
