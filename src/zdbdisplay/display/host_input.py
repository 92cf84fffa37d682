"""Turns whatever record a host hands to the renderer into one `Serial`."""

from typing import Protocol

from ..description.model import Serial
from ..pipeline.grouping import Group
from ..pipeline.reading import parse, to_serial
from ..problems import Problem, ReadError, Report
from ..readers.marc import pymarc_record


class PymarcRecord(Protocol):
    def as_marc(self) -> bytes: ...


AnyRecord = Serial | str | bytes | PymarcRecord


def as_serial(record: AnyRecord, report: Report) -> Serial:
    if isinstance(record, Serial):
        return record
    if isinstance(record, str | bytes):
        serials = parse(record)
        serial, another, problems = next(serials, None), next(serials, None), serials.problems
    elif hasattr(record, "as_marc"):
        serial, another, problems = to_serial(Group("title", pymarc_record.convert(record), []), report), None, []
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
