"""Answers as text: `1950:yes 1973:no` gives each with the number from which it holds. Before the first it is no.

The catalogue stores them in this form, and a page carries them in it for its script.
"""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, cast

from .reach import ANSWERS, NOTHING, Answer, Reach, between

Steps = str


class Stretch(NamedTuple):
    first: int
    last: int | None  # None if it is open
    answer: Answer


@lru_cache(200)  # many copies of a title answer alike
def written(reach: Reach) -> Steps:
    return " ".join([f"{start}:{answer}" for start, answer in reach.steps()])


@lru_cache(200)
def stretches_of(steps: Steps) -> tuple[Stretch, ...]:
    """The ranges that a copy may hold, each with its answer."""
    found: list[Stretch] = []
    last = None
    for step in reversed(steps.split()):
        start, _, answer = step.partition(":")
        if answer != "no":
            found.append(Stretch(int(start), last, cast(Answer, answer)))
        last = int(start) - 1
    return tuple(reversed(found))


def ranges_of(stretches: Iterable[Stretch]) -> list[tuple[int, int | None]]:
    """Stretches that follow each other become one, whatever their answers."""
    ranges: list[tuple[int, int | None]] = []
    for first, last, _ in stretches:
        if ranges and ranges[-1][1] == first - 1:
            first, _ = ranges.pop()
        ranges.append((first, last))
    return ranges


def look_up(steps: Steps, number: int) -> Answer:
    for first, last, answer in stretches_of(steps):
        if first <= number and (last is None or number <= last):
            return answer
    return "no"


def best_of(several: Iterable[Steps]) -> Steps:
    """The best answer for each number. So two incomplete copies do not add up to a yes."""
    sets = dict.fromkeys(ANSWERS, NOTHING)
    for steps in several:
        for first, last, answer in stretches_of(steps):
            sets[answer] |= between(first, last)
    some = sets["yes"] | sets["partly"]
    return written(Reach(sets["yes"], some, some | sets["unknown"]))
