"""The copies of the union catalogues as the ZDB's."""

import re
from collections.abc import Iterator

from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack, renamed
from ...zdb.tags import LIBRARY

# The fields 8031 to 8034, by 209E $x or by tag.
_TEXTS = {"01": "31", "02": "32", "03": "33", "04": "34", "231E": "31", "231B": "32"}
_STARTS, _ENDS = "debcj", "nolmk6"
_BARCODE = re.compile("[0-9]{6}")


def translate_copies(fields: list[Field], prefix: str) -> Iterator[Field]:
    """Translates the fields of libraries and copies; `prefix` names the catalogue in their numbers.

    A download has no 101@, so one is put in where a run of fields of level 1 starts.
    """
    copy: list[Field] = []
    level = "0"
    for field in fields:
        if copy and (field.tag[0] == "1" or field.occurrence != copy[0].occurrence):
            yield from _copy(copy, prefix)
            copy = []
        if field.tag[0] == "2":
            copy.append(field)
        elif field.tag == LIBRARY or level != "1":
            yield field if field.tag == LIBRARY else Field(LIBRARY, line=field.line)
        level = field.tag[0]
    yield from _copy(copy, prefix)


def _copy(fields: list[Field], prefix: str) -> Iterator[Field]:
    for field in fields:
        match field.tag:
            case "203@":
                yield field.replace(pack([("0", field.first("0")), (LOCAL_ID, prefix)]))
            case "209A":  # hebis has a department's number in $f, and its name in 247C
                yield field.replace(pack(each for each in field.subfields() if each[0] != "f" or not each[1].isdigit()))
            case "209G" if _is_location(field):
                yield field.replace(renamed(field, {"a": "f"}), "209A")
            case "209E":
                yield field.replace(pack([("a", field.first("a")), ("x", _TEXTS.get(field.first("x"), "34"))]), "209B")
            case "231B" | "231C" | "231D" | "231E":
                yield field.replace(pack([("a", field.first("a")), ("x", _TEXTS.get(field.tag, "34"))]), "209B")
            case "209R" | "209S":
                yield field.replace(_address(field), "209S")
            case "209K":  # the licence
                yield field.replace(renamed(field, {"c": "a"}), "237A")
            case "247C":
                yield field.replace(renamed(field, {"a": "a", "8": "a", "b": "S", "h": "T", "d": "L", "e": "h"}))
            case "231@":
                yield field.replace(field.content + _open_end(field, fields))
            case "201B" | "237A" | "231L":
                yield field
            case "202D" if not any(other.tag == "209A" and other.has("b") for other in fields):
                # Who entered the copy: the number of 209A $b, as in `0206/0001`.
                yield field.replace(pack([("b", field.first("a").partition("/")[0].lstrip("0"))]), "209A")


def _address(field: Field) -> str:
    """The subfields of an address. $x counts the fields if it is a number, and else is a label such as `Volltext`."""
    labels = pack(("x", each) for each in field.all("x") if not each.isdigit())
    return renamed(field, {"u": "u", "a": "u", "X": "x", "y": "y", "z": "z", "3": "3"}) + labels


def _is_location(field: Field) -> bool:
    """Whether a 209G holds a location, as only in hebis, rather than a barcode."""
    return field.first("x") == "01" and not _BARCODE.search(field.first("a"))


def _is_run(field: Field) -> bool:
    return field.tag == "231B" or (field.tag == "209E" and field.first("x") == "02")


def _open_end(run: Field, copy: list[Field]) -> str:
    """`$6-` if only the text shows the run to be open, else empty. hebis and the BSZ do not code an open end."""
    texts = [field.first("a") for field in copy if _is_run(field)]
    codes = [code for code, _ in run.subfields() if code in _STARTS + _ENDS]
    is_open = texts and texts[-1].endswith("-") and codes and codes[-1] in _STARTS
    return f"{SUBFIELD}6-" if is_open else ""
