"""The ZDB's diagnostic format: PICA3 in which each link is followed by its expansion."""

import re
from collections.abc import Iterator, Mapping
from unicodedata import normalize

from ..description.fields import links
from ..description.fields.shapes import READERS
from ..description.model import Entry, Serial, Target
from ..zdb.field import Field
from ..zdb.relations import PLACEHOLDER
from ..zdb.tags import BY_PLUS, COPY_TAGS, COUNTED, LIBRARY, LINK, Tag, pica3_tags
from ..zdb.text import printable

_CONTROL_MARKS = re.compile("\x98([^\x98\x9c]*)\x9c ?|<<([^<>]*)>> ?")
_COPY_ORDER = [tag.plus for tag in COPY_TAGS]


def write(serial: Serial, resolved: Mapping[str, Target]) -> str:
    """What was typed as PICA3 stays as it was typed. `resolved` has the titles of links without an expansion."""
    fields = [field for field in serial.origin.fields if field.typed or field.tag in BY_PLUS or field.tag == LIBRARY]
    if any(field.typed for field in fields):
        lines = [_typed_line(field, resolved) for field in fields if field.typed]
    else:
        lines = sorted(
            filter(None, dict.fromkeys(_line(each, resolved) for each in fields if each.tag[0] == "0")),
            key=lambda line: line[:4],
        )
        lines += [line for copy in _copies(fields) for line in copy]
    return "\n".join(normalize("NFC", printable(line)).rstrip() for line in lines)


def _typed_line(field: Field, resolved: Mapping[str, Target]) -> str:
    is_bare_link = field.tag in BY_PLUS and BY_PLUS[field.tag].signs is LINK and field.has("9") and not field.has("8")
    return _line(field, resolved) if is_bare_link else field.typed


def _copies(fields: list[Field]) -> Iterator[list[str]]:
    """A copy starts at its 70xx line, whether or not the source has one."""
    copies: list[list[Field]] = []
    occurrence = None
    for field in fields:
        if field.tag == LIBRARY:
            occurrence = None
        elif field.tag[0] == "2":
            if field.occurrence != occurrence:
                copies.append([])
            copies[-1].append(field)
            occurrence = field.occurrence
    for copy in copies:
        if not any(field.tag == "208@" for field in copy):
            copy.append(Field("208@", "\x1fbx", occurrence="01"))
        library = [field for field in copy if field.tag == "247C"]
        copy = [field for field in copy if field.tag != "247C"]
        copy += [library[0].replace("".join(field.content for field in library))] if library else []
        yield list(
            filter(None, (_line(each, {}) for each in sorted(copy, key=lambda each: _COPY_ORDER.index(each.tag))))
        )


def _line(field: Field, resolved: Mapping[str, Target]) -> str:
    tag, number = _pica3_tag(field)
    entered = links.split(field)[0] if tag.signs is LINK else field
    if tag.signs is LINK:
        text = _link(field, entered, resolved)
    elif tag.plus == "247C":
        sigel = field.first("S") or field.first("T")
        text = _idn(field) + (
            field.first("8") or " ".join(filter(None, (field.first("0"), sigel and f"<{sigel}>", field.first("a"))))
        )
    elif field.has("9") or field.has("8"):
        name = next((each.text or each.term for each in READERS[tag.shape](field, "") if isinstance(each, Entry)), "")
        text = _idn(field) + name + tag.signs.write([each for each in field.subfields() if each[0] in "B4"])
    else:
        text = tag.signs.write(
            [(code, _pica_marks(value)) for code, value in field.subfields() if value or code in "06"]
        )
    twin = f"$T{entered.first('T')}$U{entered.first('U')}%%" if entered.has("U") else ""
    return text and f"{number} {twin}{text}"


def _pica3_tag(field: Field) -> tuple[Tag, str]:
    if field.tag in COUNTED:
        number = _counted_tag(field)
        return next((tag for tag in COPY_TAGS if number in pica3_tags(tag)), BY_PLUS[field.tag]), number
    tag = BY_PLUS[field.tag]
    numbers = pica3_tags(tag)
    index = int(field.occurrence or 0) - (field.tag[0] == "2")
    return tag, numbers[index if 0 <= index < len(numbers) else 0]


def _counted_tag(field: Field) -> str:
    count = field.first("x") or "00"
    return {"209A": f"71{count}", "209B": f"80{count}", "231L": f"714{count[-1]}"}[field.tag]


def _idn(field: Field) -> str:
    return f"!{field.first('9')}!" if field.first("9") else ""


def _pica_marks(value: str) -> str:
    return _CONTROL_MARKS.sub(lambda marked: f"{(marked[1] or marked[2] or '').rstrip()} @", value)


def _link(field: Field, entered: Field, resolved: Mapping[str, Target]) -> str:
    code = entered.first("b") and f"{entered.first('b')}#"
    text = code + LINK.write([each for each in entered.subfields() if each[0] not in "TUr" and each[1]])
    if entered.has("r"):
        return f"{text}{{{entered.first('r')}}}{_idn(entered)}"
    target = links.read_link(field)[0].target
    if not entered.has("9") or links.has_text_subfields(entered):
        return text + _idn(entered)
    if not target.title and target.keys:
        target = resolved.get(target.keys[0], target)
    # A link by another number than the IDN gets the placeholder that the field descriptions use.
    return f"{text}!{entered.first('9') or PLACEHOLDER}!{field.first('8') or _expansion(target)}"


def _expansion(target: Target) -> str:
    title = f"[{target.title}]" if target.is_filing_title else target.title
    creator = f"{target.creator}: " if target.creator else ""
    start = f"--{target.record_type}--{creator or ': '}" if target.record_type and title else creator
    return start + title + (f". ISSN: {target.issn}" if target.issn and title else "")
