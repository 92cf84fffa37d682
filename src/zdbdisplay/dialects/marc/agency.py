"""Finds a MARC record's agency, its numbers, and the conventions that it follows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...zdb.field import LOCAL_ID, Field, FieldsByTag, pack
from ...zdb.identifiers import as_idn, as_zdb_id
from ...zdb.tags import OTHER_KEY
from .sources.table import ANY_OTHER, ZDB_AGENCIES, MarcSource, source_of

_NO_KEYS = ("", "DE-599", "DE-101b", *ZDB_AGENCIES)


class Agency(NamedTuple):
    code: str  # from 003
    from_zdb: bool  # the ZDB or the DNB made the record, whoever exported it
    has_isbd: bool = False  # a subfield ends with the ISBD sign of the next
    idn: str = ""
    zdb_id: str = ""
    local_id: str = ""
    other_keys: Sequence[str] = ()
    source: MarcSource = ANY_OTHER

    @property
    def catalogues_like_the_zdb(self) -> bool:
        """Whether the ZDB made the record, or a source that follows its rules in its own records too."""
        return self.from_zdb or self.source.catalogues_like_the_zdb

    def fields(self) -> Iterator[Field]:
        """The record's own numbers, as ZDB fields."""
        yield Field("003@", pack([("0", self.idn), (LOCAL_ID, self.local_id)]))
        yield Field("006Z", pack([("0", self.zdb_id)]))
        for key in self.other_keys:
            yield Field(OTHER_KEY, pack([("0", key)]))


def control(tags: FieldsByTag, tag: str) -> str:
    """The content of a control field; empty if the record lacks it."""
    return tags[tag][0].content if tag in tags else ""


def split_number(text: str) -> tuple[str, str]:
    """Agency and number, from `(DE-600)123-4`."""
    agency, bracket, number = text[1:].partition(")")
    return (agency.strip(), number.strip()) if bracket and text.startswith("(") else ("", text)


def key_for(numbered: tuple[str, str]) -> str:
    """The key for a number of another catalogue than the ZDB. One without an origin is the library's own."""
    origin, number = numbered
    return f"{origin or 'marc'}:{number}" if number and origin not in ZDB_AGENCIES else ""


def agency_of(tags: FieldsByTag) -> Agency:
    """Works out who made a record, and its numbers.

    A number counts only with its shape and its stated origin. 001 is the most reliable, then 035, then 016.
    """
    own, code = control(tags, "001").strip(), control(tags, "003").strip()
    numbers = [split_number(field.first("a")) for field in tags.get("035", ())]
    other_keys = [f"{agency}:{number}" for agency, number in numbers if number and agency not in _NO_KEYS]
    numbers += [(field.first("2"), field.first("a")) for field in tags.get("016", ())]
    source = source_of(code, control(tags, "009").strip())
    if source.is_the_zdb:
        numbers = [("DE-101", own), ("DE-600", own), *numbers]
    idn, zdb_id = first_idn(numbers), first_zdb_id(numbers)
    if zdb_id and not idn:
        idn = first_idn(numbers, "DE-101b")
    if idn and not zdb_id:  # alone, DE-599 only says where the description began
        began = [number for agency, number in numbers if agency == "DE-599" and number.startswith("ZDB")]
        zdb_id = as_zdb_id(began[0][3:]) if began else ""
    local_id = f"{code or 'marc'}:{own}" if own and own.upper() != (idn or zdb_id.upper()) else ""
    if local_id and code:  # for holdings records that name no agency
        other_keys.append(f"marc:{own}")
    from_zdb, punctuation = bool(idn or zdb_id) or source.is_the_zdb, control(tags, "LDR")[18:19]
    is_like_the_zdb = from_zdb or source.catalogues_like_the_zdb
    has_isbd = punctuation in ("a", "i") or (punctuation not in ("c", "n") and not is_like_the_zdb)
    if not zdb_id:  # `ZDB-123-4`, with which the OBV cites the ZDB in a record of its own making
        zdb_id = first_zdb_id([(agency, number.removeprefix("ZDB-")) for agency, number in numbers])
    return Agency(code, from_zdb, has_isbd, idn, zdb_id, local_id, other_keys, source)


def first_idn(numbers: list[tuple[str, str]], origin: str = "DE-101") -> str:
    for agency, number in numbers:
        if agency == origin and (idn := as_idn(number)):
            return idn
    return ""


def first_zdb_id(numbers: list[tuple[str, str]]) -> str:
    for agency, number in numbers:
        if agency == "DE-600" and as_zdb_id(number):
            return number
    return ""
