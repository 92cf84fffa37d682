"""The MARC 21 of K10plus and of its forerunner, the SWB, as the ZDB would have exported it."""

import re

from msgspec.structs import replace

from ....zdb.field import SUBFIELD, Field, pack, renamed
from ....zdb.text import without_brackets

_FIRST_YEAR_ALONE = re.compile(r"(?:^|, )\[?[0-9]{4}\]?$")  # `London : Macmillan, 1869`
_FOR_STAFF = "Archivierung prüfen"  # in 583: a machine has found the title to be rare
_SCHEMES = {"bk": "bkl", "rv": "rvk"}  # the indicators of 936


def standard_fields(fields: list[Field]) -> list[Field]:
    return [_standard(field) for field in fields if not (field.tag == "583" and field.first("a") == _FOR_STAFF)]


def _standard(field: Field) -> Field:
    if "760" <= field.tag <= "787":
        return replace(field, content=_link(field))
    if field.tag == "246" and (field.indicators[:1] == "9" or field.first("i").startswith("Ansetzungssachtitel")):
        return replace(field, indicators="19", content=renamed(field, {"6": "6", "a": "a"}))
    if field.tag == "029" and field.indicators[:1] == "x":  # the ISSN of a parallel edition
        return replace(field, indicators=f"a{field.indicators[1:]}")
    if field.tag == "044" and not field.has("c"):
        return replace(field, content=pack(("c", code) for code in field.all("a") if code.startswith("X")))
    if field.tag == "936" and field.indicators in _SCHEMES:  # a notation of 084 once more, with its caption
        captions = field.all("j") if field.indicators == "bk" else []
        content = pack([("a", field.first("a")), ("j", ", ".join(captions)), ("2", _SCHEMES[field.indicators])])
        return replace(field, tag="084", content=content)
    return field


def _link(field: Field) -> str:
    """A link's content in the ZDB's form. The SWB has the title in $a; a lone first year gets an unknown end."""
    content, has_title = "", field.has("t")
    for code, value in field.subfields():
        if code == "t" or (code == "a" and not has_title):
            code, value = "t", without_brackets(value)
        elif code == "d" and field.has("w") and _FIRST_YEAR_ALONE.search(value):
            value += "-?"
        content += f"{SUBFIELD}{code}{value}"
    return content
