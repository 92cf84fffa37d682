"""Years and volumes as they are typed."""

import re

from msgspec.structs import replace

from ..model import Block, Numbers, Point

LAST_YEAR, LAST_VOLUME = 2099, 9999
YEARS = r"(?:1[4-9]|20)[0-9]{2}(?:/[0-9]{1,4}){0,3}(?![0-9])"  # `1963`, `1963/66`
VOLUMES = r"[0-9]{1,4}(?:/[0-9]{1,4}){0,3}(?![0-9])"  # `12`, `1/3`

_YEARS, _VOLUMES = re.compile(YEARS), re.compile(VOLUMES)
_YEARS_IN_TEXT = re.compile(rf"(?<![0-9]){YEARS}")
_LONGEST_TURN = 70  # `1999/00` turns the century, but `1950/49` is a typing error


def years(text: str) -> Numbers | None:
    if not _YEARS.fullmatch(text):
        return None
    start, end = text[:4], text.rpartition("/")[2]
    first, last = int(start), int(start[: 4 - len(end)] + end)
    if last < first and len(end) < 4 and last + 10 ** len(end) - first <= _LONGEST_TURN:
        last += 10 ** len(end)
    return (first, last) if first <= last <= LAST_YEAR else None


def years_in(text: str) -> list[Numbers]:
    """All years that a text names, each as its first and last: `1963/66` gives (1963, 1966)."""
    return list(filter(None, map(years, _YEARS_IN_TEXT.findall(text))))


def volumes(text: str) -> Numbers | None:
    if not _VOLUMES.fullmatch(text):
        return None
    first, last = int(text.partition("/")[0]), int(text.rpartition("/")[2])
    return (first, last) if first <= last else None


def block(start: Point, end: Point | None, series: str = "") -> Block | None:
    """A block from start to end, or None if its years run backwards. Volumes that do so began anew, and are dropped."""
    if end and start.years and end.years and end.years[1] < start.years[0]:
        return None
    if end and start.volumes and end.volumes and end.volumes[1] < start.volumes[0]:
        return Block(replace(start, volumes=None), replace(end, volumes=None), series)
    return Block(start, end, series)
