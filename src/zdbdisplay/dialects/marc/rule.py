"""The parts from which the crosswalk builds its rows."""

from collections.abc import Callable
from typing import NamedTuple

from ...zdb.field import SUBFIELD, Field, renamed
from .agency import Agency
from .punctuation import joined

Translation = Callable[[Field, Agency], list[Field]]


class Rule(NamedTuple):
    translate: Translation
    shown: str  # the codes of the subfields that it takes
    left_out: str = ""  # and of those that it leaves on purpose
    as_typed: bool = False  # its punctuation is a part of its text


def to(tag: str, marc_codes: str = "a", pica_codes: str = "", left_out: str = "") -> Rule:
    """A field with the same parts under other codes."""
    codes = dict(zip(marc_codes, pica_codes or marc_codes, strict=True))
    return Rule(lambda field, agency: [Field(tag, renamed(field, codes), line=field.line)], marc_codes, left_out)


def apart(left_out: str = "", **tags: str) -> Rule:
    """A field whose subfields become fields: `a="034D$a"`."""

    def translate(field: Field, agency: Agency) -> list[Field]:
        return [
            Field(tags[code][:4], SUBFIELD + tags[code][5] + value, line=field.line)
            for code, value in field.subfields()
            if code in tags
        ]

    return Rule(translate, "".join(tags), left_out)


def note(tag: str, codes: str = "a", left_out: str = "", separator: str = " ; ") -> Rule:
    """A field whose subfields make one text."""

    def translate(field: Field, agency: Agency) -> list[Field]:
        text = joined([value for code, value in field.subfields() if code in codes], separator)
        return [Field(tag, f"{SUBFIELD}a{text}", line=field.line)]

    return Rule(translate, codes, left_out, as_typed=True)
