"""The parts from which the crosswalk builds its rows."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ...zdb.field import NOTE_KIND, SUBFIELD, Field, pack, renamed
from .agency import Agency
from .punctuation import note_text

Translator = Callable[[Field, Agency], list[Field]]


class MarcRule(NamedTuple):
    translate: Translator
    shown: str  # the codes of the subfields that it takes
    left_out: str = ""  # and of those that it leaves on purpose
    as_typed: bool = False  # its punctuation is a part of its text


def to(tag: str, keep: str = "", rename: Mapping[str, str] = {}, left_out: str = "") -> MarcRule:
    """A rule that makes one ZDB field, in which some subfields keep their codes and others get new ones."""
    codes = {code: code for code in keep} | dict(rename)
    return MarcRule(
        lambda field, agency: [Field(tag, renamed(field, codes), line=field.line)], "".join(codes), left_out
    )


def apart(left_out: str = "", **tags: str) -> MarcRule:
    """A rule that makes a ZDB field of each subfield: `a="034D$a"`."""

    def translate(field: Field, agency: Agency) -> list[Field]:
        return [
            Field(tags[code][:4], SUBFIELD + tags[code][5] + value, line=field.line)
            for code, value in field.subfields()
            if code in tags
        ]

    return MarcRule(translate, "".join(tags), left_out)


def note(
    tag: str, codes: str = "a", left_out: str = "", separator: str = " ; ", labels: Mapping[str, str] = {}
) -> MarcRule:
    """A rule that joins a field's subfields into one text. `labels` has display constants, by first indicator."""

    def translate(field: Field, agency: Agency) -> list[Field]:
        label = "" if agency.from_zdb else labels.get(field.indicators[:1], "")
        return [Field(tag, pack([("a", note_text(field, codes, separator)), (NOTE_KIND, label)]), line=field.line)]

    return MarcRule(translate, codes, left_out, as_typed=True)
