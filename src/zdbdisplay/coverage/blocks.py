"""What blocks and gaps say about each year or volume."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce

from .model import Axis, Block, Gap
from .reach import ALL, UNKNOWN, NumberSet, Reach, between

_FIRST_ISSUE = re.compile(r"(?i)(?:(?:Heft|H\.|Nr\.|no\.) ?)?(?:1(?:/[0-9]+)?|jan\w*|1\.1\.)\.?")


def of_block(block: Block, axis: Axis) -> Reach:
    first, last = block.start.on(axis), block.end and block.end.on(axis)
    at_start, at_end = (between(*each) if each else 0 for each in (first, last))
    possible = between(first[0] if first else 0, last[1] if last else None)
    some = possible if first and (last or not block.end) else at_start | at_end
    starts_within = block.start.issue and not _FIRST_ISSUE.fullmatch(block.start.issue)
    cut = (at_start if starts_within else 0) | (at_end if block.end and block.end.issue else 0)
    return Reach(some & ~cut, some, possible)


def of_run(blocks: Sequence[Block], gaps: Sequence[Gap], axis: Axis) -> Reach:
    if not gaps:
        return reduce(Reach.either, (of_block(block, axis) for block in blocks), Reach())
    other: Axis = "volumes" if axis == "years" else "years"
    stated = _left_by([gap for gap in gaps if _is_on(gap.block, axis)], axis)
    elsewhere = _left_by([gap for gap in gaps if not _is_on(gap.block, axis)], other)
    reach = Reach()
    for block in blocks:
        own = of_block(block, axis)
        # Where a year has several volumes, the lack of one says little about it; and the other way round.
        is_dense = (_length(block, other) or 0) > (_length(block, axis) or 9999)
        left = stated._replace(possible=stated.possible | _named_on_both(gaps, axis)) if is_dense else stated
        if of_block(block, other).possible & ~elsewhere.whole:
            left = left.within(_converted(elsewhere, block, axis))
        reach = reach.either(own.within(left))
    return reach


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


def _converted(left: Reach, block: Block, axis: Axis) -> Reach:
    """What gaps on the other axis leave of the block on this one."""
    if not (form := one_volume_a_year(block)):
        return UNKNOWN
    offset, overlap = form
    inside = of_block(block, "volumes" if axis == "years" else "years").possible

    def carried(numbers: NumberSet) -> NumberSet:
        own = numbers & inside
        return (own | own << overlap) << offset if axis == "years" else (own | own >> overlap) >> offset

    return Reach(ALL & ~carried(~left.whole), carried(left.some), carried(left.possible))
