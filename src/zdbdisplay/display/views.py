"""What the templates of the rows get. docs/templates.md describes it for their authors."""

from typing import NamedTuple

from msgspec import Struct


class Label(NamedTuple):
    text: str
    lang: str = ""  # if it is not that of the display


class Value(Struct, gc=False):
    text: str
    label: str = ""  # says what the text is, where the row's label does not
    remark: str = ""
    script: str = ""  # of a text that is not in Latin script and has no partner
    original: str = ""
    original_script: str = ""
    field: str = ""  # the PICA3 tag of a footnote
    is_plain: bool = False  # it has nothing to show but its text


class Row(Struct):
    key: str
    label: str
    values: list[Value]

    @property
    def lines(self) -> list[str]:
        """The text of each value, followed by the same in the original script if it has that."""
        lines = []
        for value in self.values:
            lines += [value.text, value.original] if value.original else [value.text]
        return lines
