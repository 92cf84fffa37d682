"""The tag and mark of the fields that `enrich` writes. By the mark it replaces them, and all else ignores them."""

import re

from ...problems import Message
from ...zdb.field import SUBFIELD, Field

DEFAULT_TAG = "988"
SOURCE = "zdbdisplay"  # in $2
NOTE_INDICATORS = "zd"  # hosts print each subfield of a 5XX, but not its indicators


def check_tag(tag: str) -> None:
    if not re.fullmatch("(?!00|LDR)[0-9A-Z]{3}", tag):
        raise ValueError(Message("{0!r} is not the tag of a MARC data field", tag))


def is_ours(field: Field) -> bool:
    if field.indicators == NOTE_INDICATORS:
        return field.tag.startswith("5")
    return f"{SUBFIELD}2{SOURCE}" in field.content and SOURCE in field.all("2")


def without_ours(fields: list[Field]) -> list[Field]:
    return [field for field in fields if not is_ours(field)]
