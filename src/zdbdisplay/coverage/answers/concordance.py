"""Which years a volume may have, and which volumes a year, by all that a title and its copies say.

A pair that contradicts another is no bound, so the doubt widens to the next pairs on which all agree. A bound that
only one library gives may be its typing error, so the doubt also takes in what the pairs of the others suggest.
If many libraries contradict such a pair, it puts only its own volume in doubt.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from ..model import TWO_SERIES, Axis, Block, Numbers, Point
from .reach import NOTHING, NumberSet, between

TITLE = "title"  # the source of the title's own numbering, which needs no second witness
_MANY = 4  # libraries against one
_MOST_PAIRS = 1000  # each is compared with each; no real title comes near it, and one with more gets no concordance


class Statement(NamedTuple):
    source: str  # a library, or `TITLE`
    block: Block
    has_whole_years: bool = True  # a normalised run may cut `1969/71` to one year


class Pair(NamedTuple):
    volumes: Numbers
    years: Numbers
    is_whole: bool  # these are all years of the volumes, and not only those of an issue

    def on(self, axis: Axis) -> Numbers:
        return self.years if axis == "years" else self.volumes


Pairs = dict[Pair, set[str]]  # each with its sources


class Bounds(NamedTuple):
    """Where a volume lies among the years, or a year among the volumes."""

    first: int
    last: int | None
    exact: Numbers | None = None  # if all agree


def other_axis(axis: Axis) -> Axis:
    return "volumes" if axis == "years" else "years"


class Yearly(NamedTuple):
    """How volumes become years where each year has one."""

    offset: int  # the first year of a volume, less its number
    overlap: int  # 1 if each goes on into the next year, else 0


def one_volume_a_year(block: Block) -> Yearly | None:
    yearly = yearly_at(block.start)
    if not (yearly and block.end and yearly == yearly_at(block.end)):
        return None
    return yearly if yearly.offset >= 0 and yearly.overlap <= 1 else None


def yearly_at(point: Point) -> Yearly | None:
    if not (point.years and point.volumes and point.volumes[0] == point.volumes[1]):
        return None
    return Yearly(offset=point.years[0] - point.volumes[0], overlap=point.years[1] - point.years[0])


class Concordance:
    def __init__(self, statements: Callable[[], Iterable[Statement]] = tuple) -> None:
        """`statements` is called only at the first question, since most titles never need a concordance."""
        self._statements = statements
        self._counts: dict[Block | str, VolumeCount] = {}

    def count_for(self, block: Block) -> "VolumeCount":
        """The pairs of volume and year that apply to the block: only those within it, if its start has both."""
        key = block if _is_placed(block) else block.series
        if key not in self._counts:
            self._counts[key] = VolumeCount(self._pairs_for(block))
        return self._counts[key]

    def count_of_series(self, series: str) -> "VolumeCount":
        return self.count_for(Block(Point(), None, series))

    def _pairs_for(self, block: Block) -> Pairs:
        if block.series == TWO_SERIES:
            return {}
        is_placed = _is_placed(block)
        may_be_any_series = not (is_placed or block.series)  # a run of bare volumes or years
        found: Pairs = {}
        for series, pairs in self._by_series.items():
            if series == block.series or may_be_any_series:
                for pair, sources in pairs.items():
                    if not is_placed or _is_within(pair, block):
                        found[pair] = found.get(pair, set()) | sources
        if is_placed:  # its own ends need no second witness
            found |= {pair: {TITLE} for pair in _pairs(Statement("", block, has_whole_years=False))}
        return found

    @cached_property
    def _by_series(self) -> dict[str, Pairs]:
        by_series: dict[str, Pairs] = {}
        for statement in self._statements():
            for pair in _pairs(statement):
                by_series.setdefault(statement.block.series, {}).setdefault(pair, set()).add(statement.source)
        by_series.pop(TWO_SERIES, None)
        return by_series if sum(map(len, by_series.values())) <= _MOST_PAIRS else {}


def _pairs(statement: Statement) -> Iterator[Pair]:
    block = statement.block
    for point in (block.start, block.end):
        if point and point.volumes and point.years:
            yield Pair(point.volumes, point.years, statement.has_whole_years and not point.issue)
    yearly = one_volume_a_year(block) if statement.source == TITLE else None
    if yearly and block.start.volumes and block.end and block.end.volumes:
        for volume in range(block.start.volumes[0] + 1, block.end.volumes[0]):
            year = volume + yearly.offset
            yield Pair((volume, volume), (year, year + yearly.overlap), is_whole=True)


def _is_placed(block: Block) -> bool:
    return bool(block.start.volumes and block.start.years)


def _is_within(pair: Pair, block: Block) -> bool:
    def is_within_on(axis: Axis) -> bool:
        first, last = block.start.on(axis), block.end.on(axis) if block.end else None
        return (not first or first[0] <= pair.on(axis)[1]) and (not last or pair.on(axis)[0] <= last[1])

    return is_within_on("volumes") and is_within_on("years")


class VolumeCount:
    """Converts between the volumes and years of one series, by the pairs that are known of it."""

    def __init__(self, pairs: Pairs) -> None:
        self._sources = pairs
        opponents = _opponents(list(pairs))
        self._slips = {pair for pair in pairs if self._is_slip(pair, opponents[pair])}
        self._agreed = sorted(pair for pair in pairs if pair not in self._slips and opponents[pair] <= self._slips)
        self._known: dict[tuple[int, Axis], Bounds] = {}

    def bounds(self, number: int, axis: Axis) -> Bounds:
        """Where a number of the other axis may lie on this one: the years of a volume, or the volumes of a year."""
        if (number, axis) not in self._known:
            bounds, grounds = _bounds(number, axis, self._agreed)
            for slip in _neighbours(number, axis, list(self._slips)).same:
                bounds = _widened(bounds._replace(exact=None), *slip.on(axis))
            for witnesses in filter(_is_one_library, map(self._witnesses, grounds)):
                others = [pair for pair in self._agreed if self._sources[pair] != witnesses]
                if (estimate := _estimate(number, axis, others)) is not None:
                    bounds = _widened(bounds, estimate)
            self._known[number, axis] = bounds
        return self._known[number, axis]

    def years_of_others(self, volumes: NumberSet) -> NumberSet:
        """The years in which another volume than these is known to have appeared."""
        years = NOTHING
        for pair in self._sources:
            if between(*pair.volumes) & ~volumes:
                years |= between(*pair.years)
        return years

    def volumes_known_in(self, year: int) -> NumberSet:
        volumes = NOTHING
        for pair in self._agreed:
            if pair.years[0] <= year <= pair.years[1]:
                volumes |= between(*pair.volumes)
        return volumes

    def paces_around(self, pair: Pair) -> list[float]:
        """The volumes a year since the nearest pair of an earlier year, and up to that of a later one."""
        earlier = [other for other in self._agreed if other.years[1] < pair.years[0]]
        later = [other for other in self._agreed if other.years[0] > pair.years[1]]
        return [
            (_middle(other.volumes) - _middle(pair.volumes)) / (_middle(other.years) - _middle(pair.years))
            for other in earlier[-1:] + later[:1]
        ]

    def _is_slip(self, pair: Pair, opponents: set[Pair]) -> bool:
        sources = self._sources[pair]
        return _is_one_library(sources) and len(self._witnesses(opponents) - sources) >= _MANY

    def _witnesses(self, pairs: Iterable[Pair]) -> set[str]:
        return {source for pair in pairs for source in self._sources[pair]}


def _is_one_library(sources: set[str]) -> bool:
    return len(sources) == 1 and TITLE not in sources


def _opponents(pairs: Sequence[Pair]) -> dict[Pair, set[Pair]]:
    """For each pair those that contradict it: the later years have no later volume."""
    found: dict[Pair, set[Pair]] = {pair: set() for pair in pairs}
    for one, other in combinations(sorted(pairs, key=lambda pair: pair.years), 2):
        are_parts = one.volumes == other.volumes and not (one.is_whole and other.is_whole)  # their years may differ
        if other.volumes[1] <= one.volumes[0] and one.years[1] < other.years[0] and not are_parts:
            found[one].add(other)
            found[other].add(one)
    return found


class _NearestPairs(NamedTuple):
    below: list[Pair]  # those of the nearest lower number
    same: list[Pair]
    above: list[Pair]


def _neighbours(number: int, axis: Axis, pairs: Sequence[Pair]) -> _NearestPairs:
    given = other_axis(axis)
    below = max((pair.on(given)[1] for pair in pairs if pair.on(given)[1] < number), default=None)
    above = min((pair.on(given)[0] for pair in pairs if pair.on(given)[0] > number), default=None)
    return _NearestPairs(
        below=[pair for pair in pairs if pair.on(given)[1] == below],
        same=[pair for pair in pairs if pair.on(given)[0] <= number <= pair.on(given)[1]],
        above=[pair for pair in pairs if pair.on(given)[0] == above],
    )


def _bounds(number: int, axis: Axis, pairs: Sequence[Pair]) -> tuple[Bounds, list[list[Pair]]]:
    """Where a number of the other axis may lie on this one, and the groups of pairs on which those bounds rest."""
    near = _neighbours(number, axis, pairs)
    if axis == "volumes":
        return _volumes_of_year(number, near), [near.below, near.above]
    if any(pair.is_whole for pair in near.same):
        return _stated_years(number, near.same), [near.same]
    return _years_between(near), [near.below, near.above]


def _stated_years(volume: int, pairs: list[Pair]) -> Bounds:
    years = min(pair.years[0] for pair in pairs), max(pair.years[1] for pair in pairs)
    is_exact = all(pair.volumes == (volume, volume) and pair.years == years for pair in pairs if pair.is_whole)
    return Bounds(*years, exact=years if is_exact else None)


def _years_between(near: _NearestPairs) -> Bounds:
    """A volume's possible years, from its neighbours. Their years count too, as a year may have several volumes."""
    first = min((pair.years[0] for pair in near.below), default=0)
    last = max((pair.years[1] for pair in near.above), default=None)
    return _widened(Bounds(first, last), *(year for pair in near.same for year in pair.years))


def _volumes_of_year(year: int, near: _NearestPairs) -> Bounds:
    """A year's possible volumes, from the nearest pairs. A volume dated only by an issue may reach into the year."""
    first = max((pair.volumes[1] + 1 if pair.is_whole else pair.volumes[1] for pair in near.below), default=0)
    last = min((pair.volumes[0] - 1 if pair.is_whole else pair.volumes[0] for pair in near.above), default=None)
    bounds = Bounds(first, last) if last is None or first <= last else Bounds(max(last, 0), first)
    bounds = _widened(bounds, *(volume for pair in near.same for volume in pair.volumes))
    volumes = (bounds.first, bounds.first)
    if bounds.first == bounds.last and Pair(volumes, (year, year), is_whole=True) in near.same:
        return bounds._replace(exact=volumes)
    return bounds


def _estimate(number: int, axis: Axis, pairs: Sequence[Pair]) -> int | None:
    """Estimates a volume's year or a year's volume, as if volumes came evenly; beyond the known ones, one a year."""
    near = _neighbours(number, axis, pairs)
    if near.same:
        return near.same[0].on(axis)[0]
    nearest = near.below[:1] + near.above[:1]
    if not nearest:
        return None
    given = [_middle(pair.on(other_axis(axis))) for pair in nearest]
    wanted = [_middle(pair.on(axis)) for pair in nearest]
    slope = (wanted[-1] - wanted[0]) / (given[-1] - given[0]) if given[-1] != given[0] else 1
    return max(round(wanted[0] + slope * (number - given[0])), 0)


def _middle(numbers: Numbers) -> float:
    return sum(numbers) / 2


def _widened(bounds: Bounds, *numbers: int) -> Bounds:
    """The bounds widened to include the numbers. They stay exact if no number is more than one away."""
    first, last, exact = bounds
    is_near = exact and all(exact[0] - 1 <= number <= exact[1] + 1 for number in numbers)
    return Bounds(min([first, *numbers]), None if last is None else max([last, *numbers]), exact if is_near else None)
