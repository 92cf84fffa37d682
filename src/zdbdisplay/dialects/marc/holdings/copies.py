"""MARC 21 holdings as the ZDB's copy fields: records of their own, and those inside a title record."""

from collections.abc import Iterator, Mapping
from string import ascii_letters, digits

from ....readers.record import Record
from ....zdb.field import LOCAL_ID, Field, pack
from ....zdb.identifiers import ISIL, as_idn, as_zdb_id, zdb_key
from ....zdb.stamps import pack_stamp
from ....zdb.tags import COPY_CHANGED, COPY_NUMBER, INDEXES_HELD, LIBRARY, SUPPLEMENTS_HELD
from ....zdb.use import CODE, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, Use, left_out
from ..agency import Agency
from ..fields.notes import address_content
from ..sources import alma_copies, swb_copies
from ..sources.table import ZDB_AGENCIES
from .coded_runs import coded_run, normalised_run, wall
from .field_924 import LOANS, copy_field, name_or_code, translate_924

_TEXT_RUNS = {"866": "209B", "867": SUPPLEMENTS_HELD, "868": INDEXES_HELD}
_CODED_RUNS = {"863": "866", "864": "867", "865": "868"}
_ALMA = {
    f"H{tag[1:]}": tag for tag in ("092", "852", "853", "854", "855", "856", "859", "869", *_TEXT_RUNS, *_CODED_RUNS)
}
_AFTER_852 = {"853", "854", "855", *_CODED_RUNS, *_TEXT_RUNS}
_ALMA_WITH_OWN_TAG = set(_ALMA.values()) - {"856"}  # that is shown with the title
TAGS_IN_TITLE = {"924", "852", swb_copies.TAG, *_AFTER_852, *_ALMA}

USES = {
    "092": Use("dkoq", "alpuwy"),
    "583": Use("ah", "cfix"),
    "843": Use("bc", "adefmn"),
    "852": Use("abchijklmtz3=", "npx"),
    **dict.fromkeys(("853", "854", "855"), Use("abcdefijkl", "ghmnptuvwxyz")),
    "856": Use("uxyz3", "amq"),
    **dict.fromkeys(("859", "869"), Use("abijky")),
    **dict.fromkeys(_CODED_RUNS, Use("abcdefijklz", "ghmnpqtwx")),
    **dict.fromkeys(_TEXT_RUNS, Use("az9", "x")),
}
USES_IN_TITLE = {
    **{tag: USES[tag] for tag in ("852", *_AFTER_852)},
    **{own: USES[tag] for own, tag in _ALMA.items()},
    "092": Use("dkoq", "abeflpuwy2"),  # outside Alma, a library's own Dewey number
    swb_copies.TAG: Use(f"{ascii_letters}{digits}="),
    "924": Use("9bcdfghijklmnopqrstuvwxyz", "ae"),
}
LEFT_OUT = {
    **left_out(RECORD_KEEPING, "040 090 933"),
    **left_out(OTHER_NUMBER, "014 016 035"),
    **left_out(FOR_STAFF, "541 561 876 877 878"),
    **left_out(CODE, "094"),
}

# 852 $z names the owners of what was filmed and of the master.
_OWNERS = {"Vorlage:": "233Q", "Master:": "233R"}
_COMMISSIONER = "Verfilmungsurheber:"
# The positions of MARC 007 in the order of 1105. Polarity and colour have other letters.
_POLARITY = {"m": "c"}
_COLOUR = {"b": "a", "c": "b"}
_BASE = {"p": "a", "a": "b", "t": "b", "d": "b", "i": "c"}


def title_key(record: Record) -> str:
    number, agency = record.content("004").strip(), record.content("003").strip()
    key = as_idn(number) or (as_zdb_id(number) and zdb_key(number))
    if key and (agency in ZDB_AGENCIES or not agency):
        return key
    return number and f"{agency or 'marc'}:{number}"


def of_record(record: Record, title_agency: str) -> Iterator[Field]:
    """Translates a holdings record into the fields of one copy."""
    agency = record.content("003").strip() or title_agency
    return _of_record(record.fields, agency, is_zdb_form=agency in ZDB_AGENCIES or not agency)


def _of_record(fields: list[Field], agency: str, *, is_zdb_form: bool) -> Iterator[Field]:
    control = {field.tag: field.content for field in reversed(fields)}
    prefix = "" if agency in ZDB_AGENCIES else agency
    yield Field(LIBRARY)
    yield copy_field("203@", ("0", control.get("001", "").strip()), (LOCAL_ID, prefix))
    yield Field(COPY_CHANGED, pack_stamp(control.get("005", "")), "01")
    if control.get("LDR", "")[5:6] == "d":
        yield copy_field("208@", ("b", "l"))
    yield from _copy(fields, from_zdb=is_zdb_form, is_zdb_form=is_zdb_form)


def has_copies(fields: list[Field]) -> bool:
    """Whether a title record has copies that `in_title` reads."""
    if any(field.tag in TAGS_IN_TITLE and field.tag != swb_copies.TAG for field in fields):
        return True
    return bool(swb_copies.holdings_records(field for field in fields if field.tag == swb_copies.TAG))


def in_title(fields: list[Field], agency: Agency, owners: Mapping[str, str]) -> Iterator[Field]:
    """Translates the copies inside a title record. Each 852 opens one, unless Alma names the copy of each field."""
    plain: list[list[Field]] = []
    alma: list[Field] = []
    swb: list[Field] = []
    for field in fields:
        if field.tag == "924":
            yield from translate_924(field)
        elif field.tag == swb_copies.TAG:
            swb.append(field)
        elif _is_almas(field, is_after_alma=bool(alma) and not plain):
            alma.append(field)
        elif field.tag == "852" or (field.tag in _AFTER_852 and not plain):
            plain.append([field])
        elif field.tag in _AFTER_852:
            plain[-1].append(field)
    for copy in plain:
        yield Field(LIBRARY)
        yield from _copy(copy, from_zdb=False, is_zdb_form=False)
    for alma_copy in alma_copies.copies(alma, owners):
        yield from _from_alma(alma_copy, agency, owners.get(alma_copy.number, ""))
    for copy in swb_copies.holdings_records(swb):
        yield from _of_record(copy, agency.code or "marc", is_zdb_form=True)


def _is_almas(field: Field, *, is_after_alma: bool) -> bool:
    if field.tag not in _ALMA_WITH_OWN_TAG:
        return field.tag in _ALMA
    return bool(alma_copies.number_of(field)) or (is_after_alma and field.tag in _AFTER_852)


def _from_alma(copy: alma_copies.AlmaCopy, agency: Agency, owner: str) -> Iterator[Field]:
    fields = list(_copy(copy.fields, from_zdb=agency.from_zdb, is_zdb_form=False))
    libraries = [field for field in fields if field.tag == "247C"]
    yield Field(LIBRARY)
    yield copy_field("203@", ("0", copy.number), (LOCAL_ID, "alma"))
    yield from fields
    if not any(field.has("a") or ISIL.fullmatch(field.first("T")) for field in libraries):
        yield copy_field("247C", ("a", owner))
    if not owner and not any(field.has(code) for field in libraries for code in "aST"):
        yield copy_field("247C", ("a", copy.library_code))  # no ISIL, but better than no library at all


def _copy(fields: list[Field], *, from_zdb: bool, is_zdb_form: bool) -> Iterator[Field]:
    for field in fields:
        match field.tag:
            case "007" if field.content.startswith("h") and len(field.content) >= 13:
                kind = "3b" if field.content[11] == "a" else "3a"
                yield copy_field("209B", ("c", kind), ("d", _microform(field.content)), ("x", "01"))
            case "092":
                loan = LOANS.get(field.first("o"), "")
                yield copy_field("247C", ("S", field.first("d")), ("h", loan), ("L", field.first("k")))
                yield copy_field("237A", ("l", field.first("q")))
            case "583" if field.indicators[:1] == "0":  # private
                pass
            case "583" if field.first("h").startswith(_COMMISSIONER):
                yield copy_field("233P", ("n", field.first("h").removeprefix(_COMMISSIONER)))
            case "583":
                yield copy_field("237A", ("a", field.first("h") or field.first("a")))
            case "843":
                yield copy_field("233O", *[("p", place) for place in field.all("b")], ("n", field.first("c")))
            case "852":
                yield from _location(field, is_zdb_form=is_zdb_form)
            case "856":
                yield Field("209S", address_content(field, from_zdb), "01")
            case "866" | "867" | "868":
                yield from _text_run(field)
            case "869":
                yield wall(field)
    yield from _coded_runs(fields)


def _text_run(field: Field) -> Iterator[Field]:
    lead_in, text, notes = field.first("9"), field.first("a"), " ; ".join(field.all("z"))
    if field.tag == "866":
        yield copy_field("209B", ("a", lead_in if lead_in != "LOCAL" else ""), ("x", "31"))
        yield copy_field("209B", ("a", text), ("x", "32"))
        yield copy_field("209B", ("a", notes), ("x", "33" if field.indicators == "30" and not text else "34"))
    else:
        yield copy_field(_TEXT_RUNS[field.tag], ("a", f"{text} ({notes})" if text and notes else text or notes))


def _coded_runs(fields: list[Field]) -> Iterator[Field]:
    yield Field("231@", normalised_run([field for field in fields if field.tag == "859"]), "01")
    for tag, text_tag in _CODED_RUNS.items():
        values = [field for field in fields if field.tag == tag]
        # A text with the link number 0 stands for all coded fields.
        if values and not any(field.tag == text_tag and field.first("8") == "0" for field in fields):
            text = coded_run([field for field in fields if field.tag == f"85{tag[2]}"], values)
            notes = [("z", note) for field in values for note in field.all("z")]
            yield from _text_run(Field(text_tag, pack([("a", text), *notes])))


def _location(field: Field, *, is_zdb_form: bool) -> Iterator[Field]:
    if owner := _OWNERS.get(field.first("z")):
        yield copy_field(owner, ("c", field.first("a").rstrip(": ")), ("a", field.first("c")), ("h", field.first("3")))
        return
    yield copy_field("247C", name_or_code(field.first("a")))
    if field.has("t"):
        yield copy_field(COPY_NUMBER, ("a", field.first("t")))
    if is_zdb_form and not field.has("h"):  # the shelfmark is in $c, and $m is a code
        place, shelfmark = field.first("b"), " ".join(field.all("c"))
    else:
        place = ", ".join(dict.fromkeys(field.all("b") + field.all("c")))
        shelfmark = _shelfmark(field)
    is_special = is_zdb_form and field.indicators[1:] == "2"  # a shelfmark at a special location
    yield copy_field(
        "209A",
        ("f", place),
        ("g" if is_special else "a", shelfmark),
        ("c", " ; ".join(field.all("3") + field.all("z"))),
        ("l", field.first("=")),
        ("x", field.first("9")),
    )


def _shelfmark(field: Field) -> str:
    """Joins the shelfmark's parts in an 852. Beside a classification in $h, $j is a second shelfmark."""
    has_two = field.has("h") and field.has("j")
    shelfmark = " ".join([part for code in ("khilm" if has_two else "khijlm") for part in field.all(code)])
    return " ; ".join([shelfmark, *field.all("j")]) if has_two else shelfmark


def _microform(code: str) -> str:
    polarity, colour, base = _POLARITY.get(code[3], code[3]), _COLOUR.get(code[9], "u"), _BASE.get(code[12], "u")
    return f"{code[1]}{polarity}{code[4:9]}{colour}{code[10:12]}{base}"
