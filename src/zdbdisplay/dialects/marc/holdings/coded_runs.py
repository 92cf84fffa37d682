"""The coded runs of MARC 21 holdings: the ZDB's 859 and 869, and the standard's 853 with 863."""

import re

from ....zdb.codes import MONTHS
from ....zdb.field import SUBFIELD, Field, Subfields, pack, renamed
from ....zdb.tags import WALLS

# Volume, issue, day, month and year, from the codes of 859 to those of 7120.
_START = {"a": "d", "b": "e", "k": "b", "j": "c", "i": "j"}
_END = {"a": "n", "b": "o", "k": "l", "j": "m", "i": "k"}
_WALL = re.compile(r"(?P<sign>[+-]) ?(?P<count>[0-9]{1,4}) ?(?P<unit>[YVMDI])")  # `+005Y`
_UNKNOWN_SUBFIELD = re.compile(f"{SUBFIELD}[^abijky689]([^{SUBFIELD}]*)")
NOT_UNDERSTOOD = "?"  # no code of 7120, so it casts doubt on the run
_MONTH_OR_SEASON = re.compile("(?i)month|season|monat|jahreszeit")
_ENUMERATION, _CHRONOLOGY = "abcdef", "ijkl"


def normalised_run(fields: list[Field]) -> str:
    """The content of 7120, from 859. Each start and end has a field; the number before the stop in $8 pairs them."""
    blocks: dict[str, list[Field]] = {}
    number = ""
    for position, field in enumerate(fields):
        if field.first("8") or field.indicators[:1] != "1":
            number = field.first("8").partition(".")[0] or f"#{position}"
        blocks.setdefault(number, []).append(field)
    return pack([("0", ";")]).join(
        "".join(map(_start_or_end, sorted(block, key=lambda field: field.indicators[:1] == "1")))
        for block in blocks.values()
    )


def _start_or_end(field: Field) -> str:
    if field.indicators[:1] == "1":
        content = renamed(field, _END)
    else:
        content = renamed(field, _START) + pack([("6", "-" if field.indicators[1:] == "1" else "")])
    if field.has("y"):
        content += pack(wall_subfields(field))
    for value in _UNKNOWN_SUBFIELD.findall(field.content):
        content += pack([(NOT_UNDERSTOOD, value)])
    return content


def wall_subfields(field: Field) -> Subfields:
    walls = []
    for value in field.all("y"):
        found = _WALL.fullmatch(value)
        walls.append((WALLS[found["sign"] + found["unit"]], found["count"]) if found else (NOT_UNDERSTOOD, value))
    return walls


def wall(field: Field) -> Field:
    return Field("231L", _start_or_end(field) + pack([("x", field.first("9"))]), "01")


def coded_run(caption_fields: list[Field], value_fields: list[Field]) -> str:
    """The run in 853 and 863 as text: `v.17(1983)-v.24(1990)`. The link number in $8 pairs captions and values."""
    captions = {_link(field)[0]: field.firsts() for field in caption_fields}
    ranges = []
    places = {link: place for place, link in enumerate(dict.fromkeys(_link(field)[0] for field in value_fields))}
    for field in sorted(value_fields, key=lambda field: (places[_link(field)[0]], _link(field)[1])):
        own = captions.get(_link(field)[0], {})
        values = {code: value for code, value in field.firsts().items() if code in _ENUMERATION + _CHRONOLOGY}
        start = _point(own, {code: value.partition("-")[0] for code, value in values.items()})
        if any(value.endswith("-") for value in values.values()):
            ranges.append(f"{start}-")
        else:
            end = _point(own, {code: value.rpartition("-")[2] for code, value in values.items()})
            ranges.append(start if end == start else f"{start}-{end}")
    return "; ".join(filter(None, ranges))


def _link(field: Field) -> tuple[str, int]:
    """The link number and the sequence number of $8."""
    link, _, sequence = field.first("8").partition(".")
    return link, int(found[0]) if (found := re.match("[0-9]{1,9}", sequence)) else 0


def _point(captions: dict[str, str], values: dict[str, str]) -> str:
    def levels(codes: str) -> str:
        parts = [(captions.get(code, ""), values[code].strip()) for code in codes if values.get(code)]
        return ":".join(_captioned(caption, value) for caption, value in parts)

    enumeration, chronology = levels(_ENUMERATION), levels(_CHRONOLOGY)
    return f"{enumeration}({chronology})" if enumeration and chronology else enumeration or chronology


def _captioned(caption: str, value: str) -> str:
    """The value after its caption, with months named. A caption in parentheses is not shown."""
    if _MONTH_OR_SEASON.search(caption):
        value = "/".join(MONTHS.get(each.zfill(2), each) for each in value.split("/"))
    if not caption or caption.startswith("("):
        return value
    return f"{caption}{value}" if caption.endswith(".") else f"{caption} {value}"
