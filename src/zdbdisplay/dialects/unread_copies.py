"""Signs that a title record has copies in local fields that we cannot read."""

import re

from ..readers.record import Record
from ..zdb.field import SUBFIELD, Field
from .marc.holdings import copies

# The fields in which library systems export their copies, each with the subfields that tell it from other uses of the
# tag. Koha's 999, for one, has only record numbers, in $c and $d.
_COPY_FIELDS = {
    **dict.fromkeys(("876", "877", "878"), "ap"),  # MARC 21 items
    "945": "il",  # Millennium and Sierra
    "949": "ilm",  # Horizon and many others
    "952": "bop",  # Koha
    "954": "bd",  # GBV
    "980": "dfg",  # K10plus
    "995": "fk",
    "999": "ilm",  # Symphony
    **dict.fromkeys(("AVA", "AVE", "HOL", "ITM"), "abchs"),  # Alma
    **dict.fromkeys(("Z30", "LOC", "PST"), "1bch"),  # Aleph
    "LOK": "0",  # the SWB's, unless they can be read
}
_RUN = re.compile(r"[0-9](?:\.| ?\()(?:1[5-9]|20)[0-9]{2}(?:/[0-9]+)?\)? ?-(?![0-9]{2}-)")  # `1.1950 -`, `v.1(1950)-`


def unread_copy_tags(record: Record) -> list[str]:
    """The tags that seem to hold copies we cannot read. Empty if others are read, which these then only detail."""
    if record.syntax == "mab":
        return list(dict.fromkeys(field.tag for field in record.fields if _is_alephs(field)))
    if record.syntax != "marc":
        return []
    tags = [field.tag for field in record.fields if field.tag >= "876" and _seems_a_copy(field)]
    return [] if not tags or copies.has_copies(record.fields) else list(dict.fromkeys(tags))


def _is_alephs(field: Field) -> bool:
    """Whether a MAB2 field holds a copy in Aleph. The hbz has a library's Sigel, shelfmark and run in 088."""
    return field.tag in ("088", "Z30", "LOC") and SUBFIELD in field.content


def _seems_a_copy(field: Field) -> bool:
    if field.tag in _COPY_FIELDS and any(map(field.has, _COPY_FIELDS[field.tag])):
        return True
    is_local = field.tag >= "940" and not field.tag.startswith(("LDR", "G", "POR"))  # but for Alma's authority data
    return is_local and bool(_RUN.search(field.content))
