"""The years in which a title appeared, by its dates, its numbering and what its copies name."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..model import Block
from .blocks import of_block, years_named
from .concordance import Concordance
from .reach import ALL, NOTHING, NumberSet, Reach, between, contains, stretches

_SHORT_BREAK = 2  # years, as between the issues of a biennial or a triennial


class Life(NamedTuple):
    """The years and volumes of a title."""

    possible: NumberSet = ALL
    until: int | None = None  # its last certain year, if it has ceased
    concordance: Concordance = Concordance()
    claimed: NumberSet = NOTHING  # those of the possible years that only a copy names
    skipped: NumberSet = NOTHING  # breaks in which its volumes may have gone on under another name

    @property
    def is_known(self) -> bool:
        return self.possible != ALL

    @property
    def periods(self) -> list[tuple[int, int | None]]:
        """The first and last year of each period in which the title may have appeared. The last may have no end."""
        return stretches(self.possible)

    def includes(self, year: int) -> bool:
        """Whether the title may have appeared in that year."""
        return contains(self.possible, year)

    def allows(self, blocks: Sequence[Block], *, is_open: bool) -> Reach:
        """The most that a copy with these blocks can have."""
        certain = self.possible & between(0, self.until) if is_open else self.possible
        if self.claimed:  # one library's typing error must not give another a yes
            certain &= ~self.claimed | claims(blocks, self.claimed)
        stated = closed = NOTHING
        for block in blocks:
            years = of_block(block, "years").some
            stated |= years
            if block.end:
                closed |= years
        if not stated & self.possible:  # either the run is wrong, or the dates are those of a reproduction
            return Reach(certain, certain, self.possible | closed)
        return Reach(certain, certain, self.possible | (closed & self.skipped))


def claims(blocks: Iterable[Block], years: NumberSet) -> NumberSet:
    """Those of these years that the blocks hold, counting only stretches in which the block starts or ends."""
    found = NOTHING
    periods = [between(first, last) for first, last in stretches(years)]
    for block in blocks:
        if named := years_named(block) & years:
            held = of_block(block, "years").some
            for period in periods:
                if named & period:
                    found |= held & period
    return found


def breaks(numbering: Sequence[Block]) -> NumberSet:
    """The years between the blocks of a numbering, each of which has its years."""
    covered = NOTHING
    for block in numbering:
        covered |= of_block(block, "years").possible
    found = NOTHING
    for (_, last), (first, _) in pairwise(stretches(covered)):
        assert last is not None  # another stretch follows
        found |= between(last + 1, first - 1)
    return found


def skipped(numbering: Sequence[Block]) -> NumberSet:
    """The years of long breaks in a numbering, except where the volume count goes straight on or starts anew."""
    found = NOTHING
    for before, after in pairwise(numbering):
        if not (before.end and before.end.years and after.start.years):
            continue
        first, last = before.end.years[1] + 1, after.start.years[0] - 1
        last_volume, next_volume = before.end.volumes, after.start.volumes
        skips_no_volume = last_volume and next_volume and next_volume[0] <= last_volume[1] + 1
        if last - first + 1 > _SHORT_BREAK and not skips_no_volume:
            found |= between(first, last)
    return found
