"""The machine-readable run of 7120, and the walls in it or in 7140. Each function takes the content of a field."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...zdb.field import SUBFIELD, Field, Subfields
from ...zdb.tags import WALLS
from ..model import Block, Point, Unit, Wall
from ..syntax import numbers

# The subfields for volume, year, issue, day and month.
_START, _END = "djebc", "nkolm"
_NEXT, _OPEN = "0", "6"
_RUN_CODES = f"{_START}{_END}{_NEXT}{_OPEN}x"
_OTHER_CODE = re.compile(f"{SUBFIELD}[^{_RUN_CODES}]")
_UNITS: dict[str, Unit] = {"Y": "years", "V": "volumes", "M": "months", "D": "days", "I": "issues"}
_WALL_SIGNS = {code: sign for sign, code in WALLS.items()}

CodedBlock = dict[str, str]  # its subfields, by their codes


def _subfields(content: str) -> Subfields:
    return Field("231@", content).subfields()


def _coded_blocks(content: str) -> list[CodedBlock]:
    found: list[CodedBlock] = [{}]
    has_ended = False
    for code, value in _subfields(content):
        if code == _NEXT or (code in found[-1] and code in _RUN_CODES) or (has_ended and code in _START):
            found.append({})
            has_ended = False
        found[-1][code] = value
        has_ended = has_ended or code in _END or code == _OPEN
    return [coded for coded in found if _has_any(coded, _START + _END)]


def _has_any(coded: CodedBlock, codes: str) -> bool:
    return not coded.keys().isdisjoint(codes)


def blocks(content: str) -> Iterator[Block]:
    for coded in _coded_blocks(content):
        start = _point(*_parts(coded, _START))
        if _has_any(coded, _END):
            yield numbers.block(start, _point(*_parts(coded, _END))) or Block(Point(), Point())
        else:
            yield Block(start, None if _OPEN in coded else start)


def _parts(coded: CodedBlock, codes: str) -> list[str]:
    return [coded.get(code, "") for code in codes]


@lru_cache(500)  # the copies of a title name the same volumes again and again
def _point(volume: str, year: str, issue: str, day: str, month: str) -> Point:
    volumes, years = numbers.volumes(volume.strip(". []")), numbers.years(year.strip(". []"))
    return Point(volumes, years, _within(issue, day, month), numbers.volumes(month) or ())


def _within(issue: str, day: str, month: str) -> str:
    date = "".join(f"{number}." for number in (day, month) if number)
    return ",".join(filter(None, (issue, date)))


def as_text(content: str) -> str:
    """The coded run as text, such as `1.1964 - 20.1995,4; 22.1997 -`, for copies that have no written run."""
    texts = []
    for coded in _coded_blocks(content):
        start, end = _point_as_text(*_parts(coded, _START)), _point_as_text(*_parts(coded, _END))
        texts.append(f"{start} - {end}".strip() if end or _OPEN in coded else start)
    return "; ".join(dict.fromkeys(filter(None, texts)))


def _point_as_text(volume: str, year: str, issue: str, day: str, month: str) -> str:
    volume_and_year = ".".join(filter(None, (volume, year)))
    return ",".join(filter(None, (volume_and_year, _within(issue, day, month))))


def has_more_than_run(content: str) -> bool:
    return bool(_OTHER_CODE.search(content))


def walls(content: str) -> Iterator[Wall]:
    shelfmark = dict(_subfields(content)).get("x", "").zfill(2)
    for code, value in _subfields(content):
        count = numbers.volumes(value.strip()) if code in _WALL_SIGNS else None
        if count and count[0]:
            sign, unit = _WALL_SIGNS[code][0], _WALL_SIGNS[code][1]
            yield Wall(has_newest=sign == "+", count=count[0], unit=_UNITS[unit], shelfmark=shelfmark)


def not_understood(content: str) -> list[str]:
    """The values that are neither run nor wall. The ZDB has announced changes here, and they may limit the run."""
    return [
        value
        for code, value in _subfields(content)
        if value and code not in _RUN_CODES and not (code in _WALL_SIGNS and numbers.volumes(value))
    ]
