"""Makes the text of a record fit to show: NFC, free of control characters, and with single blanks."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from ..zdb.field import SUBFIELD, Field
from ..zdb.text import NON_SORT_BEGIN, NON_SORT_END, without_control_marks, without_controls

_SORTED_BY = ("021A", "021C")  # these keep their non-sort marks
_COMPOSED_CODE = re.compile(f"{SUBFIELD}[^\x00-\x7f]")
_BLANKS = re.compile(" {2,}")
# Alma and Aleph write `<<Der>>` or `¬Der¬` wherever a record had non-sort marks, in notes too.
_PRINTED_MARKS = re.compile(r"<<([^\s<>\x1f]{1,12} ?)>>|¬([^\s¬#\x1f]{1,12} ?)¬")
# `¬Die Zeit` and `Die¬ Zeit`: one of the pair has got lost.
_SINGLE_MARK = re.compile(r"(?:(?<=\x1f.)|(?<= ))¬(?=[A-Za-zÄÖÜ][a-z' ])|(?<=[A-Z][a-z]{2})¬(?= )")


def clean(fields: Sequence[Field], *, is_translated: bool = False) -> None:
    """Cleans the fields in place. `<<Der>>` marks non-sort text only in translated records; in the ZDB's it is text."""
    whole = "".join([field.content for field in fields])
    has_marks = is_translated and ("<<" in whole or "¬" in whole)
    if has_marks:
        for field in fields:
            field.content = _SINGLE_MARK.sub("", _PRINTED_MARKS.sub(_as_control_marks, field.content))
    has_controls = has_marks or _has_controls(whole)
    if has_controls:
        for field in fields:
            if _has_controls(field.content):
                content = without_controls(field.content)
                field.content = content if field.tag in _SORTED_BY else without_control_marks(content)
    if has_controls or "  " in whole:
        for field in fields:
            if "  " in field.content:
                field.content = _BLANKS.sub(" ", field.content)
    if not whole.isascii():
        for field in fields:
            if not field.content.isascii():
                field.content = _composed(field.content)


def _as_control_marks(marked: re.Match[str]) -> str:
    return f"{NON_SORT_BEGIN}{marked[1] or marked[2]}{NON_SORT_END}"


def _has_controls(content: str) -> bool:
    return not content.replace(SUBFIELD, " ").isprintable()


def _composed(content: str) -> str:
    composed = normalize("NFC", content)
    if _COMPOSED_CODE.search(composed):  # a value starts with an accent, which is not its code's
        return SUBFIELD.join([part[:1] + normalize("NFC", part[1:]) for part in content.split(SUBFIELD)])
    return composed
