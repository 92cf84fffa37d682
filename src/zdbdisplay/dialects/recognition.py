"""Tells the PICA+ of a union catalogue from the ZDB's, and UNIMARC from MARC 21."""

from typing import Literal

from ..readers.record import Record
from ..zdb.field import Field
from ..zdb.identifiers import ISIL
from ..zdb.relations import LINK_TAGS

# `union` is any of them: the record has nothing that tells which.
UnionCatalogue = Literal["k10plus", "hebis", "union"]

UNIMARC_TAGS = {"100", "200", "245"}  # which tell it from MARC 21
_K10PLUS_TAGS = {"003S", "003T", "006Y", "231B", "202D"}
_UNION_TAGS = {"039M", "039N", "003O", "021F", "021G"}
_ZDB_TAGS = {"039X", "039Z", "009Q"}
_TELLING_TAGS = {"007G", "101@", "017C", "209E", "247C", *_K10PLUS_TAGS, *_UNION_TAGS, *_ZDB_TAGS, *LINK_TAGS}


def is_unimarc(record: Record) -> bool:
    """Whether a MARC record is UNIMARC, with its title in 200. A leader ending in `450 ` is not proof by itself."""
    if record.syntax != "marc" or record.content("245"):
        return False
    has_coded_data = record.content("100")[2:10].isdigit()  # they open with a date
    return bool(record.content("200")) and (has_coded_data or not record.content("LDR").endswith("4500"))


def recognise(fields: list[Field], *, is_harvested: bool) -> UnionCatalogue | None:
    """The union catalogue that a PICA+ record comes from, or None for the ZDB. Goes by 007G, then by telling tags."""
    signs = set()
    for field in fields:
        if field.tag in _TELLING_TAGS:
            signs.add(_sign(field))
            if "zdb source" in signs and not is_harvested:
                return None
    if not is_harvested:
        if "zdb" in signs and not signs & {"union source", "hebis"}:
            return None
        if not signs & {"union source", "union", "hebis"}:
            return None
    if "k10plus" in signs:
        return "k10plus"
    return "hebis" if "hebis" in signs or is_harvested else "union"


def _sign(field: Field) -> str:
    tag = field.tag
    if tag == "007G":
        return "zdb source" if field.has("a") else "union source" if field.has("i") or field.has("c") else ""
    if tag in _ZDB_TAGS or (tag in LINK_TAGS and field.has("Y")):
        return "zdb"
    if tag in LINK_TAGS:
        is_theirs = field.has("C") or (field.has("i") and not field.has("a")) or "; ZDB-ID: " in field.content
        return "union" if is_theirs else ""
    if tag == "247C":
        return "hebis" if field.has("b") or ISIL.fullmatch(field.first("h")) else "zdb" if field.has("T") else ""
    if tag == "101@":  # the ZDB's has only $a
        return "union" if field.first("c") == "PICA" else ""
    if tag == "209E":
        return "hebis"
    if tag in _K10PLUS_TAGS:
        return "k10plus"
    return "union" if tag != "017C" or field.has("u") else ""
