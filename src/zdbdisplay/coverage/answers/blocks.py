"""What blocks and gaps say about each year or volume."""

import re
from collections.abc import Iterable, Sequence

from ..model import Axis, Block, Gap, Numbers, Point
from . import multivolume_years
from .concordance import Bounds, Concordance, VolumeCount, Yearly, one_volume_a_year, other_axis
from .reach import ALL, EVERYTHING, NOTHING, NumberSet, Reach, between, inside_of, moved, stretches

_FIRST_ISSUE = re.compile(r"(?i)(?:(?:Heft|H\.|Nr\.|no\.) ?)?(?:1(?:/[0-9]+)?|jan\w*|1\.1\.)\.?")  # `H. 1/2`, `Jan.`
_MOST_COMPARISONS = 20_000  # of a block with a gap; of a run that needs more, all is unknown
_ANYWHERE = Bounds(0, None)


def starts_within(block: Block) -> bool:
    return bool(block.start.issue) and not _FIRST_ISSUE.fullmatch(block.start.issue)


def of_block(block: Block, axis: Axis) -> Reach:
    first, last = _ends(block, axis)
    possible = between(first[0] if first else 0, last[1] if last else None)
    is_bounded = first and (last or not block.end)
    some = possible if is_bounded else _as_set(first) | _as_set(last)
    return Reach(some & ~_cut(block, first, last), some, possible)


def years_named(block: Block) -> NumberSet:
    """The years that the block's start and end state."""
    first, last = _ends(block, "years")
    return _as_set(first) | _as_set(last)


def of_run(blocks: Sequence[Block], gaps: Sequence[Gap], axis: Axis, concordance: Concordance) -> Reach:
    if len(blocks) * len(gaps) > _MOST_COMPARISONS:
        return Reach(NOTHING, NOTHING, ALL)
    reach, inner, incomplete = Reach(), NOTHING, NOTHING
    for block in blocks:
        left = without_gaps = _placed(block, axis, concordance)
        own_gaps = multivolume_years.gaps_by_year(gaps, block, concordance) if gaps and axis == "years" else gaps
        if stated := [gap for gap in own_gaps if _is_on(gap.block, axis)]:
            left = left.within(_left_in(block, stated, axis))
        if elsewhere := [gap for gap in own_gaps if not _is_on(gap.block, axis)]:
            left = left.within(_left_by_others(block, elsewhere, axis, concordance))
        reach = reach.either(left)
        first, last = _ends(block, axis)
        inner |= inside_of(left.whole) & ~_as_set(first) & ~_as_set(last)
        incomplete |= without_gaps.some & ~left.whole
    # Two blocks may share a split year. It is whole only if it is so in both.
    whole = reach.whole & (inner | ~incomplete)
    if axis == "years":
        whole &= ~multivolume_years.cut_by_the_run(blocks, concordance)
    return reach._replace(whole=whole)


def _ends(block: Block, axis: Axis) -> tuple[Numbers | None, Numbers | None]:
    return block.start.on(axis), block.end.on(axis) if block.end else None


def _as_set(numbers: Numbers | None) -> NumberSet:
    return between(*numbers) if numbers else NOTHING


def _cut(block: Block, first: Numbers | None, last: Numbers | None) -> NumberSet:
    """The numbers at the block's start and end of which it has only some issues."""
    cut = _as_set(first) if starts_within(block) else NOTHING
    if block.end and block.end.issue:
        cut |= _as_set(last)
    return cut


def _is_on(block: Block, axis: Axis) -> bool:
    return any(_ends(block, axis))


def _length(block: Block, axis: Axis) -> int | None:
    first, last = _ends(block, axis)
    return last[1] - first[0] + 1 if first and last else None


def _placed(block: Block, axis: Axis, concordance: Concordance) -> Reach:
    """The block's reach on this axis. An end that is stated only on the other axis is placed by the concordance."""
    stated = of_block(block, axis)
    if block.start.on(axis) and (not block.end or block.end.on(axis)):
        return stated
    count = concordance.count_for(block)
    start = _bounds_of(block.start, axis, count, is_end=False)
    end = _bounds_of(block.end, axis, count, is_end=True) if block.end else None
    possible = between(start.first, end.last if end else None) or stated.possible
    if start.last is None:
        return stated._replace(possible=possible | stated.some)
    first = start.exact[0] if start.exact else start.last + 1
    last = None
    if end:
        last = end.exact[1] if end.exact else end.first - 1
    some = between(first, last) | stated.some
    return Reach(some & ~_cut(block, start.exact, end.exact if end else None), some, possible | some)


def _bounds_of(point: Point, axis: Axis, count: VolumeCount, *, is_end: bool) -> Bounds:
    if numbers := point.on(axis):
        return Bounds(*numbers, exact=numbers)
    if numbers := point.on(other_axis(axis)):
        return count.bounds(numbers[1] if is_end else numbers[0], axis)
    return _ANYWHERE


def _is_dense(block: Block, axis: Axis) -> bool:
    """Whether the block spans more numbers on the other axis. If a year has several volumes, losing one says little."""
    length, other_length = _length(block, axis), _length(block, other_axis(axis))
    return bool(length and other_length and other_length > length)


def _left_in(block: Block, gaps: Sequence[Gap], axis: Axis) -> Reach:
    left = _left_by(gaps, axis)
    if axis == "volumes" and _is_dense(block, axis):
        return left._replace(possible=left.possible | _named_on_both(gaps, axis))
    return left


def _named_on_both(gaps: Iterable[Gap], axis: Axis) -> NumberSet:
    named = NOTHING
    for gap in gaps:
        if _is_on(gap.block, "years") and _is_on(gap.block, "volumes"):
            named |= of_block(gap.block, axis).possible
    return named


def _left_by(gaps: Iterable[Gap], axis: Axis) -> Reach:
    touched = doubtful = gone = NOTHING
    for gap in gaps:
        reach = of_block(gap.block, axis)
        touched |= reach.possible
        doubtful |= reach.possible if gap.kind == "doubtful" else reach.possible & ~reach.some
        if gap.kind == "missing":
            gone |= reach.whole
    return Reach(~touched, ~(doubtful | gone), ~gone)


def _left_by_others(block: Block, gaps: Sequence[Gap], axis: Axis, concordance: Concordance) -> Reach:
    """What gaps on the other axis leave of the block on this one."""
    left, inside = _left_by(gaps, other_axis(axis)), of_block(block, other_axis(axis)).possible
    if not inside & ~left.whole:
        return EVERYTHING
    if yearly := one_volume_a_year(block):
        return _converted(left, inside, axis, yearly)
    count = concordance.count_for(block)
    touched = _possibly_at(inside & ~left.whole, axis, count)
    doubtful = _possibly_at(inside & ~left.some, axis, count)
    incomplete = _certainly_at(inside & ~left.whole & left.some, axis, count)
    gone = _certainly_at(inside & ~left.possible, axis, count)
    if axis == "years" and gone:
        gone &= ~count.years_of_others(~left.possible)
        if _is_dense(block, axis):
            gone &= ~_possibly_at(inside & left.possible, axis, count)
    return Reach(~touched, ~touched | (incomplete & ~doubtful), ~gone)


def _possibly_at(numbers: NumberSet, axis: Axis, count: VolumeCount) -> NumberSet:
    """Where numbers of the other axis may lie on this one."""
    found = NOTHING
    for first, last in stretches(numbers):
        start, end = count.bounds(first, axis), _ANYWHERE if last is None else count.bounds(last, axis)
        lowest = min(start.first, end.first or start.first)
        highest = max(end.last, start.last or 0) if end.last else end.last
        found |= between(lowest, highest)
    return found


def _certainly_at(numbers: NumberSet, axis: Axis, count: VolumeCount) -> NumberSet:
    found = NOTHING
    for first, last in stretches(numbers):
        start, end = count.bounds(first, axis), _ANYWHERE if last is None else count.bounds(last, axis)
        if start.exact and end.exact:
            found |= between(start.exact[0], end.exact[1])
    return found


def _converted(left: Reach, inside: NumberSet, axis: Axis, yearly: Yearly) -> Reach:
    direction = 1 if axis == "years" else -1

    def converted(numbers: NumberSet) -> NumberSet:
        numbers &= inside
        return moved(numbers | moved(numbers, direction * yearly.overlap), direction * yearly.offset)

    return Reach(ALL & ~converted(~left.whole), converted(left.some), converted(left.possible))
