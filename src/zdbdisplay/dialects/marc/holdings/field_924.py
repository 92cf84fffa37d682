"""924, in which the ZDB's export sums up a copy inside the title record."""

import re
from collections.abc import Iterator

from ....zdb.codes import ORIGINS
from ....zdb.field import Field, pack, renamed
from ....zdb.tags import LIBRARY
from ..sources import k10plus_copies
from .coded_runs import wall_subfields

# 092 $o and 924 $d
LOANS = {"a": "a", "b": "k", "c": "l", "d": "n", "e": "e"}

# To the codes of 7120: volume, issue, day, month and year of the start and of the end; a next block; an open end.
_RUN = {"m": "d", "n": "e", "o": "b", "p": "c", "q": "j"} | {"r": "n", "s": "o", "t": "l", "u": "m", "v": "k"}
_RUN |= {"w": "0", "x": "6"}
_BETWEEN_PARTS = re.compile(r"> ?<")
_NUMBERING = re.compile(r"[\[(]?[0-9]+(?![0-9]|\. ?Ex)|.*?(?<![0-9])(?:1[5-9]|20)[0-9]{2}")
_WORD = re.compile(r"[^\W\d]{5,}")


def copy_field(tag: str, *subfields: tuple[str, str]) -> Field:
    return Field(tag, pack(subfields), "01")


def name_or_code(library: str) -> tuple[str, str]:
    """The subfield of 247C for a library: $a for a name, which has a blank, and $T for a code."""
    return "a" if " " in library else "T", library


def translate_924(field: Field) -> Iterator[Field]:
    if k10plus_copies.is_theirs(field):
        field = k10plus_copies.as_zdb_924(field)
    first, subfields = field.firsts(), field.subfields()
    yield Field(LIBRARY)
    library = [name_or_code(first.get("b", "")), ("S", first.get("9", "")), ("L", first.get("c", ""))]
    yield copy_field("247C", *library, ("h", LOANS.get(first.get("d", ""), "")))
    yield Field("209A", renamed(field, {"g": "a", "h": "f", "i": "g", "j": "c"}), "01")
    yield Field("231@", renamed(field, _RUN), "01")
    yield copy_field("231L", *wall_subfields(field))
    yield from _summary(field.all("z"))
    yield copy_field("237A", *[("l", comment) for comment in field.all("f")])
    for (code, value), (next_code, next_value) in zip(subfields, [*subfields[1:], ("", "")], strict=False):
        if code == "k":
            yield _address(value, next_value if next_code == "l" else "")


def _address(url: str, text: str) -> Field:
    """A copy's address with its link text, in whose place K10plus may have the code of the address's origin."""
    is_code = text.partition(";")[0] in ORIGINS or len(text) == 1
    return copy_field("209S", ("u", url), ("x" if is_code else "y", text))


def _summary(texts: list[str]) -> Iterator[Field]:
    """Sorts the `<…>` parts of 924 $z into lead-in, run and comments. Any may be missing, so their looks decide."""
    parts = [
        part.strip()
        for text in texts
        for part in (_BETWEEN_PARTS.split(text[1:-1]) if text[0] + text[-1] == "<>" else [text])
    ]
    run = next((index for index, part in enumerate(parts) if _is_run(part)), -1)
    for index, part in enumerate(parts):
        is_lead_in = index < run or (index == 0 and part.startswith("- "))
        yield copy_field("209B", ("a", part), ("x", "32" if index == run else "31" if is_lead_in else "34"))


def _is_run(text: str) -> bool:
    is_short = len(_WORD.findall(text)) < 3 or " -" in text[:12]
    return bool(_NUMBERING.match(text)) and is_short and not text.startswith(("[N=", "[L=", "- "))
