"""What can go wrong, as values for the caller and as exceptions."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple, Self

from .zdb.text import printable

Severity = Literal["error", "warning"]


class Message(str):
    """English text that remembers its pattern and values, so that it can be translated."""

    pattern: str
    values: tuple[object, ...]

    def __new__(cls, pattern: str, *values: object) -> Self:
        message = super().__new__(cls, pattern.format(*values))
        message.pattern, message.values = pattern, values
        return message

    def __reduce__(self) -> tuple[type[Self], tuple[object, ...]]:
        return type(self), (self.pattern, *self.values)


class Plural(Message):
    """A message whose wording depends on a count, which is its first value."""

    singular: str
    number: int

    def __new__(cls, singular: str, plural: str, count: int, *values: object) -> Self:
        message = super().__new__(cls, singular if count == 1 else plural, count, *values)
        message.singular, message.pattern, message.number = singular, plural, count
        return message

    def __reduce__(self) -> tuple[type[Self], tuple[object, ...]]:
        return type(self), (self.singular, self.pattern, *self.values)


def N_(message: str) -> str:
    """Marks a message in a table for `pybabel extract`. It is translated where it is shown."""
    return message


@dataclass(frozen=True, slots=True)
class Problem:
    """A message about the input. After an error something is missing from the result; after a warning it is not."""

    message: str
    severity: Severity = "error"
    file: str = ""
    record: int | None = None
    line: int | None = None

    def __str__(self) -> str:
        position = ", ".join(f"{name} {n}" for name, n in (("record", self.record), ("line", self.line)) if n)
        return printable(": ".join(filter(None, (self.file, position, self.severity, self.message))))


class Partial(Problem):
    """A warning that the input may lack titles, so that none may be removed on its word."""


class Position(NamedTuple):
    """Where a record starts."""

    file: str
    number: int = 1  # counts from 1, broken records included
    line: int = 1

    def problem(self, message: str, severity: Severity, line: int = 0) -> Problem:
        return Problem(message, severity, self.file, self.number, line or self.line)


Report = Callable[[Problem], object]


class Error(Exception):
    """The base of all our exceptions. `problem` says what and where."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


class ReadError(Error):
    """Input could not be read."""


class TemplateError(Error):
    """A template or translation has a mistake."""


class StorageError(Error):
    """A catalogue, link index, export folder or golden folder cannot be used."""


def is_loss(problem: Problem) -> bool:
    return problem.severity == "error" or isinstance(problem, Partial)


def ignore(problem: Problem) -> None:
    """A `Report` for a pass over input whose problems another pass reports."""


def reason(error: BaseException) -> str:
    """An exception in words, without the number and file name that an OSError adds."""
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    words = (isinstance(error, OSError) and error.strerror) or str(error) or type(error).__name__
    return Message(words.replace("{", "{{").replace("}", "}}"))


def excerpt(text: str) -> str:
    """Record text, short enough to quote in a message."""
    return f'"{text[:40]}…"' if len(text) > 40 else f'"{text}"'


_log = logging.getLogger("zdbdisplay")
_log.addHandler(logging.NullHandler())


def log_problem(problem: Problem) -> None:
    _log.log(logging.ERROR if problem.severity == "error" else logging.WARNING, "%s", problem)
