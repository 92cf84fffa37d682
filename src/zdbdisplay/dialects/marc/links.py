"""MARC 21 linking entries (760 to 787) as the ZDB's linking fields."""

import re
import unicodedata

from ...zdb.field import LOCAL_ID, SUBFIELD, Field, pack
from ...zdb.relations import DESIGNATORS, RELATIONS

# The designator that a tag stands for when there is no $i; by second indicator, where that matters.
_RELATED = ("In Beziehung stehendes Werk",)
LINK_TAGS = {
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
_DATE = re.compile(r"(?:^|, )([^,:]*[0-9]{4}[^,:]*)$")


def translate_link(field: Field, from_zdb: bool) -> list[Field]:
    if field.indicators[:1] == "1":  # "do not display note"
        return []
    first = field.firsts()
    typed_label = unicodedata.normalize("NFC", first.get("i", ""))
    label = typed_label.rstrip(": ")
    designators, second = LINK_TAGS[field.tag], field.indicators[1:]
    designator = designators[int(second) if "0" <= second < str(len(designators)) else 0]
    if field.tag == "775" and "e" in first:  # a language code
        designator = "Parallele Sprachausgabe"

    if field.tag in _SHARED_TAGS and label in DESIGNATORS:
        key = DESIGNATORS[label]
    elif from_zdb and field.tag == "787" and "n" not in first and (bool(label) == ("w" in first)):
        key = ("039S", "")
    elif from_zdb and field.tag == "785" and second == "8" and label not in DESIGNATORS:
        key = ("039E", "z")
    else:
        key = DESIGNATORS[designator]

    tag, code = key
    if from_zdb and first.keys() <= set("t68") and "t" in first:
        return [field.replace(pack([("b", code), ("r", first["t"])]), tag)]
    is_standard_pretext = typed_label == f"{RELATIONS[key].pretext}:" and "w" in first  # the export writes it out
    label = "" if is_standard_pretext else label or designator
    note = ", ".join(field.all("n") + field.all("g")) if "n" in first or "g" in first else ""
    entered = pack([("b", code), ("a", label), ("n", note)])
    return [field.replace(entered + _reference(field, first), tag)]


def _reference(field: Field, first: dict[str, str]) -> str:
    title, creator = first.get("t") or first.get("s", ""), first.get("a", "")
    if not title:
        title, creator = creator, ""
    imprint = first.get("d", "")
    found = _DATE.search(imprint, max(len(imprint) - 80, 0))
    date = found[1] if found else ""
    numbers = {agency: number for agency, _, number in (each[1:].partition(")") for each in field.all("w")) if number}
    idn, zdb_id = numbers.pop("DE-101", "").strip(), numbers.pop("DE-600", "").strip()
    local_id = next((f"{agency}:{number.strip()}" for agency, number in numbers.items()), "")
    if idn or zdb_id or (local_id and not title):
        years = date if "-" in date or not date else f"{date}-{date}"
        linked = [("0", zdb_id), (LOCAL_ID, local_id), ("I", first.get("x", "")), ("H", years)]
        return f"{SUBFIELD}9{idn}" + pack([*linked, ("7", creator and "Tb"), ("a", creator), ("Y", title)])
    places, _, publisher = imprint[: found.start() if found else None].partition(" : ")
    described = [*(("d", place) for place in places.split(" ; ")), ("e", publisher), ("f", date)]
    details = [("h", first.get("h", "")), ("B", first.get("b", "")), ("X", first.get("x", ""))]
    link = f"{SUBFIELD}9{SUBFIELD}{LOCAL_ID}{local_id}" if local_id else ""
    return pack([("l", creator), ("t", title), *described, *details]) + link
