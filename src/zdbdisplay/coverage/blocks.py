"""What blocks and gaps say about each year or volume."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce

from .concordance import Concordance, Count, Span, one_volume_a_year, other_axis
from .model import Axis, Block, Gap, Point
from .reach import ALL, EVERYTHING, NumberSet, Reach, between, stretches

_FIRST_ISSUE = re.compile(r"(?i)(?:(?:Heft|H\.|Nr\.|no\.) ?)?(?:1(?:/[0-9]+)?|jan\w*|1\.1\.)\.?")


def starts_within(block: Block) -> bool:
    return bool(block.start.issue) and not _FIRST_ISSUE.fullmatch(block.start.issue)


def of_block(block: Block, axis: Axis) -> Reach:
    first, last = block.start.on(axis), block.end and block.end.on(axis)
    at_start, at_end = (between(*each) if each else 0 for each in (first, last))
    possible = between(first[0] if first else 0, last[1] if last else None)
    some = possible if first and (last or not block.end) else at_start | at_end
    cut = (at_start if starts_within(block) else 0) | (at_end if block.end and block.end.issue else 0)
    return Reach(some & ~cut, some, possible)


def of_run(blocks: Sequence[Block], gaps: Sequence[Gap], axis: Axis, concordance: Concordance) -> Reach:
    stated = [gap for gap in gaps if _is_on(gap.block, axis)]
    elsewhere = [gap for gap in gaps if not _is_on(gap.block, axis)]
    reach, inner, incomplete = Reach(), 0, 0
    for block in blocks:
        own = _placed(block, axis, concordance)
        left = own
        if stated:
            left = left.within(_left_in(block, stated, axis))
        if elsewhere:
            left = left.within(_left_by_others(block, elsewhere, axis, concordance))
        reach = reach.either(left)
        inner |= left.whole & left.whole << 1 & left.whole >> 1 & ~_ends_of(block, axis)
        incomplete |= own.some & ~left.whole
    # Two blocks may share a split year. It is whole only if it is so in both.
    return reach._replace(whole=reach.whole & (inner | ~incomplete))


def _ends_of(block: Block, axis: Axis) -> NumberSet:
    first, last = block.start.on(axis), block.end and block.end.on(axis)
    return (between(*first) if first else 0) | (between(*last) if last else 0)


def _placed(block: Block, axis: Axis, concordance: Concordance) -> Reach:
    """An end that is stated only on the other axis lies where the concordance has it."""
    own, other = of_block(block, axis), other_axis(axis)
    if block.start.on(axis) and (not block.end or block.end.on(axis)):
        return own
    count = concordance.count_for(block)

    def span(point: Point, side: int) -> Span:
        if numbers := point.on(axis):
            return Span(*numbers, numbers)
        return count.span(given[side], axis) if (given := point.on(other)) else Span(0, None)

    start, end = span(block.start, 0), block.end and span(block.end, 1)
    possible = between(start.first, end.last if end else None) or own.possible
    if start.last is None:
        return own._replace(possible=possible | own.some)
    first = start.exact[0] if start.exact else start.last + 1
    last = None if not end else end.exact[1] if end.exact else end.first - 1
    some = between(first, last) | own.some
    cut = between(*start.exact) if start.exact and starts_within(block) else 0
    cut |= between(*end.exact) if end and end.exact and block.end and block.end.issue else 0
    return Reach(some & ~cut, some, possible | some)


def _is_dense(block: Block, axis: Axis) -> bool:
    """Where a year has several volumes, the lack of one says little about it; and the other way round."""
    return (_length(block, other_axis(axis)) or 0) > (_length(block, axis) or 9999)


def _left_in(block: Block, gaps: Sequence[Gap], axis: Axis) -> Reach:
    left = _left_by(gaps, axis)
    return left._replace(possible=left.possible | _named_on_both(gaps, axis)) if _is_dense(block, axis) else left


def _is_on(block: Block, axis: Axis) -> bool:
    return bool(block.start.on(axis) or (block.end and block.end.on(axis)))


def _named_on_both(gaps: Iterable[Gap], axis: Axis) -> NumberSet:
    both = (gap.block for gap in gaps if _is_on(gap.block, "years") and _is_on(gap.block, "volumes"))
    return reduce(Reach.either, (of_block(block, axis) for block in both), Reach()).possible


def _left_by(gaps: Iterable[Gap], axis: Axis) -> Reach:
    touched = doubtful = gone = 0
    for gap in gaps:
        own = of_block(gap.block, axis)
        touched |= own.possible
        doubtful |= own.possible if gap.kind == "doubtful" else own.possible & ~own.some
        gone |= own.whole if gap.kind == "missing" else 0
    return Reach(~touched, ~(doubtful | gone), ~gone)


def _length(block: Block, axis: Axis) -> int | None:
    first, last = block.start.on(axis), block.end and block.end.on(axis)
    return last[1] - first[0] + 1 if first and last else None


def _left_by_others(block: Block, gaps: Sequence[Gap], axis: Axis, concordance: Concordance) -> Reach:
    """What gaps on the other axis leave of the block on this one."""
    left, inside = _left_by(gaps, other_axis(axis)), of_block(block, other_axis(axis)).possible
    if not inside & ~left.whole:
        return EVERYTHING
    if form := one_volume_a_year(block):
        return _converted(left, block, axis, form)
    count = concordance.count_for(block)
    touched = _spread(inside & ~left.whole, axis, count)[1]
    doubtful = _spread(inside & ~left.some, axis, count)[1]
    exact = _spread(inside & ~left.whole & left.some, axis, count)[0]
    gone = _spread(inside & ~left.possible, axis, count)[0]
    if axis == "years" and gone:
        gone &= ~count.years_of_others(~left.possible)
        if _is_dense(block, axis):
            gone &= ~_spread(inside & left.possible, axis, count)[1]
    return Reach(~touched, ~touched | exact & ~doubtful, ~gone)


def _spread(numbers: NumberSet, axis: Axis, count: Count) -> tuple[NumberSet, NumberSet]:
    """Where numbers of the other axis lie on this one: for certain, and possibly."""
    certain = possible = 0
    for first, last in stretches(numbers):
        start, end = count.span(first, axis), Span(0, None) if last is None else count.span(last, axis)
        possible |= between(min(start.first, end.first or start.first), end.last and max(end.last, start.last or 0))
        certain |= between(start.exact[0], end.exact[1]) if start.exact and end.exact else 0
    return certain, possible


def _converted(left: Reach, block: Block, axis: Axis, form: tuple[int, int]) -> Reach:
    offset, overlap = form
    inside = of_block(block, "volumes" if axis == "years" else "years").possible

    def carried(numbers: NumberSet) -> NumberSet:
        own = numbers & inside
        return (own | own << overlap) << offset if axis == "years" else (own | own >> overlap) >> offset

    return Reach(ALL & ~carried(~left.whole), carried(left.some), carried(left.possible))
