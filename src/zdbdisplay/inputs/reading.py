"""`read` and `parse`: from a file or text to serials."""

import io
import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import NamedTuple

from .. import dialects, readers
from ..description.model import Origin, Serial
from ..description.serial import describe
from ..problems import Message, Problem, ReadError, Report, reason
from ..readers.source import Source
from ..readers.streams import Readable
from .batches import in_batches
from .grouping import Group, groups, titles

PathLike = str | os.PathLike[str]
Watch = Callable[[Group], None]


def to_serial(group: Group, report: Report) -> Serial | None:
    translation = dialects.translate(group.record, group.holdings, report)
    return translation and describe(Origin(group.record.position, translation.fields, translation.dialect != "zdb"))


class Input(NamedTuple):
    """A file, and how to read it."""

    source: PathLike | Readable
    name: str
    format: str | None = None
    encoding: str | None = None

    def groups(self, report: Report, *, whole: bool = False) -> Iterator[Group]:
        """Unless the records are wanted `whole`, they may lack the fields that nothing is made from."""
        with ExitStack() as stack:
            try:
                is_path = isinstance(self.source, str | os.PathLike)
                stream = stack.enter_context(open(self.source, "rb")) if is_path else self.source  # type: ignore[arg-type]
            except OSError as error:
                report(Problem(Message("cannot be read: {0}", reason(error)), "error", self.name))
                return
            source = Source(stream, self.name, self.encoding, report)  # type: ignore[arg-type]
            if not whole:
                source.unwanted = dialects.unused_tags
            yield from groups(readers.records(source, self.format), report)

    def serials(self, report: Report, watch: Watch | None = None) -> Iterator[Serial]:
        """`watch` gets the whole records of each title."""

        def found(report: Report) -> Iterator[Group]:
            return titles(self.groups(report, whole=bool(watch)), report)

        def described(report: Report) -> Iterator[Serial]:
            for group in in_batches(found, report, Group.size) if is_file else found(report):
                if watch:
                    watch(group)
                if serial := to_serial(group, report):
                    yield serial

        is_file = self._is_all_there()
        return in_batches(described, report, lambda serial: len(serial.origin.fields)) if is_file else described(report)

    def _is_all_there(self) -> bool:
        """A title from a pipe must not wait for those after it."""
        if isinstance(self.source, str | os.PathLike):
            return os.path.isfile(self.source)
        return isinstance(self.source, io.IOBase) and self.source.seekable()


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
