"""Persons, bodies and subject headings, from their subfields or from the expansion of a link to the GND."""

from ...zdb.authority import AUTHORITY_TYPE, typed_subfields
from ...zdb.field import Field, Subfields
from ...zdb.text import unmarked

_SUBDIVISIONS = frozenset("kpstvxyz")


def subfields_of(field: Field) -> Subfields:
    return typed_subfields(field.first("8")) + field.subfields() if field.has("8") else field.subfields()


def body(subfields: Subfields) -> str:
    """A body's name as `Name <qualifier> / Unit`, the form of the ZDB's own exports."""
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
    """A person's name as `Surname, Forenames prefix <epithet>`."""
    parts = dict(reversed(subfields))
    name = ", ".join(filter(None, (parts.get("a") or parts.get("P"), parts.get("d"))))
    epithet = parts.get("l") and f"<{parts['l']}>"
    return unmarked(AUTHORITY_TYPE.sub("", " ".join(filter(None, (name, parts.get("n"), parts.get("c"), epithet)))))


def name(subfields: Subfields, authority_type: str) -> str:
    return person(subfields) if authority_type.startswith(("Tp", "Tn")) else body(subfields)


def heading(subfields: Subfields, authority_type: str) -> str:
    """A subject heading as `Name <qualifier> / Subdivision`. In the old form, the name's code tells its kind."""
    main = [(code, value) for code, value in subfields if code not in _SUBDIVISIONS]
    parts = [name(main, authority_type), *(value for code, value in subfields if code in _SUBDIVISIONS)]
    return unmarked(" / ".join(filter(None, parts)))
