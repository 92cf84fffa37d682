"""`read` and `parse`: from a file or text to serials."""

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from .. import dialects, readers
from ..description.model import Origin, Serial
from ..description.serial import describe
from ..problems import Problem, ReadError, Report, reason
from ..readers.source import Source
from ..readers.streams import Readable
from .grouping import Group, titles

PathLike = str | os.PathLike[str]


def to_serial(group: Group, report: Report) -> Serial | None:
    record, *holdings = group
    translation = dialects.translate(record, holdings, report)
    return translation and describe(Origin(record.position, translation.fields, translation.dialect != "zdb"))


class Input(NamedTuple):
    """A file, and how to read it."""

    source: PathLike | Readable
    name: str
    format: str | None = None
    encoding: str | None = None

    def groups(self, report: Report) -> Iterator[Group]:
        with ExitStack() as stack:
            try:
                is_path = isinstance(self.source, str | os.PathLike)
                stream = stack.enter_context(open(self.source, "rb")) if is_path else self.source  # type: ignore[arg-type]
            except OSError as error:
                report(Problem(f"cannot be read: {reason(error)}", "error", self.name))
                return
            source = Source(stream, self.name, self.encoding, report)  # type: ignore[arg-type]
            source.unwanted = dialects.unused_tags
            yield from titles(readers.records(source, self.format), source.skipped, report)
            for kind, count in source.skipped.items():
                source.warn(f"{count} {kind} record{'s' * (count > 1)} skipped")

    def serials(self, report: Report) -> Iterator[Serial]:
        for group in self.groups(report):
            if serial := to_serial(group, report):
                yield serial


class Serials(Iterator[Serial]):
    """The titles of one input, read as they are asked for.

    `problems` collects what has gone wrong so far, unless an `on_problem` function receives it.
    """

    def __init__(self, input: Input, strict: bool, on_problem: Report | None) -> None:
        if input.format is not None and input.format not in readers.FORMATS:
            raise ValueError(f"unknown format {input.format!r}; known are {', '.join(readers.FORMATS)}")
        if input.encoding is not None:
            "".encode(input.encoding)  # raises LookupError for a name that is no text encoding
        self.problems: list[Problem] = []
        report = on_problem or self.problems.append
        self._serials = input.serials(strictly(report) if strict else report)

    def __next__(self) -> Serial:
        return next(self._serials)


def strictly(report: Report) -> Report:
    """A `Report` that raises the first error and passes warnings on."""

    def report_or_raise(problem: Problem) -> None:
        if problem.severity == "error":
            raise ReadError(problem)
        report(problem)

    return report_or_raise


def read(
    source: PathLike | Readable,
    *,
    format: str | None = None,
    encoding: str | None = None,
    strict: bool = False,
    on_problem: Report | None = None,
) -> Serials:
    """Stream the titles of a path or binary file. Format and encoding are detected unless they are given.

    What cannot be read is skipped and reported; with `strict`, the first error raises `ReadError`.
    """
    if isinstance(source, bytes):
        raise TypeError("read() takes a path or a binary file; parse() takes bytes")
    name = os.fspath(source) if isinstance(source, str | os.PathLike) else str(getattr(source, "name", "<input>"))
    return Serials(Input(source, name, format, encoding), strict, on_problem)


def parse(
    data: str | bytes,
    *,
    format: str | None = None,
    encoding: str | None = None,
    strict: bool = False,
    on_problem: Report | None = None,
) -> Serials:
    """Like `read`, for records that are already in memory."""
    if isinstance(data, str):
        data, encoding = data.encode(errors="replace"), "utf-8"
    return read(io.BytesIO(data), format=format, encoding=encoding, strict=strict, on_problem=on_problem)
