"""Pairs a field with its 880, which has the same in the original script."""

import re
import unicodedata

from ....zdb.codes import UNKNOWN_SCRIPT
from ....zdb.field import Field, pack

_LINKAGE = re.compile(r"([0-9]{3})-([0-9]{2,3})(?:/([^/]+))?")  # `245-01/(3/r`: tag, number of the pair, script
_MARC8_SCRIPTS = {"(3": "Arab", "(B": "Latn", "$1": "Hani", "(N": "Cyrl", "(S": "Grek", "(2": "Hebr"}
# By the first word of a letter's name in Unicode.
_SCRIPTS = {
    "ARABIC": "Arab",
    "ARMENIAN": "Armn",
    "CJK": "Hani",
    "CYRILLIC": "Cyrl",
    "DEVANAGARI": "Deva",
    "GEORGIAN": "Geor",
    "GREEK": "Grek",
    "HANGUL": "Kore",
    "HEBREW": "Hebr",
    "HIRAGANA": "Jpan",
    "KATAKANA": "Jpan",
    "THAI": "Thai",
}


def as_twin(field: Field) -> tuple[Field, str]:
    """The field under the tag that it stands for, and the $T and $U that pair it."""
    linkage = _LINKAGE.match(field.first("6"))
    if not linkage:
        return field, ""
    tag, number, named = linkage.groups("")
    script = named if len(named) == 4 else _MARC8_SCRIPTS.get(named)
    if field.tag != "880":
        return field, pack([("T", number), ("U", script or "Latn")])
    original = Field(tag, field.content, indicators=field.indicators, line=field.line)
    return original, pack([("T", number), ("U", script or _script_of(field.content))])


def _script_of(text: str) -> str:
    scripts = (_SCRIPTS.get(unicodedata.name(letter, "").partition(" ")[0]) for letter in text)
    return next(filter(None, scripts), UNKNOWN_SCRIPT)
