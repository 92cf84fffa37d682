"""MARC 21 as ZDB fields: the ZDB's own export, Alma's, and that of any other agency."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ...readers.record import Record
from ...zdb import use
from ...zdb.field import SUBFIELD, Field, FieldsByTag, by_tag, pack
from ...zdb.relations import LINK_TAGS
from .agency import Agency, agency_of, first_idn, first_zdb_id, split_number
from .crosswalk import CROSSWALK, LEFT_OUT, LEFT_OUT_EVERYWHERE
from .fields.control_fields import coded_fields
from .fields.links import with_merger_partners_marked, without_own_language
from .fields.notes import secondary_editions_once
from .fields.original_script import as_twin
from .fields.titles import each_series_once
from .holdings import copies
from .punctuation import without_isbd, without_signs
from .sources import alma, conser
from .sources.table import MarcSource

_FOOTNOTE_TAGS = {"037G", "047P", *LINK_TAGS}
# Their values come from short lists, so in any dump a few hundred contents cover nearly all titles.
_CODED = {"040", "041", "044", "082", "083", "084", "090", "300", "515", "655"}

_CONTROL_USES = dict.fromkeys(("LDR", "001", "003", "004", "005", "006", "007", "008", "009"), use.Use())
_USES = {
    tag: use.Use(f"{each.shown}6", each.left_out + LEFT_OUT_EVERYWHERE)
    for tag, each in {
        **CROSSWALK,
        **_CONTROL_USES,
        **copies.USES_IN_TITLE,
        **alma.USES,
        "016": use.Use("a2", "z"),
        "035": use.Use("a", "z"),
        "338": use.Use("b", "a3"),
        "882": use.Use("w", "ai"),
        "936": use.Use("aj", "bkx"),
    }.items()
}
_HOLDINGS_USES = {
    tag: use.Use(each.shown, each.left_out + LEFT_OUT_EVERYWHERE) for tag, each in (_CONTROL_USES | copies.USES).items()
}


def translate(record: Record, holdings_records: Sequence[Record]) -> list[Field]:
    tags = by_tag(record.fields)
    agency = agency_of(tags)
    fields = []
    for field in _prepared(record.fields, tags, agency):
        if field.tag in _CODED and not agency.has_isbd:
            fields += _translate_coded(field.tag, field.content, agency.source.is_the_zdb, agency.from_zdb)
        elif field.tag in CROSSWALK or field.tag == "880":
            fields += _translate_field(field, agency)
    fields += coded_fields(tags, fields, agency)
    if "POR" in tags and not any(field.tag == "009Q" and field.has("u") for field in fields):
        fields += alma.portfolios(tags)
    if "533" in tags:
        fields = secondary_editions_once(fields)
    if not agency.source.is_the_zdb:
        fields = _each_once(fields)
    if agency.from_zdb:  # as in PICA+, so that both give the same rows; footnotes keep their order
        fields.sort(key=lambda field: "" if field.tag in _FOOTNOTE_TAGS else field.tag)
    has_copies = not copies.TAGS_IN_TITLE.isdisjoint(tags)
    held = [*copies.in_title(record.fields, agency, alma.owners(tags))] if has_copies else []
    for each in holdings_records:
        held += copies.of_record(each, agency.code)
    return [*agency.fields(), *_redirect(record, tags), *fields, *held]


def _prepared(fields: list[Field], tags: FieldsByTag, agency: Agency) -> list[Field]:
    """Applies the rules that depend on the source or on other fields, so that each field can then stand alone."""
    fields = agency.source.prepare(fields)
    if not agency.source.is_the_zdb:
        fields = conser.without_derived_headings(fields)
    if "490" in tags:
        fields = each_series_once(fields)
    if "775" in tags:
        fields = without_own_language(fields, tags)
    if len(tags.get("785", ())) > 1:
        fields = with_merger_partners_marked(fields)
    return fields


@lru_cache(2000)
def _translate_coded(tag: str, content: str, is_the_zdb: bool, from_zdb: bool) -> list[Field]:
    return _translate_field(Field(tag, content), Agency("", from_zdb, source=MarcSource("", is_the_zdb=is_the_zdb)))


def _translate_field(field: Field, agency: Agency) -> list[Field]:
    twin = ""
    if f"{SUBFIELD}6" in field.content:
        field, twin = as_twin(field)
    if not (rule := CROSSWALK.get(field.tag)):
        return []
    if not rule.as_typed and (agency.has_isbd or not agency.source.is_the_zdb):
        field = _unpunctuated(field, agency)
    translated = rule.translate(field, agency)
    return [each.replace(twin + each.content) for each in translated] if twin else translated


def _unpunctuated(field: Field, agency: Agency) -> Field:
    """The field without its ISBD signs. A link's label and abbreviated title keep theirs, which mean something."""
    as_typed = pack([("i", field.first("i")), ("p", field.first("p") if field.tag == "773" else "")])
    stripped = without_isbd(field) if agency.has_isbd else without_signs(field)
    stripped.content = as_typed + stripped.content
    return stripped


def _each_once(fields: list[Field]) -> list[Field]:
    """Drops repeated fields: Alma has one for each member library, and a series entry repeats its statement."""
    seen, kept = set(), []
    for field in fields:
        content = field.content
        if field.tag in LINK_TAGS and field.first("0"):
            content = pack((code, field.first(code)) for code in "Uban0")
        elif field.tag == "036G":
            content = "".join(filter(str.isalnum, field.first("a").casefold()))
        if (key := (field.tag, field.occurrence, content)) not in seen:
            seen.add(key)
            kept.append(field)
    return kept


def _redirect(record: Record, tags: FieldsByTag) -> list[Field]:
    """0599 of a deleted record, with the title that has taken its place."""
    if record.content("LDR")[5:6] != "d":
        return []
    numbers = [split_number(each) for field in tags.get("882", ()) for each in field.all("w")]
    return [
        Field("009@", pack([("b", "zu" if numbers else "zd"), ("9", first_idn(numbers)), ("0", first_zdb_id(numbers))]))
    ]


def unshown(record: Record, is_holdings: bool) -> Iterator[tuple[str, str]]:
    agency = agency_of(by_tag(record.fields))
    for field in record.fields:
        if is_holdings:
            is_private = field.tag == "583" and field.indicators[:1] == "0"
            yield from (
                [("583", use.NOT_PUBLIC)] if is_private else use.unshown(field, _HOLDINGS_USES, copies.LEFT_OUT)
            )
            continue
        field = as_twin(field)[0]
        if field.tag in CROSSWALK and not _translate_field(field, agency):
            yield (
                field.tag,
                use.NOT_PUBLIC if field.tag in ("246", "247", "583") or "76" < field.tag < "79" else use.DETAIL,
            )
        else:
            yield from use.unshown(field, _USES, LEFT_OUT)
