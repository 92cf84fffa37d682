"""The MARC fields that hold titles and imprints."""

import re
from unicodedata import normalize

from msgspec.structs import replace

from ....zdb.field import SUBFIELD, Field, pack, renamed
from ....zdb.text import NON_SORT_BEGIN, NON_SORT_END, sentences
from ..agency import Agency

# Not a code of the format: it holds the dates of an imprint until it is known whether they are those of the title.
DATES = "~"

_TITLE_SIGN = re.compile(r" (:|=|//) ")
_CODES_BY_SIGN = {":": "d", "=": "f", "//": "e"}  # the last is RAK's, before a body that completes the title
_NO_DESIGNATION = "[...]"  # the ZDB's export writes it for a section without a number
_SERIES_ENTRIES = ("800", "810", "811", "830")
_FUNCTIONS = {"2": "033E", "3": "033C"}


def title(field: Field, agency: Agency) -> list[Field]:
    parts, responsibility, previous = [""], "", ""  # the title, and its sections
    if agency.from_zdb and "$" in field.content:  # signs of PICA3 that the cataloguing client has not taken for such
        field = replace(field, content=field.content.replace("$d", f"{SUBFIELD}b").replace("$h", f"{SUBFIELD}c"))
    for code, value in field.subfields():
        if code in "ak" and not parts[0]:
            parts[0] = f"{SUBFIELD}a{_with_non_sort_marks(value, field.indicators[1:])}"
        elif code in "abdfgks":  # $d is no code of 245, but the ZDB's export has it
            parts[-1] += _title_parts("d", value)
        elif code == "c":
            responsibility += f"{SUBFIELD}h{value}"
        elif code == "h":
            parts[-1] += f"{SUBFIELD}n{value.strip('[]')}"
        elif code == "n":
            parts.append("" if value == _NO_DESIGNATION else f"{SUBFIELD}l{value}")
        elif code == "p":
            parts.append((parts.pop() if previous == "n" else "") + _title_parts("a", value))
        previous = code
    sections = [field.replace(section, "021C") for section in parts[1:] if section]
    return [field.replace(parts[0] + responsibility, "021A"), *sections]


def _title_parts(code: str, text: str) -> str:
    """Splits one MARC subfield of a title into PICA subfields, at its ISBD signs."""
    if text.startswith("= "):
        code, text = "f", text[2:]
    return SUBFIELD + code + _TITLE_SIGN.sub(lambda sign: SUBFIELD + _CODES_BY_SIGN[sign[1]], text)


def _with_non_sort_marks(title: str, count: str) -> str:
    if not "1" <= count <= "9" or NON_SORT_BEGIN in title or "<<" in title:
        return title
    return f"{NON_SORT_BEGIN}{title[: int(count)]}{NON_SORT_END}{title[int(count) :]}"


def _whole_title(field: Field) -> str:
    sections = [value for code, value in field.subfields() if code in "np"]
    return sentences(" : ".join(field.all("a") + field.all("b")), *sections)


def variant_title(field: Field, agency: Agency) -> list[Field]:
    note, kind, pretext = field.indicators[:1], field.indicators[1:], field.first("i")
    text = pack([("a", _whole_title(field)), *(("p", each) for each in field.all("f") + field.all("g"))])
    if kind == "9" and agency.catalogues_like_the_zdb and not pretext:
        return [field.replace(text, "025@")]
    if agency.from_zdb and not pretext:
        if kind in ("0", "1"):  # search words, and a parallel title that 245 has
            return []
        if note == "3" or kind == "3":
            return [field.replace(text, "027A")]
    if note == "2" or (note == "3" and not agency.from_zdb):  # "no note"
        return []
    return [field.replace(pack([("b", "" if pretext.rstrip(":") == "Nebent." else pretext)]) + text, "046C")]


def earlier_title(field: Field, agency: Agency) -> list[Field]:
    if field.indicators[1:] == "1":  # "do not display note"
        return []
    # `Earliest title` is the ZDB's word for a code. There $f is a pretext, and elsewhere the dates.
    remarks = [("p", remark) for remark in field.all("g") if remark != "Earliest title"]
    is_pretext = agency.from_zdb or (agency.catalogues_like_the_zdb and field.first("f")[:1].isalpha())
    dates = ("b" if is_pretext else "p", field.first("f"))
    return [field.replace(pack([dates, ("a", _whole_title(field)), *remarks]), "046D")]


def translated_title(field: Field, agency: Agency) -> list[Field]:
    return [field.replace(pack([("a", normalize("NFC", _whole_title(field)).removeprefix("Übers.: "))]), "046N")]


def series(field: Field, agency: Agency) -> list[Field]:
    """Translates a series: 490, 440, or an entry in 800 to 830. 800, 810 and 811 start with a name."""
    names = [value for code, value in field.subfields() if code in "ab"] if field.has("t") else []
    name = sentences(*names, *[value for code, value in field.subfields() if code in ("tnp" if names else "anp")])
    remarks = [*field.all("3"), *field.all("v"), *(f"ISSN {issn}" for issn in field.all("x"))]
    return [field.replace(pack([("a", name), *(("l", remark) for remark in remarks)]), "036G")]


def each_series_once(fields: list[Field]) -> list[Field]:
    """Keeps the fuller of a 490 with the first indicator 1 and the entry in 800 to 830 that repeats its series."""
    statements = [field for field in fields if field.tag == "490" and field.indicators[:1] == "1"]
    entries = [field for field in fields if field.tag in _SERIES_ENTRIES]
    if len(statements) != len(entries):
        return fields
    pairs = zip(entries, statements, strict=True)
    shorter = {id(min(pair, key=lambda field: len(field.first("a") + field.first("t")))) for pair in pairs}
    return [field for field in fields if id(field) not in shorter]


def place_of_circulation(field: Field, agency: Agency) -> list[Field]:
    """Translates 751, unless its $4 names another kind of place, such as one of printing or of a university."""
    if field.has("4") and "dbp" not in field.all("4"):
        return []
    return [field.replace(renamed(field, {"a": "a", "g": "g"}), "033H")]


def imprint(field: Field, agency: Agency) -> list[Field]:
    sequence, function = field.indicators[:1], field.indicators[1:] if field.tag == "264" else ""
    if function == "4":  # a copyright date
        return []
    period = pack([("h", field.first("3").rstrip(": ")), (DATES, _with_both_brackets(field.first("c")))])
    statement = _with_both_brackets(renamed(field, {"a": "p", "b": "n"}))
    if agency.from_zdb:  # a sign of PICA3 that the cataloguing client has not taken for one
        statement = statement.replace("$n", f"{SUBFIELD}n")
    tag = _FUNCTIONS.get(function, "033B" if sequence == "2" else "033A")
    fields = [Field(tag, statement + period, line=field.line)]
    if field.has("e") or field.has("f"):
        fields.append(field.replace(renamed(field, {"e": "p", "f": "n"}).replace("(", "").replace(")", ""), "033C"))
    return fields


def _with_both_brackets(part: str) -> str:
    """Adds a missing square bracket. One pair may span place, publisher and date, which are shown apart."""
    unclosed = part.count("[") - part.count("]")
    if unclosed > 0:
        return f"{part.rstrip()}]"
    if unclosed < 0:
        return f"{part[:2]}[{part[2:]}" if part.startswith(SUBFIELD) else f"[{part}"
    return part
