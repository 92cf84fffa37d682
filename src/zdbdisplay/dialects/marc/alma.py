"""What Alma's administrative fields have for readers: whose a copy is, and where an online title is found."""

from string import ascii_letters

from ...zdb.field import Field, pack
from ...zdb.use import Use
from .agency import Tags

# All else in them is for staff.
USES = {tag: Use(codes, f"{ascii_letters}8") for tag, codes in (("HOL", "M8"), ("MBD", "Mn"), ("POR", "MDnb"))}


def _members(tags: Tags) -> dict[str, str]:
    return {field.first("M"): field.first("n") for field in tags.get("MBD", ())}


def owners(tags: Tags) -> dict[str, str]:
    """The name of each copy's library, by the number of the copy."""
    members = _members(tags)
    return {field.first("8"): members.get(field.first("M"), "") for field in tags.get("HOL", ())}


def portfolios(tags: Tags) -> list[Field]:
    """They lead through a library's link resolver, so they serve only a title that has no address of its own."""
    members = _members(tags)
    return [
        field.replace(
            pack(
                [("u", field.first("D")), ("y", members.get(field.first("M"), "")), ("3", field.first("n").rstrip("."))]
            ),
            "009Q",
        )
        for field in tags["POR"]
        if field.first("b").lower() != "not available"
    ]
