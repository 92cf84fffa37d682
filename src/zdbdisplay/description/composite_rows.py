"""The rows that are more than a list of their fields' values."""

import re
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from ..zdb import codes
from ..zdb.field import Field
from ..zdb.text import sentences
from .fields.entries import title_parts
from .model import Entry
from .twins import Twins

_ONLY_ONLINE = re.compile(r"(?i)(?:1 )?online[- ]res+ource\.?")
_ELECTRONIC = re.compile(r"(?i) \[(?:elektronische ressource|electronic resource|computer file|online-ressource)\]")
_MATERIALS = {"O": _ELECTRONIC, "S": _ELECTRONIC, "E": re.compile(r"(?i) \[mi[kc]roform\]")}  # by 0500
_FORMATS = ("2", "4", "8")  # folio, quarto and octavo, which older records have without their sign
_EXTENT_SIGNS = ("", " : ", " ; ", " + ")  # in the order of ISBD


def title(fields: Sequence[Field]) -> list[Entry]:
    """4000 and 4005 as one entry: the title, its sections, and then the responsibility for all of them."""
    if len(fields) == 1 and not fields[0].has("U"):
        return [Entry(text)] if (text := " / ".join(filter(None, title_parts(fields[0])))) else []
    parts: list[Entry] = []
    twins = Twins()
    material = next((f" [{field.first('n')}]" for field in fields if field.tag == "021A" and field.has("n")), "")
    for field in sorted(fields, key=lambda field: field.tag):
        text, responsibility = title_parts(field)
        if material and field.tag != "021A":  # `[Elektronische Ressource]` is said once
            text = text.replace(material, "")
        twins.add(parts, field, [Entry(text, remarks=(responsibility,))])
    originals = [part.twin or part for part in parts]
    script = next((part.twin.script for part in parts if part.twin), "")
    twin = Entry(_statement(originals), script=script) if script else None
    return [Entry(text, script=parts[0].script, twin=twin)] if (text := _statement(parts)) else []


def _statement(parts: list[Entry]) -> str:
    responsibility = " ; ".join(dict.fromkeys([str(each) for part in parts for each in part.remarks if each]))
    return " / ".join(filter(None, (sentences(*[part.text for part in parts]), responsibility)))


def without_material(title: Entry, record_type: str) -> Entry:
    """The title without a `[Elektronische Ressource]` or `[Mikroform]` that the row Erscheinungsform repeats."""
    material = _MATERIALS.get(record_type[:1])
    if not material:
        return title
    twin = title.twin and without_material(title.twin, record_type)
    return replace(title, text=material.sub("", title.text), twin=twin)


def extent(parts: list[Entry], forms: list[str]) -> list[Entry]:
    """The extent as one entry; none if it is a bare number or only repeats the row Erscheinungsform."""
    if len(parts) > 1 and parts[-1].text in ("cm", "cm."):  # a template's unit, whose number was never filled in
        parts = parts[:-1]
    (entry,) = _joined([replace(part, text=f"{part.text}°") if part.text in _FORMATS else part for part in parts])
    is_online = codes.CARRIERS[codes.ONLINE] in forms
    repeats = entry.text in forms or (is_online and _ONLY_ONLINE.fullmatch(entry.text))
    return [] if repeats or entry.text.isdigit() else [entry]


def _joined(parts: list[Entry]) -> list[Entry]:
    """Joins the parts of an extent into one entry. The kind of each part is the ISBD sign before it."""
    if len(parts) == 1:
        return [replace(parts[0], kind="", twin=parts[0].twin and replace(parts[0].twin, kind=""))]
    if sum(not part.kind for part in parts) < 2:  # else the record describes several things, each in its order
        parts = sorted(parts, key=lambda part: _EXTENT_SIGNS.index(part.kind))
    text = parts[0].text + "".join([(part.kind or " ; ") + part.text for part in parts[1:]])
    script = next((part.twin.script for part in parts if part.twin), "")
    twin = replace(_joined([part.twin or part for part in parts])[0], script=script) if script else None
    return [Entry(text, script=parts[0].script, twin=twin)]


def form(record_type: str, kinds: Iterable[str], subjects: list[Entry]) -> list[Entry]:
    """The row Erscheinungsform, empty for a printed periodical. `kinds` are the codes of 0600 and 1140."""
    terms = [codes.KINDS[kind] for kind in kinds if kind in codes.KINDS]
    terms += [codes.FORM_KINDS[each.term] for each in subjects if not each.text and each.term in codes.FORM_KINDS]
    terms += [codes.SERIES] if record_type[1:2] == "d" else []
    terms += [carrier] if (carrier := codes.CARRIERS.get(record_type[:1])) else []
    return [Entry("", term=term) for term in dict.fromkeys(terms)]
