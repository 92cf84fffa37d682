"""Shapes and check digits of the IDN, the ZDB-ID and the ISSN."""

import re
from collections.abc import Iterable

IDN = re.compile(r"[0-9]{8,9}[0-9X]")
ZDB_ID = re.compile(r"[0-9]{1,9}-[0-9X]")
ISIL = re.compile(r"[A-Za-z]{1,4}-[0-9A-Za-z/:-]{1,11}")
ISSN = re.compile(r"[0-9]{4}-[0-9]{3}[0-9X]")
# `ZDB-ID:`, `eISSN`, `ISSN (Online):`; search.js has the same.
_LABEL = re.compile(r"(?i)^(?:IDN|ZDB-ID|ZDB|(?:(?:[ep]|online|print)[- ]?)?ISSN(?:-L| ?\((?:online|print)\))?):? ?")


def _weighted_sum(digits: str) -> int:
    return sum(int(digit) * weight for weight, digit in enumerate(reversed(digits), 2))


def _check_character(value: int) -> str:
    return "0123456789X"[value % 11]


def is_valid_idn(idn: str) -> bool:
    """Also true of a valid K10plus PPN, which has the same shape."""
    return bool(IDN.fullmatch(idn)) and idn[-1] == _check_character(-_weighted_sum(idn[:-1]))


def is_valid_zdb_id(zdb_id: str) -> bool:
    return bool(ZDB_ID.fullmatch(zdb_id)) and zdb_id[-1] == _check_character(_weighted_sum(zdb_id[:-2]))


def is_valid_issn(issn: str) -> bool:
    return bool(ISSN.fullmatch(issn)) and issn[-1] == _check_character(-_weighted_sum(issn[:4] + issn[5:8]))


def as_idn(number: str) -> str:
    """The number as an IDN, or nothing if it has another shape."""
    return number.upper() if IDN.fullmatch(number.upper()) else ""


def as_zdb_id(number: str) -> str:
    """The number as a ZDB-ID, whose check character keeps its case, or nothing if it has another shape."""
    return number if ZDB_ID.fullmatch(number.upper()) else ""


def zdb_key(zdb_id: str) -> str:
    """Among the keys of titles, an IDN stands bare and every other number has a prefix."""
    return f"zdb:{zdb_id.upper()}"


def hyphenated(number: str, position: int) -> str:
    """An ISSN (position 4) or ZDB-ID (position -1) with the hyphen that GBV data leave out."""
    if "-" in number or len(number) < 2 or not number[:-1].isdigit():
        return number
    return f"{number[:position]}-{number[position:]}"


def key_of(identifier: str) -> str:
    """The key of a title, from a number as somebody has typed it."""
    number = _LABEL.sub("", identifier.strip()).upper()
    if ISSN.fullmatch(issn := hyphenated(number, 4)):
        return f"issn:{issn}"
    return number if IDN.fullmatch(number) else zdb_key(number) if ZDB_ID.fullmatch(number) else identifier.strip()


def unqualified_keys(keys: Iterable[str]) -> list[str]:
    """The IDNs that these local numbers pass for, in a holdings record that names no agency."""
    return [idn for key in keys if key.startswith("marc:") and (idn := as_idn(key[5:]))]
