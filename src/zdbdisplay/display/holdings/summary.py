"""The years of a library in a line, such as `1922–1944, 1947–1989`."""

from collections.abc import Sequence
from typing import NamedTuple

from ...coverage.answers.stored_form import ranges_of, stretches_of
from ..presenter import Presenter
from .copies import wall_text
from .libraries import Years

_MOST_RANGES, _MOST_INCOMPLETE = 4, 2  # of more, the line says only that there are gaps

Ranges = Sequence[tuple[int, int | None]]


class SummedRun(NamedTuple):
    """What `holdings/summary.jinja` gets of the copies that have the same walls."""

    years: str
    has_gaps: bool
    incomplete: str  # years, unless it has gaps
    is_partly_unclear: bool
    walls: tuple[str, ...]


def summary(of_library: Sequence[Years], presenter: Presenter) -> str:
    """A library's years in one line. It names no year that is in doubt, and none without its wall."""
    runs: list[SummedRun] = []
    for years in reversed(of_library):
        if (run := _run(years, presenter, is_first=not runs)).years:
            runs.append(run)
    return presenter.render_cached("holdings/summary.jinja", runs=tuple(runs), has_only_supplements=not of_library)


def _run(years: Years, presenter: Presenter, *, is_first: bool) -> SummedRun:
    stretches, walls = stretches_of(years.steps), years.walls
    ranges = ranges_of(stretch for stretch in stretches if stretch.answer != "unknown")
    incomplete = [(stretch.first, stretch.last) for stretch in stretches if stretch.answer == "partly"]
    has_gaps = (
        len(ranges) > _MOST_RANGES or len(incomplete) > _MOST_INCOMPLETE or bool(incomplete and incomplete == ranges)
    )
    text = _text([(ranges[0][0], ranges[-1][1])] if len(ranges) > _MOST_RANGES else ranges)
    if len(walls) == 1 and walls[0].has_newest and text.endswith("–"):  # the wall says all that there is
        text, walls = wall_text(walls[0], presenter, only_period=not is_first), ()
    return SummedRun(
        years=text,
        has_gaps=has_gaps,
        incomplete="" if has_gaps else _text(incomplete),
        is_partly_unclear=any(stretch.answer == "unknown" for stretch in stretches),
        walls=tuple([wall_text(wall, presenter) for wall in walls]),
    )


def _text(ranges: Ranges) -> str:
    return ", ".join([str(first) if first == last else f"{first or ''}–{last or ''}" for first, last in ranges])
