"""The SWB's copies: one LOK in the title record for each field of a holdings record.

Its first $0 has the tag and the indicators, as in `86630`, or the tag and the value of a control field.
"""

from collections.abc import Iterable

from ....zdb.field import SUBFIELD, Field
from .k10plus_copies import FREE_RESOURCES, POOL

TAG = "LOK"
_LINK_TEXTS = ("Volltext", "Read me")  # they stand in $x, which is otherwise not for the public


def holdings_records(fields: Iterable[Field]) -> list[list[Field]]:
    """Unwraps the LOK fields into the fields of each holdings record. A leader opens a record."""
    records: list[list[Field]] = []
    for field in filter(None, map(_unwrapped, fields)):
        if field.tag == "LDR" or not records:
            records.append([])
        records[-1].append(field)
    return records


def _unwrapped(wrapper: Field) -> Field | None:
    head, sign, subfields = wrapper.content.partition(f"{SUBFIELD}0")[2].partition(SUBFIELD)
    tag, rest = head[:3], head[3:]
    if not tag.isdigit():
        return None
    if tag < "010":
        return Field("LDR" if tag == "000" else tag, rest.strip(), line=wrapper.line)
    content = sign + subfields
    if tag == "852":
        content = content.replace(f"{SUBFIELD}a{POOL}", f"{SUBFIELD}a{FREE_RESOURCES}")
    if tag == "856":
        for text in _LINK_TEXTS:
            content = content.replace(f"{SUBFIELD}x{text}", f"{SUBFIELD}y{text}")
    return Field(tag, content, indicators=rest.ljust(2)[:2], line=wrapper.line)
