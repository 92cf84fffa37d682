"""What Alma's administrative fields have for readers: whose a copy is, and where an online title is found."""

from string import ascii_letters

from ....zdb.field import Field, FieldsByTag, pack
from ....zdb.use import Use

# All else in them is for staff.
USES = {tag: Use(codes, f"{ascii_letters}8") for tag, codes in (("HOL", "M8"), ("MBD", "Mn"), ("POR", "MDnb"))}


def _members(tags: FieldsByTag) -> dict[str, str]:
    return {field.first("M"): field.first("n") for field in tags.get("MBD", ())}


def owners(tags: FieldsByTag) -> dict[str, str]:
    """The name of each copy's library, by the number of the copy."""
    members = _members(tags)
    return {field.first("8"): members.get(field.first("M"), "") for field in tags.get("HOL", ())}


def portfolios(tags: FieldsByTag) -> list[Field]:
    """Alma's portfolios (POR) as addresses. They lead through a link resolver, so suit only titles with no other."""
    members = _members(tags)
    addresses: dict[tuple[str, str], Field] = {}  # one for each library and coverage
    for field in tags["POR"]:
        library, coverage = members.get(field.first("M"), ""), field.first("n").rstrip(".")
        if field.first("D") and field.first("b").lower() != "not available":
            content = pack([("u", field.first("D")), ("y", library), ("3", coverage)])
            addresses.setdefault((field.first("M") or field.first("D"), coverage), field.replace(content, "009Q"))
    return list(addresses.values())
