"""ZDB PICA+ as a `Serial`. Every dialect comes through here."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from ..zdb.field import LOCAL_ID, SUBFIELD, Field
from ..zdb.identifiers import normal_idn
from ..zdb.tags import COPY_TAGS, LIBRARY, TAGS, Tag
from ..zdb.text import sentences, stop_after, unmarked
from .cleaning import clean
from .expansions import without_brackets
from .holdings import read_holdings
from .model import Entry, Link, Note, Origin, Rows, Serial, Target
from .shapes import reader_of
from .twins import Twins, twin_marks

_SHOWN = {tag.plus: tag for tag in TAGS if tag.row}
_READERS = {tag.plus: reader_of(tag.shape) for tag in TAGS if tag.row}
_COPY_TAGS = {LIBRARY, *(tag.plus for tag in COPY_TAGS)}
_TWIN_SIGN = f"{SUBFIELD}U"
_NO_FIELD = Field("")
# 4048 and 4119 repeat parts of 4237 for searching.
_SHOWN_BESIDE_4237 = {plus: tag for plus, tag in _SHOWN.items() if plus not in ("033N", "036L")}

Values = defaultdict[str, list[Any]]


def describe(origin: Origin) -> Serial:
    fields = origin.fields
    clean(fields)
    first = {field.tag: field for field in reversed(fields)}
    rows, copies = _read_fields(fields, _SHOWN_BESIDE_4237 if "037G" in first else _SHOWN)
    footnotes = _sort_out_footnotes(rows)
    years = _years(first["011@"]) if "011@" in first else ""
    if years and not rows["numbering"]:
        rows["numbering"] = [Entry(first["011@"].first("n") or years)]
    for row, finish in _FINISHING:
        if rows.get(row):
            rows[row] = finish(rows[row])

    number = first.get("003@", _NO_FIELD)
    idn, zdb_id = normal_idn(number.first("0")) or None, first.get("006Z", _NO_FIELD).first("0") or None
    rows["idn"], rows["zdb_id"] = [Entry(idn)] if idn else [], [Entry(zdb_id)] if zdb_id else []
    issns = _issns(rows["numbers"])
    filing_title = without_brackets(first["025@"].first("a")) if "025@" in first else ""
    marked_title = _title_proper(fields, first) or filing_title
    title = unmarked(marked_title)
    creators = rows["persons"] if "028A" in first else rows["bodies"] if "029A" in first else None
    target = Target(
        unmarked(filing_title) if filing_title else title,
        creator=creators[0].text if creators else "",
        issn=issns[0] if issns else "",
        years=years,
        idn=idn,
        zdb_id=zdb_id,
        local_id=number.first(LOCAL_ID) or None,
        record_type=first.get("002@", _NO_FIELD).first("0"),
        is_filing_title=bool(filing_title),
    )
    return Serial(
        idn=idn,
        zdb_id=zdb_id,
        title=title,
        target=target,
        marked_title=marked_title,
        issns=issns,
        rows=Rows(**{row: tuple(values) for row, values in rows.items()}),
        footnotes=footnotes,
        holdings=tuple(read_holdings(copies)) if copies else (),
        origin=origin,
    )


def _read_fields(fields: Sequence[Field], shown: Mapping[str, Tag]) -> tuple[Values, list[Field]]:
    """The values of each row, and the fields of the copies."""
    rows: Values = defaultdict(list)
    copies, twins = [], Twins()
    for field in fields:
        if tag := shown.get(field.tag):
            values = _READERS[field.tag](field, tag.kind)
            if _TWIN_SIGN in field.content:
                twins.add(rows[tag.row], field, values)
            else:
                rows[tag.row] += values
        elif field.tag in _COPY_TAGS:
            copies.append(field)
    return rows, copies


def _sort_out_footnotes(rows: Values) -> tuple[Link | Note, ...]:
    """Links were read among the notes, which gives the order of all footnotes. They now move to their own rows."""
    footnotes = []
    for each in rows.pop("notes", ()):
        row = "notes" if not isinstance(each, Link) else "history" if each.relation.chronological else "links"
        rows[row].append(each)
        if not isinstance(each, Entry):
            footnotes.append(each)
    return tuple(footnotes)


def _title_proper(fields: Sequence[Field], first: dict[str, Field]) -> str:
    """With its sections and its non-sort marks; in Latin script, if the record has that."""
    title = first.get("021A", _NO_FIELD)
    if "021C" not in first and _TWIN_SIGN not in title.content:
        return title.first("a")
    parts = [field for tag in ("021A", "021C") for field in fields if field.tag == tag]
    latin = [field for field in parts if twin_marks(field)[1] in ("", "Latn")]
    parts = latin if latin and latin[0].tag == parts[0].tag else parts
    return sentences(*[", ".join(field.all("l") + field.all("a") + field.all("r")) for field in parts])


def _issns(numbers: list[Entry]) -> tuple[str, ...]:
    return tuple(dict.fromkeys([each.text.partition(" ")[0] for each in numbers if each.kind == "ISSN"]))


def _years(field: Field) -> str:
    first, last = field.first("a"), field.first("b")
    if last:
        return f"{first}-{last}"
    return field.first("n") or (first and f"{first}-")


def _joined(parts: list[Entry]) -> list[Entry]:
    """Title and sections, or the parts of the extent, as one entry. The kind of a part is the sign before it."""
    if len(parts) == 1 and not parts[0].kind:
        return parts
    text, script = "", ""
    for part in parts:
        text += (part.kind or f"{stop_after(text)} ") + part.text if text else part.text
        script = part.twin.script if part.twin else script
    twin = replace(_joined([part.twin or part for part in parts])[0], script=script) if script else None
    return [Entry(text, script=parts[0].script, twin=twin)]


def _subjects(subjects: list[Entry]) -> list[Entry]:
    """Each once: several sources often agree, and a heading may repeat the form."""
    forms = {each.term for each in subjects if not each.text}
    return [each for each in dict.fromkeys(subjects) if each.text not in forms]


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


_FINISHING = (("title", _joined), ("extent", _joined), ("subjects", _subjects), ("numbers", _numbers))
