"""The rules for one record."""

import re
from collections import Counter
from collections.abc import Iterator

from ..description.model import Serial
from ..description.twins import twin_marks
from ..display.language.code_names import is_script
from ..zdb.codes import is_outside_zdb
from ..zdb.field import Field
from ..zdb.identifiers import is_valid_idn, is_valid_issn, is_valid_zdb_id
from ..zdb.relations import LINK_TAGS
from ..zdb.tags import BY_PLUS
from .links import Standing, check_link
from .rules import Breach

_INDEXES, _SECONDARY_EDITION = "047P", "037G"
_NUMBERS = {
    "003@": ("idn-check-digit", is_valid_idn),
    "006Z": ("zdb-id-check-digit", is_valid_zdb_id),
    "005A": ("issn-check-digit", is_valid_issn),
    "005I": ("issn-check-digit", is_valid_issn),
}
# The codes of 0600 that allow a 4237, by the first position of 0500.
_SECONDARY_EDITION_CODES = {"A": {"sm", "tt"}, "O": {"ld"}, "S": {"ld", "sm", "tt"}}
_PHRASE_WITHOUT_COLON = re.compile(r"\. - ([\w. -]{1,30}?Ausg\.)(?!:)")


def is_zdb_title(serial: Serial) -> bool:
    return bool(serial.zdb_id) or not (serial.origin.translated or is_outside_zdb(serial.target.record_type))


def check_record(serial: Serial) -> Iterator[Breach]:
    origin = serial.origin
    fields = [field for field in origin.fields if field.tag[0] == "0" and field.tag in BY_PLUS]
    is_rda = any(field.tag == "010E" and "rda" in field.all("e") for field in fields)
    standing = Standing(is_zdb=is_zdb_title(serial), is_rda=is_rda)
    for field in fields:
        if field.tag in LINK_TAGS:
            yield from check_link(field, standing)
        elif field.tag in _NUMBERS and (number := field.first("0")):
            rule, is_valid = _NUMBERS[field.tag]
            if not is_valid(number.upper()):
                yield Breach(rule, field, number)
        elif field.tag in (_INDEXES, _SECONDARY_EDITION):
            yield from _note(field)
    yield from _scripts(fields)
    # MARC and K10plus pair scripts in their own way, let these notes repeat, and do not carry the codes of 0600.
    if not origin.translated:
        yield from _twins(fields)
        yield from _repeated([field for field in fields if field.tag == _INDEXES])
        yield from _repeated([field for field in fields if field.tag == _SECONDARY_EDITION])
        yield from _secondary_edition_code(fields)


def _note(field: Field) -> Iterator[Breach]:
    if not (field.first("a").strip() or field.first("b").strip()):
        yield Breach("note-empty", field)
    for code, count in Counter(code for code, _ in field.subfields()).items():
        if count > 1:
            yield Breach("subfield-repeated", field, code)
    if field.tag == _SECONDARY_EDITION and field.has("b"):
        if field.first("a").endswith(":"):
            yield Breach("phrase-colon", field)
        if phrase := _PHRASE_WITHOUT_COLON.search(field.first("b")):
            yield Breach("later-phrase-colon", field, phrase[1])


def _scripts(fields: list[Field]) -> Iterator[Breach]:
    for field in fields:
        if (script := twin_marks(field)[1]) and not is_script(script):
            yield Breach("script-unknown", field, script)


def _twins(fields: list[Field]) -> Iterator[Breach]:
    marked = [(field, *twin_marks(field)) for field in fields]
    pairs = Counter((field.tag, number) for field, number, _ in marked)
    unmarked_links = {(field.tag, field.first("9"), field.first("a")) for field, *marks in marked if not any(marks)}
    seen = set()
    for field, number, script in marked:
        if number.strip("0") and script and (field.tag, number, script) in seen:
            yield Breach("twin-same-script", field, script)
        seen.add((field.tag, number, script))
        if bool(number) != bool(script):
            yield Breach("twin-incomplete", field)
        elif number.strip("0") and pairs[field.tag, number] == 1:
            # The same link once more, without $T and $U, is its partner.
            has_partner = field.first("9") and (field.tag, field.first("9"), field.first("a")) in unmarked_links
            yield Breach("twin-incomplete", field) if has_partner else Breach("twin-alone", field, number)


def _repeated(fields: list[Field]) -> Iterator[Breach]:
    """All must be twins of one pair, each in another script."""
    marks = [twin_marks(field) for field in fields]
    scripts = {script for _, script in marks[:1]}
    for field, (number, script) in zip(fields[1:], marks[1:], strict=True):
        if not (number and script and all(marks[0])) or number != marks[0][0] or script in scripts:
            yield Breach("field-repeated", field)
        scripts.add(script)


def _secondary_edition_code(fields: list[Field]) -> Iterator[Breach]:
    carrier = next((field.first("0")[:1] for field in fields if field.tag == "002@"), "")
    codes = {code for field in fields if field.tag == "017A" for code in field.all("a")}
    note = next((field for field in fields if field.tag == _SECONDARY_EDITION), None)
    if note and not codes & _SECONDARY_EDITION_CODES.get(carrier, set()):
        yield Breach("secondary-edition-code", note)
