"""The linking fields 527 to 534 of MAB2, and those that Aleph has added for RDA."""

import re

from ...zdb.field import LABEL_DOUBTFUL, LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import as_zdb_id
from ...zdb.pretexts import phrase_of
from ...zdb.relations import DESIGNATORS, RELATIONS
from ...zdb.text import ARROW

RELATION_KEYS = {
    "527": ("039D", ""),
    "529": ("039C", ""),
    "530": ("039B", ""),
    "531": ("039E", "f"),
    "532": ("039E", "z"),
    "533": ("039E", "s"),
    "534": ("039S", ""),
}
RDA_KEYS = {
    "770": ("039C", ""),
    "772": ("039B", ""),
    "775": ("039D", ""),
    "776": ("039D", ""),
    "780": ("039E", "f"),
    "785": ("039E", "s"),
    "787": ("039Z", ""),
}
NUMBER_WIDTH = 20
_FINAL_ARROW = re.compile(rf"{ARROW.pattern}$")
_PRETEXT_ENDING = re.compile(r"(?:[a-z]{3}\.|[0-9:]| (?:in|zu|aus|von|als|darin))$")
_ENTITY_CODE = re.compile("[a-z]{3}")


def link(field: Field) -> Field:
    """Translates 527 to 534: a padded number, the pretext, `‡` and the title; with a blank indicator, braces text."""
    tag, code = key = RELATION_KEYS[field.tag]
    text = field.content.replace(SUBFIELD, " ")
    if field.indicators == " ":
        return field.replace(pack([("b", code), ("r", text.strip())]), tag)
    number, (pretext, _, title) = text[:NUMBER_WIDTH].strip(), text[NUMBER_WIDTH:].partition("‡")
    pretext = _FINAL_ARROW.sub("", pretext.strip()).strip()
    entered = pack([("b", code), ("a", "" if pretext == RELATIONS[key].pretext else pretext)])
    if title.startswith(("gnd:", "gnd,")) and RELATIONS[key].arrow and _may_be_a_name(pretext):
        entered += pack([(LABEL_DOUBTFUL, "1")])
    linked = [_identifier(number), ("Y", _mended(title.strip()))]
    return field.replace(f"{entered}{SUBFIELD}9{pack(linked)}", tag)


def rda_link(field: Field) -> Field:
    """Translates Aleph's RDA link, which has the tags and subfields of MARC 21 but the linked number in $9."""
    label, creator, title = field.first("i").rstrip(": "), field.first("a"), field.first("t")
    tag, code = key = DESIGNATORS.get(label, RDA_KEYS[field.tag])
    if not title:
        title, creator = creator, ""
    entered = pack([("b", code), ("a", label or RELATIONS[key].designator), ("n", field.first("n"))])
    if not field.first("9"):
        return field.replace(entered + pack([("l", creator), ("t", title), ("X", field.first("x"))]), tag)
    linked = [_identifier(field.first("9")), ("I", field.first("x")), ("7", creator and "Tb"), ("a", creator)]
    return field.replace(f"{entered}{SUBFIELD}9{pack([*linked, ('Y', title)])}", tag)


def _identifier(number: str) -> tuple[str, str]:
    return ("0", number) if as_zdb_id(number) else (LOCAL_ID, number and f"mab:{number}")


def _may_be_a_name(pretext: str) -> bool:
    """Whether the pretext may be a body's name, which corrupt links have in its place. Typed ones may end in `:`."""
    return bool(pretext) and not (phrase_of(pretext) or _PRETEXT_ENDING.search(pretext))


def _mended(title: str) -> str:
    """Strips from a linked title the pieces of a body's authority data that the export of 2012 put there."""
    if title.startswith("gnd, "):  # the filing title, then a code or the title
        return title[5:].partition(": ")[0]
    if title.startswith("gnd:"):
        rest = title[4:].strip()
        return "" if _ENTITY_CODE.fullmatch(rest) else rest
    return title
