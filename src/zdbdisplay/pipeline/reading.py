"""`read` and `parse`: from a file or text to serials."""

import io
import os
from collections.abc import Callable, Container, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple

from .. import dialects, readers
from ..description.describe import describe
from ..description.model import Origin, Serial
from ..dialects import Kind
from ..dialects.marc.record_numbers import own_number
from ..dialects.unread_copies import unread_copy_tags
from ..problems import Message, Problem, ReadError, Report, reason
from ..readers.detect import detect
from ..readers.source import Source
from ..readers.streams import Readable
from . import archives
from .batches import in_batches
from .grouping import Group, groups, of_kinds

PathLike = str | os.PathLike[str]
Watch = Callable[[Group], None]


def to_serial(group: Group, report: Report, id_field: str | None = None) -> Serial | None:
    record = group.record
    if not (translation := dialects.translate(record, group.holdings, report)):
        return None
    own = own_number(record, id_field) if id_field and record.syntax == "marc" else None
    return describe(Origin(record.position, translation.fields, translation.dialect != "zdb", own_number=own))


class Input(NamedTuple):
    """A file or folder, and how to read it."""

    source: PathLike | Readable
    name: str
    format: str | None = None
    encoding: str | None = None
    unpack: bool = True  # whether it may be an archive
    id_field: str | None = None  # where a MARC record has its own number, if not in 001

    def sources(self, report: Report) -> Iterator[Source]:
        """One for a file, and one for each file in a folder or archive."""
        try:
            if isinstance(self.source, str | os.PathLike) and os.path.isdir(self.source):
                files = archives.files_in(Path(self.source))
                if not files:
                    report(Problem(Message("the folder holds no files"), "error", self.name))
                for path in files:
                    yield from _with_records(self._replace(source=path, name=str(path)).sources(report), self.format)
                return
            with self._opened() as stream:
                for member, file in archives.members(stream) if self.unpack else [("", stream)]:
                    source = Source(file, f"{self.name}/{member}" if member else self.name, self.encoding, report)
                    yield from _with_records([source], self.format) if member else [source]
        except OSError as error:
            report(Problem(Message("cannot be read: {0}", reason(error)), "error", self.name))

    def _opened(self) -> AbstractContextManager[Readable]:
        return open(self.source, "rb") if isinstance(self.source, str | os.PathLike) else nullcontext(self.source)

    def groups(self, report: Report, *, whole: bool = False) -> Iterator[Group]:
        """Unless the records are wanted `whole`, they may lack the fields that nothing is made from."""
        for source in self.sources(report):
            if not (whole or self.id_field):
                source.unwanted = dialects.unused_tags
            yield from _noting_unread_copies(groups(readers.records(source, self.format), report), report)

    def serials(
        self, report: Report, watch: Watch | None = None, passed_over: Container[Kind] = ()
    ) -> Iterator[Serial]:
        """`watch` gets the whole records of each title. Records of the kinds `passed_over` get no notice."""

        def found(report: Report) -> Iterator[Group]:
            wanted = (each for each in self.groups(report, whole=bool(watch)) if each.kind not in passed_over)
            return of_kinds(("title",), wanted, report)

        def described(report: Report) -> Iterator[Serial]:
            for group in in_batches(found, report, Group.size) if is_file else found(report):
                if watch:
                    watch(group)
                if serial := to_serial(group, report, self.id_field):
                    yield serial

        is_file = self._is_all_there()
        return in_batches(described, report, lambda serial: len(serial.origin.fields)) if is_file else described(report)

    def _is_all_there(self) -> bool:
        """A title from a pipe must not wait for those after it."""
        if isinstance(self.source, str | os.PathLike):
            return os.path.isfile(self.source)
        return isinstance(self.source, io.IOBase) and self.source.seekable()


def _noting_unread_copies(found: Iterator[Group], report: Report) -> Iterator[Group]:
    """One warning serves the whole file, since its records come from one system."""
    for group in found:
        if group.kind == "title" and not group.holdings and (tags := unread_copy_tags(group.record)):
            message = Message(
                "field {0} seems to hold copies in a form that cannot be read; they are left out", tags[0]
            )
            report(group.record.position.problem(message, "warning"))
            yield group
            yield from found
            return
        yield group


def _with_records(sources: Iterable[Source], format: str | None) -> Iterator[Source]:
    """A delivery may come with a letter or a list of checksums."""
    for source in sources:
        if source.head.strip() and not (format or detect(source.head)):
            source.warn_of_gap(Message("the file holds no records in any form that is known, and is skipped"))
        else:
            yield source


def check_encoding(name: str) -> None:
    """Raises `LookupError` for what is no character set, such as Python's codecs `hex` and `idna`."""
    try:
        b"4000 \xff".decode(name, "replace")
        "4000".encode(name)
    except (LookupError, ValueError):
        raise LookupError(Message("unknown encoding {0!r}", name)) from None


class Serials(Iterator[Serial]):
    """The titles of one input, read as they are asked for.

    `problems` collects what has gone wrong so far, unless an `on_problem` function receives it.
    """

    def __init__(self, input: Input, strict: bool, on_problem: Report | None) -> None:
        if input.format is not None and input.format not in readers.FORMATS:
            raise ValueError(f"unknown format {input.format!r}; known are {', '.join(readers.FORMATS)}")
        if input.encoding is not None:
            check_encoding(input.encoding)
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
    """Stream the titles of a path or binary file, also of a folder or archive.

    Format and encoding are detected unless they are given.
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
    return Serials(Input(io.BytesIO(data), "<input>", format, encoding, unpack=False), strict, on_problem)
