"""The machine-readable run of 7120, and the walls of 7140."""

from collections.abc import Iterator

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
        start = _point(group, _START)
        end = _point(group, _END) if not group.keys().isdisjoint(_END) else None if _OPEN in group else start
        yield numbers.block(start, end) or Block(Point(), Point())


def _point(group: Group, codes: str) -> Point:
    volume, year = (group.get(code, "").strip(". []") for code in codes[:2])
    months = numbers.volumes(group.get(codes[4], "")) or ()
    return Point(numbers.volumes(volume), numbers.years(year), _within(group, codes), months)


def _within(group: Group, codes: str) -> str:
    date = "".join(f"{group[code]}." for code in codes[3:] if group.get(code))
    return ",".join(filter(None, (group.get(codes[2]), date)))


def as_text(field: Field) -> str:
    """For copies that have no other run: `1.1964 - 20.1995,4; 22.1997 -`."""
    texts = []
    for group in _groups(field):
        start, end = (
            ",".join(filter(None, (".".join(filter(None, map(group.get, codes[:2]))), _within(group, codes))))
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
