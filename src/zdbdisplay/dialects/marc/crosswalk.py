"""The crosswalk from MARC 21 title fields to ZDB PICA+."""

import re
from collections.abc import Callable
from unicodedata import normalize

from ...zdb.field import SUBFIELD, Field, pack
from ...zdb.text import NON_SORT_BEGIN, NON_SORT_END

Translation = Callable[[Field], list[Field]]

# Not a code of the format: it holds the dates of an imprint until it is known whether they are those of the title.
DATES = "~"

_TITLE_SIGN = re.compile(r" ([:=]) ")
_NO_DESIGNATION = "[...]"  # the export writes it for a section without a number
_FUNCTIONS = {"2": "033E", "3": "033C"}
_ISSN_TAGS = {"a": "005A$0", "l": "005A$l", "y": "005B$0", "z": "005L$0"}
_PARALLEL_ISSN = {"b": "a", "c": "o", "d": "p"}  # 029, second indicator


def _mapped(field: Field, codes: dict[str, str]) -> str:
    content = ""
    for part in field.content.split(SUBFIELD):
        if code := codes.get(part[:1]):
            content += f"{SUBFIELD}{code}{part[1:]}"
    return content


def _to(tag: str, marc_codes: str = "a", pica_codes: str = "") -> Translation:
    """A field with the same parts under other codes. All other subfields are dropped."""
    codes = dict(zip(marc_codes, pica_codes or marc_codes, strict=True))
    return lambda field: [Field(tag, _mapped(field, codes), line=field.line)]


def _each(**tags: str) -> Translation:
    """A field whose subfields become fields: `a="034D$a"`."""
    return lambda field: [
        Field(tags[code][:4], SUBFIELD + tags[code][5] + value, line=field.line)
        for code, value in field.subfields()
        if code in tags
    ]


def _joined(tag: str, codes: str = "a") -> Translation:
    return lambda field: [
        Field(
            tag,
            f"{SUBFIELD}a" + " ".join([value for code, value in field.subfields() if code in codes]),
            line=field.line,
        )
    ]


def _title_parts(code: str, text: str) -> str:
    """One MARC subfield holds several PICA ones, parted by their ISBD signs."""
    if text.startswith("= "):
        code, text = "f", text[2:]
    return SUBFIELD + code + _TITLE_SIGN.sub(lambda sign: SUBFIELD + ("d" if sign[1] == ":" else "f"), text)


def _title(field: Field) -> list[Field]:
    title, sections, previous = "", [], ""
    for code, value in field.subfields():
        if code == "a":
            title += f"{SUBFIELD}a{_with_non_sort_marks(value, field.indicators[1:])}"
        elif code in "bd":  # $d is no code of 245, but the export has it
            title += _title_parts("d", value)
        elif code in "ch":
            title += SUBFIELD + (f"h{value}" if code == "c" else f"n{value.strip('[]')}")
        elif code == "n":
            sections.append("" if value == _NO_DESIGNATION else f"{SUBFIELD}l{value}")
        elif code == "p":
            sections.append((sections.pop() if previous == "n" else "") + _title_parts("a", value))
        previous = code
    return [field.replace(title, "021A"), *(field.replace(section, "021C") for section in sections if section)]


def _with_non_sort_marks(title: str, count: str) -> str:
    if not "1" <= count <= "9" or NON_SORT_BEGIN in title or "<<" in title:
        return title
    return f"{NON_SORT_BEGIN}{title[: int(count)]}{NON_SORT_END}{title[int(count) :]}"


def _variant_title(field: Field) -> list[Field]:
    title = " : ".join(field.all("a") + field.all("b"))
    if field.indicators[1:] == "9":
        return [field.replace(pack([("a", title)]), "025@")]
    if field.indicators.strip() != "1" and not field.has("i"):
        return [field.replace(pack([("a", title)]), "027A")]
    pretext = field.first("i")
    return [field.replace(pack([("b", "" if pretext == "Nebent.:" else pretext), ("a", title)]), "046C")]


def _earlier_title(field: Field) -> list[Field]:
    remarks = [("p", remark) for remark in field.all("g") if remark != "Earliest title"]  # the export's words for $z e
    title = " : ".join(field.all("a") + field.all("b"))
    return [field.replace(pack([("b", field.first("f")), ("a", title), *remarks]), "046D")]


def _imprint(field: Field) -> list[Field]:
    sequence, function = field.indicators[:1], field.indicators[1:] if field.tag == "264" else ""
    if function == "4":  # a copyright date
        return []
    period = pack([("h", field.first("3").rstrip(": ")), (DATES, field.first("c"))])
    tag = _FUNCTIONS.get(function, "033B" if sequence == "2" else "033A")
    return [Field(tag, _mapped(field, {"a": "p", "b": "n"}) + period, line=field.line)]


def _issn(field: Field) -> list[Field]:
    return [
        field.replace(
            _with_key_title(value) if code == "a" else SUBFIELD + _ISSN_TAGS[code][5] + value, _ISSN_TAGS[code][:4]
        )
        for code, value in field.subfields()
        if code in _ISSN_TAGS
    ]


def _linking_issn(field: Field) -> list[Field]:
    return [field.replace(_mapped(field, {"a": "l"}), "005A")] if field.indicators[:1] == "0" else []


def _with_key_title(value: str) -> str:
    """The export appends it to the number, and sometimes a status as well."""
    issn, _, key_title = value.removesuffix(" (exi)").partition(" = ")
    return pack([("0", issn), ("a", key_title)])


def _parallel_issn(field: Field) -> list[Field]:
    if field.indicators == "aa":
        return [field.replace(_with_key_title(field.first("a")), "005I")]
    if field.indicators[:1] not in ("a", "b"):  # OCLC has other numbers in 029
        return []
    edition = _PARALLEL_ISSN.get(field.indicators[1:], "f")
    return [field.replace(pack([("S", edition)]) + _with_key_title(field.first("a")), "005P")]


def _key_title(field: Field) -> list[Field]:
    return [field.replace(f"{SUBFIELD}0" + _mapped(field, {"a": "a", "b": "b"}), "005I")]


def _translated_title(field: Field) -> list[Field]:
    title = normalize("NFC", " : ".join(field.all("a") + field.all("b")))
    return [field.replace(pack([("a", title.removeprefix("Übers.: "))]), "046N")]


def _other_number(field: Field) -> list[Field]:
    tag = {"urn": "004U", "doi": "004P", "hdl": "004R"}.get(field.first("2"))
    return [field.replace(pack([("0", field.first("a"))]), tag)] if tag else []


def _classification(field: Field) -> list[Field]:
    if "sdnb" in field.content:
        return _SUBJECT_GROUPS(field)
    system = field.first("2")
    if field.tag != "084":
        return [field.replace(_mapped(field, {"a": "a"}), "045F")]
    if system in ("ssgn", "fid"):
        return [field.replace(_mapped(field, {"a": "a"}) + pack([("2", "FID" * (system == "fid"))]), "045T")]
    return [field.replace(pack([("b", system)]) + _mapped(field, {"a": "a"}), "045Z")]


def _person(tag: str) -> Translation:
    return _to(tag, "abce4", "anlB4")


def _body(tag: str) -> Translation:
    return _to(tag, "abgndce4", "abgndcB4")


def _meeting(tag: str) -> Translation:
    return _to(tag, "aegndcj4", "abgndcB4")


_SUBJECT_GROUPS = _to("045U", "a", "e")
_HEADING = _to("044K", "abgxtvyz", "abgbbbbb")

CROSSWALK: dict[str, Translation] = {
    "020": _to("004A", "a", "0"),
    "022": _issn,
    "023": _linking_issn,
    "024": _other_number,
    "029": _parallel_issn,
    "030": _to("007C", "a", "0"),
    "041": _to("010@", "ah", "ac"),
    "044": _to("019@", "c", "a"),
    **dict.fromkeys(("082", "083", "084"), _classification),
    "086": _to("007B", "a", "0"),
    "100": _person("028A"),
    "110": _body("029A"),
    "111": _meeting("029A"),
    **dict.fromkeys(("130", "240"), _to("022A", "afgnp")),
    "210": _joined("026C", "ab"),
    "222": _key_title,
    "242": _translated_title,
    "245": _title,
    "246": _variant_title,
    "247": _earlier_title,
    "250": _to("032@", "ab", "ac"),
    "255": _to("035E"),
    **dict.fromkeys(("260", "264"), _imprint),
    "300": _each(a="034D$a", b="034M$a", c="034I$a", e="034K$a"),
    "310": _joined("018@", "ab"),
    "362": _to("031@"),
    "365": _to("005E", "b", "f"),
    "490": _to("036G", "a3v", "all"),
    "500": _to("037A"),
    "501": _to("046Q"),
    "505": _joined("046M", "agrt"),
    "511": _to("046S"),
    **dict.fromkeys(("321", "515"), _joined("046P", "ab")),
    **dict.fromkeys(("516", "520"), _to("046E")),
    **dict.fromkeys(("504", "506", "508", "521", "525", "534", "540", "547", "580", "588"), _joined("037A", "pabcnt")),
    "530": _joined("037G", "3abcdu"),
    "533": _to("037J", "abcdefmn"),
    "538": _to("048H"),
    "546": _to("046L"),
    "550": _to("046F"),
    "555": _joined("047P", "3abcdu"),
    "583": _to("046X", "a3c5z"),
    **dict.fromkeys(("600", "610", "611", "630", "648", "650", "651", "653"), _HEADING),
    "655": _to("013D"),
    "700": _person("028C"),
    "710": _body("029F"),
    "711": _meeting("029F"),
    "730": _to("022A", "afgnp"),
    "740": _to("027A"),
    "751": _to("033H", "ag"),
    "856": _to("009Q", "uxzy3"),
}

# The fields that are left out on purpose, with the reason.
LEFT_OUT = {
    **dict.fromkeys(("005", "040", "042", "090", "850", "925", "930", "933"), "record keeping"),
    **dict.fromkeys(("015", "889"), "another system's number"),
    **dict.fromkeys(("085", "336", "337", "338", "363", "689"), "repeats another field for machines"),
    "591": "for staff",
}
