"""An answer for every year, or every volume, at once."""

from itertools import zip_longest
from typing import Literal, NamedTuple

Answer = Literal["yes", "partly", "unknown", "no"]
ANSWERS: tuple[Answer, ...] = ("yes", "partly", "unknown", "no")  # best first

# A set of numbers is an int with a bit for each, so `|`, `&` and `~` work as on sets. A negative int has all higher
# bits, and so is a set without an end. Only the functions here know of the bits.
NumberSet = int
NOTHING: NumberSet = 0
ALL: NumberSet = -1


def between(first: int, last: int | None) -> NumberSet:
    from_first = ALL << first
    return from_first if last is None else from_first & ~(ALL << (last + 1))


def moved(numbers: NumberSet, distance: int) -> NumberSet:
    """Each number with the distance added."""
    return numbers << distance if distance >= 0 else numbers >> -distance


def inside_of(numbers: NumberSet) -> NumberSet:
    """The numbers whose two neighbours are in the set too."""
    return numbers & moved(numbers, 1) & moved(numbers, -1)


def contains(numbers: NumberSet, number: int) -> bool:
    return number >= 0 and bool(numbers >> number & 1)


def edges(numbers: NumberSet) -> list[int]:
    """The first number of each stretch of the set, and the first number after it, in ascending order."""
    changes, found = numbers ^ moved(numbers, 1), []
    while changes:
        found.append(changes.bit_length() - 1)
        changes ^= 1 << found[-1]
    return found[::-1]


def stretches(numbers: NumberSet) -> list[tuple[int, int | None]]:
    """The first and last number of each unbroken stretch of the set. The last stretch may have no end."""
    found = edges(numbers)
    return [(first, None if end is None else end - 1) for first, end in zip_longest(found[::2], found[1::2])]


class Reach(NamedTuple):
    """The numbers that are held wholly, at least in part, and possibly. Each set includes the one before it."""

    whole: NumberSet = NOTHING
    some: NumberSet = NOTHING
    possible: NumberSet = NOTHING

    def answer(self, number: int) -> Answer:
        if contains(self.whole, number):
            return "yes"
        if contains(self.some, number):
            return "partly"
        return "unknown" if contains(self.possible, number) else "no"

    @property
    def is_everything(self) -> bool:
        return self.whole == ALL

    def steps(self) -> list[tuple[int, Answer]]:
        """Each answer with the number from which it holds. Before the first it is no."""
        return [(start, self.answer(start)) for start in sorted({edge for numbers in self for edge in edges(numbers)})]

    def either(self, other: "Reach") -> "Reach":
        return Reach(self.whole | other.whole, self.some | other.some, self.possible | other.possible)

    def within(self, other: "Reach") -> "Reach":
        return Reach(self.whole & other.whole, self.some & other.some, self.possible & other.possible)

    def agreed(self, other: "Reach") -> "Reach":
        """What two statements about one copy say together: unknown where they contradict each other."""
        some = (self.some & other.possible) | (other.some & self.possible)
        partly = (self.some & ~self.whole) | (other.some & ~other.whole)
        return Reach(some & ~partly, some, self.some | other.some | (self.possible & other.possible))


UNKNOWN, EVERYTHING = Reach(possible=ALL), Reach(ALL, ALL, ALL)


def worse(*answers: Answer) -> Answer:
    return max(answers, key=ANSWERS.index)
