"""MAB2 titles as ZDB fields."""

from collections.abc import Iterator

from ...readers.record import Record
from ...zdb import use
from ...zdb.field import LOCAL_ID, Field, pack
from ...zdb.identifiers import as_idn, as_zdb_id
from .aleph import plain_fields
from .crosswalk import CROSSWALK, LEFT_OUT, text_of

# The ZDB's fields that several of MAB2 make up, with the subfield that each becomes. `_` is a blank indicator.
_COMPOSED = [
    ("021A", "331 a, 334 n, 333 e, 335 d, 341 f, 342 e, 343 d, 345 f, 346 e, 347 d, 359 h"),
    ("011@", "425a a, 425b a, 425c b, 425_ n"),
    ("011B", "619b a, 619c b"),
    ("033A", "410_ p, 412_ n, 415_ p, 417_ n"),
    ("033C", "410a p, 412a n, 415a p, 417a n"),
    ("033N", "611 p, 613 n, 614 p, 616 n"),
]
_PARTS = {
    part[:-2].replace("_", " "): (tag, position, part[-1])
    for tag, parts in _COMPOSED
    for position, part in enumerate(parts.split(", "))
}
_STEERING = {"LDR", "001", "015", "025a", "025z", "050", "051", "052", "610"}
_STEERING_TAGS = {"085", "515", *(key[:3] for key in _STEERING)}


def translate(record: Record) -> list[Field]:
    own = plain_fields(record)
    texts = {each.tag + each.indicators: text_of(each) for each in reversed(own) if each.tag in _STEERING_TAGS}
    fields: list[Field] = []
    parts = []
    previous = Field("")
    for field in own:
        key = field.tag + field.indicators
        if field.tag == "610":
            _add_secondary_edition(fields, field, previous)
        elif part := _PARTS.get(key) or _PARTS.get(field.tag):
            parts.append((part, text_of(field)))
        elif field.tag == "360" and "085x" in texts:  # the section comes twice
            pass
        elif rule := CROSSWALK.get(key) or CROSSWALK.get(field.tag):
            fields += rule.translate(field)
        previous = field
    if "515 " in texts:
        fields = [_with_period(each, texts["515 "]) if each.tag == "036G" else each for each in fields]
    composed: dict[str, str] = {}
    for (tag, _, code), text in sorted(parts, key=lambda each: each[0]):
        composed[tag] = composed.get(tag, "") + pack([(code, text)])
    return [*_numbers(texts), *_codes(texts), *(Field(tag, content) for tag, content in composed.items()), *fields]


def _with_period(series: Field, note: str) -> Field:
    """Adds to a series the years for which it holds, which only the note in 515 gives: `Ab 15.2001: Schriften`."""
    for statement in note.split(". - "):
        period, _, name = statement.partition(": ")
        if name == series.first("a") and not period.endswith(" "):
            return series.replace(series.content + pack([("l", period)]))
    return series


def _add_secondary_edition(fields: list[Field], field: Field, previous: Field) -> None:
    """Adds 610 as 4237. A blank indicator marks the phrase, and a 610a after it the details; each may stand alone."""
    if field.indicators == "a" and previous.tag == "610" and previous.indicators == " ":
        fields[-1].content += pack([("b", text_of(field))])
    else:
        fields.append(field.replace(pack([("a", text_of(field))]), "037G"))


def _numbers(texts: dict[str, str]) -> Iterator[Field]:
    own, status = texts.get("001 ", ""), texts["LDR"][5:6]
    idn, zdb_id = as_idn(texts.get("025a", "")), as_zdb_id(texts.get("025z", "")) or as_zdb_id(own)
    is_local = own and own.upper() not in (idn, zdb_id.upper())
    yield Field("003@", pack([("0", idn), (LOCAL_ID, f"mab:{own}" if is_local else "")]))
    yield Field("006Z", pack([("0", zdb_id)]))
    if status in ("d", "u"):
        yield Field("009@", pack([("b", f"z{status}"), ("0", as_zdb_id(texts.get("015 ", "")))]))


def _codes(texts: dict[str, str]) -> Iterator[Field]:
    """0500, 1140 and 1800 from the positions of 050 and 052. A monograph has 051 in place of 052."""
    physical, serial = (texts.get(key, "").ljust(11, "|") for key in ("050 ", "052 "))
    if physical[8] in "abcdefg":
        carrier = "O" if physical[8] == "g" else "S"
    else:
        carrier = "E" if physical[3] in "abc" and physical[0] != "a" else "A"
    issuance = "a" if "051 " in texts and "052 " not in texts else "d" if serial[0] == "r" else "b"
    is_zdb = as_zdb_id(texts.get("025z", "")) or as_zdb_id(texts.get("001 ", ""))
    yield Field("002@", pack([("0", f"{carrier}{issuance}x{'z' if is_zdb else ''}")]))
    kinds = [serial[1:3], serial[3:5], serial[5:7], "zt" if serial[0] == "z" else ""]
    yield Field("013H", pack(("0", kind) for kind in kinds if kind.isalpha()))
    yield Field("018@", pack(("a", frequency) for frequency in serial[8:11] if frequency.isalpha()))


def unshown(record: Record) -> Iterator[tuple[str, str]]:
    for field in plain_fields(record):
        key = field.tag + field.indicators
        name = key.replace(" ", "_")
        if rule := CROSSWALK.get(key) or CROSSWALK.get(field.tag):
            yield from use.unshown(Field(name, field.content), {name: use.Use(rule.shown, rule.left_out)}, {})
        elif not {key, field.tag} & {*_STEERING, *_PARTS}:
            yield name, LEFT_OUT.get(key) or LEFT_OUT.get(field.tag, use.UNKNOWN)
