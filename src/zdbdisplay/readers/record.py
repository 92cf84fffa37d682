"""Fields and subfields as a reader finds them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from ..problems import Problem, Severity

SUBFIELD = "\x1f"

Syntax = Literal["pica+", "pica3", "marc"]


@dataclass(slots=True)
class Field:
    """One field. `content` is kept as PICA+ and ISO 2709 store it, each subfield opened by 0x1F and its code.

    A MARC control field and a PICA3 line have plain text as their content.
    """

    tag: str
    occurrence: str
    content: str
    line: int = 0  # 0: the line of the record
    indicators: str = ""
    typed: str = ""  # the PICA3 line that the field was made from

    def first(self, code: str) -> str:
        """The value of the first subfield with this code, or an empty string."""
        return self.content.partition(SUBFIELD + code)[2].partition(SUBFIELD)[0].strip()

    def all(self, code: str) -> list[str]:
        """The values of the subfields with this code, without the empty ones."""
        parts = self.content.split(SUBFIELD + code)
        if len(parts) == 1:
            return []
        if len(parts) == 2:  # by far the most frequent, and twice as fast this way
            value = parts[1].partition(SUBFIELD)[0].strip()
            return [value] if value else []
        return [value for rest in parts[1:] if (value := rest.partition(SUBFIELD)[0].strip())]

    def firsts(self) -> dict[str, str]:
        """The first value of each code."""
        return {part[:1]: part[1:].strip() for part in self.content.split(SUBFIELD)[:0:-1]}

    def has(self, code: str) -> bool:
        return SUBFIELD + code in self.content

    def subfields(self) -> list[tuple[str, str]]:
        return [(part[:1], part[1:].strip()) for part in self.content.split(SUBFIELD)[1:]]

    def replace(self, content: str, tag: str = "") -> "Field":
        """A field at the same place in the source."""
        return Field(tag or self.tag, self.occurrence, content, self.line)


@dataclass(slots=True)
class Record:
    syntax: Syntax
    fields: list[Field]  # the MARC leader is the field LDR
    file: str = ""
    number: int = 1  # counts from 1, broken records included
    line: int = 1
    translated_from: str = ""  # the dialect, if the fields were not ZDB fields to begin with

    def problem(self, message: str, severity: Severity, line: int = 0) -> Problem:
        return Problem(message, severity, self.file, self.number, line or self.line)


def pack(subfields: Iterable[tuple[str, str]]) -> str:
    """A field's content from codes and values; empty values drop out."""
    content = ""
    for code, value in subfields:
        if value:
            content += f"{SUBFIELD}{code}{value}"
    return content
