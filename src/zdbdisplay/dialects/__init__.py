"""Translates records into ZDB fields, with one translator for each dialect.

So one description, one set of checks and one diagnostic format serve all of them.
"""

import re
from collections.abc import Container, Iterator, Sequence
from typing import Literal, NamedTuple

from ..problems import Report, ignore
from ..readers.record import Record, Syntax
from ..zdb import tags, use
from ..zdb.codes import WITHDRAWN
from ..zdb.field import Field
from . import mab2, marc, neighbours, pica3
from .recognition import UnionCatalogue, recognise

Kind = Literal["title", "holdings", "authority", "deleted", "library", "unread"]

# The diagnostic format has all that is typed; 007G tells a neighbour, and 045Q means something there.
_UNUSED_PICA = tags.LEFT_OUT.keys() - {*tags.BY_PLUS, "007G", "045Q"}
_TYPED_STUB = re.compile(r"(?:^|: ?)z[du]\b")
_MARC_KINDS: dict[str, Kind] = {"z": "authority", "w": "authority", **dict.fromkeys("uvxy", "holdings")}


class Translation(NamedTuple):
    fields: list[Field]
    dialect: str  # `zdb` for the ZDB's own PICA3 and PICA+


def unused_tags(syntax: Syntax) -> Container[str]:
    """The tags that the field tables leave out: a third of a real record, which a reader need not hand on."""
    if syntax == "marc":
        return marc.crosswalk.LEFT_OUT
    if syntax == "mab":
        return mab2.crosswalk.UNUSED
    return _UNUSED_PICA


def kind_of(record: Record) -> Kind:
    if record.envelope and record.envelope.deleted:
        return "deleted"
    if record.syntax == "pica+":
        record_type = record.content("002@")[2:4]
        if record_type.startswith("T"):
            return "library" if record_type == "Tw" else "authority"
        is_stub = any(field.tag == "009@" and field.first("b") in WITHDRAWN for field in record.fields)
        return "deleted" if is_stub else "title"
    if record.syntax == "pica3":
        if (record.content("005") or record.content("0500")).startswith("T"):
            return "authority"
        is_stub = any(field.tag == "0599" and _TYPED_STUB.search(field.content) for field in record.fields)
        return "deleted" if is_stub else "title"
    leader = record.content("LDR")
    if record.syntax == "mab":
        return "unread" if leader[23:] != "h" else "deleted" if leader[5] in "du" else "title"
    return _MARC_KINDS.get(leader[6:7], "deleted" if leader[5:6] == "d" else "title")


def translate(record: Record, holdings: Sequence[Record], report: Report) -> Translation | None:
    """Translates a title record of any dialect into ZDB fields. None if it turns out to be no title."""
    if record.syntax == "marc":
        return Translation(marc.translate(record, holdings), "marc")
    if record.syntax == "mab":
        return Translation(mab2.translate(record), "mab2")
    fields = record.fields
    if record.syntax == "pica3":
        fields = list(pica3.translate(record, report))
        if not any(field.tag in tags.BY_PLUS for field in fields):
            report(
                record.position.problem("none of these lines is a field that a title has; they are skipped", "warning")
            )
            return None
    elif neighbour := _neighbour(record):
        return Translation(list(neighbours.translate(fields, neighbour)), neighbour)
    return Translation(fields, "zdb")


def translate_holdings(record: Record) -> tuple[str, list[Field]]:
    """Translates a holdings record that came alone. Returns its title's key, if it names one, and the copy's fields."""

    return marc.copies.title_key(record), list(marc.copies.of_record(record, ""))


def unshown(record: Record) -> Iterator[tuple[str, str, str]]:
    """Yields (dialect's name, field or subfield, reason) for each part of a title or copy that is not shown."""

    if record.syntax == "marc":
        is_holdings = kind_of(record) == "holdings"
        name, found = "MARC 21 holdings" if is_holdings else "MARC 21", marc.unshown(record, is_holdings)
    elif record.syntax == "mab":
        name, found = "MAB2", mab2.unshown(record)
    elif record.syntax == "pica3":
        name, found = "PICA3", pica3.unshown(pica3.translate(record, ignore))
    elif neighbour := _neighbour(record):
        name, found = "hebis" if neighbour == "hebis" else "K10plus", neighbours.unshown(record.fields)
    else:
        name, found = (
            "PICA+",
            (each for field in record.fields for each in use.unshown(field, tags.USES, tags.LEFT_OUT)),
        )
    return ((name, part, reason) for part, reason in found)


def _neighbour(record: Record) -> UnionCatalogue | None:
    return recognise(record.fields, is_harvested=record.envelope is not None and record.envelope.kind == "harvester")
