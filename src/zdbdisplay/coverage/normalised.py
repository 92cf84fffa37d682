"""The machine-readable run of 7120, and the walls of 7140."""

from collections.abc import Iterator
from functools import lru_cache

from ..zdb.field import Field
from ..zdb.tags import WALLS
from . import numbers
from .model import Block, Point, Unit, Wall

# The subfields for volume, year, issue, day and month.
_START, _END = "djebc", "nkolm"
_OPEN = "6"
_UNITS: dict[str, Unit] = {"Y": "years", "V": "volumes", "M": "months", "D": "days", "I": "issues"}
_WALL_SIGNS = {code: sign for sign, code in WALLS.items()}

Group = dict[str, str]


def _groups(field: Field) -> list[Group]:
    groups: list[Group] = [{}]
    for code, value in field.subfields():
        if code == "0" or code in groups[-1] or (code in _START and not groups[-1].keys().isdisjoint(_END + _OPEN)):
            groups.append({})
        groups[-1][code] = value
    return [each for each in groups if not each.keys().isdisjoint(_START + _END)]


def blocks(field: Field) -> Iterator[Block]:
    for group in _groups(field):
        start = _point(*_parts(group, _START))
        end = _point(*_parts(group, _END)) if not group.keys().isdisjoint(_END) else None if _OPEN in group else start
        yield numbers.block(start, end) or Block(Point(), Point())


def _parts(group: Group, codes: str) -> list[str]:
    return [group.get(code, "") for code in codes]


@lru_cache(500)  # the copies of a title name the same volumes again and again
def _point(volume: str, year: str, issue: str, day: str, month: str) -> Point:
    volumes, years = numbers.volumes(volume.strip(". []")), numbers.years(year.strip(". []"))
    return Point(volumes, years, _within(issue, day, month), numbers.volumes(month) or ())


def _within(issue: str, day: str, month: str) -> str:
    date = "".join(f"{each}." for each in (day, month) if each)
    return ",".join(filter(None, (issue, date)))


def as_text(field: Field) -> str:
    """For copies that have no other run: `1.1964 - 20.1995,4; 22.1997 -`."""
    texts = []
    for group in _groups(field):
        start, end = (
            ",".join(
                filter(None, (".".join(filter(None, map(group.get, codes[:2]))), _within(*_parts(group, codes[2:]))))
            )
            for codes in (_START, _END)
        )
        texts.append(f"{start} - {end}".strip() if end or _OPEN in group else start)
    return "; ".join(dict.fromkeys(filter(None, texts)))


def walls(field: Field) -> Iterator[Wall]:
    for code, value in field.subfields():
        count = numbers.volumes(value.strip()) if code in _WALL_SIGNS else None
        if count and count[0]:
            sign = _WALL_SIGNS[code]
            yield Wall(sign[0] == "+", count[0], _UNITS[sign[1]], field.first("x").zfill(2))
