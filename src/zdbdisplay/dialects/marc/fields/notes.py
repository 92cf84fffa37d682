"""Translates the MARC notes and addresses for which renaming subfields is not enough."""

import re

from ....problems import N_
from ....zdb.codes import ORIGINS
from ....zdb.field import NOTE_KIND, Field, pack, renamed
from ....zdb.identifiers import ISIL
from ....zdb.tags import FIRST_SEEN, LAST_SEEN, ORIGINAL, RELATED_ADDRESS
from ..agency import Agency
from ..punctuation import note_text
from ..sources import conser

_ORIGINS = {*ORIGINS, *ORIGINS.values()}
_PHRASE = re.compile(r"[\w. -]{0,30}(?:[Aa]usg\.?|[Aa]usgabe)")
_WHOLE_NOTE = re.compile(r"[^:]{0,40}[Aa]usg[^:]{0,60}: ")  # `Digital. Ausg. für 1907: Hamburg : …`
_ONLY_ABOUT = re.compile("(?i)inhaltsverzeichnis|inhaltstext|klappentext|rezension|cover|table of contents")
_INDEX_KINDS = {" ": N_("Indexes"), "0": N_("Finding aids")}  # 555, first indicator
CONTENTS_KINDS = {"0": N_("Contents"), "1": N_("Incomplete contents"), "2": N_("Partial contents")}  # 505
SUMMARY_KINDS = {  # 520
    " ": N_("Summary"),
    "0": N_("Subject"),
    "1": N_("Review"),
    "2": N_("Scope and content"),
    "3": N_("Abstract"),
    "4": N_("Content advice"),
}
ORIGINAL_CODES = "3pabcefklmnotuxz"  # 534
_NUMBER_NAMES = {"x": "ISSN ", "z": "ISBN "}
_NAMES_ITS_KIND = re.compile(r"(?i)ind(?:ex|ic|iz)|regist|\breg\.|verz|finding aid")


def address_content(field: Field, from_zdb: bool) -> str:
    """The ZDB subfields for an 856. $x is not public, and is kept only for an origin that the ZDB or DNB put there."""
    is_theirs = from_zdb and not field.has("M")
    origins = [each for each in field.all("x") if is_theirs and each.partition(";")[0].strip() in _ORIGINS]
    return renamed(field, {"u": "u", "y": "y", "z": "z", "3": "3"}) + pack(("x", each) for each in origins)


def address(field: Field, agency: Agency) -> list[Field]:
    if locator := conser.depositories(field):
        return [locator]
    is_related = field.indicators[1:] == "2" or _ONLY_ABOUT.fullmatch(field.first("3"))
    return [field.replace(address_content(field, agency.from_zdb), RELATED_ADDRESS if is_related else "009Q")]


def indexes(field: Field, agency: Agency) -> list[Field]:
    """Translates 555. A note that only lists volumes gets a kind, which says what they are; the ZDB's need none."""
    text = note_text(field, "3abcdu", " ")
    says_it = agency.from_zdb or _NAMES_ITS_KIND.search(text)
    kind = "" if says_it else _INDEX_KINDS.get(field.indicators[:1], "")
    return [field.replace(pack([("a", text), (NOTE_KIND, kind)]), "047P")]


def source_of_description(field: Field, agency: Agency) -> list[Field]:
    """Translates 588 to the field that its first indicator names: first issue seen, last issue seen, or a note."""
    tag = {"0": FIRST_SEEN, "1": LAST_SEEN}.get(field.indicators[:1], "037A")
    return [field.replace(renamed(field, {"a": "a"}), tag)]


def preservation(field: Field, agency: Agency) -> list[Field]:
    if field.indicators[:1] == "0":  # private
        return []
    shown = "a3c5z" if ISIL.fullmatch(field.first("5")) else "a3cz"  # else $5 is a code such as `MiAaHDL`
    return [field.replace(renamed(field, {code: code for code in shown}), "046X")]


def reproduction(field: Field, agency: Agency) -> list[Field]:
    """Translates 533 to 4237 if it has that whole note, in $a (Alma) or $n (K10plus), and else to 4238."""
    text = field.first("a")
    for whole in (text, *field.all("n")):
        if whole.startswith(text) and _is_whole_note(whole, field):
            return [field.replace(pack([("a", whole)]), "037G"), *search_fields(field)]
    parts = [(code, value) for code, value in field.subfields() if code in "bcdefmn3"]
    phrases = [value for code, value in parts if code in "bc" and _PHRASE.fullmatch(value)]
    parts = [("m" if code == "3" else code, value) for code, value in dict.fromkeys(parts) if value not in phrases]
    return [field.replace(pack([("a", text or "".join(phrases[:1])), *parts, ("7", field.first("7"))]), "037J")]


def _is_whole_note(text: str, reproduction: Field) -> bool:
    names_the_maker = any(each in text for each in reproduction.all("b") + reproduction.all("c"))
    is_alone = text == reproduction.first("a") and not (reproduction.has("b") and reproduction.has("c"))
    return ": " in text and bool(names_the_maker or is_alone or _WHOLE_NOTE.match(text))


def search_fields(reproduction: Field) -> list[Field]:
    """1109, 4048 and 4119, by which a secondary edition is found."""
    years = re.findall("[12][0-9]{3}", reproduction.first("d") or reproduction.first("7"))
    contents = {
        "011B": pack(zip("ab", years, strict=False)),
        "033N": renamed(reproduction, {"b": "p", "c": "n"}),
        "036L": renamed(reproduction, {"f": "a"}),
    }
    return [reproduction.replace(content, tag) for tag, content in contents.items() if content]


def secondary_editions_once(fields: list[Field]) -> list[Field]:
    """Keeps each 4237 once. The ZDB's export has it in 530 and its parts in 533; K10plus has the whole in both."""
    notes = " ".join([field.content for field in fields if field.tag == "037G"])[:10_000]  # keeps the search linear
    kept, seen = [], set()
    for field in fields:
        if field.tag == "037J" and notes and _is_among(field, notes):
            kept += search_fields(field)
        elif field.tag != "037G":
            kept.append(field)
        elif (words := " ".join(field.content.rstrip(". ").split())) not in seen:
            seen.add(words)
            kept.append(field)
    return kept


def _is_among(reproduction: Field, notes: str) -> bool:
    telling = [reproduction.first("a") or reproduction.first("c"), *reproduction.all("n")]
    return any(each.rstrip(".") in notes for each in telling)


def original(field: Field, agency: Agency) -> list[Field]:
    """Translates 534: a plain note if it has its own introduction in $p, else a note labelled as the original."""
    named = [(code, _NUMBER_NAMES.get(code, "") + value) for code, value in field.subfields()]
    text = note_text(field.replace(pack(named)), ORIGINAL_CODES)
    return [field.replace(pack([("a", text)]), "037A" if field.has("p") else ORIGINAL)]
