"""MARC 21 linking entries (760 to 787) as the ZDB's linking fields."""

import re
import unicodedata

from msgspec.structs import replace

from ...zdb.field import LABEL_SUPPLIED, LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.identifiers import ISIL
from ...zdb.relations import DESIGNATORS, MERGER_PARTNER, RELATIONS
from .agency import HBZ, ZDB_AGENCIES, Agency, first_idn, first_zdb_id, split_number

# The designator that a tag stands for when there is no $i; by second indicator, where that matters.
_RELATED = ("In Beziehung stehendes Werk",)
DESIGNATORS_BY_TAG = {
    "760": _RELATED,
    "762": _RELATED,
    "765": ("Übersetzung von",),
    "767": ("Übersetzt als",),
    "770": ("Supplement",),
    "772": ("Supplement zu",),
    "773": ("Enthalten in",),
    "774": ("Enthält",),
    "775": ("Erscheint auch als",),
    "776": ("Erscheint auch als",),
    "777": ("Erscheint mit",),
    "780": (
        *("Fortsetzung von", "Teilweise Fortsetzung von", "Ersatz von", "Teilweise Ersatz von", "Vereinigung von"),
        *("Darin aufgegangen", "Teilweise darin aufgegangen", "Abgespalten von"),
    ),
    "785": (
        *("Fortgesetzt durch", "Teilweise fortgesetzt durch", "Ersetzt durch", "Teilweise ersetzt durch"),
        *("Aufgegangen in", "Teilweise aufgegangen in", "Gesplittet in", "Vereinigt, um ... zu bilden"),
    ),
    "786": _RELATED,
    "787": _RELATED,
}
# These tags serve several PICA fields, and the designator tells which.
_SHARED_TAGS = ("775", "776", "787")
_PARTNER = "~"
_DATE = re.compile(r"(?:^|, )([^,:]*[0-9]{4}[^,:]*)$")


def with_merger_partners_marked(fields: list[Field]) -> list[Field]:
    """Of several 785 with the second indicator 7, the last is the title formed. The others get an indicator of ours."""
    merger = [field for field in fields if field.tag == "785" and field.indicators[1:] == "7"]
    partners = {id(field) for field in merger[:-1] if _names(field) != _names(merger[-1])}
    return [
        replace(each, indicators=each.indicators[0] + _PARTNER) if id(each) in partners else each for each in fields
    ]


def _names(field: Field) -> list[str]:
    return [value for code, value in field.subfields() if code in "astw"]


def link(field: Field, agency: Agency) -> list[Field]:
    if field.indicators[:1] == "1":  # "do not display note"
        return []
    first, from_zdb, is_hbz = field.firsts(), agency.from_zdb, agency.code == HBZ
    typed_label = unicodedata.normalize("NFC", first.get("i", ""))
    label = typed_label.rstrip(": ")
    designators, second = DESIGNATORS_BY_TAG[field.tag], field.indicators[1:]
    designator = designators[int(second) if "0" <= second < str(len(designators)) else 0]
    if second == _PARTNER:
        designator = MERGER_PARTNER
    elif field.tag == "775" and "e" in first:  # a language code
        designator = "Parallele Sprachausgabe"

    if field.tag in _SHARED_TAGS and label in DESIGNATORS:
        key = DESIGNATORS[label]
    elif (from_zdb or (is_hbz and label)) and field.tag == "787" and "n" not in first and bool(label) == ("w" in first):
        key = ("039S", "")
    elif (from_zdb or is_hbz) and field.tag == "785" and second == "8" and label not in DESIGNATORS:
        key = ("039E", "z")
    else:
        key = DESIGNATORS[designator]

    tag, code = key
    if (from_zdb or (is_hbz and code == "z")) and first.keys() <= set("t689M") and "t" in first:
        return [field.replace(pack([("b", code), ("r", first["t"])]), tag)]
    # The export writes it out, with a colon.
    is_standard_pretext = "w" in first and typed_label.rstrip(":") == RELATIONS[key].pretext != typed_label
    label = "" if is_standard_pretext else label or designator
    note = ", ".join(field.all("n") + field.all("g")) if "n" in first or "g" in first else ""
    entered = pack(
        [
            ("b", code),
            ("a", label),
            (LABEL_SUPPLIED, "" if typed_label else "1"),
            ("n", note),
            ("i", first.get("z", "")),
        ]
    )
    return [field.replace(entered + _reference(field, first, agency), tag)]


def _reference(field: Field, first: dict[str, str], agency: Agency) -> str:
    title, creator = first.get("t") or first.get("s", ""), first.get("a", "")
    if not title:
        title, creator = creator, ""
    imprint = first.get("d", "")
    found = _DATE.search(imprint, max(len(imprint) - 80, 0))
    date = found[1] if found else ""
    numbers = [split_number(each) for each in field.all("w")]
    idn, zdb_id = first_idn(numbers), first_zdb_id(numbers)
    others = [(origin, number) for origin, number in numbers if origin and number and origin not in ZDB_AGENCIES]
    # A number of the record's own catalogue makes a real link. One of OCLC or the like only adds to a description.
    own = [(origin, number) for origin, number in others if origin == agency.code or ISIL.fullmatch(origin)]
    local_id = ":".join((own or others)[0]) if others else ""
    if idn or zdb_id or own or (local_id and not title) or (title and len(others) < len(numbers) and agency.from_zdb):
        years = date if "-" in date or not date else f"{date}-{date}"
        linked = [("0", zdb_id), (LOCAL_ID, local_id), ("I", first.get("x", "")), ("H", years)]
        return f"{SUBFIELD}9{idn}" + pack([*linked, ("7", creator and "Tb"), ("a", creator), ("Y", title)])
    places, _, publisher = imprint[: found.start() if found else None].partition(" : ")
    described = [*(("d", place) for place in places.split(" ; ")), ("e", publisher), ("f", date)]
    details = [("h", first.get("h", "")), ("B", first.get("b", "")), ("X", first.get("x", ""))]
    link = f"{SUBFIELD}9{SUBFIELD}{LOCAL_ID}{local_id}" if local_id else ""
    return pack([("l", creator), ("t", title), *described, *details]) + link
