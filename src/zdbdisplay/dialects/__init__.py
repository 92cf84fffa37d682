"""Records as ZDB fields: one translator a dialect.

So one description, one set of checks and one diagnostic format serve all of them. A translator loads when its
dialect first comes, since imports take most of the time that one record needs.
"""

from collections.abc import Container, Sequence
from typing import NamedTuple

from ..problems import Report
from ..readers.record import Record, Syntax
from ..zdb import tags
from ..zdb.field import Field
from .neighbours import k10plus


class Translation(NamedTuple):
    fields: list[Field]
    dialect: str  # `zdb` for the ZDB's own PICA3 and PICA+


def unused_tags(syntax: Syntax) -> Container[str]:
    """The tags that the field tables leave out: a third of a real record, which a reader need not hand on."""
    if syntax == "marc":
        from .marc import crosswalk

        return crosswalk.LEFT_OUT
    return tags.LEFT_OUT


def kind_of(record: Record) -> str:
    if record.syntax == "pica+":
        return "authority" if record.content("002@")[2:3] == "T" else "title"
    if record.syntax == "pica3":
        return "authority" if (record.content("005") or record.content("0500")).startswith("T") else "title"
    leader = record.content("LDR")
    if leader[5:6] == "d":
        return "deleted"
    return {"z": "authority", "w": "authority", **dict.fromkeys("uvxy", "holdings")}.get(leader[6:7], "title")


def translate(record: Record, holdings: Sequence[Record], report: Report) -> Translation | None:
    """None if the record turns out to be no title."""
    if record.syntax == "marc":
        from .marc import holdings as marc_holdings
        from .marc import title as marc_title

        copies = [field for each in holdings for field in marc_holdings.translate_record(each)]
        return Translation(marc_title.translate(record) + copies, "marc")
    fields = record.fields
    if record.syntax == "pica3":
        from . import pica3

        fields = list(pica3.translate(record, report))
        if not any(field.tag in tags.BY_PLUS for field in fields):
            message = "none of these lines is a field that a title has; they are skipped"
            report(record.position.problem(message, "warning"))
            return None
    if k10plus.recognise(fields):
        return Translation(list(k10plus.translate(fields)), "k10plus")
    return Translation(fields, "zdb")
