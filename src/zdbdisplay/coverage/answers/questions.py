"""Whether a copy has a year or a volume. docs/holdings.md has the rules."""

from datetime import date
from typing import NamedTuple

from ..model import Answers, Axis, Block, Coverage, Wall
from ..notes import affected_years
from ..syntax import numbers
from . import blocks, moving_walls, stored_form
from .lifespan import Life
from .reach import EVERYTHING, NOTHING, UNKNOWN, Answer, NumberSet, Reach, between, worse


class Question(NamedTuple):
    year: int | None
    volume: int | None
    today: date

    @property
    def is_asked(self) -> bool:
        return self.year is not None or self.volume is not None


def limiting_walls(coverage: Coverage) -> tuple[Wall, ...]:
    return tuple([wall for wall in coverage.walls if not wall.is_local])


def reach(coverage: Coverage, axis: Axis, life: Life) -> Reach:
    """The copy's answers for all years or all volumes, as far as they do not depend on today's date."""
    if coverage.is_empty:
        return Reach()

    def of_run(run: tuple[Block, ...]) -> Reach:
        return blocks.of_run(run, coverage.gaps, axis, life.concordance) if run else UNKNOWN

    coded = of_run(coverage.normalised)
    written = coded if coverage.written == coverage.normalised else of_run(coverage.written)
    if coverage.unread:
        written = written.either(_unread_reach(coverage, axis))
    found = coded.agreed(written)
    limits = limiting_walls(coverage)
    if axis == "years":
        if not (coverage.normalised or coverage.written or coverage.gaps) and any(wall.has_newest for wall in limits):
            found = EVERYTHING  # the wall is all that the library says, and it says enough
        found = found.within(life.allows(coverage.written or coverage.normalised, is_open=is_open(coverage)))
        found = found._replace(whole=found.whole & ~_with_issues(coverage.unread))
    if coverage.doubts or coverage.is_supplement or (limits and axis == "volumes"):
        return found.within(UNKNOWN)
    return found._replace(whole=NOTHING) if coverage.has_gaps_anywhere else found


def is_open(coverage: Coverage) -> bool:
    return bool(coverage.walls) or any(not block.end for block in coverage.normalised + coverage.written)


def _unread_reach(coverage: Coverage, axis: Axis) -> Reach:
    """The years that unread parts of the run name. Anything, for volumes or if a normalised run may contradict them."""
    if axis == "volumes" or coverage.normalised:
        return UNKNOWN
    possible = NOTHING
    for years in map(affected_years.years_of_part, coverage.unread):
        if not years:
            return UNKNOWN
        possible |= between(*years)
    return Reach(possible=possible)


def _with_issues(unread: tuple[str, ...]) -> NumberSet:
    """The years in unread text that names issues, of which the normalised run knows nothing."""
    found = NOTHING
    for part in unread:
        if "," in part:
            for years in numbers.years_in(part):
                found |= between(*years)
    return found


def by_age(coverage: Coverage) -> Reach | None:
    """What today's date leaves of each year, by its age; nothing of a future year. None if the date is irrelevant."""
    return moving_walls.by_age(limiting_walls(coverage)) if is_open(coverage) else None


def answers_of(coverage: Coverage, life: Life) -> Answers:
    ages = by_age(coverage)
    years, volumes = (
        stored_form.written(reach(coverage, "years", life)),
        stored_form.written(reach(coverage, "volumes", life)),
    )
    return Answers(years, volumes, stored_form.written(ages) if ages else None)


def answer(copy: Answers, question: Question) -> Answer:
    """Whether the copy has the year or volume. Given both, one that is unknown leaves the answer to the other."""
    answers: set[Answer] = set()
    if question.year is not None:
        left = (
            "yes"
            if copy.ages is None
            else stored_form.look_up(copy.ages, moving_walls.age(question.year, question.today))
        )
        answers.add(worse(stored_form.look_up(copy.years, question.year), left))
    if question.volume is not None:
        answers.add(stored_form.look_up(copy.volumes, question.volume))
    decided = answers - {"unknown"}
    is_contradicted = "no" in decided and len(decided) > 1
    return "unknown" if is_contradicted or not decided else worse(*decided)
