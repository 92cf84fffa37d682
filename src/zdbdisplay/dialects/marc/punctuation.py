"""Strips the ISBD signs with which most agencies end a subfield. PICA has none, and the display adds its own."""

import re

from ...zdb.field import SUBFIELD, Field

_SIGN = re.compile(r" [:;/+] ?(?=\x1f|$)|, ?(?=\x1f)")
_ANY_SIGN = re.compile(r"(?: [/+]| ?[:;,])? ?(?=\x1f|$)")
_FULL_STOP = re.compile(r"(?<![^\s\x1f])([^\s\x1f]*)\.(?=\x1f|$)")
_NO_ABBREVIATIONS = (")", "]", "...")
_NUMBERED_UNIT = re.compile(r"(?i:region|district|division|part|section|series) [A-Z]{1,4}\.$")  # `Region II.`
_ABBREVIATIONS = re.compile(
    "abt|acad|admin|amer|ariz|assn|assoc|aufl|ausg|bros|bull|bur|calif|col|colo|comp|conn|corp|dept|div|doc|docs|eds"
    "|etc|fla|govt|ill|illus|inc|ind|inst|kan|mass|mich|minn|nev|off|okla|pub|publ|rev|ser|soc|suppl|supt|tenn|tex|univ"
    "|verl|vol|vols|wash|wis|wyo"
)


def without_signs(field: Field) -> Field:
    """Strips only the ISBD signs that cannot be text, for records that claim to have none."""
    return _with_content(field, _SIGN.sub("", _parallel_title_marked(field)))


def without_isbd(field: Field) -> Field:
    content = _ANY_SIGN.sub("", _parallel_title_marked(field))
    return _with_content(field, _FULL_STOP.sub(_without_full_stop, content))


def _parallel_title_marked(field: Field) -> str:
    return field.content.replace(f" ={SUBFIELD}b", f"{SUBFIELD}b= ")


def _with_content(field: Field, content: str) -> Field:
    return Field(field.tag, content, indicators=field.indicators, line=field.line)


def _without_full_stop(ending: re.Match[str]) -> str:
    starts_subfield = ending.string[ending.start() - 1] == SUBFIELD
    if ending[1].endswith(_NO_ABBREVIATIONS) or _NUMBERED_UNIT.search(
        ending.string, max(ending.start() - 12, 0), ending.end()
    ):
        return ending[1]
    word = ending[1][starts_subfield:].lower().rpartition("-")[2]
    is_short = word.isalpha() and (len(word) < 3 or (word.isascii() and not set(word) & set("aeiouy")))
    return (
        ending[0]
        if is_short or _ABBREVIATIONS.fullmatch(word) or ("." in word and not word[-1].isdigit())
        else ending[1]
    )


def note_text(field: Field, codes: str, separator: str = " ; ") -> str:
    """A note's subfields as one text. $3 names the volumes that it is about, so it leads, and is always set off."""
    parts = [value for code, value in field.subfields() if code in codes and code != "3"]
    return joined([*(field.all("3") if "3" in codes else ()), joined(parts, separator)])


def joined(parts: list[str], separator: str = " ; ") -> str:
    """Joins the parts of a note, with the separator only where the cataloguer has set no sign."""
    text = ""
    for part in filter(None, parts):
        text += (" " if text[-1] in ".,;:/-=" else separator) + part if text else part
    return text
