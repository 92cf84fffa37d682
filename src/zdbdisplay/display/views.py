"""What the templates get. docs/templates.md describes it for their authors."""

from msgspec import Struct


class Value(Struct, gc=False):
    text: str
    label: str = ""  # says what the text is, where the row's label does not
    remark: str = ""
    script: str = ""  # of a text that is not in Latin script and has no partner
    original: str = ""
    original_script: str = ""
    is_plain: bool = False  # it has nothing but its text


class Row(Struct):
    key: str
    label: str
    values: list[Value]


class Copy(Struct):
    library: str
    isil: str
    sigel: str
    shelfmarks: tuple[str, ...]
    locations: tuple[str, ...]
    run: str
    gaps: str
    gap_notes: tuple[Value, ...]
    comments: tuple[str, ...]
    interlibrary_loan: str
    material: tuple[str, ...]
    details: tuple[Value, ...]
    online: tuple[Value, ...]
