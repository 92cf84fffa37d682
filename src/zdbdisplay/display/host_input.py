"""Turns whatever record a host hands to the renderer into one `Serial`."""

from typing import Protocol

from ..description.model import Serial
from ..dialects.marc.footnote_mark import without_ours
from ..pipeline.grouping import Group
from ..pipeline.reading import parse, to_serial
from ..problems import Position, Problem, ReadError, Report
from ..readers.marc import pymarc_record
from ..readers.record import Record
from ..zdb.field import Field


class PymarcRecord(Protocol):
    def as_marc(self) -> bytes: ...


class PymarcField(Protocol):
    def is_control_field(self) -> bool: ...


AnyRecord = Serial | str | bytes | PymarcRecord


def as_serial(record: AnyRecord | PymarcField, report: Report) -> Serial:
    if isinstance(record, Serial):
        return record
    if isinstance(record, str | bytes):
        serials = parse(record)
        serial, another, problems = next(serials, None), next(serials, None), serials.problems
    elif hasattr(record, "as_marc"):  # a field has that too
        converted = _as_record(record) if hasattr(record, "tag") else pymarc_record.convert(record)
        converted.fields = without_ours(converted.fields)
        serial, another, problems = to_serial(Group("title", converted, []), report), None, []
    else:
        raise TypeError(f"a record is a Serial, str, bytes or pymarc.Record, not {type(record).__name__}")
    if another:
        raise ReadError(Problem("the input holds more than one title; parse() reads them all", file="<input>"))
    if not serial:
        reasons = sorted(problems, key=lambda problem: problem.severity != "error")
        raise ReadError(reasons[0] if reasons else Problem("the input holds no title", file="<input>"))
    for problem in problems:
        report(problem)
    return serial


def _as_record(pymarc_field: object) -> Record:
    """A field alone does not say whose it is. One that links by the ZDB's numbers is read as the ZDB's."""
    field = pymarc_record.convert_field(pymarc_field)
    agency = "DE-600" if any(number.startswith(("(DE-600)", "(DE-101)")) for number in field.all("w")) else ""
    return Record("marc", [Field("003", agency), field], Position("<field>"))
