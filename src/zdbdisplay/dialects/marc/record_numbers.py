"""The numbers by which links find a MARC record, and the one by which its library's OPAC opens it."""

import re

from ...problems import Message
from ...readers.record import Record
from ...zdb.field import by_tag
from ...zdb.identifiers import as_idn, as_zdb_id, zdb_key
from .agency import agency_of, key_for, split_number
from .fields.control_fields import is_serial
from .sources.table import ZDB_AGENCIES

TAGS = {"LDR", "001", "003", "009", "010", "016", "035", "889"}
_ID_FIELD = re.compile(r"00[1-9]|(?!00)[0-9A-Za-z]{3}\$?[0-9A-Za-z]")


def check_id_field(name: str) -> None:
    """Raises ValueError unless it names a control field, or a field with a subfield."""
    if not _ID_FIELD.fullmatch(name):
        raise ValueError(Message("the field with a record's own number is written as 001 or 999c, not {0!r}", name))


def own_number(record: Record, id_field: str) -> str:
    """The first value of that field. Empty if the record lacks it."""
    tag, code = id_field[:3], id_field[3:][-1:]
    values = (field.first(code) if code else field.content.strip() for field in record.fields if field.tag == tag)
    return next(filter(None, values), "")


def keys_of(record: Record) -> list[str]:
    """Its numbers in all catalogues, and its former ones in the ZDB, in the form of `Link.keys`."""
    own, code = record.content("001").strip(), record.content("003").strip()
    numbers = [("", own), *[(origin, own) for origin in (ZDB_AGENCIES if code in ZDB_AGENCIES else [code])]]
    for field in record.fields:
        if field.tag == "035":
            numbers.append(split_number(field.first("a")))
        elif field.tag == "016" and (origin := field.first("2")):
            numbers.append((origin, field.first("a")))
        elif field.tag == "010":
            numbers.append(("DLC", field.first("a")))
        elif field.tag == "889":
            numbers += map(split_number, field.all("w"))
    if is_serial(record.content("LDR")):  # its numbers in the ZDB may stand under other names
        agency = agency_of(by_tag(record.fields))
        numbers += [("DE-101", agency.idn), ("DE-600", agency.zdb_id)]
    return list(filter(None, map(_key, numbers)))


def _key(numbered: tuple[str, str]) -> str:
    origin, number = numbered
    if origin == "DE-101":
        return as_idn(number)
    return as_zdb_id(number) and zdb_key(number) if origin == "DE-600" else key_for(numbered)
