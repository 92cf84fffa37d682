"""Persons, bodies and subject headings, from their subfields or from the expansion of a link to the GND."""

import re

from ..readers.record import Field
from ..text import unmarked

Subfields = list[tuple[str, str]]

_AUTHORITY_TYPE = re.compile(r"--T\w{1,3}--| ?\[T[a-z]\w{0,2}\]|![0-9X]{9,10}!")
_LITERAL_SIGN = re.compile(r"\$(\w)")


def typed_subfields(expansion: str) -> Subfields:
    """In the cataloguing client's expansions, a name's subfields stand as text: `Halberstadt$bRat [Tb1]`."""
    name, *rest = _LITERAL_SIGN.split(_AUTHORITY_TYPE.sub("", expansion))
    return [("a", name.strip()), *zip(rest[::2], map(str.strip, rest[1::2]), strict=True)]


def subfields_of(field: Field) -> Subfields:
    return typed_subfields(field.first("8")) + field.subfields() if field.has("8") else field.subfields()


def body(subfields: Subfields) -> str:
    """`Name <qualifier> / Unit`, the form of the ZDB's own exports."""
    name = ""
    for code, value in subfields:
        if not value or code not in "abcdgnx":
            continue
        if not name:
            name = value
        elif code in "ab":
            name += f" / {value}"
        else:
            name = f"{name[:-1]}, {value}>" if name.endswith(">") else f"{name} <{value}>"
    return unmarked(name)


def person(subfields: Subfields) -> str:
    """`Surname, Forenames prefix <epithet>`."""
    parts = dict(reversed(subfields))
    name = ", ".join(filter(None, (parts.get("a") or parts.get("P"), parts.get("d"))))
    epithet = parts.get("l") and f"<{parts['l']}>"
    return unmarked(_AUTHORITY_TYPE.sub("", " ".join(filter(None, (name, parts.get("n"), parts.get("c"), epithet)))))


def name(subfields: Subfields, authority_type: str) -> str:
    return person(subfields) if authority_type.startswith(("Tp", "Tn")) else body(subfields)
