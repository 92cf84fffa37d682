"""Builds a `Serial` from ZDB PICA+ fields. Every dialect comes through here."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..zdb import tags
from ..zdb.codes import is_serial
from ..zdb.field import LOCAL_ID, SUBFIELD, Field, FieldsByTag
from ..zdb.identifiers import as_idn, as_zdb_id, zdb_key
from ..zdb.text import sentences, unmarked, without_brackets
from . import composite_rows
from .cleaning import clean
from .fields.links import without_self_link
from .fields.shapes import READERS, Shape
from .holdings.copies import COPY_TAGS, read_holdings
from .model import Entry, Link, Note, Origin, Rows, Serial, Target
from .repeats import frequency, notes_and_numbers, subjects
from .repeats.comparing import Heading
from .twins import Twins, twin_marks
from .years import YEAR, says_nothing, shown_years, years_of

_TWIN_SIGN = f"{SUBFIELD}U"
_NO_FIELDS = [Field("")]
_FOOTNOTE_SHAPES = ("link", "index_note", "secondary_edition")
_TITLE_TAGS = ("021A", "021C")
_FOR_SEARCHING = ("033N", "036L")  # 4048 and 4119 repeat parts of 4237
_OTHER_KEYS: dict[str, Callable[[str], str]] = {
    tags.OTHER_KEY: str,
    tags.FORMER_IDN: as_idn,
    "006S": lambda number: as_zdb_id(number) and zdb_key(number),
}

# The values of each row, and of the lists from which the notes, the links and the subjects are put together.
RowValues = defaultdict[str, list[Any]]


class _FieldUse(NamedTuple):
    read: Shape
    kind: str
    list_name: str


def _use_of(tag: tags.Tag) -> _FieldUse:
    name = "footnotes" if tag.shape in _FOOTNOTE_SHAPES else tag.row
    name = "titles" if tag.plus in tags.FURTHER_TITLES else "housekeeping" if tag.plus in tags.HOUSEKEEPING else name
    return _FieldUse(READERS[tag.shape], tag.kind, name)


_USES = {tag.plus: _use_of(tag) for tag in tags.TAGS + tags.ADDED_TAGS if tag.row and tag.plus not in _TITLE_TAGS}
_READ_AT_ONCE = _USES.keys() - {*_FOR_SEARCHING, "041A"}
# Their values come from short lists, so in any dump a few hundred contents cover nearly all titles.
_CODED = {"010@", "013D", "018@", "019@", "034D", "034I", "045E", "045U", "046P", "046X"}


def describe(origin: Origin) -> Serial:
    clean(origin.fields, is_translated=origin.translated)
    by_tag, values, copies = _read_fields(origin.fields)
    record_type = by_tag.get("002@", _NO_FIELDS)[0].first("0")
    title_fields = by_tag.get("021A", []) + by_tag.get("021C", [])
    idn, zdb_id, local_id = own_numbers(by_tag.get("003@", _NO_FIELDS)[0], by_tag.get("006Z", _NO_FIELDS)[0])
    further_keys = other_keys(by_tag)
    own_keys = {idn, zdb_id and zdb_key(zdb_id), local_id, *further_keys} - {None}
    footnotes = tuple([without_self_link(each, own_keys) for each in values.pop("footnotes", ())])
    years = _add_years(values, by_tag["011@"][0], record_type) if "011@" in by_tag else ""
    _finish_rows(values, by_tag, title_fields, footnotes, record_type)

    values["idn"], values["zdb_id"] = [Entry(idn)] if idn else [], [Entry(zdb_id)] if zdb_id else []
    issns = tuple(dict.fromkeys([each.text.partition(" ")[0] for each in values["numbers"] if each.kind == "ISSN"]))
    filing_title = without_brackets(by_tag["025@"][0].first("a")) if "025@" in by_tag else ""
    marked_title = _title_proper(title_fields) or filing_title or _key_title(by_tag)
    title = unmarked(marked_title)
    creators = values["persons"] if "028A" in by_tag else values["bodies"] if "029A" in by_tag else None
    target = Target(
        unmarked(filing_title) if filing_title else title,
        creator=creators[0].text if creators else "",
        issn=issns[0] if issns else "",
        years=years,
        idn=idn,
        zdb_id=zdb_id,
        local_id=local_id,
        record_type=record_type,
        is_filing_title=bool(filing_title),
    )
    return Serial(
        idn=idn,
        zdb_id=zdb_id,
        title=title,
        target=target,
        marked_title=marked_title,
        issns=issns,
        other_keys=further_keys,
        rows=Rows(**{row: tuple(each) for row, each in values.items() if each}),
        footnotes=footnotes,
        holdings=tuple([each for each in read_holdings(copies) if not each.deleted]) if copies else (),
        origin=origin,
    )


def own_numbers(number: Field, zdb_number: Field) -> tuple[str | None, str | None, str | None]:
    """IDN, ZDB-ID and local number, from 003@ and 006Z. A number not shaped like an IDN counts as a local one."""
    typed = number.first("0")
    idn, zdb_id = as_idn(typed), as_zdb_id(zdb_number.first("0") or zdb_number.first("5"))
    return idn or None, zdb_id or None, number.first(LOCAL_ID) or (typed if not idn else "") or None


def _read_fields(fields: Sequence[Field]) -> tuple[FieldsByTag, RowValues, list[Field]]:
    """The title's fields by their tags, their values, and the fields of the copies."""
    by_tag: FieldsByTag = {}
    values: RowValues = defaultdict(list)
    copies, twins = [], Twins()
    for field in fields:
        tag = field.tag
        if tag in COPY_TAGS:
            copies.append(field)
            continue
        by_tag.setdefault(tag, []).append(field)
        if tag not in _READ_AT_ONCE:
            continue
        read, kind, name = _USES[tag]
        if _TWIN_SIGN in field.content:
            twins.add(values[name], field, read(field, kind))
        else:
            values[name] += _read_coded(tag, field.content) if tag in _CODED else read(field, kind)
    return by_tag, values, copies


@lru_cache(2000)
def _read_coded(tag: str, content: str) -> Sequence[object]:
    return _values_of([Field(tag, content)])


def _values_of(fields: Sequence[Field]) -> list[Any]:
    return [value for field in fields for value in _USES[field.tag].read(field, _USES[field.tag].kind)]


def _add_years(values: RowValues, field: Field, record_type: str) -> str:
    numbering = " ".join([each.text for each in values["numbering"]])
    years = years_of(field, numbering, is_serial=is_serial(record_type))
    if years and not YEAR.search(numbering) and not says_nothing(years):
        values["numbering"].append(Entry(shown_years(field, years)))
    return years


def _finish_rows(
    values: RowValues,
    by_tag: FieldsByTag,
    title_fields: list[Field],
    footnotes: tuple[Link | Note, ...],
    record_type: str,
) -> None:
    values["title"] = composite_rows.title(title_fields) if title_fields else []
    for row in ("edition", "published", "numbering"):
        if len(values[row]) > 1:
            values[row] = list(dict.fromkeys(values[row]))
    for row in ("persons", "bodies", "online"):
        if len(values[row]) > 1:
            values[row] = notes_and_numbers.with_all_remarks(values[row])
    heading = Heading(values["title"] + values["edition"], values["bodies"] + values["published"] + values["numbering"])
    _finish_notes(values, by_tag, footnotes, heading)
    values["numbers"] = values["numbers"] and notes_and_numbers.numbers_once(
        values["numbers"], heading, values["notes"], values["links"] + values["history"]
    )

    kinds = [kind for field in by_tag.get("017A", ()) for kind in field.all("a")]
    kinds += [kind for field in by_tag.get("013H", ()) for kind in field.all("0")]
    values["form"] = composite_rows.form(record_type, kinds, values["subjects"])
    forms = [each.term for each in values["form"]]
    chains: dict[str, list[Field]] = {}
    for field in by_tag.get("041A", ()):  # the tens of the occurrence count the chains
        chains.setdefault(field.occurrence[:-1].strip("0"), []).append(field)
    values["subjects"] = subjects.row(values["subjects"], list(map(_values_of, chains.values())), forms)
    if forms:
        values["title"] = [composite_rows.without_material(each, record_type) for each in values["title"]]
    if values["extent"]:
        values["extent"] = composite_rows.extent(values["extent"], forms)


def _finish_notes(values: RowValues, by_tag: FieldsByTag, footnotes: tuple[Link | Note, ...], heading: Heading) -> None:
    """Shares the footnotes out among their rows, and puts the notes in order."""
    notes: list[Entry | Note] = []
    for each in footnotes:
        if isinstance(each, Note):
            notes.append(each)
        else:
            values["history" if each.relation.chronological else "links"].append(each)
    for tag in _FOR_SEARCHING:
        if tag in by_tag and "037G" not in by_tag:
            notes += _values_of(by_tag[tag])
    plain, values["frequency"] = frequency.said_once(values["notes"], values["frequency"])
    notes += [*plain, *values.pop("titles", ()), *values.pop("housekeeping", ())]
    values["notes"] = notes and notes_and_numbers.notes_once(notes, heading, values["history"] + values["links"])


def _title_proper(fields: list[Field]) -> str:
    """The title proper with its sections and non-sort marks; in Latin script, if the record has that."""
    if len(fields) == 1 and fields[0].tag == "021A":
        return fields[0].first("a")
    latin = [field for field in fields if twin_marks(field)[1] in ("", "Latn")]
    parts = latin if latin and latin[0].tag == fields[0].tag else fields
    return sentences(*[", ".join(field.all("l") + field.all("a") + field.all("r")) for field in parts])


def _key_title(by_tag: FieldsByTag) -> str:
    field = by_tag.get("005I", _NO_FIELDS)[0]
    return " ".join([field.first("a"), *[f"({each.strip('()')})" for each in field.all("b")]]).strip()


def other_keys(by_tag: FieldsByTag) -> tuple[str, ...]:
    keys = [as_key(field.first("0")) for tag, as_key in _OTHER_KEYS.items() for field in by_tag.get(tag, ())]
    return tuple(filter(None, keys))
