"""The MARC fields that hold subjects."""

import re

from ....zdb.field import Field, pack, renamed
from ....zdb.subject_groups import SUBJECT_GROUPS
from ..agency import Agency

_SUBDIVISIONS = {"t": "t", "p": "t", "v": "x", "x": "x", "y": "x", "z": "x"}
_TOPIC = {"a": "a", "b": "b", "g": "g", "n": "n", "c": "c", "d": "d", **_SUBDIVISIONS}
_PERSON = {"a": "a", "b": "n", "c": "l", **_SUBDIVISIONS}
_OLD_GROUP = re.compile(r"[0-9]{2}[a-z]?")
_LC_CLASS = re.compile(r"[A-Z]{1,3} ?[0-9]")  # `HC107`, but not `ISSN RECORD` or `IN PROCESS`


def classification(field: Field, agency: Agency) -> list[Field]:
    system, notations = field.first("2"), field.all("a")
    if field.tag == "089" and not field.first("e").startswith("DDC"):  # a local tag, which the OBV has for the DDC
        return []
    if "sdnb" in system or (agency.from_zdb and not system and all(each in SUBJECT_GROUPS for each in notations)):
        # Beside the DNB's groups of before 2004 stand all the present ones that a machine has mapped them to.
        is_old = any(map(_OLD_GROUP.fullmatch, notations))
        return [] if is_old else [field.replace(renamed(field, {"a": "e"}), "045U")]
    if field.tag in ("082", "083", "089"):  # a slash or prime only marks where a library may cut the number
        return [field.replace(pack(("a", each.replace("/", "").replace("'", "")) for each in notations), "045F")]
    if field.tag == "050" and not _LC_CLASS.match(field.first("a")):
        return []
    system = {"050": "lcc", "080": "udc"}.get(field.tag, system)
    return [field.replace(pack([("b", system)]) + renamed(field, {"a": "a", "j": "j"}), "045Z")]


def _content(field: Field, is_person: bool) -> str:
    return pack([("7", "Tp")]) + renamed(field, _PERSON) if is_person else renamed(field, _TOPIC)


def heading(field: Field, agency: Agency) -> list[Field]:
    return [field.replace(_content(field, field.tag == "600"), "044K")]


def content_form(field: Field, agency: Agency) -> list[Field]:
    if agency.from_zdb and field.first("2") == "gnd":  # the form heading of a chain
        return heading(field, agency)
    return [field.replace(renamed(field, {"a": "a", "v": "x", "x": "x", "y": "y", "z": "z"}), "013D")]


def chain_link(field: Field, agency: Agency) -> list[Field]:
    """Translates 689, a heading of the chain that its first indicator counts. Skips one that only names the source."""
    if not field.has("a"):
        return []
    return [Field("041A", _content(field, field.first("D") == "p"), f"{field.indicators[:1]}0", line=field.line)]
