"""Lays the copies of a title out on one axis of years. Nothing depends on today's date, so output is repeatable."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..coverage import answers
from ..coverage.model import Coverage
from ..coverage.reach import Reach, edges
from ..description.years import NOT_BEFORE
from .views import Segment

_MONTHS = {"years": 12, "months": 1, "days": 1 / 30, "volumes": 12, "issues": 1}
_NARROWEST = 1.0  # per cent


class Tick(NamedTuple):
    label: str  # empty for the present
    x: float


class Axis(NamedTuple):
    first: int
    end: int  # the year after the last. On an open axis it stands for the present.
    is_open: bool

    def x(self, year: float) -> float:
        return round(100 * (min(max(year, self.first), self.end) - self.first) / (self.end - self.first), 1)

    def ticks(self) -> list[Tick]:
        middle = (self.first + self.end) // 2
        inner = [Tick(str(middle), self.x(middle + 0.5))] if self.end - self.first > 4 else []
        last = [Tick("" if self.is_open else str(self.end - 1), 100)] if self.end - self.first > 1 else []
        return [Tick(str(self.first), 0), *inner, *last]


def axis_for(reaches: Sequence[Reach], last_change: int) -> Axis | None:
    """An open axis reaches the present, which is no earlier than the last change of a copy."""
    years = [edge for reach in reaches for own in reach for edge in edges(own) if edge]
    if not years:
        return None
    first, end = min(years), max(years)
    if any(reach.some < 0 for reach in reaches):
        end = max(end, last_change, NOT_BEFORE) + 1
        return Axis(first, end, is_open=True)
    return Axis(first, max(end, first + 1), is_open=False)


def segments(coverage: Coverage, reach: Reach, axis: Axis) -> Iterator[Segment]:
    if reach.some == 0 and not (coverage.normalised or coverage.written):
        return
    steps = reach.steps()
    for (start, answer), (end, _) in zip(steps, [*steps[1:], (axis.end, "no")], strict=False):
        if answer != "no":
            yield _segment(answer, axis.x(start), axis.x(end))
    for wall in answers.limiting_walls(coverage) if steps and axis.is_open else ():
        at = min(axis.x(axis.end - wall.count * _MONTHS[wall.unit] / 12), 100 - 3 * _NARROWEST)
        start_x = axis.x(steps[0][0])
        if not wall.has_newest or start_x < at:
            yield _segment("wall", start_x, at) if wall.has_newest else _segment("wall", max(at, start_x), 100)


def _segment(kind: str, start: float, end: float) -> Segment:
    width = max(round(end - start, 1), _NARROWEST)
    return Segment(kind, min(start, 100 - width), width)
