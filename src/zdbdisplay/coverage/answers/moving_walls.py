"""What moving walls leave of a year. That depends only on its age: the months from its January to this month."""

from datetime import date
from functools import lru_cache, reduce

from ..model import Wall
from .reach import EVERYTHING, UNKNOWN, Reach, between


def age(year: int, today: date) -> int:
    return (today.year - year) * 12 + today.month - 1


@lru_cache(100)
def by_age(walls: tuple[Wall, ...]) -> Reach:
    """The ages that the walls leave open, as sets of numbers of years: 0 is the running year.

    No source says whether the running year or month is one of those counted, so both readings must agree.
    """
    if not walls:
        return EVERYTHING
    one, other = (_at_any_shelfmark(walls, is_longer) for is_longer in (False, True))
    return one.within(other)._replace(possible=one.possible | other.possible)


def _at_any_shelfmark(walls: tuple[Wall, ...], is_longer: bool) -> Reach:
    """The ages that are held at one shelfmark at least, within all walls of that shelfmark."""
    by_shelfmark: dict[str, Reach] = {}
    for wall in walls:
        by_shelfmark[wall.shelfmark] = by_shelfmark.get(wall.shelfmark, EVERYTHING).within(_of_wall(wall, is_longer))
    return reduce(Reach.either, by_shelfmark.values())


def _of_wall(wall: Wall, is_longer: bool) -> Reach:
    """The ages that one wall leaves. Below `all_new` a year is wholly on its new side, and below `some_new` in part."""
    count = wall.count + 1 if is_longer else wall.count
    match wall.unit:
        case "years":
            all_new = some_new = 12 * count
        case "months":
            all_new, some_new = count, count + 11
        case "days":  # the calendar months, with the running one, that they may touch; or cover for certain
            all_new = wall.count // 30 + 2 if is_longer else wall.count // 31
            some_new = all_new + 11
        case _:
            return UNKNOWN
    if wall.has_newest:
        return Reach(between(0, all_new - 1), between(0, some_new - 1), between(0, some_new - 1))
    return Reach(between(some_new, None), between(all_new, None), between(all_new, None))
