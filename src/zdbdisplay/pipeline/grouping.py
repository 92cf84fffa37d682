"""Gathers the records that describe one title.

A holdings record belongs to the title that its 004 names, else to the title of its XML collection, else to the one
before it. Position counts only in an unbroken row of records, since an unreadable one may have been a title.
"""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from ..dialects import Kind, kind_of
from ..dialects.marc.footnote_mark import without_ours
from ..dialects.recognition import is_unimarc
from ..problems import Plural, Problem, Report
from ..readers import limits
from ..readers.record import Record


class Group(NamedTuple):
    """A record, and for a title its holdings records. A group of holdings is one that came apart from its title."""

    kind: Kind
    record: Record
    holdings: list[Record]

    def size(self) -> int:
        return sum(len(record.fields) for record in (self.record, *self.holdings))


def groups(records: Iterable[Record], report: Report) -> Iterator[Group]:
    grouper = _Grouper(report)
    for record in _without_unimarc(records, report):
        if record.syntax == "marc":
            record.fields = without_ours(record.fields)
        kind = kind_of(record)
        if kind == "holdings":
            yield from grouper.add_holdings(record)
        elif record.syntax == "marc":
            yield from grouper.start(Group(kind, record, []))
        else:  # no holdings records follow, so it need not wait for the next
            yield from grouper.finish()
            yield Group(kind, record, [])
    yield from grouper.finish()


def _without_unimarc(records: Iterable[Record], report: Report) -> Iterator[Record]:
    """It has the serialisations of MARC 21, but its tags mean other things."""
    is_reported = False
    for record in records:
        if not is_unimarc(record):
            yield record
        elif not is_reported:
            is_reported = True
            report(
                record.position.problem(
                    "the record is UNIMARC, which is not read; all such records in this file are skipped",
                    "error",
                )
            )


def title_number(holdings: Record) -> str:
    return holdings.content("004").strip().upper()


def _names(holdings: Record, title: Record) -> bool:
    return title_number(holdings) == title.content("001").strip().upper()


def _follows(record: Record, previous: Record) -> bool:
    return record.position.number == previous.position.number + 1


class _Grouper:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._group: Group | None = None
        self._last: Record | None = None  # of the group
        self._waiting: list[Record] = []  # a row of holdings whose title may come next
        self._size = 0  # of whichever of the two is growing, in fields

    def start(self, group: Group) -> Iterator[Group]:
        title, previous = group.record, self._group
        if previous and previous.holdings and title.collection and title.collection == previous.record.collection:
            yield from self._disown_leading(previous)
        if self._waiting and group.kind == "title" and self._precedes(self._waiting[-1], title):
            group.holdings.extend(self._waiting)
            self._waiting = []
        yield from self.finish()
        self._group, self._last, self._size = group, title, len(title.fields)

    def add_holdings(self, record: Record) -> Iterator[Group]:
        if self._size + len(record.fields) > limits.RECORD_FIELDS:
            self._report(record.position.problem(limits.TOO_MANY_HOLDINGS, "error"))
            yield from self.finish()
        if self._group and self._belongs(record, self._group):
            self._group.holdings.append(record)
            self._last = record
        else:
            if self._waiting and not self._continues(record, self._waiting[-1]):
                yield from self.finish()
            self._waiting.append(record)
        self._size += len(record.fields)

    def finish(self) -> Iterator[Group]:
        if self._group:
            yield self._group
        for record in self._waiting:
            yield Group("holdings", record, [])
        self._group, self._waiting, self._size = None, [], 0

    def _belongs(self, record: Record, group: Group) -> bool:
        if title_number(record):
            return group.kind == "title" and _names(record, group.record)
        assert self._last
        return record.collection == group.record.collection and _follows(record, self._last)

    @staticmethod
    def _continues(record: Record, previous: Record) -> bool:
        is_alike = title_number(record) == title_number(previous) and record.collection == previous.collection
        return is_alike and _follows(record, previous)

    @staticmethod
    def _precedes(holdings: Record, title: Record) -> bool:
        if title_number(holdings):
            return _names(holdings, title)
        return bool(title.collection) and holdings.collection == title.collection and _follows(title, holdings)

    @staticmethod
    def _disown_leading(group: Group) -> Iterator[Group]:
        """A collection with several titles does not say whose the holdings at its start are."""
        start = group.record.position.number
        leading = [each for each in group.holdings if each.position.number < start and not title_number(each)]
        del group.holdings[: len(leading)]
        for record in leading:
            yield Group("holdings", record, [])


def _skipped(kind: Kind, count: int) -> Plural:
    match kind:
        case "authority":
            return Plural("1 authority record skipped", "{0} authority records skipped", count)
        case "library":
            return Plural("1 library record skipped", "{0} library records skipped", count)
        case "deleted":
            return Plural("1 deleted record skipped", "{0} deleted records skipped", count)
    return Plural(
        "1 MAB2 holdings or other record skipped; only titles are read",
        "{0} MAB2 holdings or other records skipped; only titles are read",
        count,
    )


def of_kinds(kinds: Container[Kind], found: Iterable[Group], report: Report) -> Iterator[Group]:
    """The groups of these kinds. The others are reported."""
    skipped, file = Counter[Kind](), ""
    for group in found:
        position = group.record.position
        if group.kind in kinds:
            yield group
        elif group.kind == "holdings":
            report(position.problem("the holdings record does not follow its title and is skipped", "error"))
        else:
            skipped[group.kind] += 1
            file = position.file
    for kind, count in skipped.items():
        report(Problem(_skipped(kind, count), "warning", file))
