"""A record as a reader finds it."""

from typing import Literal

from msgspec import Struct

from ..problems import Position
from ..zdb.field import Field

Syntax = Literal["pica+", "pica3", "marc", "mab"]


class Envelope(Struct, frozen=True, array_like=True):
    """What OAI-PMH, or the harvester of a union catalogue, says about a record."""

    kind: Literal["oai", "harvester", "selection"]  # the last is ours, for a title that a fetch no longer finds
    identifier: str
    date: str = ""  # in UTC, as OAI-PMH writes it
    deleted: bool = False  # then the record has no fields
    set: str = ""  # of OAI-PMH, if the answer names it


class Record(Struct, array_like=True):
    syntax: Syntax
    fields: list[Field]  # a leader is the field LDR
    position: Position
    collection: int = 0  # counts the XML collections of a file; 0 outside any
    envelope: Envelope | None = None

    def content(self, tag: str) -> str:
        """The content of the first field with this tag, or an empty string."""
        for field in self.fields:
            if field.tag == tag:
                return field.content
        return ""
