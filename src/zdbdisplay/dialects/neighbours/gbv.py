"""Where the PICA+ of the old GBV differs from that of K10plus."""

from ...zdb.field import Field, renamed


def standard_fields(fields: list[Field]) -> list[Field]:
    """Rewrites the 046D of an old GBV record, which lacks the 007G $i that K10plus and hebis have."""
    if any(field.tag == "007G" and field.has("i") for field in fields):
        return fields
    return [_title_note(field) if field.tag == "046D" else field for field in fields]


def _title_note(field: Field) -> Field:
    """Treats a 046D without a pretext as a note on the title in its own words: `Nebent.: …`, `Gesehen am …`."""
    if field.has("i") or field.has("b"):
        return field
    return field.replace(renamed(field, {"T": "T", "U": "U", "a": "p", "p": "p"}))
