"""The linking fields 4241 to 4256 as `Link`s."""

import re
from collections.abc import Set

from msgspec.structs import replace

from ...zdb.field import FURTHER_KEY, LABEL_DOUBTFUL, LABEL_FOREIGN, LOCAL_ID, SUBFIELD, Field
from ...zdb.relations import DESIGNATORS, ISSUED_WITH, PLACEHOLDER, RELATIONS, TEXT_CODES, is_designator
from ...zdb.text import ARROW, unmarked
from ..model import Link, Note, Target
from . import expansions

_LINKED_IDN = re.compile("[0-9]{7,9}[0-9X]")  # one example of the field descriptions is a digit short
_EXPANSION_CODE = re.compile(f"{SUBFIELD}[gYD07{LOCAL_ID}]")
_TEXT_CODE = re.compile(f"{SUBFIELD}[{TEXT_CODES}]")


def split(field: Field) -> tuple[Field, Field | None]:
    """The subfields that the cataloguer entered, and the expansion in subfields that follows $9, if there is one."""
    before, link, after = field.content.partition(f"{SUBFIELD}9")
    if not _EXPANSION_CODE.search(after):
        return field, None
    idn = after.partition(SUBFIELD)[0]
    braces = f"{SUBFIELD}r{field.first('r')}" if f"{SUBFIELD}r" in after else ""
    return field.replace(before + link + idn + braces), field.replace(after)


def has_text_subfields(entered: Field) -> bool:
    return bool(_TEXT_CODE.search(entered.content))


def label_of(entered: Field) -> str:
    """The pretext or designator, without a colon or arrow that was typed after it."""
    label = entered.first("a")
    if label.endswith(">") and (arrow := ARROW.search(label, max(len(label) - 6, 0))):
        label = label[: arrow.start()]
    return label.rstrip(": ")


def read_link(field: Field, kind: str = "") -> list[Link]:
    return [replace(_link(field), further_keys=tuple(field.all(FURTHER_KEY)), is_german=not field.has(LABEL_FOREIGN))]


def without_self_link(footnote: Link | Note, own_keys: Set[str | None]) -> Link | Note:
    """Takes the numbers from a link that would lead back to its own record. Its words stay."""
    if isinstance(footnote, Note):
        return footnote
    target = footnote.target
    if not own_keys.isdisjoint(target.keys):
        return replace(footnote, target=target._replace(idn=None, zdb_id=None, local_id=None), further_keys=())
    if not own_keys.isdisjoint(footnote.further_keys):
        return replace(footnote, further_keys=tuple([key for key in footnote.further_keys if key not in own_keys]))
    return footnote


def _link(field: Field) -> Link:
    entered, expansion = split(field)
    first, label = entered.firsts(), label_of(entered)
    known = is_designator(label, field.tag)
    relation = RELATIONS.get((field.tag, first["b"][:1].lower())) if "b" in first else None
    if not relation or relation is RELATIONS[field.tag, ""]:  # without its code, the designator places a 4244
        relation = RELATIONS[DESIGNATORS[label] if known else (field.tag, "")]
    if known and label == ISSUED_WITH.designator:
        relation = ISSUED_WITH

    number = first.get("9", "").upper()
    idn = number if _LINKED_IDN.fullmatch(number) else None
    target = expansions.from_subfields(expansion, idn) if expansion else Target(idn=idn)
    if not target.title and (text := field.first("8")):
        target = expansions.from_text(text, idn)._replace(zdb_id=target.zdb_id, local_id=target.local_id)
    if number and not idn and number != PLACEHOLDER:
        target = target._replace(local_id=first["9"])

    if braces := first.get("r"):
        parts = _braces_parts(label, braces)
        return Link(relation, "braces", target._replace(title=parts[-1]), braces=parts, line=field.line)

    note, text_only = first.get("n", ""), not target.title and (has_text_subfields(entered) or "i" in first)
    if not (known or note or text_only) and (label or relation.pretext):
        link = Link(relation, "legacy", target, label or relation.pretext, label_is_term=not label, line=field.line)
        return replace(link, hides_relation=True) if LABEL_DOUBTFUL in first else link
    is_term = known or not label
    link = Link(
        relation,
        "rda",
        target,
        label or relation.designator,
        label_is_term=is_term,
        note=note,
        isbn=first.get("i", ""),
        line=field.line,
    )
    return _with_text(link, entered) if text_only else link


def _braces_parts(label: str, text: str) -> tuple[str, ...]:
    parts = [unmarked(part).strip() for part in ARROW.split(text)]
    if label:  # not foreseen by the format, but not to be lost
        parts[:1] = [label, parts[0]] if len(parts) == 1 else [f"{label} {parts[0]}".strip()]
    return tuple(parts)


def _with_text(link: Link, entered: Field) -> Link:
    def joined(code: str) -> str:
        return " ; ".join(entered.all(code))

    title, creator = unmarked(joined("t")), unmarked(joined("l"))
    return replace(
        link,
        target=link.target._replace(title=title, creator=creator, issn=joined("X"), years=joined("f")),
        edition=joined("B"),
        places=tuple(entered.all("d")),
        publisher=unmarked(joined("e")),
        date=joined("f"),
        extent=joined("h"),
    )
