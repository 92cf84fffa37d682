"""The MAB2 that Aleph publishes. It has the elements of MARCXML, with subfields and two indicators."""

import re

from ...zdb.field import SUBFIELD, Field
from ..source import Source
from .elements import Element, local_name

FORMAT = "FMT"  # Aleph's own tag, by which the translator knows its records

_LEADER = re.compile(r"(?P<status>[a-z])?M2\.0.*?(?P<type>[a-z])?\s*$")  # `00000nM2.01200024------h`
_BLANKS = ("", "-", "^", "#")


def is_mab(record: Element) -> bool:
    """Whether the record is MAB2, by the namespace of MABxml or by its leader, which may stand after FMT."""
    return "mabxml" in record.tag or any("M2.0" in (each.text or "")[:10] for each in record[:2])


def fields_of(source: Source, record: Element, offset: int) -> list[Field]:
    fields, unwanted = [], source.unwanted("mab")
    status, record_type = "n", "h"
    for each in record:
        tag = "LDR" if local_name(each) == "leader" else each.get("tag", "")
        if tag == "LDR" and (leader := _LEADER.search(each.text or "")):
            status, record_type = leader["status"] or status, leader["type"] or record_type
        elif tag not in ("", "LDR", FORMAT) and tag not in unwanted:
            content = "".join([f"{SUBFIELD}{part.get('code') or '?'}{''.join(part.itertext())}" for part in each])
            indicators = _indicator(each, "ind1") + _indicator(each, "ind2")
            fields.append(Field(tag, content or each.text or "", indicators=indicators, line=offset + each.sourceline))
    if not fields:
        return []
    return [Field("LDR", f"00000{status}M2.01200024      {record_type}"), Field(FORMAT, "MAB2"), *fields]


def _indicator(field: Element, name: str) -> str:
    indicator: str = field.get(name, "")[:1]
    return " " if indicator in _BLANKS else indicator
