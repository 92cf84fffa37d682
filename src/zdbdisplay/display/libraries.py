"""The copies of a title by library, each library with one summary of its years."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..coverage.answers import limiting_walls
from ..coverage.model import Answers, Wall
from ..coverage.steps import Stretch, best_of, ranges_of, stretches_of
from ..description.library import library_key
from ..description.model import Holding
from .copies import period_text, wall_text
from .wording import Wording

Held = tuple[Holding, Answers]

_MOST_RANGES = 4
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_NUMBER = re.compile("[0-9]+")


class Years(NamedTuple):
    """Of one copy, or of several together. The walls hold for all of it."""

    steps: str
    walls: tuple[Wall, ...]


def by_library(copies: Iterable[Held]) -> list[list[Held]]:
    """By place and name. Libraries without a name follow, by the number in their code."""
    groups: dict[str, list[Held]] = {}
    for copy in copies:
        groups.setdefault(library_key(copy[0]), []).append(copy)
    return sorted(
        groups.values(), key=lambda own: _order(own[0][0].place, own[0][0].library, own[0][0].isil or own[0][0].sigel)
    )


@lru_cache(5000)
def _order(place: str, name: str, code: str) -> tuple[bool, bool, str]:
    words = f"{place} {name} {code}".strip().casefold().translate(_UMLAUTS)
    return not (name or code), not name, _NUMBER.sub(lambda number: number[0].zfill(6), words)


def years_of(holding: Holding, answers: Answers) -> Years:
    """A copy that names neither a run nor a wall has none to show."""
    coverage = holding.coverage
    walls = limiting_walls(coverage) if coverage.walls else ()
    return Years(answers.years if coverage.written or coverage.normalised or walls else "", walls)


def together(several: Sequence[Years]) -> tuple[Years, ...]:
    """Those with the same walls become one. The one without walls comes last."""
    if len(several) == 1:
        return tuple(several)
    by_walls: dict[tuple[Wall, ...], list[str]] = {}
    for steps, walls in sorted(several, key=lambda each: not each.walls):
        by_walls.setdefault(walls, []).append(steps)
    return tuple([Years(own[0] if len(set(own)) == 1 else best_of(own), walls) for walls, own in by_walls.items()])


def years_of_library(copies: Iterable[Held]) -> tuple[Years, ...]:
    """Supplements and indexes do not count."""
    return together([years_of(holding, answers) for holding, answers in copies if not holding.coverage.is_supplement])


def summary(years: Sequence[Years], wording: Wording) -> str:
    """`1922–1944, 1947–1989`. It names no year that is in doubt, and none without its wall."""
    if not years:
        return wording["only supplements or indexes"]
    texts: list[str] = []
    for steps, walls in reversed(years):
        stretches = stretches_of(steps)
        ranges, remarks = _ranges(stretches, wording)
        if len(walls) == 1 and walls[0].has_newest and ranges.endswith("–"):
            ranges = period_text(walls[0], wording) if texts else wall_text(walls[0], wording)
        else:
            remarks += [wall_text(wall, wording) for wall in walls]
        if ranges:
            texts.append(f"{ranges} ({', '.join(remarks)})" if remarks else ranges)
    return "; ".join(texts) or wording["years unclear"]


def _ranges(stretches: Sequence[Stretch], wording: Wording) -> tuple[str, list[str]]:
    """The years of which there is something, and what has to be said of them."""
    ranges = ranges_of(each for each in stretches if each[2] != "unknown")
    partly = [(first, last) for first, last, answer in stretches if answer == "partly"]
    remarks = []
    if len(ranges) > _MOST_RANGES:
        ranges, remarks = [(ranges[0][0], ranges[-1][1])], [wording["with gaps"]]
    elif partly:
        remarks = [
            f"{_text(partly)} {wording['partly']}" if len(partly) < 3 and partly != ranges else wording["with gaps"]
        ]
    if any(answer == "unknown" for _, _, answer in stretches):
        remarks.append(wording["partly unclear"])
    return _text(ranges), remarks


def _text(ranges: Sequence[tuple[int, int | None]]) -> str:
    return ", ".join([str(first) if first == last else f"{first or ''}–{last or ''}" for first, last in ranges])
