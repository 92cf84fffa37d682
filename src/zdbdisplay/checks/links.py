"""The rules for one linking field."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..description.fields import links
from ..description.model import Link
from ..zdb.codes import is_outside_zdb
from ..zdb.field import LABEL_SUPPLIED, SUBFIELD, Field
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


class Standing(NamedTuple):
    """What the rules for a link need to know about its record."""

    is_zdb: bool  # any other record may name a title by its ISSN alone, and may link to anything
    is_rda: bool


def check_link(field: Field, standing: Standing) -> Iterator[Breach]:
    entered, link = links.split(field)[0], links.read_link(field)[0]
    for rule, value in (*_structure(entered, link, standing), *_wording(entered, link), *_numbers(entered, link)):
        yield Breach(rule, field, value)


def _structure(entered: Field, link: Link, standing: Standing) -> Iterator[tuple[str, str]]:
    has_text = links.has_text_subfields(entered)
    if link.form == "rda" and not entered.first("a"):
        yield "designator-missing", ""
    if standing.is_rda and link.form != "rda":
        yield "designator-expected", ""
    if standing.is_zdb and is_outside_zdb(link.target.record_type):
        yield "link-outside-zdb", link.target.record_type
    if entered.first("9") and has_text:
        yield "link-with-text", ""
    if entered.first("9") and entered.has("r"):
        yield "link-with-braces", ""
    if not (entered.has("9") or entered.first("r") or entered.first("t") or not standing.is_zdb):
        yield "title-missing", ""
    for code, count in Counter(code for code, _ in entered.subfields()).items():
        if count > 1 and code in _NOT_REPEATABLE:
            yield "subfield-repeated", code


def _wording(entered: Field, link: Link) -> Iterator[tuple[str, str]]:
    label = links.label_of(entered)
    if link.form == "rda" and label and not is_designator(label, entered.tag):
        yield "designator-unknown", label
    is_also_issued = link.field == "4243" and label == "Erscheint auch als" and not entered.has(LABEL_SUPPLIED)
    if is_also_issued and not link.note and not (link.target.issn and links.has_text_subfields(entered)):
        yield "material-missing", ""
    if is_also_issued and link.note:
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
