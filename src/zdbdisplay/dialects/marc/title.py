"""MARC 21 as ZDB PICA+."""

import re

from ...readers.record import Record
from ...zdb.codes import FREQUENCIES
from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import IDN
from .crosswalk import CROSSWALK, DATES
from .holdings import translate_924
from .links import LINK_TAGS, translate_link

_LINKAGE = re.compile(r"([0-9]{3})-([0-9]{2,3})(?:/([^/]+))?")
_MARC8_SCRIPTS = {"(3": "Arab", "(B": "Latn", "$1": "Hani", "(N": "Cyrl", "(S": "Grek", "(2": "Hebr"}
# Other agencies end a subfield with the ISBD sign of the next; PICA has none.
_ISBD_ENDING = re.compile(r"(?: [:;/]|,) ?(?=\x1f|$)|(?<=[a-z]{4}|...[0-9)\]])\.$")
_DATES = re.compile(r"[\[(]?(?:[0-9?]|c[0-9a])")
_PUNCTUATED = {"100", "110", "111", "245", "246", "247", "260", "264", "300", "490", "650", "651", "655", "700", "710"}
_IMPRINTS = {"033A", "033B", "033C", "033E"}
_IDENTIFYING = {"LDR", "001", "003", "007", "008", "016", "035"}
_ZDB_AGENCIES = ("DE-101", "DE-600")


def translate(record: Record) -> list[Field]:
    identifying = [field for field in record.fields if field.tag in _IDENTIFYING]
    controls = {field.tag: field.content for field in reversed(identifying)}
    idn, zdb_id, local_id = _numbers(identifying, controls)
    from_zdb = bool(idn or zdb_id) or controls.get("003") in _ZDB_AGENCIES
    has_isbd = not from_zdb and controls.get("LDR", "")[18:19] != "c"
    fields = [Field("003@", pack([("0", idn), (LOCAL_ID, local_id)])), Field("006Z", pack([("0", zdb_id)]))]
    copies: list[Field] = []
    for field in record.fields:
        twin = ""
        if f"{SUBFIELD}6" in field.content:
            field, twin = _as_twin(field)
        if translation := CROSSWALK.get(field.tag):
            translated = translation(_without_isbd(field) if has_isbd and field.tag in _PUNCTUATED else field)
        elif field.tag in LINK_TAGS:
            translated = translate_link(field, from_zdb)
        else:
            if field.tag == "924":
                copies += translate_924(field)
            continue
        fields += [each.replace(twin + each.content) for each in translated] if twin else translated
    return _with_coded_data(_secondary_editions_once(fields), controls, from_zdb) + copies


def _numbers(identifying: list[Field], controls: dict[str, str]) -> tuple[str, str, str]:
    numbers = {}
    for field in identifying:
        if field.tag == "016":
            numbers[field.first("2")] = field.first("a")
        elif field.tag == "035":
            agency, _, number = field.first("a")[1:].partition(")")
            if agency == "DE-599" and number.startswith("ZDB"):
                agency, number = "DE-600", number[3:]
            numbers.setdefault(agency, number)
    own, agency = controls.get("001", "").strip(), controls.get("003", "").strip()
    if own and agency in _ZDB_AGENCIES:
        numbers["DE-101" if agency == "DE-101" or IDN.fullmatch(own) else "DE-600"] = own
        own = ""
    return numbers.get("DE-101", ""), numbers.get("DE-600", ""), own and f"{agency or 'marc'}:{own}"


def _as_twin(field: Field) -> tuple[Field, str]:
    """The field under the tag that it stands for, and the $T and $U that pair it."""
    linkage = _LINKAGE.match(field.first("6"))
    if not linkage:
        return field, ""
    tag, number, script = linkage.groups("")
    script = _MARC8_SCRIPTS.get(script) or script or ("Zzzz" if field.tag == "880" else "Latn")
    original = Field(tag, field.content, indicators=field.indicators, line=field.line) if field.tag == "880" else field
    return original, pack([("T", number), ("U", script)])


def _without_isbd(field: Field) -> Field:
    content = _ISBD_ENDING.sub("", field.content.replace(f" ={SUBFIELD}b", f"{SUBFIELD}b= "))
    return Field(field.tag, content, indicators=field.indicators, line=field.line)


def _secondary_editions_once(fields: list[Field]) -> list[Field]:
    """The export writes 4237 to 530, and its parts once more to 533."""
    notes = " ".join([field.content for field in fields if field.tag == "037G"])
    if not notes:
        return fields
    notes = notes[:10_000]  # keeps the search linear
    return [
        each for each in fields if each.tag != "037J" or (each.first("a") or each.first("c")).rstrip(".") not in notes
    ]


def _with_coded_data(fields: list[Field], controls: dict[str, str], from_zdb: bool) -> list[Field]:
    fixed, tags = controls.get("008", "").ljust(40), {field.tag for field in fields}
    printed = _take_dates_of_publication(fields)
    first, last = (year if year.isdigit() and year != "9999" else "" for year in (fixed[7:11], fixed[11:15]))
    if first and printed == f"{first}-{last}":
        printed = ""
    coded = {
        "002@": from_zdb and pack([("0", _record_type(controls))]),
        "011@": pack([("a", first), ("b", last), ("n", printed)]),
        "018@": controls.get("LDR", "")[7:8] in ("s", "i", "b", "")
        and fixed[18] in FREQUENCIES
        and pack([("a", fixed[18])]),
        "010@": fixed[35:38].isalpha() and pack([("a", fixed[35:38])]),
    }
    return fields + [Field(tag, content) for tag, content in coded.items() if content and tag not in tags]


def _take_dates_of_publication(fields: list[Field]) -> str:
    """The dates of the first imprint are those of the title, 1100. Other dates say when an imprint applied."""
    imprints = [field for field in fields if field.tag in _IMPRINTS]
    dates = next((field.first(DATES) for field in imprints if field.tag == "033A"), "")
    taken = dates if _DATES.match(dates) else ""
    for field in imprints:
        field.content, _, own = field.content.partition(SUBFIELD + DATES)
        if own and not field.has("h") and (own != taken or field.tag != "033A"):
            field.content += f"{SUBFIELD}h{own}"
    return taken


def _record_type(controls: dict[str, str]) -> str:
    """0500 as far as MARC tells it; the status in the third position is not exported."""
    carrier = controls.get("007", "")
    letter = "O" if carrier.startswith("cr") else {"c": "S", "h": "E", "v": "B", "s": "B"}.get(carrier[:1], "A")
    return letter + ("d" if controls.get("008", "")[21:22] == "m" else "b") + "xz"
