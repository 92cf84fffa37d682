"""Converts a `pymarc.Record` that the host has already read."""

from typing import Any

from ...problems import Position
from ...zdb.field import SUBFIELD, Field, pack
from ..record import Record


def convert(record: Any) -> Record:
    return Record("marc", [Field("LDR", str(record.leader)), *map(convert_field, record.fields)], Position("<record>"))


def convert_field(field: Any) -> Field:
    if field.is_control_field():
        return Field(field.tag, str(field.data or ""))
    content = pack((each.code, str(each.value or "").replace(SUBFIELD, " ")) for each in field.subfields)
    return Field(field.tag, content, indicators="".join(each or " " for each in field.indicators))
