"""What the templates get. docs/templates.md describes it for their authors."""

from dataclasses import dataclass


@dataclass(slots=True)
class Value:
    text: str
    label: str = ""  # says what the text is, where the row's label does not
    remark: str = ""
    script: str = ""  # of a text that is not in Latin script and has no partner
    original: str = ""
    original_script: str = ""


@dataclass(slots=True)
class Row:
    key: str
    label: str
    values: list[Value]


@dataclass(slots=True)
class Copy:
    library: str
    isil: str
    sigel: str
    shelfmarks: tuple[str, ...]
    locations: tuple[str, ...]
    run: str
    gaps: str
    comments: tuple[str, ...]
    interlibrary_loan: str
    material: tuple[str, ...]
    details: tuple[Value, ...]
    online: tuple[Value, ...]
