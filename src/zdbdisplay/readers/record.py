"""A record as a reader finds it."""

from typing import Literal

from msgspec import Struct

from ..problems import Position
from ..zdb.field import Field

Syntax = Literal["pica+", "pica3", "marc"]


class Record(Struct, array_like=True):
    syntax: Syntax
    fields: list[Field]  # the MARC leader is the field LDR
    position: Position

    def content(self, tag: str) -> str:
        """That of the first field with this tag, or an empty string."""
        for field in self.fields:
            if field.tag == tag:
                return field.content
        return ""
