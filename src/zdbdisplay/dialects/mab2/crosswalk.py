"""The crosswalk from MAB2 to ZDB PICA+. A key is a tag with its indicator, or a tag alone for all of its indicators."""

from collections.abc import Callable, Mapping
from typing import NamedTuple
from unicodedata import normalize

from ...zdb.field import SUBFIELD, Field, pack, renamed
from ...zdb.identifiers import as_idn, as_zdb_id
from ...zdb.stamps import pack_stamp
from ...zdb.tags import FORMER_IDN, TITLE_CHANGED
from ...zdb.use import CODE, DETAIL, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, REPEATS, left_out
from .links import NUMBER_WIDTH, RDA_KEYS, RELATION_KEYS, link, rda_link

CHAINS = range(902, 950, 5)
_HEADING_START = 21  # after codes and a padded number


class MabRule(NamedTuple):
    translate: Callable[[Field], list[Field]]
    shown: str = ""  # the codes of the subfields that it takes, if the field has any
    left_out: str = ""


def text_of(field: Field) -> str:
    return field.content.replace(SUBFIELD, " ").strip()


def _text(tag: str, code: str = "a", without: str = "") -> MabRule:
    """A rule that puts a field's text into one subfield. `without` is a label that the export may put before it."""

    def translate(field: Field) -> list[Field]:
        text = normalize("NFC", text_of(field)).removeprefix(without) if without else text_of(field)
        return [Field(tag, SUBFIELD + code + text, line=field.line)]

    return MabRule(translate)


def _number(tag: str) -> MabRule:
    """A rule for a standard number, such as `ISSN 0036-5726`, which a comment may follow."""

    def translate(field: Field) -> list[Field]:
        number, _, comment = text_of(field).removeprefix("ISSN").removeprefix("ISBN").strip().partition(" ")
        return [field.replace(pack([("0", number), ("c", comment.strip("() "))]), tag)]

    return MabRule(translate)


def _list(tag: str) -> MabRule:
    return MabRule(lambda field: [field.replace(pack(("a", each) for each in text_of(field).split("‡")), tag)])


def _subfields(tag: str, keep: str = "", rename: Mapping[str, str] = {}, left_out: str = "") -> MabRule:
    codes = {code: code for code in keep} | dict(rename)
    return MabRule(lambda field: [field.replace(renamed(field, codes), tag)], "".join(codes), left_out)


def _former_number(field: Field) -> list[Field]:
    number, _, origin = text_of(field).partition("‡")
    if origin == "ZDB" and as_zdb_id(number):
        return [field.replace(pack([("0", number)]), "006S")]
    return [field.replace(pack([("0", number)]), FORMER_IDN)] if origin == "DNB" and as_idn(number) else []


def _issns(field: Field) -> list[Field]:
    fields = []
    for code, value in field.subfields():
        issn, _, key_title = value.removeprefix("ISSN ").partition(" = ")
        if code in "ax":
            fields.append(field.replace(pack([("0", issn), ("a", key_title)]), "005I"))
        elif code in "cd":
            fields.append(field.replace(pack([("S", "o" if code == "c" else "p"), ("0", issn)]), "005P"))
    return fields


def _extent(field: Field) -> list[Field]:
    tags = {"a": "034D", "b": "034M", "d": "034I", "e": "034K"}
    return [field.replace(pack([("a", value)]), tags[code]) for code, value in field.subfields() if code in tags]


def _notation(field: Field) -> list[Field]:
    notation = text_of(field).removeprefix("|").partition("‡")[0]
    if field.indicators == "g":
        return [field.replace(pack([("b", "rvk"), ("a", notation)]), "045Z")]
    return [field.replace(pack([("e", notation)]), "045U")]


def _heading(field: Field) -> list[Field]:
    """Translates a heading of a subject chain. The layout tells if a number precedes it; the indicator misleads."""
    text = field.content.replace(SUBFIELD, " ")
    heading = text.partition("|")[2] if "|" in text[:3] else text[_HEADING_START:]
    return [Field("041A", pack([("a", heading)]), f"{CHAINS.index(int(field.tag))}0", line=field.line)]


def _each(rule: MabRule, keys: str) -> dict[str, MabRule]:
    return {key.replace("_", " "): rule for key in keys.split()}


CROSSWALK: dict[str, MabRule] = {
    "003": MabRule(lambda field: [Field(TITLE_CHANGED, pack_stamp(text_of(field)))]),
    "016": MabRule(_former_number),
    "036a": _list("019@"),
    "037b": _list("010@"),
    "076c": _list("017A"),
    "085x": _subfields("021C", keep="adefhlnr"),
    "100 ": _text("028A"),
    **{str(tag): _text("028C") for tag in range(100, 200, 4)},
    "200 ": _text("029A"),
    **{str(tag): _text("029F") for tag in range(200, 300, 4)},
    "304": _text("022A"),
    "310": _text("025@"),
    "360": _text("021C", "r"),
    "370": _text("027A"),
    "376 ": _text("026C"),
    "376b": _text("007C", "0"),
    "403": _text("032@"),
    "405": _text("031@"),
    "418": _subfields("033B", keep="h", rename={"a": "p", "g": "n"}),
    "419": _subfields("033A", rename={"a": "p", "b": "n"}, left_out="cA"),
    "431": _text("047P"),
    "433": _text("034D"),
    "434": _text("034M"),
    "435": _text("034I"),
    "437": _text("034K"),
    **_each(_text("036G"), "451 461 471 481 491"),
    **_each(_text("037A"), "501 536"),
    "503": _text("046N", without="Übers.:"),
    "505": _text("046C", without="Nebent.:"),
    "507": _text("046D", "p"),
    "509": _text("046F"),
    "510": _text("046G"),
    "516": _text("046L"),
    "517": _text("046E"),
    "522": _text("046O"),
    "523": _text("046P"),
    "524": _text("046Q"),
    **dict.fromkeys(RELATION_KEYS, MabRule(lambda field: [link(field)])),
    "540a": _number("004A"),
    "542a": _number("005A"),
    "542b": _number("005B"),
    "542z": _text("005E", "f"),
    "545": MabRule(_issns, "acdx", "by"),
    "550": _text("007B", "0"),
    "552a": _text("004P", "0"),
    "552b": _text("004U", "0"),
    **_each(_text("036L"), "621 627"),
    "634a": _number("004G"),
    "653": MabRule(_extent, "abde"),
    "654": _subfields("048H", keep="a"),
    "655": _subfields("009Q", keep="uxyz3", left_out="mqsA"),
    "659": _subfields("046X", rename={"b": "h"}),
    "673b": MabRule(lambda field: [field.replace(pack([("a", field.content[NUMBER_WIDTH:])]), "033H")]),
    **_each(MabRule(_notation), "700_ 700b 700g"),
    "705": _subfields("045F", keep="a", left_out="cdefghijklmt"),
    "710": _text("044F"),
    **dict.fromkeys(RDA_KEYS, MabRule(lambda field: [rda_link(field)], "9aintx", "bdhkz")),
    **{str(tag): MabRule(_heading) for tag in CHAINS},
}

LEFT_OUT = {
    **left_out(RECORD_KEEPING, "002 004 026 030 070 076 078 400 CAT LOW OWN SYS"),
    **left_out(OTHER_NUMBER, "025l 025o 546 553 574 580"),
    **left_out(OTHER_NUMBER, " ".join(map(str, range(102, 300, 4)))),
    **left_out(FOR_STAFF, "537"),
    **left_out(REPEATS, "060 061 062 406 515 652 675"),
    **left_out(CODE, "057 058 073 700"),
    **left_out(DETAIL, "620 634z " + " ".join(str(tag + 2) for tag in CHAINS)),
}
UNUSED = LEFT_OUT.keys() - {key[:3] for key in CROSSWALK}  # whatever their indicator
