"""What becomes of a field and its subfields, for the field tables of all dialects and for `render --explain`."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .field import Field

# The reasons for leaving something out.
RECORD_KEEPING = "record keeping"
OTHER_NUMBER = "another system's number"
FOR_STAFF = "for staff"
REPEATS = "repeats what is shown"
CODE = "a code that means nothing to a reader"
NOT_PUBLIC = "marked as not for display"
DETAIL = "a detail that a reader does not need"
UNKNOWN = "unknown"


class Use(NamedTuple):
    shown: str = ""  # the codes of subfields that are shown, or decide what is
    left_out: str = ""  # those that are left out on purpose


def left_out(reason: str, tags: str) -> dict[str, str]:
    """Rows of a table of whole fields that are left out on purpose."""
    return dict.fromkeys(tags.split(), reason)


def unshown(field: Field, uses: Mapping[str, Use], omitted: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """The field, or those of its subfields that are not shown, each with the reason."""
    if field.tag in omitted or field.tag not in uses:
        yield field.tag, omitted.get(field.tag, UNKNOWN)
        return
    use = uses[field.tag]
    for code in dict.fromkeys(code for code, _ in field.subfields() if code not in use.shown):
        yield f"{field.tag} ${code}", DETAIL if code in use.left_out else UNKNOWN
