"""The title fields of the ZDB format: how each is typed in PICA3, and where it is shown."""

from typing import NamedTuple

from .relations import RELATIONS, TEXT_CODES
from .signs import Signs


class Tag(NamedTuple):
    pica3: str  # a range such as 3120-3129 counts through the PICA+ occurrences
    plus: str
    signs: Signs
    row: str = ""  # of `Rows`; none for a field that is not shown, or not by itself
    shape: str = "text"  # names the way in which its subfields make a value
    kind: str = ""  # labels the value within its row; in the extent, the sign before it


TEXT = Signs()
NUMBER = Signs("0")
LIST = Signs("a", {";": "a"})
IMPRINT = Signs("p", {" ; ": "p", " : ": "n", " [[…]]": "h"}, "hz")
ADDRESS = Signs("u", {"^*…*": "T", "=u ": "u", "=x ": "x", "=z ": "z", "=y ": "y", "=3 ": "3", "=q ": "q"}, "uxzy3")
LINK = Signs("a", dollar=f"anr{TEXT_CODES}TU")
_TITLE_PARTS = {" : ": "d", " = ": "f", " / ": "h", " // ": "e", " [[…]]": "n"}
_TYPE = Signs("a", dollar="b23X")
_YEARS = Signs("a", {"-": "b", " $ ": "n"}, "bn", verbatim="n")
_ISSN = Signs("f", {"^|…|": "S", "^…*": "0", "(…)": "c"}, "lm")
_PERSON = Signs("a", {", ": "d", " /": "c", " <…>": "l"}, "B4")
_BODY = Signs("a", {" <…>": "c", " / ": "b"}, "bgxB4")
_HEADING = Signs("a", {" <…>": "g", " / ": "b"}, "xyz2")
_NOTATION = Signs("a", {"^[…]": "e"})
_NUMBERING = dict(zip(("/v", "/a", "/d", "/m", "/b", "/V", "/A", "/D", "/M", "/E"), "debcjnolmk", strict=True))
NUMBERING = Signs("a", _NUMBERING | {"; ": "0", "-": "6"}, "debcjnolmk06")

TAGS = [
    Tag("0100", "003@", NUMBER),
    Tag("0500", "002@", NUMBER),
    Tag("0501", "002C", _TYPE),
    Tag("0502", "002D", _TYPE),
    Tag("0503", "002E", _TYPE),
    Tag("0600", "017A", LIST),
    Tag("0601", "017B", LIST),
    Tag("1100", "011@", _YEARS),
    Tag("1101", "016A", TEXT),
    Tag("1105", "016E", TEXT),
    Tag("1109", "011B", _YEARS),
    Tag("1131", "013D", _HEADING, "subjects", "content_form", "Form"),
    Tag("1140", "013H", Signs("0", {";": "0"})),
    Tag("1500", "010@", Signs("a", {"/1": "a", "/3": "c"}, "ac"), "languages", "languages", "Original"),
    Tag("1505", "010E", Signs("a", dollar="e")),
    Tag("1700", "019@", Signs("a", {"/1": "a"}, "a"), "countries"),
    Tag("1800", "018@", LIST, "frequency", "frequency"),
    Tag("2000", "004A", _ISSN, "numbers", "number", "ISBN"),
    Tag("2005", "005I", Signs("a", {"^…*": "0"}, "bcl"), "numbers", "authorised_issn", "ISSN"),
    Tag("2006", "005E", Signs("f"), "notes", "price", "Terms of availability"),
    Tag("2010", "005A", _ISSN, "numbers", "issn", "ISSN"),
    Tag("2013", "005P", _ISSN, "numbers", "issn", "ISSN of a parallel edition"),
    Tag("2014", "005L", _ISSN, "numbers", "issn", "Cancelled ISSN"),
    Tag("2015", "004G", _ISSN, "numbers", "number", "ISBN of the secondary edition"),
    Tag("2016", "004H", _ISSN, "numbers", "number", "Incorrect ISBN of the secondary edition"),
    Tag("2017", "005G", _ISSN, "numbers", "issn", "ISSN of the secondary edition"),
    Tag("2019", "005B", _ISSN, "numbers", "issn", "Incorrect ISSN"),
    Tag("2050", "004U", NUMBER, "numbers", "number", "URN"),
    Tag("2051", "004P", NUMBER, "numbers", "number", "DOI"),
    Tag("2052", "004R", NUMBER, "numbers", "number", "Handle"),
    Tag("2110", "006Z", NUMBER),
    Tag("2111", "006S", NUMBER, "numbers", "number", "Former ZDB-ID"),
    Tag("2200", "007C", NUMBER, "numbers", "number", "CODEN"),
    Tag("2225", "007B", NUMBER, "numbers", "number", "Government document number"),
    Tag("3000", "028A", _PERSON, "persons", "person"),
    Tag("3010-3019", "028C", _PERSON, "persons", "person"),
    Tag("3100", "029A", _BODY, "bodies", "body"),
    Tag("3120-3129", "029F", _BODY, "bodies", "body"),
    Tag("3110", "029F", _BODY, "bodies", "body"),
    Tag("3210-3211", "022A", Signs("a", {" <…>": "r"}, "fgnp"), "notes", "work_title", "Work title"),
    Tag("3220", "025@", TEXT, "notes", "other_title", "Filing title"),
    Tag("3232", "026C", TEXT, "notes", "other_title", "Abbreviated title"),
    Tag("3260", "027A", Signs("a", {"^|…|": "S"}), "notes", "other_title", "Other title"),
    Tag("4000", "021A", Signs("a", _TITLE_PARTS), "title", "title_statement"),
    Tag("4005", "021C", Signs("a", {"^{…}": "r", "^*…*": "l"} | _TITLE_PARTS), "title", "title_statement"),
    Tag("4010", "021M", Signs("a", {"^{…}": "r"} | _TITLE_PARTS), "notes", "title_statement", "Appended work"),
    Tag("4020", "032@", Signs("a", {"^#…#": "g", " / ": "c"}), "edition", "edition"),
    Tag("4024", "031N", NUMBERING),
    Tag("4025", "031@", TEXT, "numbering"),
    Tag("4026", "035E", TEXT, "notes", "text", "Scale"),
    Tag("4030", "033A", IMPRINT, "published", "imprint"),
    Tag("4034", "033E", IMPRINT, "published", "imprint", "Distribution"),
    Tag("4035", "033B", IMPRINT, "published", "imprint"),
    Tag("4045", "033C", IMPRINT, "published", "imprint", "Manufacture"),
    Tag("4048", "033N", IMPRINT, "notes", "imprint", "Secondary edition"),
    Tag("4050", "033H", _BODY, "notes", "body", "Place of circulation"),
    Tag("4060", "034D", TEXT, "extent", "text", " ; "),
    Tag("4061", "034M", TEXT, "extent", "text", " : "),
    Tag("4062", "034I", TEXT, "extent", "text", " ; "),
    Tag("4063", "034K", TEXT, "extent", "text", " + "),
    Tag("4083", "009P", ADDRESS, "online", "address"),
    Tag("4085", "009Q", ADDRESS, "online", "address"),
    Tag("4119", "036L", Signs("a", {" // ": "b"}), "notes", "series", "Series of the secondary edition"),
    Tag("4190", "036G", Signs("a", {" // ": "b", " ; ": "l"}), "notes", "series", "Series"),
    Tag("4201", "037A", TEXT, "notes"),
    Tag("4202", "046N", TEXT, "notes", "other_title", "Translated title"),
    Tag("4203", "047P", TEXT, "notes", "index_note"),
    Tag("4207", "046E", TEXT, "notes"),
    Tag("4212", "046C", Signs("a", {"^…: ": "b"}), "notes", "other_title", "Variant title"),
    Tag("4213", "046D", Signs("a", {"^…: ": "b", "%": "p"}, "z"), "notes", "other_title", "Earlier title"),
    Tag("4215", "046F", TEXT, "notes"),
    Tag("4216", "046G", TEXT, "notes"),
    Tag("4221", "046L", TEXT, "notes"),
    Tag("4222", "046M", TEXT, "notes"),
    Tag("4223", "046S", TEXT, "notes"),
    Tag("4224", "046O", TEXT, "notes"),
    Tag("4225", "046P", TEXT, "notes"),
    Tag("4226", "046Q", TEXT, "notes"),
    Tag("4233", "046X", Signs("h", {"^*…*": "0"}, "acfi35z"), "notes", "preservation", "Preservation"),
    Tag("4237", "037G", Signs("a", {" # ": "b", "¬#¬": "b"}), "notes", "secondary_edition"),
    Tag("4238", "037J", Signs("a", dollar="bcdefghmn"), "notes", "reproduction", "Reproduction"),
    *(Tag(relation.field, plus, LINK, "notes", "link") for (plus, code), relation in RELATIONS.items() if not code),
    Tag("4251", "048H", TEXT, "notes", "text", "System requirements"),
    Tag("5050", "045E", Signs("e", {";": "e"}, "ef"), "subjects", "subject_groups", "Subject group"),
    Tag("5056", "045T", Signs("a", {";": "a"}, "2"), "subjects", "notation", "Special collection"),
    Tag("5080", "045U", Signs("e", {";": "e", "%": "a"}), "subjects", "subject_groups", "Subject group"),
    Tag("5100-5199", "041A", _HEADING, "subjects", "heading", "Subject headings"),
    Tag("5400-5404", "045F", _NOTATION, "subjects", "ddc_notation", "DDC"),
    Tag("5410-5414", "045G", _NOTATION, "subjects", "ddc_notation", "DDC"),
    Tag("5450", "045Z", Signs("a", {"^[…]": "b"}, "a"), "subjects", "notation", "Classification"),
    Tag("5530", "044F", Signs("a", dollar="f"), "subjects", "old_heading", "Subject headings"),
    Tag("5550", "044K", _HEADING, "subjects", "heading", "Subject headings"),
]

_OWNER = Signs("c", {"#": "c", " / ": "d", " <…>": "a", " : ": "h"})
_SHELFMARK = Signs("a", {" ((…))": "c", " @ ": "d", "!!…!!": "f", " ; ": "g", " % ": "l"})

# 209A and 209B keep the last two digits of their PICA3 tag in $x.
COUNTED = ("209A", "209B")
COPY_TAGS = [
    Tag("7001-7099", "208@", Signs("b", {"^… : ": "a"})),
    Tag("4800", "247C", TEXT),
    Tag("4801", "237A", Signs("a", {"%": "l"})),
    Tag("7100-7109", "209A", _SHELFMARK),
    Tag("7120", "231@", NUMBERING),
    Tag("7135", "209S", ADDRESS),
    Tag("7800", "203@", NUMBER),
    Tag("8001", "209B", Signs("a", {"%": "c", "{…}": "d"})),
    Tag("8031-8035", "209B", Signs("a", {"^#…#": "g"})),
    Tag("8448", "233S", IMPRINT),
    Tag("8449", "233O", IMPRINT),
    Tag("8465", "233Q", _OWNER),
    Tag("8466", "233R", _OWNER),
    Tag("8467", "233P", IMPRINT),
]
LIBRARY = "101@"  # opens the copies of one library; PICA3 has no tag for it

# The fields that are left out on purpose, with the reason.
LEFT_OUT = {
    **dict.fromkeys(("001@", "001A", "001B", "001D", "001U", "001X", "201B", "201U"), "record keeping"),
    **dict.fromkeys(("006D", "006U", "007I"), "another system's number"),
    **dict.fromkeys(("042@", "047A", "047B", "070A"), "for staff"),
}

BY_PLUS = {tag.plus: tag for tag in TAGS + COPY_TAGS}


def pica3_tags(tag: Tag) -> list[str]:
    first, _, last = tag.pica3.partition("-")
    return [f"{number:04}" for number in range(int(first), int(last or first) + 1)]
