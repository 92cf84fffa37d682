"""The MARC fields that hold standard numbers."""

import re

from ....zdb.field import Field, pack, renamed
from ....zdb.identifiers import as_idn, as_zdb_id
from ....zdb.tags import FORMER_IDN
from ..agency import Agency, split_number

_ISSN_TAGS = {"a": "005A", "y": "005B", "z": "005L"}
_PARALLEL_ISSN = {"b": "a", "c": "o", "d": "p"}  # 029, second indicator
_QUALIFIED = re.compile(r"([0-9Xx-]{8,}) ?\((.*)\)")


def _number(value: str) -> str:
    """Splits a number from a qualifier or key title after it, into subfields. Drops the status `(exi)`."""
    number, _, key_title = value.removeprefix("ISSN").lstrip(": ").removesuffix(" (exi)").partition(" = ")
    if qualified := _QUALIFIED.fullmatch(number):
        return pack([("0", qualified[1]), ("c", qualified[2]), ("a", key_title)])
    return pack([("0", number), ("a", key_title)])


def isbn(field: Field, agency: Agency) -> list[Field]:
    qualifiers = pack(("c", each.strip("()")) for each in field.all("q"))
    return [field.replace(_number(each) + qualifiers, "004A") for each in field.all("a")]


def issn(field: Field, agency: Agency) -> list[Field]:
    fields = [field.replace(_number(value), _ISSN_TAGS[code]) for code, value in field.subfields() if code in "ayz"]
    return fields + [field.replace(pack([("l", each)]), "005A") for each in field.all("l")]


def linking_issn(field: Field, agency: Agency) -> list[Field]:
    return [field.replace(renamed(field, {"a": "l"}), "005A")] if field.indicators[:1] == "0" else []


def parallel_issn(field: Field, agency: Agency) -> list[Field]:
    if field.indicators == "aa":
        return [field.replace(_number(field.first("a")), "005I")]
    if field.indicators[:1] not in ("a", "b"):  # OCLC has other numbers in 029
        return []
    edition = _PARALLEL_ISSN.get(field.indicators[1:], "f")
    return [field.replace(pack([("S", edition)]) + _number(field.first("a")), "005P")]


def other_number(field: Field, agency: Agency) -> list[Field]:
    tag = {"urn": "004U", "doi": "004P", "hdl": "004R"}.get(field.first("2"))
    return [field.replace(pack([("0", field.first("a"))]), tag)] if tag else []


def former_numbers(field: Field, agency: Agency) -> list[Field]:
    fields = []
    for origin, number in map(split_number, field.all("w")):
        if origin == "DE-600" and as_zdb_id(number):
            fields.append(field.replace(pack([("0", number)]), "006S"))
        elif origin == "DE-101" and as_idn(number):
            fields.append(field.replace(pack([("0", number)]), FORMER_IDN))
    return fields
