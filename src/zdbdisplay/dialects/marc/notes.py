"""The MARC notes and addresses that need more than other codes."""

import re

from ...zdb.codes import ORIGINS
from ...zdb.field import Field, pack, renamed
from ...zdb.tags import ORIGINAL, RELATED_ADDRESS
from .agency import Agency
from .punctuation import joined

_ORIGINS = {*ORIGINS, *ORIGINS.values()}
_PHRASE = re.compile(r"[\w. -]{0,30}(?:[Aa]usg\.?|[Aa]usgabe)")


def address_content(field: Field, from_zdb: bool) -> str:
    """$x is not for the public, except for the origin that the ZDB and the DNB put there."""
    is_theirs = from_zdb and not field.has("M")
    origins = [each for each in field.all("x") if is_theirs and each.partition(";")[0].strip() in _ORIGINS]
    return renamed(field, {"u": "u", "y": "y", "z": "z", "3": "3"}) + pack(("x", each) for each in origins)


def address(field: Field, agency: Agency) -> list[Field]:
    tag = RELATED_ADDRESS if field.indicators[1:] == "2" else "009Q"
    return [field.replace(address_content(field, agency.from_zdb), tag)]


def preservation(field: Field, agency: Agency) -> list[Field]:
    if field.indicators[:1] == "0":  # private
        return []
    return [field.replace(renamed(field, {code: code for code in "a3c5z"}), "046X")]


def reproduction(field: Field, agency: Agency) -> list[Field]:
    """In Alma, $a may hold the whole of 4237, or its phrase may be strewn among the places and agencies."""
    text = field.first("a")
    if ": " in text and (field.first("b") in text or field.first("c") in text):
        return [field.replace(pack([("a", text)]), "037G"), *search_fields(field)]
    parts = [(code, value) for code, value in field.subfields() if code in "bcdefmn3"]
    phrases = [value for code, value in parts if code in "bc" and _PHRASE.fullmatch(value)]
    parts = [("m" if code == "3" else code, value) for code, value in dict.fromkeys(parts) if value not in phrases]
    return [field.replace(pack([("a", text or "".join(phrases[:1])), *parts, ("7", field.first("7"))]), "037J")]


def search_fields(reproduction: Field) -> list[Field]:
    """1109, 4048 and 4119, by which a secondary edition is found."""
    years = re.findall("[12][0-9]{3}", reproduction.first("d") or reproduction.first("7"))
    contents = {
        "011B": pack(zip("ab", years, strict=False)),
        "033N": renamed(reproduction, {"b": "p", "c": "n"}),
        "036L": renamed(reproduction, {"f": "a"}),
    }
    return [reproduction.replace(content, tag) for tag, content in contents.items() if content]


def secondary_editions_once(fields: list[Field]) -> list[Field]:
    """The ZDB's export writes 4237 to 530, and its parts once more to 533."""
    notes = " ".join([field.content for field in fields if field.tag == "037G"])[:10_000]  # keeps the search linear
    kept = []
    for field in fields:
        is_repeat = field.tag == "037J" and notes and (field.first("a") or field.first("c")).rstrip(".") in notes
        kept += search_fields(field) if is_repeat else [field]
    return kept


def original(field: Field, agency: Agency) -> list[Field]:
    """534 has its own introduction in $p."""
    text = joined([value for code, value in field.subfields() if code in "3pabcntu"])
    return [field.replace(pack([("a", text)]), "037A" if field.has("p") else ORIGINAL)]
