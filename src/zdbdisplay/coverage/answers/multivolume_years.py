"""Years that have several volumes. The lack of one volume leaves such a year incomplete, and not absent."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from ..model import Block, Gap, GapKind, Numbers, Point
from .concordance import Concordance, Pair, VolumeCount, Yearly, one_volume_a_year, yearly_at
from .reach import NOTHING, NumberSet, between

_ALMOST_ONE = 0.8  # volumes a year beyond the missing ones; the pace is a mean between two pairs, and so not exact


class _Loss(NamedTuple):
    """A gap of whole volumes. Its first and last have their years, if those are known."""

    volumes: Numbers
    first: Pair | None
    last: Pair | None


def gaps_by_year(gaps: Sequence[Gap], block: Block, concordance: Concordance) -> list[Gap]:
    """The gaps of a block, with those of missing volumes put as what they mean for each of their years."""
    if yearly := one_volume_a_year(block):
        return [_without_years(gap, yearly) if yearly.overlap else gap for gap in gaps]
    lost = {gap: volumes for gap in gaps if _may_touch(gap, block) and (volumes := _lost_volumes(gap))}
    if not lost:
        return list(gaps)
    count = concordance.count_for(block)
    losses = {
        gap: _Loss(volumes, _dated(gap.block.start, count), _dated(gap.block.end, count))
        for gap, volumes in lost.items()
    }
    held = _volumes(block)
    for loss in losses.values():
        held &= ~between(*loss.volumes)
    found = [gap for gap in gaps if gap not in losses]
    for gap, loss in losses.items():
        kinds = _kinds_by_year(loss, list(losses.values()), held, count)
        if set(kinds.values()) <= {"missing"}:
            found.append(gap)
        else:
            found += [Gap(kind, Block.of_years(year, year)) for year, kind in kinds.items()]
    return found


def _may_touch(gap: Gap, block: Block) -> bool:
    return not (_ends_before(gap.block, block) or _ends_before(block, gap.block))


def _ends_before(one: Block, other: Block) -> bool:
    return bool(one.end and one.end.years and other.start.years and one.end.years[1] < other.start.years[0])


def _lost_volumes(gap: Gap) -> Numbers | None:
    start, end = gap.block.start, gap.block.end
    if gap.kind == "missing" and end and start.volumes and end.volumes and not (start.issue or end.issue):
        return start.volumes[0], end.volumes[1]
    return None


def _without_years(gap: Gap, yearly: Yearly) -> Gap:
    """A gap of whole volumes without its years: the neighbours of `5.1954/55` share them, so the number tells more."""
    start, end = gap.block.start, gap.block.end
    if end and _lost_volumes(gap) and yearly_at(start) == yearly == yearly_at(end):
        return Gap("missing", Block(replace(start, years=None), replace(end, years=None)))
    return gap


def _dated(point: Point | None, count: VolumeCount) -> Pair | None:
    if not (point and point.volumes):
        return None
    years = point.years or count.bounds(point.volumes[0], "years").exact
    return Pair(point.volumes, years, is_whole=True) if years else None


def _kinds_by_year(loss: _Loss, losses: list[_Loss], held: NumberSet, count: VolumeCount) -> dict[int, GapKind]:
    if not (loss.first and loss.last):
        return {}
    first, last = loss.first.years[0], loss.last.years[1]
    kinds: dict[int, GapKind] = dict.fromkeys(range(first, last + 1), "missing")
    for year, pair in ((first, loss.first), (last, loss.last)):
        paces = count.paces_around(pair)
        if paces and max(paces) > 1:
            has_more = min(paces) >= _lost_in(year, pair, losses) + _ALMOST_ONE
            kinds[year] = "incomplete" if has_more else "doubtful"
    for year in kinds:
        if count.volumes_known_in(year) & held:
            kinds[year] = "incomplete"
    return kinds


def _lost_in(year: int, pair: Pair, losses: list[_Loss]) -> int:
    """How many volumes of the year are missing at most. An undated loss counts if it is next to the pair's volumes."""
    lost = 0
    for (first, last), start, end in losses:
        if start and end:
            is_in_year = start.years[0] <= year <= end.years[1]
        else:
            is_in_year = first - 1 <= pair.volumes[1] and pair.volumes[0] <= last + 1
        if is_in_year:
            lost += last - first + 1
    return lost


def _volumes(block: Block) -> NumberSet:
    first = block.start.volumes[0] if block.start.volumes else 0
    return between(first, block.end.volumes[1] if block.end and block.end.volumes else None)


def cut_by_the_run(blocks: Sequence[Block], concordance: Concordance) -> NumberSet:
    """The years in which the run starts or stops between two volumes, as in `1.1980 - 41.1990; 43.1990 -`."""
    cut = held = NOTHING
    for block in blocks:
        held |= _volumes(block)
    for before, after in pairwise(blocks):
        end, start = before.end, after.start
        if end and end.volumes and end.years and start.volumes and start.years and before.series == after.series:
            skipped = between(end.volumes[1] + 1, start.volumes[0] - 1)
            if skipped and end.years[1] == start.years[0] and not skipped & held:
                cut |= between(start.years[0], start.years[0])
    for block in filter(_has_several_a_year, blocks):
        count = concordance.count_of_series(block.series)
        for volume, year in _next_to(block):
            beyond = between(volume, volume)
            if count.volumes_known_in(year) & beyond and not beyond & held:
                cut |= between(year, year)
    return cut


def _has_several_a_year(block: Block) -> bool:
    start, end = block.start, block.end
    if not (end and start.volumes and start.years and end.volumes and end.years):
        return False
    return end.volumes[1] - start.volumes[0] > end.years[1] - start.years[0]


def _next_to(block: Block) -> Iterator[tuple[int, int]]:
    """The volume before its start and that after its end, each with the year in which it would be missed."""
    start, end = block.start, block.end
    if start.volumes and start.years and start.volumes[0] > 1:
        yield start.volumes[0] - 1, start.years[0]
    if end and end.volumes and end.years:
        yield end.volumes[1] + 1, end.years[1]
