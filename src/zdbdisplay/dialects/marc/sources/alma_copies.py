"""The copies in a title record from Alma, as MARC 21 holdings.

Alma names the copy of each field by a long $8. The hbz gives these fields tags of its own, such as H52 for 852; the
OBV keeps the standard's.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from msgspec.structs import replace

from ....zdb.field import Field, pack
from ....zdb.identifiers import ISIL

_NUMBER = re.compile("[0-9]{9,}")  # `2226818230004498`; a short $8 links captions and values
_NO_LOCATION = ("UNASSIGNED", "kA")  # Alma's words for none


class AlmaCopy(NamedTuple):
    number: str
    fields: list[Field]
    library_code: str  # Alma's own, which means nothing outside it
    sigel: str


def number_of(field: Field) -> str:
    return next(filter(_NUMBER.fullmatch, reversed(field.all("8"))), "")


def copies(fields: list[Field], owners: Mapping[str, str]) -> list[AlmaCopy]:
    by_number: dict[str, list[Field]] = {}
    number = ""
    for field in fields:
        number = number_of(field) or number
        by_number.setdefault(number, []).append(_with_standard_tag(field))
    found = [_copy(number, own) for number, own in by_number.items()]
    isils = _agreed_isils(found, owners)
    for copy in found:
        # The hbz's libraries share codes such as `ZB`, but its copies have an ISIL or an owner.
        if not (copy.sigel or fields[0].tag.startswith("H")) and (sigel := _sigel_of_library(copy.library_code, found)):
            copy.fields.append(Field("092", pack([("d", sigel)])))
        if not (copy.sigel or _isil(copy)) and (isil := isils.get((owners.get(copy.number, ""), copy.library_code))):
            copy.fields.append(Field("852", pack([("a", isil)])))
    return found


def _with_standard_tag(field: Field) -> Field:
    if not field.tag.startswith("H"):
        return field
    return replace(field, tag="092" if field.tag == "H92" else f"8{field.tag[1:]}")


def _copy(number: str, fields: list[Field]) -> AlmaCopy:
    standard, code, sigel = [], "", ""
    for field in fields:
        if field.tag == "852":
            code = code or field.first("b")
            field = _location(field)
        elif field.tag == "092":
            if not field.has("d") and field.first("9") != "LOCAL":  # the OBV has the Sigel in $9 too, or only there
                field = replace(field, content=field.content + pack([("d", field.first("9"))]))
            sigel = sigel or field.first("d")
        standard.append(field)
    return AlmaCopy(number, standard, code, sigel)


def _sigel_of_library(code: str, copies: list[AlmaCopy]) -> str:
    """The Sigel on which a library's copies agree, else empty. One copy of the OBV in four has no 092 of its own."""
    sigels = {copy.sigel for copy in copies if code and copy.library_code == code and copy.sigel}
    return sigels.pop() if len(sigels) == 1 else ""


def _isil(copy: AlmaCopy) -> str:
    return next(filter(ISIL.fullmatch, [field.first("a") for field in copy.fields if field.tag == "852"]), "")


def _agreed_isils(copies: list[AlmaCopy], owners: Mapping[str, str]) -> dict[tuple[str, str], str]:
    """By owner and library code, the ISIL on which the copies agree. An empty code stands for all of an owner's."""
    isils: dict[tuple[str, str], set[str]] = {}
    for copy in copies:
        if (owner := owners.get(copy.number)) and (isil := _isil(copy)):
            for code in (copy.library_code, ""):
                isils.setdefault((owner, code), set()).add(isil)
    return {library: own.pop() for library, own in isils.items() if len(own) == 1}


def _location(field: Field) -> Field:
    """Alma's 852 as a standard one: takes the ISIL from $x if need be, and drops codes that tell a reader nothing."""
    library = field.first("a") or next(filter(ISIL.fullmatch, field.all("x")), "")
    subfields = [("a", library)]
    for code, value in field.subfields():
        is_code = code == "b" or (code == "m" and len(value) == 1) or (code == "t" and value == "1")
        if not (is_code or code == "a" or value in _NO_LOCATION):
            subfields.append((code, value))
    return replace(field, content=pack(subfields))
