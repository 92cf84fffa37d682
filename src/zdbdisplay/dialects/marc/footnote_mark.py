"""The mark on the fields that `enrich` writes, by which it replaces them, and all other commands pass over them."""

from ...zdb.field import SUBFIELD, Field

SOURCE = "zdbdisplay"  # in $2
NOTE_INDICATORS = "zd"  # hosts print each subfield of a 5XX, but not its indicators


def is_ours(field: Field) -> bool:
    if field.indicators == NOTE_INDICATORS:
        return field.tag.startswith("5")
    return f"{SUBFIELD}2{SOURCE}" in field.content and SOURCE in field.all("2")


def without_ours(fields: list[Field]) -> list[Field]:
    return [field for field in fields if not is_ours(field)]
