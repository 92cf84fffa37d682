"""Converts a `pymarc.Record` that the host has already read."""

from typing import Any

from ...problems import Position
from ...zdb.field import SUBFIELD, Field, pack
from ..record import Record


def convert(record: Any) -> Record:
    fields = [Field("LDR", str(record.leader))]
    for field in record.fields:
        if field.is_control_field():
            fields.append(Field(field.tag, str(field.data or "")))
        else:
            content = pack((each.code, str(each.value or "").replace(SUBFIELD, " ")) for each in field.subfields)
            fields.append(Field(field.tag, content, indicators="".join(each or " " for each in field.indicators)))
    return Record("marc", fields, Position("<record>"))
