"""The rules for one linking field."""

import re
from collections import Counter
from collections.abc import Iterator

from ..description import linking
from ..description.model import Link
from ..zdb.field import SUBFIELD, Field
from ..zdb.identifiers import is_valid_idn, is_valid_issn, is_valid_zdb_id
from ..zdb.relations import MATERIALS, PLACEHOLDER, is_designator
from ..zdb.text import ARROW
from .rules import Breach

_NOT_REPEATABLE = "abnr9ltefhBXTU"
# Of two relations in one pretext, the last decides the field.
_CHANGE_OF_TITLE = re.compile(
    r"(?:aufgeg(?:\.|angen)(?: in)?|hervorgeg(?:\.|angen)(?: aus)?|\bForts\.(?: als)?|\bVorg\.)$", re.IGNORECASE
)
_BLANK_BEFORE_IDN = re.compile(f" {SUBFIELD}9|{SUBFIELD}9 ")
_ADDITION = re.compile(r" : | \[[^][]*\]$")


def check_link(field: Field, *, is_foreign: bool) -> Iterator[Breach]:
    """A foreign record is one that the ZDB has not made, and that may name a title by its ISSN alone."""
    entered, link = linking.split(field)[0], linking.read_link(field)[0]
    for rule, value in (*_structure(entered, link, is_foreign), *_wording(entered, link), *_numbers(entered, link)):
        yield Breach(rule, field, value)


def _structure(entered: Field, link: Link, is_foreign: bool) -> Iterator[tuple[str, str]]:
    has_text = linking.has_text_subfields(entered)
    if link.form == "rda" and not entered.first("a"):
        yield "designator-missing", ""
    if entered.first("9") and has_text:
        yield "link-with-text", ""
    if entered.first("9") and entered.has("r"):
        yield "link-with-braces", ""
    if not (entered.has("9") or entered.first("r") or entered.first("t") or is_foreign):
        yield "title-missing", ""
    for code, count in Counter(code for code, _ in entered.subfields()).items():
        if count > 1 and code in _NOT_REPEATABLE:
            yield "subfield-repeated", code


def _wording(entered: Field, link: Link) -> Iterator[tuple[str, str]]:
    label = linking.label_of(entered)
    if link.form == "rda" and label and not is_designator(label, entered.tag):
        yield "designator-unknown", label
    if link.field == "4243" and label == "Erscheint auch als" and link.note:
        material, comma, dates = link.note.partition(",")
        if material not in MATERIALS:
            yield "material-unknown", material
        elif comma and not dates.startswith(" "):
            yield "material-separator", ""
    if entered.first("9") and _BLANK_BEFORE_IDN.search(entered.content):
        yield "blank-before-idn", ""
    if braces := entered.first("r"):
        if any(
            braces[arrow.start() - 1 : arrow.start()].strip() or braces[arrow.end() : arrow.end() + 1].strip()
            for arrow in ARROW.finditer(braces)
        ):
            yield "arrow-blanks", ""
        if link.field == "4242" and len(link.braces) == 1:
            yield "arrow-missing", ""
        elif link.field == "4242" and _ADDITION.search(link.braces[-1]):
            yield "braces-addition", ""
    pretext = link.braces[0] if len(link.braces) > 1 else label
    if link.field in ("4241", "4242", "4243") and _CHANGE_OF_TITLE.search(pretext[-40:]):
        yield "pretext-belongs-in-4244", pretext


def _numbers(entered: Field, link: Link) -> Iterator[tuple[str, str]]:
    target = link.target
    if (idn := entered.first("9").upper()) not in ("", PLACEHOLDER) and not is_valid_idn(idn):
        yield "idn-check-digit", idn
    if target.issn and not is_valid_issn(target.issn.upper()):
        yield "issn-check-digit", target.issn
    if target.zdb_id and not is_valid_zdb_id(target.zdb_id.upper()):
        yield "zdb-id-check-digit", target.zdb_id
