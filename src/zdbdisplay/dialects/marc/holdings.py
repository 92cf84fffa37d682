"""MARC 21 holdings as the ZDB's copy fields: records of their own, 852 in a title, and Alma's H fields."""

import re
from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from ...readers.record import Record
from ...zdb.field import LOCAL_ID, Field, pack
from ...zdb.identifiers import ISIL, as_idn, as_zdb_id, zdb_key
from ...zdb.stamps import pack_stamp
from ...zdb.tags import COPY_CHANGED, INDEXES_HELD, LIBRARY, SUPPLEMENTS_HELD
from ...zdb.use import CODE, FOR_STAFF, OTHER_NUMBER, RECORD_KEEPING, Use, left_out
from .agency import ZDB_AGENCIES, Agency
from .notes import address_content
from .runs import coded_run, normalised_run, wall
from .summaries import LOANS, copy_field, translate_924

_TEXT_RUNS = {"866": "209B", "867": SUPPLEMENTS_HELD, "868": INDEXES_HELD}
_CODED_RUNS = {"863": "866", "864": "867", "865": "868"}
_ALMA = {
    f"H{tag[1:]}": tag for tag in ("092", "852", "853", "854", "855", "856", "859", "869", *_TEXT_RUNS, *_CODED_RUNS)
}
_AFTER_852 = {"853", "854", "855", *_CODED_RUNS, *_TEXT_RUNS}
TAGS_IN_TITLE = {"924", "852", *_AFTER_852, *_ALMA}

USES = {
    "092": Use("dkoq", "alpuwy"),
    "583": Use("ah", "cfix"),
    "843": Use("bc", "adefmn"),
    "852": Use("abchijklmz3=", "nptx"),
    **dict.fromkeys(("853", "854", "855"), Use("abcdefijkl", "ghmnptuvwxyz")),
    "856": Use("uxyz3", "amq"),
    **dict.fromkeys(("859", "869"), Use("abijky")),
    **dict.fromkeys(_CODED_RUNS, Use("abcdefijklz", "ghmnpqtwx")),
    **dict.fromkeys(_TEXT_RUNS, Use("az9", "x")),
}
USES_IN_TITLE = {
    **{tag: USES[tag] for tag in ("852", *_AFTER_852)},
    **{own: USES[tag] for own, tag in _ALMA.items()},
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
_NO_LOCATION = ("UNASSIGNED", "kA")  # Alma's words for none
# The positions of MARC 007 in the order of 1105. Polarity and colour have other letters.
_POLARITY = {"m": "c"}
_COLOUR = {"b": "a", "c": "b"}
_BASE = {"p": "a", "a": "b", "t": "b", "d": "b", "i": "c"}
_ALMA_NUMBER = re.compile("[0-9]{9,}")


def title_key(record: Record) -> str:
    number, agency = record.content("004").strip(), record.content("003").strip()
    key = as_idn(number) or (as_zdb_id(number) and zdb_key(number))
    if key and (agency in ZDB_AGENCIES or not agency):
        return key
    return number and f"{agency or 'marc'}:{number}"


def of_record(record: Record, title_agency: str) -> Iterator[Field]:
    """One holdings record is one copy."""
    agency = record.content("003").strip() or title_agency
    number, from_zdb = record.content("001").strip(), agency in ZDB_AGENCIES or not agency
    yield Field(LIBRARY)
    yield copy_field("203@", ("0", number), (LOCAL_ID, "" if from_zdb else agency))
    yield Field(COPY_CHANGED, pack_stamp(record.content("005")), "01")
    if record.content("LDR")[5:6] == "d":
        yield copy_field("208@", ("b", "l"))
    yield from _copy(record.fields, from_zdb=from_zdb, is_alma=False)


def in_title(fields: list[Field], agency: Agency, owners: Mapping[str, str]) -> Iterator[Field]:
    """Each 852 opens a copy. Alma names the copy of each field by the last $8."""
    plain: list[list[Field]] = []
    alma: dict[str, list[Field]] = {}
    for field in fields:
        if field.tag == "924":
            yield from translate_924(field)
        elif field.tag in _ALMA:
            number = next(filter(_ALMA_NUMBER.fullmatch, reversed(field.all("8"))), "")
            alma.setdefault(number, []).append(replace(field, tag=_ALMA[field.tag]))
        elif field.tag == "852" or (field.tag in _AFTER_852 and not plain):
            plain.append([field])
        elif field.tag in _AFTER_852:
            plain[-1].append(field)
    for copy in plain:
        yield Field(LIBRARY)
        yield from _copy(copy, from_zdb=False, is_alma=False)
    for number, copy in alma.items():
        yield Field(LIBRARY)
        yield copy_field("203@", ("0", number), (LOCAL_ID, "alma"))
        own = list(_copy(copy, from_zdb=agency.from_zdb, is_alma=True))
        if not any(field.tag == "247C" and (field.has("a") or ISIL.fullmatch(field.first("T"))) for field in own):
            own.append(copy_field("247C", ("a", owners.get(number, ""))))
        yield from own


def _copy(fields: list[Field], *, from_zdb: bool, is_alma: bool) -> Iterator[Field]:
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
                yield from _location(field, is_zdb_form=from_zdb and not is_alma, is_alma=is_alma)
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


def _location(field: Field, *, is_zdb_form: bool, is_alma: bool) -> Iterator[Field]:
    if owner := _OWNERS.get(field.first("z")):
        yield copy_field(owner, ("c", field.first("a").rstrip(": ")), ("a", field.first("c")), ("h", field.first("3")))
        return
    library = field.first("a") or next(filter(ISIL.fullmatch, field.all("x") if is_alma else ()), "")
    yield copy_field("247C", ("a" if " " in library else "T", library))
    if is_zdb_form and not field.has("h"):  # the shelfmark is in $c, and $m is a code
        place, shelfmark = field.first("b"), " ".join(field.all("c"))
    else:
        place = ", ".join(dict.fromkeys(each for each in field.all("b") + field.all("c") if each not in _NO_LOCATION))
        suffixes = [each for each in field.all("m") if len(each) > 1 or not is_alma]
        shelfmark = " ".join([*(each for code in "khijl" for each in field.all(code)), *suffixes])
    is_special = is_zdb_form and field.indicators[1:] == "2"  # a shelfmark at a special location
    yield copy_field(
        "209A",
        ("f", place),
        ("g" if is_special else "a", shelfmark),
        ("c", " ; ".join(field.all("3") + field.all("z"))),
        ("l", field.first("=")),
        ("x", field.first("9")),
    )


def _microform(code: str) -> str:
    polarity, colour, base = _POLARITY.get(code[3], code[3]), _COLOUR.get(code[9], "u"), _BASE.get(code[12], "u")
    return f"{code[1]}{polarity}{code[4:9]}{colour}{code[10:12]}{base}"
