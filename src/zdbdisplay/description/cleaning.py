"""Makes the text of a record fit to show: NFC, and free of control characters."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from ..zdb.field import SUBFIELD, Field
from ..zdb.text import without_control_marks, without_controls

_SORTED_BY = ("021A", "021C")  # these keep their non-sort marks
_COMPOSED_CODE = re.compile(f"{SUBFIELD}[^\x00-\x7f]")


def clean(fields: Sequence[Field]) -> None:
    if _has_controls("".join([field.content for field in fields])):
        for field in fields:
            if _has_controls(field.content):
                content = without_controls(field.content)
                field.content = content if field.tag in _SORTED_BY else without_control_marks(content)
    for field in fields:
        if not field.content.isascii():
            field.content = _composed(field.content)


def _has_controls(content: str) -> bool:
    return not content.replace(SUBFIELD, " ").isprintable()


def _composed(content: str) -> str:
    composed = normalize("NFC", content)
    if _COMPOSED_CODE.search(composed):  # a value starts with an accent, which is not its code's
        return SUBFIELD.join([part[:1] + normalize("NFC", part[1:]) for part in content.split(SUBFIELD)])
    return composed
