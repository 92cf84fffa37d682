"""The records as they came: in the table `records`, as MessagePack."""

from collections.abc import Iterable

from msgspec import json, msgpack
from msgspec.structs import replace

from .. import dialects
from ..description.holdings.copies import COPY_TAGS, split_copies
from ..dialects import Kind
from ..pipeline.grouping import Group
from ..problems import Report
from ..readers.record import Record
from ..zdb.field import Field

_DECODER = msgpack.Decoder(tuple[Kind, Record, list[Record]])


def encode(group: Group) -> bytes:
    try:
        return msgpack.encode(group)
    except UnicodeEncodeError:
        return msgpack.encode((group.kind, _encodable(group.record), list(map(_encodable, group.holdings))))


def decode(data: bytes) -> Group:
    return Group(*_DECODER.decode(data))


def as_json(values: Iterable[object]) -> str:
    """The values as a JSON array for SQLite's `json_each`, which takes any number of them."""
    return json.encode(list(values)).decode()


def without_surrogates(text: str) -> str:
    """The text without lone surrogates, which JSON and file names can hold, but UTF-8 cannot."""
    return text if text.isascii() else text.encode(errors="ignore").decode()


def _encodable(record: Record) -> Record:
    fields = [
        replace(
            each,
            **{name: without_surrogates(getattr(each, name)) for name in ("tag", "content", "indicators", "typed")},
        )
        for each in record.fields
    ]
    return replace(
        record, fields=fields, position=record.position._replace(file=without_surrogates(record.position.file))
    )


def parts(group: Group, report: Report) -> tuple[dialects.Translation, list[list[Field]]] | None:
    """The ZDB fields of the title, and those of each copy."""
    if group.kind == "holdings":
        return dialects.Translation([], "marc"), list(split_copies(dialects.translate_holdings(group.record)[1]))
    if not (translation := dialects.translate(group.record, group.holdings, report)):
        return None
    own = [field for field in translation.fields if field.tag not in COPY_TAGS]
    copies = (
        [field for field in translation.fields if field.tag in COPY_TAGS] if len(own) < len(translation.fields) else []
    )
    return translation._replace(fields=own), list(split_copies(copies))
