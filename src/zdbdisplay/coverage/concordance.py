"""Which years a volume may have, and which volumes a year, by all that a title and its copies say.

A pair that contradicts another is no bound, so the doubt widens to the next pairs on which all agree. A bound that
only one library gives may be its typing error, so the doubt also takes in what the pairs of the others suggest.
If many libraries contradict such a pair, it puts only its own volume in doubt.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from .model import TWO_SERIES, Axis, Block, Numbers, Point
from .reach import NumberSet, between

TITLE = "title"  # the source of the title's own numbering, which needs no second witness
_MANY = 4  # libraries against one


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


class Span(NamedTuple):
    """Where a volume lies among the years, or a year among the volumes."""

    first: int
    last: int | None
    exact: Numbers | None = None  # if all agree


def other_axis(axis: Axis) -> Axis:
    return "volumes" if axis == "years" else "years"


def one_volume_a_year(block: Block) -> tuple[int, int] | None:
    """If that is so: the first year of a volume less its number, and 1 if each goes on into the next year, else 0."""
    forms = {
        (each.years[0] - each.volumes[0], each.years[1] - each.years[0])
        if each and each.years and each.volumes and each.volumes[0] == each.volumes[1]
        else None
        for each in (block.start, block.end)
    }
    form = forms.pop() if len(forms) == 1 else None
    return form if form and form[0] >= 0 and form[1] <= 1 else None


class Concordance:
    def __init__(self, statements: Callable[[], Iterable[Statement]] = tuple) -> None:
        """Most titles never need it, so the statements are read at the first question."""
        self._statements = statements
        self._counts: dict[object, Count] = {}

    def count_for(self, block: Block) -> "Count":
        """The pairs that can speak of the block: within it, if it has both volumes and years at its start."""
        is_placed = bool(block.start.volumes and block.start.years)
        key = block if is_placed else block.series
        if key not in self._counts:
            pairs: Pairs = {}
            for series, own in self._by_series.items() if block.series != TWO_SERIES else ():
                # A run of bare volumes or years may mean any series.
                if series == block.series or not (is_placed or block.series):
                    for pair, sources in own.items():
                        if not is_placed or _is_within(pair, block):
                            pairs[pair] = pairs.get(pair, set()) | sources
            if is_placed and block.series != TWO_SERIES:
                pairs |= {pair: {TITLE} for pair in _pairs(Statement("", block, has_whole_years=False))}
            self._counts[key] = Count(pairs)
        return self._counts[key]

    @cached_property
    def _by_series(self) -> dict[str, Pairs]:
        by_series: dict[str, Pairs] = {}
        for statement in self._statements():
            for pair in _pairs(statement):
                by_series.setdefault(statement.block.series, {}).setdefault(pair, set()).add(statement.source)
        by_series.pop(TWO_SERIES, None)
        return by_series


def _pairs(statement: Statement) -> Iterator[Pair]:
    block = statement.block
    for point in (block.start, block.end):
        if point and point.volumes and point.years:
            yield Pair(point.volumes, point.years, statement.has_whole_years and not point.issue)
    first, last = block.start.volumes, block.end and block.end.volumes
    if statement.source == TITLE and first and last and (form := one_volume_a_year(block)):
        for volume in range(first[0] + 1, last[0]):
            yield Pair((volume, volume), (volume + form[0], volume + sum(form)), is_whole=True)


def _is_within(pair: Pair, block: Block) -> bool:
    start, end = block.start, block.end or Point()
    return all(
        (not first or first[0] <= own[1]) and (not last or own[0] <= last[1])
        for own, first, last in ((pair.volumes, start.volumes, end.volumes), (pair.years, start.years, end.years))
    )


class Count:
    """One count of volumes."""

    def __init__(self, pairs: Pairs) -> None:
        self._sources = pairs
        opponents = _opponents(list(pairs))
        self._slips = {
            pair
            for pair, own in opponents.items()
            if own
            and len(pairs[pair] - {TITLE}) == len(pairs[pair]) == 1
            and len(self._witnesses(own) - pairs[pair]) >= _MANY
        }
        self._agreed = sorted(pair for pair, own in opponents.items() if pair not in self._slips and own <= self._slips)
        self._spans: dict[tuple[int, Axis], Span] = {}

    def span(self, number: int, axis: Axis) -> Span:
        """On this axis, for a number of the other."""
        if (number, axis) not in self._spans:
            span, bounds = _span(number, axis, self._agreed)
            for slip in _neighbours(number, axis, list(self._slips))[1]:
                span = _widened(_widened(span._replace(exact=None), slip.on(axis)[0]), slip.on(axis)[1])
            for lone in [each for each in map(self._witnesses, bounds) if len(each) == 1 and TITLE not in each]:
                others = [pair for pair in self._agreed if self._sources[pair] != lone]
                span = _widened(span, _estimate(number, axis, others))
            self._spans[number, axis] = span
        return self._spans[number, axis]

    def _witnesses(self, pairs: Iterable[Pair]) -> set[str]:
        return {source for pair in pairs for source in self._sources[pair]}

    def years_of_others(self, volumes: NumberSet) -> NumberSet:
        """The years in which another volume than these is known to have appeared."""
        years = 0
        for pair in self._sources:
            years |= between(*pair.years) if between(*pair.volumes) & ~volumes else 0
        return years


def _opponents(pairs: Sequence[Pair]) -> dict[Pair, set[Pair]]:
    """For each pair those that contradict it: the later years have no later volume."""
    found: dict[Pair, set[Pair]] = {pair: set() for pair in pairs}
    for one, other in combinations(sorted(pairs, key=lambda pair: pair.years), 2):
        are_parts = one.volumes == other.volumes and not (one.is_whole and other.is_whole)  # their years may differ
        if other.volumes[1] <= one.volumes[0] and one.years[1] < other.years[0] and not are_parts:
            found[one].add(other)
            found[other].add(one)
    return found


def _neighbours(number: int, axis: Axis, pairs: Sequence[Pair]) -> tuple[list[Pair], list[Pair], list[Pair]]:
    """The pairs of the nearest number below, those of the number itself, and those of the nearest above."""
    given = other_axis(axis)
    below = max((pair.on(given)[1] for pair in pairs if pair.on(given)[1] < number), default=None)
    above = min((pair.on(given)[0] for pair in pairs if pair.on(given)[0] > number), default=None)
    return (
        [pair for pair in pairs if pair.on(given)[1] == below],
        [pair for pair in pairs if pair.on(given)[0] <= number <= pair.on(given)[1]],
        [pair for pair in pairs if pair.on(given)[0] == above],
    )


def _span(number: int, axis: Axis, pairs: Sequence[Pair]) -> tuple[Span, list[list[Pair]]]:
    """With the pairs on which each of its bounds rests."""
    below, own, above = _neighbours(number, axis, pairs)
    whole = [pair for pair in own if pair.is_whole]
    if axis == "years" and whole:
        first, last = min(pair.years[0] for pair in own), max(pair.years[1] for pair in own)
        is_exact = all(pair == Pair((number, number), (first, last), True) for pair in whole)
        return Span(first, last, (first, last) if is_exact else None), [own]
    if axis == "years":  # a year may have several volumes, so the neighbours' years are in doubt too
        span = Span(
            min((pair.years[0] for pair in below), default=0), max((pair.years[1] for pair in above), default=None)
        )
    else:
        start = max((pair.volumes[1] + pair.is_whole for pair in below), default=0)
        end = min((pair.volumes[0] - pair.is_whole for pair in above), default=None)
        span = Span(start, end) if end is None or start <= end else Span(max(end, 0), start)
    for pair in own:
        span = _widened(_widened(span, pair.on(axis)[0]), pair.on(axis)[1])
    if axis == "volumes" and span.first == span.last and Pair((span.first,) * 2, (number, number), True) in whole:
        span = span._replace(exact=(span.first, span.first))
    return span, [below, above]


def _estimate(number: int, axis: Axis, pairs: Sequence[Pair]) -> int | None:
    """As if the volumes came evenly; beyond the known ones, one a year."""
    below, own, above = _neighbours(number, axis, pairs)
    points = [(sum(each[0].on(other_axis(axis))) / 2, sum(each[0].on(axis)) / 2) for each in (below, above) if each]
    if own:
        return own[0].on(axis)[0]
    if not points:
        return None
    (x, y), (next_x, next_y) = points[0], points[-1]
    slope = (next_y - y) / (next_x - x) if next_x != x else 1
    return max(round(y + slope * (number - x)), 0)


def _widened(span: Span, number: int | None) -> Span:
    """It stays exact if the number is no more than one away."""
    if number is None:
        return span
    is_near = span.exact and span.exact[0] - 1 <= number <= span.exact[1] + 1
    return Span(
        min(span.first, number), None if span.last is None else max(span.last, number), span.exact if is_near else None
    )
