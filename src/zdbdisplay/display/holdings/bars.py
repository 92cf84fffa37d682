"""Lays the copies of a title out on one axis of years. Nothing depends on today's date, so output is repeatable."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...coverage.answers.stored_form import Stretch
from ...coverage.model import Wall
from ...description.years import NOT_BEFORE
from .views import Segment

_MONTHS = {"years": 12, "months": 1, "days": 1 / 30, "volumes": 12, "issues": 1}
_NARROWEST = 1.0  # per cent


class Tick(NamedTuple):
    label: str  # empty for the present
    x: float


class YearAxis(NamedTuple):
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


def axis_for(held: Iterable[Sequence[Stretch]], last_change: int) -> YearAxis | None:
    """The axis that spans all stretches; None without years. An open one runs at least to `last_change`."""
    stretches = [stretch for of_copy in held for stretch in of_copy]
    years = [each.first for each in stretches if each.first] + [each.last + 1 for each in stretches if each.last]
    if not years:
        return None
    first, end = min(years), max(years)
    if any(each.last is None and each.answer != "unknown" for each in stretches):
        return YearAxis(first, max(end, last_change, NOT_BEFORE) + 1, is_open=True)
    return YearAxis(first, max(end, first + 1), is_open=False)


def segments(stretches: Sequence[Stretch], walls: Sequence[Wall], axis: YearAxis) -> tuple[Segment, ...]:
    found = [_segment(answer, axis.x(first), axis.x(last + 1) if last else 100) for first, last, answer in stretches]
    for wall in walls if found and axis.is_open else ():
        at, start = min(axis.x(axis.end - wall.count * _MONTHS[wall.unit] / 12), 100 - 3 * _NARROWEST), found[0].x
        if not wall.has_newest or start < at:
            found.append(_segment("wall", start, at) if wall.has_newest else _segment("wall", max(at, start), 100))
    return tuple(found)


def _segment(kind: str, start: float, end: float) -> Segment:
    width = max(round(end - start, 1), _NARROWEST)
    return Segment(kind, min(start, round(100 - width, 1)), width)
