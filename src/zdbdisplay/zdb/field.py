"""A field with its subfields: what readers find, translators give, and the description is made from."""

from collections.abc import Iterable, Mapping

from msgspec import Struct

SUBFIELD = "\x1f"

# Not a code of the format: translators put another catalogue's record number here.
LOCAL_ID = "~"
# Nor is this, which has each further number that a link gives for its title.
FURTHER_KEY = "+"
# Nor is this: it marks a link whose label a translator has supplied.
LABEL_SUPPLIED = "^"
# And this one a link whose label may be no pretext at all.
LABEL_DOUBTFUL = "|"
# This one marks a link from outside the German-speaking catalogues, whose label is not German.
LABEL_FOREIGN = "%"
# This one has the label of a note that does not say what it is about, as one of our messages.
NOTE_KIND = "*"

Subfields = list[tuple[str, str]]


class Field(Struct, array_like=True, gc=False):
    """One field. `content` is kept as PICA+ and ISO 2709 store it, each subfield opened by 0x1F and its code.

    A MARC control field and a PICA3 line have plain text as their content.
    """

    tag: str
    content: str = ""
    occurrence: str = ""
    indicators: str = ""
    line: int = 0  # 0: the line of the record
    typed: str = ""  # the PICA3 line that the field was made from

    def first(self, code: str) -> str:
        """The value of the first subfield with this code, or an empty string."""
        return self.content.partition(SUBFIELD + code)[2].partition(SUBFIELD)[0].strip()

    def all(self, code: str) -> list[str]:
        """The values of the subfields with this code, without the empty ones."""
        values = []
        for rest in self.content.split(SUBFIELD + code)[1:]:
            if value := rest.partition(SUBFIELD)[0].strip():
                values.append(value)
        return values

    def firsts(self) -> dict[str, str]:
        """The first value of each code."""
        return {part[:1]: part[1:].strip() for part in reversed(self.content.split(SUBFIELD)[1:])}

    def has(self, code: str) -> bool:
        return SUBFIELD + code in self.content

    def subfields(self) -> Subfields:
        return [(part[:1], part[1:].strip()) for part in self.content.split(SUBFIELD)[1:]]

    def replace(self, content: str, tag: str = "") -> "Field":
        """A field at the same place in the source."""
        return Field(tag or self.tag, content, self.occurrence, line=self.line)


def pack(subfields: Iterable[tuple[str, str]]) -> str:
    """A field's content from codes and values; empty values drop out."""
    content = ""
    for code, value in subfields:
        if value:
            content += f"{SUBFIELD}{code}{value}"
    return content


def renamed(field: Field, codes: Mapping[str, str]) -> str:
    """A field's content under other codes. The subfields that `codes` lacks drop out."""
    content = ""
    for part in field.content.split(SUBFIELD):
        if code := codes.get(part[:1]):
            content += f"{SUBFIELD}{code}{part[1:]}"
    return content


FieldsByTag = dict[str, list[Field]]


def by_tag(fields: Iterable[Field]) -> FieldsByTag:
    grouped: FieldsByTag = {}
    for field in fields:
        grouped.setdefault(field.tag, []).append(field)
    return grouped
