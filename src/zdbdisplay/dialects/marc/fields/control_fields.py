"""The leader and the control fields of MARC 21 as the ZDB's coded fields."""

import re

from ....zdb.codes import FREQUENCIES
from ....zdb.field import SUBFIELD, Field, FieldsByTag, pack
from ....zdb.stamps import pack_stamp
from ....zdb.tags import TITLE_CHANGED
from ..agency import Agency, control
from .titles import DATES

_FREQUENCIES = {code: code for code in FREQUENCIES} | {"t": "i", "i": "t"}  # 1800 has these the other way round
_KINDS = {"n": "zt", "d": "da", "w": "ws", "h": "wl", "l": "lo"}  # 008/21
_FORMS_OF_ITEM = {"o": "O", "s": "O", "q": "S", "a": "E", "b": "E", "c": "E", "f": "C"}  # 008/23
_CARRIERS = {"c": "S", "h": "E", "v": "B", "s": "B"}  # 007/00, and the first letter of 338 $b
# By leader/06, the position of the form of item in 008.
_OTHER_MATERIALS = dict.fromkeys("efgkor", 29) | dict.fromkeys("cdijmp", 23)
_YEAR = re.compile("[12][0-9u]{3}")
_DATES = re.compile(r"[\[(]?(?:[0-9?]|c[0-9a]|[A-Z]\w{2,8}\.? [0-9]{4}\]?-)")  # `[1979]-`, `ca. 1900`, `April 2016-`
_IMPRINTS = {"033A", "033B", "033C", "033E"}


def is_serial(leader: str) -> bool:
    """Whether the record is of anything but a monograph, a collection or a part of these."""
    return leader[7:8] not in ("a", "c", "d", "m")


def coded_fields(tags: FieldsByTag, fields: list[Field], agency: Agency) -> list[Field]:
    """The coded ZDB fields, from the leader and 008. Also takes the title's dates out of the imprints in `fields`."""
    is_continuing, fixed = is_serial(control(tags, "LDR")), _fixed_data(tags, agency)
    issuance = "a" if not is_continuing else "d" if fixed[21] == "m" else "b"
    frequency = "z" if fixed[18:20] == " x" else _FREQUENCIES.get(fixed[18], "")
    original = _years_of_original(tags, fixed)
    printed = _take_dates_of_publication(fields, fixed, are_the_titles=not original)
    coded = {
        # The status in the third position is not exported.
        "002@": pack([("0", f"{_carrier(tags, fixed, agency)}{issuance}x{'z' if agency.zdb_id else ''}")]),
        TITLE_CHANGED: pack_stamp(control(tags, "005")),
        "011@": original or _years(fixed, printed),
        "013H": is_continuing and pack([("0", _KINDS.get(fixed[21], ""))]),
        "018@": is_continuing and "310" not in tags and pack([("a", frequency)]),
        "010@": "041" not in tags and fixed[35:38].isalpha() and pack([("a", fixed[35:38])]),
    }
    return [Field(tag, content) for tag, content in coded.items() if content]


def _fixed_data(tags: FieldsByTag, agency: Agency) -> str:
    """008 in the layout for serials. Outside the ZDB, a map or the like has positions 18 to 34 in 006, if at all."""
    fixed = control(tags, "008").replace("#", " ").ljust(40, "|")  # Alma writes `#` for a blank
    material = control(tags, "LDR")[6:7]
    if agency.from_zdb or material not in _OTHER_MATERIALS:
        return fixed
    serial = next((each.content[1:18] for each in tags.get("006", ()) if each.content.startswith("s")), "")
    serial = serial.replace("#", " ").ljust(17, "|")
    form_of_item = fixed[_OTHER_MATERIALS[material]]
    return fixed[:18] + serial[:5] + (form_of_item if form_of_item.isalpha() else serial[5]) + serial[6:] + fixed[35:]


def _carrier(tags: FieldsByTag, fixed: str, agency: Agency) -> str:
    """The carrier's letter for 0500. 008 comes first: a printed title may have a 007 for an online or film version."""
    carriers = [field.content for field in tags.get("007", ())]
    if fixed[23] in _FORMS_OF_ITEM and not control(tags, "007").startswith(("s", "v", "co")):
        return _FORMS_OF_ITEM[fixed[23]]
    is_print = any(each.startswith("t") for each in carriers)
    if not carriers or (fixed[23] in " rd" and not agency.from_zdb):
        carriers = [field.first("b") for field in tags.get("338", ())]
        is_print |= any(each.startswith("n") for each in carriers)
    physical = carriers[0] if carriers else ""
    if is_print and physical.startswith(("h", "cr")):
        return "A"
    return "O" if physical.startswith("cr") else _CARRIERS.get(physical[:1], "A")


def _years(fixed: str, printed: str) -> str:
    """The content of 1100, from 008. `?` marks an unknown digit, or the unknown end of a title not known to run."""
    status = fixed[6]
    first, last = (year.replace("u", "?") if _YEAR.fullmatch(year) else "" for year in (fixed[7:11], fixed[11:15]))
    if status in "setrp":  # one date; a second is that of a copyright or an original
        last = first
    elif status == "c":
        last = ""
    elif not last and (status == "d" or (status == "u" and not printed.endswith("-"))):
        last = "?"
    if first and printed == f"{first}-{last}":
        printed = ""
    return pack([("a", first), ("b", last), ("n", printed)])


def _years_of_original(tags: FieldsByTag, fixed: str) -> str:
    """1100 from 363 for an RDA reproduction whose 362 has no year, else empty. Its 008 dates only the reproduction."""
    if "363" not in tags or not any(note.first("a") == "Reproduktion" for note in tags.get("500", ())):
        return ""
    if any(_YEAR.search(field.content) for field in tags.get("362", ())):
        return ""
    first, last = tags["363"][0].first("i")[:4], tags["363"][-1].first("i")[:4]
    is_closed = tags["363"][-1].indicators[1:] == "0"
    if not (first.isdigit() and first < fixed[7:11]):
        return ""
    return pack([("a", first), ("b", (last or "?") if is_closed else "")])


def _take_dates_of_publication(fields: list[Field], fixed: str, *, are_the_titles: bool) -> str:
    """Removes the title's dates (1100) from the imprints and returns them. Other dates say when an imprint applied.

    The title's are those of the first imprint, unless another has just the years of 008.
    """
    imprints = [field for field in fields if field.tag in _IMPRINTS]
    dates = [field.first(DATES) for field in imprints if field.tag == "033A"] or [""]
    coded = f"{fixed[7:11]}-{fixed[11:15]}".removesuffix("9999")
    taken = coded if coded in dates else dates[0] if _DATES.match(dates[0]) else ""
    taken = taken if are_the_titles else ""
    for field in imprints:
        field.content, _, own = field.content.partition(SUBFIELD + DATES)
        if own and not field.has("h") and (own != taken or field.tag != "033A"):
            field.content += f"{SUBFIELD}h{own}"
    return taken
