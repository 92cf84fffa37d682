"""The copies of a title by library, and the years that each library has."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ...coverage.answers import questions
from ...coverage.answers.questions import Question
from ...coverage.answers.reach import ANSWERS
from ...coverage.answers.stored_form import best_of
from ...coverage.model import Answers, Wall
from ...description.holdings.libraries import library_key
from ...description.model import Holding

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_NUMBER = re.compile("[0-9]+")


class AnsweredCopy(NamedTuple):
    holding: Holding
    answers: Answers  # for all years and volumes

    def answer(self, question: Question | None) -> str:
        """The copy's answer to the question; empty without a question."""
        return questions.answer(self.answers, question) if question and question.is_asked else ""


class Years(NamedTuple):
    """The years that one copy holds, or several together, and the moving walls that apply to all of them."""

    steps: str
    walls: tuple[Wall, ...]


def rank(answer: str | None) -> int:
    """A sort key that puts the best answer first."""
    return ANSWERS.index(answer) if answer else 0


def by_library(copies: Iterable[AnsweredCopy]) -> list[list[AnsweredCopy]]:
    """Groups the copies by library, sorted by place and name. Nameless libraries follow, by their code's number."""

    def order(group: list[AnsweredCopy]) -> tuple[bool, bool, str]:
        first = group[0].holding
        return _order(first.place, first.library, first.isil or first.sigel)

    groups: dict[str, list[AnsweredCopy]] = {}
    for copy in copies:
        groups.setdefault(library_key(copy.holding), []).append(copy)
    return sorted(groups.values(), key=order)


@lru_cache(5000)
def _order(place: str, name: str, code: str) -> tuple[bool, bool, str]:
    words = f"{place} {name} {code}".strip().casefold().translate(_UMLAUTS)
    return not (name or code), not name, _NUMBER.sub(lambda number: number[0].zfill(6), words)


def years_of(copy: AnsweredCopy) -> Years:
    """The years that a copy holds; none if it names neither a run nor a wall."""
    coverage = copy.holding.coverage
    walls = questions.limiting_walls(coverage) if coverage.walls else ()
    return Years(copy.answers.years if coverage.written or coverage.normalised or walls else "", walls)


def years_of_library(copies: Iterable[AnsweredCopy]) -> tuple[Years, ...]:
    """The years that a library's copies hold together, not counting supplements and indexes."""
    return together([years_of(copy) for copy in copies if not copy.holding.coverage.is_supplement])


def together(several: Sequence[Years]) -> tuple[Years, ...]:
    """Merges the `Years` that have the same walls. The one without walls comes last."""
    if len(several) == 1:
        return tuple(several)
    by_walls: dict[tuple[Wall, ...], list[str]] = {}
    for years in sorted(several, key=lambda years: not years.walls):
        by_walls.setdefault(years.walls, []).append(years.steps)
    return tuple(
        [Years(steps[0] if len(set(steps)) == 1 else best_of(steps), walls) for walls, steps in by_walls.items()]
    )
