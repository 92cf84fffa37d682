"""MARC 21 linking entries (760 to 787) as the ZDB's linking fields."""

import re
import unicodedata

from msgspec.structs import replace

from ....zdb.field import FURTHER_KEY, LABEL_FOREIGN, LABEL_SUPPLIED, LOCAL_ID, SUBFIELD, Field, FieldsByTag, pack
from ....zdb.identifiers import ISIL
from ....zdb.relations import CHANGED_BACK, DESIGNATORS, MERGER_PARTNER, RELATED_WORK, RELATIONS
from ....zdb.text import ARROW
from ..agency import Agency, control, first_idn, first_zdb_id, key_for, split_number
from ..sources.table import ZDB_AGENCIES

# The designator that a tag stands for when there is no $i; by second indicator, where that matters.
DESIGNATORS_BY_TAG = {
    "760": ("Unterreihe von",),
    "762": ("Unterreihe",),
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
        CHANGED_BACK,
    ),
    "786": (RELATED_WORK,),
    "787": (RELATED_WORK,),
}
# These tags serve several PICA fields, and the designator tells which.
_SHARED_TAGS = ("775", "776", "786", "787")
_PARTNER = "~"
_NO_TEXT = set("456789M")  # the codes of subfields that steer
_SHARED_CATALOGUES = ("OCoLC", "DLC")  # a record may come from them, but the titles that it names do not come along
_FINAL_ARROW = re.compile(rf"{ARROW.pattern}:?$")  # `Vorg.: --->`
_DATE = re.compile(r"(?:^|, )([^,:]*[0-9]{4}[^,:]*)$")


def with_merger_partners_marked(fields: list[Field]) -> list[Field]:
    """Gives merger partners an indicator of ours: all 785 with second indicator 7 but the last, the title formed."""
    merger = [field for field in fields if field.tag == "785" and field.indicators[1:] == "7"]
    partners = {id(field) for field in merger[:-1] if _names(field) != _names(merger[-1])}
    return [
        replace(each, indicators=each.indicators[0] + _PARTNER) if id(each) in partners else each for each in fields
    ]


def _names(field: Field) -> list[str]:
    return [value for code, value in field.subfields() if code in "astw"]


def without_own_language(fields: list[Field], tags: FieldsByTag) -> list[Field]:
    """Takes $e from each 775 that is in a language of the record, and so no edition in another language."""
    own = " ".join([control(tags, "008")[35:38], *(code for field in tags.get("041", ()) for code in field.all("a"))])
    return [
        replace(each, content=pack(subfield for subfield in each.subfields() if subfield[0] != "e"))
        if each.tag == "775" and each.first("e").rstrip(". ") in own
        else each
        for each in fields
    ]


def link(field: Field, agency: Agency) -> list[Field]:
    if field.indicators[:1] == "1":  # "do not display note"
        return []
    first = _with_arrow_parted(field.firsts())
    typed_label = unicodedata.normalize("NFC", first.get("i", ""))
    label = (_FINAL_ARROW.sub("", typed_label) if ">" in typed_label else typed_label).rstrip(": ")
    designator = _designator(field, agency)
    tag, code = key = _relation_key(field, label, designator, agency)
    foreign = (LABEL_FOREIGN, "" if agency.catalogues_like_the_zdb else "1")
    if braces := _braces_text(first, agency.from_zdb or code == "z"):
        return [field.replace(pack([("b", code), foreign, ("r", braces)]), tag)]
    notes = [value for code in "3ng" if code in first for value in field.all(code)]
    if "s" in first and "t" in first:  # the uniform title is often the title with a qualifier
        if first["s"].casefold().startswith(first["t"].casefold()):
            first["t"] = first["s"]
        else:
            notes.insert(0, first["s"])
    if qualifier := first.get("c", "").strip("()"):
        if "t" in first and field.tag != "776":
            first["t"] += f" ({qualifier})"
        else:  # `Microfiche`, which is often all that names the other edition
            notes.append(qualifier)
    reference = _reference(field, first, agency)
    if not (reference or first.keys() & set("cnz")):
        return []
    # The export writes it out, with a colon.
    is_standard_pretext = "w" in first and typed_label.rstrip(":") == RELATIONS[key].pretext != typed_label
    entered = [
        ("b", code),
        ("a", "" if is_standard_pretext else label or designator),
        (LABEL_SUPPLIED, "" if typed_label else "1"),
        foreign,
        ("n", ", ".join(notes)),
        ("i", first.get("z", "")),
    ]
    return [field.replace(pack(entered) + reference, tag)]


def _with_arrow_parted(first: dict[str, str]) -> dict[str, str]:
    """Moves a pretext that was typed before a linked title to $i: `$tForts. ---> Bote$w…`."""
    code = "t" if "t" in first else "a"
    *pretexts, title = [part.strip() for part in ARROW.split(first.get(code, ""))]
    if len(pretexts) != 1 or not title or not first.keys() - _NO_TEXT - {code}:
        return first
    label = first.get("i", "").rstrip(": ")
    labels = pretexts if pretexts[0] and label in DESIGNATORS else dict.fromkeys([label, *pretexts])
    return first | {"i": " ".join(labels).strip(), code: title}


def _designator(field: Field, agency: Agency) -> str:
    """The designator that the field's tag and indicators stand for."""
    designators, second = DESIGNATORS_BY_TAG[field.tag], field.indicators[1:]
    if second == _PARTNER:
        return MERGER_PARTNER
    if second == "8" and agency.catalogues_like_the_zdb:  # there it stands for an interim title
        return designators[0]
    if field.tag == "775" and field.has("e"):  # a language code
        return "Parallele Sprachausgabe"
    return designators[int(second) if "0" <= second < str(len(designators)) else 0]


def _relation_key(field: Field, label: str, designator: str, agency: Agency) -> tuple[str, str]:
    """The link's ZDB tag and relation code. The ZDB and union catalogues put 4245 in 787, and 4244 `z#` in 785 08."""
    if field.tag in _SHARED_TAGS and label in DESIGNATORS:
        return DESIGNATORS[label]
    if field.tag == "777" and label and label not in DESIGNATORS:  # whatever its words, it names no edition
        return "039Z", ""
    if field.tag == "787" and _names_shared_volumes(field, label, agency):
        return "039S", ""
    is_interim = field.tag == "785" and field.indicators[1:] == "8" and label not in DESIGNATORS
    if is_interim and agency.catalogues_like_the_zdb:
        return "039E", "z"
    return DESIGNATORS[designator]


def _names_shared_volumes(field: Field, label: str, agency: Agency) -> bool:
    """Whether a 787 stands for 4245, which is either a link with a pretext, or braces text."""
    if field.has("n") or bool(label) != field.has("w"):
        return False
    if agency.from_zdb or (label and agency.source.has_only_4245_in_787):
        return True
    return label.endswith(" von") and agency.catalogues_like_the_zdb


def _braces_text(first: dict[str, str], is_zdb_form: bool) -> str:
    """The text of a link that was typed whole in one subfield, else empty. Outside the ZDB's form, an arrow tells."""
    if ARROW.search(first.get("t", "")):  # of several titles, we cannot know which one a $w is for
        return f"{first.get('i', '')} {first['t']}".strip()
    if "w" in first:
        return ""
    match list(first.keys() - _NO_TEXT):
        case ["t"] if is_zdb_form:
            return first["t"]
        case ["a"] if ARROW.search(first["a"]):
            return first["a"]
        case ["i"] if len(first["i"].split()) > 1 and first["i"].rstrip(": ") not in DESIGNATORS:
            return "" if first["i"].endswith((":", ">")) else first["i"]
    return ""


def _reference(field: Field, first: dict[str, str], agency: Agency) -> str:
    title, creator = first.get("t") or first.get("s") or first.get("p", ""), first.get("a", "")
    if not title:
        title, creator = creator, ""
    imprint = first.get("d", "")
    found = _DATE.search(imprint, max(len(imprint) - 80, 0))
    date = found[1] if found else ""
    numbers = [split_number(each) for each in field.all("w")]
    idn, zdb_id = first_idn(numbers), first_zdb_id(numbers)
    local_id, is_own = _local_id(numbers, agency)
    # Any of them may find the title among a library's own records.
    further = pack((FURTHER_KEY, key) for key in map(key_for, numbers) if key != local_id)
    is_malformed = title and agency.from_zdb and any(origin in ("", *ZDB_AGENCIES) for origin, _ in numbers)
    if idn or zdb_id or is_own or is_malformed:
        years = date if "-" in date or not date else f"{date}-{date}"
        linked = [("0", zdb_id), (LOCAL_ID, local_id), ("I", first.get("x", "")), ("H", years)]
        named = [("7", creator and "Tb"), ("a", creator), ("Y", _section_once(title))]
        return f"{SUBFIELD}9{idn}" + pack(linked + named) + further
    places, _, publisher = imprint[: found.start() if found else None].partition(" : ")
    described = [*(("d", place) for place in places.split(" ; ")), ("e", publisher), ("f", date)]
    details = [("h", first.get("h", "")), ("B", first.get("b", "")), ("X", first.get("x", ""))]
    link = f"{SUBFIELD}9{SUBFIELD}{LOCAL_ID}{local_id}" if local_id else ""
    return pack([("l", creator), ("t", title), *described, *details]) + link + further


def _section_once(title: str) -> str:
    """Drops the section that the ZDB's export adds a second time: `Bote / Ausgabe Nord. Ausgabe Nord`."""
    common, slash, sections = title.rpartition(" / ")
    section = sections[: len(sections) // 2 - 1]
    return common + slash + section if slash and sections == f"{section}. {section}" else title


def _local_id(numbers: list[tuple[str, str]], agency: Agency) -> tuple[str, bool]:
    """The key of the linked record in another catalogue than the ZDB, and whether that is the record's own.

    A number of its own catalogue makes a real link. Any other only adds to a description.
    """
    others = [(origin, number) for origin, number in numbers if number and origin not in ZDB_AGENCIES]
    for origin, number in others:
        if origin and origin not in _SHARED_CATALOGUES and (origin == agency.code or ISIL.fullmatch(origin)):
            return f"{origin}:{number}", True
    if not others:
        return "", False
    # A record has OCLC's number in 035, where a link finds it. A number without an origin is the library's own.
    return key_for(min(others, key=lambda each: (each[0] != "OCoLC", each[0] != ""))), False
