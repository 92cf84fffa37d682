"""The added entries (700, 710, 711 and 730) that name another work, and no person, body or title of this one."""

from ....zdb.field import Field, pack
from ....zdb.text import sentences
from ..agency import Agency

TAGS = ("700", "710", "711", "730")
_NAME_CODES = {"700": "ab", "710": "abg", "711": "abcdegn", "730": "abg"}
SHOWN = "fiklnpstwx"  # besides those of the name


def names_a_work(field: Field, agency: Agency) -> bool:
    """Whether the entry is for another work. A bare 730 is not in the ZDB's rules, where it is a title of this one."""
    if field.tag != "730":
        return field.has("t")
    return field.has("i") or not agency.catalogues_like_the_zdb


def as_linking_entry(field: Field) -> Field:
    """The entry as a 774 if its second indicator says that the title contains the work, else as a 786 (related)."""
    name: list[str] = []
    title: list[str] = []
    for code, value in field.subfields():
        if code == "t" or (code in "adfgklnps" and (title or field.tag == "730")):
            title.append(value)
        elif code in _NAME_CODES[field.tag]:
            name.append(value)
    kept = [(code, value) for code, value in field.subfields() if code in "iwx3"]
    content = pack([*kept, ("a", sentences(*name)), ("t", sentences(*title))])
    return Field("774" if field.indicators[1:] == "2" else "786", content, indicators="0 ", line=field.line)
