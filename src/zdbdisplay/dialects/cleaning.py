"""Makes the text of a record fit to show: NFC, and free of control characters."""

import re
from unicodedata import normalize

from ..readers.record import SUBFIELD, Field
from ..text import without_control_marks, without_controls

_SORTED_BY = ("021A", "021C")  # these keep their non-sort marks
_COMPOSED_CODE = re.compile(f"{SUBFIELD}[^\x00-\x7f]")


def clean(fields: list[Field]) -> None:
    if not "".join([field.content for field in fields]).replace(SUBFIELD, "").isprintable():
        for field in fields:
            content = without_controls(field.content)
            field.content = content if field.tag in _SORTED_BY else without_control_marks(content)
    for field in fields:
        if not field.content.isascii():
            content = normalize("NFC", field.content)
            if _COMPOSED_CODE.search(content):  # a value starts with an accent, which is not its code's
                content = SUBFIELD.join(
                    [part[:1] + normalize("NFC", part[1:]) for part in field.content.split(SUBFIELD)]
                )
            field.content = content
