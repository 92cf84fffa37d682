"""ZDB PICA+ as a `Serial`. Every dialect comes through here."""

from collections import defaultdict
from typing import Any

from ..identifiers import normal_idn
from ..model import Entry, Link, Rows, Serial, Target
from ..readers.record import SUBFIELD, Field, Record
from ..text import sentences, stop_after, unmarked
from .expansions import LOCAL_ID, without_brackets
from .fields import COPY_TAGS, LIBRARY, TAGS
from .holdings import read_holdings
from .twins import Twins, twin_marks

_SHOWN = {tag.plus: tag for tag in TAGS if tag.row}
_COPY_TAGS = {LIBRARY, *(tag.plus for tag in COPY_TAGS)}
_TWIN_SIGN = f"{SUBFIELD}U"
_NO_FIELD = Field("", "", "")
_REPEATS_4237 = ("033N", "036L")  # kept for searching; shown only where there is no 4237
_SUBJECT_ORDER = {"Subject group": 0, "DDC": 1, "Subject headings": 2, "Form": 3, "Special collection": 4}


def build(record: Record) -> Serial:
    first = {field.tag: field for field in reversed(record.fields)}
    rows, copies = _read_fields(record.fields, _REPEATS_4237 if "037G" in first else ())
    footnotes = [each for each in rows["notes"] if not isinstance(each, Entry)]
    rows["notes"] = [each for each in rows["notes"] if not isinstance(each, Link)]
    years = _years(first.get("011@", _NO_FIELD))
    if years and not rows["numbering"]:
        rows["numbering"] = [Entry(first["011@"].first("n") or years)]
    rows["subjects"] = _subjects(rows["subjects"])
    rows["numbers"] = _numbers(rows["numbers"])
    rows["title"], rows["extent"] = _joined(rows["title"]), _joined(rows["extent"])

    number = first.get("003@", _NO_FIELD)
    idn, zdb_id = normal_idn(number.first("0")) or None, first.get("006Z", _NO_FIELD).first("0") or None
    issns = tuple(dict.fromkeys([each.text.partition(" ")[0] for each in rows["numbers"] if each.kind == "ISSN"]))
    filing_title = without_brackets(first.get("025@", _NO_FIELD).first("a"))
    title = _title_proper(record.fields) or filing_title
    creators = rows["persons"] if "028A" in first else rows["bodies"] if "029A" in first else None
    target = Target(
        unmarked(filing_title or title),
        creators[0].text if creators else "",
        issns[0] if issns else "",
        years,
        idn,
        zdb_id,
        number.first(LOCAL_ID) or None,
        first.get("002@", _NO_FIELD).first("0"),
        bool(filing_title),
    )
    return Serial(
        idn=idn,
        zdb_id=zdb_id,
        title=unmarked(title),
        target=target,
        marked_title=title,
        issns=issns,
        rows=Rows(**{row: tuple(values) for row, values in rows.items()}),
        footnotes=tuple(footnotes),
        holdings=tuple(read_holdings(copies)) if copies else (),
        record=record,
    )


def _read_fields(fields: list[Field], hidden: tuple[str, ...]) -> tuple[defaultdict[str, list[Any]], list[Field]]:
    """The values of each row, and the fields of the copies."""
    rows: defaultdict[str, list[Any]] = defaultdict(list)
    copies, twins = [], Twins()
    for field in fields:
        if (tag := _SHOWN.get(field.tag)) and field.tag not in hidden:
            if _TWIN_SIGN in field.content:
                twins.add(rows[tag.row], field, tag.read(field, tag.kind))
            else:
                rows[tag.row] += tag.read(field, tag.kind)
        elif field.tag in _COPY_TAGS:
            copies.append(field)
    return rows, copies


def _title_proper(fields: list[Field]) -> str:
    """With its sections and its non-sort marks; in Latin script, if the record has that."""
    parts = [field for field in fields if field.tag == "021A"]
    parts += [field for field in fields if field.tag == "021C"]
    if any(_TWIN_SIGN in field.content for field in parts):
        latin = [field for field in parts if twin_marks(field)[1] in ("", "Latn")]
        parts = latin if latin and latin[0].tag == parts[0].tag else parts
    return sentences(*[", ".join(field.all("l") + field.all("a") + field.all("r")) for field in parts])


def _years(field: Field) -> str:
    first, last = field.first("a"), field.first("b")
    if last:
        return f"{first}-{last}"
    return field.first("n") or (first and f"{first}-")


def _joined(parts: list[Entry]) -> list[Entry]:
    """Title and sections, or the parts of the extent, as one entry. The kind of a part is the sign before it."""
    if not parts or (len(parts) == 1 and not parts[0].kind):
        return parts

    def text(entries: list[Entry]) -> str:
        joined = [entries[0].text]
        for entry in entries[1:]:
            joined += [entry.kind or f"{stop_after(joined[-1])} ", entry.text]
        return "".join(joined)

    script = next((part.twin.script for part in parts if part.twin), "")
    twin = Entry(text([part.twin or part for part in parts]), script=script) if script else None
    return [Entry(text(parts), script=parts[0].script, twin=twin)]


def _subjects(subjects: list[Entry]) -> list[Entry]:
    """Each once, and sorted by kind: several sources often agree, and PICA and MARC order them differently."""
    forms = {each.term for each in subjects if not each.text}
    unique = [each for each in dict.fromkeys(subjects) if each.text not in forms]
    return sorted(unique, key=lambda each: _SUBJECT_ORDER.get(each.kind, len(_SUBJECT_ORDER)))


def _numbers(numbers: list[Entry]) -> list[Entry]:
    """An ISSN that comes with its key title is not repeated without, nor the key title alone."""
    titled = {each.text.partition(" = ")[0] for each in numbers if " = " in each.text}
    unique = list(dict.fromkeys(numbers))
    if not titled:
        return unique
    return [
        each
        for each in unique
        if each.kind != "Key title" and (each.remarks or each.kind != "ISSN" or each.text not in titled)
    ]
